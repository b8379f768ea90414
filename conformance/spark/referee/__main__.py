"""Reads one script a line, as a JSON array of steps, and answers each with a line: a JSON array of results."""

import argparse
import json
import os
import sys
import tempfile
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from pyspark.sql import SparkSession

from referee import connect, delta, pipelines
from referee.session import SPARK_ERRORS, failure, start_spark
from referee.steps import Lakehouse, Result, Step

OpenLakehouse = Callable[[SparkSession, Path, list[Step]], Lakehouse]

ENVIRONMENTS: dict[str, tuple[dict[str, str], OpenLakehouse]] = {
    "delta": (delta.SETTINGS, delta.DeltaLakehouse),
    "connect": (connect.SETTINGS, connect.ConnectLakehouse),
    "pipelines": (pipelines.SETTINGS, pipelines.PipelineLakehouse),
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

    # The JVM inherits standard output and sometimes prints there, so answers take a copy that it does not have.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())

    with tempfile.TemporaryDirectory(dir=args.home, prefix="run-") as folder:
        scratch = Path(folder)
        with start_spark(args.home, scratch, settings) as spark:
            for line in sys.stdin:
                script: list[Step] = json.loads(line)
                with closing(open_lakehouse(spark, scratch, script)) as lakehouse:
                    results = [attempt(lakehouse, step) for step in script]
                print(json.dumps(results), file=answers, flush=True)


if __name__ == "__main__":
    main()
