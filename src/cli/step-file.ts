// Reads the FILE of `cdc-playground run`: a list of steps in JSON or YAML, or a plain SQL script.

import { parse } from 'yaml';
import { z } from 'zod';
import type { Step } from '../engine';
import { isPipeline } from '../engine/pipeline/detection';
import { splitScript } from '../engine/sql/parse';

export class UsageError extends Error {}

const language = z.enum(['sql', 'python']).optional();
const setting = z.union([z.string(), z.number(), z.boolean()]).transform(String);

// Other keys are let through, so that a behaviour case runs with its expectations still in it.
const KINDS = {
  sql: z.object({ sql: z.string() }),
  python: z.object({ python: z.string() }),
  file: z.object({ file: z.string(), text: z.string() }),
  update: z.object({ update: z.enum(['incremental', 'full']) }),
  pipeline: z.object({
    pipeline: z.union([z.string(), z.array(z.object({ language, source: z.string() }))]),
    language,
    configuration: z.record(z.string(), setting).optional(),
  }),
};

function readStep(entry: unknown, index: number): Step {
  const [found, another] = Object.entries(KINDS).filter(
    ([kind]) => typeof entry === 'object' && entry !== null && kind in entry,
  );
  if (!found || another)
    throw new UsageError(`Step ${index + 1} needs exactly one of ${Object.keys(KINDS).join(', ')}.`);
  const step = z.intersection(found[1], z.object({ at: z.string().optional() })).safeParse(entry);
  if (step.success) return step.data;
  const [issue] = step.error.issues;
  throw new UsageError(`Step ${index + 1} has a bad \`${issue?.path.join('.')}\`: ${issue?.message}.`);
}

/** A script's statements each make a step, so that every result shows. Those that declare a pipeline go together. */
function scriptSteps(script: string): Step[] {
  const steps: Step[] = [];
  for (const sql of splitScript(script)) {
    const last = steps.at(-1);
    if (!isPipeline(sql)) steps.push({ sql });
    else if (last && 'pipeline' in last) steps.splice(-1, 1, { pipeline: `${String(last.pipeline)};\n${sql}` });
    else steps.push({ pipeline: sql });
  }
  return steps;
}

export function readSteps(content: string, fileName: string): Step[] {
  const text = content.replace(/^\uFEFF/, '');
  if (!text.trim()) throw new UsageError('There is nothing to run: the input is empty.');
  const listed = /\.(json|ya?ml)$/i.test(fileName) || /^(\s*(#.*|---)\r?\n)*\s*([[{]|-\s)/.test(text);
  if (!listed || /\.sql$/i.test(fileName)) return scriptSteps(text);
  let entries: unknown;
  try {
    entries = parse(text);
  } catch (error) {
    throw new UsageError(`This is neither JSON nor YAML. ${error instanceof Error ? error.message : ''}`);
  }
  if (!Array.isArray(entries)) throw new UsageError('Steps come as a list, such as [{"sql": "SELECT 1"}].');
  return entries.map(readStep);
}
