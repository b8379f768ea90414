import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shared } from './sharing';

test('what is equal is taken from before, and only that', () => {
  const previous = { rows: [{ cells: ['1', 'Leon'] }, { cells: ['2', null] }], lights: [{ start: 3 }] };
  const next = structuredClone(previous);
  expect(shared(previous, next)).toBe(previous);
  next.rows[0].cells[1] = 'Tepic';
  const result = shared(previous, next);
  expect(result.rows[0].cells).toEqual(['1', 'Tepic']);
  expect(result.rows[1]).toBe(previous.rows[1]);
  expect(result.lights).toBe(previous.lights);
});

test('the result always equals the new value', () => {
  const value = fc.anything({
    key: fc.constantFrom('a', 'b'),
    values: [fc.constantFrom(undefined, null, 1)],
    maxKeys: 2,
    withMap: true,
  });
  fc.assert(
    fc.property(value, value, (previous, next) => void expect(shared(previous, next)).toStrictEqual(next)),
    { seed: 1, numRuns: 2000 },
  );
});
