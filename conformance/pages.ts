// The parts of docs/ that are written from the function table, the recordings and the known differences.

import { FUNCTIONS } from '../src/engine/functions';
import type { FunctionDefinition } from '../src/engine/functions/definition';
import { readCases, topics } from './cases';
import { DIFFERENCES, listedAnswers, type Difference } from './differences';
import { readRecordings } from './recordings';
import { suiteNames } from './suites';

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function functionRow({ signature, summary, aliases = [] }: FunctionDefinition): string[] {
  const others = aliases.length > 0 ? ` Also ${aliases.map((alias) => `\`${alias}\``).join(', ')}.` : '';
  return [`\`${signature}\``, summary.replace(/[*_<[]/g, '\\$&') + others];
}

function functions(): string {
  const section = (name: string) => {
    const rows = FUNCTIONS.filter(({ category }) => category === name).map(functionRow);
    return `### ${name}\n\n${table(['Written', 'Gives'], rows)}`;
  };
  return [...new Set(FUNCTIONS.map(({ category }) => category))].map(section).join('\n\n');
}

function counts(): string {
  const rows = suiteNames().map((suite) => {
    const recordings = readRecordings(suite);
    const results = recordings.flatMap((recording) => recording.results);
    const different = recordings.flatMap((recording) => [...listedAnswers(suite, recording).keys()]);
    const numbers = [recordings, results, results.filter(({ error }) => error), different];
    return [`\`${suite}\``, ...numbers.map(({ length }) => length.toLocaleString('en'))];
  });
  return table(['Suite', 'Scripts', 'Steps', 'Steps that fail on Spark', 'Steps with a known difference'], rows);
}

function unrecorded(): string {
  const rows = topics()
    .flatMap(readCases)
    .flatMap(({ name, basis, unrecorded }) => (unrecorded ? [[name, basis, unrecorded]] : []));
  return table(['Case', 'Basis', 'Why Spark cannot run it'], rows);
}

const KINDS: Readonly<Record<Difference['kind'], string>> = {
  databricks: 'The playground follows Databricks',
  'spark-fault': "Spark's answer looks accidental",
  'not-modelled': 'The playground falls short',
};

function differences(): string {
  const sections = Object.entries(KINDS).flatMap(([kind, heading]) => {
    const rows = DIFFERENCES.filter((each) => each.kind === kind).map(({ reason, at }) => [reason, `${at.length}`]);
    return rows.length > 0 ? `### ${heading}\n\n${table(['Difference', 'Steps'], rows)}` : [];
  });
  return sections.join('\n\n');
}

const PARTS = new Map(Object.entries({ functions, counts, unrecorded, differences }));

/** Writes anew what stands between `<!-- generated: name -->` and `<!-- end -->`. */
export function regenerated(page: string): string {
  return page.replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, open: string, name: string, end: string) => {
      const part = PARTS.get(name);
      if (!part) throw new Error(`No part of a page is named ${name}.`);
      return [open, part(), end].join('\n\n');
    },
  );
}
