// Gives queries their tables: by name, at a past version, as changes, or as history.

import { planChanges } from '../delta/change-feed';
import { planHistory } from '../delta/history';
import type { DeltaTable } from '../delta/table';
import { checkReadable, versionOf } from '../delta/time-travel';
import { at, didYouMean, EngineError, quoted, unsupported } from '../errors';
import { resolveAlone } from '../query/expression';
import { qualified, type Context, type Environment, type Plan } from '../query/plan';
import { planQuery, rowCount } from '../query/query';
import { renamed } from '../query/relation';
import type { Session } from '../session';
import { parseName } from '../sql/parse';
import type { AsOf, RelationOf } from '../sql/tree/query';
import { indexOfField } from '../values/types';
import { keyOf, type Catalog, type View } from './catalog';

const FILE_READERS = /^(read_|cloud_files|event_log|identifier|stream_read_files)/;
const FILE_FORMATS = /^(json|csv|parquet|delta|text|orc|avro|binaryfile)$/i;

function asMade(plan: Plan, { name, picked }: View): Plan {
  if (!picked || keyOf(picked) === keyOf(plan.columns.map((column) => column.name))) return plan;
  const places = picked.map((column) => {
    const index = indexOfField(plan.columns, column);
    if (index >= 0) return index;
    const message = `The view ${quoted(at(name, -1))} was made with a column ${quoted(column)}, which is gone.`;
    throw new EngineError('INCOMPATIBLE_VIEW_SCHEMA_CHANGE', message);
  });
  return {
    ...plan,
    columns: places.map((index) => at(plan.columns, index)),
    run: () => plan.run().map((row) => ({ ...row, values: places.map((index) => at(row.values, index)) })),
  };
}

export class Reader implements Environment {
  /** The views that are being planned, to catch one that reads itself. */
  private readonly open = new Set<string>();

  constructor(
    private readonly catalog: Catalog,
    private readonly session: Session,
  ) {}

  now = (): bigint => this.session.now;
  random = (): number => this.session.random();
  epoch = (): number => this.session.epoch;

  read(node: RelationOf<'table' | 'function' | 'history'>, context: Context): Plan {
    if (node.kind === 'function') return this.readFunction(node, context);
    if (node.kind === 'history')
      return planHistory(this.catalog.needTable(node.name), node.limit && rowCount(node.limit, context, 'LIMIT'));
    const [format = '', path = ''] = node.name.parts;
    if (FILE_FORMATS.test(format) && path.includes('/')) throw unsupported('reading files');
    const found = this.catalog.need(node.name);
    if (node.stream) throw unsupported('STREAM outside a pipeline');
    if (found.kind === 'view') {
      if (node.asOf) throw new EngineError('UNSUPPORTED_FEATURE.TIME_TRAVEL', 'A view has no versions to go back to.');
      return this.readView(found);
    }
    if (node.asOf) return this.readPast(found, node.asOf, context);
    return {
      columns: qualified(found.metadata.fields, found.name),
      streaming: false,
      run: () => [...found.rows.values()],
    };
  }

  readView(view: View): Plan {
    const key = keyOf(view.name);
    if (this.open.has(key))
      throw new EngineError('RECURSIVE_VIEW', `The view ${quoted(at(view.name, -1))} would read itself.`);
    this.open.add(key);
    try {
      const environment = view.name.length > 1 ? this.lasting() : this;
      const plan = this.catalog.from(view.home, () => planQuery(view.query, { environment }));
      return renamed(asMade(plan, view), view.name, view.columns);
    } finally {
      this.open.delete(key);
    }
  }

  /** A lasting view goes on reading a table after a temporary view has taken its name. */
  private lasting(): Environment {
    const read: Environment['read'] = (node, context) =>
      this.read(
        node.kind === 'table' ? { ...node, name: { ...node.name, parts: this.catalog.qualify(node.name) } } : node,
        context,
      );
    return { now: this.now, random: this.random, epoch: this.epoch, read };
  }

  private readPast(table: DeltaTable, asOf: AsOf, context: Context): Plan {
    // Which version is meant may differ the next time, so this plan must not be kept.
    this.catalog.generation++;
    const version = versionOf(table, asOf, context);
    checkReadable(table, version, this.session.now);
    const { fields } = at(table.commits, version).metadata;
    return { columns: qualified(fields, table.name), streaming: false, run: () => table.rowsAt(version) };
  }

  private readFunction({ name: path, args, stream }: RelationOf<'function'>, context: Context): Plan {
    const name = path.parts.join('.').toLowerCase();
    if (FILE_READERS.test(name)) throw unsupported(name);
    if (name !== 'table_changes') {
      const hint = didYouMean(name, ['table_changes', 'range', 'explode', 'STREAM']);
      throw new EngineError('UNRESOLVABLE_TABLE_VALUED_FUNCTION', `There is no table function ${quoted(name)}.`, {
        hint,
      });
    }
    if (stream) throw unsupported('table_changes as a STREAM');
    const [first, ...range] = args;
    if (!first || range.length < 1 || range.length > 2) {
      throw new EngineError('INCORRECT_NUMBER_OF_ARGUMENTS', "This is written table_changes('table', start[, end]).");
    }
    const text = resolveAlone(first, context, 'table_changes').evaluate([]);
    if (typeof text !== 'string')
      throw new EngineError('DELTA_UNSUPPORTED_EXPRESSION', "The table's name must be text in quotes.", first);
    return planChanges(
      this.catalog.needTable({ parts: parseName(text), span: first.span }),
      range,
      context,
      this.session,
    );
  }
}
