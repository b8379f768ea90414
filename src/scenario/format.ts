// A scenario: set-up code, a feed and lanes. It is the one thing that is saved, and that an example gives.

import { z } from 'zod';

const column = z.object({ name: z.string().min(1), type: z.string() });

const event = z.object({
  /** Stays with the event however it is moved or edited. */
  id: z.int(),
  /** As `CAST(x AS STRING)` writes them, in column order. */
  cells: z.array(z.string().nullable()),
  /** 0 marks the initial load. Otherwise, when batches are cut by hand, neighbours with one number arrive together. */
  batch: z.int(),
});

/** They write the starting code and the `late` badges. The code alone decides what a lane does. */
const roles = z.object({
  keys: z.array(z.string()),
  sequence: z.array(z.string()),
  deleteWhen: z.object({ column: z.string(), value: z.string() }).optional(),
});

/** `table` is the name under which the feed reaches the lanes. */
const delivered = { table: z.array(z.string()).min(1).max(3), roles };

const eventFeed = z.object({
  kind: z.literal('events'),
  ...delivered,
  columns: z.array(column).min(1),
  events: z.array(event),
  batching: z.enum(['each', 'all', 'manual']),
});

/** The change data feed of the table that `code` makes and changes. */
const sourceFeed = z.object({ kind: z.literal('source'), ...delivered, code: z.string() });

const lane = z.object({
  id: z.string(),
  name: z.string(),
  language: z.enum(['sql', 'python']),
  code: z.string(),
  /** The table or view on show. Without it, the one that the code writes. */
  shows: z.string().optional(),
  /** The id of the lane whose table this one should equal. */
  agreesWith: z.string().optional(),
});

export const scenarioFormat = z.object({
  version: z.literal(1),
  title: z.string(),
  setup: z.string(),
  feed: z.discriminatedUnion('kind', [eventFeed, sourceFeed]),
  lanes: z.array(lane),
});

/** Stands for the source table where a lane's id is asked for. */
export const SOURCE = 'source';

export type Scenario = z.infer<typeof scenarioFormat>;
export type Feed = Scenario['feed'];
export type EventFeed = z.infer<typeof eventFeed>;
export type SourceFeed = z.infer<typeof sourceFeed>;
export type FeedColumn = z.infer<typeof column>;
export type FeedEvent = z.infer<typeof event>;
export type Roles = z.infer<typeof roles>;
export type Lane = z.infer<typeof lane>;
export type Batching = EventFeed['batching'];
export type Language = Lane['language'];
export type Cell = string | null;
