// Resolves a pipeline before anything runs: each flow's plan, each table's schema, and the order to update them in.

import { resolveCdcFlow, type CdcFlow } from '../cdc/flow';
import { tableColumn } from '../delta/alter';
import type { TableColumn } from '../delta/metadata';
import { evolvedFields, rowReader } from '../delta/schema';
import type { DeltaTable } from '../delta/table';
import { at, EngineError, quoted, unsupported, within } from '../errors';
import { keyOf } from '../lakehouse/catalog';
import type { Surroundings } from '../lakehouse/statements';
import { qualified, type Context, type Environment, type Plan, type Row } from '../query/plan';
import { planQuery } from '../query/query';
import { renamed } from '../query/relation';
import type { RelationOf } from '../sql/tree/query';
import { indexOfField, sameType, typeName, type Field } from '../values/types';
import { datasetNames, findDataset, withoutLive, type Dataset, type Datasets, type Flow } from './definition';
import { withExpectations } from './expectations';

export interface PlannedFlow {
  readonly flow: Flow;
  readonly plan: Plan;
  readonly context: Context;
  readonly cdc?: CdcFlow;
}

export interface PlannedTable {
  readonly dataset: Dataset;
  readonly fields: readonly TableColumn[];
  readonly flows: readonly PlannedFlow[];
  readonly inputs: ReadonlySet<Dataset>;
}

/** The rows of a table that a flow has not seen yet. */
export type ReadStream = (table: DeltaTable) => readonly Row[];

function checkStreaming({ node }: Dataset, flow: Flow, plan: Plan): void {
  const wanted = node.dataset === 'streaming-table' && !flow.once;
  if (plan.streaming === wanted || (flow.once && flow.autoCdc)) return;
  const [subclass, message, hint] = wanted
    ? [
        'BATCH_RELATION_FOR_STREAMING_TABLE',
        `${flow.autoCdc ? 'AUTO CDC' : 'A streaming table'} must read a stream.`,
        'Write STREAM(name) after FROM.',
      ]
    : flow.once
      ? ['STREAMING_RELATION_FOR_ONCE_FLOW', 'A flow that runs ONCE cannot read a stream.', 'Leave STREAM out.']
      : [
          'STREAMING_RELATION_FOR_MATERIALIZED_VIEW',
          'A materialized view cannot read a stream.',
          'Leave STREAM out, or make it a streaming table.',
        ];
  throw new EngineError(`INVALID_FLOW_QUERY_TYPE.${subclass}`, message, { span: flow.query.span, hint });
}

function schemaOf({ node }: Dataset, flows: readonly PlannedFlow[]): readonly TableColumn[] {
  const declared = node.columns.map(tableColumn);
  const offered = flows.map(({ cdc, plan }) => cdc?.fields ?? plan.columns);
  const inferred = offered.reduce<readonly Field[]>((all, fields) => evolvedFields(all, fields), []);
  const fields = declared.length ? declared : inferred;
  for (const { name, type } of offered.flat()) {
    const own = fields[indexOfField(fields, name)];
    if (own && (sameType(own.type, type) || type.kind === 'void')) continue;
    const message = `A flow writes ${quoted(name)} as ${typeName(type)}, but ${quoted(node.name.parts)} has ${own ? `it as ${typeName(own.type)}` : 'no such column'}.`;
    throw new EngineError(
      declared.length ? 'USER_SPECIFIED_AND_INFERRED_SCHEMA_NOT_COMPATIBLE' : 'UNABLE_TO_INFER_PIPELINE_TABLE_SCHEMA',
      message,
      node.name,
    );
  }
  // Databricks drops NOT NULL from the target of AUTO CDC.
  return flows.some(({ cdc }) => cdc) ? fields.map((field) => ({ ...field, notNull: false })) : fields;
}

class Planner {
  /** Each table comes after those that it reads. */
  readonly tables = new Map<Dataset, PlannedTable>();
  private readonly path: Dataset[] = [];

  constructor(
    private readonly datasets: Datasets,
    private readonly around: Surroundings,
    private readonly readStream: ReadStream,
  ) {}

  private visiting<T>(dataset: Dataset, work: () => T): T {
    if (this.path.includes(dataset)) {
      const names = [...this.path.slice(this.path.indexOf(dataset)), dataset].map(({ name }) => quoted(at(name, -1)));
      throw new EngineError(
        'PIPELINE_GRAPH_NOT_TOPOLOGICALLY_SORTED',
        `Datasets cannot read in a circle: ${names.join(' reads ')}.`,
      );
    }
    this.path.push(dataset);
    const result = within(dataset.node.name.span, work);
    this.path.pop();
    return result;
  }

  private planFlow(dataset: Dataset, flow: Flow, inputs: Set<Dataset>): PlannedFlow {
    const { catalog, reader } = this.around;
    const read: Environment['read'] = (node, context) =>
      node.kind === 'table' && !node.asOf ? this.read(node, context, inputs) : reader.read(node, context);
    const context: Context = { environment: { now: reader.now, random: reader.random, epoch: reader.epoch, read } };
    return catalog.from(flow.home, () => {
      const plan = withExpectations(planQuery(flow.query, context), dataset.node.expectations, context);
      return {
        flow,
        plan,
        context,
        cdc: flow.autoCdc && resolveCdcFlow(flow.autoCdc, sourceColumns(flow, plan), context),
      };
    });
  }

  planView(dataset: Dataset, inputs = new Set<Dataset>()): Plan {
    const { plan } = this.visiting(dataset, () => this.planFlow(dataset, at(dataset.flows, 0), inputs));
    return renamed(plan, dataset.name, dataset.columnNames);
  }

  planTable(dataset: Dataset): PlannedTable {
    const known = this.tables.get(dataset);
    if (known) return known;
    const inputs = new Set<Dataset>();
    const flows = this.visiting(dataset, () => dataset.flows.map((flow) => this.planFlow(dataset, flow, inputs)));
    for (const { flow, plan } of flows) checkStreaming(dataset, flow, plan);
    const planned = { dataset, flows, inputs, fields: within(dataset.node.name.span, () => schemaOf(dataset, flows)) };
    this.tables.set(dataset, planned);
    return planned;
  }

  private read(node: RelationOf<'table'>, context: Context, inputs: Set<Dataset>): Plan {
    const { catalog, reader } = this.around;
    const dataset = findDataset(this.datasets, node.name, catalog);
    const path = withoutLive(node.name);
    if (!dataset) {
      if (path !== node.name || !catalog.find(path)) catalog.need(node.name, datasetNames(this.datasets));
      if (!node.stream) return reader.read(node, context);
      const table = catalog.need(path);
      if (table.kind === 'view') throw unsupported('a STREAM of a view from outside the pipeline');
      return this.scan(table.name, table.metadata.fields, true);
    }
    if (dataset.node.dataset === 'view') {
      const plan = this.planView(dataset, inputs);
      if (plan.streaming === node.stream) return plan;
      const message = plan.streaming
        ? `${quoted(path.parts)} is a streaming view, so it must be read with STREAM.`
        : `${quoted(path.parts)} reads no stream, so it cannot be read as one.`;
      throw new EngineError(`INCOMPATIBLE_${plan.streaming ? 'STREAMING' : 'BATCH'}_VIEW_READ`, message);
    }
    inputs.add(dataset);
    return this.scan(dataset.name, this.planTable(dataset).fields, node.stream);
  }

  /** A table of the pipeline may not exist before the update begins, so it is looked up when the plan runs. */
  private scan(name: readonly string[], fields: readonly Field[], streaming: boolean): Plan {
    const run = (): readonly Row[] => {
      const table = this.around.catalog.get(name);
      if (table?.kind !== 'table') throw new Error(`No table ${keyOf(name)}.`);
      const read = rowReader(fields);
      const rows = streaming ? this.readStream(table) : [...table.rows.values()];
      return rows.map(({ values, lineage }) => ({ values: read({ values, fields: table.metadata.fields }), lineage }));
    };
    return { columns: qualified(fields, name), streaming, run };
  }
}

/** The clauses of AUTO CDC may put the source's name or alias before a column. */
function sourceColumns({ query: { body } }: Flow, plan: Plan): Plan['columns'] {
  const from = body.kind === 'select' ? body.from : undefined;
  return qualified(
    plan.columns,
    from?.kind === 'aliased' ? [from.name.text] : from?.kind === 'table' ? from.name.parts : [],
  );
}

export function planPipeline(datasets: Datasets, around: Surroundings, readStream: ReadStream): PlannedTable[] {
  const planner = new Planner(datasets, around, readStream);
  for (const dataset of datasets.values()) {
    if (dataset.node.dataset === 'view') planner.planView(dataset);
    else planner.planTable(dataset);
  }
  return [...planner.tables.values()];
}
