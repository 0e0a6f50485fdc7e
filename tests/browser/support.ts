import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { PATIENT_NODE } from '../../scripts/patientV8.js';
import { keptTabs, leavePage, wipe } from './keptTab';

export { expect };

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/**
 * A tab with nothing stored, in a browser of its own. It fails any test during which its page throws. Each load starts a
 * worker for each of its `cores`, so one is the rule.
 */
const tab =
  (name, { device = {}, tidy = wipe } = {}) =>
  ({ lend, baseURL, viewport, hasTouch, isMobile, permissions, serviceWorkers, timezoneId }, use, info) => {
    const options = {
      baseURL,
      viewport,
      hasTouch,
      isMobile,
      permissions,
      serviceWorkers,
      timezoneId,
      cores: 1,
      ...device,
    };
    const watched = async (page) => {
      const errors = [];
      const note = ({ message }) => errors.push(message);
      page.on('pageerror', note);
      await use(page);
      page.off('pageerror', note);
      expect(errors).toEqual([]);
    };
    return lend({ name, options, tidy }, watched, info);
  };

export const test = base.extend({
  lend: [({ browser }, use) => use(keptTabs(browser)), { scope: 'worker' }],
  page: tab('own'),
  /** Someone who is sent a link or a file. */
  colleague: tab('colleague'),
  phone: tab('own', { device: PHONE }),
  /** The same with no load: the app is still running. Not for a test of the load itself, or one that builds or answers a lesson. */
  running: tab('running', { device: { cores: 2 }, tidy: leavePage }),
});

export const topicIds = readdirSync('src/topics').filter((id) => existsSync(`src/topics/${id}/entry.ts`));

/** Waits until the result is up to date and drawn. */
export function settled(page) {
  return page.evaluate(async () => {
    const pause = () => new Promise((resolve) => setTimeout(resolve, 30));
    for (let calm = 0; calm < 2; calm++) {
      await new Promise(requestAnimationFrame).then(pause);
      const deadline = Date.now() + 90_000;
      while (document.querySelector('main')?.ariaBusy !== 'false') {
        if (Date.now() > deadline) throw new Error('The page is still busy after 90 s.');
        await pause();
      }
    }
  });
}

export async function open(page, link) {
  await page.goto(link);
  await settled(page);
}

export const readout = (page, id) => page.locator(`[data-readout="${id}"] .readout-value`);
export const box = (page, key) => page.locator(`[data-parameter="${key}"] input[type=text]`);
export const slider = (page, key) => page.locator(`[data-parameter="${key}"] input[type=range]`);

export async function type(page, key, text) {
  await box(page, key).fill(text);
  await box(page, key).press('Enter');
}

/** What the built command prints. */
export function command(...words) {
  return execFileSync('node', [...PATIENT_NODE, 'dist/cli/main.js', ...words], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
}

/** Goes to a topic through the navigation, unfolding its group if need be. */
export async function visit(page, id) {
  const link = page.locator(`.sidebar nav a[href="#/${id}"]`);
  if (!(await link.isVisible()))
    await page
      .locator('.sidebar nav [role=group]', { has: page.locator(`a[href="#/${id}"]`) })
      .locator('.nav-group')
      .click();
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
  await settled(page);
}

export async function drop(page, name, text) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.querySelector('main').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, text],
  );
  await settled(page);
}
