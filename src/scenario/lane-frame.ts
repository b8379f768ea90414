// One lane at one position, ready for the screen.

import type { LaneFrame, LaneSummary } from './frame';
import { firstParting } from './comparison';
import type { LaneRun } from './lane-run';
import { outcomesOf } from './outcomes';
import { commitsBetween, rowsIn } from './snapshots';
import { changeFeedView, tableView } from './table-view';
import { cellsOf, problemOf } from './views';

const SAMPLED_ROWS = 200;

export interface LaneOptions {
  readonly limit: number;
  /** The whole change feed so far, and not only this batch's part. */
  readonly wholeFeed: boolean;
}

function stopped({ failure }: LaneRun, position: number): boolean {
  return failure !== undefined && failure.position <= position;
}

export function laneFrame(
  run: LaneRun,
  reference: LaneRun | undefined,
  position: number,
  { limit, wholeFeed }: LaneOptions,
): LaneFrame {
  const { delivery, lane, choices } = run;
  const [before, after] = [run.snapshotAt(Math.max(0, position - 1)), run.snapshotAt(position)];
  const comparable = reference && position > 0 && !stopped(run, position) && !stopped(reference, position);
  const viewpoint = { delivery, limit, reference: comparable ? reference.snapshotAt(position) : undefined };
  const target = after && tableView(before, after, viewpoint);
  const [record, batch] = [run.records[position], delivery.batches[position - 1]];
  const work = record && batch && { batch, record, table: after?.table, commits: commitsBetween(before, after) };
  const { outcomes, lights, counts } = work
    ? outcomesOf(work, delivery)
    : { outcomes: [], lights: [], counts: undefined };
  const notices = new Map(record?.notices.map(({ kind, message }) => [message, { kind, message }]));
  return {
    id: lane.id,
    choices,
    target,
    faults: target?.faults,
    outcomes: outcomes.slice(0, limit),
    omittedOutcomes: Math.max(0, outcomes.length - limit),
    lights,
    counts,
    notices: [...notices.values()].slice(0, limit),
    changeFeed: changeFeedView(wholeFeed ? undefined : before, after, viewpoint),
  };
}

export function laneSummary(run: LaneRun, reference: LaneRun | undefined): LaneSummary {
  const { lane, failure, schemas } = run;
  const last = run.snapshotAt(Infinity);
  const fields = last?.fields ?? [];
  const written = commitsBetween(undefined, last)
    .slice(0, SAMPLED_ROWS)
    .flatMap(({ changes }) => changes.flatMap(({ after }) => (after?.fields === fields ? [after] : [])));
  const sample = [...rowsIn(last).slice(0, SAMPLED_ROWS), ...written.slice(0, SAMPLED_ROWS)].map(({ values }) =>
    cellsOf(values, fields),
  );
  return {
    id: lane.id,
    failure: failure && { ...problemOf(failure.error), position: failure.position },
    partsAt: reference && firstParting(run, reference),
    tables: schemas,
    widths: fields.map(({ name }, i) => ({
      name,
      longest: Math.max(0, ...sample.map((cells) => cells[i]?.length ?? 0)),
    })),
  };
}
