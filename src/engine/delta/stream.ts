// A table read as a stream: first the rows that it has, then those that later commits append.

import { at, EngineError } from '../errors';
import type { Row } from '../query/plan';
import { fileLog } from './files';
import { rowReader } from './schema';
import { shortName, type Commit, type DeltaTable } from './table';

/** How far a stream has read. */
export interface Offset {
  readonly table: DeltaTable;
  readonly version: number;
}

function notAnAppend(table: DeltaTable, { version, operation }: Commit): EngineError {
  const what = `A stream can only pass on new rows, but the ${operation} at version ${version} of ${shortName(table)}`;
  if (at(fileLog(table), version).added.length) {
    const hint = 'Read it with a materialized view, read its change data feed, or set skipChangeCommits.';
    return new EngineError('DELTA_SOURCE_TABLE_IGNORE_CHANGES', `${what} changed existing ones.`, { hint });
  }
  const hint = 'Read it with a materialized view, or set ignoreDeletes.';
  return new EngineError('DELTA_SOURCE_IGNORE_DELETE', `${what} removed some.`, { hint });
}

export function rowsSince(table: DeltaTable, offset: Offset | undefined): Row[] {
  if (!offset) return table.rowsAt(table.version);
  if (offset.table !== table) {
    const message = `${shortName(table)} was dropped and made again since this stream last read it.`;
    throw new EngineError('DIFFERENT_DELTA_TABLE_READ_BY_STREAMING_SOURCE', message, { hint: 'Run a full refresh.' });
  }
  const read = rowReader(table.metadata.fields);
  return table.commits.slice(offset.version + 1).flatMap((commit) =>
    commit.changes.map(({ before, after }) => {
      if (before || !after) throw notAnAppend(table, commit);
      return { values: read(after), lineage: after.lineage };
    }),
  );
}
