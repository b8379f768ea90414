// A savepoint lets a lakehouse try one future after another from the same past. Each part that holds data saves its own.

/** Puts a part back as it was when it was saved. It may be called many times. */
export type Rollback = () => void;

/** For a map or a set whose entries are replaced, never changed in place. */
export function saveEntries<Key, Value>(collection: Map<Key, Value> | Set<Key>): Rollback {
  const entries = [...collection.entries()];
  return () => {
    collection.clear();
    for (const [key, value] of entries) {
      if (collection instanceof Set) collection.add(key);
      else collection.set(key, value as Value);
    }
  };
}

export function together(...parts: readonly Rollback[]): Rollback {
  return () => parts.forEach((rollBack) => rollBack());
}
