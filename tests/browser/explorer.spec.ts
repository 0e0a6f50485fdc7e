import { box, command, expect, open, readout, slider, test, type } from './support';

test('the link follows the scenario through reload, Back and Forward', async ({ page }) => {
  await open(page, '#/?v=1');
  await type(page, 'x0', '3.5');
  await expect(page).toHaveURL(/#\/short-rate\?v=1&x0=0\.035$/);
  await page.getByLabel('Preset').selectOption('inverted');
  await expect(page).toHaveURL(/preset=inverted$/);
  await page.goBack();
  await expect(readout(page, 'shortRate')).toHaveText('3.50 %');
  await page.goForward();
  await page.reload();
  await expect(readout(page, 'shortRate')).toHaveText('7.50 %');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(readout(page, 'shortRate')).toHaveText('2.00 %');
});

test('a bad value is named, and the rest of the scenario stays', async ({ running: page }) => {
  await open(page, '#/short-rate?v=1&x0=0.03&paths=500&sigma=lots');
  await expect(page.getByRole('alert')).toContainText('sigma');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await type(page, 'kappa', '-4');
  await expect(page.getByRole('alert')).toContainText('Mean reversion κ was not changed');
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
});

test('a slider stretches to hold a typed value', async ({ running: page }) => {
  await open(page, '#/short-rate?paths=500');
  await type(page, 'theta', '40');
  await slider(page, 'theta').press('ArrowRight');
  await expect(box(page, 'theta')).toHaveValue('40.05');
});

test('the workers and the command simulate the same numbers', async ({ running: page }) => {
  const link = '#/short-rate?v=1&preset=yi-2005&seed=7';
  await open(page, link);
  const { simulatedBondPrice } = JSON.parse(command('run', link)).readouts;
  await expect(page.locator('[data-part=simulationCheck]')).toContainText(simulatedBondPrice.toFixed(5));
});

test('a step on a logarithmic axis runs to its end, though the next level is zero', async ({ running: page }) => {
  const stepEnd = async (frequencies) => {
    await open(page, `#/merton?view=kmv&bands=0,1,2&frequencies=${frequencies}`);
    const path = await page.locator('[data-part=mapping] .js-line').first().getAttribute('d');
    return path.match(/H[\d.]+/g)[1];
  };
  expect(await stepEnd('0.2,0.05,0')).toBe(await stepEnd('0.2,0.05,0.01'));
});
