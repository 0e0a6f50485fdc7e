// Credit ratings on the scales of S&P, Fitch and Moody's.

export interface Rating {
  /** In the agency's own letter case. */
  label: string;
  /** Rises as credit worsens, alike on both scales. */
  rank: number;
}

const LETTERS = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'CC', 'C'];
const MOODYS = ['Aaa', 'Aa', 'A', 'Baa', 'Ba', 'B', 'Caa', 'Ca', 'C'];
const NOTCHES: Record<string, number> = { '+': -1, '-': 1, '1': -1, '2': 0, '3': 1, '': 0 };

const RATING = /^([abc]{1,3}) ?([-+123]?)$/i;
/** The lowest grades pooled, as `CCC/C` or `Caa-C`. */
const POOLED = /^(ccc|cc|caa|ca) ?(?:[-/_]|to) ?(c|cc|ca)$/i;

export const isDefaultState = (cell: string): boolean => /^(d|sd|rd|def\.?|defaults?|defaulted|s?d\/s?d)$/i.test(cell);
export const isWithdrawnState = (cell: string): boolean =>
  /^(n\.?r\.?|w\.?r\.?|wd|withdrawn|withdrawals?|not rated|unrated|nr\/wr|wr\/nr)$/i.test(cell);

/** `Aaa` and `AAA` differ only in case, so the text decides: Moody's if it is written so, or if `moodys` is set. */
export function parseRating(cell: string, moodys = false): Rating | undefined {
  const pooled = POOLED.exec(cell);
  const [, letters, notch = ''] = pooled ? [cell, pooled[1], ''] : (RATING.exec(cell) ?? []);
  if (letters === undefined) return undefined;
  const numbered = /\d/.test(notch);
  const onMoodys = MOODYS.findIndex((grade) => grade.toLowerCase() === letters.toLowerCase());
  const onLetters = numbered ? -1 : LETTERS.indexOf(letters.toUpperCase());
  const isMoodys = onMoodys >= 0 && !/[-+]/.test(notch) && (onLetters < 0 || moodys || MOODYS[onMoodys] === letters);
  const grade = isMoodys ? onMoodys : onLetters;
  if (grade < 0) return undefined;
  const pool = pooled ? (isMoodys ? '-C' : '/C') : '';
  return { label: `${(isMoodys ? MOODYS : LETTERS)[grade]}${notch}${pool}`, rank: 3 * grade + NOTCHES[notch] };
}

/** Whether some cell is a rating that only Moody's gives. */
export function onMoodysScale(cells: string[]): boolean {
  return cells.some((cell) => /^(baa?|caa?)\b|^[abc]{1,3}[123]$/i.test(cell));
}

/** The one rating among a heading's words, as in `BBB 5Y` or `Baa2_10`. */
export function ratingNamedIn(text: string): Rating | undefined {
  const words = text.split(/[\s_:,;()]+|-(?=\d)/);
  const found = words.flatMap((word) => (word === 'a' && words.length > 2 ? [] : (parseRating(word) ?? [])));
  return found.length === 1 ? found[0] : undefined;
}
