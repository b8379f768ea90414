predict:
  question: Dev’s id has just changed from 103 to 203. Under which ids will the copy have him?
  batch: 2
  read: SELECT id FROM target WHERE name = 'Dev' ORDER BY id
  choices:
    - text: 203
      why: Something would have to delete 103, and the only row that mentions it was filtered out.
    - text: '103 and 203'
      gives: '103; 203'
      right: true
      why: The new image inserts 203, and nothing tells the copy about 103.
    - text: 103
      why: The new image has the key 203, which is not matched, so it is inserted.
task:
  kind: code
  prompt: Apply the rule, so that the copy survives both the new id and the overwrite.
  hints:
    - Remove the `WHERE`, and make `gone` true for old images too.
    - 'Add `gone` to the `ORDER BY`, after the version: false sorts before true.'
  solution:
    - ["_change_type = 'delete' AS gone", "_change_type IN\n    ('delete', 'update_preimage') AS gone"]
    - ["  WHERE _change_type != 'update_preimage'\n", '']
    - ['DESC)', 'DESC, gone)']
  mistake:
    - ["_change_type = 'delete' AS gone", "_change_type IN ('delete', 'update_preimage') AS gone"]
    - ["  WHERE _change_type != 'update_preimage'\n", '']
