// A delivery is a feed made ready to run: typed events in their batches.

import { at } from '../engine/errors';
import type { Row } from '../engine/query/plan';
import { formatValue } from '../engine/values/format';
import { comparator, type Comparator } from '../engine/values/order';
import { indexOfField, structOf, type DataType, type Field, type Value, type Values } from '../engine/values/types';
import { batchesOf, isInitial } from './batches';
import { cellValue, columnType } from './cells';
import type { Cell, EventFeed, Feed, Roles } from './format';
import type { EventView, KeyLabel } from './frame';
import { cellsOf } from './views';

export interface TypedEvent {
  readonly id: number;
  readonly values: Values;
}

export type Batch = readonly TypedEvent[];

/** What a lane needs to know of a feed, apart from its events. */
export interface Channel {
  readonly table: readonly string[];
  readonly fields: readonly Field[];
}

export function rowsOf(batch: Batch): Row[] {
  return batch.map(({ id, values }) => ({ values, lineage: [id] }));
}

export class Delivery implements Channel {
  readonly table: readonly string[];
  readonly roles: Roles;
  readonly sequenceType: DataType;
  readonly compare: Comparator;
  readonly events = new Map<number, EventView>();
  private readonly sequenceColumns: number[];
  private readonly colours = new Map<string, number>();

  constructor(
    { table, roles }: Feed,
    readonly fields: readonly Field[],
    readonly batches: readonly Batch[],
    readonly hasInitialLoad = false,
  ) {
    [this.table, this.roles] = [table, roles];
    this.sequenceColumns = roles.sequence.map((name) => indexOfField(fields, name)).filter((index) => index >= 0);
    const parts = this.sequenceColumns.map((index) => at(fields, index));
    this.sequenceType = parts.length === 1 ? at(parts, 0).type : structOf(parts);
    this.compare = comparator(this.sequenceType);

    // Colours go by id, not by arrival, so that a key keeps its own when events are moved.
    const keyOf = this.keyReader(fields);
    for (const { values } of batches.flat().sort((a, b) => a.id - b.id)) keyOf(cellsOf(values, fields));
    const newest = new Map<string | undefined, Value>();
    const ranks = new Map(this.inSequence(batches.flat()).map(({ id }, rank) => [id, rank]));
    for (const [index, batch] of batches.entries()) {
      for (const event of batch)
        this.events.set(event.id, {
          ...this.describe(event, index + 1, keyOf, newest),
          rank: ranks.get(event.id) ?? 0,
        });
    }
  }

  sequenceOf({ values }: TypedEvent): Value {
    const parts = this.sequenceColumns.map((index) => values[index] ?? null);
    return parts.length === 1 ? (parts[0] ?? null) : parts;
  }

  /** Events that tie keep their order. */
  inSequence(events: readonly TypedEvent[]): TypedEvent[] {
    return events.toSorted((a, b) => this.compare(this.sequenceOf(a), this.sequenceOf(b)));
  }

  /** Reads the key from the rows of any table that has the key's columns. */
  keyReader(fields: readonly Pick<Field, 'name'>[]): (cells: readonly Cell[]) => KeyLabel | undefined {
    const indexes = this.roles.keys.map((name) => indexOfField(fields, name));
    if (!indexes.length || indexes.includes(-1)) return () => undefined;
    return (cells) => {
      const text = indexes.map((index) => cells[index] ?? 'null').join(', ');
      const colour = this.colours.get(text) ?? this.colours.size;
      this.colours.set(text, colour);
      return { text, colour };
    };
  }

  private describe(
    event: TypedEvent,
    position: number,
    keyOf: (cells: Cell[]) => KeyLabel | undefined,
    newest: Map<string | undefined, Value>,
  ): Omit<EventView, 'rank'> {
    const cells = cellsOf(event.values, this.fields);
    const [key, sequence, { deleteWhen }] = [keyOf(cells), this.sequenceOf(event), this.roles];
    const operation = cells[indexOfField(this.fields, deleteWhen?.column ?? '')] ?? null;
    const ahead = newest.get(key?.text) ?? null;
    const late = key && sequence !== null && this.compare(sequence, ahead) < 0;
    if (!late && sequence !== null) newest.set(key?.text, sequence);
    return {
      id: event.id,
      cells,
      position,
      key,
      sequence: formatValue(sequence, this.sequenceType),
      operation,
      isDelete: operation === deleteWhen?.value,
      lateBehind: (late && formatValue(ahead, this.sequenceType)) || undefined,
    };
  }
}

export function deliver(feed: EventFeed): Delivery {
  const fields = feed.columns.map(({ name, type }) => ({ name, type: columnType(type) }));
  const typed = (cells: readonly Cell[]): Values =>
    feed.columns.map(({ type }, index) => cellValue(cells[index] ?? null, type));
  const batches = batchesOf(feed).map((batch) => batch.map(({ id, cells }) => ({ id, values: typed(cells) })));
  return new Delivery(feed, fields, batches, isInitial(feed.events[0]));
}
