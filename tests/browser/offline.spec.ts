import { staticHost } from './staticHost';
import { expect, open, readout, test, topicIds } from './support';

test.use({ serviceWorkers: 'allow' });

let host;
test.beforeEach(async () => void (host = await staticHost()));
test.afterEach(() => host.stop());

async function visit(page, link) {
  await open(page, host.url + link);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

test('after one visit under a sub-path, every topic works with the server gone, within the security policy', async ({
  page,
  context,
}) => {
  test.slow();
  const foreign = [];
  context.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(host.url) && foreign.push(request.url()),
  );
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      reportError(new Error(`${event.violatedDirective} ${event.blockedURI}`)),
    ),
  );
  await visit(page, '');
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /default-src 'self'/,
  );
  host.stop();
  await page.reload();
  for (const id of topicIds) {
    await open(page, `${host.url}#/${id}`);
    await expect(page.locator('.plot .main-svg, .diagram svg').first(), id).toBeVisible();
    await expect(page.getByRole('alert'), id).toHaveCount(0);
  }
  await expect(page.locator('.katex').first()).toBeVisible();
  expect(foreign).toEqual([]);
});

test('an update waits for the old version to close, and the old one keeps all its code', async ({ page, context }) => {
  await visit(page, '#/short-rate?v=1&x0=0.03');
  // The new deployment has a different page, and none of the old scripts.
  host.rewrite = (name, body) => {
    if (name === 'sw.js') return String(body).replace(/(url:"index\.html",revision:")/, '$1new');
    if (name === 'index.html') return String(body).replace('<body>', '<body data-version="new">');
    return name.endsWith('.js') ? undefined : body;
  };
  await page.reload();
  await expect(page.getByText('A new version is ready')).toBeVisible();
  await expect(readout(page, 'shortRate')).toHaveText('3.00 %');
  await open(page, `${host.url}#/${topicIds[0]}`);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('body')).not.toHaveAttribute('data-version');
  await page.close();
  await expect(async () => {
    const next = await context.newPage();
    await next.goto(host.url);
    const version = await next.locator('body').getAttribute('data-version');
    await next.close();
    expect(version).toBe('new');
  }).toPass();
});
