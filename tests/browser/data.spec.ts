import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { workbook } from '../data/workbook';
import { hasMarketData, marketFile } from '../support/marketData';
import { findings } from './accessibility';
import { command, expect, open, readout, settled, test } from './support';

const line = (page, slot) => page.locator(`[data-slot="${slot}"] .data-line`);
const cell = (page, row, column) => page.locator(`[data-cell="${row},${column}"]`);
const button = (page, name) => page.locator('.data-panel').getByRole('button', { name, exact: true });
const readouts = (page) => page.locator('.readout-value').allTextContents();

function saved(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

async function choose(page, paths) {
  await page.locator('input[type=file]').first().setInputFiles(paths);
  await settled(page);
}

async function drop(page, selector, paths) {
  const files = paths.map((path) => [path.split('/').at(-1), readFileSync(path, 'utf8')]);
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const [name, text] of list) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
  await settled(page);
}

async function paste(page, locator, text) {
  await locator.evaluate((element, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await settled(page);
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return download.path();
}

const PANEL = 'Datum;3M;1Y;10Y\n31.01.2024;3,12;3,31;4,02\n29.02.2024;3,18;;4,15\n28.03.2024;3,25;3,4;4,07\n';
const AMBIGUOUS = 'Date,1Y,10Y\n01/02/2024,3.1,4.1\n01/03/2024,3.2,4.2\n';

test('the page and the command read files alike', async ({ running: page }) => {
  test.slow();
  await open(page, '#/yield-calibration?factors=1&starts=1&noiseModel=common');
  await line(page, 'yields').click();
  const book = workbook({
    Notes: [['Made up']],
    Data: [
      ['Date', 1, 5],
      [{ serial: 45322 }, { percent: 0.0012 }, { percent: 0.0034 }],
    ],
  });
  const real = [
    'treasury/h15_daily_1962_2025.csv',
    'other/japan_jgbcm_all.csv',
    'other/boe_glc_nominal_daily_current_month.xlsx',
  ];
  const paths = [
    saved('utf16.txt', Buffer.from(`\uFEFF${PANEL}`, 'utf16le')),
    saved('book.xlsx', book),
    saved(
      'old.xls',
      write(
        utils.book_new(
          utils.aoa_to_sheet([
            ['Date', '5Y'],
            ['2024-01-31', 4.1],
          ]),
        ),
        { bookType: 'xls', type: 'buffer' },
      ),
    ),
    ...(hasMarketData ? real.map(marketFile) : []),
  ];
  for (const path of paths) {
    await page.locator('input[type=file]').first().setInputFiles(path);
    await expect(line(page, 'yields')).toContainText(path.split('/').at(-1), { timeout: 60_000 });
    const [onPage, byCommand] = [await downloaded(page, 'This data'), path].map((file) =>
      command('read', file).split(/[,\n]/),
    );
    // The download is in percent, and moving the decimal point can change the last of seventeen digits.
    const differing = onPage.filter((text, i) => text !== byCommand[i] && !(Math.abs(text / byCommand[i] - 1) < 1e-15));
    expect([onPage.length, differing], path).toEqual([byCommand.length, []]);
  }
});

test('dropped Treasury files give the command’s likelihood, which is Cruz’s', async ({ running: page }) => {
  test.skip(!hasMarketData, 'The market files are not here.');
  test.slow();
  const link = '#/yield-calibration?preset=cruz-2014';
  const paths = readdirSync(marketFile('treasury/gs_monthly')).map((name) => marketFile(`treasury/gs_monthly/${name}`));
  const { logLikelihood } = JSON.parse(command('run', link, ...paths)).readouts;
  expect(logLikelihood).toBeGreaterThan(15230.7);
  await open(page, link);
  await expect(line(page, 'yields')).toContainText('Simulated');
  await drop(page, 'h1', paths);
  await expect(line(page, 'yields')).not.toContainText('Simulated');
  expect((await readout(page, 'logLikelihood').textContent()).replace(/[^\d.]/g, '')).toBe(logLikelihood.toFixed(1));
  await expect(readout(page, 'logLikelihood')).toHaveText(/^15,230\.8/);
});

test('a doubt is asked on the page and named by the command', async ({ running: page }) => {
  const path = saved('doubt.csv', AMBIGUOUS);
  const { status, stdout, stderr } = spawnSync('node', ['dist/cli/main.js', 'read', path], { encoding: 'utf8' });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('--dates dmy or --dates mdy');
  expect(command('read', path, '--dates', 'dmy')).toBe('date,1,10\n2024-02-01,0.031,0.041\n2024-03-01,0.032,0.042\n');

  await open(page, '#/yield-curve');
  await choose(page, path);
  await expect(page.getByRole('alert')).toContainText('day first and month first');
  await expect(line(page, 'curve')).toContainText('Sample');
  await button(page, 'Day first').click();
  await expect(line(page, 'curve')).toContainText('2024-03-01');
});

test('the preview corrects a reading, and a failed import changes nothing', async ({ running: page }) => {
  await open(page, '#/yield-curve');
  const sample = await readouts(page);
  await choose(page, saved('<b>mine.csv', PANEL));
  await expect(page.locator('.data-remarks')).toContainText('assumed par yields');
  await line(page, 'curve').click();
  await page.getByLabel('Par or zero').selectOption('zero');
  await expect(line(page, 'curve')).toContainText('<b>mine.csv · 3 maturities, zero yields');
  await page.getByLabel('As of').fill('2024-02-29');
  await expect(line(page, 'curve')).toContainText('2 maturities, zero yields, 2024-02-29');
  await page.getByText('3 columns used').click();
  await page.getByLabel('Read 10Y as').fill('20Y');
  await page.keyboard.press('Enter');
  await expect(cell(page, 2, 0)).toHaveValue('20Y');
  await settled(page);
  expect(await findings(page, { within: '.data-panel' })).toEqual([]);

  const before = [page.url(), await readouts(page)];
  await choose(page, saved('bad.csv', PANEL.replace('3,18', 'oops')));
  await expect(page.getByRole('alert')).toContainText('row 3, column 2 (3M): “oops”');
  expect([page.url(), await readouts(page)]).toEqual(before);
  await button(page, 'Back to the sample').click();
  await settled(page);
  expect(await readouts(page)).toEqual(sample);
});

test('the sample can be edited, cell by cell or by pasting', async ({ running: page }) => {
  await open(page, '#/yield-curve');
  const sample = await readouts(page);
  await line(page, 'curve').click();
  await cell(page, 1, 1).fill('oops');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('row 2, column 2');
  expect(await readouts(page)).toEqual(sample);
  await paste(page, cell(page, 1, 1), '2.1\n2.3\n');
  await expect(cell(page, 2, 1)).toHaveValue('2.3');
  await expect(line(page, 'curve')).toContainText('Edited');
  expect(await readouts(page)).not.toEqual(sample);
  await button(page, 'Remove row 2').click();
  await expect(line(page, 'curve')).toContainText('9 maturities');
  await button(page, 'Add row').click();
  await paste(page, cell(page, 10, 0), '40Y\t4.5');
  await expect(line(page, 'curve')).toContainText('10 maturities');
});

test('pasted cells and the example file find their slots', async ({ running: page }) => {
  await open(page, '#/cds');
  await paste(page, page.locator('body'), 'Tenor\tSpread\n1Y\t50\n5Y\t90\n');
  await expect(line(page, 'quotes')).toContainText('Pasted cells · 2 maturities');
  await line(page, 'quotes').click();
  await choose(page, await downloaded(page, 'Example file'));
  await expect(line(page, 'quotes')).toContainText('5 maturities');
  await drop(page, '[data-slot="quotes"]', [saved('bare.csv', '1Y,50\n3Y,70\n5Y,90')]);
  await expect(line(page, 'quotes')).toContainText('bare.csv · 3 maturities');
});

test('a file brings a hidden slot into use', async ({ running: page }) => {
  const days = Array.from({ length: 28 }, (_, i) => `2024-02-${String(i + 1).padStart(2, '0')},${40 + Math.sin(i)}`);
  const path = saved('shares.csv', `Date,Close\n${days.join('\n')}`);
  await open(page, '#/merton');
  await expect(page.locator('.data-panel')).toHaveCount(0);
  await drop(page, 'h1', [path]);
  await expect(line(page, 'prices')).toContainText('28 dates');
  expect(() => command('run', '#/merton', path)).toThrow(/Add .*source=prices/);
});

test('pointing rescues a layout that is not known, and is remembered', async ({ running: page }) => {
  const table = (rows) => `Auszug 17\nKonto,4711\nNr,Buch,Frist,Satz,Alt\n${rows.join('\n')}`;
  const rows = ['1,Nord,1,48,7', '2,Nord,5,112,9', '3,Süd,1,70,8', '4,Süd,5,150,9', 'Ende,Nord,offen,160,33'];
  await open(page, '#/cds');
  await drop(page, '[data-slot="quotes"]', [saved('strange.csv', table(rows))]);
  const pointer = page.getByRole('region', { name: 'Point at the table' });
  await expect(pointer.getByRole('button', { name: 'Use this data' })).toBeDisabled();
  await expect(pointer.getByLabel('Row 3 is the header')).toHaveAttribute('aria-pressed', 'true');
  await pointer.getByLabel('Column 3 is').selectOption('maturity');
  await pointer.getByLabel('Column 4 is').selectOption('spread');
  await expect(pointer.getByRole('status')).toContainText('row 8, column 3');
  await pointer.getByLabel('Read row 8').uncheck();
  await pointer.getByLabel('Keep rows by').selectOption({ label: 'Buch' });
  await pointer.getByLabel('Value to keep').selectOption('Nord');
  await expect(pointer.getByRole('status')).toContainText('48 to 112 bp at 1 to 5 years');
  expect(await findings(page, { within: '.data-panel' })).toEqual([]);
  await button(page, 'Use this data').click();
  await expect(line(page, 'quotes')).toContainText('strange.csv (Nord) · 2 maturities · 48 to 112 bp');

  await page.reload();
  await settled(page);
  await choose(page, saved('next.csv', `Neu\n${table(['1,Süd,3,99,7', '2,Nord,3,61,7'])}`));
  await expect(line(page, 'quotes')).toContainText('next.csv (Nord) · 1 maturity · 61 bp');
});

test('real CDS files give the command’s survival curve, after a question', async ({ running: page }) => {
  test.skip(!hasMarketData, 'The market files are not here.');
  await open(page, '#/cds?view=bootstrap');
  for (const [name, answer, range, ...options] of [
    ['markit_composites_example', 'Company02', '476 bp', '--where', 'ShortName=Company02'],
    ['sovereign_cds_curves', 'japan', '2.84 to 16 bp', '--values', 'japan'],
  ]) {
    const path = marketFile(`credit/${name}.csv`);
    await choose(page, path);
    await expect(page.getByRole('alert')).toContainText(range);
    await button(page, answer).click();
    await expect(line(page, 'quotes')).toContainText(range);
    await settled(page);
    const [fromPage, fromFile] = [[page.url()], ['#/cds?view=bootstrap', path, ...options]].map((words) =>
      JSON.parse(command('run', ...words)),
    );
    expect(fromPage.figures).toEqual(fromFile.figures);
    expect(fromFile.figures.map(({ id }) => id)).toContainEqual(expect.stringMatching(/survival/i));
  }
});

test('a share split is named, and one click or one option adjusts for it', async ({ running: page }) => {
  const [link, path] = ['#/merton?view=kmv&source=prices&shortDebt=60&longDebt=40', 'tests/data/cases/share-split.csv'];
  await open(page, link);
  await choose(page, path);
  await expect(page.locator('.data-remarks')).toContainText('2024-07-02, as in a 4-for-1 split');
  await button(page, 'Adjust for the split').click();
  await expect(page.locator('.data-remarks')).toContainText('were adjusted');
  await settled(page);
  expect(command('run', page.url(), path, '--splits', 'adjust')).toBe(command('run', link, path, '--splits', 'adjust'));
  expect(() => command('run', link, path, '--unit', 'bp')).toThrow('--unit bp would have no effect');
});
