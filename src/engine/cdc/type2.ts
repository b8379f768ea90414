// SCD type 2: a key's events, sorted by sequence, fall into runs of upserts whose tracked columns are equal.
// Each run is one version. A batch works the runs out again for its keys, and writes what differs.

import { deletion, update } from '../delta/table';
import { at } from '../errors';
import { lineageOf } from '../query/plan';
import { hashKey } from '../values/order';
import { indexOfField, type Value, type Values } from '../values/types';
import type { Batch, KeyMemory } from './batch';
import { keyReader, overlay, type CdcEvent } from './events';
import { END_AT, START_AT } from './flow';

interface Version {
  readonly events: CdcEvent[];
  /** Those of its last event. */
  values: Values;
  /** The event after the run, whose sequence is the version's exclusive end. */
  closedBy?: CdcEvent;
}

const startOf = (version: Version): Value => at(version.events, 0).sequence;

function versionsOf(batch: Batch, events: readonly CdcEvent[]): Version[] {
  const tracked = keyReader(batch.fields, batch.flow.tracked);
  const versions: Version[] = [];
  let open: Version | undefined;
  for (const event of events) {
    const values = event.kind === 'upsert' ? overlay(open?.values, event, batch.fields) : undefined;
    if (open && values && tracked(values) === tracked(open.values)) {
      open.events.push(event);
      open.values = values;
      continue;
    }
    if (open) open.closedBy = event;
    open = values && { events: [event], values };
    if (open) versions.push(open);
  }
  return versions;
}

/** Spark's answers to a tie. `earlier` are the versions from before this batch. */
function winsTie(event: CdcEvent, rival: CdcEvent, earlier: readonly Version[]): boolean {
  if (event.kind === 'delete') return true;
  if (rival.kind === 'delete') return earlier.some(({ closedBy }) => closedBy === rival);
  return !earlier.some(({ events, closedBy }) => closedBy && events.at(-1) === rival);
}

/** The key's events with the new ones in their places, one for each sequence. */
function merged(
  batch: Batch,
  known: readonly CdcEvent[],
  arrived: readonly CdcEvent[],
  earlier: readonly Version[],
): CdcEvent[] {
  const key = hashKey(batch.flow.sequence.type);
  const bySequence = new Map(known.map((event) => [key(event.sequence), event]));
  for (const event of arrived) {
    const rival = bySequence.get(key(event.sequence));
    if (rival && batch.isRepeat(event, rival)) {
      batch.explain(event, 'duplicate');
      continue;
    }
    const wins = !rival || winsTie(event, rival, earlier);
    if (wins) bySequence.set(key(event.sequence), event);
    if (!rival) continue;
    batch.noteTie(event, rival);
    if (!wins || arrived.includes(rival)) batch.explain(wins ? rival : event, 'lost-tie');
    else batch.explain(event, 'replaced');
  }
  return [...bySequence.values()].sort((a, b) => batch.compare(a.sequence, b.sequence));
}

/** Tells each new event's part from its neighbours. It is late if an event from an earlier batch follows it. */
function explainAll(
  batch: Batch,
  all: readonly CdcEvent[],
  arrived: ReadonlySet<CdcEvent>,
  versions: readonly Version[],
): void {
  const versionOf = new Map(versions.flatMap((version) => version.events.map((event) => [event, version] as const)));
  const lastKnown = all.findLastIndex((event) => !arrived.has(event));
  for (const [index, event] of all.entries()) {
    if (!arrived.has(event) || batch.outcomes.has(event)) continue;
    const previous = all[index - 1];
    const [own, before, late] = [versionOf.get(event), previous && versionOf.get(previous), index < lastKnown];
    const known = own?.events.find((other) => !arrived.has(other));
    const end = late ? own?.closedBy?.sequence : undefined;
    if (!own) batch.explain(event, !before ? 'tombstoned' : late ? 'shortened' : 'closed', before && startOf(before));
    else if (own === before) {
      const changes =
        previous &&
        own.events.at(-1) === event &&
        !batch.sameValues(overlay(previous.values, event, batch.fields), previous.values);
      batch.explain(event, changes ? 'rewritten' : 'absorbed', startOf(own));
    } else if (known) batch.explain(event, 'backdated', known.sequence);
    else batch.explain(event, !before ? 'opened' : late ? 'split' : 'succeeded', before && startOf(before), end);
  }
}

/** A version is known by its start, so one whose start moves shows in the change feed as a delete and an insert. */
function writeDifference(
  batch: Batch,
  key: unknown,
  before: readonly Version[],
  after: readonly Version[],
  arrived: ReadonlySet<CdcEvent>,
): void {
  const [start, end] = [indexOfField(batch.fields, START_AT), indexOfField(batch.fields, END_AT)];
  const hash = hashKey(batch.flow.sequence.type);
  const rowOf = (version: Version): Values =>
    version.values.with(start, startOf(version)).with(end, version.closedBy?.sequence ?? null);
  const stored = new Map(batch.storedRows(key).map((row) => [hash(row.values[start] ?? null), row]));
  const old = new Map(before.map((version) => [hash(startOf(version)), version]));
  const everyNew = lineageOf([...arrived]);

  for (const version of after) {
    const id = hash(startOf(version));
    const [was, row, values] = [old.get(id), stored.get(id), rowOf(version)];
    old.delete(id);
    if (was && batch.sameValues(rowOf(was), values)) continue;
    const causes = [...version.events, ...(was && version.closedBy ? [version.closedBy] : [])].filter((event) =>
      arrived.has(event),
    );
    const lineage = causes.length ? lineageOf(causes) : everyNew;
    batch.changes.push(row ? update(row, values, lineage) : batch.table.insertion(values, lineage, batch.fields));
  }
  for (const id of old.keys()) {
    const row = stored.get(id);
    if (row) batch.changes.push(deletion(row, everyNew));
  }
}

export function applyType2(
  batch: Batch,
  key: unknown,
  events: readonly CdcEvent[],
  memory: KeyMemory | undefined,
): readonly CdcEvent[] {
  const known = memory?.events ?? [];
  const before = versionsOf(batch, known);
  const all = merged(batch, known, events, before);
  const after = versionsOf(batch, all);
  const arrived = new Set(events);
  explainAll(batch, all, arrived, after);
  writeDifference(batch, key, before, after, arrived);
  return all;
}
