// Chevrotain works out every choice of the grammar before the first parse, which is half of the engine's start.
// Most code needs few of them, so here each is worked out when it is first met.

import { LLkLookaheadStrategy, type BaseParser, type ILookaheadStrategy } from 'chevrotain';

type Choice<Args extends unknown[], Result> = (this: BaseParser, ...args: Args) => Result;

function onFirstUse<Args extends unknown[], Result>(build: () => Choice<Args, Result>): Choice<Args, Result> {
  let choice: Choice<Args, Result> | undefined;
  return function (...args) {
    return (choice ??= build()).apply(this, args);
  };
}

const eager = new LLkLookaheadStrategy({ maxLookahead: 1 });

export const lazyLookahead: ILookaheadStrategy = {
  validate: () => [],
  buildLookaheadForAlternation: (options) => onFirstUse(() => eager.buildLookaheadForAlternation(options)),
  buildLookaheadForOptional: (options) => onFirstUse(() => eager.buildLookaheadForOptional(options)),
};
