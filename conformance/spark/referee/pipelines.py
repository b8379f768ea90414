"""Pipeline steps on Spark's own AUTO CDC. The tables are in memory: see environments/pipelines/."""

import re
import shutil
from pathlib import Path

from pyspark.sql import SparkSession

from referee.session import table_result
from referee.steps import Result, Step, split_statements

SETTINGS = {
    "spark.sql.catalog.memory": "referee.MemoryCatalog",
    "spark.sql.defaultCatalog": "memory",
    "spark.sql.pipelines.maxFlowRetryAttempts": "0",
    "spark.sql.pipelines.execution.streamstate.pollingInterval": "1",
    "spark.sql.streaming.checkpoint.fileChecksum.enabled": "false",
}

BOOKKEEPING_COLUMN = "__spark_autocdc_metadata"

# Spellings that only Databricks takes, each with Spark's for the same thing. They apply in this order.
RESPELLINGS = [
    (r"\bOR\s+REFRESH\s+", ""),
    (r"\bSTREAMING\s+LIVE\s+TABLE\b", "STREAMING TABLE"),
    (r"\bLIVE\s+TABLE\b", "MATERIALIZED VIEW"),
    (r"\bLIVE\.", ""),
    (r"\bAPPLY\s+CHANGES\s+INTO\s+(\w+)", r"CREATE FLOW \1 AS AUTO CDC INTO \1"),
    (r"\b(?:COLUMNS|TRACK\s+HISTORY\s+ON)\s+\*(?!\s*EXCEPT)", ""),
]


def respell(source: str) -> str:
    for pattern, spelling in RESPELLINGS:
        source = re.sub(pattern, spelling, source, flags=re.IGNORECASE)
    return source


class PipelineLakehouse:
    def __init__(self, root: SparkSession, scratch: Path, script: list[Step]) -> None:
        if any("at" in step for step in script):
            raise ValueError("The pipelines environment has no clock to set.")
        self.spark = root.newSession()
        self.java = self.spark._jvm.referee
        self.storage = scratch / "pipeline"
        self.source = ""

    def run(self, step: Step) -> Result:
        match step:
            case {"sql": str(text)}:
                return self.query(text)
            case {"pipeline": str(source)}:
                self.source = respell(source)
                return self.update(full_refresh=False)
            case {"update": str(kind)}:
                return self.update(full_refresh=kind == "full")
        raise ValueError(f"The pipelines environment cannot run a step with {sorted(step)}.")

    def query(self, text: str) -> Result:
        result: Result = {}
        for statement in split_statements(text):
            # Databricks hides its bookkeeping from SELECT *, and Spark does not.
            result = table_result(self.spark.sql(statement).drop(BOOKKEEPING_COLUMN))
        return result

    def update(self, *, full_refresh: bool) -> Result:
        self.java.PipelineUpdate.run(self.spark._jsparkSession, self.source, full_refresh, self.storage.as_uri())
        return {}

    def close(self) -> None:
        self.java.MemoryCatalog.clear()
        shutil.rmtree(self.storage, ignore_errors=True)
