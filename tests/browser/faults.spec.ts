import { clearSiteData } from './keptTab';
import { drop, expect, open, readout, settled, test, type, visit } from './support';

const LONG_JOB = '#/short-rate?v=1&model=cir&paths=2000000';
const check = (page) => page.locator('[data-part=simulationCheck]');

async function startLongJob(page) {
  await page.goto(LONG_JOB);
  await expect(check(page)).toBeVisible();
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'true');
}

async function expectRecovery(page) {
  await open(page, '#/short-rate?v=1&paths=500');
  await expect(check(page)).toContainText('500 paths');
  await expect(page.getByRole('alert')).toHaveCount(0);
}

// Each strikes in place of the worker's next answer. One that dies between tasks loses nothing, and the job goes on.
for (const [fate, kill] of [
  ['dies silently', () => void (self.postMessage = () => self.close())],
  ['crashes', () => void (self.postMessage = () => reportError(new Error('out of memory')))],
]) {
  test(`a worker that ${fate} mid-job leaves a working page and no partial result`, async ({ context }) => {
    const page = await context.newPage();
    await startLongJob(page);
    await page.workers()[0].evaluate(kill);
    await expect(page.getByRole('alert')).toContainText('background worker');
    await expect(check(page)).toHaveCount(0);
    await expect(readout(page, 'shortRate')).toHaveText('2.00 %');
    await expectRecovery(page);
  });
}

test('Cancel says that the result is unfinished, and nothing arrives afterwards', async ({ running: page }) => {
  await startLongJob(page);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/Cancelled early/)).toBeVisible();
  await settled(page);
  const shown = await check(page).textContent();
  await page.waitForTimeout(1000);
  expect(await check(page).textContent()).toBe(shown);
  await expectRecovery(page);
});

test('a topic left mid-run leaves nothing behind', async ({ running: page }) => {
  await startLongJob(page);
  await visit(page, 'affine');
  await expect(check(page)).toHaveCount(0);
  await expectRecovery(page);
});

test('after the site’s data is cleared under an open page, files are still read', async ({ page }) => {
  await open(page, '#/short-rate?paths=500');
  await clearSiteData(page);
  await visit(page, 'yield-curve');
  await drop(page, 'mine.csv', 'Maturity (years),Zero rate (%) continuous\n1,2\n5,3\n10,3.5\n');
  await expect(readout(page, 'zeroRate')).toHaveText('3.50 %');
  await expect(page).toHaveURL(/data=/);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a topic that fails to load says so, and loads on a second try', async ({ page }) => {
  await page.route('**/assets/topic-*.js', (route) => route.abort());
  await page.goto('#/short-rate?v=1&x0=0.03&paths=500');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
});

test('without its worker the page says so, and the numbers still follow the controls', async ({ page }) => {
  await page.route('**/assets/taskWorker-*.js', (route) => route.abort());
  await open(page, '#/short-rate?paths=500');
  await expect(page.getByRole('alert').first()).toContainText('background worker');
  await type(page, 'x0', '4');
  await expect(readout(page, 'shortRate')).toHaveText('4.00 %');
});

test('without Plotly the curves still show and follow the controls, just where Plotly draws them', async ({ page }) => {
  const line = (selector) =>
    page
      .locator(`[data-part=curves] ${selector}`)
      .first()
      .evaluate((path) => path.getBoundingClientRect().toJSON());
  await page.route('**/assets/plotly-*.js', (route) => route.abort());
  await open(page, '#/short-rate?paths=500');
  const first = await line('.overlay .lines path');
  await type(page, 'x0', '4');
  await settled(page);
  const sketched = await line('.overlay .lines path');
  expect(sketched).not.toEqual(first);
  await page.unrouteAll();
  await page.reload();
  await settled(page);
  const drawn = await line('.js-line');
  for (const side of ['left', 'right', 'top', 'bottom'])
    expect(Math.abs(drawn[side] - sketched[side])).toBeLessThan(0.5);
});

test('without KaTeX the formulas show as their source', async ({ page }) => {
  await page.route('**/assets/typeset-*.js', (route) => route.abort());
  await open(page, '#/short-rate?paths=500');
  await expect(page.locator('.formula')).toContainText('\\kappa');
});
