// Tests take turns in one tab. Its process keeps the app compiled, which halves the cost of a load.

/** What cannot be taken back. A tab on which a test has used one is closed instead. */
const LASTING = (page) => [
  [page, 'addInitScript'],
  [page.clock, 'install'],
  [page.context(), 'route'],
];

async function newTab(browser, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const tab = { page, devtools: await context.newCDPSession(page), spoilt: options.serviceWorkers === 'allow' };
  for (const [owner, name] of LASTING(page)) {
    const method = owner[name].bind(owner);
    owner[name] = (...given) => ((tab.spoilt = true), method(...given));
  }
  return tab;
}

/** Ends the app, and leaves it no history or storage. */
export async function wipe({ page, devtools }, baseURL) {
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.goto(`${baseURL}icon.svg`);
  await page.evaluate(() => sessionStorage.clear());
  await devtools.send('Storage.clearDataForOrigin', { origin: new URL(baseURL).origin, storageTypes: 'all' });
  await devtools.send('Page.resetNavigationHistory');
}

/** Ends the page with its tools and dialogs, and leaves the app and its workers running. */
export async function leavePage({ page }, baseURL) {
  await page.goto(`${baseURL}#/no-page`);
  await page.locator('.page').waitFor({ state: 'detached' });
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
