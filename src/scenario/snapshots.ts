// A table or view as it stood after one batch. A table is remembered by its version; a view's rows must be kept.

import type { Lakehouse } from '../engine';
import type { DeltaTable } from '../engine/delta/table';
import { at } from '../engine/errors';
import { keyOf, type CatalogObject } from '../engine/lakehouse/catalog';
import type { Row } from '../engine/query/plan';
import type { Field } from '../engine/values/types';
import type { Channel } from './delivery';

export type Snapshot = { readonly name: string; readonly fields: readonly Field[] } & (
  | { readonly table: DeltaTable; readonly version: number }
  | { readonly table?: undefined; readonly rows: readonly Row[] }
);

export function nameIn({ catalog }: Lakehouse, object: CatalogObject): string {
  return catalog.shortest(object.name).join('.');
}

/** What the lane has made, in the order that it made them. */
export function objectsOf(lakehouse: Lakehouse, channel: Channel): CatalogObject[] {
  const feed = keyOf(lakehouse.catalog.qualify({ parts: channel.table }));
  return lakehouse.catalog.all().filter(({ name }) => keyOf(name) !== feed);
}

/** The object that the lane asks for; else `target`; else the last table that it has. */
export function shownObject(
  lakehouse: Lakehouse,
  channel: Channel,
  shows: string | undefined,
): CatalogObject | undefined {
  const objects = objectsOf(lakehouse, channel);
  const named = (name: string | undefined): CatalogObject | undefined =>
    objects.find((object) => nameIn(lakehouse, object).toLowerCase() === name?.toLowerCase());
  const tables = objects.filter((object) => object.kind === 'table');
  const merged = tables.findLast(({ commits }) => commits.some(({ operation }) => operation === 'MERGE'));
  return named(shows) ?? named('target') ?? merged ?? tables.at(-1) ?? objects.at(-1);
}

export function tableSnapshot(name: string, table: DeltaTable, version: number): Snapshot {
  return { name, table, version, fields: at(table.commits, version).metadata.fields };
}

export function snapshotOf(lakehouse: Lakehouse, object: CatalogObject): Snapshot {
  const name = nameIn(lakehouse, object);
  if (object.kind === 'table') return tableSnapshot(name, object, object.version);
  lakehouse.session.epoch++;
  const plan = lakehouse.reader.readView(object);
  return { name, fields: plan.columns, rows: plan.run() };
}

export function rowsIn(snapshot: Snapshot | undefined): readonly (Row & { readonly id?: number })[] {
  return !snapshot ? [] : snapshot.table ? snapshot.table.rowsAt(snapshot.version) : snapshot.rows;
}

/** The commits that lead from one snapshot to the next. */
export function commitsBetween(before: Snapshot | undefined, after: Snapshot | undefined): DeltaTable['commits'] {
  if (!after?.table) return [];
  return after.table.commits.slice(before?.table === after.table ? before.version + 1 : 0, after.version + 1);
}
