// Asks real Spark a question: a JSON array of steps on standard input, one result a line on standard output.

import { json } from 'node:stream/consumers';
import { environmentFor, type Step } from '../script';
import { withSpark } from './connection';

const steps = (await json(process.stdin)) as Step[];
const results = await withSpark(environmentFor(steps), (run) => run(steps));
for (const result of results) console.log(JSON.stringify(result));
