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
import { keyOf, type Catalog, type View } from './catalog';

const FILE_READERS = /^(read_|cloud_files|event_log|identifier|stream_read_files)/;
const FILE_FORMATS = /^(json|csv|parquet|delta|text|orc|avro|binaryfile)$/i;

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
      return this.catalog.from(view.home, () =>
        renamed(planQuery(view.query, { environment: this }), view.name, view.columns),
      );
    } finally {
      this.open.delete(key);
    }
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
      throw new EngineError(
        'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
        "This is written table_changes('table', start[, end]).",
      );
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
