/** A running mean and spread (Welford) as plain data, so that blocks of a simulation can be sent and merged. */
export interface Tally {
  count: number;
  mean: number;
  /** Sum of squared deviations from the mean. */
  squares: number;
}

export function emptyTally(): Tally {
  return { count: 0, mean: 0, squares: 0 };
}

export function record(tally: Tally, value: number): void {
  const deviation = value - tally.mean;
  tally.mean += deviation / ++tally.count;
  tally.squares += deviation * (value - tally.mean);
}

export function mergeTallies(first: Tally, second: Tally): Tally {
  const count = first.count + second.count;
  if (count === 0) return emptyTally();
  const gap = second.mean - first.mean;
  const share = second.count / count;
  return {
    count,
    mean: first.mean + gap * share,
    squares: first.squares + second.squares + gap * gap * first.count * share,
  };
}

export function sampleVariance({ count, squares }: Tally): number {
  return count > 1 ? squares / (count - 1) : 0;
}

export function standardError(tally: Tally): number {
  return Math.sqrt(sampleVariance(tally) / tally.count);
}

/** Standard error of a share of independent trials. */
export function shareError(share: number, trials: number): number {
  return Math.sqrt((share * (1 - share)) / trials);
}
