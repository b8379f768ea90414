// Values as text.

import { fromUtf8, toHex } from './bytes';
import { formatDate, formatTimestamp } from './calendar';
import { formatInterval } from './intervals';
import { formatDecimal, formatFloating } from './numbers';
import { isDatetime, type DataType, type Entries, type Value, type Values } from './types';

/** What `CAST(value AS STRING)` gives. */
export function formatValue(value: Value, type: DataType): string | null {
  return value === null ? null : text(value, type);
}

function text(value: Value, type: DataType): string {
  if (value === null) return 'null';
  switch (type.kind) {
    case 'float':
    case 'double':
      return formatFloating(value as number, type.kind === 'float');
    case 'decimal':
      return formatDecimal(value as bigint, type.scale);
    case 'binary':
      return fromUtf8(value as Uint8Array);
    case 'date':
      return formatDate(value as number);
    case 'timestamp':
    case 'timestamp_ntz':
      return formatTimestamp(value as bigint);
    case 'year-month':
    case 'day-time':
      return formatInterval(value as number | bigint, type);
    case 'array':
      return `[${(value as Values).map((element) => text(element, type.element)).join(', ')}]`;
    case 'map':
      return `{${(value as Entries).map(([k, v]) => `${text(k, type.key)} -> ${text(v, type.value)}`).join(', ')}}`;
    case 'struct':
      return `{${type.fields.map((field, i) => text((value as Values)[i] ?? null, field.type)).join(', ')}}`;
    default:
      return String(value);
  }
}

/** The value as one would type it in SQL. It is for reading: a number carries no suffix for its type. */
export function sqlLiteral(value: Value, type: DataType): string {
  if (value === null) return 'NULL';
  if (isDatetime(type)) return `${type.kind.toUpperCase()} '${text(value, type)}'`;
  switch (type.kind) {
    case 'string':
      return `'${(value as string).replace(/['\\]/g, '\\$&')}'`;
    case 'binary':
      return `X'${toHex(value as Uint8Array).toUpperCase()}'`;
    case 'array':
      return `array(${(value as Values).map((element) => sqlLiteral(element, type.element)).join(', ')})`;
    case 'map': {
      const pairs = (value as Entries).map(([k, v]) => `${sqlLiteral(k, type.key)}, ${sqlLiteral(v, type.value)}`);
      return `map(${pairs.join(', ')})`;
    }
    case 'struct':
      return `struct(${type.fields.map((field, i) => sqlLiteral((value as Values)[i] ?? null, field.type)).join(', ')})`;
    default:
      return text(value, type);
  }
}
