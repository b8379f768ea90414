// `npm run conformance:spark -- [--changed] [suite...]`: runs suites on real Spark and writes conformance/recorded/.

import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { readRecordings, recordedResult, writeRecordings, type Recording } from '../recordings';
import { environmentFor, type Result, type Script } from '../script';
import { loadSuite, suiteNames } from '../suites';
import { withSpark } from './connection';
import { SPARK_FOLDER } from './environment';

/** Spark's messages stay out of the recordings, but they tell whether a step failed for the intended reason. */
function logErrors(script: Script, results: readonly Result[]): void {
  for (const [index, { error }] of results.entries()) {
    if (!error) continue;
    const entry = { script: script.name, step: index + 1, ...error };
    appendFileSync(join(SPARK_FOLDER, 'errors.jsonl'), `${JSON.stringify(entry)}\n`);
  }
}

async function recordSuite(suite: string, onlyChanged: boolean): Promise<void> {
  const started = Date.now();
  const scripts = loadSuite(suite);
  const earlier = onlyChanged ? readRecordings(suite) : [];
  const done = new Map<Script, Recording>();
  for (const script of scripts) {
    const same = earlier.find(({ steps }) => isDeepStrictEqual(steps, script.steps));
    if (same) done.set(script, { ...same, name: script.name });
  }
  const save = () =>
    writeRecordings(
      suite,
      scripts.flatMap((script) => done.get(script) ?? []),
    );

  for (const environment of ['delta', 'pipelines', 'connect'] as const) {
    const waiting = scripts.filter((script) => !done.has(script) && environmentFor(script.steps) === environment);
    if (waiting.length === 0) continue;
    await withSpark(environment, async (run) => {
      for (const script of waiting) {
        const results = await run(script.steps);
        logErrors(script, results);
        done.set(script, { name: script.name, steps: script.steps, results: results.map(recordedResult) });
        // After each script, so that --changed can take up a run that was cut short.
        save();
        console.error(`${suite} ${done.size}/${scripts.length}: ${script.name}`);
      }
    });
  }
  save();
  console.error(`${suite}: ${scripts.length} scripts in ${Math.round((Date.now() - started) / 1000)} s`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { changed: { type: 'boolean', default: false } },
});
for (const suite of positionals.length > 0 ? positionals : suiteNames()) await recordSuite(suite, values.changed);
