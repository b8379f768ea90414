// The hand-written questions in probes/. Unlike a case, a probe expects nothing: Spark's answer is the expectation.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Script } from './script';

const FOLDER = join(import.meta.dirname, 'probes');

const step = z.union([
  z.string().transform((sql) => ({ sql })),
  z.strictObject({ sql: z.string(), at: z.string() }),
  z.strictObject({ python: z.string() }),
  z.strictObject({ file: z.string(), text: z.string() }),
  z.strictObject({ pipeline: z.string(), language: z.literal('python').optional() }),
  z.strictObject({ update: z.enum(['incremental', 'full']) }),
]);

const probeFile = z.array(z.strictObject({ name: z.string(), steps: z.array(step) }));

export function readProbes(): Script[] {
  const files = readdirSync(FOLDER).sort();
  return files.flatMap((file) => probeFile.parse(parse(readFileSync(join(FOLDER, file), 'utf8'))));
}
