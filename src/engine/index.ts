// The engine: Databricks SQL, Delta tables and pipelines in plain TypeScript, with no clock or randomness of its own.

import { providePython } from './lakehouse/interpreter';
import { createInterpreter } from './python/interpreter';
import { Lakehouse } from './lakehouse/lakehouse';
import { resultOf, type Step, type StepResult } from './steps';

providePython(createInterpreter);

export { Lakehouse, type StepRecord } from './lakehouse/lakehouse';
export { resultOf, type Landing, type Step, type StepResult } from './steps';

/** Runs steps on an empty lakehouse. A step that fails does not stop the next. */
export function runSteps(steps: readonly Step[]): StepResult[] {
  const lakehouse = new Lakehouse();
  return steps.map((step) => resultOf(lakehouse.run(step)));
}
