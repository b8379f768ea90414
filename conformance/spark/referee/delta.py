"""SQL steps on Delta Lake tables."""

import shutil
from pathlib import Path

from pyspark.sql import SparkSession

from referee.session import table_result
from referee.steps import Result, Step, split_statements

SETTINGS = {
    "spark.sql.extensions": "io.delta.sql.DeltaSparkSessionExtension",
    "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
    "spark.sql.sources.default": "delta",
    "spark.databricks.delta.snapshotPartitions": "1",
    "spark.sql.sources.parallelPartitionDiscovery.parallelism": "1",
}


class DeltaLakehouse:
    def __init__(self, root: SparkSession, scratch: Path) -> None:
        # A session of its own keeps one script's settings and temporary views from the next.
        self.spark = root.newSession()
        self.warehouse = scratch / "warehouse"

    def run(self, step: Step) -> Result:
        if set(step) != {"sql"}:
            raise ValueError(f"The Delta environment runs only sql steps, not {sorted(step)}.")
        result: Result = {}
        for statement in split_statements(step["sql"]):
            result = table_result(self.spark.sql(statement))
        return result

    def close(self) -> None:
        self.spark._jsparkSession.sessionState().catalog().reset()
        self.spark._jvm.org.apache.spark.sql.delta.DeltaLog.clearCache()
        self.spark.catalog.clearCache()
        shutil.rmtree(self.warehouse, ignore_errors=True)
