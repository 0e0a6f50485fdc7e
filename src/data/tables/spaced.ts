// Text whose columns are set apart by spaces, as in a terminal or a PDF.
import { looksLikeDate } from '../cells/dates';
import { looksLikeNumber } from '../cells/numbers';

interface Word {
  text: string;
  start: number;
  end: number;
}

const UNIT_AFTER_NUMBER = /^(%|bps?|mos?|months?|yrs?|years?|wks?|weeks?|days?)$/i;
const BRACKETED_UNIT = /^[([](%|[a-z]+)[)\]]$/i;

/** Whether `next` carries on `word`: `3 Mo`, `Yield (%)`. */
function continues(word: Word, next: Word): boolean {
  if (next.start - word.end > 1) return false;
  return BRACKETED_UNIT.test(next.text) || (UNIT_AFTER_NUMBER.test(next.text) && looksLikeNumber(word.text));
}

function joined(words: Word[]): Word {
  return { text: words.map(({ text }) => text).join(' '), start: words[0].start, end: words[words.length - 1].end };
}

function wordsOf(line: string): Word[] {
  const words = [...line.matchAll(/"([^"]{0,400})"|[^ \t]+/g)].map((match) => ({
    text: match[1] ?? match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
  const dateLength = [3, 2].find((count) => words.length > count && looksLikeDate(joined(words.slice(0, count)).text));
  if (dateLength) words.splice(0, dateLength, joined(words.slice(0, dateLength)));
  const cells: Word[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    if (last && continues(last, word)) cells[cells.length - 1] = joined([last, word]);
    else cells.push(word);
  }
  return cells;
}

/** The words of a short or long line under the columns of a full one, if each sits under exactly one. */
function aligned(words: Word[], columns: Word[]): string[] | undefined {
  const cells = columns.map(() => '');
  let column = 0;
  for (const word of words) {
    while (column < columns.length && columns[column].end <= word.start) column++;
    if (column === columns.length || columns[column].start >= word.end) return undefined;
    if (columns[column + 1]?.start < word.end) return undefined;
    cells[column] = cells[column] ? `${cells[column]} ${word.text}` : word.text;
  }
  return cells;
}

/** A title or footnote: single spaces, and mostly ordinary words. */
function isProse(line: string, words: string[]): boolean {
  return (
    !line.trim().includes('  ') &&
    words.filter((word) => /^\p{L}*\p{Ll}{2}\W?$/u.test(word)).length > words.length / 2 &&
    !looksLikeNumber(words[1] ?? '')
  );
}

/** Rows that cannot be lined up stay short, and the readers refuse them. */
export function splitOnSpaces(lines: string[]): string[][] {
  const sample = lines.slice(0, 200).map(wordsOf);
  const numbers = (words: Word[]): number => words.filter(({ text }) => looksLikeNumber(text)).length;
  const full = sample.reduce((best, words) => (numbers(words) >= numbers(best) ? words : best), []);
  const padded = full.some((word, i) => i > 0 && word.start - full[i - 1].end > 1);
  return lines.map((line) => {
    const words = wordsOf(line);
    const texts = words.map(({ text }) => text);
    if (words.length === full.length || words.length === 0 || line.length < full.length - 1) return texts;
    if (isProse(line, texts)) return [line];
    // One space between cells and two around an empty one, or else columns of fixed width.
    const single = line.split(' ', full.length + 1);
    if (!padded) return single.length === full.length && !line.includes('"') ? single : texts;
    const wide = line.trim().split(/ {2,}/);
    return wide.length === full.length ? wide : (aligned(words, full) ?? texts);
  });
}
