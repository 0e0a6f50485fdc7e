import { readdirSync } from 'node:fs';
import { hasMarketData, marketFile } from '../support/marketData';
import { expect, open, readout, settled, test } from './support';

const filesIn = (folder) => readdirSync(marketFile(folder)).map((name) => marketFile(`${folder}/${name}`));

test('asks for Treasury yields beside the HQM curve, fits both, and opens the fit at its price', async ({
  running: page,
}) => {
  test.skip(!hasMarketData, 'needs the market files');
  test.slow();
  await open(page, '#/bond-calibration?approach=skip');
  const load = (folder) => page.locator('input[type=file]').first().setInputFiles(filesIn(folder));
  await load('corporate/hqm_monthly');
  await expect(page.getByText('Load Treasury yields for the same dates too')).toBeVisible({ timeout: 60_000 });
  await load('treasury/gs_monthly');
  await expect(page.getByText('Filtered hazard: The corporate curve')).toBeVisible({ timeout: 120_000 });
  await settled(page);
  const price = await readout(page, 'fittedPrice').innerText();
  await page.getByText('Open in Corporate bonds').click();
  await expect(readout(page, 'cleanPrice')).toHaveText(price, { timeout: 60_000 });
});
