import { START_MS } from '../src/core/testing/scenarios';
import { expect, test } from './fixtures';
import { App } from './pages/app';
import { Timeline } from './pages/timeline';
import { twoPassPlan } from './two-passes';

test.use({ webgl: false });

const { file, images } = await twoPassPlan();
const [first, second, third, fourth, last] = images;
const EARLY_BLUE = [0x2f, 0x80, 0xed, 255];

test.beforeEach(async ({ page }) => {
  const app = new App(page);
  await app.open();
  await app.openFile(file);
  await expect(new Timeline(page).activity).toHaveText(`Early: Imaging ${first.name}`);
});

test('scrubs, selects and zooms with the mouse, from the whole horizon to one second', async ({ page }) => {
  const timeline = new Timeline(page);
  expect(await Promise.all(images.map(({ startMs }) => timeline.shows(startMs)))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);

  await timeline.scrubTo(second.middleMs);
  await expect(timeline.activity).toHaveText(`Early: Imaging ${second.name}`);
  expect(Math.abs((await timeline.value('Roll')) - second.rollDeg)).toBeLessThan(0.06);
  expect(Math.abs((await timeline.value('Pitch')) - second.pitchDeg)).toBeLessThan(0.06);
  await timeline.scrubTo(second.startMs - 500);
  await expect(timeline.activity).toHaveText(`Early: Settling on ${second.name}`);

  const point = await timeline.pointAt(third.middleMs, 'Early');
  await page.mouse.move(...point);
  await expect(page.getByRole('tooltip')).toContainText(`${third.offNadirDeg.toFixed(1)}° off nadir`);
  await page.mouse.click(...point);
  await expect(timeline.activity).toHaveText(`Early: Imaging ${third.name}`);

  for (let turn = 0; turn < 12; turn++) await page.mouse.wheel(0, -300);
  await expect(timeline.region.getByTitle('Time in view')).toHaveText('1 s');
  const { startMs, endMs } = await timeline.range();
  expect(startMs).toBeGreaterThan(third.startMs);
  expect(await timeline.colourAt(await timeline.pointAt(endMs - 30, 'Early'))).toEqual(EARLY_BLUE);

  await timeline.button('All').click();
  await expect(timeline.region.getByTitle('Time in view')).toHaveText('3 h');
  await page.mouse.click(...(await timeline.pointAt(fourth.startMs, timeline.region.getByTestId('overview'))));
  await expect(timeline.activity).toContainText('Late');
  await expect(timeline.readout('Battery')).toHaveText('–');
  expect([await timeline.shows(third.endMs), await timeline.shows(last.endMs)]).toEqual([false, true]);

  await new App(page).selectTarget(first.name);
  await expect.poll(() => timeline.shows(first.startMs)).toBe(true);
});

test('steps by keyboard, plays across idle time, and then draws no frames', async ({ page }) => {
  const timeline = new Timeline(page);
  await timeline.slider.focus();
  const openedS = await timeline.elapsedS();
  for (const key of ['Shift+ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
  await expect.poll(() => timeline.elapsedS()).toBeCloseTo(openedS + 9, 2);

  await page.keyboard.press('Home');
  for (const { name, middleMs } of images) {
    await page.keyboard.press('.');
    await expect(timeline.activity).toContainText(`Imaging ${name}`);
    expect(await timeline.shows(middleMs)).toBe(true);
  }
  await page.keyboard.press('<');
  await expect(timeline.activity).toContainText('Early');

  await timeline.region.getByLabel('Speed').selectOption('60');
  await timeline.button('Play').click();
  await expect.poll(() => timeline.elapsedS(), { timeout: 25_000 }).toBeCloseTo((last.endMs - START_MS) / 1000 + 2, 2);
  await expect(timeline.button('Play')).toBeVisible();
  expect(await timeline.shows(last.endMs)).toBe(true);

  const framesAsked = await page.evaluate(async () => {
    let count = 0;
    const ask = window.requestAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) => (count++, ask(callback));
    for (let frame = 0; frame < 20; frame++) await new Promise(ask);
    return count;
  });
  expect(framesAsked).toBeLessThan(3);
});
