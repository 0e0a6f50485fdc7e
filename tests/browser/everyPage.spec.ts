// Every page, in one tab that has visited a host once, under a sub-path, and has since lost it.
import { COLOUR_RULES, expectAccessible } from './accessibility';
import { staticHost } from './staticHost';
import { expect, open, settled, test, topicIds } from './support';
import { showTheme } from './toolSupport';

const READING = ['glossary', 'sources', 'help'];
const [DESKTOP, PHONE] = [
  { width: 1366, height: 768 },
  { width: 390, height: 844 },
];

const faults = [];
let host, page;

// A hook, not a worker's fixture: with one of those the file would run last, alone, and leave a core idle.
test.beforeAll(async ({ browser }) => {
  host = await staticHost();
  const context = await browser.newContext({ serviceWorkers: 'allow', viewport: DESKTOP });
  page = await context.newPage();
  page.on('pageerror', ({ message }) => faults.push(message));
  context.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(host.url)) faults.push(request.url());
  });
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      reportError(new Error(`${event.violatedDirective} ${event.blockedURI}`)),
    ),
  );
  await open(page, host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller, undefined, { timeout: 90_000 });
  host.stop();
  await page.reload();
  await expect(page.locator('.katex').first()).toBeVisible();
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /default-src 'self'/,
  );
});

test.afterEach(() => expect(faults.splice(0)).toEqual([]));
test.afterAll(() => page.context().close());

async function expectTopic(id) {
  await expect(page.locator('.page')).toHaveAttribute('data-topic', id);
  await expect(page.locator('.plot .main-svg, .diagram svg').first()).toBeInViewport();
  await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity|No result yet/);
  for (const chart of await page.locator('.plot-canvas, .diagram svg').all()) {
    await expect(chart).toHaveAttribute('aria-label', /\d.*\.$/);
  }
  expect((await page.locator('.page-head h1').boundingBox()).height, 'one row of tools').toBeLessThan(40);
}

for (const id of [...topicIds, ...READING]) {
  test(`${id} works offline within the security policy, passes axe in both themes, and fits a phone`, async () => {
    await page.setViewportSize(DESKTOP);
    await open(page, `${host.url}#/${id}`);
    if (READING.includes(id)) await expect(page.locator('main')).toContainText(/(\S+\s+){200}/);
    else await expectTopic(id);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expectAccessible(page);
    // The next page starts in whichever theme this one ends in.
    await showTheme(page, (await page.locator('html').getAttribute('data-theme')) === 'dark' ? 'light' : 'dark');
    await expectAccessible(page, { only: COLOUR_RULES });
    await page.setViewportSize(PHONE);
    await settled(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  });
}
