// Measures and prints; it judges nothing. TCDO_BENCH_FILES takes scenario files, separated by commas.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { GENERATORS } from '../src/bench/generate';
import { median } from '../src/bench/table';
import { test } from './fixtures';
import { App } from './pages/app';

const DROPS = 7;
const SCRUBS = 20;

const subjects =
  process.env.TCDO_BENCH_FILES?.split(',').map((path) => ({
    name: basename(path),
    load: () => JSON.parse(readFileSync(path, 'utf8')),
  })) ?? ['multi-region', 'ten-thousand'].map((name) => ({ name, load: () => GENERATORS[name](1) }));

const marksOf = (page, name) =>
  page.evaluate((mark) => performance.getEntriesByName(mark).map(({ startTime }) => startTime), name);
const summary = (valuesMs) =>
  `median ${Math.round(median(valuesMs))} ms, worst ${Math.round(Math.max(...valuesMs))} ms`;

/** The browser reports only tasks of 50 ms and more. */
async function longestTaskSince(page, fromMs) {
  const longestMs = await page.evaluate(
    (from) =>
      Math.max(0, ...(window as any).longTasks.filter((task) => task.startTime >= from).map((task) => task.duration)),
    fromMs,
  );
  return longestMs > 0 ? `${Math.round(longestMs)} ms` : 'under 50 ms';
}

for (const webgl of [true, false]) {
  test.describe(webgl ? 'with the globe' : 'without WebGL', () => {
    test.use({ webgl });
    for (const { name, load } of subjects) {
      test(name, async ({ page }) => {
        const app = new App(page);
        const now = () => page.evaluate(() => performance.now());
        const scenario = load();
        await app.open(scenario);
        await page.evaluate(() => {
          const tasks = ((window as any).longTasks = []);
          new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
        });

        await app.button('Refined plan Plan status').click();
        await app.choose('Plan afresh');
        const planningFromMs = await now();
        await app.planned();
        console.log(`Longest task while planning and receiving plans: ${await longestTaskSince(page, planningFromMs)}`);

        const scrubbingFromMs = await now();
        await page.getByRole('slider').last().focus();
        for (let step = 0; step < SCRUBS; step++) await page.keyboard.press('ArrowRight', { delay: 100 });
        await app.targets.hover();
        for (let step = 0; step < SCRUBS; step++) await page.mouse.wheel(0, 2000);
        console.log(`Longest task while scrubbing and scrolling: ${await longestTaskSince(page, scrubbingFromMs)}`);
        if (!webgl) return;

        const [clustersMs, planMs] = [[], []];
        await page.keyboard.press('t');
        for (let drop = 0; drop < DROPS; drop++) {
          const plans = (await marksOf(page, 'tcdo:plan')).length;
          await page.mouse.click(560 + 25 * drop, 300);
          await page.waitForFunction((count) => performance.getEntriesByName('tcdo:plan').length > count, plans, {
            polling: 500,
          });
          await page.waitForTimeout(2000);
          const editMs = (await marksOf(page, 'tcdo:edit')).at(-1);
          clustersMs.push((await marksOf(page, 'tcdo:clusters')).at(-1) - editMs);
          planMs.push((await marksOf(page, 'tcdo:plan')).at(-1) - editMs);
        }
        console.log(
          `From a dropped target to clusters: ${summary(clustersMs)}\nTo an updated plan: ${summary(planMs)}`,
        );
      });
    }
  });
}
