import { monthEnds } from '../../src/data/dates';
import { Random } from '../../src/numerics/random';
import { box, expect, open, readout, settled, test, type, visit } from './support';
import { button, field, partFile, readCsv } from './toolSupport';

/** Five years of made-up monthly yields, in percent: a wandering short rate, an upward slope and some noise. */
function yieldFile() {
  const random = new Random(5, 0);
  const maturities = [1, 2, 5, 10];
  let short = 4;
  const rows = monthEnds('2015-01', 60).map((date) => {
    short += 0.03 * (4 - short) + 0.2 * random.normal();
    const weight = (years) => (1 - Math.exp(-0.3 * years)) / (0.3 * years);
    const yields = maturities.map((years) => 5.5 + (short - 5.5) * weight(years) + 0.03 * random.normal());
    return [date, ...yields.map((value) => value.toFixed(2))].join();
  });
  const text = [['Date', ...maturities.map((years) => `${years} Yr`)].join(), ...rows].join('\n');
  return { name: 'desk yields.csv', mimeType: 'text/csv', buffer: Buffer.from(text) };
}

const numbers = (page) => page.locator('.readout-value, .readout-change').allTextContents();

async function share(page) {
  await button(page, 'Share').click();
  await expect(button(page, 'Copied')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('an analyst calibrates to a file, shocks the fit, and shares the same numbers', async ({
  running: page,
  colleague,
}) => {
  await open(page, '#/');
  await visit(page, 'yield-calibration');
  await page.getByRole('radio', { name: 'One', exact: true }).click();
  await settled(page);
  await button(page, 'Pin').click();
  await expect(page.locator('.pins')).toContainText('Same as now');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Load files').click()]);
  await chooser.setFiles(yieldFile());
  await expect(readout(page, 'dates')).toHaveText('60');
  await settled(page);
  await expect(page.locator('.pins')).toContainText('Pinned on the sample data');
  await expect(page.locator('[data-readout=dates] .readout-change')).toHaveText('−330 vs A');
  await button(page, 'Remove pin A').click();
  await button(page, 'Pin').click();
  await expect(page.locator('[data-readout=rmse] .readout-change')).toHaveText('no change vs A');
  await settled(page);
  const fit = { link: await share(page), numbers: await numbers(page) };

  await page.getByRole('button', { name: 'Open in Short-rate models' }).click();
  await expect(box(page, 'x0')).toBeVisible();
  await button(page, 'Pin').click();
  await field(page, 'Name of pin 1').fill('Fit');
  await box(page, 'x0').focus();
  await type(page, 'x0', String(Number(await box(page, 'x0').inputValue()) + 1));
  await expect(page.locator('[data-readout=shortRate] .readout-change')).toHaveText('+1.00 pp vs Fit');
  await settled(page);
  const csv = await partFile(page, 'curves', 'CSV');
  const { column, notes } = readCsv(csv);
  expect(column('Zero (decimal)')[0] - column('Zero (pin: Fit) (decimal)')[0]).toBeCloseTo(0.01, 12);
  const shocked = { link: await share(page), numbers: await numbers(page) };
  expect(notes.Link).toBe(shocked.link);

  for (const { link, numbers: seen } of [fit, shocked]) {
    await open(colleague, link);
    await expect.poll(() => numbers(colleague)).toEqual(seen);
    await expect(colleague.getByRole('alert')).toHaveCount(0);
  }
  expect(String(await partFile(colleague, 'curves', 'CSV'))).toBe(String(csv));
});
