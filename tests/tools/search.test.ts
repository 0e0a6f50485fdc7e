import { expect, it } from 'vitest';
import { catalog } from '../../src/topics/catalog';
import { search } from '../../src/tools/search';

const entries = [
  { title: 'Trees', question: 'How is a tree fitted?', keywords: ['Hull-White tree', 'Itô'] },
  { title: 'Fitted curves', question: 'What fits today?', keywords: ['Hull–White', 'circle'] },
];
const titles = (query) => search(entries, query).map(({ entry }) => entry.title);

it.each(['Hull-White', 'hull white', 'HULLWHITE'])('finds %s, a whole keyword first', (query) => {
  expect(titles(query)).toEqual(['Fitted curves', 'Trees']);
});

it('ignores accents and the word model, and matches only from the start of a word', () => {
  expect([titles('ito model'), titles('ircle')]).toEqual([['Trees'], []]);
});

it('finds every topic by each of its keywords', () => {
  for (const entry of catalog) {
    for (const keyword of entry.keywords) expect(search(catalog, keyword).map((match) => match.entry)).toContain(entry);
  }
});
