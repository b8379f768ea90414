// The pieces of code in a scenario, each of which has a tab in the editor.

import { SOURCE, type Language, type Scenario } from '../scenario/format';
import { edit } from './work';

export const SETUP = 'setup';
export const CONSOLE = 'console';

export interface CodeDocument {
  readonly id: string;
  readonly title: string;
  readonly language: Language;
  readonly text: string;
}

export function documentsOf({ feed, lanes, setup }: Scenario): CodeDocument[] {
  return [
    ...(feed.kind === 'source' ? [{ id: SOURCE, title: 'Source', language: 'sql' as const, text: feed.code }] : []),
    ...lanes.map(({ id, name, language, code }) => ({ id, title: name, language, text: code })),
    { id: SETUP, title: 'Setup', language: 'sql', text: setup },
  ];
}

export function writeDocument(id: string, text: string): void {
  edit((scenario) => {
    const { feed, lanes } = scenario;
    if (id === SETUP) return { ...scenario, setup: text };
    if (id === SOURCE && feed.kind === 'source') return { ...scenario, feed: { ...feed, code: text } };
    return { ...scenario, lanes: lanes.map((lane) => (lane.id === id ? { ...lane, code: text } : lane)) };
  }, `code of ${id}`);
}
