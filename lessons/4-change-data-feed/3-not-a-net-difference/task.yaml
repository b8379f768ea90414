predict:
  question: The `UPDATE` really changes one city of three. How many rows will it add to the log?
  batch: 2
  read: SELECT count(*) FROM target WHERE change != 'insert'
  choices:
    - text: 1
      why: Even one changed row gives two images.
    - text: 2
      why: That would be so if Delta compared the values. It does not.
    - text: 6
      right: true
      why: All three rows were written, and each has two images.
task:
  kind: source
  prompt: Change the `UPDATE` so that the feed tells only of the row that needs it.
  hints:
    - Give it a `WHERE`.
    - A row needs it when `city != initcap(city)`.
  solution:
    - ['initcap(city);', "initcap(city)\nWHERE city != initcap(city);"]
  mistake:
    - ['initcap(city);', "initcap(city)\nWHERE city IS NOT NULL;"]
