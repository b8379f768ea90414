// How much code and work the engine takes on, so that a slip such as a cross join ends in a refusal and not in a frozen tab.
// Work is counted, never timed, so the same code is refused on every machine.

import { pastLimit, type Span } from './errors';

export const MOST_CODE = 1_000_000;
export const DEEPEST = 200;
const MOST_ROWS = 2_000_000;
const MOST_ELEMENTS = 5_000_000;
const MOST_WORK = 30_000_000;
/** What it costs to settle the names and types of one statement or query. */
export const PLANNING = 500;

const CROSS_JOIN = 'Does a join lack its condition?';

let spent = 0;

/** Each step of a lakehouse has the whole budget. Gives what was spent since the last call. */
export function renewBudget(): number {
  const used = spent;
  spent = 0;
  return used;
}

/** A unit of work is about one row read, or one pair of rows compared. */
export function spend(units: number): void {
  if ((spent += units) > MOST_WORK)
    throw pastLimit(MOST_WORK, 'row operations at a time', {
      hint: 'Is there a join with no key, or a loop with no end?',
    });
}

export function checkRows(count: number, span?: Span): void {
  if (count > MOST_ROWS)
    throw pastLimit(MOST_ROWS, 'rows in a table or a result', { span, hint: span ? undefined : CROSS_JOIN });
}

/** Pays for rows that have been read. */
export function metered<Rows extends readonly unknown[]>(rows: Rows): Rows {
  checkRows(rows.length);
  spend(rows.length + 1);
  return rows;
}

/** For a string or a collection, before it is made. */
export function checkSize(size: number | bigint): void {
  if (size > MOST_ELEMENTS) throw pastLimit(MOST_ELEMENTS, 'characters or elements in one value');
}
