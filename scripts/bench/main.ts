// `npm run bench [NAME…]`: measures the production build in Chromium, and prints the table of docs/performance.md.

import { cpus } from 'node:os';
import { editing, scrolling } from './app';
import { breaking, scaling, type2 } from './engine';
import { loading } from './loading';
import { startRig } from './rig';

const BENCHMARKS = Object.entries({ loading, editing, type2, scaling, scrolling, breaking });
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !BENCHMARKS.some(([own]) => own === name));
if (unknown)
  throw new Error(`There is no benchmark ${unknown}. There are ${BENCHMARKS.map(([name]) => name).join(', ')}.`);

const rig = await startRig();
try {
  console.log(
    `Chromium ${rig.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| what | measured | target |\n| --- | --- | --- |`,
  );
  for (const [name, run] of BENCHMARKS) {
    if (chosen.length && !chosen.includes(name)) continue;
    for (const figure of await run(rig)) console.log(`| ${figure.join(' | ')} |`);
  }
} finally {
  await rig.stop();
}
