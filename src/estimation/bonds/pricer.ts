// A book's prices, and their exact slopes in the unobserved factors, for one set of parameters at a time.
import { TermTable, type Discounting, type Term } from '../../models/bonds/discounting';
import type { NonlinearMeasurement } from '../stateSpace';
import type { Book } from './book';

export type Measure = NonlinearMeasurement['measure'];

/** Where a term's factor comes from: a known path by date, or a place in the filter's state and a value to keep it above. */
export type Source = { path: readonly number[] } | { state: number; least?: number };

/** A known term's log-prices by date. A search moves one parameter at a time, so most runs find them unchanged. */
interface Remembered {
  key: string;
  logs: Float64Array[];
}

export class BookPricer {
  private readonly remembered: Remembered[];
  private readonly logs: Float64Array;
  /** By term. */
  private readonly slopes: Float64Array[];

  /** `sources` has one entry for each term of the discountings to come. */
  constructor(
    private readonly book: Book,
    private readonly sources: readonly Source[],
  ) {
    const widest = book.dates.reduce((most, { at }) => Math.max(most, at.length), 0);
    this.logs = new Float64Array(widest);
    this.slopes = sources.map(() => new Float64Array(widest));
    this.remembered = sources.map((source) => ({
      key: '',
      logs: 'path' in source ? book.dates.map(({ at }) => new Float64Array(at.length)) : [],
    }));
  }

  private knownLogs(index: number, term: Term, key: string, path: readonly number[]): Float64Array[] {
    const memory = this.remembered[index];
    if (memory.key === key) return memory.logs;
    const table = new TermTable(term, this.book.times);
    this.book.dates.forEach(({ at }, date) => table.add(path[date], at, memory.logs[date].fill(0), this.slopes[index]));
    memory.key = key;
    return memory.logs;
  }

  /** Writes the book's own columns and leaves the rest alone. */
  measureFor({ constant, terms }: Discounting): Measure {
    const { book, sources, logs } = this;
    const known = sources.flatMap((source, index) =>
      'path' in source ? { index, term: terms[index], key: JSON.stringify(terms[index]), path: source.path } : [],
    );
    const hidden = sources.flatMap((source, index) =>
      'state' in source
        ? {
            place: source.state,
            least: source.least ?? -Infinity,
            table: new TermTable(terms[index], book.times),
            byX: this.slopes[index],
          }
        : [],
    );
    return (date, state, values, slopes) => {
      const { at, quotes } = book.dates[date];
      const size = at.length;
      for (let k = 0; k < size; k++) logs[k] = -constant * book.times[at[k]];
      for (const { index, term, key, path } of known) {
        const part = this.knownLogs(index, term, key, path)[date];
        for (let k = 0; k < size; k++) logs[k] += part[k];
      }
      for (const { place, least, table, byX } of hidden) table.add(Math.max(least, state[place]), at, logs, byX);
      for (let k = 0; k < size; k++) logs[k] = Math.exp(logs[k]);
      for (const { column, first, weights } of quotes) {
        for (const { place, byX } of hidden) {
          let price = 0;
          let slope = 0;
          for (let k = 0; k < weights.length; k++) {
            const value = weights[k] * logs[first + k];
            price += value;
            slope += value * byX[first + k];
          }
          values[column] = price;
          slopes[place][column] = slope;
        }
      }
    };
  }
}
