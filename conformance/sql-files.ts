// The listed SQL in expressions/ and queries/. A file makes one script, since a script costs Spark more than a step.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Script, Step } from './script';

const TABLES = 'tables';

function readFolder(folder: string): { name: string; text: string }[] {
  const path = join(import.meta.dirname, folder);
  return readdirSync(path)
    .sort()
    .map((file) => ({
      name: file.replace(/\.sql$/, ''),
      text: readFileSync(join(path, file), 'utf8').replace(/^--.*\n/gm, ''),
    }));
}

/** Asks for the type as well, because many types write a value alike. */
export function expressionStep(expression: string, from = ''): Step {
  return { sql: `SELECT typeof(${expression}) AS type, ${expression} AS value${from}` };
}

function lineStep(line: string): Step {
  if (line.startsWith('CREATE ')) return { sql: line };
  const from = / FROM t\b.*/.exec(line);
  return from ? expressionStep(line.slice(0, from.index), from[0]) : expressionStep(line);
}

/** An expression a line. An aggregate goes on with `FROM t`. */
export function listedExpressions(): Script[] {
  return readFolder('expressions').map(({ name, text }) => ({ name, steps: text.trim().split('\n').map(lineStep) }));
}

/** A query ends at a semicolon that ends a line. Every script starts with the views of tables.sql. */
export function listedQueries(): Script[] {
  const files = readFolder('queries');
  const setUp = files.filter(({ name }) => name === TABLES).map(({ text }) => ({ sql: text }));
  const queries = (text: string) => text.split(';\n').flatMap((sql) => (sql ? { sql } : []));
  return files
    .filter(({ name }) => name !== TABLES)
    .map(({ name, text }) => ({ name, steps: [...setUp, ...queries(text)] }));
}
