import { describe, expect, test } from 'vitest';
import { DIFFERENCES } from './differences';
import { readRecordings } from './recordings';
import { disagreements } from './replay';
import { loadSuite, suiteNames } from './suites';

describe.each(suiteNames())('%s', (suite) => {
  const recordings = readRecordings(suite);

  test('is recorded as it stands (else: npm run conformance:spark -- --changed)', () => {
    expect(recordings.map(({ name, steps }) => ({ name, steps }))).toEqual(loadSuite(suite));
  });

  test.for(recordings.map((recording) => [recording.name, recording] as const))('%s', ([, recording]) => {
    expect(disagreements(suite, recording)).toEqual([]);
  });
});

test('every known difference is at a step that exists', () => {
  const scripts = new Map(suiteNames().map((suite) => [suite, loadSuite(suite)]));
  const lost = DIFFERENCES.flatMap(({ at }) => at).filter(({ suite, script, step }) => {
    const found = scripts.get(suite)?.find(({ name }) => name === script);
    return !found || (typeof step === 'number' && !found.steps[step - 1]);
  });
  expect(lost).toEqual([]);
});
