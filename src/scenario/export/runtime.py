import argparse
import json
import re
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

import pyspark
from delta import configure_spark_with_delta_pip
from pyspark.errors import PySparkException
from pyspark.sql import Column, DataFrame, SparkSession, Window
from pyspark.sql import functions as F
from pyspark.sql.streaming import DataStreamWriter

Query = Callable[[], DataFrame]
Columns = list[tuple[str, str]]


@dataclass
class Lane:
    name: str
    schema: str
    # "script" sees only the newest batch. "stream" and "pipeline" see all that has arrived.
    mode: str
    feed_table: str
    setup: str
    code: str
    shows: str
    # For a pipeline: its datasets, each after those that it reads, and the columns that it finds in each folder.
    order: list[str] = field(default_factory=list)
    folders: dict[str, str] = field(default_factory=dict)


def quoted(name: str) -> str:
    return "`" + name.replace("`", "``") + "`"


def column(given: str | Column) -> Column:
    return F.expr(given) if isinstance(given, str) else given


def auto_cdc_as_merge(
    spark: SparkSession,
    target: str,
    source: str,
    keys: list[str | Column],
    sequence_by: str | Column,
    ignore_null_updates: bool = False,
    apply_as_deletes: str | Column | None = None,
    apply_as_truncates: str | Column | None = None,
    column_list: list[str | Column] | None = None,
    except_column_list: list[str | Column] | None = None,
    stored_as_scd_type: int | str | None = 1,
    track_history_column_list: list[str | Column] | None = None,
    track_history_except_column_list: list[str | Column] | None = None,
) -> None:
    """Without ties, AUTO CDC's table depends only on the set of events. So work it out, and MERGE the difference."""
    events = spark.table(source)

    def chosen(only: list[str | Column] | None, without: list[str | Column] | None) -> list[str]:
        listed = {name.lower() for name in events.select(only or without or []).columns}
        return [quoted(name) for name in events.columns if (name.lower() in listed) == bool(only)]

    def holds(condition: str | Column | None) -> Column:
        return F.lit(False) if condition is None else F.coalesce(column(condition), F.lit(False))

    key, kept = chosen(keys, None), chosen(column_list, except_column_list)
    tracked = [name for name in chosen(track_history_column_list, track_history_except_column_list) if name in kept]
    marks = {"__at": column(sequence_by), "__gone": holds(apply_as_deletes), "__clear": holds(apply_as_truncates)}
    events = events.withColumns(marks)
    if apply_as_truncates is not None:
        cleared = events.where("__clear").agg(F.max("__at").alias("__cleared"))
        events = events.crossJoin(cleared).where("NOT __clear AND (__cleared IS NULL OR __at >= __cleared)")
    in_order = Window.partitionBy(key).orderBy("__at")
    events = events.dropDuplicates([*events.select(key).columns, "__at"])
    if ignore_null_updates:
        life = Window.partitionBy(*key, "__life").orderBy("__at")
        events = events.withColumn("__life", F.count_if("__gone").over(in_order))
        names = events.select([name for name in kept if name not in key]).columns
        value = {name: F.when(~F.col("__gone"), F.col(quoted(name))) for name in names}
        events = events.withColumns({name: F.last(value[name], ignorenulls=True).over(life) for name in names})
    events = events.withColumn("__END_AT", F.lead("__at").over(in_order))
    if str(stored_as_scd_type) == "2":
        # A version is a run of upserts whose tracked columns are equal. It shows the last of them.
        state = F.struct(*tracked, "__gone")
        events = events.withColumn("__new", ~state.eqNullSafe(F.lag(state).over(in_order)))
        events = events.withColumn("__START_AT", F.max(F.when(F.col("__new"), F.col("__at"))).over(in_order))
        events = events.withColumn("__last", F.lead("__new", default=True).over(in_order))
        wanted = events.where("__last AND NOT __gone").select(*kept, "__START_AT", "__END_AT")
        key = [*key, "__START_AT"]
    else:
        wanted = events.where("__END_AT IS NULL AND NOT __gone").select(kept)

    wanted.createOrReplaceTempView("wanted")
    properties = "delta.enableChangeDataFeed = true, 'delta.columnMapping.mode' = 'name'"
    spark.sql(f"CREATE TABLE IF NOT EXISTS {target} TBLPROPERTIES ({properties}) AS SELECT * FROM wanted LIMIT 0")
    same = " AND ".join(f"t.{quoted(name)} <=> s.{quoted(name)}" for name in wanted.columns)
    spark.sql(f"""
        MERGE INTO {target} AS t USING wanted AS s ON {" AND ".join(f"t.{name} = s.{name}" for name in key)}
        WHEN MATCHED AND NOT ({same}) THEN UPDATE SET *
        WHEN NOT MATCHED THEN INSERT *
        WHEN NOT MATCHED BY SOURCE THEN DELETE""")


class Pipeline:
    """Stands in for `pyspark.pipelines`, and for `spark` inside one. Each dataset is computed from all its input."""

    def __init__(self, spark: SparkSession, lane: Lane) -> None:
        self.spark, self.lane = spark, lane
        self.work: dict[str, list[Callable[[], None]]] = {}
        self.rules: dict[Query, list[Column]] = {}

    def declare(self, stored: bool, query: Query | str | None = None, name: str | None = None, **_: object) -> object:
        def register(own: Query) -> Query:
            target = name or (query if isinstance(query, str) else own.__name__)
            self.work[target.lower()] = [partial(self.refresh, target, own, stored)]
            return own

        return register(query) if callable(query) else register

    def refresh(self, name: str, query: Query, stored: bool) -> None:
        rows = query()
        for rule in self.rules.get(query, []):
            rows = rows.where(rule)
        if stored:
            rows.write.mode("overwrite").option("delta.columnMapping.mode", "name").saveAsTable(name)
        else:
            rows.createOrReplaceTempView(name)

    def expecting(self, action: str, first: str | dict[str, str], rule: str = "") -> Callable[[Query], Query]:
        def register(query: Query) -> Query:
            for name, text in ({first: rule} if isinstance(first, str) else first).items():
                checked = F.assert_true(column(text), f"EXPECTATION_VIOLATION: {name}").isNull()
                self.rules.setdefault(query, []).extend({"drop": [column(text)], "fail": [checked]}.get(action, []))
            return query

        return register

    def flow(self, target: str, *args: Any, name: str = "", once: bool = False, **options: Any) -> None:  # noqa: ANN401
        self.work[target.lower()] = [partial(auto_cdc_as_merge, self.spark, target, *args, **options)]

    def landed(self, folder: str) -> DataFrame:
        """The feed as a reader would find it in files."""
        row = F.from_json(F.to_json(F.struct("*")), self.lane.folders[folder.removeprefix("dbfs:").rstrip("/")])
        return self.spark.table(self.lane.feed_table).select(row.alias("row")).select("row.*")

    def __getattr__(self, name: str) -> object:
        if name.startswith("expect"):
            return partial(self.expecting, name.rpartition("_")[2])
        members: dict[str, object] = {
            "table": partial(self.declare, True),
            "materialized_view": partial(self.declare, True),
            "view": partial(self.declare, False),
            "temporary_view": partial(self.declare, False),
            "create_streaming_table": lambda *_, **__: None,
            "create_auto_cdc_flow": self.flow,
            "apply_changes": self.flow,
            "read": self.spark.table,
            "read_stream": self.spark.table,
        }
        if name not in members:
            raise AttributeError(f"This script has no stand-in for the pipeline function {name}.")
        return members[name]


class BatchReads:
    """`spark`, with every stream read as a table."""

    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self.load = pipeline.landed
        self.readStream = self

    def option(self, key: str, _: object) -> "BatchReads":
        if re.match("readChange|skipChange|ignore|starting", key, re.IGNORECASE):
            unmodelled(f"the option {key}")
        return self

    def format(self, _: str) -> "BatchReads":
        return self

    def __getattr__(self, name: str) -> object:
        return getattr(self.pipeline.spark, name)


def unmodelled(what: str) -> NoReturn:
    raise NotImplementedError(f"This script has no stand-in for {what}.")


def run_lane(spark: SparkSession, lane: Lane, batches: list[DataFrame]) -> DataFrame:
    def land(rows: DataFrame, mode: str) -> None:
        rows.write.mode(mode).option("delta.columnMapping.mode", "name").saveAsTable(lane.feed_table)

    spark.sql(f"CREATE SCHEMA {lane.schema}")
    spark.sql(f"USE {lane.schema}")
    if "." in lane.feed_table:
        spark.sql(f"CREATE SCHEMA IF NOT EXISTS {lane.feed_table.rpartition('.')[0]}")
    land(batches[0].limit(0), "overwrite")
    names: dict[str, object] = {"spark": spark, "display": lambda rows: rows.show()}
    exec(lane.setup, names)
    pipeline = Pipeline(spark, lane)
    if lane.mode == "pipeline":
        sys.modules["dlt"] = sys.modules["pyspark.pipelines"] = pyspark.pipelines = pipeline  # type: ignore[assignment]
        exec(lane.code, names | {"spark": BatchReads(pipeline), "dp": pipeline, "unmodelled": unmodelled})
    for batch in batches:
        land(batch, "overwrite" if lane.mode == "script" else "append")
        if lane.mode != "pipeline" and not spark.streams.active:
            exec(lane.code, names)
        for stream in spark.streams.active:
            stream.processAllAvailable()
        for work in (work for name in lane.order for work in pipeline.work.get(name.lower(), [])):
            work()
    return spark.table(lane.shows)


def keep_checkpoints_in(folder: Path) -> None:
    """A lane names its checkpoint as on Databricks, which is no place on this machine."""
    option = DataStreamWriter.option

    def moved(writer: DataStreamWriter, key: str, value: object) -> DataStreamWriter:
        if key.lower() == "checkpointlocation":
            value = str(folder / writer._spark.catalog.currentDatabase() / re.sub(r"\W", "_", str(value)))
        return option(writer, key, value)

    DataStreamWriter.option = moved


def read_batches(spark: SparkSession, path: str | None, columns: Columns, batches: list[Any]) -> list[DataFrame]:
    if path is None:
        texts = ", ".join(f"{quoted(name)} STRING" for name, _ in columns)
        frames = [spark.createDataFrame(rows, texts) for rows in batches or [[]]]
    else:
        suffix = Path(path).suffix.lower()
        kind = {".csv": "csv", ".json": "json", ".jsonl": "json", ".parquet": "parquet"}.get(suffix, "delta")
        frames = [spark.read.format(kind).options(header=True, primitivesAsString=True, escape='"').load(path)]
    return [frame.select([F.col(quoted(name)).cast(kind).alias(name) for name, kind in columns]) for frame in frames]


def main(columns: Columns, batches: list[Any], lanes: list[Lane]) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--master", default="local[*]", help="the Spark master (default: %(default)s)")
    parser.add_argument("--feed", help="a .csv, .json or .parquet path, or a Delta table's, to read as one batch")
    parser.add_argument("--warehouse", help="an empty folder to keep the tables in (default: a temporary one)")
    parser.add_argument("--jars", help="a folder with Delta Lake's jars (default: Spark downloads them)")
    parser.add_argument("--json", action="store_true", help="print each lane's whole table as a line of JSON")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        settings = {
            "spark.sql.extensions": "io.delta.sql.DeltaSparkSessionExtension",
            "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
            "spark.sql.sources.default": "delta",
            "spark.sql.session.timeZone": "UTC",
            "spark.sql.warehouse.dir": args.warehouse or scratch,
        }
        if args.feed is None:
            settings |= {"spark.sql.shuffle.partitions": "1", "spark.databricks.delta.snapshotPartitions": "1"}
        builder = SparkSession.builder.master(args.master).config(map=settings)
        if args.jars:
            spark = builder.config("spark.driver.extraClassPath", f"{args.jars}/*").getOrCreate()
        else:
            spark = configure_spark_with_delta_pip(builder).getOrCreate()
        keep_checkpoints_in(Path(args.warehouse or scratch) / "checkpoints")
        failed = False
        for lane in lanes:
            session = spark.newSession()
            try:
                table = run_lane(session, lane, read_batches(session, args.feed, columns, batches))
                if args.json:
                    rows = table.select([F.col(quoted(name)).cast("string") for name in table.columns]).collect()
                    print(json.dumps({"name": lane.name, "columns": table.columns, "rows": rows}))
                else:
                    print(lane.name)
                    table.show(100, truncate=False)
            except (PySparkException, NotImplementedError) as error:
                failed = True
                print(f"{lane.name} failed: {error}", file=sys.stderr)
            for stream in session.streams.active:
                stream.stop()
        spark.stop()
    sys.exit(failed)
