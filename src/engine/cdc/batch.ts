// One batch on its way into an AUTO CDC target. Both storage types gather their changes and reasons here.

import { indexOn } from '../delta/row-index';
import type { Change, DeltaTable, StoredRow } from '../delta/table';
import type { Span } from '../errors';
import { joinLineage } from '../query/plan';
import type { CdcOutcome, CdcRule, Notice } from '../trace';
import { formatValue } from '../values/format';
import { comparator, type Comparator } from '../values/order';
import type { Field, Value, Values } from '../values/types';
import { keyReader, type CdcEvent } from './events';
import type { CdcFlow } from './flow';

/** What AUTO CDC remembers of a key, out of the readers' sight. */
export interface KeyMemory {
  /** By sequence. Type 2 keeps them all; type 1 only those that still count. */
  readonly events: readonly CdcEvent[];
  /** When the newest event, a delete, was applied. */
  readonly deletedAt?: bigint;
}

const DECIDED_BY_DELETE: readonly CdcRule[] = ['deleted', 'tombstoned', 'closed', 'shortened'];
const DECIDED_BY_STORAGE: readonly CdcRule[] = ['inserted', 'updated', 'opened', 'succeeded'];

export class Batch {
  readonly changes: Change[] = [];
  readonly outcomes = new Map<CdcEvent, CdcOutcome>();
  readonly notices: Notice[] = [];
  readonly compare: Comparator;
  readonly fields: readonly Field[];
  private readonly valuesKey: (values: Values) => unknown;
  private readonly keyOf: (values: Values) => unknown;

  constructor(
    readonly flow: CdcFlow,
    readonly table: DeltaTable,
  ) {
    this.compare = comparator(flow.sequence.type);
    this.fields = table.metadata.fields;
    this.valuesKey = keyReader(this.fields, this.fields);
    this.keyOf = keyReader(this.fields, flow.keys);
  }

  storedRows(key: unknown): StoredRow[] {
    const name = `AUTO CDC ${this.flow.keys.map((field) => field.name).join()}`;
    return indexOn(this.table, name, this.keyOf).find(key);
  }

  sameValues(a: Values, b: Values): boolean {
    return this.valuesKey(a) === this.valuesKey(b);
  }

  /** Two events of one key and sequence that say the same thing. */
  isRepeat(a: CdcEvent, b: CdcEvent): boolean {
    return a.kind === b.kind && (a.kind !== 'upsert' || this.sameValues(a.values, b.values));
  }

  explain(event: CdcEvent, rule: CdcRule, other?: Value, until?: Value): void {
    this.outcomes.set(event, {
      events: event.lineage,
      rule,
      sequence: event.sequence,
      other,
      until,
      span: this.clauseFor(rule),
    });
  }

  noteTie(a: CdcEvent, b: CdcEvent): void {
    const sequence = formatValue(a.sequence, this.flow.sequence.type);
    const message = `Two different events for one key share the sequence ${sequence}. Databricks does not say which wins; add a second column to SEQUENCE BY STRUCT(…) to settle it.`;
    this.notices.push({
      kind: 'tie',
      message,
      events: joinLineage(a.lineage, b.lineage),
      span: this.flow.clauses.sequenceBy.span,
    });
  }

  private clauseFor(rule: CdcRule): Span {
    const { keys, sequenceBy, deleteWhen, truncateWhen, storedAs, trackHistory, ignoreNulls, columnsToUpdate } =
      this.flow.clauses;
    if (DECIDED_BY_DELETE.includes(rule)) return (deleteWhen ?? keys).span;
    if (DECIDED_BY_STORAGE.includes(rule)) return (storedAs ?? keys).span;
    if (rule === 'truncated' || rule === 'before-truncate') return (truncateWhen ?? sequenceBy).span;
    if (rule === 'rewritten' || rule === 'absorbed') return (trackHistory ?? storedAs ?? keys).span;
    return ((rule === 'filled' && (ignoreNulls ?? columnsToUpdate)) || sequenceBy).span;
  }
}
