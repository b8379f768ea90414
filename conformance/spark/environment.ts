// Builds the two Spark environments in the ignored .spark/ folder, from the pinned versions in environments/.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../script';

export const SPARK_FOLDER = join(import.meta.dirname, '../../.spark');
const PYTHON = 'venv/bin/python';
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';

export interface Installation {
  readonly home: string;
  readonly python: string;
}

function run(command: string, ...args: string[]): void {
  // Standard output is kept for results.
  execFileSync(command, args, { stdio: ['ignore', process.stderr, process.stderr] });
}

function fetchDeltaJars(recipe: string, home: string): void {
  run(
    'mvn',
    ...['--quiet', '--batch-mode', '--file', join(recipe, 'pom.xml'), COPY_JARS],
    // Delta also depends on libraries that pyspark brings, in other versions.
    '-DincludeGroupIds=io.delta,io.unitycatalog',
    `-Dmaven.repo.local=${join(SPARK_FOLDER, 'maven')}`,
    `-DoutputDirectory=${join(home, 'jars')}`,
  );
}

function compileCatalog(recipe: string, home: string): void {
  const findPyspark = ['-c', 'import pyspark; print(pyspark.__path__[0])'];
  const pyspark = execFileSync(join(home, PYTHON), findPyspark, { encoding: 'utf8' }).trim();
  const sources = readdirSync(recipe).filter((file) => file.endsWith('.java'));
  const classes = join(home, 'jars/classes');
  run(
    'javac',
    '-proc:none',
    '-cp',
    join(pyspark, 'jars/*'),
    '-d',
    classes,
    ...sources.map((file) => join(recipe, file)),
  );
  run('jar', '--create', '--file', join(home, 'jars/referee.jar'), '-C', classes, '.');
}

const MAKE_JARS = { delta: fetchDeltaJars, pipelines: compileCatalog };

/** Sets an environment up, unless it is already there as its recipe describes it. */
export function install(asked: Environment): Installation {
  const environment = asked === 'connect' ? 'pipelines' : asked;
  const recipe = join(import.meta.dirname, 'environments', environment);
  const home = join(SPARK_FOLDER, environment);
  const python = join(home, PYTHON);
  const stamp = join(home, 'recipe.sha256');
  const hash = createHash('sha256');
  for (const file of readdirSync(recipe).sort()) hash.update(readFileSync(join(recipe, file)));
  const wanted = hash.digest('hex');

  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    console.error(`Setting up the ${environment} environment in .spark/${environment}`);
    if (!existsSync(python)) run('python3', '-m', 'venv', join(home, 'venv'));
    run(python, '-m', 'pip', 'install', '--quiet', '--requirement', join(recipe, 'requirements.txt'));
    rmSync(join(home, 'jars'), { recursive: true, force: true });
    MAKE_JARS[environment](recipe, home);
    writeFileSync(stamp, wanted);
  }
  return { home, python };
}
