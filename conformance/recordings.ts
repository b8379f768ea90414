// What real Spark answered: a file a suite, a script a line.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result, Script } from './script';

const FOLDER = join(import.meta.dirname, 'recorded');

export interface Recording extends Script {
  readonly results: readonly Result[];
}

/** Keeps an error's class but not its message, which is Spark's own text. */
export function recordedResult(result: Result): Result {
  return result.error ? { error: { class: result.error.class } } : result;
}

export function writeRecordings(suite: string, recordings: readonly Recording[]): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${suite}.jsonl`), recordings.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
}

export function readRecordings(suite: string): Recording[] {
  const lines = readFileSync(join(FOLDER, `${suite}.jsonl`), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line) as Recording);
}
