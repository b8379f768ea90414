// The suites that are recorded on Spark and replayed on the engine.

import type { Script } from './script';

const SUITES: Record<string, () => readonly Script[]> = {};

export function suiteNames(): string[] {
  return Object.keys(SUITES);
}

export function loadSuite(name: string): readonly Script[] {
  const scripts = SUITES[name];
  if (!scripts) throw new Error(`There is no suite "${name}". The suites are ${suiteNames().join(', ')}.`);
  return scripts();
}
