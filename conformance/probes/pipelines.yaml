# Pipelines around AUTO CDC: their graph, their schemas, and what may change between updates.

- name: mistakes in the graph of a pipeline
  steps:
    - &feed CREATE TABLE feed (id INT, city STRING, seq INT); INSERT INTO feed VALUES (1, 'Lund', 1), (1, 'Oulu', 2)
    - pipeline: CREATE MATERIALIZED VIEW a AS SELECT * FROM b; CREATE MATERIALIZED VIEW b AS SELECT * FROM a
    - pipeline: CREATE TEMPORARY VIEW v AS SELECT * FROM feed
    - pipeline: CREATE TEMPORARY VIEW v AS SELECT * FROM feed; CREATE STREAMING TABLE t AS SELECT * FROM STREAM(v)
    - pipeline: CREATE TEMPORARY VIEW v AS SELECT * FROM STREAM(feed); CREATE MATERIALIZED VIEW t AS SELECT * FROM v
    - pipeline: CREATE MATERIALIZED VIEW t AS SELECT 1 AS id; INSERT INTO feed VALUES (2, 'Umea', 3)
    - pipeline: CREATE MATERIALIZED VIEW t AS SELECT colour FROM feed
    - pipeline: >-
        CREATE MATERIALIZED VIEW t AS SELECT * FROM feed; CREATE FLOW f AS AUTO CDC INTO t FROM STREAM(feed) KEYS (id)
        SEQUENCE BY seq
    - pipeline: >-
        CREATE STREAMING TABLE t AS SELECT * FROM STREAM(feed); CREATE FLOW f AS AUTO CDC INTO t FROM STREAM(feed)
        KEYS (id) SEQUENCE BY seq
    - pipeline: >-
        CREATE STREAMING TABLE t; CREATE FLOW f AS INSERT INTO t BY NAME SELECT * FROM STREAM(feed); CREATE FLOW f AS
        INSERT INTO t BY NAME SELECT * FROM STREAM(feed)
    - pipeline: >-
        CREATE STREAMING TABLE t; CREATE FLOW f AS INSERT INTO t BY NAME SELECT id FROM STREAM(feed); CREATE FLOW g AS
        INSERT INTO t BY NAME SELECT city AS id FROM STREAM(feed)
    - pipeline: CREATE STREAMING TABLE t (id STRING) AS SELECT id FROM STREAM(feed)

- name: a window function on a stream
  steps:
    - *feed
    - pipeline: CREATE STREAMING TABLE t AS SELECT *, row_number() OVER (ORDER BY seq) AS n FROM STREAM(feed)

- name: a chain from a raw table to a summary
  steps:
    - *feed
    - pipeline: >-
        CREATE MATERIALIZED VIEW gold AS SELECT city, count(*) AS n FROM silver WHERE __END_AT IS NULL GROUP BY city;
        CREATE STREAMING TABLE bronze AS SELECT id, upper(city) AS city, seq FROM STREAM(feed);
        CREATE STREAMING TABLE silver; CREATE FLOW f AS AUTO CDC INTO silver FROM STREAM(bronze) KEYS (id) SEQUENCE BY
        seq COLUMNS * EXCEPT (seq) STORED AS SCD TYPE 2
    - SELECT * FROM gold
    - INSERT INTO feed VALUES (2, 'oulu', 1), (1, 'Umea', 0)
    - update: incremental
    - SELECT * FROM gold
    - SELECT * FROM silver

- name: two flows append to one table, and a renamed flow starts again
  steps:
    - *feed
    - pipeline: >-
        CREATE STREAMING TABLE t; CREATE FLOW f AS INSERT INTO t BY NAME SELECT id, seq FROM STREAM(feed); CREATE FLOW
        g AS INSERT INTO t BY NAME SELECT id, seq FROM STREAM(feed) WHERE seq > 1
    - SELECT id, seq FROM t
    - pipeline: CREATE STREAMING TABLE t; CREATE FLOW h AS INSERT INTO t BY NAME SELECT id, seq FROM STREAM(feed)
    - SELECT id, seq FROM t
    - update: full
    - SELECT id, seq FROM t

- name: a full refresh forgets nothing that the feed still has
  steps:
    - *feed
    - pipeline: >-
        CREATE STREAMING TABLE t; CREATE FLOW f AS AUTO CDC INTO t FROM (SELECT id, city, seq * 10 AS n FROM
        STREAM(feed)) KEYS (id) APPLY AS DELETE WHEN city IS NULL SEQUENCE BY n
    - INSERT INTO feed VALUES (1, NULL, 5), (1, 'Umea', 4), (2, 'Bodo', 1)
    - update: full
    - SELECT * FROM t

- name: keys and tracked columns that are structs, arrays and floats
  steps:
    - CREATE TABLE feed (k STRUCT<a INT, b STRING>, tags ARRAY<STRING>, x DOUBLE, seq INT)
    - >-
      INSERT INTO feed VALUES (struct(1, NULL), array('a'), 0D, 1), (struct(1, NULL), array('a'), -0D, 2),
      (struct(1, NULL), array('a', NULL), double('NaN'), 3), (struct(1, NULL), array('a', NULL), double('NaN'), 4),
      (struct(1, 'b'), NULL, NULL, 1)
    - pipeline: >-
        CREATE STREAMING TABLE t; CREATE FLOW f AS AUTO CDC INTO t FROM STREAM(feed) KEYS (k) SEQUENCE BY seq COLUMNS *
        EXCEPT (seq) STORED AS SCD TYPE 2
    - SELECT k, tags, __START_AT, __END_AT FROM t

- name: a tracked column that is a map
  steps:
    - CREATE TABLE feed (id INT, counts MAP<STRING, INT>, seq INT); INSERT INTO feed VALUES (1, map('a', 1), 1)
    - pipeline: >-
        CREATE STREAMING TABLE t; CREATE FLOW f AS AUTO CDC INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED AS
        SCD TYPE 2
