import { expect, test } from 'vitest';
import { Lakehouse, resultOf } from '../src/engine';
import { readCases, scriptOf, topics } from './cases';
import { loadSuite } from './suites';

const scripts = [...topics().flatMap(readCases).map(scriptOf), ...['auto-cdc', 'writes', 'probes'].flatMap(loadSuite)];

test('a step that is run and rolled back leaves no trace, in any script', () => {
  let rolledBack = 0;
  for (const { name, steps } of scripts) {
    const straight = new Lakehouse();
    const wanted = steps.map((step) => resultOf(straight.run(step)));
    let lakehouse = new Lakehouse();
    const got = steps.map((step, index) => {
      const rollBack = lakehouse.savepoint();
      for (const ahead of steps.slice(index, index + 3).toReversed()) lakehouse.run(ahead);
      if (rollBack()) rolledBack++;
      else {
        lakehouse = new Lakehouse();
        for (const earlier of steps.slice(0, index)) lakehouse.run(earlier);
      }
      return resultOf(lakehouse.run(step));
    });
    expect(got, name).toEqual(wanted);
  }
  expect(rolledBack).toBeGreaterThan(1000);
});
