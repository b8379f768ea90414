// Why each row changed. A trace is data, not sentences: which event, which row, which clause, which rule.

import type { CdcFlow } from './cdc/flow';
import type { DeltaTable } from './delta/table';
import type { EngineError, Span } from './errors';
import type { DatasetKind } from './sql/tree/pipeline';
import type { Lineage, Row } from './query/plan';
import type { Expectation, MergeClause, MergeGroup } from './sql/tree/statement';
import type { Field, Value, Values } from './values/types';

/** Something that did not fail, but that another engine or another run might answer differently. */
export interface Notice {
  readonly kind: 'tie' | 'multiple-match' | 'tombstone-expired' | 'dialect' | 'ignored' | 'stream-stopped';
  /** What stopped a stream that was running in the background, or what Spark passes over. */
  readonly error?: EngineError;
  readonly message: string;
  readonly events?: Lineage;
  readonly span?: Span;
}

export interface MergeCounts {
  readonly affected: number;
  readonly updated: number;
  readonly deleted: number;
  readonly inserted: number;
}

/** A WHEN clause, numbered from 1 in the order written. */
export interface NumberedClause {
  readonly number: number;
  readonly action: MergeClause['action'];
  readonly span: Span;
}

export interface SkippedClause extends NumberedClause {
  /** The part of the condition that failed, with the row's values in place of column names. */
  readonly test: string;
  readonly result: false | null;
}

export interface MergeOutcome {
  readonly events: Lineage;
  readonly group: MergeGroup;
  readonly rowId?: number;
  /** Absent when no clause took the row. */
  readonly clause?: NumberedClause;
  readonly skipped: readonly SkippedClause[];
}

export interface MergeTrace {
  readonly kind: 'merge';
  readonly table: DeltaTable;
  readonly counts: MergeCounts;
  /** Worked out only when someone asks. */
  outcomes(): MergeOutcome[];
}

/** What AUTO CDC did with an event. `other` and `until` are sequence values. */
export type CdcRule =
  | 'inserted'
  /** Replaced the row, whose sequence was `other`. */
  | 'updated'
  | 'deleted'
  /** A delete with no row to remove. It is remembered. */
  | 'tombstoned'
  /** The stored row has sequence `other`. */
  | 'older'
  /** The key was deleted at `other`. */
  | 'stopped'
  /** The same batch has a newer event for the key, at `other`. */
  | 'superseded'
  /** Older than `other`, but it has values that the newer events left out. */
  | 'filled'
  | 'duplicate'
  | 'lost-tie'
  | 'truncated'
  /** The table was truncated at `other`. */
  | 'before-truncate'
  /** Opened a version where there was none. A late one ends at `until`. */
  | 'opened'
  /** Closed the version that began at `other`, and opened the next. */
  | 'succeeded'
  /** Fell inside the version that began at `other`, and holds until `until`. */
  | 'split'
  /** Equals the version that began at `other`, which now begins earlier. */
  | 'backdated'
  /** Changed only untracked columns of the version that began at `other`. */
  | 'rewritten'
  /** Changed nothing in the version that began at `other`. */
  | 'absorbed'
  /** A delete that closed the version that began at `other`. */
  | 'closed'
  /** A late delete that ended the version that began at `other` sooner. */
  | 'shortened'
  /** Won a tie, and took the place of the event that had its sequence. */
  | 'replaced';

export interface CdcOutcome {
  readonly events: Lineage;
  readonly rule: CdcRule;
  readonly sequence: Value;
  readonly other?: Value;
  readonly until?: Value;
  /** The clause of the flow that decided. */
  readonly span: Span;
}

export interface Remembered {
  readonly key: unknown;
  readonly newest?: {
    readonly values: Values;
    readonly sequence: Value;
    readonly isTombstone: boolean;
    readonly events: Lineage;
  };
}

export interface CdcTrace {
  readonly kind: 'auto-cdc';
  readonly table: DeltaTable;
  readonly flow: CdcFlow;
  outcomes(): CdcOutcome[];
  /** What AUTO CDC now remembers of each key that the batch touched. One with no `newest` is forgotten. */
  remembered(): Remembered[];
}

export interface ExpectationTrace {
  readonly name: string;
  readonly onViolation: Expectation['onViolation'];
  readonly span: Span;
  readonly passed: number;
  readonly failed: number;
  /** Of the rows that broke it. */
  readonly events: Lineage;
}

/** What one update did at one node of the pipeline's graph. */
export interface DatasetTrace {
  readonly name: string;
  readonly kind: DatasetKind | 'table' | 'files';
  /** By the name of each node that it reads: how many rows it read. */
  readonly inputs: ReadonlyMap<string, number>;
  readonly state: 'done' | 'failed' | 'skipped';
  readonly expectations: readonly ExpectationTrace[];
  /** For a view or a folder, the rows that passed through it. */
  readonly passed?: { readonly fields: readonly Field[]; readonly rows: readonly Row[] };
}

export interface PipelineTrace {
  readonly kind: 'pipeline';
  readonly datasets: readonly DatasetTrace[];
}

export type Trace = MergeTrace | CdcTrace | PipelineTrace;
