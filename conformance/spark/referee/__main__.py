"""Reads one script a line, as a JSON array of steps, and answers each with a line: a JSON array of results."""

import argparse
import json
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from referee import delta
from referee.session import SPARK_ERRORS, failure, start_spark
from referee.steps import Lakehouse, Result, Step

ENVIRONMENTS = {
    "delta": (delta.SETTINGS, delta.DeltaLakehouse),
}


def attempt(lakehouse: Lakehouse, step: Step) -> Result:
    try:
        return lakehouse.run(step)
    except SPARK_ERRORS as error:
        return {"error": failure(error)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("environment", choices=ENVIRONMENTS)
    parser.add_argument("home", type=Path, help="the folder that the environment was set up in")
    args = parser.parse_args()
    settings, open_lakehouse = ENVIRONMENTS[args.environment]

    with tempfile.TemporaryDirectory(dir=args.home, prefix="run-") as folder:
        scratch = Path(folder)
        with start_spark(args.home, scratch, settings) as spark:
            for line in sys.stdin:
                with closing(open_lakehouse(spark, scratch)) as lakehouse:
                    results = [attempt(lakehouse, step) for step in json.loads(line)]
                print(json.dumps(results), flush=True)


if __name__ == "__main__":
    main()
