import { readFileSync, writeFileSync } from 'node:fs';
import { panelOf } from '../scenario/dataSets';
import { box, command, drop, expect, open, readout, settled, slider, test, type, visit } from './support';

const CALIBRATION = '#/yield-calibration?v=1&factors=1&starts=1&noiseModel=common';
const CURVE = 'Maturity (years),Zero rate (%) continuous\n1,2\n5,3\n10,3.5\n';
const { dates, maturities, yields } = panelOf(420);
const HISTORY = [
  'Zero-coupon yields; continuously compounded; percent',
  ['Date', ...maturities.map((years) => `${years}Y`)],
  ...dates.map((date, i) => [date, ...yields[i].map((rate) => (100 * rate).toFixed(4))]),
].join('\n');

const button = (page, name) => page.getByRole('button', { name, exact: true });
const copied = (page) => page.evaluate(() => navigator.clipboard.readText());
const numbers = (page) => page.locator('.readout-value').allTextContents();

async function loadData(page, link, text) {
  await open(page, link);
  await drop(page, 'mine.csv', text);
  await expect(page).toHaveURL(/data=/);
  await settled(page);
}

async function choose(page, item) {
  await button(page, 'Save & lessons').click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('small data travels in the link, with one click on Share', async ({ running: page, colleague: recipient }) => {
  await loadData(page, '#/yield-curve', CURVE);
  await button(page, 'Share').click();
  await expect(button(page, 'Copied')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await open(recipient, await copied(page));
  await expect(readout(recipient, 'zeroRate')).toHaveText('3.50 %');
});

test('navigation brings the user’s data back, but a link without data shows the sample', async ({ running: page }) => {
  await loadData(page, '#/yield-curve', CURVE);
  await visit(page, 'hazard');
  await visit(page, 'yield-curve');
  await expect(readout(page, 'zeroRate')).toHaveText('3.50 %');
  await expect(page).toHaveURL(/data=curve/);
  await page.goBack();
  await expect(page).toHaveURL(/hazard/);

  const tab = await page.context().newPage();
  await open(tab, '#/yield-curve?v=1&shift=0.01');
  await expect(readout(tab, 'zeroRate')).not.toHaveText('4.50 %');
  await expect(tab.locator('.own-data')).toContainText(/not using your data\. .+: “mine\.csv”\./);
  await button(tab, 'Use my data again').click();
  await expect(readout(tab, 'zeroRate')).toHaveText('4.50 %');
});

test('large data survives reload and Back, and a recipient is told that it is missing', async ({
  running: page,
  colleague,
  phone,
}, info) => {
  await loadData(page, CALIBRATION, HISTORY);
  const fitted = await numbers(page);
  await visit(page, 'hazard');
  await page.reload();
  await page.goBack();
  await expect.poll(() => numbers(page)).toEqual(fitted);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('only its fingerprint');
  const [link, file] = [await copied(page), await downloaded(page, button(page, 'Download scenario file'))];

  for (const [recipient, name, text] of [
    [colleague, 'sent.json', file],
    [phone, 'renamed.csv', HISTORY],
  ]) {
    await open(recipient, link);
    await expect(recipient.getByRole('alert')).toContainText(/missing.*mine\.csv/);
    await expect(recipient.locator('.readout-value, .plot')).toHaveCount(0);
    await drop(recipient, name, text);
    await expect.poll(() => numbers(recipient)).toEqual(fitted);
    await expect(recipient.getByRole('alert')).toHaveCount(0);
    writeFileSync(info.outputPath(name), text);
  }
  expect(() => command('run', link)).toThrow(/needs data that it does not hold/);
  expect(command('run', link, info.outputPath('renamed.csv'))).toBe(command('run', info.outputPath('sent.json')));
});

test('the sample stands in for missing data only when chosen', async ({ running: page }) => {
  await open(page, '#/yield-curve?v=1&shift=0.01&data=curve:0123456789abcdef:theirs.csv');
  await button(page, 'Use the sample instead').click();
  await expect(box(page, 'shift')).toHaveValue(/^1/);
  await expect(page).not.toHaveURL(/data=/);
});

test('a file that cannot be opened leaves the page as it was', async ({ running: page }) => {
  await open(page, '#/short-rate?v=1&x0=0.03&paths=500');
  await drop(page, 'next.json', '{"format":"hazard-lab-scenario","version":2}');
  await expect(page.getByRole('alert')).toContainText('newer Hazard Lab');
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
});

test('two tabs save named scenarios without losing each other’s', async ({ running: page }) => {
  const tab = await page.context().newPage();
  await open(tab, '#/short-rate?v=1&x0=0.07&paths=500');
  await choose(tab, 'Saved scenarios');
  await loadData(page, '#/yield-curve', CURVE);
  await choose(page, 'Saved scenarios');
  const save = async (where, name) => {
    await where.getByLabel('Name', { exact: true }).fill(name);
    await button(where, 'Save').click();
  };
  await save(page, 'Base');
  await expect(page.locator('.entry')).toHaveCount(1);
  await save(tab, 'Base');
  await expect(tab.getByRole('alert')).toContainText('already a scenario named “Base”');
  await save(tab, 'High');
  await button(tab, 'Delete Base').click();
  await button(tab, 'Restore').click();
  await expect(tab.locator('.entry')).toHaveCount(2);
  await tab.locator('.entry', { hasText: 'Base' }).click();
  await expect(readout(tab, 'zeroRate')).toHaveText('3.50 %');
});

for (const [state, sabotage] of Object.entries({
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocked: () => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  },
})) {
  test(`${state} storage is reported, and the data lasts as long as the page`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await loadData(page, CALIBRATION, HISTORY);
    await visit(page, 'hazard');
    await visit(page, 'yield-calibration');
    await expect(page.getByRole('alert').first()).toContainText(
      `will not survive a reload: this browser’s storage is ${state}`,
    );
    const file = await downloaded(page, button(page, 'Download scenario file'));
    expect(JSON.parse(file).data.yields.dates).toEqual(dates);
    await choose(page, 'Saved scenarios');
    await page.getByLabel('Name', { exact: true }).fill('Base');
    await button(page, 'Save').click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('“Base” was not saved');
    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    const question = await asked;
    expect(question.type()).toBe('beforeunload');
    // Chromium can crash if its context closes while the question is open.
    await question.dismiss();
    await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Base');
  });
}

test('without the code that keeps data, the page says so and the link still names the data', async ({ page }) => {
  await page.route('**/assets/packedData-*.js', (route) => route.abort());
  await loadData(page, '#/yield-curve', CURVE);
  await expect(page.getByRole('alert')).toContainText('will not survive a reload');
  await expect(readout(page, 'zeroRate')).toHaveText('3.50 %');
});

test('data is kept even if the user leaves before the code that keeps it has arrived', async ({ page }) => {
  const held = [];
  await page.route('**/assets/packedData-*.js', (route) => void held.push(route));
  await open(page, '#/yield-curve');
  await page.locator('input[type=file]').setInputFiles({ name: 'mine.csv', mimeType: '', buffer: Buffer.from(CURVE) });
  await expect(readout(page, 'zeroRate')).toHaveText('3.50 %');
  await visit(page, 'affine');
  await held[0].continue();
  await visit(page, 'yield-curve');
  await expect(readout(page, 'zeroRate')).toHaveText('3.50 %');
});

test('undo takes back a whole drag, and leaves a text box its own keys', async ({ running: page }) => {
  await open(page, '#/short-rate?paths=500');
  await expect(button(page, 'Undo')).toBeDisabled();
  await type(page, 'x0', '3');
  const { x, y, width, height } = await slider(page, 'x0').boundingBox();
  await page.mouse.move(x + 0.5 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await settled(page);
  const dragged = await readout(page, 'shortRate').textContent();
  await page.keyboard.press('Control+z');
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
  await box(page, 'kappa').press('Control+z');
  await button(page, 'Redo').click();
  await expect(readout(page, 'shortRate')).toHaveText(dragged);
});
