// A hash index on a table's rows. It catches up from the log when asked, so a batch costs what it changes.

import type { Values } from '../values/types';
import type { DeltaTable, StoredRow } from './table';

export class RowIndex {
  /** Most keys have one row, and are spared a set. */
  private readonly ids = new Map<unknown, number | Set<number>>();
  private version: number;

  constructor(
    private readonly table: DeltaTable,
    private readonly keyOf: (values: Values) => unknown,
  ) {
    this.version = table.version;
    for (const row of table.rows.values()) this.add(row);
  }

  private add({ id, values }: StoredRow): void {
    const key = this.keyOf(values);
    const others = this.ids.get(key);
    if (typeof others === 'object') others.add(id);
    else this.ids.set(key, others === undefined ? id : new Set([others, id]));
  }

  private remove({ id, values }: StoredRow): void {
    const key = this.keyOf(values);
    const ids = this.ids.get(key);
    if (typeof ids === 'object') ids.delete(id);
    else if (ids === id) this.ids.delete(key);
  }

  find(key: unknown): StoredRow[] {
    const { table } = this;
    for (; this.version < table.version; this.version++) {
      const changes = table.commits[this.version + 1]?.changes ?? [];
      for (const { before } of changes) if (before) this.remove(before);
      for (const { after } of changes) if (after) this.add(after);
    }
    const ids = this.ids.get(key) ?? [];
    return (typeof ids === 'number' ? [ids] : [...ids])
      .map((id) => table.rows.get(id))
      .filter((row) => row !== undefined);
  }
}

export interface Indexes {
  readonly metadataVersion: number;
  readonly byName: Map<string, RowIndex>;
}

/** The table's index of that name, which lasts as long as the table's metadata does. */
export function indexOn(table: DeltaTable, name: string, keyOf: (values: Values) => unknown): RowIndex {
  const { metadataVersion, derived } = table;
  if (derived.indexes?.metadataVersion !== metadataVersion) derived.indexes = { metadataVersion, byName: new Map() };
  const index = derived.indexes.byName.get(name) ?? new RowIndex(table, keyOf);
  derived.indexes.byName.set(name, index);
  return index;
}
