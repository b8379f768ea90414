// DESCRIBE HISTORY: a row for each commit, newest first.

import { at } from '../errors';
import { computedPlan, type Plan } from '../query/plan';
import { BIGINT, BOOLEAN, mapOf, STRING, TIMESTAMP, type Field, type Value, type Values } from '../values/types';
import { fileLog, hasChangeFile, type FileChange } from './files';
import type { Commit, DeltaTable } from './table';

const TEXT_MAP = mapOf(STRING, STRING);

// prettier-ignore
const FIELDS: Field[] = Object.entries({
  version: BIGINT, timestamp: TIMESTAMP, userId: STRING, userName: STRING, operation: STRING,
  operationParameters: TEXT_MAP, job: STRING, notebook: STRING, clusterId: STRING, readVersion: BIGINT,
  isolationLevel: STRING, isBlindAppend: BOOLEAN, operationMetrics: TEXT_MAP, userMetadata: STRING, engineInfo: STRING,
}).map(([name, type]) => ({ name, type }));

function fileMetrics(commit: Commit, { added, removed, copied }: FileChange): Record<string, number> {
  const files = { numAddedFiles: added.length, numRemovedFiles: removed.length };
  const changeFiles = Number(hasChangeFile(commit));
  switch (commit.operation) {
    case 'UPDATE':
    case 'DELETE':
      return { ...files, numCopiedRows: copied, numAddedChangeFiles: changeFiles };
    case 'MERGE':
      return {
        numTargetRowsCopied: copied,
        numOutputRows: added[0]?.rowIds.length ?? 0,
        numTargetFilesAdded: added.length,
        numTargetFilesRemoved: removed.length,
        numTargetChangeFilesAdded: changeFiles,
      };
    case 'TRUNCATE':
      return { numRemovedFiles: removed.length };
    case 'STREAMING UPDATE':
    case 'OPTIMIZE':
      return files;
    default:
      return commit.metrics?.numOutputRows === undefined ? {} : { numFiles: added.length };
  }
}

function textMap(entries: Readonly<Record<string, string | number>>): Value {
  return Object.entries(entries).map(([key, value]) => [key, String(value)]);
}

function historyRow(commit: Commit, files: FileChange): Values {
  const { version, timestamp, operation, parameters = {}, metrics } = commit;
  const blind = !files.removed.length && !['MERGE', 'UPDATE', 'DELETE', 'RESTORE'].includes(operation);
  const cells: Record<string, Value> = {
    version: BigInt(version),
    timestamp,
    operation,
    operationParameters: textMap(parameters),
    readVersion: version ? BigInt(version - 1) : null,
    isolationLevel: 'WriteSerializable',
    isBlindAppend: blind && parameters.mode !== 'Overwrite',
    operationMetrics: textMap({ ...metrics, ...fileMetrics(commit, files) }),
    engineInfo: 'CDC Playground',
  };
  return FIELDS.map(({ name }) => cells[name] ?? null);
}

export function planHistory(table: DeltaTable, limit: number | undefined): Plan {
  return computedPlan(FIELDS, () => {
    const files = fileLog(table);
    return table.commits
      .toReversed()
      .slice(0, limit)
      .map((commit) => historyRow(commit, at(files, commit.version)));
  });
}
