errors: ['AUTOCDC_MICROBATCH_VALIDATION']
predict:
  question: The truncate is about to arrive, and this code has no clause for it. What happens?
  batch: 4
  read: SELECT count(*) FROM target
  choices:
    - text: The table is emptied
      gives: 0
      why: To AUTO CDC the word `TRUNCATE` means nothing by itself.
    - text: It is ignored
      gives: 3
      why: No event is skipped in silence. It is taken for an upsert.
    - text: The lane fails
      gives: AUTOCDC_MICROBATCH_VALIDATION.NULL_KEY
      right: true
      why: It is taken for an upsert, and an upsert needs a key.
task:
  kind: code
  prompt: Apply the truncate. Mercedes, who is newer, must stay.
  hints:
    - It is written like the line for deletes.
    - Add `APPLY AS TRUNCATE WHEN operation = 'TRUNCATE'`.
  solution:
    - ['SEQUENCE BY', "APPLY AS TRUNCATE WHEN operation = 'TRUNCATE'\nSEQUENCE BY"]
  mistake:
    - ["operation = 'DELETE'", "operation IN ('DELETE', 'TRUNCATE')"]
