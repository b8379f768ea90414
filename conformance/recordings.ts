// What real Spark answered: a file a suite, a script a line.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result, Script } from './script';

const FOLDER = join(import.meta.dirname, 'recorded');

export interface Recording extends Script {
  readonly results: readonly Result[];
}

/** What VACUUM and RESTORE say of folders and bytes holds only for one machine. */
const MACHINE_COLUMNS = new Set(['path', 'table_size_after_restore', 'removed_files_size', 'restored_files_size']);

/** The part of a result that two engines can agree on. An error's message is left out: it is each engine's own text. */
export function recordedResult({ columns, rows, error }: Result): Result {
  if (error) return { error: { class: error.class } };
  if (!columns || !rows) return {};
  const masked = columns.map((name) => MACHINE_COLUMNS.has(name));
  return { columns, rows: rows.map((row) => row.map((cell, index) => (masked[index] ? '…' : cell))) };
}

export function writeRecordings(suite: string, recordings: readonly Recording[]): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${suite}.jsonl`), recordings.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
}

export function readRecordings(suite: string): Recording[] {
  const file = join(FOLDER, `${suite}.jsonl`);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  return lines.filter(Boolean).map((line) => JSON.parse(line) as Recording);
}
