import { unzipSync } from 'fflate';
import { command, expect, open, test } from './support';
import { button, downloaded, part, partFile, readCsv, sheetsPrinted } from './toolSupport';

const LINK = '#/short-rate?v=1&x0=0.031&paths=500';
/** Node and the browser round exp differently in the last bit. */
const exactly = (value) => expect.closeTo(value, 15);

test('a CSV holds the command’s numbers at full precision, with units and the link', async ({
  running: page,
  baseURL,
}) => {
  await open(page, LINK);
  const { figures, tables, readouts, simulated } = JSON.parse(command('run', LINK));
  const curves = readCsv(await partFile(page, 'curves', 'CSV'));
  expect(curves.notes.Link).toBe(baseURL + LINK);
  expect(curves.column('Zero (decimal)').map(Number)).toEqual(figures[0].series[0].y.map(exactly));
  const table = readCsv(await partFile(page, 'curveTable', 'CSV'));
  expect(table.rows.map((row) => row.map(Number))).toEqual(tables[0].rows.map((row) => row.map(exactly)));
  const keyFigures = readCsv(await downloaded(page, button(page, 'Export'), 'Key figures'));
  const closedForm = Object.entries(readouts).filter(([id]) => !simulated.includes(id));
  expect(keyFigures.column('Value').slice(0, closedForm.length).map(Number)).toEqual(
    closedForm.map(([, value]) => exactly(value)),
  );
  expect(keyFigures.column('Note').at(-1)).toBe('simulated');
});

test('a file carries a warning that the page shows only at its top', async ({ running: page }) => {
  await open(page, '#/migration?model=gaussian');
  await expect(part(page, 'spreads')).not.toContainText('Z₁ is Gaussian');
  expect(String(await partFile(page, 'spreads', 'CSV'))).toContain('Z₁ is Gaussian');
});

test('a picture has its title, legend, guides and the simulated label', async ({ running: page }) => {
  await open(page, `${LINK}&sweep=line:simulatedBondPrice,theta`);
  const svg = String(await partFile(page, 'sweep', 'SVG'));
  for (const text of ['against Long-run level θ', '± 2 standard errors', 'Now', 'Simulated', 'Long-run level θ (%)']) {
    expect(svg).toContain(`${text}</text>`);
  }
  const png = await partFile(page, 'paths', 'PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 2560, 1440]);
  expect(png.length).toBeGreaterThan(200_000);
});

test('the ZIP has every part of the page, trees too', async ({ running: page }) => {
  await open(page, '#/rate-trees');
  const files = unzipSync(await downloaded(page, button(page, 'Export'), 'ZIP'));
  const ids = await page.locator('[data-part]').evaluateAll((cards) => cards.map(({ dataset }) => dataset.part));
  expect(Object.keys(files)).toEqual(expect.arrayContaining([...ids, 'readouts'].map((id) => `${id}.csv`)));
  const tree = await page.locator('[data-part]:has(.diagram)').first().getAttribute('data-part');
  expect(Buffer.from(files[`${tree}.svg`]).toString()).toMatch(/class="node.*<rect[^>]* fill="rgb/);
});

test('a result for earlier inputs is not exported under the new link', async ({ running: page }) => {
  await open(page, `${LINK}&model=cir`);
  await open(page, '#/short-rate?model=cir&x0=-0.01');
  await part(page, 'curves').getByRole('button', { name: 'Download' }).click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  await expect(page.getByRole('alert').first()).toContainText('earlier inputs');
});

test('paper gets one sheet with the user’s words, the inputs, the link and dark ink', async ({
  running: page,
}, info) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, `${LINK}&pin=A,x0:0.05`);
  expect(await sheetsPrinted(page)).toBe(1);
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Print a memo' }).click();
  await page.getByLabel('Title').fill('Rates for Monday');
  await page.getByLabel('Comment').fill('The curve has flattened. '.repeat(40));
  for (const tick of await page.getByRole('dialog').getByRole('checkbox').all()) await tick.check();
  expect(await sheetsPrinted(page, info.outputPath('memo.pdf'))).toBe(1);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const paper = page.locator('.paper');
  await expect(paper).toContainText(/Rates for Monday.*The curve has flattened.*Against the pins/);
  await expect(paper.getByRole('region', { name: 'Inputs' })).toContainText(/x₀3.1.%.*x0=0.031/);
  await expect(paper.getByRole('img', { name: 'QR code' })).toBeVisible();
  await expect(page.locator('nav, input, select, .button').filter({ visible: true })).toHaveCount(0);
  await expect(paper.locator('.ytick text').first()).toHaveCSS('fill', 'rgb(86, 97, 115)');
  const [sheet, foot] = await Promise.all(['.memo', '.memo footer'].map((one) => paper.locator(one).boundingBox()));
  expect(foot.y + foot.height).toBeLessThanOrEqual(sheet.y + sheet.height + 1);
  await page.emulateMedia({ media: 'screen' });
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
