errors: ['EXPECTATION_VIOLATION']
predict:
  question: The delete of Kilns is about to land. Will Kilns leave silver?
  batch: 2
  read: SELECT title FROM silver WHERE book_id = 'B03'
  choices:
    - text: Yes
      gives: no rows
      why: AUTO CDC would delete it, if the event got that far.
    - text: No
      gives: Kilns
      right: true
      why: >-
        The delete has no title, so bronze drops it. All that shows is one more dropped row in the counts.
    - text: The update fails
      why: That is `FAIL UPDATE`. This rule drops.
task:
  kind: code
  prompt: Let deletes through, and still keep B04 out.
  hints:
    - A row is fine if it has a title, or if it is a delete.
    - Add `OR row_status = 'DELETE'` inside the brackets of `EXPECT`.
  solution:
    - ['title IS NOT NULL', "title IS NOT NULL\n    OR row_status = 'DELETE'"]
  mistake:
    - ["\n    ON VIOLATION DROP ROW", '']
