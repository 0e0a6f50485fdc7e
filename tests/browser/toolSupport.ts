import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, settled } from './support';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const part = (page, id) => page.locator(`[data-part="${id}"]`);
export const field = (page, name) => page.getByLabel(name, { exact: true });

/** The bytes of the file that a menu's item gives. */
export async function downloaded(page, menu, item) {
  await menu.click();
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('menuitem', { name: item }).click()]);
  return readFileSync(await file.path());
}

export const partFile = (page, id, format) =>
  downloaded(page, part(page, id).getByRole('button', { name: 'Download' }), format);

/** The notes at the head of a CSV file by name, and its rows under their headings. */
export function readCsv(bytes) {
  const lines = Papa.parse(String(bytes).trim(), { delimiter: ',' }).data;
  const [heading, ...rows] = lines.filter(([first]) => !first.startsWith('#'));
  const notes = lines.filter(([first]) => first.startsWith('#')).map(([name, text]) => [name.slice(2), text]);
  const column = (name) => rows.map((row) => row[heading.indexOf(name)]);
  return { notes: Object.fromEntries(notes), heading, rows, column };
}

export async function showTheme(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
  await settled(page);
}

/** How many pages the browser's own printing gives. */
export async function sheetsPrinted(page, path = undefined) {
  const pdf = await page.pdf({ format: 'Letter', path });
  return pdf.toString('latin1').match(/\/Type\s*\/Page\b/g).length;
}
