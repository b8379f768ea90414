// How soon the tables fill on a first visit, what is fetched for that, and how much sooner they could at best.

import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inTurns, quantile, whole, type Figure, type Rig } from './rig';
import { watchPage } from './watching';

const gzipped = (files: readonly string[]): number =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(join('dist', file))).length, 0);

/** The screen when its tables have just been filled. */
function withoutScripts(page: Page): Promise<string> {
  return page.evaluate(async () => {
    await filled;
    const copy = document.documentElement.cloneNode(true) as HTMLElement;
    for (const part of copy.querySelectorAll('script, [rel=modulepreload]')) part.remove();
    return `<!doctype html>${copy.outerHTML}`.replaceAll(location.origin, '');
  });
}

declare global {
  var firstAnswer: Promise<object>;
}

function overhearEngine(): void {
  let resolve: (answer: object) => void;
  globalThis.firstAnswer = new Promise((own) => (resolve = own));
  globalThis.Worker = class extends Worker {
    constructor(url: URL | string, options?: WorkerOptions) {
      super(url, options);
      this.addEventListener('message', ({ data }: MessageEvent<{ value?: unknown }>) => data.value && resolve(data));
    }
  };
}

/** A worker that costs nothing: it is never started, and knows the answer. */
function replaceEngine(answer: object): void {
  class Knowing extends EventTarget {
    postMessage({ id, path }: { id: string; path: string[] }): void {
      if (path[0] === 'load') this.dispatchEvent(new MessageEvent('message', { data: { ...answer, id } }));
    }
  }
  Object.assign(globalThis, { Worker: Knowing });
}

export async function loading(rig: Rig): Promise<Figure[]> {
  const sizes: number[] = [];
  const ours = async (): Promise<number> => {
    const { start, clock, painted } = await rig.visit(
      '',
      (page) => page.evaluate(async () => ({ start: performance.timeOrigin, ...(await filled) })),
      watchPage,
    );
    // By the clock, since the last requests of the visit before can arrive after it has closed.
    const fetched = rig.requests.filter(({ path, time }) => time >= start && time < clock && path.endsWith('.js'));
    sizes.push(gzipped(fetched.map(({ path }) => path)));
    return painted;
  };
  const theirs = (): Promise<number> =>
    rig.visit('duckdb.html', (page) => page.evaluate(async () => (await duckdb).firstQueryAt));
  const times = await inTurns(9, ours, theirs);
  rig.serve('still.html', await rig.visit('', withoutScripts, watchPage));
  const answer = await rig.visit('', (page) => page.evaluate(() => firstAnswer), overhearEngine);
  const painted = (page: Page): Promise<number> => page.evaluate(async () => (await filled).painted);
  const still = (): Promise<number> => rig.visit('still.html', painted, watchPage);
  const standIn = `(${String(replaceEngine)})(${JSON.stringify(answer)})`;
  const engineless = (): Promise<number> => rig.visit('', painted, watchPage, standIn);
  const site = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((file) => file.includes('.'));
  return [
    ['Cold load to filled tables', times, '≤ 0.2 ×'],
    ['… with the engine’s answer at hand, and no engine', await inTurns(9, engineless, theirs), ''],
    ['… as plain HTML, with no script', await inTurns(9, still, theirs), ''],
    ['JavaScript fetched before the tables fill', `${(quantile(sizes, 0.5) / 1000).toFixed(1)} KB gzipped`, '≤ 300 KB'],
    [
      'All JavaScript',
      `${whole(gzipped(site.filter((file) => file.endsWith('.js'))) / 1000)} KB gzipped`,
      '≤ 1,600 KB',
    ],
    ['The whole site, with styles and fonts', `${whole(gzipped(site) / 1000)} KB gzipped`, '≤ 1,600 KB'],
  ];
}
