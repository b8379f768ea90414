predict:
  question: >-
    Jar 1 is on shelf C, from log position 130. A message from position 120 is about to arrive. Where will the jar be?
  batch: 4
  read: SELECT shelf FROM target WHERE id = 1
  choices:
    - text: 'B'
      right: true
      why: >-
        The connector’s clock is a load time, so the last message to be handled wins. That is the first fault.
    - text: 'C'
      why: It would be, if the flow went by the position in the log.
task:
  kind: code
  robust: true
  prompt: Find and mend all three faults.
  hints:
    - Which column gives the true order?
    - >-
      The delete never reaches the flow. Let it through, and take its key from `before`: `coalesce` gives the first
      value that is not NULL.
    - How does Debezium spell a delete?
  solution:
    - ['after:id AS id, after', "coalesce(after:id, before:id) AS id,\n  after"]
    - ["\nWHERE after IS NOT NULL", '']
    - ["'delete'", "'d'"]
    - ['BY ts_ms', 'BY lsn']
  mistake:
    - ["\nWHERE after IS NOT NULL", '']
    - ["'delete'", "'d'"]
    - ['BY ts_ms', 'BY lsn']
