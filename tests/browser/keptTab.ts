// Tests take turns in one tab. Its process keeps the app compiled, which halves the cost of a load.

/** What cannot be taken back. A tab on which a test has used one is closed instead. */
const LASTING = (page) => [
  [page.clock, 'install'],
  [page.context(), 'route'],
];

async function newTab(browser, { cores, ...options }) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Emulation.setHardwareConcurrencyOverride', { hardwareConcurrency: cores });
  const tab = { page, devtools, scripts: [], spoilt: options.serviceWorkers === 'allow' };
  const addInitScript = page.addInitScript.bind(page);
  page.addInitScript = async (...given) => void tab.scripts.push(await addInitScript(...given));
  for (const [owner, name] of LASTING(page)) {
    const method = owner[name].bind(owner);
    owner[name] = (...given) => ((tab.spoilt = true), method(...given));
  }
  return tab;
}

async function closeOthers(page) {
  for (const other of page.context().pages()) if (other !== page) await other.close();
}

/** As a user does in the browser's settings. */
export async function clearSiteData(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.clearDataForOrigin', { origin: new URL(page.url()).origin, storageTypes: 'all' });
  await devtools.detach();
}

async function clearStorage({ page, devtools }) {
  await page.evaluate(() => sessionStorage.clear());
  await clearSiteData(page);
  await devtools.send('Page.resetNavigationHistory');
}

/** Ends the app, and leaves it no history or storage. */
export async function wipe(tab, baseURL) {
  await closeOthers(tab.page);
  await tab.page.unrouteAll({ behavior: 'ignoreErrors' });
  for (const script of tab.scripts.splice(0)) await script.dispose();
  await tab.page.goto(`${baseURL}icon.svg`);
  await clearStorage(tab);
}

/** The app holds My data in memory too, so it is emptied as a user would. */
async function emptyMyData(page) {
  const badge = page.locator('.sidebar button:has-text("My data") .badge');
  const count = (await badge.count()) && Number(await badge.textContent());
  if (count === 0) return;
  await badge.dispatchEvent('click');
  for (let i = 0; i < count; i++)
    await page.locator('.my-data [aria-label^=Remove]:enabled').first().dispatchEvent('click');
  await badge.waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
}

/** Ends the page with its tools, dialogs and data, and leaves the app and its workers running. */
export async function leavePage(tab, baseURL) {
  await closeOthers(tab.page);
  await tab.page.goto(`${baseURL}#/no-page`);
  await tab.page.locator('.page').waitFor({ state: 'detached' });
  await emptyMyData(tab.page);
  await clearStorage(tab);
}

/** Lends tabs by name, and has `tidy` clear up after each test. Tabs of different names or options share nothing. */
export function keptTabs(browser) {
  const kept = new Map();
  return async function lend({ name, options, tidy }, use, info) {
    const key = JSON.stringify([name, options]);
    const tab = kept.get(key) ?? (await newTab(browser, options));
    const { page } = tab;
    kept.delete(key);
    await use(page);
    if (tab.spoilt || page.isClosed() || info.status !== 'passed') return page.context().close();
    await tidy(tab, options.baseURL);
    await Promise.all([
      page.emulateMedia({ media: null, colorScheme: 'light', reducedMotion: 'no-preference' }),
      page.setViewportSize(options.viewport),
      page.mouse.move(0, 0),
    ]);
    kept.set(key, tab);
  };
}
