# Corners of AUTO CDC that the manuals leave open.

- name: mistakes in the grammar of a flow
  steps:
    - &feed CREATE TABLE feed (id INT, city STRING, op STRING, seq INT)
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS () SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (feed.id) SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        SEQUENCE BY id
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED
        AS SCD TYPE 3
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq TRACK
        HISTORY ON (city)

- name: mistakes in the columns of a flow
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY sequence
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        operation = 'D' SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (city)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (id, colour)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED
        AS SCD TYPE 2 TRACK HISTORY ON (colour)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED
        AS SCD TYPE 2 TRACK HISTORY ON (id)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (id, city) STORED AS SCD TYPE 2 TRACK HISTORY ON (op)

- name: mistakes in the shape of a pipeline
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t AS SELECT * FROM STREAM(feed); APPLY CHANGES INTO nowhere FROM
        STREAM(feed) KEYS (id) SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM feed KEYS (id) SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(nothing) KEYS (id) SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM
        STREAM(feed) KEYS (id) SEQUENCE BY seq
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t AS SELECT * FROM feed
    - pipeline: >-
        CREATE OR REFRESH MATERIALIZED VIEW t AS SELECT * FROM STREAM(feed)

- name: a delete condition that is not a boolean
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op SEQUENCE BY seq

- name: a sequence that cannot be ordered
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY map(op,
        seq)

- name: a key named twice
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id, ID) SEQUENCE BY seq

- name: clauses in another order
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) COLUMNS (id, city)
        SEQUENCE BY seq APPLY AS DELETE WHEN op = 'D'

- name: history that leaves out a column which the target lacks
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq) STORED AS SCD TYPE 2 TRACK HISTORY ON * EXCEPT (op)

- name: a source column with a reserved name
  steps:
    - CREATE TABLE feed (id INT, seq INT, __START_AT INT); INSERT INTO feed VALUES (1, 1, 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED
        AS SCD TYPE 2
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (id) STORED AS SCD TYPE 2
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
    - SELECT * FROM t

- name: an empty feed makes an empty target
  steps:
    - *feed
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq) STORED AS SCD TYPE 2
    - SELECT * FROM t

- name: a failed batch is met again, and a null sequence is found before a null key
  steps:
    - *feed
    - INSERT INTO feed VALUES (NULL, 'Lund', 'I', 1), (2, 'Oulu', 'I', NULL)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq)
    - INSERT INTO feed VALUES (3, 'Umea', 'I', 3)
    - update: incremental
    - SELECT * FROM t

- name: a null inside a struct sequence sorts first
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (1, 'Oulu', 'U', NULL), (2, 'Umea', NULL, NULL)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY
        STRUCT(seq, op) COLUMNS (id, city) STORED AS SCD TYPE 2
    - SELECT * FROM t

- name: what may change between updates
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (2, 'Oulu', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq)
    - INSERT INTO feed VALUES (1, 'Umea', 'U', 0), (2, NULL, 'X', 2)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id, city) APPLY AS DELETE
        WHEN op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY CAST(seq AS STRING) COLUMNS * EXCEPT (op, seq)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'X' SEQUENCE BY seq + 5 COLUMNS * EXCEPT (op, seq)
    - SELECT * FROM t

- name: the tracked columns are fixed until a full refresh
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (1, 'Lund', 'U', 2)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED
        AS SCD TYPE 2
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq STORED
        AS SCD TYPE 2 TRACK HISTORY ON (city)
    - update: full
    - SELECT * FROM t

- name: columns that come and go between updates
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (2, 'Oulu', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (id, city)
    - INSERT INTO feed VALUES (1, 'Umea', 'U', 2)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (id, city, op)
    - SELECT * FROM t
    - INSERT INTO feed VALUES (2, 'Bodo', 'U', 3), (3, 'Kemi', 'I', 3)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) SEQUENCE BY seq
        COLUMNS (id, op)
    - SELECT * FROM t

- name: a target of nothing but keys
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (1, 'Oulu', 'U', 2), (1, NULL, 'D', 3), (1, 'Umea', 'I', 4)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY seq COLUMNS (id) STORED AS SCD TYPE 2
    - SELECT * FROM t

- name: a filtered and renamed source
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (1, 'Oulu', 'skip', 2)
    - pipeline: >-
        CREATE TEMPORARY VIEW clean AS SELECT id AS key, upper(city) AS city, seq FROM STREAM(feed) WHERE op <>
        'skip'; CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(clean) KEYS (key) SEQUENCE BY
        seq
    - SELECT * FROM t

- name: a declared schema in another order
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t (city STRING, id INT); APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id)
        APPLY AS DELETE WHEN op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq)
    - SELECT * FROM t

- name: a declared type 2 schema without the interval columns
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t (id INT, city STRING); APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id)
        APPLY AS DELETE WHEN op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq) STORED AS SCD TYPE 2

- name: type 2 ties between an upsert and a delete
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 5), (1, NULL, 'D', 5), (2, 'Lund', 'I', 5), (3, NULL, 'D', 5)
    - INSERT INTO feed VALUES (4, 'Lund', 'I', 1), (4, NULL, 'D', 5), (5, 'Lund', 'I', 1), (5, 'Oulu', 'U', 5)
    - INSERT INTO feed VALUES (6, 'Lund', 'I', 5), (6, 'Oulu', 'U', 9), (7, 'Lund', 'I', 1), (7, 'Lund', 'U', 5)
    - pipeline: >-
        CREATE OR REFRESH STREAMING TABLE t; APPLY CHANGES INTO t FROM STREAM(feed) KEYS (id) APPLY AS DELETE WHEN
        op = 'D' SEQUENCE BY seq COLUMNS * EXCEPT (op, seq) STORED AS SCD TYPE 2
    - SELECT * FROM t
    - INSERT INTO feed VALUES (2, NULL, 'D', 5), (3, 'Lund', 'I', 5), (4, 'Oulu', 'I', 5), (5, NULL, 'D', 5)
    - INSERT INTO feed VALUES (6, NULL, 'D', 5), (7, NULL, 'D', 5)
    - update: incremental
    - SELECT * FROM t

- name: the columns of a flow match in any letter case
  steps:
    - *feed
    - INSERT INTO feed VALUES (1, 'Lund', 'I', 1), (1, 'Oulu', 'U', 2), (1, NULL, 'D', 3)
    - pipeline: >-
        create or refresh streaming table t; create flow f as auto cdc into t from stream FEED keys (ID) apply as
        delete when OP = 'D' sequence by SEQ columns (CITY, Id) stored as scd type 2 track history on (City)
    - SELECT * FROM t
