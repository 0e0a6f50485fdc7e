// A student and a lecturer, each doing their job as a new user would.
import { readFileSync } from 'node:fs';
import { box, expect, open, PHONE, readout, settled, slider, test, type } from './support';
import { button, field, part } from './toolSupport';

test.describe('on a touch screen', () => {
  test.use(PHONE);

  /** One finger, through these points. */
  async function swipe(page, ...points) {
    const devtools = await page.context().newCDPSession(page);
    const send = (type, touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    for (const [i, [x, y]] of points.entries()) await send(i === 0 ? 'touchStart' : 'touchMove', [{ x, y }]);
    await send('touchEnd', []);
    await settled(page);
  }

  /** Whole, and clear of the lesson's bar and the sheet of sliders. */
  async function expectInTheClear(page, locator) {
    const [bar, sheet, own] = await Promise.all(
      [page.locator('.lesson'), page.locator('.controls'), locator].map((one) => one.boundingBox()),
    );
    expect([own.y >= bar.y + bar.height - 1, own.y + own.height <= sheet.y + 1]).toEqual([true, true]);
  }

  test('a student goes from the bare address through the first lesson', async ({ page }) => {
    await open(page, '');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Start here');
    await page.getByRole('link', { name: 'Learn the basics' }).first().tap();
    const lesson = page.getByRole('region', { name: 'Lesson' });
    const next = async () => (await button(page, 'Next step').tap(), settled(page));
    await expect(lesson).toContainText('1 of 9');
    await next();

    await lesson.getByRole('button', { name: 'credit spread' }).tap();
    const card = page.getByRole('dialog', { name: 'Credit spread' });
    await expect(card).toContainText(/extra yield.*95\.7.bp/);
    await card.getByRole('slider').fill('70');
    await expect(card).toContainText(/47\.3.bp/);
    await card.getByRole('button', { name: 'Close' }).tap();
    await next();

    await expect(readout(page, 'spread')).toContainText('?');
    await expect(part(page, 'spreads')).toContainText('Hidden until you answer');
    await button(page, 'It has fallen').tap();
    await expect(lesson.getByRole('status')).toContainText('Not quite. The answer: It has risen.');
    await expect(readout(page, 'spread')).toContainText(/\d/);
    await next();

    await expect(lesson.locator('.katex').first()).toBeVisible();
    await expect(slider(page, 'h0')).toBeInViewport();
    await expectInTheClear(page, readout(page, 'defaultProbability'));
    await expectInTheClear(page, part(page, 'survival').locator('.plot'));
    const track = await slider(page, 'h0').boundingBox();
    const at = (share, down = 0) => [track.x + 11 + share * (track.width - 22), track.y + track.height / 2 + down];
    await swipe(page, at(0.8), at(0.8, 15), at(0.81, 40), at(0.81, 70));
    await expect(box(page, 'h0')).toHaveValue('1');
    const wanted = 4.5 / Number(await slider(page, 'h0').getAttribute('max'));
    await swipe(page, at(0.05), at(0.12), at(0.2), at(wanted));
    await expect(lesson.getByRole('status')).toContainText('Right.');
    await next();

    for (const [answer, said] of [
      ['300', 'too high'],
      ['180', 'Right.'],
    ]) {
      await field(page, 'Your answer').fill(answer);
      await button(page, 'Check').tap();
      await expect(lesson.getByRole('status')).toContainText(said);
    }
    for (let step = 5; step < 8; step++) await next();
    await button(page, 'It is the same').tap();
    await next();
    await button(page, 'My answers').tap();
    await expect(page.getByRole('dialog')).toContainText(/3 of 4 right, 2 at the first try.*practice, not an exam/);
    await field(page, 'Your name').fill('A student');
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download the summary').tap()]);
    expect(readFileSync(await file.path(), 'utf8')).toMatch(/A student[^]*Right at try 2: 300 bp; 180 bp/);
  });

  test('the chart that a slider moves comes into view, under its figure', async ({ page }) => {
    await open(page, '#/start');
    await slider(page, 'severity').scrollIntoViewIfNeeded();
    const { x, y, width, height } = await slider(page, 'severity').boundingBox();
    await swipe(page, ...[0.3, 0.4, 0.5, 0.7].map((share) => [x + share * width, y + height / 2]));
    await expect(readout(page, 'spread')).toBeInViewport({ ratio: 1 });
    const [chart, sheet] = await Promise.all(
      [part(page, 'spreads').locator('.plot'), page.locator('.controls')].map((one) => one.boundingBox()),
    );
    expect(chart.y + chart.height).toBeLessThanOrEqual(sheet.y);
  });
});

test('a lecturer shows in three clicks that correlation moves risk from the equity tranche to the senior', async ({
  running: page,
}) => {
  await open(page, '#/');
  for (const id of ['yields', 'correlations']) await expect(part(page, id)).toBeInViewport({ ratio: 1 });
  expect(await page.locator('.sidebar nav').evaluate((nav) => nav.scrollHeight <= nav.clientHeight)).toBe(true);
  await page.locator('.sidebar').getByRole('link', { name: 'Portfolio loss' }).click();
  await page.locator('.tabs').getByText('Tranches').click();
  await settled(page);
  await expect(page.locator('.part').first()).toContainText(/equity.*senior/is);
  await expect(part(page, 'lossByCorrelation')).toContainText(/Equity 0–3.*Senior 30–100/);
  await expect(part(page, 'lossByCorrelation')).toBeInViewport();
  const spreads = () =>
    Promise.all(
      [1, 6].map(async (n) => parseFloat((await readout(page, `trancheSpread${n}`).innerText()).replace(',', ''))),
    );
  const [equity, senior] = await spreads();
  const { width, height } = await slider(page, 'correlation').boundingBox();
  await slider(page, 'correlation').click({ position: { x: 0.85 * width, y: height / 2 } });
  await expect(page).toHaveURL(/correlation=/);
  await settled(page);
  const [equityNow, seniorNow] = await spreads();
  expect(equityNow).toBeLessThan(equity / 2);
  expect(seniorNow).toBeGreaterThan(10 * senior);
});

test('a lecturer sets a question, and a student’s fresh browser marks it', async ({ page, colleague: student }) => {
  await open(page, '#/hazard?model=constant&h0=0.02');
  await button(page, 'Save & lessons').click();
  await page.getByRole('menuitem', { name: 'Lessons' }).click();
  await button(page, 'Build a lesson').click();
  await field(page, 'Caption').fill('With $h=2\\%$, what is the chance of default on $10m within five years?');
  await button(page, 'Ask a question').click();
  await page.getByRole('dialog').getByText('A number', { exact: true }).click();
  await page.getByLabel(/^Feedback/).fill('It is $1-e^{-0.1}$.');
  await button(page, 'Set the question').click();
  await button(page, 'Add as step 1').click();
  await type(page, 'h0', '5');
  await button(page, 'Review and share').click();
  const link = await field(page, 'Lesson link').inputValue();

  await open(student, link);
  const lesson = student.getByRole('region', { name: 'Lesson' });
  await expect(lesson).toContainText('$10m');
  await expect(lesson.locator('.katex')).toHaveCount(1);
  await expect(readout(student, 'defaultProbability')).toContainText('?');
  for (const [answer, said] of [
    ['12', 'too high'],
    ['9,5 %', 'Right.'],
  ]) {
    await field(student, 'Your answer').fill(answer);
    await button(student, 'Check').click();
    await expect(lesson.getByRole('status')).toContainText(said);
  }
  await expect(readout(student, 'defaultProbability')).toHaveText('9.52 %');
});

test('an experiment is set up beside the charts, and its instruction stays in view', async ({ running: page }) => {
  await open(page, '#/cds');
  await button(page, 'Try this').click();
  await page
    .getByRole('button', { name: /^Set it up/ })
    .first()
    .click();
  await page.mouse.wheel(0, 500);
  await expect(page.locator('.instruction')).toBeInViewport({ ratio: 1 });
});
