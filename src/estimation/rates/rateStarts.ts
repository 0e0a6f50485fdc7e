// Starting values for a rate model, from the level and the volatility of the yields alone.
import { indices, sum } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import type { Named } from '../problem';
import type { Panel } from '../stateSpace';
import {
  FACTOR_SUFFIXES,
  identified,
  noiseKeys,
  rateValues,
  type RateSpecification,
  type ZeroYields,
} from './yieldModel';

/** Mean reversions that tell the factors apart, for one, two and three of them. */
const SPEEDS = [[0.15], [0.06, 0.6], [0.04, 0.4, 1.5]];
/** A shifted CIR model has a peak for each factor that could carry the shift, so each in turn starts this much larger. */
const DOMINANT = 10;
const LEAST_LEVEL = 0.002;
const LEAST_VOLATILITY = 0.001;

/** The mean and least of all cells, and the volatility a year of their changes. */
export function summarise({ cells, columns, gaps, gapBefore, observed }: Panel): {
  mean: number;
  least: number;
  volatility: number;
} {
  let [total, least, squares, years] = [0, Infinity, 0, 0];
  cells.forEach((cell, k) => {
    if (Number.isNaN(cell)) return;
    total += cell;
    least = Math.min(least, cell);
    const change = cell - cells[k - columns];
    if (Number.isNaN(change)) return;
    squares += change * change;
    years += gaps[gapBefore[Math.floor(k / columns)]];
  });
  return { mean: total / observed, least, volatility: years > 0 ? Math.sqrt(squares / years) : 0 };
}

/**
 * The first start is the plain guess; the rest scatter about it, the same way every time. With a noise for each
 * maturity, the likelihood has a peak for each choice of maturities to fit exactly, so the starts favour different ones.
 */
export function rateStarts(
  { maturities, panel }: ZeroYields,
  specification: RateSpecification,
  count: number,
): Named[] {
  const { process, factors } = specification;
  const fixed = identified(specification, maturities.length);
  const { mean, least, ...changes } = summarise(panel);
  const volatility = Math.max(LEAST_VOLATILITY, changes.volatility);
  return indices(count).map((index) => {
    const random = new Random(1, index);
    const scatter = (spread: number): number => (index === 0 ? 1 : Math.exp(spread * random.normal()));
    const shift = fixed.shift ?? Math.min(0, least) - 0.05 * scatter(1);
    const level = process === 'cir' ? Math.max(LEAST_LEVEL, mean - shift) : mean - shift;
    const suffixes = FACTOR_SUFFIXES.slice(0, factors);
    const shares = suffixes.map((suffix, i) =>
      typeof fixed[`theta${suffix}`] === 'number' ? 0 : index % (factors + 1) === i + 1 ? DOMINANT : 1,
    );
    const rest = level - sum(suffixes.map((suffix) => fixed[`theta${suffix}`] ?? 0));
    const guesses = suffixes.map((suffix, i) => {
      const share = (rest * shares[i]) / sum(shares);
      const theta = fixed[`theta${suffix}`] ?? (process === 'cir' ? Math.max(LEAST_LEVEL, share) : share);
      const sigma = (volatility * scatter(0.3)) / (process === 'cir' ? Math.sqrt(Math.max(LEAST_LEVEL, theta)) : 1);
      return { x0: theta, kappa: SPEEDS[factors - 1][i] * scatter(0.6), theta, sigma, lambda: 0 };
    });
    const noise = noiseKeys(specification, maturities.length).map((key) => [key, 0.2 * volatility * scatter(0.8)]);
    return rateValues({ process, shift, factors: guesses }, Object.fromEntries(noise));
  });
}
