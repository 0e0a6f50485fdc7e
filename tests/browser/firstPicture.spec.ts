// What a phone must fetch before a curve shows and follows its slider. Times are in bench/browser/firstPicture.js.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, PHONE, test } from './support';

const MOST_BYTES = 250_000;
const LINKS = ['', '#/short-rate?v=1&preset=yi-2005', '#/merton', '#/cds', '#/migration', '#/?lesson=yi-2005'];

test.use(PHONE);

for (const link of LINKS) {
  test(`${link || 'the bare address'} draws a live curve within 250 kB, with no Plotly, KaTeX, font or worker`, async ({
    page,
  }) => {
    await page.route(/\/(plotly|typeset|taskWorker)-|\.woff2$/, () => undefined);
    await page.addInitScript(() =>
      new MutationObserver(() => {
        if (document.querySelector('.overlay .lines path')) window.drawnAt ??= performance.now();
      }).observe(document, { childList: true, subtree: true }),
    );
    await page.goto(link, { waitUntil: 'commit' });
    const lines = page.locator('.overlay .lines path');
    const curves = () => lines.evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
    await expect(lines.first()).toBeAttached();
    const first = await curves();
    await page.locator('input[type=range]:not([name=horizon])').first().press('End');
    await expect.poll(curves).not.toEqual(first);
    const fetched = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name, startTime }) => (startTime < window.drawnAt ? new URL(name).pathname : [])),
    );
    const bytes = [...new Set(['/index.html', ...fetched])].reduce(
      (sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length,
      0,
    );
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(MOST_BYTES);
  });
}
