import { expectAccessible } from './accessibility';
import { box, expect, open, readout, settled, slider, test, type, visit } from './support';
import { button } from './toolSupport';

const CAPTIONS = ['A low rate climbs.', 'A high one falls: <b>inverted</b> & $x$.', 'Now a firm that can default.'];

const bar = (page) => page.getByRole('region', { name: 'Lesson', exact: true });
const numbers = (page) => page.locator('.readout-value').allTextContents();

async function showLessons(page) {
  await button(page, 'Save & lessons').click();
  await page.getByRole('menuitem', { name: 'Lessons' }).click();
}

async function addStep(page, caption) {
  await settled(page);
  await page.getByLabel('Caption', { exact: true }).fill(caption);
  await page.getByRole('button', { name: 'Add as step' }).click();
  return numbers(page);
}

/** Returns the numbers that the lecturer saw at each step, with the review dialog open. */
async function buildLesson(page) {
  await open(page, '#/short-rate?paths=500');
  await showLessons(page);
  await button(page, 'Build a lesson').click();
  await type(page, 'x0', '1');
  const seen = [await addStep(page, CAPTIONS[0])];
  await type(page, 'x0', '9');
  seen.push(await addStep(page, CAPTIONS[1]));
  await visit(page, 'hazard');
  await expect(box(page, 'recovery')).toBeVisible();
  await type(page, 'recovery', '25');
  seen.push(await addStep(page, CAPTIONS[2]));
  await button(page, 'Review and share').click();
  await page.getByLabel('Title').fill('Week 3');
  return seen;
}

async function expectStep(page, index) {
  await expect(bar(page)).toContainText(`${index + 1} of 3`);
  const [words, formula] = CAPTIONS[index].split('$');
  await expect(bar(page)).toContainText(words);
  await expect(bar(page).locator('.katex')).toHaveCount(formula ? 1 : 0);
  await settled(page);
}

async function readOnPhone(phone, link, seen) {
  await open(phone, link);
  await expect(bar(phone)).toContainText('Week 3');
  for (const index of [0, 1, 2]) {
    if (index > 0) await button(phone, 'Next step').tap();
    await expectStep(phone, index);
    expect(await numbers(phone)).toEqual(seen[index]);
  }
  const [strip, sheet] = [await bar(phone).boundingBox(), await phone.locator('.controls').boundingBox()];
  expect(sheet.y - (strip.y + strip.height)).toBeGreaterThan(300);
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  await expectAccessible(phone);
}

async function play(page, link) {
  await button(page, 'Play').click();
  await expectStep(page, 0);
  await page.keyboard.press('ArrowRight');
  await expectStep(page, 1);
  await slider(page, 'x0').press('ArrowRight');
  await expect(readout(page, 'shortRate')).toHaveText('9.05 %');
  await expect(page).toHaveURL(/x0=0\.0905/);
  await page.reload();
  await expectStep(page, 1);
  await button(page, 'Restore step').click();
  await expect(readout(page, 'shortRate')).toHaveText('9.00 %');
  await slider(page, 'x0').press('PageUp');
  await expectStep(page, 0);
  await expect(readout(page, 'shortRate')).toHaveText('1.00 %');

  await open(page, `${link}&present=1`);
  await expectStep(page, 0);
  for (let press = 0; press < 4; press++) await page.keyboard.press('PageDown');
  await expectStep(page, 2);
  await expect(page).toHaveURL(/#\/hazard\?.*present=1/);
  await button(page, 'Stop presenting').click();
  await button(page, 'Leave the lesson').click();
  await expect(page).not.toHaveURL(/lesson=/);
}

async function editAndSend(page, other, info) {
  await page.reload();
  await button(page, 'Review and share').click();
  await button(page, 'Delete step 2').click();
  await expect(page.getByLabel(/^Caption of/)).toHaveCount(2);
  await button(page, 'Take back').click();
  await button(page, 'Move step 3 up').click();
  await button(page, 'Move step 2 up').click();
  await page.getByLabel('Caption of step 1').fill('Default comes first.');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download lesson file').click()]);
  expect(download.suggestedFilename()).toBe('Week-3.lesson.json');
  await download.saveAs(info.outputPath('week.json'));

  await open(other, info.project.use.baseURL);
  await showLessons(other);
  const [chooser] = await Promise.all([other.waitForEvent('filechooser'), button(other, 'Open lesson file').click()]);
  await chooser.setFiles(info.outputPath('week.json'));
  await expect(bar(other)).toContainText('Default comes first.');
  await expect(box(other, 'recovery')).toHaveValue('25');
}

test('a lecturer builds a three-step lesson, shares it, plays it and edits it', async ({
  page,
  phone,
  colleague,
}, info) => {
  test.slow();
  const seen = await buildLesson(page);
  await expectAccessible(page);
  await button(page, 'Copy link').click();
  const link = await page.getByLabel('Lesson link').inputValue();
  expect(link).toContain('lesson=');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await test.step('it opens the same on a student’s phone', () => readOnPhone(phone, link, seen));
  await test.step('arrows and a clicker step, the sliders stay live, and present mode lasts', () => play(page, link));
  await test.step('the draft outlasts a reload, is edited, and goes to a file that plays', () =>
    editAndSend(page, colleague, info));
});

test('a shipped lesson starts from the menu, or from its id alone', async ({ running: page }) => {
  await open(page, '#/hazard');
  await showLessons(page);
  await page.getByRole('button', { name: /Yi \(2005\)/ }).click();
  await expect(page).toHaveURL(/short-rate\?v=1&preset=yi-2005.*lesson=yi-2005&slide=1/);
  await open(page, '#/?lesson=hurd-kuznetsov-2006');
  await expect(page).toHaveURL(/migration\?.*slide=1/);
  await page.goBack();
  await expect(bar(page)).toContainText('Yi (2005)');
});

test('a damaged lesson, or one whose code does not load, leaves the page working', async ({ page }) => {
  await open(page, '#/short-rate?v=1&x0=0.03&paths=500&lesson=packed:abc&slide=1');
  await expect(page.getByRole('alert')).toContainText('lesson cannot be read');
  await page.route('**/assets/LessonBar-*.js', (route) => route.abort());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('The lesson could not be shown');
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
});
