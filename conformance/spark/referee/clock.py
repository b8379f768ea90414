"""The simulated clock, for a Delta Lake that knows only the real one.

Time passes by making the tables older. Whole days lie between the two calendars, chosen so that the simulated present
falls within the last real day. So an age is right to within a day, and a script must stay that far from any limit.
"""

import os
import re
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

from referee.steps import Result

DATE = re.compile(r"\b\d{4}-\d\d-\d\d\b")
DELETION_TIME = re.compile(r'"deletionTimestamp":\d+')
SECOND = timedelta(seconds=1)
# Room for the commits that follow a setting of the clock to stay in the real past.
HEADROOM = timedelta(minutes=5)


def shift_dates(text: str, by: timedelta) -> str:
    return DATE.sub(lambda found: (date.fromisoformat(found.group()) + by).isoformat(), text)


def is_commit(file: Path) -> bool:
    return file.parent.name == "_delta_log" and file.suffix == ".json"


class Clock:
    def __init__(self, warehouse: Path) -> None:
        self.warehouse = warehouse
        self.written: dict[Path, datetime] = {}
        self.move_to("2025-01-01 00:00:00")

    def move_to(self, time: str) -> None:
        self.now = datetime.fromisoformat(time).replace(tzinfo=UTC)
        self.gap = timedelta(days=(datetime.now(UTC) - HEADROOM - self.now).days)

    def real_sql(self, statement: str) -> str:
        return shift_dates(statement, self.gap)

    def simulated_result(self, result: Result) -> Result:
        if "rows" not in result:
            return result
        rows = [[cell and shift_dates(cell, -self.gap) for cell in row] for row in result["rows"]]
        return {"columns": result["columns"], "rows": rows}

    def date_files(self) -> None:
        """Gives every file the time at which it was written by this clock, which ticks once a commit."""
        files = [file for file in self.warehouse.rglob("*") if file.suffix in {".json", ".parquet"}]
        for file in sorted(files, key=lambda file: (is_commit(file), file)):
            if file not in self.written:
                self.written[file] = self.now
                if is_commit(file):
                    self.now += SECOND
            seconds = int((self.written[file] + self.gap).timestamp())
            if is_commit(file):
                file.write_text(DELETION_TIME.sub(f'"deletionTimestamp":{seconds * 1000}', file.read_text()))
                file.with_name(f".{file.name}.crc").unlink(missing_ok=True)
            os.utime(file, (seconds, seconds))
