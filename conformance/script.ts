// The step format, which both the playground's engine and the Spark runner speak.

import type { Step } from '../src/engine';

export type { Step };

/** A value as `CAST(x AS STRING)` writes it. */
export type Cell = string | null;

export interface Result {
  readonly columns?: readonly string[];
  readonly rows?: readonly (readonly Cell[])[];
  readonly error?: { readonly class: string; readonly message?: string };
}

/** Steps that start from an empty lakehouse. */
export interface Script {
  readonly name: string;
  readonly steps: readonly Step[];
}

export type Environment = 'delta' | 'pipelines' | 'connect';

/** AUTO CDC needs a newer Spark than Delta Lake runs on, so no environment has both. Python pipelines need Connect. */
export function environmentFor(steps: readonly Step[]): Environment {
  const pipelines = steps.filter((step) => 'pipeline' in step);
  if (!pipelines.length) return 'delta';
  return pipelines.some(({ pipeline, language }) => language === 'python' || typeof pipeline !== 'string')
    ? 'connect'
    : 'pipelines';
}
