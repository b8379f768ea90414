// Ready-made SQL for a lane, written for the feed's own columns.

import { identifier } from '../../engine/sql/keywords';
import type { FeedColumn } from '../format';
import { keysEqual, names, sequenceOf, type Shape } from './shape';

const MAPPING = "'delta.columnMapping.mode' = 'name'";

/** Joins the lines that apply. */
export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter((part) => typeof part === 'string').join('\n');
}

function statement(...parts: (string | false | undefined)[]): string {
  return `${lines(...parts)};`;
}

export function autoCdc(shape: Shape, type: 1 | 2, olderSpelling = false): string {
  const { table, keys, dropped, deletes, needsMapping } = shape;
  return lines(
    statement('CREATE OR REFRESH STREAMING TABLE target', needsMapping && `TBLPROPERTIES (${MAPPING})`),
    '',
    statement(
      olderSpelling ? 'APPLY CHANGES INTO target' : 'CREATE FLOW changes AS AUTO CDC INTO target',
      `FROM STREAM(${table})`,
      `KEYS (${names(keys).join(', ')})`,
      deletes && `APPLY AS DELETE WHEN ${deletes()}`,
      `SEQUENCE BY ${sequenceOf(shape)}`,
      dropped.length > 0 && `COLUMNS * EXCEPT (${names(dropped).join(', ')})`,
      `STORED AS SCD TYPE ${type}`,
    ),
  );
}

export function createTable({ needsMapping }: Shape, columns: readonly FeedColumn[], name = 'target'): string {
  const definitions = columns.map((column) => `${identifier(column.name)} ${column.type}`);
  const oneLine = definitions.join(', ');
  return statement(
    `CREATE TABLE IF NOT EXISTS ${name} (`,
    `  ${oneLine.length <= 46 ? oneLine : definitions.join(',\n  ')})`,
    `TBLPROPERTIES (${needsMapping ? `${MAPPING},\n  ` : ''}delta.enableChangeDataFeed = true)`,
  );
}

function mergeFrom(shape: Shape, source: string, guard?: string): string {
  const { deletes } = shape;
  return statement(
    'MERGE INTO target AS t',
    `USING ${source} AS s`,
    `ON ${keysEqual(shape)}`,
    deletes && `WHEN MATCHED AND ${deletes('s.')}${guard ? `\n  AND ${guard}` : ''}\n  THEN DELETE`,
    `WHEN MATCHED${guard ? ` AND ${guard}` : ''}\n  THEN UPDATE SET *`,
    `WHEN NOT MATCHED${deletes ? ` AND ${deletes('s.', true)}` : ''}\n  THEN INSERT *`,
  );
}

export function plainMerge(shape: Shape): string {
  return lines(createTable(shape, shape.kept), '', '-- Runs once for each batch.', mergeFrom(shape, shape.table));
}
