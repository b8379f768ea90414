errors: ['DELTA_SOURCE_TABLE_IGNORE_CHANGES', 'DELTA_SOURCE_IGNORE_DELETE']
predict:
  question: The second file changes the price of Tides, and deletes Kilns. What happens to gold?
  batch: 2
  read: SELECT count(*) FROM gold
  choices:
    - text: It follows both changes
      gives: 2
      why: A plain stream carries no updates and no deletes.
    - text: It gains a second Tides
      gives: 4
      why: A stream does not send the changed row as a new one. It stops.
    - text: Its update fails
      gives: DELTA_SOURCE_TABLE_IGNORE_CHANGES
      right: true
      why: >-
        Silver’s commit changed rows, so the stream cannot go on. It will fail at every update from now on.
task:
  kind: code
  prompt: Make gold follow silver.
  hints:
    - Gold should be computed from all of silver, each time.
    - Write `MATERIALIZED VIEW` for `STREAMING TABLE`, and read `FROM silver` without `STREAM`.
  solution:
    - ['STREAMING TABLE gold', 'MATERIALIZED VIEW gold']
    - ['STREAM(silver)', 'silver']
  mistake:
    - ['STREAM(silver)', 'STREAM(silver) WITH (SKIPCHANGECOMMITS)']
