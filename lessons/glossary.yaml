AUTO CDC: >-
  The Databricks statement that applies a feed to a target, in sequence order however the events arrive. Its older
  name is `APPLY CHANGES`.
Batch: The events that are applied together, as one commit.
Bronze, silver and gold: 'The usual layers of a pipeline: events as they came, the current state, and answers for people.'
Change data capture: Keeping a copy of a table in step by sending only what changed. CDC for short.
Change data feed: >-
  A Delta table’s own record of the rows that each commit inserted, updated and deleted. It is off by default.
Change event: A message that one row was inserted, updated or deleted.
Checkpoint: The folder in which a stream keeps how far it has read.
Commit: One write to a Delta table. It happens wholly or not at all, and has a version number.
Debezium: An open-source tool that reads a database’s log, and sends each change as a message.
Delta table: A table stored as data files and a log of commits. It is the usual kind on Databricks.
Expectation: >-
  A rule for the rows of a pipeline’s dataset. A row that breaks it is counted, and is kept, is dropped, or fails the
  update.
Feed: Change events, in the order that they arrive.
foreachBatch: Hands each batch of a stream to a function of yours, as an ordinary DataFrame.
Full refresh: >-
  Empties a pipeline’s tables, forgets their progress, and reads the sources again from the beginning.
Idempotent: Giving the same result whether it is done once or several times.
Initial load: The rows that the source had when the copy began. They come first, as one batch.
Key: The column or columns that identify a row.
Lane: 'In the playground, one way to apply the feed: some code, and the table that it makes.'
Late event: An event that arrives after a newer event for the same key.
Materialized view: A table that always holds the result of its query over all the data.
MERGE: The SQL statement that joins a source to a target, and inserts, updates and deletes in one commit.
Null-safe equality: '`a <=> b`, which is true when both are equal or both are NULL, and false otherwise.'
Partial update: An event with only the columns that changed, and NULL in the others.
Pipeline: A set of datasets, each declared by its query, that are brought up to date together.
Redelivery: An event arriving again, as after a retry.
Retention: How long a Delta table keeps files that its newest version no longer needs. Seven days by default.
SCD Type 1: One row for each key, with its newest values.
SCD Type 2: One row for each version of a key, with the sequences at which it started and ended.
Schema evolution: Letting a write add the columns that its target lacks.
Sequence: The value that tells which of a key’s events is newer, such as a position in the source’s log.
Sequence guard: A condition that lets an event change a row only if the event is newer.
Slowly changing dimension: A table of things whose details change now and then, such as customers. SCD for short.
Snapshot: All the rows of a table at one moment.
Soft delete: Flagging a row as deleted, and keeping it.
Stream: A read that remembers its place, and takes only what is new each time.
Streaming table: A pipeline’s table that takes each new row of its source once.
Target: The table that a feed is applied to.
Tie: Two different events for one key with the same sequence. Which wins is not defined.
Tombstone: A hidden note that a key was deleted, and at which sequence. It stops older events.
Upsert: Update the row if its key is there, and insert it if not.
VACUUM: The command that deletes a Delta table’s unneeded files once they are older than the retention.
Version: >-
  In Type 2, one row: a key’s values during one stretch of the sequence. For a Delta table, the number of a commit.
View: A stored query. It holds no rows of its own.
