// A second action, taken before the first has had its code or its answer.
import { readFileSync } from 'node:fs';
import { drop, expect, open, readout, settled, slider, test, type } from './support';
import { button, field, part } from './toolSupport';

const CURVE = 'Maturity,Zero yield (%)\n1,2\n5,3\n10,3.5\n';
const QUOTES = 'Tenor,Spread (bp)\n1Y,90\n3Y,150\n5Y,210\n';

/** Holds back the files that match. Returns how to let them through. */
async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

test('files dropped one after another are all read, and come before a pin and the next page', async ({ page }) => {
  const release = await holdBack(page, /readWorker-/);
  await open(page, '#/cds');
  const dropped = Promise.all([drop(page, 'curve.csv', CURVE), drop(page, 'firm.csv', QUOTES)]);
  await expect(page.getByText('Reading…')).toBeVisible();
  await button(page, 'Pin').click();
  release();
  await dropped;
  await expect(page.locator('.data-panel')).toContainText('curve.csv');
  await expect(readout(page, 'parSpread')).toHaveText('210.0 bp');
  await expect(page.locator('.differences')).toContainText('Same as now');

  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'later.csv'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
    document.querySelector('nav a[href="#/firm"]').click();
  }, QUOTES);
  await expect(page.locator('[data-topic=firm] .data-panel')).toContainText('later.csv');
});

test('a scenario file holds the page as it was at the click', async ({ page }) => {
  const release = await holdBack(page, /outgoingFiles-/);
  await open(page, '#/hazard?kappa=0.5');
  await button(page, 'Save & lessons').click();
  await page.getByRole('menuitem', { name: 'Download scenario file' }).click();
  await type(page, 'kappa', '2');
  const [file] = await Promise.all([page.waitForEvent('download'), release()]);
  expect(JSON.parse(readFileSync(await file.path())).link).toBe('#/hazard?v=1&kappa=0.5');
});

test('a search that was given up, and a lesson that was left, do not change the page later', async ({ page }) => {
  await open(page, '#/?lesson=first-steps');
  const release = await holdBack(page, /\/topic-/);
  await field(page, 'Find a model').fill('merton');
  await page.keyboard.press('Enter');
  await field(page, 'Find a model').fill('');
  await button(page, 'Next step').click();
  await button(page, 'Leave the lesson').click();
  release();
  await field(page, 'Find a model').fill('make-whole amount');
  await settled(page);
  await page.waitForLoadState('networkidle');
  await expect(page).not.toHaveURL(/lesson=|merton/);
  await expect(page.getByRole('region', { name: 'Lesson' })).toHaveCount(0);
});

test('a second point or slider can be dragged straight after the first', async ({ running: page }) => {
  await open(page, '#/cds');
  const press = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    return (right, up) => page.mouse.move(x + width / 2 + right, y + height / 2 - up, { steps: 6 });
  };
  for (const name of [/at 5.years/, /at 7.years/]) {
    const handle = part(page, 'parSpreads').getByRole('slider', { name });
    const before = Number(await handle.getAttribute('aria-valuenow'));
    const move = await press(handle);
    await move(0, 18);
    await page.mouse.up();
    await settled(page);
    expect(Number(await handle.getAttribute('aria-valuenow'))).toBeGreaterThan(before + 8);
  }
  await slider(page, 'shift').focus();
  const move = await press(slider(page, 'recovery'));
  await move(30, 0);
  await page.waitForTimeout(500);
  expect(page.url()).not.toContain('recovery=');
  await page.mouse.up();
  await expect(page).toHaveURL(/recovery=/);
});
