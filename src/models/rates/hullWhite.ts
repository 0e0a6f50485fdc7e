// dr = (θ(t) − κr)dt + σ dW, with θ(t) chosen to give back today's curve. Ho-Lee is the case κ = 0.
import { decayIntegral } from '../../numerics/exponentials';
import type { ZeroCurve } from './zeroCurve';

export interface HullWhite {
  curve: ZeroCurve;
  kappa: number;
  sigma: number;
}

/** Of the short rate, `years` from now. */
export function rateVariance({ kappa, sigma }: Omit<HullWhite, 'curve'>, years: number): number {
  return sigma * sigma * decayIntegral(2 * kappa, years);
}

/** θ(t). */
export function fittedDrift(model: HullWhite, years: number): number {
  return model.curve.forwardSlope(years) + model.kappa * model.curve.forward(years) + rateVariance(model, years);
}

/** α(t), the risk-neutral mean of the short rate: the forward rate plus convexity. */
export function meanRate({ curve, kappa, sigma }: HullWhite, years: number): number {
  return curve.forward(years) + 0.5 * (sigma * decayIntegral(kappa, years)) ** 2;
}

/** The continuous zero rate for `tenor` years, on a future `date` when the short rate is `rate`. */
export function futureZeroRate(model: HullWhite, { date, rate }: { date: number; rate: number }, tenor: number): number {
  if (tenor === 0) return rate;
  const { curve } = model;
  const loading = decayIntegral(model.kappa, tenor);
  const agreedToday = curve.zero(date + tenor) * (date + tenor) - curve.zero(date) * date;
  return (agreedToday + loading * (rate - curve.forward(date) + 0.5 * loading * rateVariance(model, date))) / tenor;
}

/** Variance of ln P(expiry, maturity). Vasicek's is the same. */
export function bondVariance(model: Omit<HullWhite, 'curve'>, expiry: number, maturity: number): number {
  return rateVariance(model, expiry) * decayIntegral(model.kappa, maturity - expiry) ** 2;
}
