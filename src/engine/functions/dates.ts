// Functions on dates and timestamps.

import { TIMESTAMP } from '../values/types';
import { category, scalar } from './define';

export const DATES = category('Dates and times', [
  scalar('current_timestamp|now()', 'The time on the simulated clock.', (_, call) => ({
    type: TIMESTAMP,
    evaluate: () => call.now(),
  })),
]);
