// `npm run conformance:exports`: runs each exported script on real Spark, as a user would, and records its tables.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { exportedScenarios, hashOf, RECORDING, type ExportRun } from '../exported';
import { install } from './environment';

// The exporter reads its Python as text, which takes Vite.
const { module } = await runnerImport<typeof import('./exporter')>(join(import.meta.dirname, 'exporter.ts'));
const { home, python } = install('delta');
const earlier = existsSync(RECORDING) ? (JSON.parse(readFileSync(RECORDING, 'utf8')) as ExportRun[]) : [];

const runs = exportedScenarios().map(([name, scenario]): ExportRun => {
  const script = module.exportScenario(scenario, 'script');
  const same = earlier.find(({ sha256 }) => sha256 === hashOf(script));
  if (same) return { ...same, name };
  console.error(name);
  writeFileSync(join(home, 'exported.py'), script);
  const args = ['exported.py', '--json', '--master', 'local[1]', '--jars', join(home, 'jars')];
  const env = { ...process.env, SPARK_LOCAL_IP: '127.0.0.1', SPARK_HOME: undefined, PYSPARK_PYTHON: python };
  const lines = execFileSync(python, args, { cwd: home, env, encoding: 'utf8' }).split('\n');
  const run = {
    name,
    sha256: hashOf(script),
    lanes: lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line) as ExportRun['lanes'][number]),
  };
  writeFileSync(RECORDING, JSON.stringify([...earlier, run]));
  earlier.push(run);
  return run;
});

writeFileSync(RECORDING, `[\n${runs.map((run) => JSON.stringify(run)).join(',\n')}\n]\n`);
