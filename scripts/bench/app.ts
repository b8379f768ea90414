// Benchmarks of the built app, used as a learner would use it.

import type { Page } from '@playwright/test';
import { largeCsv } from './engine';
import { quantile, whole, type Figure, type Rig } from './rig';
import { watchPage } from './watching';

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
      while (times.length < 200) times.push(await timeEdit(page, `Town ${times.length + 10}`));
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
