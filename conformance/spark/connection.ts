// Talks to the Python runner in referee/: one JVM, many scripts, one JSON line each way for a script.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { createInterface } from 'node:readline';
import type { Environment, Result, Step } from '../script';
import { install } from './environment';

/** Runs a script in an empty catalog, and gives one result a step. */
export type RunOnSpark = (steps: readonly Step[]) => Promise<Result[]>;

export async function withSpark<T>(environment: Environment, work: (run: RunOnSpark) => Promise<T>): Promise<T> {
  const { home, python } = install(environment);
  const child = spawn(python, ['-m', 'referee', environment, home], {
    cwd: import.meta.dirname,
    env: { ...process.env, TZ: 'UTC', SPARK_LOCAL_IP: '127.0.0.1', SPARK_HOME: undefined, PYSPARK_PYTHON: python },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  const closed = once(child, 'close');
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  try {
    return await work(async (steps) => {
      child.stdin.write(`${JSON.stringify(steps)}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error('Spark stopped before it answered.');
      return JSON.parse(answer.value) as Result[];
    });
  } finally {
    child.stdin.end();
    await closed;
  }
}
