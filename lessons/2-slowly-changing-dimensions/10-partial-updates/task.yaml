predict:
  question: Mercedes moves, and the event has only her new city. What will her name be?
  batch: 3
  read: SELECT name FROM target WHERE userId = 125
  choices:
    - text: Mercedes
      why: That is what the source meant, but nothing in the code says so.
    - text: 'NULL'
      gives: 'null'
      right: true
      why: An upsert replaces the whole row, and NULL is a value like any other.
task:
  kind: code
  prompt: Keep the values that an event leaves out.
  hints:
    - One more line is enough.
    - Put `IGNORE NULL UPDATES` after the `KEYS` line.
  solution:
    - ['KEYS (userId)', "KEYS (userId)\nIGNORE NULL UPDATES"]
  mistake:
    - ["operation = 'DELETE'", 'name IS NULL']
