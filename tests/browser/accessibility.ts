import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from './support';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** The slowest of axe's rules, and the only ones on which the themes can differ. */
export const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Runs in the page. Left alone, axe parses the same few colours for every glyph, and writes out the HTML of all that passes. */
function spareAxe() {
  window.axe.configure({ noHtml: true });
  const { prototype } = window.axe.commons.color.Color;
  const [parse, known] = [prototype.parseString, new Map()];
  prototype.parseString = function (text) {
    if (!known.has(text)) {
      const { r, g, b, alpha } = parse.call(this, text);
      known.set(text, { r, g, b, alpha });
    }
    return Object.assign(this, known.get(text));
  };
}

/** What axe finds, by every rule or `only` some. It is put into a page once, which costs as much as a run. */
export async function findings(page, { only, within = 'html' } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(`${readFileSync(AXE, 'utf8')};0`);
    await page.evaluate(spareAxe);
  }
  return page.evaluate(
    async ([within, runOnly]) => {
      const options = { runOnly, resultTypes: ['violations'], selectors: false, elementRef: true };
      const { violations } = await window.axe.run(within, options);
      return violations.flatMap(({ id, impact, nodes }) =>
        nodes.map(({ element }) => ({ id, impact, html: element.outerHTML.slice(0, 300) })),
      );
    },
    [within, only],
  );
}

export async function expectAccessible(page, options = {}) {
  const found = await findings(page, options);
  expect(found.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}
