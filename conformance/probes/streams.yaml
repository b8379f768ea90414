# Streams and files.

- name: where a stream starts
  steps:
    - |
      CREATE TABLE src (id INT, v STRING) TBLPROPERTIES (delta.enableChangeDataFeed = true); CREATE TABLE log (batch BIGINT, n BIGINT)
    - python: |
        from pyspark.sql import functions as F
        def drain(df, name, mode="append"):
            (df.writeStream.outputMode(mode).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).toTable(name).awaitTermination())
            display(spark.table(name))
        def note(df, batch):
            df.sparkSession.sql(f"INSERT INTO log VALUES ({batch}, {df.count()})")
        def each(df, name, sink=note, mode="append"):
            (df.writeStream.outputMode(mode).foreachBatch(sink).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).start().awaitTermination())
            display(spark.table("log"))
        def src(**options):
            return spark.readStream.options(**options).table("src")
    - python: |
        each(src(), "a")
    - |
      INSERT INTO src VALUES (1, 'a'); INSERT INTO src VALUES (2, 'b')
    - python: |
        each(src(), "a")
    - python: |
        each(src(), "a")
    - |
      ALTER TABLE src SET TBLPROPERTIES ('x' = 'y')
    - python: |
        each(src(), "a")
    - python: |
        drain(src(startingVersion=2), "b")
    - python: |
        drain(src(startingVersion="latest"), "c")
    - python: |
        drain(src(startingVersion=9), "d")
    - python: |
        drain(src(startingVersion=4), "d")
    - python: |
        drain(src(startingVersion=1, startingTimestamp="2020-01-01"), "e")
    - |
      INSERT INTO src VALUES (3, 'c')
    - python: |
        drain(src(startingVersion=0), "b")
    - python: |
        drain(src(startingVersion="latest"), "c")
    - |
      DELETE FROM log
    - python: |
        each(src(startingVersion=1, maxFilesPerTrigger=1), "f")
    - |
      DROP TABLE src; CREATE TABLE src (id INT, v STRING); INSERT INTO src VALUES (4, 'd')
    - python: |
        drain(src(), "b")
    - python: |
        drain(src(readChangeFeed=True).drop("_commit_timestamp"), "g")

- name: commits that are not appends
  steps:
    - |
      CREATE TABLE src (id INT, v STRING) TBLPROPERTIES (delta.enableChangeDataFeed = true); CREATE TABLE log (batch BIGINT, n BIGINT)
    - python: |
        from pyspark.sql import functions as F
        def drain(df, name, mode="append"):
            (df.writeStream.outputMode(mode).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).toTable(name).awaitTermination())
            display(spark.table(name))
        def note(df, batch):
            df.sparkSession.sql(f"INSERT INTO log VALUES ({batch}, {df.count()})")
        def each(df, name, sink=note, mode="append"):
            (df.writeStream.outputMode(mode).foreachBatch(sink).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).start().awaitTermination())
            display(spark.table("log"))
        def src(**options):
            return spark.readStream.options(**options).table("src")
    - |
      INSERT INTO src VALUES (1, 'a'), (2, 'b')
    - python: |
        drain(src(), "a"); drain(src(), "b"); drain(src(), "c")
    - |
      MERGE INTO src USING (SELECT 3 AS id, 'c' AS v) s ON src.id = s.id WHEN NOT MATCHED THEN INSERT *
    - python: |
        drain(src(), "a")
    - |
      UPDATE src SET v = 'z' WHERE id = 1
    - python: |
        drain(src(ignoreDeletes=True), "a")
    - python: |
        drain(src(ignoreChanges=True), "b")
    - python: |
        drain(src(skipChangeCommits=True), "c")
    - |
      INSERT OVERWRITE src VALUES (9, 'o')
    - python: |
        drain(src(skipChangeCommits=True), "c")
    - python: |
        drain(src(readChangeFeed=True, startingVersion=3).drop("_commit_timestamp"), "d")

- name: running streams
  steps:
    - |
      CREATE TABLE src (id INT, v STRING) TBLPROPERTIES (delta.enableChangeDataFeed = true); CREATE TABLE log (batch BIGINT, n BIGINT)
    - python: |
        from pyspark.sql import functions as F
        def drain(df, name, mode="append"):
            (df.writeStream.outputMode(mode).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).toTable(name).awaitTermination())
            display(spark.table(name))
        def note(df, batch):
            df.sparkSession.sql(f"INSERT INTO log VALUES ({batch}, {df.count()})")
        def each(df, name, sink=note, mode="append"):
            (df.writeStream.outputMode(mode).foreachBatch(sink).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).start().awaitTermination())
            display(spark.table("log"))
        def src(**options):
            return spark.readStream.options(**options).table("src")
    - python: |
        q = src().writeStream.option("checkpointLocation", "/checkpoints/a").toTable("a")
    - |
      INSERT INTO src VALUES (1, 'a')
    - |
      SELECT * FROM a
    - |
      ALTER TABLE src ADD COLUMN w INT
    - |
      INSERT INTO src VALUES (2, 'b', 1)
    - python: |
        q.awaitTermination()
    - python: |
        drain(src(), "a")
    - python: |
        src().writeStream.option("checkpointLocation", "/checkpoints/a").option("mergeSchema", True).trigger(availableNow=True).toTable("a").awaitTermination(); display(spark.table("a"))
    - python: |
        q = src().writeStream.format("memory").queryName("m").start()
    - python: |
        q.stop()
    - |
      INSERT INTO src VALUES (3, 'c', 1)
    - |
      SELECT * FROM m
    - python: |
        src().writeStream.toTable("b")
    - python: |
        src().count()
    - python: |
        src().write
    - python: |
        spark.table("src").writeStream
    - python: |
        drain(src().withColumn("r", F.expr("row_number() OVER (ORDER BY id)")), "c")
    - python: |
        drain(src(), "d", "update")
    - python: |
        drain(src(), "e", "complete")
    - python: |
        drain(src().groupBy("v").count(), "f")

- name: a batch that fails is run again
  steps:
    - |
      CREATE TABLE src (id INT, v STRING) TBLPROPERTIES (delta.enableChangeDataFeed = true); CREATE TABLE log (batch BIGINT, n BIGINT)
    - python: |
        from pyspark.sql import functions as F
        def drain(df, name, mode="append"):
            (df.writeStream.outputMode(mode).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).toTable(name).awaitTermination())
            display(spark.table(name))
        def note(df, batch):
            df.sparkSession.sql(f"INSERT INTO log VALUES ({batch}, {df.count()})")
        def each(df, name, sink=note, mode="append"):
            (df.writeStream.outputMode(mode).foreachBatch(sink).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).start().awaitTermination())
            display(spark.table("log"))
        def src(**options):
            return spark.readStream.options(**options).table("src")
    - python: |
        def fail(df, batch):
            df.sparkSession.sql("SELECT 1 / 0").collect()
    - |
      INSERT INTO src VALUES (1, 'a')
    - python: |
        each(src(), "a", fail)
    - |
      INSERT INTO src VALUES (2, 'b'), (3, 'c')
    - python: |
        each(src(), "a")

- name: streams that remember
  steps:
    - |
      CREATE TABLE src (id INT, v STRING) TBLPROPERTIES (delta.enableChangeDataFeed = true); CREATE TABLE log (batch BIGINT, n BIGINT)
    - python: |
        from pyspark.sql import functions as F
        def drain(df, name, mode="append"):
            (df.writeStream.outputMode(mode).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).toTable(name).awaitTermination())
            display(spark.table(name))
        def note(df, batch):
            df.sparkSession.sql(f"INSERT INTO log VALUES ({batch}, {df.count()})")
        def each(df, name, sink=note, mode="append"):
            (df.writeStream.outputMode(mode).foreachBatch(sink).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).start().awaitTermination())
            display(spark.table("log"))
        def src(**options):
            return spark.readStream.options(**options).table("src")
    - |
      CREATE TABLE other (id INT, w INT)
    - python: |
        def timed():
            return src().withColumn("t", F.timestamp_seconds(F.col("id") * 60)).withWatermark("t", "2 minutes")
        def everything(n):
            if n == 0: drain(src().dropDuplicates(["id"]).select("id"), "a")
            if n == 1: drain(timed().dropDuplicates(["id", "t"]).select("id"), "b")
            if n == 2: drain(src().groupBy("v").count(), "c", "complete")
            if n == 3: drain(src().join(spark.readStream.table("other"), "id"), "d")
            if n == 4: each(src().groupBy("v").count(), "e", mode="update")
    - |
      INSERT INTO src VALUES (1, 'a'), (1, 'a'), (9, 'b'); INSERT INTO other VALUES (1, 10), (8, 80)
    - python: |
        everything(0)
    - python: |
        everything(1)
    - python: |
        everything(2)
    - python: |
        everything(3)
    - python: |
        everything(4)
    - |
      INSERT INTO src VALUES (1, 'a'), (2, 'a'), (7, 'a'), (8, 'c'); INSERT INTO other VALUES (9, 90)
    - python: |
        everything(0)
    - python: |
        everything(1)
    - python: |
        everything(2)
    - python: |
        everything(3)
    - python: |
        everything(4)

- name: Spark's own readers of files
  steps:
    - file: /store/j/1.json
      text: |
        {"b": 1, "a": {"y": [1, 2.5], "x": null}, "n": null, "big": 123456789012345678901, "t": "2024-01-01T00:00:00Z"}
        {"b": "x", "a": {"z": true}, "e": {}}

        [{"b": 2}, {"b": 3}]
    - file: /store/bad/1.json
      text: |
        {"k": 1}
        not json
        {"k": "x"}
    - file: /store/c/1.csv
      text: |
        id,name,rate,day,at,ok,big
        007,"a, b",1.5,2024-01-02,2024-01-02 03:04:05,true,3000000000
        2,,2,2024-01-03,2024-01-03,FALSE,1
        3,""
    - file: /store/m/1.json
      text: |
        [
         {"k": 1},
         {"k": 2}
        ]
    - |
      SELECT * FROM json.`/store/j`
    - |
      SELECT * FROM json.`/store/bad/*.json`
    - |
      SELECT *, _metadata.file_name FROM csv.`/store/c/1.csv`
    - |
      SELECT * FROM text.`/store/bad`
    - |
      SELECT * FROM json.`/store/none`
    - python: |
        display(spark.read.json("/store/j").selectExpr("typeof(struct(*))").limit(1).toDF("t"))
    - python: |
        display(spark.read.schema("k INT").json("/store/bad"))
    - python: |
        display(spark.read.schema("k INT").option("mode", "DROPMALFORMED").json("/store/bad"))
    - python: |
        display(spark.read.schema("k INT").option("mode", "FAILFAST").json("/store/bad"))
    - python: |
        display(spark.read.json("/store/m", multiLine=True).selectExpr("k").selectExpr("k", "_metadata.file_name", "input_file_name() LIKE '%1.json' AS f"))
    - python: |
        display(spark.read.csv("/store/c", header=True))
    - python: |
        display(spark.read.format("csv").option("header", "true").option("inferSchema", "true").load("/store/c").selectExpr("*", "typeof(struct(*)) AS t"))
    - python: |
        display(spark.read.csv("/store/c", schema="x INT, y INT", header=True))
    - python: |
        from pyspark.sql import functions as F
        def drain(df, name, mode="append"):
            (df.writeStream.outputMode(mode).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).toTable(name).awaitTermination())
            display(spark.table(name))
        def note(df, batch):
            df.sparkSession.sql(f"INSERT INTO log VALUES ({batch}, {df.count()})")
        def each(df, name, sink=note, mode="append"):
            (df.writeStream.outputMode(mode).foreachBatch(sink).option("checkpointLocation", "/checkpoints/" + name)
               .trigger(availableNow=True).start().awaitTermination())
            display(spark.table("log"))
        def src(**options):
            return spark.readStream.options(**options).table("src")
    - python: |
        drain(spark.readStream.schema("k INT").json("/store/bad"), "a")
    - file: /store/bad/2.json
      text: |
        {"k": 2}
    - python: |
        drain(spark.readStream.schema("k INT").json("/store/bad"), "a")
