import { renderSVG } from 'uqr';
import { expectAccessible } from './accessibility';
import { coursePage } from './staticHost';
import { expect, open, readout, settled, test, type } from './support';
import { button, field, part } from './toolSupport';

const LINK = '#/short-rate?paths=500';
const inkOf = (page) =>
  part(page, 'curves').evaluate((card) => [
    parseFloat(getComputedStyle(card.querySelector('.ytick text')).fontSize),
    parseFloat(getComputedStyle(card.querySelector('.js-line')).strokeWidth),
  ]);

test('presenting fills the screen with the chosen parts, in larger type, on locked axes', async ({ page }) => {
  await open(page, LINK);
  const [type0, line0] = await inkOf(page);
  await button(page, 'Present').click();
  await expect(page.locator('html')).toHaveAttribute('data-mode', 'present');
  await settled(page);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  const [type1, line1] = await inkOf(page);
  expect(Math.min(type1 / type0, line1 / line0)).toBeGreaterThan(1.3);
  await button(page, 'Choose').click();
  await page.getByRole('checkbox', { name: 'Paths of the short rate' }).uncheck();
  await page.getByRole('checkbox', { name: 'Volatility' }).uncheck();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(
    /present=1&charts=readouts,curves&sliders=model,x0,kappa,theta,lambda&axes=curves:[^,]*$/,
  );
  await page.reload();
  await settled(page);
  await expect(page.locator('[data-part]')).toHaveCount(1);
  await expect(page.locator('.controls').getByRole('slider')).toHaveCount(4);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  const ticks = () => page.locator('.ytick').allTextContents();
  const before = await ticks();
  await type(page, 'theta', '12');
  await settled(page);
  expect(await ticks()).toEqual(before);
  await button(page, 'Off the scale: refit').click();
  await expect.poll(ticks).not.toEqual(before);
  await page.keyboard.press('Escape');
  await expect(page.locator('html')).not.toHaveAttribute('data-mode');
  await expect(button(page, 'Present')).toBeFocused();
});

test('the QR code holds the link as an ordinary page, and says what a long one leaves out', async ({
  running: page,
  baseURL,
}) => {
  await open(page, `${LINK}&x0=0.03&present=1`);
  await button(page, 'QR code').click();
  const code = renderSVG(`${baseURL}#/short-rate?v=1&x0=0.03&paths=500`, { ecc: 'L', boostEcc: true, border: 4 });
  await expect(page.getByAltText('QR code')).toHaveAttribute('src', `data:image/svg+xml,${encodeURIComponent(code)}`);
  await open(page, `${LINK}&present=1&pin=A,data:${'0'.repeat(3000)}`);
  await expect(page.getByRole('dialog')).toContainText('leaves out the pins');
  await expect(page.getByAltText('QR code')).toBeVisible();
});

test('the embed code shows only the chosen chart and slider in a course page', async ({ running: page }) => {
  await open(page, LINK);
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Embed' }).click();
  for (const name of ['Paths of the short rate', 'Model', 'Mean reversion', 'Long-run', 'Volatility', 'Market price']) {
    await page.getByRole('checkbox', { name }).uncheck();
  }
  const code = await field(page, 'Embed code').inputValue();
  await page.goto(await coursePage(`<div style="width: 800px">${code}</div>`));
  const frame = page.frameLocator('iframe');
  await expect(part(frame, 'curves').locator('.legend')).toBeInViewport({ ratio: 1 });
  await expect(frame.locator('[data-part], [data-parameter]')).toHaveCount(2);
  await expect(frame.getByRole('link')).toHaveText(['Open in Hazard Lab']);
  await type(frame, 'x0', '3');
  await expect(readout(frame, 'shortRate')).toHaveText('3.00 %');
  await expect(frame.getByRole('link')).toHaveAttribute('href', '#/short-rate?v=1&x0=0.03&paths=500');
});
