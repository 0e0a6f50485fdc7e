import { box, expect, open, settled, test } from './support';

test('a fit shows its progress, and Cancel leaves a working page', async ({ running: page }) => {
  await page.goto('#/yield-calibration?factors=3&starts=32');
  await expect(page.getByText(/of 32 starts, best/)).toBeVisible({ timeout: 60_000 });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'false');
  await page.getByText('Two', { exact: true }).click();
  await settled(page);
  await expect(page.getByText(/found by \d+ of 32 searches/)).toBeVisible();
});

for (const [id, label, target] of [
  ['yield-calibration?preset=yi-2005', 'Open in Short-rate models', 'short-rate'],
  ['moment-estimation', 'Open in Hazard and recovery', 'hazard'],
  ['migration-calibration', 'Open in Rating migration', 'migration'],
]) {
  test(`${id} opens its estimate in ${target}`, async ({ running: page }) => {
    await open(page, `#/${id}`);
    const row = page.getByRole('row', { name: /^σ Volatility/ }).first();
    const sigma = parseFloat(await row.getByRole('cell').first().innerText());
    await page.getByRole('button', { name: label }).click();
    await expect(page).toHaveURL(new RegExp(`#/${target}\\?`));
    await page.reload();
    await settled(page);
    if (target === 'migration') await page.getByText('First factor', { exact: true }).click();
    expect(parseFloat(await box(page, 'sigma').inputValue())).toBeCloseTo(sigma, 1);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}
