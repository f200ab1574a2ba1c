import { test as base, expect } from './fixtures';
import { App } from './pages/app';
import { Globe } from './pages/globe';
import { startStaticHost } from './support/static-host';
import { TOWNS } from './towns';

const test = base.extend<{ host: Awaited<ReturnType<typeof startStaticHost>> }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, run) => {
    const host = await startStaticHost();
    await run(host);
    host.stop();
  },
  baseURL: ({ host }, run) => run(host.url),
});

test.use({ serviceWorkers: 'allow' });

const stored = (page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 90_000 })
    .toBe('activated');

test('after one visit to a static host, the globe, MILP and exports work with the host gone', async ({
  page,
  host,
}) => {
  const app = new App(page);
  await app.open(TOWNS);
  await stored(page);
  host.stop();

  await page.goto('./?from=bookmark');
  await expect(app.title).toHaveText(TOWNS.name);
  await new Globe(page).drawn();

  const [solver] = await Promise.all([page.waitForResponse(/highs.*\.wasm/), app.fromPlanMenu('MILP')]);
  expect(solver.ok()).toBe(true);
  await app.planned();
  await app.expectCaptured(3, 4);
  await app.button('Export').click();
  expect(await app.downloaded(() => app.choose('Briefing'))).toMatch(/MILP: \d+ candidate observations/);
});

test.describe(() => {
  test.use({ webgl: false });

  test('an update waits to be asked, and for other tabs, and keeps the work', async ({ page, context, host }) => {
    const app = new App(page);
    const description = page.locator('meta[name=description]');
    const update = app.button('Reload to update');
    await app.open(TOWNS);
    await stored(page);
    await expect(update).toBeHidden();

    host.release('second');
    const other = new App(await context.newPage());
    await other.open();
    await other.page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(other.button('Reload to update')).toBeVisible();
    await page.bringToFront();
    await update.click();
    await expect(app.messages).toContainText('Close the other TCDO Planner tabs');
    await expect(description).not.toHaveAttribute('content', 'second');

    await other.page.close();
    await app.addTarget('10, 20', 'Last minute');
    await update.click();
    await expect(description).toHaveAttribute('content', 'second');
    await app.selectTarget('Last minute');
    await expect(app.title).toHaveText(TOWNS.name);
  });
});
