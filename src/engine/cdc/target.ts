// An AUTO CDC target: a table, and what is remembered of each key. Every flow into the table shares that memory.

import type { DeltaTable } from '../delta/table';
import { commitWrite, type Setting } from '../delta/write';
import { groupBy, lineageOf, type Row } from '../query/plan';
import { MICROS } from '../values/calendar';
import type { Remembered } from '../trace';
import { Batch, type KeyMemory } from './batch';
import { readEvents, type CdcEvent } from './events';
import type { CdcFlow } from './flow';
import { applyType1 } from './type1';
import { applyType2 } from './type2';

const TOMBSTONE_SECONDS = 'pipelines.cdc.tombstoneGCThresholdInSeconds';
const TWO_DAYS = 2n * MICROS.day;

export class CdcTarget {
  private readonly memory = new Map<unknown, KeyMemory>();
  /** The newest truncate event so far. */
  private truncation: CdcEvent | undefined;

  constructor(
    private readonly table: DeltaTable,
    /** The flow that the memory was made by. Later ones must agree with it. */
    readonly firstFlow: CdcFlow,
  ) {}

  /** Databricks does not say when it collects an expired tombstone. Here it is gone as soon as it expires. */
  private recall(batch: Batch, key: unknown, events: readonly CdcEvent[], now: bigint): KeyMemory | undefined {
    const memory = this.memory.get(key);
    const tombstone = memory?.events.at(-1);
    if (memory?.deletedAt === undefined || !tombstone) return memory;
    const seconds = this.table.metadata.properties.get(TOMBSTONE_SECONDS) ?? '';
    if (now - memory.deletedAt <= (/^\d+$/.test(seconds) ? BigInt(seconds) * MICROS.second : TWO_DAYS)) return memory;
    const older = events.filter((event) => batch.compare(event.sequence, tombstone.sequence) < 0);
    const message = `This key's tombstone has expired, so an older event is no longer stopped. ${TOMBSTONE_SECONDS} sets how long one lasts: two days by default.`;
    if (older.length) batch.notices.push({ kind: 'tombstone-expired', message, events: lineageOf(older) });
    return undefined;
  }

  apply(flow: CdcFlow, rows: readonly Row[], setting: Setting): void {
    const { table } = this;
    const { session } = setting;
    const events = readEvents(rows, flow, table);
    const batch = new Batch(flow, table);

    let { truncation } = this;
    const byKey = groupBy(
      events.filter(({ kind }) => kind !== 'truncate'),
      ({ key }) => key,
    );
    for (const event of events.filter(({ kind }) => kind === 'truncate')) {
      batch.explain(event, 'truncated');
      if (!truncation || batch.compare(event.sequence, truncation.sequence) > 0) truncation = event;
    }
    if (truncation !== this.truncation) for (const key of this.memory.keys()) byKey.set(key, byKey.get(key) ?? []);

    const learnt = [...byKey].map(([key, own]): [unknown, KeyMemory] => {
      const memory = this.recall(batch, key, own, session.now);
      if (flow.type === 2) return [key, { events: applyType2(batch, key, own, memory) }];
      const kept = applyType1(batch, key, own, memory, truncation);
      const newest = kept.at(-1);
      const since = newest === memory?.events.at(-1) ? memory?.deletedAt : session.now;
      return [key, { events: kept, deletedAt: newest?.kind === 'delete' ? since : undefined }];
    });

    const { changes } = batch;
    const metrics = {
      numSourceRows: rows.length,
      numTargetRowsInserted: changes.filter(({ before }) => !before).length,
      numTargetRowsUpdated: changes.filter(({ before, after }) => before && after).length,
      numTargetRowsDeleted: changes.filter(({ after }) => !after).length,
    };
    if (changes.length) commitWrite(table, { operation: 'MERGE', metrics, changes, rowLevel: true }, setting);
    // Only now that the commit stands: a batch that fails is met again as if for the first time.
    for (const [key, memory] of learnt) this.memory.set(key, memory);
    this.truncation = truncation;

    const outcomes = events.flatMap((event) => batch.outcomes.get(event) ?? []);
    const remembered = (): Remembered[] =>
      learnt.map(([key, memory]) => {
        const event = memory.events.at(-1);
        return { key, newest: event && { ...event, isTombstone: event.kind === 'delete', events: event.lineage } };
      });
    const keys = flow.keys.map(({ name }) => name);
    for (const notice of batch.notices) session.notices.push(notice);
    session.traces.push({
      kind: 'auto-cdc',
      table,
      keys,
      sequenceType: flow.sequence.type,
      flow,
      outcomes: () => outcomes,
      remembered,
    });
  }
}
