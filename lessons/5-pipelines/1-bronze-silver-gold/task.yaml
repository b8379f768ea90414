errors: ['INVALID_FLOW_QUERY_TYPE', 'INCOMPATIBLE_STREAMING_VIEW_READ', 'INCOMPATIBLE_BATCH_VIEW_READ']
predict:
  question: >-
    The first file had three books. The second deletes one and updates another. How many rows will bronze have?
  batch: 2
  read: SELECT count(*) FROM bronze
  choices:
    - text: 2
      why: That is silver. Bronze applies nothing.
    - text: 3
      why: To bronze, a delete is one more row that landed.
    - text: 5
      right: true
      why: Bronze keeps every event, so that silver can always be built again.
task:
  kind: code
  prompt: 'Give gold one more column, `value`: the sum of each author’s current prices.'
  hints:
    - Gold is the last statement.
    - Add `sum(price) AS value` to its select list.
  solution:
    - ["AS titles\n", "AS titles,\n  sum(price) AS value\n"]
  mistake:
    - ["AS titles\nFROM affordable", "AS titles, sum(price) AS value\nFROM bronze"]
