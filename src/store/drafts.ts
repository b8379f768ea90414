// Keeps each example's edits in the browser, so that a reload loses nothing.

import { EXAMPLES, type Example } from '../../lessons/examples';
import { readScenario } from '../scenario/read';
import type { Scenario } from '../scenario/format';
import { resetView, tell } from './view';
import { edit, openScenario, useWork } from './work';

const keyOf = (slug: string): string => `cdc-playground:draft:${slug}`;

/** For as long as the page is open, when the browser will not store them. */
const unsaved = new Map<string, Scenario>();

export function exampleOf(slug: string): Example | undefined {
  return EXAMPLES.find((example) => example.slug === slug);
}

function readDraft(slug: string): Scenario | undefined {
  let text: string | null = null;
  try {
    text = localStorage.getItem(keyOf(slug));
    return text === null ? undefined : readScenario(text);
  } catch (error) {
    if (text === null) return undefined;
    const aside = `${keyOf(slug)}:unreadable`;
    const kept = store(aside, text) && store(keyOf(slug), undefined);
    tell(
      `Your edits to this example cannot be opened. ${(error as Error).message}${kept ? ` They are kept in this browser’s storage as “${aside}”.` : ''}`,
    );
    return undefined;
  }
}

function store(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export function openExample({ slug, scenario }: Example): void {
  openScenario(slug, unsaved.get(slug) ?? readDraft(slug) ?? scenario);
  resetView();
}

export function resetExample(): void {
  edit((scenario) => exampleOf(useWork.getState().slug)?.scenario ?? scenario);
}

export function keepDrafts(): void {
  let adopting = false;
  useWork.subscribe(({ slug, scenario }, previous) => {
    if (adopting || slug !== previous.slug || scenario === previous.scenario) return;
    if (store(keyOf(slug), scenario === exampleOf(slug)?.scenario ? undefined : JSON.stringify(scenario)))
      return void unsaved.delete(slug);
    if (!unsaved.size) tell('This browser will not store your edits, so they last only until the page is closed.');
    unsaved.set(slug, scenario);
  });
  // An edit in another tab arrives as an edit here, so that neither tab writes over work that it has not seen.
  addEventListener('storage', ({ key }) => {
    const { slug } = useWork.getState();
    if (key !== keyOf(slug)) return;
    adopting = true;
    edit((scenario) => readDraft(slug) ?? exampleOf(slug)?.scenario ?? scenario, 'another tab');
    adopting = false;
  });
}
