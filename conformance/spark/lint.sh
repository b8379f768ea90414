#!/bin/sh
# Checks the Python runner with ruff and mypy, which it installs into .lint/. It needs neither pyspark nor Java.
set -eu
cd "$(dirname "$0")"
tools=../../.lint

if ! cmp -s lint-requirements.txt "$tools/installed.txt"; then
  python3 -m venv "$tools"
  "$tools/bin/python" -m pip install --quiet --disable-pip-version-check --requirement lint-requirements.txt
  cp lint-requirements.txt "$tools/installed.txt"
fi

"$tools/bin/ruff" check referee
"$tools/bin/ruff" format --check referee
"$tools/bin/mypy" --strict referee
