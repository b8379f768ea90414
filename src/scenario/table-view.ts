// A target at one position: its rows in key order, with what the batch did to each.

import { START_AT } from '../engine/cdc/flow';
import { feedRows } from '../engine/delta/change-feed';
import { CHANGE_FEED, isOn } from '../engine/delta/metadata';
import { rowReader } from '../engine/delta/schema';
import type { Commit } from '../engine/delta/table';
import { at } from '../engine/errors';
import type { Lineage } from '../engine/query/plan';
import { caster } from '../engine/values/cast';
import { comparator, isOrderable } from '../engine/values/order';
import { indexOfField, STRING, type Field, type Values } from '../engine/values/types';
import { differenceOf, faultCount, textTable } from './comparison';
import type { Delivery } from './delivery';
import type { Cell } from './format';
import type { ChangeFeedView, RowView, TableView } from './frame';
import { commitsBetween, rowsIn, type Snapshot } from './snapshots';
import { cellsOf, columnsOf } from './views';

interface Entry {
  readonly id: string;
  readonly values: Values;
  readonly cells: readonly Cell[];
  readonly lineage: Lineage;
}

function orderOf(fields: readonly Field[], keys: readonly string[]): (a: Values, b: Values) => number {
  const columns = [...keys, START_AT]
    .map((name) => indexOfField(fields, name))
    .filter((i) => i >= 0 && isOrderable(at(fields, i).type));
  const comparators = columns.map((index) => [index, comparator(at(fields, index).type)] as const);
  return (a, b) =>
    comparators.reduce((order, [index, compare]) => order || compare(a[index] ?? null, b[index] ?? null), 0);
}

/** A view's rows have no ids, so they are known by their key and their turn within it. */
function entriesOf(snapshot: Snapshot | undefined, fields: readonly Field[], delivery: Delivery): Entry[] {
  const [read, keyOf, order] = [rowReader(fields), delivery.keyReader(fields), orderOf(fields, delivery.roles.keys)];
  const turns = new Map<string, number>();
  return rowsIn(snapshot)
    .map((row) => ({ ...row, values: read({ values: row.values, fields: snapshot?.fields ?? [] }) }))
    .sort((a, b) => order(a.values, b.values))
    .map(({ id, values, lineage }) => {
      const cells = cellsOf(values, fields);
      if (id !== undefined) return { id: String(id), values, cells, lineage };
      const name = keyOf(cells)?.text ?? JSON.stringify(cells);
      turns.set(name, (turns.get(name) ?? 0) + 1);
      return { id: `${name} ${turns.get(name)}`, values, cells, lineage };
    });
}

function eventsByRow(commits: readonly Commit[]): Map<string, number[]> {
  const events = new Map<string, number[]>();
  for (const { after, events: own } of commits.flatMap(({ changes }) => changes)) {
    const id = String(after?.id);
    if (after) events.set(id, [...new Set([...(events.get(id) ?? []), ...own])]);
  }
  return events;
}

export interface Viewpoint {
  readonly delivery: Delivery;
  /** The most rows to send. Rows that changed or are wrong go first. */
  readonly limit: number;
  readonly reference?: Snapshot;
}

export function tableView(
  before: Snapshot | undefined,
  after: Snapshot,
  { delivery, limit, reference }: Viewpoint,
): TableView & { faults?: number } {
  const { fields } = after;
  const { keys } = delivery.roles;
  const keyOf = delivery.keyReader(fields);
  const entries = entriesOf(after, fields, delivery);
  const earlier = new Map(entriesOf(before, fields, delivery).map((entry) => [entry.id, entry]));
  const [causes, makers] = [eventsByRow(commitsBetween(before, after)), eventsByRow(commitsBetween(undefined, after))];
  const difference =
    reference && differenceOf({ fields, rows: entries.map(({ cells }) => cells) }, textTable(reference), keys);
  const extra = new Set(difference?.extra);

  const placed = entries.map(({ id, values, cells, lineage }, index) => {
    const old = earlier.get(id)?.cells;
    earlier.delete(id);
    const changed = causes.has(id) || cells.some((cell, column) => cell !== old?.[column]);
    const expected = difference?.wrong.get(index);
    const row: RowView = {
      id,
      cells,
      key: keyOf(cells),
      change: !old ? 'insert' : changed ? 'update' : undefined,
      before: changed ? old : undefined,
      causes: causes.get(id) ?? (changed ? lineage : []),
      events: makers.get(id) ?? lineage,
      fault: expected ? 'wrong' : extra.has(index) ? 'extra' : undefined,
      expected,
    };
    return { row, values };
  });
  for (const [index, expected] of difference?.missing.entries() ?? []) {
    const cells = expected.map((cell) => cell ?? null);
    const values = fields.map(({ type }, column) => caster(STRING, type, true)?.(cells[column] ?? null) ?? null);
    placed.push({
      values,
      row: { id: `missing ${index}`, cells, key: keyOf(cells), causes: [], events: [], fault: 'missing', expected },
    });
  }

  const order = orderOf(fields, keys);
  const all = placed.sort((a, b) => order(a.values, b.values)).map(({ row }) => row);
  const notable = (row: RowView): number => Number(row.change !== undefined || row.fault !== undefined);
  const sent = new Set(all.toSorted((a, b) => notable(b) - notable(a)).slice(0, limit));
  return {
    name: after.name,
    columns: columnsOf(fields),
    keyColumn: indexOfField(fields, keys[0] ?? ''),
    rows: all.filter((row) => sent.has(row)),
    count: entries.length,
    omitted: all.length - sent.size,
    removed: [...earlier.keys()],
    version: after.table ? after.version : undefined,
    faults: difference && faultCount(difference),
  };
}

/** The rows that `table_changes` gives for the commits after `before`. If there are too many, the newest are sent. */
export function changeFeedView(
  before: Snapshot | undefined,
  after: Snapshot | undefined,
  { delivery, limit }: Viewpoint,
): ChangeFeedView {
  if (!after?.table) return { state: after?.rows.length ? 'view' : 'on', rows: [], omitted: 0 };
  if (!isOn(at(after.table.commits, after.version).metadata, CHANGE_FEED))
    return { state: 'off', rows: [], omitted: 0 };
  const keyOf = delivery.keyReader(after.fields);
  const recorded = commitsBetween(before, after).filter(({ metadata }) => isOn(metadata, CHANGE_FEED));
  const all = recorded.flatMap((commit) =>
    feedRows(commit, after.fields).map((row) => ({ ...row, version: commit.version })),
  );
  const rows = all.slice(-limit).map(({ changeType, version, values, lineage }) => {
    const cells = cellsOf(values, after.fields);
    return { changeType, version, cells, key: keyOf(cells), events: lineage };
  });
  return { state: 'on', rows, omitted: all.length - rows.length };
}
