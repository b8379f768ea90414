import type { Scenario } from '../../src/scenario/format';

const source = `-- Each commit reaches the lanes as one batch.
CREATE TABLE customers (
  id INT, name STRING, city STRING)
TBLPROPERTIES (delta.enableChangeDataFeed = true);

INSERT INTO customers VALUES
  (102, 'Riya', 'Agra'), (103, 'Dev', 'Goa');
INSERT INTO customers VALUES (101, 'Amit', 'Pune');
UPDATE customers SET city = 'Delhi' WHERE id = 102;
DELETE FROM customers WHERE id = 103;
UPDATE customers SET city = 'Kochi' WHERE id = 102;`;

const autoCdc = (type: 1 | 2): string => `-- An update's two images share a version.
-- Drop the old one, or they would tie.
CREATE TEMPORARY VIEW new_images AS
SELECT * FROM STREAM(customer_changes)
WHERE _change_type != 'update_preimage';

CREATE OR REFRESH STREAMING TABLE target;

CREATE FLOW changes AS AUTO CDC INTO target
FROM STREAM(new_images)
KEYS (id)
APPLY AS DELETE WHEN _change_type = 'delete'
SEQUENCE BY _commit_version
COLUMNS * EXCEPT (_change_type,
  _commit_version, _commit_timestamp)
STORED AS SCD TYPE ${type};`;

const merge = `CREATE TABLE IF NOT EXISTS target (
  id INT, name STRING, city STRING)
TBLPROPERTIES (delta.enableChangeDataFeed = true);

-- One row a key: the newest version, and
-- within it a new image before an old one.
MERGE INTO target AS t
USING (
  SELECT *, _change_type IN
    ('delete', 'update_preimage') AS gone
  FROM customer_changes
  QUALIFY row_number() OVER (PARTITION BY id
    ORDER BY _commit_version DESC, gone) = 1
) AS s ON t.id = s.id
WHEN MATCHED AND s.gone THEN DELETE
WHEN MATCHED THEN UPDATE SET *
WHEN NOT MATCHED AND NOT s.gone THEN INSERT *;`;

export const customers: Scenario = {
  version: 1,
  title: 'Customers: a change data feed',
  setup: '',
  feed: {
    kind: 'source',
    table: ['customer_changes'],
    roles: { keys: ['id'], sequence: ['_commit_version'], deleteWhen: { column: '_change_type', value: 'delete' } },
    code: source,
  },
  lanes: [
    { id: 'type1', name: 'SCD Type 1', language: 'sql', code: autoCdc(1) },
    { id: 'type2', name: 'SCD Type 2', language: 'sql', code: autoCdc(2) },
    { id: 'merge', name: 'MERGE', language: 'sql', code: merge, agreesWith: 'type1' },
  ],
};
