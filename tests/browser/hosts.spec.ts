// Old browsers, and places where the app cannot run or runs with less.
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { coursePage, staticHost } from './staticHost';
import { expect, open, readout, test, type } from './support';
import { button, part } from './toolSupport';

const LINK = '#/short-rate?v=1&paths=500';
const OLDEST = /Chrome 111, Firefox 121 or\s+Safari 16\.4/;

async function expectSentence(where, words) {
  await expect(where.locator('#unstarted')).toBeVisible();
  await expect(where.locator('#unstarted')).toContainText(words, { useInnerText: true });
}

const framed = (address, sandbox) =>
  coursePage(`<iframe src="${address}" sandbox="${sandbox}" width="1300" height="700"></iframe>`);

test('an old browser, a blocked script, a file on disk and a strict frame each get a sentence', async ({
  context,
  baseURL,
}) => {
  const [old, blocked, onDisk, course] = await Promise.all([1, 2, 3, 4].map(() => context.newPage()));
  await old.addInitScript(() => delete Array.prototype.toSorted);
  await old.goto(LINK);
  await blocked.route('**/*.js', (route) => route.abort());
  await blocked.goto(LINK);
  await onDisk.goto(pathToFileURL('dist/app/index.html').href);
  await course.goto(await framed(baseURL, 'allow-scripts'));
  await expectSentence(old, OLDEST);
  await expectSentence(blocked, 'needs JavaScript');
  await expectSentence(onDisk, 'not a file on disk');
  await expectSentence(course.frameLocator('iframe'), 'allow-same-origin');
});

test('a strict frame runs without workers, and says so, where the host lets any origin read it', async ({ page }) => {
  const host = await staticHost();
  host.headers = { 'access-control-allow-origin': '*' };
  try {
    await page.goto(await framed(host.url + LINK, 'allow-scripts'));
    const frame = page.frameLocator('iframe');
    await type(frame, 'x0', '3');
    await expect(readout(frame, 'shortRate')).toHaveText('3.00 %');
    await expect(frame.getByRole('alert').first()).toContainText('worker');
  } finally {
    host.stop();
  }
});

test('a frame that forbids downloads says why no file came', async ({ page, baseURL }) => {
  await page.goto(await framed(baseURL + LINK, 'allow-scripts allow-same-origin'));
  const frame = page.frameLocator('iframe');
  await expect(part(frame, 'simulationCheck')).toContainText('500 paths');
  await button(frame, 'Export').click();
  await frame.getByRole('menuitem', { name: 'Key figures' }).click();
  await expect(frame.getByText('forbids downloads')).toBeVisible();
});

test('on plain HTTP and with no popovers, jobs, menus and sharing work', async ({ page }) => {
  // Loopback counts as secure, so the files are handed to the browser under another name.
  await page
    .context()
    .route('http://classroom.test/**', (route) =>
      route.fulfill({ path: `dist/app${new URL(route.request().url()).pathname.replace(/^\/$/, '/index.html')}` }),
    );
  await page.addInitScript(() => {
    for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
      Reflect.deleteProperty(HTMLElement.prototype, name);
  });
  await open(page, `http://classroom.test/${LINK}`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expect(part(page, 'simulationCheck')).toContainText('500 paths');
  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: 'Key figures' })).toBeInViewport();
  await page.keyboard.press('Escape');
  await type(page, 'x0', '3');
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog').getByRole('textbox').first()).toHaveValue(/classroom\.test.*x0=0\.03/);
});

test('a worker imports nothing, since WebKit would fetch that past the service worker', () => {
  const workers = readdirSync('dist/app/assets').filter((name) => /^(task|read)Worker-/.test(name));
  expect(workers).toHaveLength(2);
  for (const name of workers) {
    expect(
      readFileSync(`dist/app/assets/${name}`, 'utf8').match(/\b(import\(|from|import)["'`]\.\/.{0,40}/)?.[0],
    ).toBeUndefined();
  }
});
