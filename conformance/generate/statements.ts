// Random writes to the table t (id, name, qty), for the scripts of writes.ts.

import { times, type Random } from './random';
import { literal, phrase, tuples } from './sql-text';

const IDS = [1, 2, 3, 4, 5, 6, 7];
const NAMES = ['ash', 'elm', 'fir', 'oak', 'yew', null];
const QUANTITIES = [0, 1, 2, 3, 5, 8, 9, null];

const MATCHED_CONDITIONS = [
  "s.op = 'D'",
  "op <> 'D'",
  's.qty > t.qty',
  's.qty <= t.qty',
  's.name <> t.name',
  'NOT (s.name <=> t.name)',
  "t.qty IS NULL OR s.op IN ('I', 'U')",
  't.qty < 5 AND s.name IS NOT NULL',
];
const MATCHED_ACTIONS = [
  'DELETE',
  'UPDATE SET *',
  'UPDATE SET *',
  'UPDATE SET qty = t.qty + s.qty',
  'UPDATE SET t.name = coalesce(s.name, t.name), t.qty = s.qty',
  'UPDATE SET qty = t.id, id = t.qty',
  'UPDATE SET name = t.name',
];
const NEW_CONDITIONS = ["s.op <> 'D'", "op = 'I'", 'qty > 2', 's.name IS NULL', 's.id % 2 = 0'];
const NEW_ACTIONS = [
  'INSERT *',
  'INSERT *',
  'INSERT (id, name, qty) VALUES (s.id, s.name, s.qty)',
  'INSERT (qty, id) VALUES (s.qty * 2, s.id)',
  'INSERT (id, name) VALUES (id, upper(name))',
];
const TARGET_CONDITIONS = [
  't.qty > 2',
  'qty IS NULL',
  "name <> 'oak'",
  't.id % 2 = 1',
  'id IN (2, 3, NULL)',
  'id > 90',
];
const TARGET_ASSIGNMENTS = [
  'qty = 0',
  'qty = qty + 1',
  "name = concat(name, '!'), qty = NULL",
  'id = id + 1',
  'qty = qty',
];

export interface RowOptions {
  readonly repeats?: boolean;
  readonly nullKeys?: boolean;
  readonly nullValues?: boolean;
}

export function someRows(random: Random, options: RowOptions = {}): string[][] {
  const { repeats = false, nullKeys = false, nullValues = true } = options;
  const ids: (number | null)[] = random.shuffled(IDS).slice(0, random.between(2, 5));
  if (nullKeys) ids.push(null);
  if (repeats) ids.push(...times(random.between(1, 2), () => random.pick(ids)));
  const value = (values: readonly (string | number | null)[]) =>
    literal(random.pick(values.filter((candidate) => nullValues || candidate !== null)));
  return random.shuffled(ids).map((id) => [literal(id), value(NAMES), value(QUANTITIES)]);
}

/** A query of change rows. Its casts keep a column of nothing but NULLs from having no type. */
export function changes(random: Random, options: RowOptions = {}): string {
  const rows = someRows(random, options).map((row) => [...row, literal(random.pick(['I', 'U', 'U', 'D']))]);
  return `SELECT id, CAST(name AS STRING) AS name, CAST(qty AS INT) AS qty, op FROM VALUES ${tuples(rows)} AS v(id, name, qty, op)`;
}

function clauseGroup(
  random: Random,
  head: string,
  choices: { conditions: readonly string[]; actions: readonly string[] },
  count: number,
  catchAll = random.chance(0.6),
): string[] {
  const conditions = random.shuffled(choices.conditions).slice(0, count);
  return conditions.map((condition, index) => {
    const bare = catchAll && index === count - 1;
    return phrase(head, !bare && `AND ${condition}`, 'THEN', random.pick(choices.actions));
  });
}

/**
 * The WHEN clauses of a MERGE. Databricks counts a source row towards the multiple-match error only if a MATCHED
 * clause takes it, and open-source Delta counts it anyway. So for a source with repeated keys the last MATCHED clause
 * takes every row, or the statement only inserts: on those the two agree.
 */
export function clauses(random: Random, repeats = false): string {
  const matched = random.pick([0, 1, 1, 1, 2, 2, 3]);
  const bySource = repeats && matched === 0 ? 0 : random.pick([0, 0, 0, 1, 1, 2]);
  const inserts = random.pick(matched + bySource === 0 ? [1, 2] : [0, 1, 1, 1, 2]);
  const onMatch = { conditions: MATCHED_CONDITIONS, actions: MATCHED_ACTIONS };
  const onNew = { conditions: NEW_CONDITIONS, actions: NEW_ACTIONS };
  const onMissing = {
    conditions: TARGET_CONDITIONS,
    actions: ['DELETE', `UPDATE SET ${random.pick(TARGET_ASSIGNMENTS)}`],
  };
  return phrase(
    ...clauseGroup(random, 'WHEN MATCHED', onMatch, matched, repeats || undefined),
    ...clauseGroup(random, random.pick(['WHEN NOT MATCHED', 'WHEN NOT MATCHED BY TARGET']), onNew, inserts),
    ...clauseGroup(random, 'WHEN NOT MATCHED BY SOURCE', onMissing, bySource),
  );
}

export function merge(random: Random, options: RowOptions = {}): string {
  const on = phrase(
    options.nullKeys === true && random.chance(0.6) ? 't.id <=> s.id' : 't.id = s.id',
    random.chance(0.12) && random.pick(['AND t.qty < 5', "AND s.op <> 'I'", 'AND s.qty >= t.qty']),
  );
  const source = changes(random, options);
  const when = clauses(random, options.repeats);
  return random.chance(0.2)
    ? `WITH s AS (${source}) MERGE INTO t USING s ON ${on} ${when}`
    : `MERGE INTO t USING (${source}) s ON ${on} ${when}`;
}

export function insert(random: Random, options: RowOptions = {}): string {
  return `INSERT INTO t VALUES ${tuples(someRows(random, options))}`;
}

export function update(random: Random): string {
  const where = random.chance(0.85) && `WHERE ${random.pick(TARGET_CONDITIONS)}`;
  return phrase('UPDATE t SET', random.pick(TARGET_ASSIGNMENTS), where);
}

/** Any write but a MERGE. Some of them reach no row. */
export function plainWrite(random: Random): string {
  const remove = () => phrase('DELETE FROM t', random.chance(0.85) && `WHERE ${random.pick(TARGET_CONDITIONS)}`);
  const copy = () =>
    `INSERT ${random.pick(['INTO', 'OVERWRITE'])} t SELECT id + 1, name, qty FROM t WHERE ${random.pick(TARGET_CONDITIONS)}`;
  return random.pick([
    () => insert(random),
    () => update(random),
    () => update(random),
    remove,
    remove,
    copy,
    () => `INSERT OVERWRITE t VALUES ${tuples(someRows(random))}`,
    () => 'TRUNCATE TABLE t',
  ])();
}
