"""Pipelines with Python in them. Spark takes those only through a Connect server, here on a free local port."""

import os
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from referee import pipelines
from referee.session import named_failure, table_result
from referee.steps import Notebook, Result, Step, split_statements

SETTINGS = pipelines.SETTINGS | {
    "spark.plugins": "org.apache.spark.sql.connect.SparkConnectPlugin",
    "spark.connect.grpc.binding.address": "127.0.0.1",
    "spark.connect.grpc.binding.port": "0",
}


def older_names() -> SimpleNamespace:
    """`dlt` is Databricks' older name for the same functions."""
    from pyspark import pipelines as dp

    names = {name: getattr(dp, name) for name in dp.__all__}
    return SimpleNamespace(**names, view=dp.temporary_view, apply_changes=dp.create_auto_cdc_flow)


class ConnectLakehouse:
    def __init__(self, root: SparkSession, scratch: Path, script: list[Step]) -> None:
        from pyspark.sql.connect.session import SparkSession as ConnectSession

        self.java = root._jvm
        service = getattr(self.java.org.apache.spark.sql.connect.service, "SparkConnectService$")
        port = getattr(service, "MODULE$").localPort()
        os.environ["SPARK_CONNECT_MODE_ENABLED"] = "1"
        sys.modules["dlt"] = older_names()  # type: ignore[assignment]
        self.spark = ConnectSession(f"sc://127.0.0.1:{port}")
        self.storage = scratch / "pipeline"
        self.notebooks: list[Notebook] = []

    def run(self, step: Step) -> Result:
        if "sql" in step:
            frames = [self.spark.sql(statement) for statement in split_statements(step["sql"])]
            return table_result(frames[-1].drop(pipelines.BOOKKEEPING_COLUMN))
        if "pipeline" in step:
            source = step["pipeline"]
            language = step.get("language", "sql")
            self.notebooks = [{"language": language, "source": source}] if isinstance(source, str) else source
        try:
            self.update(full_refresh=step.get("update") == "full")
        except PySparkException as error:
            named = error.getCondition()
            return {"error": {"class": named, "message": str(error)} if named else named_failure(str(error))}
        except (TypeError, NameError) as error:
            return {"error": {"class": type(error).__name__, "message": str(error)}}
        return {}

    def update(self, *, full_refresh: bool) -> None:
        from pyspark.pipelines.graph_element_registry import graph_element_registration_context
        from pyspark.pipelines.spark_connect_graph_element_registry import SparkConnectGraphElementRegistry
        from pyspark.pipelines.spark_connect_pipeline import create_dataflow_graph, handle_pipeline_events, start_run

        graph = create_dataflow_graph(self.spark, "memory", "default", {})
        registry = SparkConnectGraphElementRegistry(self.spark, graph)
        with graph_element_registration_context(registry):
            for notebook in self.notebooks:
                if notebook["language"] == "python":
                    exec(notebook["source"], {"spark": self.spark})
                else:
                    registry.register_sql(pipelines.respell(notebook["source"]), Path("pipeline.sql"))
        handle_pipeline_events(start_run(self.spark, graph, None, full_refresh, None, False, self.storage.as_uri()))

    def close(self) -> None:
        self.spark.client.close()
        del os.environ["SPARK_CONNECT_MODE_ENABLED"]
        self.java.referee.MemoryCatalog.clear()
        shutil.rmtree(self.storage, ignore_errors=True)
