import AxeBuilder from '@axe-core/playwright';
import { expect, test, USERS_TYPE_1 } from './playground';

test('at 1280 × 720 nothing in the users example is cut off, at any batch', async ({ playground, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await playground.open();
  await page.evaluate(() => document.fonts.ready);
  const overflowing = () =>
    page
      .locator('html, .scroll, .lanes, .panel-head, .section-head, .tabs')
      .evaluateAll((panes) =>
        panes
          .filter((pane) => pane.scrollWidth > pane.clientWidth + 1 || pane.scrollHeight > pane.clientHeight + 1)
          .map((pane) => pane.textContent.slice(0, 60)),
      );
  for (let batch = 1; batch <= 8; batch++) {
    await playground.goToBatch(batch);
    await expect(playground.event(batch)).toHaveAttribute('data-when', 'now');
    await expect.poll(overflowing).toEqual([]);
  }
});

for (const [example, colorScheme] of [
  ['users', 'light'],
  ['users', 'dark'],
  ['customers', 'light'],
] as const) {
  test(`axe finds no fault in ${example}, ${colorScheme}`, async ({ playground, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await playground.open(example);
    await expect(playground.code).toContainText('CREATE TABLE');
    const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21aa']).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  });
}

test('on a phone the panes become tabs', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await playground.open();
  await playground.expectRows('SCD Type 1', USERS_TYPE_1);
  await page.getByRole('radio', { name: 'Feed' }).check();
  await expect(playground.grid).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('an unknown address says so, and opens an example', async ({ playground, page }) => {
  await playground.open('nothing');
  await expect(page.getByText('There is nothing at #/play/nothing')).toBeVisible();
  await playground.expectRows('SCD Type 1', USERS_TYPE_1);
});
