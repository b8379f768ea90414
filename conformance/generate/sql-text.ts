// Rows and values, written as SQL.

export type Literal = string | number | null;

export function literal(value: Literal): string {
  if (value === null) return 'NULL';
  return typeof value === 'string' ? `'${value}'` : String(value);
}

/** Rows of SQL expressions, as they follow VALUES. */
export function tuples(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => `(${row.join(', ')})`).join(', ');
}

export function phrase(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(' ');
}
