// Jarrow and Turnbull (1995). A defaulted zero pays R at maturity and default is independent of rates, so
//   V(T)/P(T) = S(T) + R(1 − S(T)),
// and each period's default probability is 1 − S(T)/S(T − Δ).
import { indices, sum } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';

export interface ZeroPrices {
  /** Per unit of face value, for maturities of one period, two periods, and so on. */
  riskless: readonly number[];
  risky: readonly number[];
  recovery: number;
}

export interface DefaultPeriod {
  /** Given survival to its start. Negative where the prices say so. */
  probability: number;
  /** To its end. */
  survival: number;
}

export function bootstrapDefaults({ riskless, risky, recovery }: ZeroPrices): DefaultPeriod[] {
  let earlier = 1;
  return risky.map((price, i) => {
    const survival = (price / riskless[i] - recovery) / (1 - recovery);
    if (!(survival > 0)) {
      const [quoted, floor] = [price, recovery * riskless[i]].map((value) => Number((100 * value).toPrecision(5)));
      throw new InputError(
        `The risky price for period ${i + 1}, ${quoted}, is impossible: its recovery alone is worth ${floor}. Raise it, or lower the recovery.`,
      );
    }
    const probability = 1 - survival / earlier;
    earlier = survival;
    return { probability, survival };
  });
}

/** The values are of the longest zero, per unit of face value. */
export interface TreeNode {
  /** Continuous, over the next period. None at maturity. */
  rate?: number;
  riskless: number;
  /** While the firm is alive. After default the bond is worth the recovery times `riskless`. */
  risky: number;
}

/** `rates[period][ups]` of a tree with even odds and evenly spaced rates (Ho and Lee), fitted to the riskless prices. */
function fittedRates(riskless: readonly number[], period: number, volatility: number): number[][] {
  let statePrices = [1];
  return riskless.map((price, step) => {
    const offsets = statePrices.map((_, ups) => volatility * Math.sqrt(period) * (2 * ups - step));
    const level =
      Math.log(sum(statePrices.map((state, ups) => state * Math.exp(-offsets[ups] * period))) / price) / period;
    const rates = offsets.map((offset) => level + offset);
    const halves = statePrices.map((state, ups) => 0.5 * state * Math.exp(-rates[ups] * period));
    statePrices = indices(step + 2).map((ups) => (halves[ups] ?? 0) + (halves[ups - 1] ?? 0));
    return rates;
  });
}

/** `tree[period][ups]`, by backward induction. Its root gives back the longest riskless and risky prices. */
export function priceTree(prices: ZeroPrices, period: number, volatility: number): TreeNode[][] {
  const defaults = bootstrapDefaults(prices);
  const rates = fittedRates(prices.riskless, period, volatility);
  const tree: TreeNode[][] = [indices(rates.length + 1).map(() => ({ riskless: 1, risky: 1 }))];
  for (let step = rates.length - 1; step >= 0; step--) {
    const [next] = tree;
    const { probability } = defaults[step];
    const nodes = rates[step].map((rate, ups) => {
      const half = 0.5 * Math.exp(-rate * period);
      const riskless = half * (next[ups].riskless + next[ups + 1].riskless);
      const alive = half * (next[ups].risky + next[ups + 1].risky);
      return { rate, riskless, risky: (1 - probability) * alive + probability * prices.recovery * riskless };
    });
    tree.unshift(nodes);
  }
  return tree;
}
