import { expect, test } from 'vitest';
import { fuzz, TARGET_NAMES } from './targets';

test.for(TARGET_NAMES)('%s: every mutated input gives a result or a classed error', (name) => {
  const { endings, faults } = fuzz(name, 1, 400);
  expect(faults).toEqual([]);
  // Both ways out are taken, so the mutations are neither harmless nor all noise.
  expect(endings.get('result')).toBeGreaterThan(20);
  expect(endings.get('result')).toBeLessThan(380);
});
