"""Python steps, run as the cells of one notebook."""

from contextlib import suppress

from pyspark.errors import StreamingQueryException
from pyspark.sql import DataFrame, SparkSession

from referee.session import SPARK_ERRORS, table_result
from referee.steps import Result


class Cells:
    def __init__(self, spark: SparkSession) -> None:
        self.spark = spark
        self.displayed: Result = {}
        self.variables: dict[str, object] = {"spark": spark, "display": self.display, "__name__": "__main__"}

    def display(self, frame: DataFrame) -> None:
        self.displayed = table_result(frame)

    def run(self, code: str) -> Result:
        self.displayed = {}
        try:
            exec(code, self.variables)
        except SPARK_ERRORS:
            raise
        except Exception as error:
            return {"error": {"class": type(error).__name__, "message": str(error)}}
        return self.displayed

    def settle(self) -> None:
        """Gives each running stream what is new to it. One that fails on that just stops."""
        for query in self.spark.streams.active * 2:
            with suppress(StreamingQueryException):
                query.processAllAvailable()

    def stop(self) -> None:
        for query in self.spark.streams.active:
            query.stop()
