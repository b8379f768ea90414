// Keeps the open example and the address in step.

import { EXAMPLES } from '../../../lessons/examples';
import { exampleOf, openExample } from '../../store/drafts';
import { tell } from '../../store/view';
import { useWork } from '../../store/work';

export function routeTo(slug: string): string {
  return `#/play/${slug}`;
}

export function followRoute(): void {
  let opened = false;
  const follow = (): void => {
    const found = exampleOf(/^#\/play\/([\w-]+)\/?$/.exec(location.hash)?.[1] ?? '');
    const example = found ?? exampleOf(useWork.getState().slug) ?? EXAMPLES[0];
    if (!found && !/^(#\/?(play\/?)?)?$/.test(location.hash))
      tell(`There is nothing at ${location.hash}, so here is “${example.scenario.title}”.`);
    if (!opened || example.slug !== useWork.getState().slug) openExample(example);
    opened = true;
    history.replaceState(null, '', routeTo(example.slug));
    document.title = `${example.scenario.title} · CDC Playground`;
  };
  addEventListener('hashchange', follow);
  follow();
}
