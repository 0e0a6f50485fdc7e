import { command, expect, open, readout, settled, test } from './support';

test('a repaired generator opens in the migration page, and survives a reload', async ({ page }) => {
  await open(page, '#/rating-matrix?preset=notched');
  await page.getByRole('button', { name: 'Use this generator in Rating migration' }).click();
  await expect(page.locator('[data-readout="spread"]')).toContainText('Baa2');
  await settled(page);
  const spread = await readout(page, 'spread').textContent();
  await page.reload();
  await expect(readout(page, 'spread')).toHaveText(spread);
});

test('the workers simulate the portfolio that the command does', async ({ page }) => {
  const link = '#/portfolio?preset=model-b&paths=5000';
  await open(page, link);
  const { readouts } = JSON.parse(command('run', link));
  await expect(readout(page, 'simulatedShortfall')).toContainText((100 * readouts.simulatedShortfall).toFixed(2));
});
