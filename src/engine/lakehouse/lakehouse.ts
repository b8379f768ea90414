// A lakehouse: tables, a clock and a pipeline, changed one step at a time.

import { newMetadata } from '../delta/metadata';
import { deletion, DeltaTable } from '../delta/table';
import type { Answer, Prepared } from '../delta/write';
import { asEngineError, unsupported, within, type EngineError } from '../errors';
import { Pipeline } from '../pipeline/pipeline';
import { Session } from '../session';
import { parseScript } from '../sql/parse';
import type { Statement } from '../sql/tree/statement';
import type { Landing, Step } from '../steps';
import type { Notice, Trace } from '../trace';
import { Catalog } from './catalog';
import { Reader } from './reader';
import { prepare } from './statements';

const MOST_KEPT_SCRIPTS = 16;

export interface StepRecord {
  readonly answer?: Answer;
  readonly error?: EngineError;
  readonly traces: readonly Trace[];
  readonly notices: readonly Notice[];
}

export class Lakehouse {
  readonly catalog = new Catalog();
  readonly session = new Session();
  readonly reader = new Reader(this.catalog, this.session);
  private readonly pipeline = new Pipeline(this);
  /** A replay runs the same code for every batch, so it is parsed and resolved once. */
  private readonly scripts = new Map<string, (() => Statement)[]>();
  private readonly prepared = new WeakMap<Statement, { stamp: string; run: Prepared }>();

  /** Never throws: a failure is part of the record. */
  run(step: Step | Landing): StepRecord {
    const { session } = this;
    const [traces, notices] = [(session.traces = []), (session.notices = [])];
    try {
      if ('at' in step && step.at !== undefined) session.moveTo(step.at);
      return { answer: this.perform(step), traces, notices };
    } catch (error) {
      return { error: asEngineError(error), traces, notices };
    }
  }

  private perform(step: Step | Landing): Answer | undefined {
    if ('sql' in step) return this.runScript(step.sql);
    if ('python' in step) throw unsupported('Python');
    if ('file' in step) throw unsupported('files');
    if ('rows' in step) this.land(step);
    else if ('update' in step) this.pipeline.update(step.update === 'full');
    else {
      const notebooks =
        typeof step.pipeline === 'string' ? [{ language: step.language, source: step.pipeline }] : step.pipeline;
      if (notebooks.some(({ language }) => language === 'python')) throw unsupported('Python');
      this.pipeline.define(notebooks.map(({ source }) => this.parsed(source)));
      this.pipeline.update(false);
    }
    return undefined;
  }

  private parsed(text: string): (() => Statement)[] {
    const statements = this.scripts.get(text) ?? parseScript({ text });
    if (this.scripts.size > MOST_KEPT_SCRIPTS) this.scripts.clear();
    this.scripts.set(text, statements);
    return statements;
  }

  private runScript(text: string): Answer | undefined {
    let answer: Answer | undefined;
    for (const parse of this.parsed(text)) {
      const statement = parse();
      answer = within(statement.span, () => this.runStatement(statement));
    }
    return answer;
  }

  private runStatement(statement: Statement): Answer | undefined {
    this.session.epoch++;
    const stamp = this.catalog.stamp();
    let kept = this.prepared.get(statement);
    if (kept?.stamp !== stamp) this.prepared.set(statement, (kept = { stamp, run: prepare(statement, this) }));
    return kept.run();
  }

  private land({ table: parts, fields, rows, replace }: Landing): void {
    const { catalog, session } = this;
    const name = catalog.qualify({ parts });
    const found = catalog.get(name);
    const table = found?.kind === 'table' ? found : new DeltaTable(name);
    if (table !== found) {
      catalog.addNamespace(name.slice(0, 2));
      catalog.put(table);
    }
    const removed = replace ? [...table.rows.values()].map((row) => deletion(row)) : [];
    const changes = [...removed, ...rows.map(({ values, lineage }) => table.insertion(values, lineage, fields))];
    const metadata = table === found && table.metadata.fields === fields ? undefined : newMetadata(fields);
    const parameters = { mode: replace ? 'Overwrite' : 'Append' };
    table.commit(
      { operation: 'WRITE', parameters, metrics: { numOutputRows: rows.length }, changes, metadata },
      session.tick(),
    );
  }
}
