import { expect, test } from 'vitest';
import { sameAnswer } from './compare';
import type { Cell, Result } from './script';

const plain = { sql: 'SELECT rank() OVER (ORDER BY (n)) AS n FROM t' };
const table = (...cells: Cell[]): Result => ({ columns: ['n'], rows: cells.map((cell) => [cell]) });
const failure = (name: string): Result => ({ error: { class: name } });

test('row order counts only under an outer ORDER BY', () => {
  expect(sameAnswer(plain, table('1', '2'), table('2', '1'))).toBe(true);
  expect(sameAnswer({ sql: 'SELECT n FROM t ORDER BY abs(n)' }, table('1', '2'), table('2', '1'))).toBe(false);
});

test('repeats, NULLs and column names count', () => {
  expect(sameAnswer(plain, table('1', '1'), table('1'))).toBe(false);
  expect(sameAnswer(plain, table(null), table('NULL'))).toBe(false);
  expect(sameAnswer(plain, table(), { columns: ['N'], rows: [] })).toBe(false);
  expect(sameAnswer(plain, table(), {})).toBe(false);
});

test("an INSERT's counts stand only for Spark's silence", () => {
  const counts = { columns: ['num_affected_rows', 'num_inserted_rows'], rows: [['1', '1']] };
  expect(sameAnswer(plain, {}, counts)).toBe(true);
  expect(sameAnswer(plain, failure('A.B'), counts)).toBe(false);
});

test('an error must have the same class and subclass', () => {
  expect(sameAnswer(plain, failure('A.B'), failure('A.B'))).toBe(true);
  expect(sameAnswer(plain, failure('A.B'), failure('A.C'))).toBe(false);
  expect(sameAnswer(plain, failure('A.B'), {})).toBe(false);
  expect(sameAnswer(plain, {}, failure('A.B'))).toBe(false);
});

test('an error that Spark has not named matches any error of substance', () => {
  expect(sameAnswer(plain, failure('NO_CLASS'), failure('A.B'))).toBe(true);
  expect(sameAnswer(plain, failure('NO_CLASS'), failure('PLAYGROUND_UNSUPPORTED'))).toBe(false);
  expect(sameAnswer(plain, failure('NO_CLASS'), {})).toBe(false);
});
