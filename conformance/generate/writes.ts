// Seeded scripts of MERGE and other writes. Each ends by reading the table, its change feed and its history.

import type { Script } from '../script';
import { Random, times } from './random';
import { literal, phrase, tuples } from './sql-text';
import { changes, clauses, insert, merge, plainWrite, someRows, update, type RowOptions } from './statements';

const FEED_ON = 'TBLPROPERTIES (delta.enableChangeDataFeed = true)';
const UPSERT = 'WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *';

const TABLE = 'SELECT * FROM t';
const FEED = "SELECT * EXCEPT (_commit_timestamp) FROM table_changes('t', 0)";
const HISTORY = 'SELECT version, operation FROM (DESCRIBE HISTORY t)';
const READS = [TABLE, FEED, HISTORY];

// A RESTORE feeds whole files, so its rows depend on how rows were packed into files. Their sum does not.
const NET_FEED = phrase(
  "SELECT id, name, qty, _commit_version, sum(IF(_change_type IN ('insert', 'update_postimage'), 1, -1)) AS net",
  "FROM table_changes('t', 0) GROUP BY id, name, qty, _commit_version HAVING net <> 0",
);

function create(random: Random, options: RowOptions = {}): string {
  const rows = `VALUES ${tuples(someRows(random, options))} AS v(id, name, qty)`;
  return `CREATE TABLE t ${FEED_ON} AS SELECT id, CAST(name AS STRING) AS name, CAST(qty AS INT) AS qty FROM ${rows}`;
}

function merges(options: RowOptions): (random: Random) => string[] {
  return (random) => [
    create(random, { ...options, repeats: random.chance(0.2) }),
    ...times(2, () => merge(random, options)),
    ...READS,
  ];
}

function evolution(random: Random): string[] {
  const bySetting = random.chance(0.3);
  const evolving = () => {
    const kept = random.pick([['name', 'qty'], ['NAME', 'qty'], ['name'], ['qty']]);
    const added = random.shuffled(['op', 'qty * 1.5 AS cost', "named_struct('kind', op) AS tag"]);
    const columns = random.shuffled(['id', ...kept, ...added.slice(0, random.between(0, 2)), 'id * 10 AS code']);
    const when = random.pick([
      UPSERT,
      UPSERT,
      'WHEN MATCHED THEN UPDATE SET *',
      'WHEN NOT MATCHED THEN INSERT *',
      'WHEN MATCHED THEN UPDATE SET code = s.code',
      'WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT (id, code) VALUES (s.id, s.code)',
      `${UPSERT} WHEN NOT MATCHED BY SOURCE THEN DELETE`,
      'WHEN MATCHED THEN DELETE',
    ]);
    const source = `(SELECT ${columns.join(', ')} FROM (${changes(random)})) s`;
    const keywords = !bySetting && random.chance(0.85) && 'WITH SCHEMA EVOLUTION';
    return phrase('MERGE', keywords, 'INTO t USING', source, 'ON t.id = s.id', when);
  };
  const setting = bySetting ? ['SET spark.databricks.delta.schema.autoMerge.enabled = true'] : [];
  return [create(random), ...setting, evolving(), evolving(), ...READS, 'SELECT * FROM t VERSION AS OF 0'];
}

const CASTS = [
  { type: 'INT', values: ["'12'", "' 7 '", "'1.5'", "'dozen'", '7.9', '-7.9D', '5000000000', '3e10', 'true'] },
  { type: 'TINYINT', values: ['127', '128', "'300'", '1.99', "'-5'"] },
  { type: 'DECIMAL(5, 2)', values: ['1.005', '999.995', '1000', "'3.14159'", '2.5D', "'x'"] },
  { type: 'DOUBLE', values: ['3', '0.1', "'1e3'", "'NaN'", "'soon'"] },
  { type: 'STRING', values: ['99', '1.50', '1e7', 'true', "DATE '2024-02-29'", 'array(1)'] },
  { type: 'DATE', values: ["'2024-03-01'", "'2024-02-30'", "TIMESTAMP '2024-03-01 23:59:59'", '20240301'] },
  { type: 'TIMESTAMP', values: ["'2024-03-01 08:00'", "DATE '2024-03-01'", "'noon'", '86400'] },
  { type: 'BOOLEAN', values: ["'true'", "'no'", "'maybe'", '1'] },
];

function casts(random: Random, index: number): string[] {
  const { type, values } = CASTS[index % CASTS.length] ?? random.pick(CASTS);
  const forms = [
    (value: string) => `INSERT INTO t VALUES (2, ${value})`,
    (value: string) => `INSERT INTO t SELECT 3, ${value}`,
    (value: string) => `UPDATE t SET v = ${value} WHERE id = 1`,
    (value: string) => `MERGE INTO t USING (SELECT 1 AS id, ${value} AS v) s ON t.id = s.id ${UPSERT}`,
    (value: string) =>
      `MERGE INTO t USING (SELECT 4 AS id, ${value} AS v) s ON false WHEN NOT MATCHED THEN INSERT (id, v) VALUES (id, v)`,
  ];
  const writes = random.shuffled(forms).slice(0, 4);
  return [
    `CREATE TABLE t ${FEED_ON} AS SELECT 1 AS id, CAST(NULL AS ${type}) AS v`,
    ...writes.map((form) => form(random.pick(values))),
    FEED,
  ];
}

// One rule a script: where a statement breaks two, which is reported depends on the order of rows.
function constraints(random: Random): string[] {
  const plain = `CREATE TABLE t (id INT, name STRING, qty INT) ${FEED_ON}`;
  const fill = insert(random, { nullValues: false });
  const check = random.pick(['qty < 10', 'qty > 0', `name <> ${literal(random.pick(['oak', 'elm']))}`, 'id < 7']);
  const setUp = random.pick([
    [plain.replace('name STRING', 'name STRING NOT NULL'), fill],
    [plain.replace('qty INT', 'qty INT NOT NULL'), fill],
    [plain, `ALTER TABLE t ADD CONSTRAINT sane CHECK (${check})`, fill],
    [create(random), `ALTER TABLE t ADD CONSTRAINT sane CHECK (${check})`],
    [create(random), 'ALTER TABLE t SET TBLPROPERTIES (delta.appendOnly = true)'],
  ]);
  return [...setUp, merge(random), random.pick([insert, update, plainWrite])(random), ...READS];
}

function mixedWrites(random: Random): string[] {
  return [create(random), ...times(4, () => plainWrite(random)), ...READS];
}

function restores(random: Random): string[] {
  const write = () => (random.chance(0.3) ? merge(random) : plainWrite(random));
  const start = random.between(0, 2);
  return [
    create(random),
    write(),
    write(),
    `SELECT id, name, qty, _change_type FROM table_changes('t', ${start}, ${random.between(start, 2)})`,
    // Followed by a read, because RESTORE's own result counts files.
    `RESTORE TABLE t TO VERSION AS OF ${random.pick([0, 0, 1, 1, 2, 5])}; ${TABLE}`,
    write(),
    `SELECT * FROM t VERSION AS OF ${random.between(1, 4)}`,
    NET_FEED,
    HISTORY,
  ];
}

/** A second table follows the first one's change feed, by a MERGE that may or may not be sound. */
function followers(random: Random): string[] {
  const feed = phrase(
    "SELECT id, name, qty, IF(_change_type = 'delete', 'D', 'U') AS op FROM table_changes('t', 1)",
    random.chance(0.7) && "WHERE _change_type <> 'update_preimage'",
  );
  return [
    `${create(random)}; CREATE TABLE copy AS SELECT * FROM t`,
    ...times(2, () => plainWrite(random)),
    `MERGE INTO copy t USING (${feed}) s ON t.id = s.id ${clauses(random, true)}`,
    'SELECT * FROM copy',
  ];
}

const THEMES: readonly [name: string, count: number, make: (random: Random, index: number) => string[]][] = [
  ['clauses', 56, merges({})],
  ['repeated keys', 24, merges({ repeats: true })],
  ['null keys', 18, merges({ nullKeys: true })],
  ['schema evolution', 22, evolution],
  ['casts', 24, casts],
  ['constraints', 20, constraints],
  ['plain writes', 22, mixedWrites],
  ['restore', 16, restores],
  ['feed into a copy', 8, followers],
];

export function writeScripts(): Script[] {
  // A seed a script, so that a change to one theme leaves the others' recordings valid.
  return THEMES.flatMap(([name, count, make], theme) =>
    times(count, (index) => ({
      name: `${name} ${index + 1}`,
      steps: make(new Random(theme * 1000 + index), index).map((sql) => ({ sql })),
    })),
  );
}
