// One lane, run through a whole delivery, with what is needed to show it at any position.

import type { StepRecord } from '../engine';
import { asEngineError, at, type EngineError } from '../engine/errors';
import type { Delivery } from './delivery';
import type { Lane } from './format';
import type { TableSchema } from './frame';
import { LaneRunner, programOf, type Program } from './lane-runner';
import { nameIn, objectsOf, shownObject, snapshotOf, type Snapshot } from './snapshots';
import { columnsOf } from './views';

export class LaneRun {
  readonly program: Program;
  /** By position. They end where the lane stops. */
  private readonly snapshots: (Snapshot | undefined)[] = [];
  readonly records: (StepRecord | undefined)[] = [undefined];
  readonly setupError: EngineError | undefined;
  /** The code fails whatever the events are. */
  readonly broken: EngineError | undefined;
  readonly failure: { readonly error: EngineError; readonly position: number } | undefined;
  readonly choices: string[];
  readonly schemas: TableSchema[];

  constructor(
    readonly lane: Lane,
    setup: string,
    readonly delivery: Delivery,
  ) {
    this.program = programOf(lane, setup, delivery);
    const runner = new LaneRunner(this.program);
    const { lakehouse } = runner;
    const keep = (): EngineError | undefined => {
      try {
        const shown = shownObject(lakehouse, delivery, lane.shows);
        this.snapshots.push(shown && snapshotOf(lakehouse, shown));
        return undefined;
      } catch (error) {
        return asEngineError(error);
      }
    };
    this.setupError = runner.setupError ?? keep();

    // With no events, one empty batch still tells the target's columns, or the code's mistake.
    const batches = this.setupError ? [] : delivery.batches.length ? delivery.batches : [[]];
    for (const batch of batches) {
      const record = runner.apply(batch);
      this.records.push(record);
      const unreadable = keep();
      const error = record.error ?? unreadable;
      if (!error) continue;
      this.failure = { error, position: this.records.length - 1 };
      break;
    }
    if (this.failure?.position === 1 && this.failsWithoutEvents(this.failure.error))
      [this.broken, this.failure] = [this.failure.error, undefined];

    this.choices = objectsOf(lakehouse, delivery).map((object) => nameIn(lakehouse, object));
    const tables = lakehouse.catalog.all().filter((object) => object.kind === 'table');
    this.schemas = tables.map((table) => ({
      name: nameIn(lakehouse, table),
      columns: columnsOf(table.metadata.fields),
    }));
  }

  private failsWithoutEvents({ errorClass, events }: EngineError): boolean {
    return !events.length && new LaneRunner(this.program).apply([]).error?.errorClass === errorClass;
  }

  /** Before the code has made its table, an empty one with the same columns stands in for it. */
  snapshotAt(position: number): Snapshot | undefined {
    const own = this.snapshots[Math.min(position, this.snapshots.length - 1)];
    const next = this.snapshots[1];
    return position <= 0 && next && own?.name !== next.name ? { name: next.name, fields: next.fields, rows: [] } : own;
  }

  /** The lane's lakehouse at a position, made anew so that it can be changed freely. */
  scratchAt(position: number): LaneRunner {
    const runner = new LaneRunner(this.program);
    const applied = Math.min(position, this.records.length - 1, this.delivery.batches.length);
    for (let index = 0; index < applied; index++) runner.apply(at(this.delivery.batches, index));
    return runner;
  }
}
