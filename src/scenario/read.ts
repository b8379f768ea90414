// The one way in for a scenario from outside the page's own memory.

import { isInitial } from './batches';
import { fitted, Refusal } from './cells';
import { scenarioFormat, type EventFeed, type Scenario } from './format';

const DAMAGED = 'The saved text is damaged.';

function checkEvents({ columns, events }: EventFeed): void {
  const uneven = events.some(({ cells }) => cells.length !== columns.length);
  const strayInitial = events.some((event, index) => index > 0 && isInitial(event) && !isInitial(events[index - 1]));
  if (uneven || strayInitial || new Set(events.map(({ id }) => id)).size < events.length) throw new Refusal(DAMAGED);
  for (const [index, { type }] of columns.entries()) {
    for (const cell of [null, ...events.map(({ cells }) => cells[index] ?? null)]) fitted(cell, type);
  }
}

export function readScenario(text: string): Scenario {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Refusal(DAMAGED);
  }
  const version = typeof data === 'object' && data && 'version' in data ? data.version : undefined;
  if (typeof version === 'number' && version > 1) throw new Refusal('A newer version of the playground saved it.');
  const { data: scenario } = scenarioFormat.safeParse(data);
  if (!scenario || new Set(scenario.lanes.map(({ id }) => id)).size < scenario.lanes.length) throw new Refusal(DAMAGED);
  if (scenario.feed.kind === 'events') checkEvents(scenario.feed);
  return scenario;
}
