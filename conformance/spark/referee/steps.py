"""The step format: what goes in, and what comes out."""

import re
from typing import Protocol, TypedDict


class Notebook(TypedDict):
    language: str
    source: str


class Step(TypedDict, total=False):
    sql: str
    python: str
    file: str
    text: str
    pipeline: str | list[Notebook]
    language: str
    configuration: dict[str, str]
    update: str
    at: str


Failure = TypedDict("Failure", {"class": str, "message": str})


class Result(TypedDict, total=False):
    columns: list[str]
    rows: list[list[str | None]]
    error: Failure


class Lakehouse(Protocol):
    """The tables of one script. It starts empty, and `close` leaves nothing behind."""

    def run(self, step: Step) -> Result: ...

    def close(self) -> None: ...


COMMENT = r"--[^\n]*|/\*.*?\*/"
QUOTED = r"""\b[rR]'[^']*'|\b[rR]"[^"]*"|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`"""
TOKEN = re.compile(f"{COMMENT}|{QUOTED}|;", re.DOTALL)


def split_statements(text: str) -> list[str]:
    """Cuts at the semicolons outside quotes and comments, since Spark takes one statement a call."""
    cuts = [token.start() for token in TOKEN.finditer(text) if token.group() == ";"]
    pieces = (text[start + 1 : end] for start, end in zip([-1, *cuts], [*cuts, len(text)], strict=True))
    return [piece.strip() for piece in pieces if re.sub(COMMENT, "", piece, flags=re.DOTALL).strip()]
