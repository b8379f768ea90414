// Buckets of time, for GROUP BY.

import { at, EngineError, unsupported } from '../errors';
import { intervalFromText } from '../values/literals';
import { structOf, TIMESTAMP } from '../values/types';
import { castTo } from './convert';
import { category, scalar, strict } from './define';
import type { Typed } from './definition';

function lengthOf(duration: Typed): bigint {
  const text = duration.constant ? duration.evaluate([]) : null;
  const value = typeof text === 'string' ? intervalFromText(text).value : text;
  if (typeof value === 'bigint' && value > 0n) return value;
  throw new EngineError('CANNOT_PARSE_INTERVAL', "A window needs a fixed length, such as '10 minutes'.");
}

export const TIME_WINDOW = category('Dates and times', [
  scalar(
    'window(timestamp, duration[, slide[, start]])',
    'The start and end of the bucket that a time falls in. Buckets may not overlap.',
    (args) => {
      const [length, slide = length] = args.slice(1, 3).map(lengthOf);
      if (!length || slide !== length || args[3]) throw unsupported('windows that slide, or have a start time');
      const type = structOf(['start', 'end'].map((name) => ({ name, type: TIMESTAMP })));
      return strict([castTo(at(args, 0), TIMESTAMP)], type, (time: bigint) => {
        const start = time - (((time % length) + length) % length);
        return [start, start + length];
      });
    },
  ),
]);
