// r = shift + X₁ + … + Xₙ, independent Vasicek or CIR factors. A zero-coupon bond is the product of their transforms.
import { sum } from '../../numerics/arrays';
import { diffusion, exponents, logTransform, moments, tiltedMean } from '../processes/factor';
import type { Diffusion, DiffusionParameters } from '../processes/factor';

export interface ShortRateModel {
  process: Diffusion['process'];
  shift: number;
  factors: DiffusionParameters[];
}

/** The short rate under one measure. Prices need the risk-neutral one. */
export interface ShortRate {
  shift: number;
  factors: Diffusion[];
}

export type Measure = 'real-world' | 'risk-neutral';

export function underMeasure({ process, shift, factors }: ShortRateModel, measure: Measure): ShortRate {
  const priced = measure === 'risk-neutral';
  return { shift, factors: factors.map((factor) => diffusion(process, priced ? factor : { ...factor, lambda: 0 })) };
}

export function logDiscount({ shift, factors }: ShortRate, years: number): number {
  return factors.reduce((total, factor) => total + logTransform(factor, years, { integral: 1 }), -shift * years);
}

export function discount(rate: ShortRate, years: number): number {
  return Math.exp(logDiscount(rate, years));
}

/** Instantaneous, continuously compounded. */
export function forwardRate({ shift, factors }: ShortRate, years: number): number {
  return factors.reduce((total, factor) => total + tiltedMean(factor, years, { integral: 1 }), shift);
}

/** Continuously compounded. */
export function zeroRate(rate: ShortRate, years: number): number {
  return years === 0 ? forwardRate(rate, 0) : -logDiscount(rate, years) / years;
}

export function rateMoments({ shift, factors }: ShortRate, years: number): { mean: number; variance: number } {
  const parts = factors.map((factor) => moments(factor, years));
  return { mean: shift + sum(parts.map((part) => part.mean)), variance: sum(parts.map((part) => part.variance)) };
}

/** A zero-coupon bond's real-world expected return over the short rate, now: its loading times each drift's change. */
export function excessReturn(model: ShortRateModel, years: number): number {
  const real = underMeasure(model, 'real-world').factors;
  const drift = ({ drift, speed, x0 }: Diffusion): number => drift - speed * x0;
  return underMeasure(model, 'risk-neutral').factors.reduce(
    (total, factor, i) => total + exponents(factor, years, { integral: 1 }).slope * (drift(factor) - drift(real[i])),
    0,
  );
}
