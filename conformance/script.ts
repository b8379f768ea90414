// The step format, which both the playground's engine and the Spark runner speak.

export type Step = ({ sql: string } | { pipeline: string } | { update: 'incremental' | 'full' }) & { at?: string };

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

export type Environment = 'delta' | 'pipelines';

/** AUTO CDC needs a newer Spark than Delta Lake runs on, so no environment has both. */
export function environmentFor(steps: readonly Step[]): Environment {
  return steps.some((step) => 'pipeline' in step) ? 'pipelines' : 'delta';
}
