// Runs a lane's real code on one delivery, and compares it with its reference on the same events in sequence order.

import { asEngineError, at, EngineError } from '../../engine/errors';
import { differenceOf, faultCount, textTable, type TextTable } from '../comparison';
import type { Batch, Delivery } from '../delivery';
import type { Cell, Lane } from '../format';
import type { EventView, KeyLabel, Problem } from '../frame';
import { LaneRunner, programOf, type Program } from '../lane-runner';
import { shownSnapshot } from '../snapshots';
import { problemOf } from '../views';
import type { Arrangement } from './deliveries';

export type Effect =
  | { readonly kind: 'fails'; readonly problem: Problem }
  | { readonly kind: 'extra' | 'repeated' | 'missing'; readonly key?: KeyLabel }
  | {
      readonly kind: 'wrong';
      readonly key?: KeyLabel;
      readonly column: string;
      readonly has: Cell;
      readonly wanted: Cell;
    };

/** The reference itself fails on these events, or the two share no column. */
export const NO_VERDICT = 'no verdict';

export class Trial {
  /** What moves as one: an event, or a whole commit of a source table. In sequence order. */
  readonly units: readonly Batch[];
  private readonly initial: readonly Batch[];
  private readonly programs: readonly [Program, Program];
  private readonly expected = new Map<string, TextTable | EngineError>();

  constructor(
    private readonly lane: Lane,
    private readonly reference: Lane,
    setup: string,
    private readonly delivery: Delivery,
    byCommit: boolean,
  ) {
    this.initial = delivery.batches.slice(0, Number(delivery.hasInitialLoad));
    const batches = delivery.batches.slice(this.initial.length);
    const distinct = new Map(
      batches
        .flat()
        .toReversed()
        .map((event) => [JSON.stringify(delivery.events.get(event.id)?.cells), event]),
    );
    this.units = byCommit
      ? batches
      : delivery.inSequence([...distinct.values()].sort((a, b) => a.id - b.id)).map((event) => [event]);
    this.programs = [programOf(lane, setup, delivery), programOf(reference, setup, delivery)];
  }

  /** A unit is told by its last event, which for an update's two images is the new one. */
  viewOf(unit: number): EventView {
    const view = this.delivery.events.get(at(at(this.units, unit), -1).id);
    if (!view) throw new Error(`No event for unit ${unit}.`);
    return view;
  }

  batchesOf(arrangement: Arrangement): Batch[] {
    return [...this.initial, ...arrangement.map((batch) => batch.flatMap((unit) => at(this.units, unit)))];
  }

  private run(program: Program, { shows }: Lane, arrangement: Arrangement): TextTable | EngineError {
    const runner = new LaneRunner(program);
    let record;
    for (const batch of this.batchesOf(arrangement)) {
      record = runner.apply(batch);
      const error = runner.setupError ?? record.error;
      if (error) return error;
    }
    try {
      const snapshot = shownSnapshot(runner.lakehouse, program.inlet, shows, record);
      return snapshot ? textTable(snapshot) : { fields: [], rows: [] };
    } catch (error) {
      return asEngineError(error);
    }
  }

  effectOf(arrangement: Arrangement): Effect | typeof NO_VERDICT | undefined {
    const inOrder = [...new Set(arrangement.flat())].sort((a, b) => a - b);
    const wanted =
      this.expected.get(inOrder.join()) ??
      this.run(
        this.programs[1],
        this.reference,
        inOrder.map((unit) => [unit]),
      );
    this.expected.set(inOrder.join(), wanted);
    if (wanted instanceof EngineError && this.lane !== this.reference) return NO_VERDICT;
    const own = this.run(this.programs[0], this.lane, arrangement);
    if (own instanceof EngineError) return { kind: 'fails', problem: problemOf(own) };
    const difference = wanted instanceof EngineError ? undefined : differenceOf(own, wanted, this.delivery.roles.keys);
    if (!difference) return NO_VERDICT;
    if (!faultCount(difference)) return undefined;

    const keyOf = this.delivery.keyReader(own.fields);
    for (const [row, right] of difference.wrong) {
      const cells = at(own.rows, row);
      const column = cells.findIndex((cell, index) => right[index] !== undefined && right[index] !== cell);
      if (!difference.extra.length)
        return {
          kind: 'wrong',
          key: keyOf(cells),
          column: at(own.fields, column).name,
          has: cells[column] ?? null,
          wanted: right[column] ?? null,
        };
    }
    const [extra] = difference.extra;
    if (extra === undefined)
      return { kind: 'missing', key: keyOf(at(difference.missing, 0).map((cell) => cell ?? null)) };
    const key = keyOf(at(own.rows, extra));
    return {
      kind: own.rows.filter((cells) => keyOf(cells)?.text === key?.text).length > 1 ? 'repeated' : 'extra',
      key,
    };
  }
}
