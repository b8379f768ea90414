import { expect, test } from 'vitest';
import { runSteps } from '.';

const nested = (open, depth, close = ')') => `${open.repeat(depth)}1${close.repeat(depth)}`;
const doubling = Array.from(
  { length: 40 },
  (_, i) => `t${i + 1} AS (SELECT * FROM t${i} UNION ALL SELECT * FROM t${i})`,
);
const TABLE = { sql: 'CREATE TABLE t AS SELECT id FROM range(20000)' };

test.for([
  ['a cross join', { sql: 'SELECT * FROM t a, t b' }, '2,000,000 rows'],
  ['a join that compares every pair', { sql: 'SELECT * FROM t a JOIN t b ON a.id + b.id < 0' }, 'row operations'],
  [
    'a MERGE that compares every pair',
    { sql: 'MERGE INTO t USING t s ON t.id + s.id < 0 WHEN MATCHED THEN DELETE' },
    'row operations',
  ],
  ['a correlated subquery', { sql: 'SELECT (SELECT max(id) FROM t b WHERE b.id < -a.id) FROM t a' }, 'row operations'],
  ['a long range', { sql: 'SELECT * FROM range(9999999999)' }, '2,000,000 rows'],
  ['a union that doubles', { sql: `WITH t0 AS (SELECT * FROM t), ${doubling} SELECT * FROM t40` }, 'row operations'],
  ['a long string', { sql: "SELECT repeat('ab', 999999999)" }, 'in one value'],
  ['deep brackets', { sql: `SELECT ${nested('(', 201)}` }, '200 levels'],
  ['too much code', { sql: `SELECT 1 -- ${'x'.repeat(1e6)}` }, '1,000,000 characters'],
  ['an endless loop', { python: 'while True: pass' }, 'steps of Python'],
  [
    'an endless loop that catches everything',
    { python: 'while True:\n  try:\n    while True: pass\n  except: pass' },
    'steps of Python',
  ],
  ['an endless loop of queries', { python: 'while True: spark.table("t").count()' }, 'row operations'],
  [
    'an endless loop of small writes',
    { python: 'while True: spark.sql("INSERT INTO t SELECT 1 WHERE false")' },
    'row operations',
  ],
  ['a list that doubles', { python: 'x = [1]\nwhile True: x = x + x' }, 'in one value'],
])('%s is refused by name, and the next step runs', ([, step, limit]) => {
  const [, { error }, after] = runSteps([TABLE, step, { sql: 'SELECT count(*) FROM t' }]);
  expect(error).toEqual({ class: 'PLAYGROUND_LIMIT', message: expect.stringContaining(limit) });
  expect(error.message).toContain('PySpark script');
  expect(after.rows).toEqual([['20000']]);
});

test.for([
  { sql: `SELECT ${nested('(', 200)}` },
  { sql: `SELECT ${nested('abs(', 200)}` },
  { sql: `SELECT ${nested('CASE WHEN true THEN ', 200, ' END')}` },
  { sql: `SELECT ${nested('* FROM (SELECT ', 200)}` },
  { python: `display(spark.sql(f"SELECT {${nested('(', 200)}}"))` },
])('nesting 200 deep runs: %#', (step) => {
  expect(runSteps([step])[0].rows).toEqual([['1']]);
});

test('a mistake deep inside is reported as it would be near the surface', () => {
  const [deep, shallow] = runSteps(
    [100, 1].map((depth) => ({ sql: `SELECT ${nested('(', depth).replace('1', '1 + FROM')}` })),
  );
  expect(deep.error.class).toBe('PARSE_SYNTAX_ERROR');
  expect(deep).toEqual(shallow);
});
