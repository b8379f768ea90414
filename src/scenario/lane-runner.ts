// Compiles a lane to steps, a batch at a time, and runs them on a lakehouse of its own.

import { Lakehouse, type Landing, type Step, type StepRecord } from '../engine';
import type { EngineError } from '../engine/errors';
import { isPipeline } from '../engine/pipeline/detection';
import { rowsOf, type Batch, type Channel } from './delivery';
import type { Lane } from './format';

/** A lane with all that it runs on, except the events. */
export interface Program {
  readonly setup: string;
  readonly channel: Channel;
  stepsFor(batch: Batch): (Step | Landing)[];
}

/** A pipeline gets one update a batch. Other code runs once a batch, with the feed's name bound to that batch. */
export function programOf({ code, language }: Lane, setup: string, channel: Channel): Program {
  const { table, fields } = channel;
  const pipeline = isPipeline(code);
  const step: Step = pipeline ? { pipeline: code, language } : language === 'python' ? { python: code } : { sql: code };
  return { setup, channel, stepsFor: (batch) => [{ table, fields, rows: rowsOf(batch), replace: !pipeline }, step] };
}

export class LaneRunner {
  readonly lakehouse = new Lakehouse();
  readonly setupError: EngineError | undefined;

  constructor(private readonly program: Program) {
    const { table, fields } = program.channel;
    this.lakehouse.run({ table, fields, rows: [], replace: false });
    this.setupError = this.lakehouse.run({ sql: program.setup }).error;
  }

  apply(batch: Batch): StepRecord {
    const records = this.program.stepsFor(batch).map((step) => this.lakehouse.run(step));
    return {
      error: records.find(({ error }) => error)?.error,
      traces: records.flatMap(({ traces }) => traces),
      notices: records.flatMap(({ notices }) => notices),
    };
  }
}
