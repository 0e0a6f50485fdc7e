import { COLOUR_RULES, expectAccessible, findings } from './accessibility';
import { box, expect, open, settled, test } from './support';
import { button, field, part, showTheme } from './toolSupport';

test('the tools have no serious axe finding', async ({ running: page }) => {
  await open(page, '#/hazard?pin=A,kappa:1&recovery=0.3');
  await button(page, 'Sweep').click();
  await button(page, 'Solve').click();
  await settled(page);
  await page.getByRole('button', { name: 'Table view' }).last().click();
  await button(page, 'Export').click();
  await expectAccessible(page);
  await showTheme(page, 'dark');
  await expectAccessible(page, { only: COLOUR_RULES });
});

test('axe still tells faint text from clear, with its colours remembered', async ({ running: page }) => {
  await open(page, '#/start');
  const heading = page.locator('.page-head h1');
  const faults = async (colour) => {
    await heading.evaluate((element, colour) => (element.style.color = colour), colour);
    return findings(page, { within: '.page-head h1', only: COLOUR_RULES });
  };
  for (const colour of ['#ccc', '#111', 'rgb(0 0 0 / 20%)', '#ccc']) {
    const fault = { id: 'color-contrast', impact: 'serious', html: expect.stringContaining('Start here') };
    expect(await faults(colour), colour).toEqual(colour === '#111' ? [] : [fault]);
  }
});

test('the keyboard skips the navigation, works a menu and reads a chart as a table', async ({ page }) => {
  await open(page, '#/short-rate?v=1&paths=500');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the page' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(field(page, 'Preset')).toBeFocused();
  await expect(page).toHaveURL(/paths=500$/);
  await button(page, 'Export').press('Enter');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Embed' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
  await button(page, 'Table view: Yield curves').press('Space');
  await expect(part(page, 'curves')).toContainText('“Zero” rises from 2.00 % at 0 years');
  await expect(part(page, 'curves').getByRole('row')).toHaveCount(122);
});

test('search finds a model wherever it lives, and hands the focus to its page', async ({ running: page }) => {
  await open(page, '#/hazard');
  for (const name of ['Hull-White', 'KMV', 'make-whole']) {
    await field(page, 'Find a model').fill(name.toLowerCase().replace('-', ' '));
    await expect(page.locator('nav a').first()).toContainText(name, { ignoreCase: true });
  }
  await page.locator('h1').click();
  await page.keyboard.press('Control+k');
  await field(page, 'Find a model').fill('feller condition');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Short-rate models' })).toBeFocused();
});

test('with reduced motion, play shows a still picture a second', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.clock.install();
  await open(page, '#/hazard');
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  const start = await box(page, 'kappa').inputValue();
  await page.locator('[data-parameter=kappa] .play').dispatchEvent('click');
  await page.clock.runFor(900);
  await expect(box(page, 'kappa')).toHaveValue(start);
  await page.clock.runFor(200);
  await expect(box(page, 'kappa')).not.toHaveValue(start);
});

test('a phone has every tool in one row, and its first chart above the controls', async ({ running: page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, '#/short-rate?paths=500&pin=A,x0:0.03');
  const [tools, chart, sheet] = await Promise.all(
    ['.toolbar', '.plot', '.controls'].map((selector) => page.locator(selector).first().boundingBox()),
  );
  expect([tools.height < 40, tools.x + tools.width <= 390, chart.y + chart.height <= sheet.y]).toEqual([
    true,
    true,
    true,
  ]);
  await button(page, 'Tools').click();
  await page.getByRole('menuitem', { name: 'Solve' }).click();
  await expect(page.getByRole('button', { name: 'Use it' })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test('a long number is rounded in its box, and whole and selected once entered', async ({ running: page }) => {
  await open(page, '#/hazard?kappa=0.123456789012');
  await expect(box(page, 'kappa')).toHaveValue('≈0.1235');
  await box(page, 'kappa').focus();
  await expect(box(page, 'kappa')).toHaveValue('0.123456789012');
  await page.keyboard.type('2\n');
  await expect(page).toHaveURL(/kappa=2$/);
});
