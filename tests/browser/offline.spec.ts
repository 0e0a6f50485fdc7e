// Storing the app, and replacing it. That every page works offline is in everyPage.spec.ts.
import { clearSiteData } from './keptTab';
import { staticHost } from './staticHost';
import { drop, expect, open, readout, test, type } from './support';
import { button } from './toolSupport';

const CURVE = 'Maturity (years),Zero rate (%) continuous\n1,2\n5,3\n10,3.5\n';

test.use({ serviceWorkers: 'allow' });

let host;
test.beforeEach(async () => void (host = await staticHost()));
test.afterEach(() => host.stop());

/** The new deployment has a different page, and none of the old scripts. */
function redeploy(version) {
  host.rewrite = (name, body) => {
    if (name === 'sw.js') return String(body).replace(/(url:"index\.html",revision:")/, `$1${version}`);
    if (name === 'index.html') return String(body).replace('<body>', `<body data-version="${version}">`);
    return name.endsWith('.js') ? undefined : body;
  };
}

async function updateByClick(page) {
  await drop(page, 'mine.csv', CURVE);
  await type(page, 'shift', '100');
  await expect(readout(page, 'zeroRate')).toHaveText('4.50 %');
  const other = await page.context().newPage();
  await other.goto(`${host.url}#/glossary`);
  await expect(other.locator('main h1')).toBeVisible();
  redeploy('second');
  await other.goto(`${host.url}#/a-topic-to-come?v=1`);
  await expect(other.getByText('may open this link')).toBeVisible();

  await button(page, 'Update now').click();
  await expect(page.locator('body')).toHaveAttribute('data-version', 'second');
  await expect(readout(page, 'zeroRate')).toHaveText('4.50 %');
  await expect(page.locator('.data-panel')).toContainText('mine.csv');
  await expect(other.locator('body')).not.toHaveAttribute('data-version');
  await button(other, 'Update now').click();
  await expect(other.locator('body')).toHaveAttribute('data-version', 'second');
  await other.close();
}

async function updateByClosing(page) {
  redeploy('third');
  await page.reload();
  await expect(page.getByText('A new version is ready')).toBeVisible();
  await open(page, `${host.url}#/short-rate?v=1&x0=0.03&paths=500`);
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('body')).toHaveAttribute('data-version', 'second');
  await page.close();
  await expect(async () => {
    const next = await page.context().newPage();
    await next.goto(host.url);
    const version = await next.locator('body').getAttribute('data-version');
    await next.close();
    expect(version).toBe('third');
  }).toPass();
}

async function expectNoUpdateOnClearing(page) {
  await page.goto(`${host.url}#/glossary`);
  await expect(page.locator('main h1')).toBeVisible();
  await clearSiteData(page);
  await page.waitForFunction(() => !navigator.serviceWorker.controller);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.getByText('A new version is ready')).toHaveCount(0);
}

test('the stored app is replaced at a click, or once its tabs have closed', async ({ page }) => {
  // Some hosts refuse this extension.
  host.rewrite = (name, body) => (name.endsWith('.webmanifest') ? undefined : body);
  await open(page, `${host.url}#/yield-curve`);
  await page.waitForFunction(() => navigator.serviceWorker.controller, undefined, { timeout: 90_000 });
  await test.step('a link from a newer version offers it, and one click keeps the work', () => updateByClick(page));
  await test.step('an update waits, and the old version keeps all its code', () => updateByClosing(page));
  await test.step('clearing the site’s data is no update', async () =>
    expectNoUpdateOnClearing(await page.context().newPage()));
});

test('if the host refuses a file or the service worker, the page says that it needs the network', async ({ page }) => {
  for (const refused of ['sw.js', 'icon.svg']) {
    host.rewrite = (name, body) => (name === refused ? undefined : body);
    await page.goto(`${host.url}?${refused}#/glossary`);
    await expect(page.getByText('could not be stored in this browser')).toBeVisible();
  }
});
