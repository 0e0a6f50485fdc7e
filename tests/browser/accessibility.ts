import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from './support';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** The slowest of axe's rules, and the only ones on which the themes can differ. */
export const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** What axe finds, by every rule or `only` some. It is put into a page once, which costs as much as a run. */
export async function findings(page, { only, within = 'html' } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${readFileSync(AXE, 'utf8')};0`);
  return page.evaluate(
    async ([within, runOnly]) => {
      const { violations } = await window.axe.run(within, { runOnly, resultTypes: ['violations'], selectors: false });
      return violations.flatMap(({ id, impact, nodes }) => nodes.map(({ html }) => ({ id, impact, html })));
    },
    [within, only],
  );
}

export async function expectAccessible(page, options = {}) {
  const found = await findings(page, options);
  expect(found.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}
