// One firm's bond prices beside the rate factors of the same dates, and how they are shown to the filter.
import { yieldMeasures } from '../../models/bonds/coupons';
import { makePanel, type Panel } from '../stateSpace';
import type { BondHistory } from './book';
import type { Measure } from './pricer';

export interface Quotes {
  /** Years since the first date. */
  times: number[];
  /** null exactly where `prices` is. */
  bonds: BondHistory;
  /** Dirty, as `prices[date][column]`. */
  prices: (number | null)[][];
  /** `rates[factor][date]`, taken as known. */
  rates: number[][];
  /** Whether the noise has one size in every bond's price, or in every bond's yield. */
  noiseIn: 'price' | 'yield';
}

export interface Observation {
  panel: Panel;
  /** Turns a measure of prices into one of the panel's cells. */
  of(prices: Measure): Measure;
}

/**
 * For noise in yields a cell is −log(price)/duration, with the quote's own duration. A difference in it is a difference
 * in continuous yield: exactly for a zero-coupon bond, and to first order for any other.
 */
export function observe({ times, bonds, prices, noiseIn }: Quotes): Observation {
  if (noiseIn === 'price') return { panel: makePanel(times, prices), of: (measure) => measure };
  const durations = bonds.map((row, date) =>
    row.map((bond, column) => (bond ? yieldMeasures(bond, prices[date][column] ?? NaN).macaulayDuration : NaN)),
  );
  const cells = prices.map((row, date) =>
    row.map((price, column) => -Math.log(price ?? NaN) / durations[date][column]),
  );
  return {
    panel: makePanel(times, cells),
    of: (measure) => (date, state, values, slopes) => {
      measure(date, state, values, slopes);
      for (let column = 0; column < values.length; column++) {
        const duration = durations[date][column];
        for (const slope of slopes) slope[column] /= -duration * values[column];
        values[column] = -Math.log(values[column]) / duration;
      }
    },
  };
}

/** The same quotes with only these columns, in this order. */
export function withColumns(quotes: Quotes, columns: readonly number[]): Quotes {
  const pick = <T>(rows: T[][]): T[][] => rows.map((row) => columns.map((column) => row[column]));
  return { ...quotes, bonds: pick(quotes.bonds), prices: pick(quotes.prices) };
}

/** `prices[date][column]` with the factors at `paths[factor][date]`, and null where the history has no bond. */
export function pricesAlong(measure: Measure, bonds: BondHistory, paths: readonly number[][]): (number | null)[][] {
  const values = new Float64Array(bonds[0].length);
  const slopes = paths.map(() => new Float64Array(values.length));
  return bonds.map((row, date) => {
    measure(
      date,
      Float64Array.from(paths, (path) => path[date]),
      values,
      slopes,
    );
    return row.map((bond, column) => (bond ? values[column] : null));
  });
}
