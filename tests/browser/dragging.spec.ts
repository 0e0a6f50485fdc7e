import { box, expect, open, settled, slider, test } from './support';
import { part } from './toolSupport';

/** Presses the thumb, and returns a way to move it to a share of its track. */
async function grab(page, key) {
  await slider(page, key).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider(page, key).boundingBox();
  const start = await slider(page, key).evaluate(({ value, min, max }) => (value - min) / (max - min));
  const moveTo = (share) => page.mouse.move(x + 8 + share * (width - 16), y + height / 2, { steps: 8 });
  await moveTo(start);
  await page.mouse.down();
  return moveTo;
}

test('axes hold still and the link waits during a drag; both catch up on release', async ({ running: page }) => {
  await open(page, '#/short-rate');
  const ticks = () => page.locator('[data-part=curves] .ytick').allTextContents();
  const before = await ticks();
  const { x, y, width, height } = await slider(page, 'x0').boundingBox();
  await page.mouse.move(x + 0.26 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.37 * width, y + height / 2, { steps: 8 });
  await expect(box(page, 'x0')).toHaveValue(/^4/);
  await expect(page.locator('[data-part=curves] .overlay .lines path')).toHaveCount(3);
  expect(await ticks()).toEqual(before);
  expect(page.url()).not.toContain('x0');
  await page.mouse.up();
  await expect(page).toHaveURL(/x0=0\.04/);
  await settled(page);
  expect(await ticks()).not.toEqual(before);
});

test('a warning that comes or goes during a drag shows at once, and moves no chart until release', async ({
  running: page,
}) => {
  await open(page, '#/default-correlation?sample=yi&beta=0');
  const top = async () => (await part(page, 'correlations').boundingBox()).y;
  const warning = page.getByRole('note').filter({ hasText: 'β is beyond' });
  const unwarned = await top();
  const moveTo = await grab(page, 'beta');
  await moveTo(0.8);
  await expect(warning).toBeInViewport();
  expect(await top()).toBe(unwarned);
  await page.mouse.up();
  await settled(page);
  const warned = await top();
  expect(warned).toBeGreaterThan(unwarned);

  await grab(page, 'beta');
  await moveTo(-0.05);
  await expect(warning).toHaveCount(0);
  expect(await top()).toBe(warned);
  await page.mouse.up();
  await expect.poll(top).toBe(unwarned);
});

test('an axis title that names a parameter follows it during a drag', async ({ running: page }) => {
  await open(page, '#/hazard?view=implied');
  const title = page.locator('.axis-title').filter({ hasText: /-year spread/ });
  await page.getByText('Bond and rate').click();
  const moveTo = await grab(page, 'maturity');
  await moveTo(0.35);
  await settled(page);
  await expect(box(page, 'maturity')).not.toHaveValue('5');
  await expect(title).toContainText(`${await box(page, 'maturity').inputValue()}-year spread`);
});

test('a curve follows every frame, and the numbers of a page always belong together', async ({ running: page }) => {
  await open(page, '#/bond-trade');
  const frames = await slider(page, 'price').evaluate(async (input) => {
    const seen = [];
    input.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    for (let frame = 0; frame < 20; frame++) {
      input.stepUp();
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise(requestAnimationFrame);
      seen.push({
        curves: [...document.querySelectorAll('.overlay path')].map((path) => path.getAttribute('d')).join(),
        thumb: input.valueAsNumber,
        box: Number(input.closest('.control').querySelector('[type=text]').value),
        ticket: parseFloat(document.querySelector('[data-part=ticket] tr:nth-child(2) td').textContent),
        busy: document.querySelector('main').ariaBusy === 'true',
      });
    }
    return seen;
  });
  expect(new Set(frames.map(({ curves }) => curves)).size).toBe(frames.length);
  expect(frames.filter(({ thumb, box, ticket, busy }) => box !== ticket || (box !== thumb && !busy))).toEqual([]);
  await expect(box(page, 'price')).toHaveValue(String(frames.at(-1).thumb));
});

test('a sketch shows the value in hand, however it was reached', async ({ running: page }) => {
  await open(page, '#/bond-trade?coupon=0.12');
  const sketches = await slider(page, 'price').evaluate(async (input) => {
    const seen = {};
    input.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    // Back and forth, so that a value comes both with the numbers and between them. Then beyond the axes, and back.
    const near = Array.from({ length: 45 }, (_, frame) => [97, 99, 97, 98, 97, 96, 97][frame % 7]);
    for (const [stage, prices] of [near, [Number(input.min)], near].entries()) {
      for (const price of prices) {
        input.valueAsNumber = price;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise(requestAnimationFrame);
        (seen[`${price} in stage ${stage}`] ??= new Set()).add(document.querySelector('.overlay').innerHTML);
      }
    }
    return Object.entries(seen).map(([when, drawn]) => [when, [...drawn]]);
  });
  expect(sketches.filter(([, drawn]) => drawn.length !== 1).map(([when]) => when)).toEqual([]);
  expect(new Set(sketches.map(([, [drawn]]) => drawn)).size).toBe(sketches.length);
});
