// How the learner is looking at the scenario: the playhead, the open tab, what is chosen. None of it is undone.

import { create } from 'zustand';

export const SPEEDS = [0.5, 1, 2, 4];
export const ROWS_AT_A_TIME = 100;

export interface Selection {
  readonly events: readonly number[];
  /** Set when a target row was chosen, and the events are those that made it. */
  readonly row?: { readonly lane: string; readonly id: string };
}

export interface View {
  /** Infinity is the end, and stays there as the feed grows. */
  readonly position: number;
  readonly playing: boolean;
  readonly speed: number;
  readonly tab: string | undefined;
  readonly wholeFeeds: readonly string[];
  readonly limit: number;
  readonly selection: Selection | undefined;
  /** Something that the learner should be told, such as that saving failed. */
  readonly message: string | undefined;
}

const OPENING = {
  position: Infinity,
  playing: false,
  tab: undefined,
  wholeFeeds: [],
  limit: ROWS_AT_A_TIME,
  selection: undefined,
};

export const useView = create<View>(() => ({ ...OPENING, speed: 1, message: undefined }));

export function resetView(): void {
  useView.setState(OPENING);
}

export function openTab(tab: string): void {
  useView.setState({ tab });
}

export function select(selection: Selection | undefined): void {
  useView.setState({ selection });
}

export function tell(message: string | undefined): void {
  useView.setState({ message });
}

export function showMoreRows(): void {
  useView.setState(({ limit }) => ({ limit: limit * 3 }));
}

export function showWholeFeed(lane: string, whole: boolean): void {
  useView.setState(({ wholeFeeds }) => ({
    wholeFeeds: [...wholeFeeds.filter((id) => id !== lane), ...(whole ? [lane] : [])],
  }));
}
