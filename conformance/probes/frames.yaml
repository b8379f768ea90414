# DataFrames, Columns and DeltaTable.

- name: choosing and naming columns
  steps:
    - python: |
        from pyspark.sql import functions as F, Row, Window
        from pyspark.sql.types import *
        import datetime
        a = spark.createDataFrame([(1, "Ann", 3, None), (2, "Bo", 5, "x"), (2, "Bo", 7, "y"), (3, None, None, "x")], "id INT, name STRING, n INT, tag STRING")
        b = spark.createDataFrame([(1, "Lund"), (2, "Oulu"), (4, "Umea")], "id INT, city STRING")
    - python: |
        display(a.select("id", F.col("n") + 1, a.name, a["tag"].alias("t"), F.lit(1), F.col("n").cast("string")))
    - python: |
        display(a.select(["id", "n"]).withColumn("n", F.col("n") * 2).withColumn("m", 10 - F.col("n")))
    - python: |
        display(a.withColumns({"x": F.lit("k"), "ID": F.col("id") / 2}).withColumnRenamed("name", "who").withColumnRenamed("none", "z"))
    - python: |
        display(a.drop("tag", "nothing", F.col("n")).toDF("p", "q"))
    - python: |
        display(a.selectExpr("id AS k", "upper(name)", "*"))
    - python: |
        display(a.select("id").filter("n > 3"))
    - python: |
        display(a.select("id").withColumn("z", F.lit(0)).orderBy(F.desc("n")).limit(1))
    - python: |
        display(a.alias("s").filter("s.n > 3").withColumn("k", F.col("s.id")).select("s.name", "k"))
    - python: |
        display(a.select(F.struct("id", F.col("n").alias("m")).alias("s")).select("s.*", F.col("s").getField("id").alias("f"), F.col("s")["m"].alias("g")))
    - python: |
        display(a[a.n > 3][["id", "n"]])
    - python: |
        display(a.select("nme"))
    - python: |
        display(a.select(a.nme))
    - python: |
        display(a.withColumn("x", 1))
    - python: |
        display(a.filter((a.n > 3) and (a.id == 2)))
    - python: |
        display(a.withColumn("n", F.lit(0)).select(a.n))
    - python: |
        display(a.select(F.col("n").between(3, 5), F.col("tag").isin("x", "z"), F.col("tag").isin(["y"]), ~F.col("tag").isNull(), -a.n, a.n % 2, a.n != 3))
    - python: |
        display(a.select(F.when(a.n > 5, "big").when(a.n > 3, "mid").otherwise(None).alias("w"), a.tag.eqNullSafe(None).alias("e"), a.name.substr(1, 1).alias("s"), a.name.startswith("A").alias("b"), a.name.like("B%").alias("l")))
    - python: |
        display(a.fillna(0).fillna({"name": "?"}))
    - python: |
        display(a.dropna(subset=["name", "tag"]).na.fill("z"))
    - python: |
        display(a.dropDuplicates(["id"]).select("id").distinct())
    - python: |
        display(a.orderBy(["id", "n"], ascending=[False, True]).limit(2))
    - python: |
        display(a.sort(a.n.asc_nulls_last()).limit(1))
    - python: |
        display(a.transform(lambda df, k: df.filter(df.id == k), 2))

- name: joins, unions and groups
  steps:
    - python: |
        from pyspark.sql import functions as F, Row, Window
        from pyspark.sql.types import *
        import datetime
        a = spark.createDataFrame([(1, "Ann", 3, None), (2, "Bo", 5, "x"), (2, "Bo", 7, "y"), (3, None, None, "x")], "id INT, name STRING, n INT, tag STRING")
        b = spark.createDataFrame([(1, "Lund"), (2, "Oulu"), (4, "Umea")], "id INT, city STRING")
    - python: |
        display(a.join(b, "id"))
    - python: |
        display(a.join(b, ["id"], "full_outer").select("id", "city"))
    - python: |
        display(a.join(b, a.id == b.id, "left").drop(b.id))
    - python: |
        display(a.join(b, a.id == b.id).select("id"))
    - python: |
        display(a.join(b, [a.id == b.id, a.n > 3]).select(a["*"], b.city))
    - python: |
        display(a.join(b, "id", "left").select(b.id, a.name))
    - python: |
        display(a.alias("x").join(b.alias("y"), F.col("x.id") == F.col("y.id"), "right").select("y.*", "x.n"))
    - python: |
        display(a.join(b, "id", "left_anti"))
    - python: |
        display(a.join(F.broadcast(b), "id", "sideways"))
    - python: |
        display(a.join(a.groupBy("id").agg(F.max("n").alias("n")), ["id", "n"]))
    - python: |
        display(a.select("id").union(b.select("id")).subtract(spark.range(2)))
    - python: |
        display(a.unionByName(b, allowMissingColumns=True))
    - python: |
        display(a.unionByName(b))
    - python: |
        display(a.groupBy("id").count())
    - python: |
        display(a.groupBy("id", F.upper("name").alias("u")).agg(F.count("*"), F.sum("n"), F.countDistinct("tag").alias("d"), F.first("tag", ignorenulls=True).alias("f")))
    - python: |
        display(a.groupBy("tag").sum("n"))
    - python: |
        display(a.agg({"n": "max"}))
    - python: |
        display(a.select(F.max("n"), F.avg("n")))
    - python: |
        display(a.withColumn("r", F.rank().over(Window.partitionBy("id").orderBy(F.col("n").desc()))).withColumn("p", F.lag("n", default=0).over(Window.orderBy("id", "n"))))
    - python: |
        display(a.withColumn("t", F.sum("n").over(Window.orderBy("id", "n").rowsBetween(Window.unboundedPreceding, Window.currentRow))))
    - python: |
        display(a.select(F.timestamp_seconds(a.n * 100).alias("t")).dropna().groupBy(F.window("t", "10 minutes")).count().select("window.start", "count"))

- name: functions take a str as a column or as a value
  steps:
    - python: |
        from pyspark.sql import functions as F, Row, Window
        from pyspark.sql.types import *
        import datetime
        a = spark.createDataFrame([(1, "Ann", 3, None), (2, "Bo", 5, "x"), (2, "Bo", 7, "y"), (3, None, None, "x")], "id INT, name STRING, n INT, tag STRING")
        b = spark.createDataFrame([(1, "Lund"), (2, "Oulu"), (4, "Umea")], "id INT, city STRING")
    - python: |
        t = spark.createDataFrame([("a-b", "2024-03-31 10:00:00", '{"k": 1, "m n": [2]}', [1, 2])], "s STRING, ts STRING, j STRING, xs ARRAY<INT>")
    - python: |
        display(t.select(F.split("s", "-"), F.regexp_extract("s", "(a)-", 1), F.regexp_replace("s", "-", "+"), F.concat_ws("/", "s", "ts"), F.lpad("s", 5, "*"), F.instr("s", "b")).toDF(*"abcdefgh"[:6]))
    - python: |
        display(t.select(F.to_date("ts"), F.to_timestamp("ts", "yyyy-MM-dd HH:mm:ss"), F.date_format("ts", "dd/MM"), F.date_trunc("month", "ts"), F.date_add(F.to_date("ts"), 1), F.datediff("ts", F.lit("2024-03-01"))).toDF(*"abcdefgh"[:6]))
    - python: |
        display(t.select(F.from_json("j", "k INT"), F.from_json("j", StructType([StructField("m n", ArrayType(LongType()))])), F.get_json_object("j", "$.k"), F.to_json(F.struct("s"))).toDF(*"abcdefgh"[:4]))
    - python: |
        display(t.select(F.sha2("s", 256), F.md5("s"), F.coalesce("s", F.lit("z")), F.length("s"), F.trim(F.lit(" a ")), F.substring("s", 1, 1), F.round(F.lit(2.567), 1)).toDF(*"abcdefgh"[:7]))
    - python: |
        display(t.select(F.array_contains("xs", 2), F.size("xs"), F.transform("xs", lambda s: s + 1), F.element_at("xs", 1), F.create_map(F.lit("k"), "s"), F.array_join("xs", "+")).toDF(*"abcdefgh"[:6]))
    - python: |
        display(t.select(F.explode("xs"), F.lit(datetime.date(2024, 1, 2)), F.lit(None), F.lit(1.5), F.lit(True), F.lit([1, 2]), F.typeof(F.lit(3000000000))).toDF(*"abcdefgh"[:7]))
    - python: |
        display(t.select(F.expr("s || '!' AS z"), F.from_unixtime(F.lit(0)), F.unix_timestamp("ts"), F.greatest("s", "ts")).toDF(*"abcdefgh"[:4]))

- name: making DataFrames, and reading values back
  steps:
    - python: |
        from pyspark.sql import functions as F, Row, Window
        from pyspark.sql.types import *
        import datetime
        a = spark.createDataFrame([(1, "Ann", 3, None), (2, "Bo", 5, "x"), (2, "Bo", 7, "y"), (3, None, None, "x")], "id INT, name STRING, n INT, tag STRING")
        b = spark.createDataFrame([(1, "Lund"), (2, "Oulu"), (4, "Umea")], "id INT, city STRING")
    - python: |
        display(spark.createDataFrame([(1, "a"), (2, None)], ["k", "v"]).selectExpr("typeof(k)", "*"))
    - python: |
        display(spark.createDataFrame([{"b": 1, "a": 1.5}, {"c": True}]))
    - python: |
        display(spark.createDataFrame([Row(k=1, v=[1]), Row(k=2, v=[])]))
    - python: |
        display(spark.createDataFrame([[1, (2, "x")]]))
    - python: |
        display(spark.createDataFrame([(None,)], ["k"]))
    - python: |
        display(spark.createDataFrame([], ["k"]))
    - python: |
        display(spark.createDataFrame([("x",)], "k INT"))
    - python: |
        display(spark.createDataFrame([(1,), (1.5,)], ["k"]))
    - python: |
        display(spark.createDataFrame([(1, 2)], "k INT"))
    - python: |
        display(spark.createDataFrame([1, 2], "int"))
    - python: |
        display(spark.createDataFrame([(datetime.datetime(2024, 1, 2, 3, 4),)], StructType().add("t", TimestampType())))
    - python: |
        display(spark.createDataFrame([(repr(v),) for v in [a.count(), a.columns, a.dtypes, a.first(), a.first()["name"], a.first().asDict(), a.take(2)[1].n, a.isEmpty(), a.schema.fieldNames(), a.schema["n"].dataType.simpleString(), a.limit(0).first()]], "v STRING"))

- name: writing DataFrames
  steps:
    - python: |
        from pyspark.sql import functions as F, Row, Window
        from pyspark.sql.types import *
        import datetime
        a = spark.createDataFrame([(1, "Ann", 3, None), (2, "Bo", 5, "x"), (2, "Bo", 7, "y"), (3, None, None, "x")], "id INT, name STRING, n INT, tag STRING")
        b = spark.createDataFrame([(1, "Lund"), (2, "Oulu"), (4, "Umea")], "id INT, city STRING")
    - python: |
        b.write.saveAsTable("t")
    - python: |
        b.write.saveAsTable("t")
    - python: |
        b.write.mode("ignore").saveAsTable("t")
    - python: |
        b.select("city", "id").write.mode("append").saveAsTable("t")
    - python: |
        b.withColumn("z", F.lit(1)).write.mode("append").saveAsTable("t")
    - python: |
        b.withColumn("z", F.lit(1)).write.mode("append").option("mergeSchema", "true").saveAsTable("t")
    - python: |
        b.withColumn("id", F.col("id").cast("long")).write.mode("append").saveAsTable("t")
    - python: |
        b.select("id").write.mode("append").saveAsTable("t")
    - python: |
        display(spark.table("t"))
    - python: |
        b.write.mode("overwrite").saveAsTable("t")
    - python: |
        display(spark.table("t"))
    - python: |
        b.filter("id = 1").write.mode("overwrite").option("replaceWhere", "id < 3").saveAsTable("t")
    - python: |
        display(spark.table("t"))
    - python: |
        a.write.mode("overwrite").saveAsTable("t")
    - python: |
        a.write.mode("overwrite").option("overwriteSchema", True).saveAsTable("t")
    - python: |
        a.write.insertInto("t")
    - python: |
        display(spark.sql("DESCRIBE HISTORY t").select("version", "operation"))
    - python: |
        display(spark.read.option("versionAsOf", 0).table("t"))
    - python: |
        a.write.mode("append").option("txnAppId", "x").saveAsTable("t")
    - python: |
        b.write.format("delta").save("/store/b")
    - python: |
        display(spark.read.format("delta").load("/store/b"))
    - |
      CREATE TABLE c LOCATION '/store/b'; DELETE FROM c WHERE id = 1; DROP TABLE c; SELECT * FROM delta.`/store/b`
    - |
      CREATE TABLE d SHALLOW CLONE t VERSION AS OF 0; SELECT * FROM d

- name: DeltaTable
  steps:
    - python: |
        from pyspark.sql import functions as F, Row, Window
        from pyspark.sql.types import *
        import datetime
        a = spark.createDataFrame([(1, "Ann", 3, None), (2, "Bo", 5, "x"), (2, "Bo", 7, "y"), (3, None, None, "x")], "id INT, name STRING, n INT, tag STRING")
        b = spark.createDataFrame([(1, "Lund"), (2, "Oulu"), (4, "Umea")], "id INT, city STRING")
        from delta.tables import DeltaTable
        b.write.saveAsTable("t")
        t = DeltaTable.forName(spark, "t")
        s = spark.createDataFrame([(1, "Pori", 1), (5, "Kemi", 2)], "id INT, city STRING, z INT")
    - python: |
        t.alias("t").merge(s.alias("s"), "t.id = s.id").whenMatchedUpdate(set={"city": "upper(s.city)"}).whenNotMatchedInsert(condition=s.z > 1, values={"id": s.id, "city": F.lit("new")}).whenNotMatchedBySourceDelete("t.id = 4").execute()
    - python: |
        display(t.toDF())
    - python: |
        t.update("id = 2", {"city": "'Vaasa'"})
    - python: |
        t.delete(F.col("id") == 5)
    - python: |
        display(t.toDF())
    - python: |
        t.alias("t").merge(s.alias("s"), F.col("t.id") == F.col("s.id")).withSchemaEvolution().whenMatchedUpdateAll().whenNotMatchedInsertAll().execute()
    - python: |
        display(spark.table("t"))
    - python: |
        t.alias("t").merge(s.union(s).alias("s"), "t.id = s.id").whenMatchedUpdateAll().execute()
    - python: |
        t.alias("t").merge(s.alias("s"), "t.id = s.id").whenMatchedDelete().whenMatchedUpdateAll().execute()
    - python: |
        t.alias("t").merge(s.alias("s"), "t.id = s.id").execute()
    - python: |
        display(t.history(2).select("version", "operation"))
    - python: |
        DeltaTable.forName(spark, "nothing")
    - |
      SET spark.databricks.delta.write.txnAppId = app; SET spark.databricks.delta.write.txnVersion = 1; DELETE FROM t WHERE id = 1; DELETE FROM t WHERE id = 2; SELECT id FROM t

- name: the Python language
  steps:
    - python: |
        import datetime, json, re
        from functools import reduce
        def show(*values):
            display(spark.createDataFrame([(i, repr(v)) for i, v in enumerate(values)], "i INT, v STRING"))
    - python: |
        show(7 // -2, -7 % 3, 2 ** 70, 1 / 4, 0.1 + 0.2, round(2.5), round(2.675, 2), 1e21, int("12"), float("1"), 1 < 2 < 2, not [], None or "x")
    - python: |
        show("a,b".split(","), " x ".strip(), "-".join(["a", "b"]), "abc"[::-1], "abc"[-1], "A_b".lower().replace("_", ""), "%s=%03d" % ("n", 7), "{0}{x}".format(1, x=2), "it's", "a" * 2, "x".zfill(3), "a.b".rpartition("."))
    - python: |
        show(f"{1234.5:,.2f}|{'a':>3}|{3!r}|{{}}|{1 + 1}", r"\d", "a" "b", """q"q""", "é\n".upper())
    - python: |
        show([x * y for x in range(3) for y in (1, 2) if x], {k: v for k, v in zip("ab", [1, 2])}, sorted({3, 1}), list(enumerate("ab", 1)), sum(x for x in [1, 2]), {**{"a": 1}, "b": 2}, [*"ab"], (1,), sorted(["b", "A"], key=str.lower) if False else max([1, 3], key=lambda v: -v))
    - python: |
        show(re.sub(r"(\w)-", r"\1+", "a-b"), re.match(r"(?P<n>\d+)", "12x").group("n"), re.findall("[ab]", "abc"), json.dumps({"a": [1, None, True]}), json.loads('{"k": 1.5}'), reduce(lambda p, q: p * q, [2, 3]))
    - python: |
        show(str(datetime.datetime(2024, 2, 28, 9) + datetime.timedelta(days=2)), datetime.datetime.strptime("01/03/24", "%d/%m/%y").strftime("%Y-%m-%d %H"), datetime.date(2024, 3, 1).isoformat(), (datetime.date(2024, 3, 1) - datetime.date(2024, 2, 1)).days)
    - python: |
        show({}["k"])
    - python: |
        show([][0])
    - python: |
        show(undefined)
    - python: |
        show("a" + 1)
    - python: |
        show(1 / 0)
    - python: |
        show(int("x"))
    - python: |
        show((lambda p: p)(q=1))
    - python: |
        show(1
    - python: |
        class Job:
            kind = "base"
            def __init__(self, name: str, *rest, retries: int = 2, **more) -> None:
                self.name, self.more, self.n = name, more, retries + len(rest)
            @property
            def label(self):
                return f"{self.kind}:{self.name}"
        class Load(Job):
            kind = "load"
            def __init__(self, name):
                super().__init__(name, 1, mode="x")
        job = Load("a")
        show(job.label, job.more, job.n, isinstance(job, Job))
    - python: |
        def counter():
            n = 0
            def step(by=1):
                nonlocal n
                n += by
                return n
            return step
        step, log = counter(), []
        while True:
            if step() == 2:
                continue
            elif step(0) > 3:
                break
            log.append(step(0))
        first, *others = log + \
            [9]
        try:
            spark.table("nothing")
        except ValueError:
            log.append("wrong")
        except Exception as error:
            log.append("TABLE_OR_VIEW_NOT_FOUND" in str(error))
        finally:
            log.append("done")
        show(first, others, log)

- name: which writes cast
  steps:
    - python: |
        narrow = spark.createDataFrame([(1,)], "id INT")
        narrow.write.saveAsTable("t")
        narrow.write.format("delta").save("/store/t")
        spark.range(2).write.saveAsTable("wide")
    - python: spark.table("wide").write.mode("overwrite").saveAsTable("t")
    - python: spark.table("wide").write.mode("append").format("delta").save("/store/t")
    - python: |
        (spark.readStream.table("wide").writeStream.option("checkpointLocation", "/checkpoints/t")
          .trigger(availableNow=True).toTable("t").awaitTermination())
    - python: |
        from delta.tables import DeltaTable
        DeltaTable.forName(spark, "wide").alias("t").merge(narrow.union(narrow).alias("s"), "t.id = s.id").whenMatchedUpdateAll().execute()
