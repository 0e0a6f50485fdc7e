import { command, expect, open, readout, settled, test, type } from './support';

test('a repaired generator opens in the migration page, and survives a reload', async ({ page }) => {
  await open(page, '#/rating-matrix?preset=notched');
  await page.getByRole('button', { name: 'Use this generator in Rating migration' }).click();
  await expect(page.locator('[data-readout="spread"]')).toContainText('Baa2');
  await settled(page);
  const spread = await readout(page, 'spread').textContent();
  await page.reload();
  await expect(readout(page, 'spread')).toHaveText(spread);
});

test('the workers simulate the portfolio that the command does', async ({ running: page }) => {
  const link = '#/portfolio?preset=model-b&paths=5000';
  await open(page, link);
  const { readouts } = JSON.parse(command('run', link));
  await page.getByText('More charts and tables').click();
  await expect(page.locator('[data-part=simulationCheck]')).toContainText(
    (100 * readouts.simulatedShortfall).toFixed(3),
  );
});

test('a loaded matrix gives its own default rate, and a faster clock is announced and undone', async ({
  running: page,
}) => {
  await open(page, '#/portfolio?horizon=1&recovery=0.6');
  const chooser = page.waitForEvent('filechooser');
  await page.getByText('Load files').first().click();
  await (
    await chooser
  ).setFiles({ name: 'matrix.csv', mimeType: 'text/csv', buffer: Buffer.from(',A,D\nA,98%,2%\nD,0%,100%\n') });
  await expect(readout(page, 'expectedLoss')).toContainText('0.80');
  await expect(page).toHaveURL(/speed2=0/);
  await page.getByText('Default probabilities', { exact: true }).click();
  await type(page, 'speed2', '1');
  await expect(readout(page, 'expectedLoss')).toContainText('1.58');
  await page.getByRole('button', { name: 'Use the matrix as loaded' }).click();
  await expect(readout(page, 'expectedLoss')).toContainText('0.80');
});
