// The one door between the screen and the engine. Everything that passes through it is plain data.

import { FUNCTIONS } from '../engine/functions';
import type { Scenario } from '../scenario/format';
import type { Frame, Summary } from '../scenario/frame';
import type { ConsoleEntry, Inspection } from '../scenario/inspection';
import { Replay, type FrameRequest } from '../scenario/replay';

export interface FunctionHelp {
  readonly name: string;
  readonly signature: string;
  readonly summary: string;
}

export class EngineApi {
  private replay = new Replay();

  /** With `afresh`, nothing of the earlier scenario is kept as a last good result. */
  load(scenario: Scenario, afresh: boolean): Summary {
    if (afresh) this.replay = new Replay();
    return this.replay.load(scenario);
  }

  frame(request: FrameRequest): Frame {
    return this.replay.frame(request);
  }

  inspect(lane: string, position: number, entries: readonly ConsoleEntry[]): Inspection {
    return this.replay.inspect(lane, position, entries);
  }

  functions(): FunctionHelp[] {
    return FUNCTIONS.flatMap(({ name, aliases = [], signature, summary }) =>
      [name, ...aliases]
        .filter((own) => signature.startsWith(`${name}(`) && /^\w+$/.test(own))
        .map((own) => ({ name: own, signature, summary })),
    );
  }
}
