import { expect, open, readout, settled, test, type } from './support';
import { button, part, sheetsPrinted } from './toolSupport';

const CURVE = 'Maturity\tSpread (bp)\n1Y\t90\n3Y\t150\n5Y\t210\n7Y\t240\n10Y\t260\n';
const number = async (page, id) => parseFloat(await readout(page, id).textContent());
const change = (page, id) => page.locator(`[data-readout="${id}"] .readout-change`);

test('an analyst pastes a curve, adds a rating and a share price, shocks, pins, and opens a fit', async ({
  running: page,
}) => {
  await open(page, '#/firm');
  await expect(part(page, 'defaults')).toContainText('Lehman Brothers, 2008-09-12');

  await button(page, 'Paste').click();
  await page.locator('.paste-box textarea').evaluate((element, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, CURVE);
  await expect(part(page, 'defaults')).toContainText('Your firm');
  await settled(page);
  expect(await number(page, 'cdsDefault')).toBeCloseTo(16.6, 0);
  await expect(part(page, 'sources')).not.toContainText('Lehman');
  await expect(part(page, 'sources')).toContainText('Choose a rating');
  await expect(readout(page, 'ratio')).toHaveCount(0);

  await page.locator('[data-parameter="rating"] select').selectOption({ label: 'BB' });
  await expect(readout(page, 'historyDefault')).toContainText('6.52');
  await expect(readout(page, 'ratio')).toContainText('2.5');

  await page.locator('summary', { hasText: 'Shares and debt' }).click();
  await type(page, 'share', '2');
  await type(page, 'equityVol', '50');
  await expect(part(page, 'sources')).toContainText('Add the debt');
  await type(page, 'longDebt', '1');
  await expect(readout(page, 'creditGradesDefault')).toContainText('15.48');

  await button(page, 'Pin').click();
  await type(page, 'shareShock', '-50');
  await expect(change(page, 'creditGradesDefault')).toHaveText(/^\+\d/);
  await expect(change(page, 'cdsDefault')).toHaveText(/^no change/);
  await type(page, 'spreadShock', '100');
  await expect(change(page, 'cdsDefault')).toHaveText(/^\+6\.\d+\spp/);

  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Print a memo' }).click();
  await page.getByLabel('Title').fill('Credit review');
  await expect(page.locator('.memo')).toContainText(/Credit review.*Against the pins.*Pasted cells/);
  expect(await sheetsPrinted(page)).toBe(1);
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Every model fitted' }).check();
  await expect(part(page, 'league')).toContainText('Rating migration, from BB', { timeout: 30_000 });
  await page.locator('[data-parameter="model"] select').selectOption({ label: 'CIR hazard' });
  await settled(page);
  await expect(part(page, 'league')).not.toContainText('Fitting…');
  const fitted = await number(page, 'modelDefault');
  await page.getByText('Open this fit on the model’s own page').click();
  await expect(page).toHaveURL(/#\/hazard/);
  await settled(page);
  expect(await number(page, 'defaultProbability')).toBe(fitted);
});
