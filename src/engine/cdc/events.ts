// A batch of source rows, read as change events and checked before anything is written.

import { blamed, counted, EngineError, quoted } from '../errors';
import { shortName, type DeltaTable } from '../delta/table';
import { lineageOf, type Lineage, type Row } from '../query/plan';
import { rowKey } from '../values/order';
import { indexOfField, sameName, type DataType, type Field, type Value, type Values } from '../values/types';
import type { CdcFlow } from './flow';

/** What an event does to one column of its row. */
type Effect = 'write' | 'write-unless-null' | 'keep';

export interface CdcEvent {
  readonly kind: 'upsert' | 'delete' | 'truncate';
  readonly key: unknown;
  readonly sequence: Value;
  /** In the order of the target's columns, as are the effects. */
  readonly values: Values;
  readonly effects: readonly Effect[];
  readonly lineage: Lineage;
}

/** Reads some columns of the target's rows as one hash key. */
export function keyReader(fields: readonly Field[], chosen: readonly Field[]): (values: Values) => unknown {
  const indexes = fields.flatMap(({ name }, index) => (indexOfField(chosen, name) >= 0 ? [index] : []));
  const key = rowKey(fields.filter((_, index) => indexes.includes(index)).map(({ type }) => type));
  return (values) => key(indexes.map((index) => values[index] ?? null));
}

function filled(value: Value, earlier: Value, type: DataType): Value {
  if (value === null || earlier === null || type.kind !== 'struct') return value ?? earlier;
  return type.fields.map((field, i) =>
    filled((value as Values)[i] ?? null, (earlier as Values)[i] ?? null, field.type),
  );
}

/** The row after an upsert, given the row before it. */
export function overlay(earlier: Values | undefined, { values, effects }: CdcEvent, fields: readonly Field[]): Values {
  return fields.map(({ type }, index) => {
    const [value = null, old = null, effect = 'keep'] = [values[index], earlier?.[index], effects[index]];
    if (!earlier || effect === 'write') return value;
    return effect === 'keep' ? old : filled(value, old, type);
  });
}

function checkBatch(events: readonly CdcEvent[], flow: CdcFlow, table: DeltaTable): void {
  const refuse = (subclass: string, bad: readonly CdcEvent[], what: string, clause: 'keys' | 'sequenceBy'): void => {
    if (!bad.length) return;
    const message = `This batch for ${shortName(table)} has ${counted(bad.length, 'event')} with NULL for ${what}.`;
    const details = {
      span: flow.clauses[clause].span,
      events: lineageOf(bad),
      hint: 'Mend such events, or filter them out in front of the flow.',
    };
    throw new EngineError(`AUTOCDC_MICROBATCH_VALIDATION.${subclass}`, message, details);
  };
  refuse(
    'NULL_SEQUENCE',
    events.filter(({ sequence }) => sequence === null),
    'the sequence',
    'sequenceBy',
  );
  const keyed = events.filter(({ kind }) => kind !== 'truncate');
  const lacks = (event: CdcEvent, key: Field): boolean =>
    event.values[indexOfField(table.metadata.fields, key.name)] === null;
  const empty = flow.keys.filter((key) => keyed.some((event) => lacks(event, key)));
  const what = `the key ${empty.map(({ name }) => quoted(name)).join(' or ')}`;
  refuse(
    'NULL_KEY',
    keyed.filter((event) => empty.some((key) => lacks(event, key))),
    what,
    'keys',
  );
}

export function readEvents(rows: readonly Row[], flow: CdcFlow, table: DeltaTable): CdcEvent[] {
  const { fields } = table.metadata;
  const places = fields.map(({ name }) =>
    indexOfField(flow.selected, name) < 0 ? -1 : indexOfField(flow.source, name),
  );
  const usual = fields.map(({ name }, index): Effect => {
    if (places[index] === -1) return 'keep';
    return indexOfField(flow.nullIgnoring, name) < 0 ? 'write' : 'write-unless-null';
  });
  const effectsOf = (row: Values): readonly Effect[] => {
    const named = flow.columnsToUpdate?.evaluate(row) as readonly (string | null)[] | null | undefined;
    if (!named) return usual;
    return fields.map(({ name }, index) =>
      named.some((other) => sameName(other ?? '', name)) ? (usual[index] ?? 'keep') : 'keep',
    );
  };
  const keyOf = keyReader(fields, flow.keys);

  const events = rows.map(({ values: row, lineage }): CdcEvent => {
    try {
      const kind = flow.isTruncate?.evaluate(row) ? 'truncate' : flow.isDelete?.evaluate(row) ? 'delete' : 'upsert';
      const values = places.map((place) => row[place] ?? null);
      return {
        kind,
        key: keyOf(values),
        sequence: flow.sequence.evaluate(row),
        values,
        effects: effectsOf(row),
        lineage,
      };
    } catch (error) {
      throw blamed(error, lineage);
    }
  });
  checkBatch(events, flow, table);
  return events;
}
