// A hash index on a table's rows. It catches up from the log when asked, so a batch costs what it changes.

import type { Values } from '../values/types';
import type { DeltaTable, StoredRow } from './table';

export class RowIndex {
  private readonly ids = new Map<unknown, Set<number>>();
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
    this.ids.set(key, (this.ids.get(key) ?? new Set<number>()).add(id));
  }

  find(key: unknown): StoredRow[] {
    for (; this.version < this.table.version; this.version++) {
      const changes = this.table.commits[this.version + 1]?.changes ?? [];
      for (const { before } of changes) if (before) this.ids.get(this.keyOf(before.values))?.delete(before.id);
      for (const { after } of changes) if (after) this.add(after);
    }
    return [...(this.ids.get(key) ?? [])].flatMap((id) => this.table.rows.get(id) ?? []);
  }
}

const kept = new WeakMap<DeltaTable, { metadataVersion: number; byName: Map<string, RowIndex> }>();

/** The table's index of that name, which lasts as long as the table's metadata does. */
export function indexOn(table: DeltaTable, name: string, keyOf: (values: Values) => unknown): RowIndex {
  const { metadataVersion } = table;
  let indexes = kept.get(table);
  if (indexes?.metadataVersion !== metadataVersion) kept.set(table, (indexes = { metadataVersion, byName: new Map() }));
  const index = indexes.byName.get(name) ?? new RowIndex(table, keyOf);
  indexes.byName.set(name, index);
  return index;
}
