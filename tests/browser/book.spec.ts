import { command, expect, open, readout, settled, test, type } from './support';
import { partFile, readCsv } from './toolSupport';

test('an analyst finds who drives the loss, halves that name, and prices a tranche', async ({ running: page }) => {
  const link = '#/loan-book?model=student&paths=4000';
  await open(page, link);
  const { readouts, tables } = JSON.parse(command('run', link));
  await expect(readout(page, 'shortfall')).toContainText(Math.round(readouts.shortfall).toLocaleString('en'));
  const [[largest], [second]] = tables.find(({ id }) => id === 'contributions').rows;
  await expect(page.getByRole('rowheader').first()).toHaveText(largest);
  const table = page.locator('[data-part="contributions"]');
  const names = tables
    .find(({ id }) => id === 'contributions')
    .rows.map(([name]) => name)
    .toSorted();
  for (const first of [names[0], names.at(-1)]) {
    await table.getByRole('columnheader').first().getByRole('button').click();
    await expect(table.getByRole('rowheader').first()).toHaveText(first);
  }
  await table.getByRole('searchbox').fill(second);
  await expect(table.getByRole('rowheader')).toHaveText([second]);
  expect(readCsv(await partFile(page, 'contributions', 'CSV')).rows.map(([name]) => name)).toEqual([second]);

  await page.getByText('Resize one name', { exact: true }).click();
  await page.locator('[data-parameter="name"] :is(select, input)').selectOption({ label: second });
  await type(page, 'size', '50');
  await settled(page);
  await expect(page.locator('[data-readout="shortfallChange"]')).toContainText(`with ${second} at 50`);
  await expect(readout(page, 'shortfallChange')).toContainText('−');

  await open(page, '#/index-tranches?view=bespoke&attachment=0.03');
  await type(page, 'detachment', '6');
  await expect(readout(page, 'spread')).toContainText('41.59');
});
