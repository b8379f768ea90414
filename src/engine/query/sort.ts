// Sorting rows, for ORDER BY and for windows.

import { at, placed } from '../errors';
import { mismatch } from '../functions/define';
import type { Typed } from '../functions/definition';
import type { SortKey } from '../sql/tree/expression';
import { comparator, isOrderable } from '../values/order';
import { typeName, type Values } from '../values/types';

export interface Order {
  keyOf(row: Values): Values;
  compare(a: Values, b: Values): number;
}

export function orderOf(keys: readonly SortKey[], resolveKey: (key: SortKey) => Typed): Order {
  const typed = keys.map(resolveKey);
  const comparators = keys.map(({ expression, descending, nullsFirst }, index) => {
    const { type } = at(typed, index);
    if (!isOrderable(type)) {
      throw placed(mismatch('INVALID_ORDERING_TYPE', `${typeName(type)} values have no order.`), expression.span);
    }
    const compare = comparator(type);
    return (a: Values, b: Values): number => {
      const [x = null, y = null] = [a[index], b[index]];
      const reversed = x === null || y === null ? !nullsFirst : descending;
      return reversed ? compare(y, x) : compare(x, y);
    };
  });
  return {
    keyOf: (row) => typed.map((key) => key.evaluate(row)),
    compare(a, b) {
      for (const compare of comparators) {
        const order = compare(a, b);
        if (order) return order;
      }
      return 0;
    },
  };
}

/** Stable: rows that tie stay as they came. In Spark their order is undefined. */
export function sorted<R extends { readonly values: Values }>(
  rows: readonly R[],
  order: Order,
): { row: R; key: Values }[] {
  return rows.map((row) => ({ row, key: order.keyOf(row.values) })).sort((a, b) => order.compare(a.key, b.key));
}
