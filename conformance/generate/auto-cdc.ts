// Seeded AUTO CDC feeds. A pipeline update is slow on Spark, so a script carries many feeds, each on keys of its own.

import type { Script, Step } from '../script';
import { Random, times } from './random';
import { literal, phrase, tuples } from './sql-text';

const SCRIPTS = 28;
const FEEDS_A_SCRIPT = 16;
const BATCHES = 4;

interface ChangeEvent {
  readonly id: number;
  readonly region: string;
  readonly city: string | null;
  readonly score: number | null;
  readonly op: string | null;
  /** The event's place in its key's true order. Each kind of sequence writes it in its own way. */
  readonly tick: number;
  readonly batch: number;
}

interface Sequence {
  readonly kind: string;
  readonly columns: Readonly<Record<string, string>>;
  readonly expression: string;
  readonly write: (tick: number) => string[];
}

function single(kind: string, type: string, write: (tick: number) => string): Sequence {
  return { kind, columns: { seq: type }, expression: 'seq', write: (tick) => [write(tick)] };
}

const twoParts = (tick: number) => [String(Math.floor(tick / 4)), String(tick % 4)];

const SEQUENCES: readonly Sequence[] = [
  single('integer', 'INT', (tick) => String(tick - 3)),
  single('timestamp', 'TIMESTAMP', (tick) => `TIMESTAMP '2024-05-0${1 + (tick >> 2)} 12:00:00.00000${tick % 4}'`),
  // Not padded, so that text order differs from number order.
  single('text', 'STRING', (tick) => `'${tick}'`),
  { kind: 'struct', columns: { txn: 'INT', pos: 'INT' }, expression: 'STRUCT(txn, pos)', write: twoParts },
  single('long', 'BIGINT', (tick) => String(9007199254740990n + BigInt(tick))),
  { kind: 'computed', columns: { txn: 'INT', pos: 'INT' }, expression: 'txn * 10 + pos', write: twoParts },
  single('decimal', 'DECIMAL(6, 2)', (tick) => (tick / 4).toFixed(2)),
];

interface Shape {
  readonly type: 1 | 2;
  readonly sequence: Sequence;
  readonly composite: boolean;
}

function isDelete(event: ChangeEvent): boolean {
  return event.op === 'D';
}

/**
 * A different event with the same key and sequence, where Spark's answer to the tie is fixed: in type 1 from another
 * batch, and in type 2 between an upsert and a delete.
 */
function rival(random: Random, event: ChangeEvent, type: Shape['type']): ChangeEvent {
  const otherBatch = (event.batch + random.between(1, BATCHES - 1)) % BATCHES;
  if (type === 1) return { ...event, city: 'Tie', op: random.pick(['U', 'D']), batch: otherBatch };
  return { ...event, city: 'Tie', op: isDelete(event) ? 'U' : 'D', batch: random.pick([event.batch, otherBatch]) };
}

function eventsOfKey(random: Random, key: { id: number; region: string }, shape: Shape, ties: boolean): ChangeEvent[] {
  const lateness = random.pick([0, 0.3, 0.3, 1]);
  const ticks = random.shuffled(times(16, (tick) => tick)).slice(0, random.between(1, 7));
  return ticks.flatMap((tick) => {
    const event: ChangeEvent = {
      ...key,
      // Few values, so that equal neighbours and returns to an earlier value are common.
      city: random.pick(['Lund', 'Lund', 'Oulu', null]),
      score: random.pick([1, 1, 2, null]),
      op: random.pick(['I', 'U', 'U', 'U', 'U', 'D', 'D', null]),
      tick,
      batch: random.chance(lateness) ? random.between(0, BATCHES - 1) : Math.floor((tick * BATCHES) / 16),
    };
    if (ties && random.chance(0.3)) return [event, rival(random, event, shape.type)];
    return random.chance(0.15) ? [event, { ...event, batch: random.between(0, BATCHES - 1) }] : [event];
  });
}

/** Feed n has the ids 10n and 10n + 1. */
function feed(random: Random, number: number, shape: Shape, ties: boolean): ChangeEvent[] {
  const id = number * 10;
  const keys = [{ id, region: 'n' }, { id: id + 1, region: 'n' }, ...(shape.composite ? [{ id, region: 's' }] : [])];
  return random.shuffled(keys.flatMap((key) => eventsOfKey(random, key, shape, ties)));
}

function pipeline(random: Random, { type, sequence, composite }: Shape, ties: boolean): string {
  const dropped = `COLUMNS * EXCEPT (op, ${Object.keys(sequence.columns).join(', ')})`;
  const columns = random.pick([dropped, dropped, dropped, 'COLUMNS (score, id, region, city)', false] as const);
  const tracked = random.pick([false, false, '(city)', '(score, city)', '* EXCEPT (score)'] as const);
  // Without a delete condition, a tie between a delete and an upsert would be one between two upserts.
  const deletes = ties || random.chance(0.9);
  const specification = phrase(
    `FROM STREAM(feed) KEYS (${composite ? 'region, id' : 'id'})`,
    deletes && "APPLY AS DELETE WHEN op = 'D'",
    `SEQUENCE BY ${sequence.expression}`,
    columns,
    `STORED AS SCD TYPE ${type}`,
    type === 2 && tracked && `TRACK HISTORY ON ${tracked}`,
  );
  const table = 'CREATE OR REFRESH STREAMING TABLE target';
  return random.pick([
    `${table}; CREATE FLOW changes AS AUTO CDC INTO target ${specification}`,
    `${table}; APPLY CHANGES INTO target ${specification}`,
    `${table} FLOW AUTO CDC ${specification}`,
  ]);
}

function script(index: number): Script {
  const random = new Random(50_000 + index);
  const sequence = SEQUENCES[index % SEQUENCES.length] ?? random.pick(SEQUENCES);
  const shape: Shape = { type: index % 2 === 0 ? 1 : 2, sequence, composite: random.chance(0.4) };
  const ties = index >= SCRIPTS - 6;
  const events = times(FEEDS_A_SCRIPT, (number) => feed(random, number + 1, shape, ties)).flat();

  const sequenceColumns = Object.entries(sequence.columns).map(([name, type]) => `${name} ${type}`);
  const create = `CREATE TABLE feed (id INT, region STRING, city STRING, score INT, op STRING, ${sequenceColumns.join(', ')})`;
  const row = ({ id, region, city, score, op, tick }: ChangeEvent) => [
    ...[id, region, city, score, op].map(literal),
    ...sequence.write(tick),
  ];
  const batches = times(BATCHES, (batch): Step[] => [
    { sql: `INSERT INTO feed VALUES ${tuples(events.filter((event) => event.batch === batch).map(row))}` },
    batch === 0 ? { pipeline: pipeline(random, shape, ties) } : { update: 'incremental' },
    { sql: 'SELECT * FROM target' },
  ]);
  return {
    name: `feeds ${index + 1}: type ${shape.type}, ${sequence.kind} sequence${ties ? ', with ties' : ''}`,
    steps: [{ sql: create }, ...batches.flat()],
  };
}

export function autoCdcScripts(): Script[] {
  return times(SCRIPTS, script);
}
