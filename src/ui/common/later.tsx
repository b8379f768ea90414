// What the first tables do not need is fetched after they have been painted, so that it does not hold them up.

import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import { useResults } from '../../store/results';

/** If the engine is slow, the rest does not wait for it. */
const LONGEST_WAIT_MS = 1500;

export const afterFirstTables = new Promise<void>((resolve) => {
  setTimeout(resolve, LONGEST_WAIT_MS);
  const stop = useResults.subscribe(({ frame }) => {
    if (!frame) return;
    stop();
    // The first of these frames paints them.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
  });
});

/** A component that is fetched then. Unlike with `lazy`, it is ready at once when it is first wanted. */
export function later<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  StandIn?: ComponentType<Props>,
): ComponentType<Props> {
  const useLoaded = create<{ Loaded?: ComponentType<Props>; error?: unknown }>(() => ({}));
  afterFirstTables.then(load).then(
    (Loaded) => useLoaded.setState({ Loaded }),
    (error: unknown) => useLoaded.setState({ error }),
  );
  return function Later(props: Props): ReactNode {
    const { Loaded = StandIn, error } = useLoaded();
    if (error) throw error;
    return Loaded && <Loaded {...props} />;
  };
}
