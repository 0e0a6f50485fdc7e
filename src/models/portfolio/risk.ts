// Measures of a loss distribution, given as the chance of each cell of size `unit`.
//   VaR = the least loss exceeded with probability at most 1 − α;   ES = VaR + E(loss − VaR)⁺/(1 − α)

export interface Risk {
  mean: number;
  deviation: number;
  valueAtRisk: number;
  shortfall: number;
}

export function meanOver(chances: ArrayLike<number>, unit: number, f: (loss: number) => number): number {
  let total = 0;
  for (let j = 0; j < chances.length; j++) total += chances[j] * f(j * unit);
  return total;
}

/** The chance of a loss above each cell. */
export function exceedances(chances: ArrayLike<number>): Float64Array {
  const above = new Float64Array(chances.length);
  for (let j = chances.length - 2; j >= 0; j--) above[j] = above[j + 1] + chances[j + 1];
  return above;
}

export function valueAtRisk(chances: ArrayLike<number>, unit: number, confidence: number): number {
  return unit * exceedances(chances).findIndex((above) => above <= Math.max(0, 1 - confidence) + 1e-13);
}

export function riskOf(chances: ArrayLike<number>, unit: number, confidence: number): Risk {
  const mean = meanOver(chances, unit, (loss) => loss);
  const quantile = valueAtRisk(chances, unit, confidence);
  return {
    mean,
    deviation: Math.sqrt(meanOver(chances, unit, (loss) => (loss - mean) ** 2)),
    valueAtRisk: quantile,
    shortfall: quantile + meanOver(chances, unit, (loss) => Math.max(0, loss - quantile)) / (1 - confidence),
  };
}

/** Standard errors, where `shares` are those of so many simulated paths. That of VaR is from its order statistics. */
export function riskErrors(shares: ArrayLike<number>, unit: number, confidence: number, paths: number): Risk {
  const risk = riskOf(shares, unit, confidence);
  const error = (f: (loss: number) => number): number => {
    const mean = meanOver(shares, unit, f);
    return Math.sqrt(meanOver(shares, unit, (loss) => (f(loss) - mean) ** 2) / paths);
  };
  const reach = 2 * Math.sqrt((confidence * (1 - confidence)) / paths);
  return {
    mean: error((loss) => loss),
    deviation: risk.deviation > 0 ? error((loss) => (loss - risk.mean) ** 2) / (2 * risk.deviation) : 0,
    valueAtRisk: (valueAtRisk(shares, unit, confidence + reach) - valueAtRisk(shares, unit, confidence - reach)) / 4,
    shortfall: error((loss) => Math.max(0, loss - risk.valueAtRisk)) / (1 - confidence),
  };
}
