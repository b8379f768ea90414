// The steps on which the engine knowingly answers otherwise than open-source Spark, from differences.yaml.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Result, Script, Step } from './script';

const place = z.strictObject({
  suite: z.string(),
  script: z.string(),
  /** The step's number, from 1, or a piece of its SQL that no other step of the script has. */
  step: z.union([z.number(), z.string()]),
  /** What the engine gives instead, as `brief` writes it, so that a listed step is still checked. */
  engine: z.string(),
});

const difference = z.strictObject({
  kind: z.enum(['databricks', 'spark-fault', 'not-modelled']),
  reason: z.string(),
  at: z.array(place).nonempty(),
});

export type Place = z.infer<typeof place>;
export type Difference = z.infer<typeof difference>;

export const DIFFERENCES = z
  .array(difference)
  .parse(parse(readFileSync(join(import.meta.dirname, 'differences.yaml'), 'utf8')));

export function brief({ columns, rows = [], error }: Result): string {
  if (error) return error.class;
  if (!columns) return 'succeeds';
  const lines = rows.map((row) => row.map((cell) => cell ?? 'NULL').join(' | '));
  return [columns.join(' | '), ...lines.sort()].join('; ');
}

function indexOf({ step }: Place, steps: readonly Step[]): number {
  if (typeof step === 'number') return step - 1;
  const [index, another] = steps.flatMap((each, index) => ('sql' in each && each.sql.includes(step) ? index : []));
  if (index === undefined || another !== undefined) throw new Error(`"${step}" must be in exactly one step.`);
  return index;
}

/** The engine's listed answers in a script, by the index of the step. */
export function listedAnswers(suite: string, { name, steps }: Script): Map<number, string> {
  const places = DIFFERENCES.flatMap(({ at }) => at).filter((each) => each.suite === suite && each.script === name);
  return new Map(places.map((each) => [indexOf(each, steps), each.engine]));
}
