import { expect, test, vi } from 'vitest';
import { runSteps } from '../src/engine';
import { FUNCTIONS } from '../src/engine/functions';
import { readRecordings } from './recordings';

/** Open-source Spark lacks these, so they rest on the Databricks manual alone. */
const ONLY_ON_DATABRICKS = [':', 'iff'];

test('every function, alias and operator is in a query that real Spark answered with rows', () => {
  const spies = FUNCTIONS.map((definition) => vi.spyOn(definition, 'resolve'));
  for (const { steps, results } of ['expressions', 'queries'].flatMap(readRecordings)) {
    runSteps(steps.filter((_, index) => !results[index]?.error));
  }
  const called = new Set(spies.flatMap((spy) => spy.mock.calls.map(([, call]) => call.name)));
  vi.restoreAllMocks();

  const names = FUNCTIONS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  expect(names.filter((name) => !called.has(name))).toEqual(ONLY_ON_DATABRICKS);
}, 30_000);
