// Spark's data types, and how a value of each is held. A value does not know its own type: its column does.

/**
 * | type | held as |
 * | --- | --- |
 * | TINYINT, SMALLINT, INT, FLOAT, DOUBLE | number |
 * | BIGINT | bigint |
 * | DECIMAL(p, s) | bigint, the number times 10^s |
 * | DATE | number of days since 1970 |
 * | TIMESTAMP, TIMESTAMP_NTZ | bigint of microseconds since 1970, in UTC |
 * | year-month interval | number of months |
 * | day-time interval | bigint of microseconds |
 * | BINARY | Uint8Array |
 * | ARRAY, STRUCT | array of the elements, or of the fields in order |
 * | MAP | array of [key, value] pairs |
 */
export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[];

/** The values of one row, in column order. */
export type Values = readonly Value[];

export interface Field {
  readonly name: string;
  readonly type: DataType;
}

export type SimpleKind =
  | 'void'
  | 'boolean'
  | 'tinyint'
  | 'smallint'
  | 'int'
  | 'bigint'
  | 'float'
  | 'double'
  | 'string'
  | 'binary'
  | 'date'
  | 'timestamp'
  | 'timestamp_ntz';

export type YearMonthUnit = 'year' | 'month';
export type DayTimeUnit = 'day' | 'hour' | 'minute' | 'second';

export type DataType =
  | { readonly kind: SimpleKind }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'year-month'; readonly from: YearMonthUnit; readonly to: YearMonthUnit }
  | { readonly kind: 'day-time'; readonly from: DayTimeUnit; readonly to: DayTimeUnit }
  | { readonly kind: 'array'; readonly element: DataType }
  | { readonly kind: 'map'; readonly key: DataType; readonly value: DataType }
  | { readonly kind: 'struct'; readonly fields: readonly Field[] };

export const VOID: DataType = { kind: 'void' };
export const BOOLEAN: DataType = { kind: 'boolean' };
export const INT: DataType = { kind: 'int' };
export const BIGINT: DataType = { kind: 'bigint' };
export const DOUBLE: DataType = { kind: 'double' };
export const STRING: DataType = { kind: 'string' };
export const BINARY: DataType = { kind: 'binary' };
export const DATE: DataType = { kind: 'date' };
export const TIMESTAMP: DataType = { kind: 'timestamp' };

/** The type as SQL writes it. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case 'decimal':
      return `DECIMAL(${type.precision},${type.scale})`;
    case 'year-month':
    case 'day-time':
      return `INTERVAL ${type.from === type.to ? type.from : `${type.from} to ${type.to}`}`.toUpperCase();
    case 'array':
      return `ARRAY<${typeName(type.element)}>`;
    case 'map':
      return `MAP<${typeName(type.key)}, ${typeName(type.value)}>`;
    case 'struct':
      return `STRUCT<${type.fields.map((field) => `${field.name}: ${typeName(field.type)}`).join(', ')}>`;
    default:
      return type.kind.toUpperCase();
  }
}

/** Names in SQL match in any letter case. */
export function sameName(a: string, b: string): boolean {
  return a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
}

export function sameType(a: DataType, b: DataType): boolean {
  return a === b || (a.kind === b.kind && sameName(typeName(a), typeName(b)));
}

export function indexOfField(fields: readonly { readonly name: string }[], name: string): number {
  return fields.findIndex((field) => sameName(field.name, name));
}

export const TIMESTAMP_NTZ: DataType = { kind: 'timestamp_ntz' };

export type TypeOfKind<Kind> = Extract<DataType, { kind: Kind }>;

export function arrayOf(element: DataType): DataType {
  return { kind: 'array', element };
}

export function mapOf(key: DataType, value: DataType): DataType {
  return { kind: 'map', key, value };
}

export function structOf(fields: readonly Field[]): DataType {
  return { kind: 'struct', fields };
}

/** The entries of a MAP value. */
export type Entries = readonly (readonly [Value, Value])[];

export function isIntegral({ kind }: DataType): boolean {
  return kind === 'int' || kind === 'bigint' || kind === 'smallint' || kind === 'tinyint';
}

export function isFloating({ kind }: DataType): boolean {
  return kind === 'double' || kind === 'float';
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === 'decimal';
}

export function isTimestamp({ kind }: DataType): boolean {
  return kind === 'timestamp' || kind === 'timestamp_ntz';
}

export function isDatetime(type: DataType): boolean {
  return type.kind === 'date' || isTimestamp(type);
}

export function isInterval(type: DataType): type is TypeOfKind<'year-month' | 'day-time'> {
  return type.kind === 'year-month' || type.kind === 'day-time';
}

export function isComplex({ kind }: DataType): boolean {
  return kind === 'array' || kind === 'map' || kind === 'struct';
}
