"""One small Spark on this machine only, and its answers in the step format."""

import logging
import re
from collections.abc import Iterator
from pathlib import Path

from py4j.java_gateway import JavaObject
from py4j.protocol import Py4JJavaError
from pyspark.errors import PySparkException, StreamingQueryException
from pyspark.errors.exceptions.captured import CapturedException
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.functions import col

from referee.steps import Failure, Result

SETTINGS = {
    "spark.master": "local[1]",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "3g",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "OFF",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.ansi.enabled": "true",
    # The rest only saves time: with a handful of rows, planning and compiling cost more than running.
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.codegen.cache.maxEntries": "2000",
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.sql.artifact.isolation.enabled": "false",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.ui.retainedExecutions": "1",
    "spark.python.sql.dataFrameDebugging.enabled": "false",
}
JAVA_OPTIONS = "-Duser.timezone=UTC -Duser.language=en -Duser.country=US -XX:+UseSerialGC -XX:TieredStopAtLevel=1"

# These say only where a fault surfaced. The class that tells what went wrong is among their causes.
WRAPPERS = {"STREAM_FAILED", "TASK_WRITE_FAILED", "FOREACH_BATCH_USER_FUNCTION_ERROR"}
NO_CLASS = "NO_CLASS"
# Spark looks some of Delta's classes up in its own list, and then fails with an internal error that names the class.
LOST_CLASS = re.compile(r"class '([A-Z_.]+)'")
NAMED_CLASS = re.compile(r"\[([A-Z][A-Z_.]{5,})\]")

SPARK_ERRORS = (PySparkException, Py4JJavaError)


def start_spark(home: Path, scratch: Path, settings: dict[str, str]) -> SparkSession:
    # Errors are answers here, and pyspark would also log each with its stack.
    logging.disable()
    builder = SparkSession.Builder()
    places = {
        "spark.driver.extraClassPath": f"{home / 'jars'}/*",
        "spark.driver.extraJavaOptions": f"{JAVA_OPTIONS} -XX:ReservedCodeCacheSize=256m",
        "spark.sql.warehouse.dir": str(scratch / "warehouse"),
        "spark.local.dir": str(scratch / "local"),
    }
    for key, value in (SETTINGS | places | settings).items():
        builder = builder.config(key, value)
    return builder.getOrCreate()


def table_result(frame: DataFrame) -> Result:
    columns = frame.columns
    if not columns:
        return {}
    # By position, because a result may hold one name twice.
    names = [f"c{index}" for index in range(len(columns))]
    rows = frame.toDF(*names).select([col(name).cast("string") for name in names]).collect()
    return {"columns": columns, "rows": [list(row) for row in rows]}


def causes(throwable: JavaObject | None) -> Iterator[JavaObject]:
    while throwable is not None:
        yield throwable
        throwable = throwable.getCause()


def java_failure(throwable: JavaObject) -> Failure:
    for cause in causes(throwable):
        condition = cause.getCondition() if "getCondition" in dir(cause) else None
        if condition and condition not in WRAPPERS:
            message = cause.getMessage()
            lost = LOST_CLASS.search(message) if condition == "INTERNAL_ERROR" else None
            return {"class": lost.group(1) if lost else condition, "message": message}
    return {"class": NO_CLASS, "message": " < ".join(cause.toString() for cause in causes(throwable))}


def named_failure(message: str) -> Failure:
    """For an error that has crossed from one process to another as text."""
    classes = [name for name in NAMED_CLASS.findall(message) if name not in WRAPPERS]
    return {"class": classes[0] if classes else NO_CLASS, "message": message}


def failure(error: PySparkException | Py4JJavaError) -> Failure:
    if isinstance(error, StreamingQueryException) and "FOREACH_BATCH_USER_FUNCTION_ERROR" in str(error):
        return named_failure(str(error))
    if isinstance(error, Py4JJavaError):
        return java_failure(error.java_exception)
    if isinstance(error, CapturedException) and error._origin is not None:
        return java_failure(error._origin)
    return {"class": error.getCondition() or NO_CLASS, "message": str(error)}
