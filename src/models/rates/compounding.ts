// (1 + i/m)^m = e^r: a rate i compounded m times a year, and its continuous equal r.

export const TIMES_A_YEAR = { continuous: Infinity, annual: 1, semiannual: 2, quarterly: 4, monthly: 12 } as const;

export type Frequency = keyof typeof TIMES_A_YEAR;

export function toContinuous(rate: number, frequency: Frequency): number {
  const times = TIMES_A_YEAR[frequency];
  return times === Infinity ? rate : times * Math.log1p(rate / times);
}

export function fromContinuous(rate: number, frequency: Frequency): number {
  const times = TIMES_A_YEAR[frequency];
  return times === Infinity ? rate : times * Math.expm1(rate / times);
}
