"""SQL and Python steps on Delta Lake tables."""

import re
import shutil
from pathlib import Path

from pyspark.sql import SparkSession

from referee.cells import Cells
from referee.clock import Clock
from referee.session import table_result
from referee.steps import Result, Step, split_statements
from referee.storage import Storage

SETTINGS = {
    "spark.sql.extensions": "io.delta.sql.DeltaSparkSessionExtension",
    "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
    "spark.sql.streaming.checkpoint.fileChecksum.enabled": "false",
    "spark.sql.sources.default": "delta",
    "spark.databricks.delta.snapshotPartitions": "1",
    "spark.sql.sources.parallelPartitionDiscovery.parallelism": "1",
}

HISTORY_IN_FROM = re.compile(r"\(\s*(DESCRIBE\s+HISTORY\s[^()]+)\)", re.IGNORECASE)


class DeltaLakehouse:
    def __init__(self, root: SparkSession, scratch: Path, script: list[Step]) -> None:
        # A session of its own keeps one script's settings and temporary views from the next.
        self.spark = root.newSession()
        self.warehouse = scratch / "warehouse"
        self.clock = Clock(self.warehouse) if any("at" in step for step in script) else None
        self.storage = Storage(scratch)
        self.cells = Cells(self.spark)

    def run(self, step: Step) -> Result:
        try:
            return self.storage.restored(self.perform(step))
        finally:
            self.cells.settle()

    def perform(self, step: Step) -> Result:
        if set(step) == {"python"}:
            return self.cells.run(self.storage.moved(step["python"]))
        if set(step) == {"file", "text"}:
            self.storage.land(step["file"], step["text"])
            return {}
        if not {"sql"} <= set(step) <= {"sql", "at"}:
            raise ValueError(f"The Delta environment cannot run a step with {sorted(step)}.")
        if self.clock and "at" in step:
            self.clock.date_files()
            self.clock.move_to(step["at"])
        result: Result = {}
        for statement in split_statements(self.storage.moved(step["sql"])):
            result = self.execute_by(self.clock, statement) if self.clock else self.execute(statement)
        return result

    def execute(self, statement: str) -> Result:
        return table_result(self.spark.sql(HISTORY_IN_FROM.sub(self.history_view, statement)))

    def execute_by(self, clock: Clock, statement: str) -> Result:
        clock.date_files()
        self.forget_logs()
        return clock.simulated_result(self.execute(clock.real_sql(statement)))

    def history_view(self, found: re.Match[str]) -> str:
        """Only Databricks can select from DESCRIBE HISTORY, so its rows go through a view."""
        name = f"history_{found.start()}"
        history = self.spark.sql(found.group(1))
        history.createOrReplaceTempView(name)
        return name

    def forget_logs(self) -> None:
        self.spark._jvm.org.apache.spark.sql.delta.DeltaLog.clearCache()

    def close(self) -> None:
        self.cells.stop()
        self.storage.clear()
        self.spark._jsparkSession.sessionState().catalog().reset()
        self.forget_logs()
        self.spark.catalog.clearCache()
        shutil.rmtree(self.warehouse, ignore_errors=True)
