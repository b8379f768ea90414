// Benchmarks of the built app, used as a learner would use it.

import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { largeCsv } from './engine';
import { median, quantile, whole, type Figure, type Rig } from './rig';

declare global {
  /** When the test first held, and when that had been painted. */
  var whenShown: (test: () => boolean) => Promise<{ clock: number; painted: number }>;
  var filled: ReturnType<typeof whenShown>;
}

function watchPage(): void {
  globalThis.whenShown = (test) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!test()) return;
        observer.disconnect();
        const clock = Date.now();
        requestAnimationFrame(() => setTimeout(() => resolve({ clock, painted: performance.now() })));
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
  globalThis.filled = whenShown(() => document.querySelectorAll('.target tbody tr:first-child').length === 3);
}

const gzipped = (files: readonly string[]): number =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(join('dist', file))).length, 0);

export async function loading(rig: Rig): Promise<Figure[]> {
  const sizes: number[] = [];
  const ours = await median(7, async () => {
    const { start, clock, painted } = await rig.visit(
      '',
      (page) => page.evaluate(async () => ({ start: performance.timeOrigin, ...(await filled) })),
      watchPage,
    );
    // By the clock, since the last requests of the visit before can arrive after it has closed.
    const fetched = rig.requests.filter(({ path, time }) => time >= start && time < clock && path.endsWith('.js'));
    sizes.push(gzipped(fetched.map(({ path }) => path)));
    return painted;
  });
  const theirs = await median(7, () =>
    rig.visit('duckdb.html', (page) => page.evaluate(async () => (await duckdb).firstQueryAt)),
  );
  const site = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((file) => file.includes('.'));
  return [
    [
      'Cold load to filled tables',
      `${(ours / theirs).toFixed(2)} × DuckDB (${whole(ours)} and ${whole(theirs)} ms)`,
      '≤ 0.2 ×',
    ],
    ['JavaScript fetched before the tables fill', `${(quantile(sizes, 0.5) / 1000).toFixed(1)} KB gzipped`, '≤ 300 KB'],
    [
      'All JavaScript',
      `${whole(gzipped(site.filter((file) => file.endsWith('.js'))) / 1000)} KB gzipped`,
      '≤ 1,600 KB',
    ],
    ['The whole site, with styles and fonts', `${whole(gzipped(site) / 1000)} KB gzipped`, '≤ 1,600 KB'],
  ];
}

async function settle(page: Page): Promise<void> {
  await page.locator('.monaco-editor').waitFor();
  await page.waitForTimeout(3000);
}

async function timeEdit(page: Page, city: string): Promise<number> {
  await page.getByRole('gridcell').nth(2).dblclick();
  await page.getByRole('grid').getByRole('textbox').fill(city);
  await page.waitForTimeout(150);
  const timing = await page.evaluateHandle((text) => {
    const pressed = new Promise<number>((resolve) =>
      addEventListener('keydown', ({ timeStamp }) => resolve(timeStamp), { once: true, capture: true }),
    );
    const shown = whenShown(() =>
      [...document.querySelectorAll('.target')].every(({ textContent }) => textContent.includes(text)),
    );
    return { ms: Promise.all([pressed, shown]).then(([start, { painted }]) => painted - start) };
  }, city);
  await page.keyboard.press('Enter');
  return timing.evaluate(({ ms }) => ms);
}

export function editing(rig: Rig): Promise<Figure[]> {
  return rig.visit(
    '',
    async (page) => {
      await settle(page);
      const times: number[] = [];
      while (times.length < 60) times.push(await timeEdit(page, `Town ${times.length + 10}`));
      const measured = `${whole(quantile(times, 0.95))} ms at the 95th percentile (median ${whole(quantile(times, 0.5))})`;
      return [['An edit, until all lanes are repainted', measured, '< 50 ms']];
    },
    watchPage,
  );
}

async function longTasks(page: Page, what: string, move: (step: number) => Promise<unknown>): Promise<Figure> {
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return durations;
  });
  for (let step = 1; step <= 60; step++) await move(step).then(() => page.waitForTimeout(50));
  await page.waitForTimeout(1000);
  const found = await tasks.jsonValue();
  return [
    what,
    found.length ? `${found.length} tasks over 50 ms, the longest ${whole(Math.max(...found))}` : 'No task over 50 ms',
    'None',
  ];
}

export function scrolling(rig: Rig): Promise<Figure[]> {
  return rig.visit('', async (page) => {
    await settle(page);
    await page.getByRole('button', { name: 'Import' }).click();
    await page
      .getByLabel('File')
      .setInputFiles({ name: 'large.csv', mimeType: 'text/csv', buffer: Buffer.from(largeCsv()) });
    await page.locator('.dialog .primary:enabled').click();
    const playhead = page.getByRole('slider', { name: 'Playhead' });
    await page.locator('[aria-rowcount="100001"]').waitFor();
    const start = Date.now();
    await page.getByRole('radio', { name: 'One event each' }).check();
    await playhead.and(page.locator('[max="100000"]')).waitFor();
    const replayed: Figure = [
      '100,000 batches through three lanes, in the app',
      `${((Date.now() - start) / 1000).toFixed(1)} s`,
      '',
    ];
    await page.keyboard.press('Escape');
    await playhead.fill('50000');
    await settle(page);

    await page.mouse.move(200, 200);
    const scrolled = await longTasks(page, 'Scrolling 100,000 events', (step) =>
      page.mouse.wheel(0, step % 2 ? 120 : 30_000),
    );
    const { x = 0, y = 0, width = 0 } = (await playhead.boundingBox()) ?? {};
    await page.mouse.move(x + 10, y + 14);
    await page.mouse.down();
    const scrubbed = await longTasks(page, 'Scrubbing 100,000 events', (step) =>
      page.mouse.move(x + (width * step) / 61, y + 14),
    );
    return [scrolled, scrubbed, replayed];
  });
}
