// What the learner has made: the open scenario, and the way back through its edits.

import { create } from 'zustand';
import { EXAMPLES } from '../../lessons/examples';
import type { EventFeed, Feed, Lane, Scenario } from '../scenario/format';
import { followFeed } from '../scenario/templates';

const MOST_UNDOS = 200;

export interface Work {
  /** The example that this scenario began as. */
  readonly slug: string;
  readonly scenario: Scenario;
  readonly past: readonly Scenario[];
  readonly future: readonly Scenario[];
  /** Edits in a row with the same tag, such as typing in one editor, are undone together. */
  readonly tag?: string;
}

export const useWork = create<Work>(() => ({ ...EXAMPLES[0], past: [], future: [] }));

export function openScenario(slug: string, scenario: Scenario): void {
  useWork.setState({ slug, scenario, past: [], future: [], tag: undefined });
}

/** If `change` throws, nothing is changed. */
export function edit(change: (scenario: Scenario) => Scenario, tag?: string): void {
  const { scenario: before, past, tag: lastTag } = useWork.getState();
  const scenario = change(before);
  if (scenario === before) return;
  const continues = tag !== undefined && tag === lastTag;
  useWork.setState({ scenario, tag, future: [], past: continues ? past : [...past.slice(1 - MOST_UNDOS), before] });
}

export function withFeed(scenario: Scenario, feed: Feed): Scenario {
  if (feed === scenario.feed) return scenario;
  return { ...scenario, feed, lanes: scenario.lanes.map((lane) => followFeed(lane, scenario.feed, feed)) };
}

export function editEvents(change: (feed: EventFeed) => EventFeed): void {
  edit((scenario) => (scenario.feed.kind === 'events' ? withFeed(scenario, change(scenario.feed)) : scenario));
}

export function editLane(id: string, change: (lane: Lane) => Lane, tag?: string): void {
  edit(
    (scenario) => ({ ...scenario, lanes: scenario.lanes.map((lane) => (lane.id === id ? change(lane) : lane)) }),
    tag,
  );
}

export function undo(): void {
  const { scenario, past, future } = useWork.getState();
  const previous = past.at(-1);
  if (previous)
    useWork.setState({ scenario: previous, past: past.slice(0, -1), future: [scenario, ...future], tag: undefined });
}

export function redo(): void {
  const { scenario, past, future } = useWork.getState();
  const [next, ...rest] = future;
  if (next) useWork.setState({ scenario: next, past: [...past, scenario], future: rest, tag: undefined });
}
