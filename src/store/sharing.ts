// Each answer of the engine is a new copy, though most of it is as before. What keeps its identity is not drawn again.

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Equal to `next`, but made of the parts of `previous` wherever those are equal. */
export function shared<T>(previous: unknown, next: T): T {
  if (previous === next) return next;
  if (Array.isArray(previous) && Array.isArray(next)) {
    const items = next.map((item: unknown, index) => shared(previous[index], item));
    const same = items.length === previous.length && items.every((item, index) => item === previous[index]);
    return (same ? previous : items) as T;
  }
  if (!isPlain(previous) || !isPlain(next)) return next;
  const entries = Object.entries(next).map(([key, value]) => [key, shared(previous[key], value)] as const);
  const same =
    entries.length === Object.keys(previous).length &&
    entries.every(([key, value]) => key in previous && value === previous[key]);
  return (same ? previous : Object.fromEntries(entries)) as T;
}
