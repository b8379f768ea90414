# Pipelines in Python.

- name: datasets and append flows
  steps:
    - |
      CREATE TABLE feed (id INT, city STRING, seq INT); INSERT INTO feed VALUES (1, 'Lund', 1), (1, 'Oulu', 2)
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        @dp.materialized_view(name="gold")
        def counts():
            return spark.read.table("both").groupBy("id").count()
        @dp.table
        def bronze():
            return spark.readStream.table("feed")
        dp.create_streaming_table("both")
        @dp.append_flow(target="both")
        def early():
            return spark.readStream.table("bronze").where("seq = 1")
        @dp.append_flow(target="both", name="late")
        def other():
            return spark.sql("SELECT * FROM STREAM(bronze) WHERE seq > 1")
    - |
      INSERT INTO feed VALUES (2, 'Pori', 3)
    - update: incremental
    - |
      SELECT * FROM gold

- name: mistakes in the arguments of AUTO CDC
  steps:
    - |
      CREATE TABLE feed (id INT, city STRING, seq INT); INSERT INTO feed VALUES (1, 'Lund', 1), (1, 'Oulu', 2)
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        dp.create_streaming_table("t")
        dp.create_auto_cdc_flow("t", "feed", [], "seq")
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        dp.create_streaming_table("t")
        dp.create_auto_cdc_flow("t", "feed", ["feed.id"], "seq")
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        dp.create_streaming_table("t")
        dp.create_auto_cdc_flow("t", "feed", ["id"], "seq", column_list=["id"], except_column_list=["seq"])
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        dp.create_streaming_table("t")
        dp.create_auto_cdc_flow("t", "feed", ["id"], "seq", stored_as_scd_type=2, track_history_column_list=["city"], track_history_except_column_list=["seq"])
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        dp.create_streaming_table("t")
        dp.create_auto_cdc_flow("t", "feed", ["id"], "seq", apply_as_delete_when="seq = 1")
    - language: python
      pipeline: |
        from pyspark import pipelines as dp
        dp.create_streaming_table("t")
        dp.create_auto_cdc_flow("t", "feed", ["id"], "struct(seq, city)", stored_as_scd_type=2)
    - |
      SELECT * FROM t
