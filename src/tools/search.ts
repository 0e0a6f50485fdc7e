// Finds topics by the name of a model or a term, whatever its case, accents and hyphens.
import type { Entry } from '../topics/kit/topic';

export interface Match<T> {
  entry: T;
  /** The keyword that matched, where the title does not. */
  keyword?: string;
}

function wordsOf(text: string): string[] {
  const bare = text.normalize('NFD').replace(/\p{M}|['’]/gu, '');
  return bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Every word asked for begins a word of the text, which may run on into the next: “hullwhite” finds “Hull-White”. */
function holds(text: string, asked: string[]): boolean {
  const words = wordsOf(text);
  return asked.every((word) => words.some((_, i) => words.slice(i).join('').startsWith(word)));
}

/** Best first: the title, then a whole keyword, then part of one, then anywhere in the entry. */
export function search<T extends Entry>(entries: readonly T[], query: string): Match<T>[] {
  const asked = wordsOf(query);
  const ranked = entries.flatMap((entry) => {
    if (holds(entry.title, asked)) return [{ entry, rank: 0 }];
    const exact = entry.keywords.find((keyword) => wordsOf(keyword).join('') === asked.join(''));
    const keyword = exact ?? entry.keywords.find((one) => holds(one, asked));
    if (keyword) return [{ entry, keyword, rank: exact ? 1 : 2 }];
    const everything = [entry.title, entry.question, ...entry.keywords, 'model'].join(' ');
    return holds(everything, asked) ? [{ entry, rank: 3 }] : [];
  });
  return ranked.sort((first, second) => first.rank - second.rank);
}
