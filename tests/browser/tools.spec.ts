import { box, expect, open, readout, settled, slider, test, type } from './support';
import { button, field, part, partFile, readCsv } from './toolSupport';

const LINK = '#/short-rate?paths=500';
const change = (page, id) => page.locator(`[data-readout="${id}"] .readout-change`);

test('a pin stays as ghosts and differences, travels in the link, and can be restored', async ({ page }) => {
  await open(page, LINK);
  await button(page, 'Pin').click();
  await field(page, 'Name of pin 1').fill('Calm, low');
  await field(page, 'Name of pin 1').press('Enter');
  await type(page, 'x0', '3.5');
  await expect(page).toHaveURL(/x0=0\.035.*pin=Calm/);
  await page.reload();
  await settled(page);
  await expect(change(page, 'shortRate')).toHaveText('+1.50 pp vs Calm, low');
  await expect(change(page, 'bondPrice')).toHaveText(/^−0\.0\d+ vs/);
  await expect(page.locator('.differences')).toHaveText('Value today x₀ 2 % → 3.5 %');
  await expect(part(page, 'curves').locator('.scatterlayer .js-line')).toHaveCount(6);
  await part(page, 'curves').getByRole('button', { name: 'Pin: Calm, low' }).click();
  await expect(part(page, 'curves').locator('.scatterlayer .js-line')).toHaveCount(3);
  await button(page, 'Restore Calm, low').click();
  await expect(change(page, 'bondPrice')).toHaveText(/^no change/);
  for (const name of ['A', 'B']) {
    await button(page, 'Pin').click();
    await expect(page.locator(`[data-pin=${name}]`)).toBeVisible();
  }
  await button(page, 'Pin').click();
  await expect(page.getByRole('alert')).toContainText('Remove one');
});

test('on a slow line, Pin keeps the inputs that were clicked on, and no file is made of later ones', async ({
  page,
}) => {
  const waiting = [];
  await page.route(/\/(openTools|files)-/, (route) => void waiting.push(route));
  await open(page, LINK);
  await button(page, 'Pin').click();
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Key figures as CSV' }).click();
  await type(page, 'x0', '3.5');
  await expect.poll(() => waiting.length).toBeGreaterThan(1);
  await page.route(/\/(openTools|files)-/, (route) => route.continue());
  for (const route of waiting) await route.continue();
  await expect(change(page, 'shortRate')).toHaveText('+1.50 pp vs A');
  await expect(page.getByRole('alert')).toContainText('Export it again');
});

test('a pin made on data that is not here shows nothing in its name', async ({ running: page }) => {
  await open(page, `${LINK}&pin=Theirs,data:0123456789abcdef,x0:0.05`);
  await expect(page.locator('.pins')).toContainText('not loaded');
  await expect(page.locator('.readout-change')).toHaveCount(0);
});

test('a sweep goes through its four kinds, and follows the other sliders', async ({ running: page }) => {
  await open(page, LINK);
  await button(page, 'Sweep').click();
  await expect(part(page, 'sweep').locator('.legend button')).toHaveCount(5);
  await field(page, 'Kind of sweep').selectOption('line');
  await field(page, 'Readout to sweep').selectOption('shortRate');
  await type(page, 'x0', '3');
  await field(page, 'Swept parameter').selectOption('kappa');
  await expect(page).toHaveURL(/sweep=line:shortRate,kappa:0:2/);
  await type(page, 'x0', '4');
  await settled(page);
  const { rows } = readCsv(await partFile(page, 'sweep', 'CSV'));
  expect(rows.map(([, rate]) => Number(rate))).toEqual(Array(41).fill(expect.closeTo(0.04, 12)));
  await field(page, 'Kind of sweep').selectOption('map');
  await expect(part(page, 'sweep').locator('.heatmaplayer image')).toBeVisible();
  await field(page, 'Kind of sweep').selectOption('tornado');
  await expect(part(page, 'sweep').locator('.ytick text')).toHaveText(['Value today x₀']);
  await button(page, 'Close sweep').click();
  await expect(button(page, 'Sweep')).toBeFocused();
  await expect(page).not.toHaveURL(/sweep/);
});

test('a slow sweep leaves the page working, and can be cancelled', async ({ running: page }) => {
  await page.goto(`${LINK}&sweep=map:simulatedBondPrice,paths:1000000:2000000,theta`);
  await expect(button(page, 'Cancel the sweep')).toBeVisible();
  await type(page, 'x0', '3');
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
  await button(page, 'Cancel the sweep').click();
  await settled(page);
  await expect(button(page, 'Run again')).toBeVisible();
  await expect(part(page, 'sweep')).toHaveCount(0);
});

test('the solver finds a value and uses it, or says that there is none', async ({ running: page }) => {
  await open(page, LINK);
  await button(page, 'Solve').click();
  await field(page, 'Unknown').selectOption('theta');
  await field(page, 'Readout to solve for').selectOption('slope');
  await field(page, 'Target, in bp').fill('150');
  await field(page, 'Target, in bp').press('Enter');
  await expect(page).toHaveURL(/solve=slope:0.015,theta/);
  await settled(page);
  await page.getByRole('button', { name: 'Use it' }).click();
  await expect(readout(page, 'slope')).toHaveText('150 bp');
  await field(page, 'Target, in bp').fill('2000');
  await field(page, 'Target, in bp').press('Enter');
  await expect(page.locator('.answer')).toContainText('No Long-run level θ from -2 % to 15 % makes it 2000 bp');
  await page.getByRole('button', { name: 'Search up to' }).click();
  await page.getByRole('button', { name: 'Use it' }).click();
  await expect(readout(page, 'slope')).toHaveText('2000 bp');
});

test('play moves a slider until it is paused or another is moved, and is one step back', async ({ running: page }) => {
  await open(page, '#/hazard');
  const play = page.locator('[data-parameter=kappa] .play');
  const start = await box(page, 'kappa').inputValue();
  await play.click();
  await expect(box(page, 'kappa')).not.toHaveValue(start);
  expect(page.url()).not.toContain('kappa');
  await play.click();
  await expect(page).toHaveURL(/kappa=/);
  await button(page, 'Undo').click();
  await expect(box(page, 'kappa')).toHaveValue(start);
  await play.click();
  await slider(page, 'theta').press('ArrowRight');
  await expect(play).toHaveAttribute('aria-pressed', 'false');
});

test('each tool names a bad key, and the page stands', async ({ running: page }) => {
  const bad = { pin: 'A,sigma:lots', sweep: 'line:slope,paths:1:1e12', solve: 'slope', present: '2', axes: 'curves:1' };
  await open(page, `${LINK}&${new URLSearchParams(bad)}`);
  for (const key of Object.keys(bad)) {
    await page
      .getByRole('alert')
      .filter({ hasText: `The link’s ${key} ` })
      .getByRole('button')
      .click();
  }
  await expect(page).toHaveURL(/paths=500$/);
  await open(page, `${LINK}&embed=1&charts=nothing&sweep=tornado:nowhere`);
  await expect(page.getByRole('alert')).toHaveText([/sweep.*“nowhere”/, /charts names “nothing”/]);
  await expect(part(page, 'curves')).toBeVisible();
});

test('a sweep of a choice names its options along the axis', async ({ running: page }) => {
  await open(page, `${LINK}&sweep=line:slope,model`);
  await expect(part(page, 'sweep').locator('.xtick text')).toHaveText(['Vasicek', 'CIR']);
});
