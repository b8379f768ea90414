#!/usr/bin/env node
// The `cdc-playground` command.

import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { Lakehouse, runSteps } from '../engine';
import { report } from './report';
import { DEFAULT_PORT, serve } from './serve';
import { readSteps, UsageError } from './step-file';

const HELP = `Usage:
  cdc-playground [--port N]         Serve the playground on localhost (port ${DEFAULT_PORT} by default).
  cdc-playground run FILE [--json]  Run a SQL script, or a JSON or YAML list of steps. FILE - is standard input.
  cdc-playground --version`;

async function readInput(file: string): Promise<string> {
  try {
    return await (file === '-' ? text(process.stdin) : readFile(file, 'utf8'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(code === 'ENOENT' ? `There is no file ${file}.` : `${file} cannot be read (${code}).`);
  }
}

/** With --json a failed step is a result like any other. Without it, the exit code tells of one. */
async function run(file: string, json: boolean): Promise<void> {
  const steps = readSteps(await readInput(file), file);
  if (json) return console.log(JSON.stringify(runSteps(steps)));
  const lakehouse = new Lakehouse();
  for (const [index, step] of steps.entries()) {
    const record = lakehouse.run(step);
    const shown = report(record, index + 1);
    if (shown) console.log(`${shown}\n`);
    if (record.error) process.exitCode = 1;
  }
}

function readArguments() {
  const flag = { type: 'boolean' } as const;
  const options = { port: { type: 'string' }, json: flag, help: { ...flag, short: 'h' }, version: flag } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split('. ')[0]}.\n${HELP}`);
  }
}

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  const [command, file, extra] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(version);
  if (command === 'run' && file !== undefined && extra === undefined) return run(file, values.json ?? false);
  if (command)
    throw new UsageError(
      `${command === 'run' ? '`run` takes one FILE' : `There is no command \`${command}\``}.\n${HELP}`,
    );
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not '${values.port}'.`);
  }
  console.log(`CDC Playground is at ${await serve(values.port === undefined ? undefined : Number(values.port))}`);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

main().catch((error: unknown) => {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
