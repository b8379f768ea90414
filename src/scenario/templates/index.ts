// The ready-made lanes. Code that the learner has not touched is written anew when the feed's columns change.

import type { EventFeed, Feed, Lane, Language } from '../format';
import { shapeOf, type Shape } from './shape';
import { autoCdc, plainMerge } from './sql';

export interface Template {
  readonly name: string;
  readonly code: Partial<Record<Language, (shape: Shape) => string>>;
}

export const TEMPLATES = {
  type1: { name: 'SCD Type 1', code: { sql: (shape) => autoCdc(shape, 1) } },
  type2: { name: 'SCD Type 2', code: { sql: (shape) => autoCdc(shape, 2) } },
  olderType1: { name: 'SCD Type 1', code: { sql: (shape) => autoCdc(shape, 1, true) } },
  olderType2: { name: 'SCD Type 2', code: { sql: (shape) => autoCdc(shape, 2, true) } },
  merge: { name: 'MERGE', code: { sql: plainMerge } },
} satisfies Record<string, Template>;

export type TemplateId = keyof typeof TEMPLATES;

export function codeFor(template: Template, feed: EventFeed, language: Language = 'sql'): string {
  return template.code[language]?.(shapeOf(feed)) ?? '';
}

export function templateOf({ code, language }: Lane, feed: Feed): Template | undefined {
  if (feed.kind !== 'events' || !code) return undefined;
  return Object.values<Template>(TEMPLATES).find((template) => codeFor(template, feed, language) === code);
}

export function followFeed(lane: Lane, before: Feed, after: Feed): Lane {
  const template = after.kind === 'events' && templateOf(lane, before);
  const code = template ? codeFor(template, after, lane.language) : lane.code;
  return code === lane.code ? lane : { ...lane, code };
}

/** The three lanes that a feed starts with. */
export function startingLanes(feed: EventFeed, [first, second]: [TemplateId, TemplateId] = ['type1', 'type2']): Lane[] {
  const lane = (id: string, template: Template): Lane => ({
    id,
    name: template.name,
    language: 'sql',
    code: codeFor(template, feed),
  });
  return [
    lane('type1', TEMPLATES[first]),
    lane('type2', TEMPLATES[second]),
    { ...lane('merge', TEMPLATES.merge), agreesWith: 'type1' },
  ];
}
