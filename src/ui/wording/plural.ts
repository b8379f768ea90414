export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : nouns}`;
}

const and = new Intl.ListFormat('en-GB');

export function listed(items: readonly string[]): string {
  return and.format(items);
}

/** A value within a sentence. A time drops seconds that are zero, and does not break at its hyphens. */
export function spoken(cell: string | null): string | null {
  return cell && cell.replace(/^(\d{4})-(\d\d)-(\d\d)( \d\d:\d\d(?=:00$)| \S+)?(:00)?$/, '$1-\u2060$2-\u2060$3$4');
}
