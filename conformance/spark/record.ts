// `npm run conformance:spark [suite...]`: runs suites on real Spark and writes conformance/recorded/.

import { recordedResult, writeRecordings, type Recording } from '../recordings';
import { environmentFor, type Script } from '../script';
import { loadSuite, suiteNames } from '../suites';
import { withSpark, type RunOnSpark } from './connection';

async function record(scripts: readonly Script[], run: RunOnSpark): Promise<Recording[]> {
  const recordings: Recording[] = [];
  for (const { name, steps } of scripts) {
    recordings.push({ name, steps, results: (await run(steps)).map(recordedResult) });
    if (recordings.length % 20 === 0) console.error(`  ${recordings.length} of ${scripts.length}`);
  }
  return recordings;
}

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : suiteNames()) {
  const started = Date.now();
  const scripts = loadSuite(name);
  const environment = environmentFor(scripts.flatMap((script) => script.steps));
  writeRecordings(name, await withSpark(environment, (run) => record(scripts, run)));
  console.error(`${name}: ${scripts.length} scripts in ${Math.round((Date.now() - started) / 1000)} s`);
}
