// Updates a pipeline: makes its tables, then gives each flow one micro-batch of whatever is new to it.

import { checkDrift } from '../cdc/flow';
import { CdcTarget } from '../cdc/target';
import { insertions, rowMaker } from '../delta/insert';
import { CHANGE_FEED, FEED_FIELDS, type Metadata } from '../delta/metadata';
import { evolvedFields, extendsFields, sameFields } from '../delta/schema';
import { rowsSince, type Offset } from '../delta/stream';
import { deletion, DeltaTable, type Change } from '../delta/table';
import { commitWrite } from '../delta/write';
import { at, EngineError, placed, quoted, within } from '../errors';
import { keyOf } from '../lakehouse/catalog';
import { metadataFor } from '../lakehouse/definitions';
import type { Surroundings } from '../lakehouse/statements';
import { groupBy, type Row } from '../query/plan';
import type { DatasetKind } from '../sql/tree/pipeline';
import type { Statement } from '../sql/tree/statement';
import { rowKey } from '../values/order';
import { indexOfField } from '../values/types';
import { hasTable, readDatasets, type Dataset } from './definition';
import { planPipeline, type PlannedFlow, type PlannedTable } from './graph';

type Notebooks = readonly (readonly (() => Statement)[])[];

/** How far a flow has read each of its streams. */
type Checkpoint = Map<string, Offset>;

/** What the pipeline remembers of one of its tables. A full refresh forgets it. */
interface Progress {
  readonly table: DeltaTable;
  readonly kind: DatasetKind;
  readonly checkpoints: Map<string, Checkpoint>;
  cdc?: CdcTarget;
}

export class Pipeline {
  private notebooks: Notebooks | undefined;
  private planned: { stamp: string; tables: PlannedTable[] } | undefined;
  private readonly progress = new WeakMap<DeltaTable, Progress>();
  /** Where the running flow had got to, and where it will have got to if it commits. */
  private reading: { from: Checkpoint | undefined; to: Checkpoint } = { from: undefined, to: new Map() };

  constructor(private readonly around: Surroundings) {}

  define(notebooks: Notebooks): void {
    if (notebooks.length !== this.notebooks?.length || notebooks.some((own, i) => own !== this.notebooks?.[i]))
      this.planned = undefined;
    this.notebooks = notebooks;
  }

  /** A flow that fails stops those that read from it. The others still run, and the first failure is reported. */
  update(fullRefresh: boolean): void {
    const tables = this.prepare(fullRefresh);
    const failed = new Set<Dataset>();
    const errors: unknown[] = [];
    for (const { dataset, flows, inputs } of tables) {
      if ([...inputs].some((input) => failed.has(input))) failed.add(dataset);
      for (const flow of failed.has(dataset) ? [] : flows) {
        try {
          this.runFlow(flow, dataset);
        } catch (error) {
          failed.add(dataset);
          errors.push(placed(error, flow.flow.query.span));
        }
      }
    }
    if (errors.length) throw errors[0];
  }

  private prepare(fullRefresh: boolean): PlannedTable[] {
    const { catalog } = this.around;
    if (!this.notebooks)
      throw new EngineError(
        'PLAYGROUND_INVALID_STEP',
        'There is no pipeline to update. A `pipeline` step comes first.',
      );
    if (this.planned?.stamp === catalog.stamp() && !fullRefresh) return this.planned.tables;
    const datasets = readDatasets(this.notebooks, this.around);
    if (!hasTable(datasets)) throw new EngineError('RUN_EMPTY_PIPELINE', 'The pipeline declares no table.');
    const stamp = catalog.stamp();
    const tables = planPipeline(datasets, this.around, (table) => this.readStream(table));
    for (const table of tables) within(table.dataset.node.name.span, () => this.check(table, fullRefresh));
    for (const table of tables) within(table.dataset.node.name.span, () => this.materialize(table, fullRefresh));
    for (const { node, name, columnNames, flows } of datasets.values()) {
      if (node.dataset !== 'view' || node.private || catalog.get(name)) continue;
      catalog.put({ kind: 'view', name, columns: columnNames, query: at(flows, 0).query, home: at(flows, 0).home });
    }
    this.planned = { stamp, tables };
    return tables;
  }

  private progressOf({ name }: Dataset): Progress | undefined {
    const found = this.around.catalog.get(name);
    return found?.kind === 'table' ? this.progress.get(found) : undefined;
  }

  private check({ dataset, flows, fields }: PlannedTable, fullRefresh: boolean): void {
    const name = quoted(dataset.node.name.parts);
    const progress = this.progressOf(dataset);
    if (!progress && this.around.catalog.get(dataset.name)) {
      throw new EngineError(
        'TABLE_OR_VIEW_ALREADY_EXISTS',
        `${name} exists already, and does not belong to the pipeline.`,
      );
    }
    if (progress && progress.kind !== dataset.node.dataset) {
      const message = `${name} cannot change between a streaming table and a materialized view.`;
      throw new EngineError('CANNOT_CHANGE_DATASET_TYPE', message, { hint: 'Drop it first, or use another name.' });
    }
    const first = (fullRefresh ? undefined : progress?.cdc?.firstFlow) ?? flows[0]?.cdc;
    for (const { cdc } of flows) if (first && cdc) checkDrift(first, cdc);
    if (fullRefresh || progress?.kind !== 'streaming-table') return;
    if (!extendsFields(evolvedFields(progress.table.metadata.fields, fields), fields)) {
      const message = `A column of ${name} would change its type.`;
      throw new EngineError('CANNOT_UPDATE_TABLE_SCHEMA', message, { hint: 'A full refresh rebuilds the table.' });
    }
  }

  private materialize({ dataset, fields: wanted }: PlannedTable, fullRefresh: boolean): void {
    const { catalog, session, reader } = this.around;
    const { node, name } = dataset;
    const progress = this.progressOf(dataset);
    const table = progress?.table ?? new DeltaTable(name);
    const old: Metadata | undefined = progress?.table.metadata;
    const streaming = node.dataset === 'streaming-table';
    const resets = fullRefresh || !old || (!streaming && !sameFields(old.fields, wanted));
    const evolved = resets ? wanted : evolvedFields(old.fields, wanted);
    const fields = old && sameFields(old.fields, evolved) ? old.fields : evolved;
    const hasFeed = streaming && !fields.some((field) => indexOfField(FEED_FIELDS, field.name) >= 0);
    const metadata = metadataFor(node, fields, session, hasFeed ? [[CHANGE_FEED, 'true']] : []);
    const changed =
      fields !== old?.fields || [...metadata.properties].some(([key, value]) => old.properties.get(key) !== value);
    if (!resets && !changed) return;

    const changes = resets ? [...table.rows.values()].map((row) => deletion(row)) : [];
    const operation = !old ? 'CREATE TABLE' : resets ? 'CREATE OR REPLACE TABLE' : 'ADD COLUMNS';
    commitWrite(table, { operation, metadata, changes }, { context: { environment: reader }, session });
    catalog.put(table);
    if (resets) this.progress.set(table, { table, kind: node.dataset, checkpoints: new Map() });
  }

  private readStream(table: DeltaTable): Row[] {
    const key = keyOf(table.name);
    this.reading.to.set(key, { table, version: table.version });
    return rowsSince(table, this.reading.from?.get(key));
  }

  private runFlow({ flow, plan, context, cdc }: PlannedFlow, dataset: Dataset): void {
    const { session } = this.around;
    const progress = this.progressOf(dataset);
    if (!progress) throw new Error(`No table ${keyOf(dataset.name)}.`);
    const { table, checkpoints } = progress;
    const from = checkpoints.get(keyOf([flow.name]));
    if (flow.once && from) return;
    session.epoch++;
    this.reading = { from, to: new Map() };
    const [rows, setting] = [plan.run(), { context, session }];
    if (cdc) (progress.cdc ??= new CdcTarget(table, cdc)).apply(cdc, rows, setting);
    else {
      const { fields } = table.metadata;
      const added = insertions(table, rows, rowMaker(plan.columns, fields, setting, flow.query.span), fields);
      const streaming = progress.kind === 'streaming-table';
      const changes = streaming ? added : refreshed(table, added);
      const write = {
        operation: streaming ? 'STREAMING UPDATE' : 'WRITE',
        metrics: { numOutputRows: rows.length },
        changes,
      };
      if (changes.length) commitWrite(table, write, setting);
    }
    checkpoints.set(keyOf([flow.name]), this.reading.to);
  }
}

/** A materialized view is computed whole, but rows that come out the same are left where they are. */
function refreshed(table: DeltaTable, computed: readonly Change[]): Change[] {
  const key = rowKey(table.metadata.fields.map(({ type }) => type));
  const stale = groupBy(table.rows.values(), ({ values }) => key(values));
  const added = computed.filter(({ after }) => !stale.get(key(after?.values ?? []))?.pop());
  return [...[...stale.values()].flat().map((row) => deletion(row)), ...added];
}
