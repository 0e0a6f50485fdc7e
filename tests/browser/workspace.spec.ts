import { box, drop, expect, open, readout, settled, test, type, visit } from './support';
import { button, field, part } from './toolSupport';
import { readFileSync } from 'node:fs';

const TREASURY = `Date,3 Mo,1 Yr,2 Yr,5 Yr,10 Yr,30 Yr
06/25/2024,5.49,5.10,4.65,4.25,4.23,4.36
06/24/2024,5.50,5.10,4.71,4.27,4.25,4.38
06/21/2024,5.49,5.10,4.70,4.26,4.25,4.39
`;
const QUOTES = 'Tenor,Spread (bp)\n1Y,80\n3Y,140\n5Y,210\n7Y,240\n10Y,255\n';

const numbers = (page) => page.locator('.readout-value').allTextContents();
const slot = (page, key) => page.locator(`[data-slot="${key}"]`);
const tab = (page, name) => page.locator('.tabs').getByText(name, { exact: true });

test('data loaded once serves four pages, each stays as it was left, and each link is the whole truth', async ({
  running: page,
  colleague,
}) => {
  await open(page, '#/yield-curve');
  await drop(page, 'treasury.csv', TREASURY);
  await type(page, 'shift', '25');
  await part(page, 'curves').locator('.legend button').last().click();
  await visit(page, 'cds');
  await expect(slot(page, 'curve')).toContainText('treasury.csv');
  await drop(page, 'firm.csv', QUOTES);
  await expect(readout(page, 'parSpread')).toHaveText('210.0 bp');
  await button(page, 'Pin').click();
  await type(page, 'recovery', '25');
  await expect(page).toHaveURL(/pin=A/);
  await page.locator('.tabs label').nth(1).click();

  const pages = ['cds', 'firm', 'cds-trade', 'yield-curve'];
  const left = {};
  for (const id of pages) {
    await visit(page, id);
    await expect(page.locator('.data-panel'), id).toContainText('treasury.csv');
    if (id !== 'yield-curve') await expect(page.locator('.data-panel'), id).toContainText('firm.csv');
    await expect(page).toHaveURL(/data=/);
    left[id] = { link: page.url(), numbers: await numbers(page) };
  }
  expect(left.cds.link).toMatch(/view=bootstrap.*recovery=0\.25.*pin=A/);
  expect(left['yield-curve'].link).toMatch(/shift=0\.0025.*hide=curves:/);

  await page.reload();
  await settled(page);
  for (const id of pages) {
    await visit(page, id);
    await expect(page).toHaveURL(left[id].link);
    expect(await numbers(page), id).toEqual(left[id].numbers);
    await open(colleague, left[id].link);
    await expect.poll(() => numbers(colleague), id).toEqual(left[id].numbers);
  }
  await expect(part(colleague, 'curves').locator('.legend button').last()).toHaveAttribute('aria-pressed', 'false');

  // A bare link is the sample, whatever has been loaded.
  await open(page, '#/cds?v=1');
  await expect(readout(page, 'parSpread')).toHaveText('125.0 bp');
  await button(page, 'Use my data again').click();
  await expect(readout(page, 'parSpread')).toHaveText('210.0 bp');
});

test('My data lists, replaces and removes, and one file holds it all', async ({ running: page, colleague }) => {
  await open(page, '#/cds');
  await drop(page, 'treasury.csv', TREASURY);
  await drop(page, 'firm.csv', QUOTES);
  const myData = async (where) => (
    await where.getByRole('button', { name: /^My data/ }).click(),
    where.getByRole('dialog')
  );
  const dialog = await myData(page);
  const row = (name) => dialog.getByRole('listitem').filter({ hasText: name });
  await expect(row('treasury.csv')).toContainText(/Fitting a yield curve.*Yield calibration/);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: /one scenario file/ }).click(),
  ]);
  await row('firm.csv')
    .locator('input[type=file]')
    .setInputFiles({ name: 'other.csv', mimeType: '', buffer: Buffer.from(QUOTES.replace('210', '200')) });
  await expect(readout(page, 'parSpread')).toHaveText('200.0 bp');
  await (await myData(page)).getByRole('button', { name: 'Remove other.csv' }).click();
  await expect(readout(page, 'parSpread')).toHaveText('125.0 bp');
  await button(page, 'Restore').click();
  await expect(readout(page, 'parSpread')).toHaveText('200.0 bp');

  await open(colleague, new URL('#/hazard', page.url()).href);
  await drop(colleague, 'all.json', readFileSync(await file.path(), 'utf8'));
  await expect(readout(colleague, 'parSpread')).toHaveText('210.0 bp');
  await expect(await myData(colleague)).toContainText(/treasury\.csv · .*3 dates/);
});

test('a tab is no edit, Reset can be undone, and search opens the right tab', async ({ running: page }) => {
  await open(page, '#/cds');
  await page.locator('.tabs label').nth(1).click();
  await expect(field(page, 'Preset')).toHaveValue('');
  await expect(button(page, 'Undo')).toBeDisabled();
  await type(page, 'recovery', '25');
  await button(page, 'Reset').click();
  await expect(box(page, 'recovery')).toHaveValue('40');
  await button(page, 'Undo').click();
  await expect(box(page, 'recovery')).toHaveValue('25');

  await field(page, 'Find a model').fill('tranche');
  await page.locator('nav a[href="#/portfolio?view=tranches"]').click();
  await expect(tab(page, 'Tranches').locator('input')).toBeChecked();
  await field(page, 'Find a model').fill('risk-neutral');
  await page.locator('nav a[href^="#/glossary"]').first().click();
  await expect(page.locator('[data-asked=true]')).toContainText('make prices come out right');
});

test('a quote is dragged on its chart, with undo, the link and the keyboard', async ({ running: page }) => {
  await open(page, '#/cds');
  const handle = part(page, 'parSpreads').getByRole('slider', { name: /at 5.years/ });
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 12, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/data=quotes/);
  const dragged = Number(await handle.getAttribute('aria-valuenow'));
  expect(dragged).toBeGreaterThan(130);
  await expect(readout(page, 'parSpread')).toHaveText(`${dragged.toFixed(1)} bp`);
  await handle.press('ArrowDown');
  await expect.poll(async () => Number(await handle.getAttribute('aria-valuenow'))).toBeLessThan(dragged);
  for (const spread of [dragged.toFixed(1), '125.0']) {
    await button(page, 'Undo').click();
    await expect(readout(page, 'parSpread')).toHaveText(`${spread} bp`);
  }

  await part(page, 'parSpreads').locator('.legend button').first().hover();
  await expect(part(page, 'parSpreads').locator('.plot')).toHaveAttribute('data-singled');
  await page.locator('[data-parameter=recovery]').hover();
  await expect(page.locator('.formula .lit')).toHaveText('R');
});
