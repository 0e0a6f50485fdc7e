// h = constant + s + Σ βᵢxᵢ: a hazard that loads on the short rate's factors xᵢ and has a factor s of its own.
// With a share L of market value lost in default, bonds are discounted at r + Lh (Duffie and Singleton 1999).
// Yi (2005) has one CIR rate factor, Duffee (1999) and Cruz (2014) two, and Miu (2003) Gaussian factors.
import { sum } from '../../numerics/arrays';
import { diffusion, logTransform, moments, type Diffusion, type DiffusionParameters } from '../processes/factor';
import { underMeasure, type Measure, type ShortRate, type ShortRateModel } from '../rates/shortRate';
import type { Discounting } from './discounting';

export interface Issuer {
  rate: ShortRateModel;
  /** Of the same kind of process as the rate's factors. */
  firm: DiffusionParameters;
  constant: number;
  /** β for each rate factor. */
  loadings: number[];
  loss: number;
}

/** constant + Σ weight·X, over independent factors. */
export interface Hazard {
  constant: number;
  parts: { factor: Diffusion; weight: number }[];
}

/** The risk-neutral hazard, moving as it does under `measure`. Its parts are the rate's factors and then the firm's. */
export function hazardUnder({ rate, firm, constant, loadings }: Issuer, measure: Measure): Hazard {
  const { factors } = underMeasure({ ...rate, factors: [...rate.factors, firm] }, measure);
  return {
    constant,
    parts: factors.map((factor, i) => ({ factor, weight: i < rate.factors.length ? loadings[i] : 1 })),
  };
}

export function meanHazard({ constant, parts }: Hazard, years: number): number {
  return constant + sum(parts.map(({ factor, weight }) => weight * moments(factor, years).mean));
}

export function treasuryDiscounting({ shift, factors }: ShortRate): Discounting {
  return { constant: shift, terms: factors.map((factor) => ({ factor, linear: 1 })) };
}

/** The terms are the rate's factors and then the firm's. */
export function corporateDiscounting(issuer: Issuer): Discounting {
  const { rate, loss } = issuer;
  const { constant, parts } = hazardUnder(issuer, 'risk-neutral');
  return {
    constant: rate.shift + loss * constant,
    terms: parts.map(({ factor, weight }, i) => ({ factor, linear: Number(i < rate.factors.length) + loss * weight })),
  };
}

/** They add up to the zero-coupon spread. */
export interface SpreadSources {
  constant: number;
  /** From each rate factor. */
  rates: number[];
  /** What the firm's factor would give with no price of risk. */
  firm: number;
  /** What its price of risk adds. */
  premium: number;
}

export function spreadSources({ rate, firm, constant, loadings, loss }: Issuer, years: number): SpreadSources {
  const yieldOf = (factor: DiffusionParameters, integral: number): number =>
    years === 0 ? integral * factor.x0 : -logTransform(diffusion(rate.process, factor), years, { integral }) / years;
  const unpriced = yieldOf({ ...firm, lambda: 0 }, loss);
  return {
    constant: loss * constant,
    rates: rate.factors.map((factor, i) => yieldOf(factor, 1 + loss * loadings[i]) - yieldOf(factor, 1)),
    firm: unpriced,
    premium: yieldOf(firm, loss) - unpriced,
  };
}

/** Of the short rate and the hazard `years` from now; at zero, of their next moves. Null where either is certain. */
export function rateHazardCorrelation({ parts }: Hazard, years: number): number | null {
  const variances = parts.map(({ factor }) =>
    years > 0 ? moments(factor, years).variance : factor.sigma ** 2 * (factor.process === 'cir' ? factor.x0 : 1),
  );
  const ofRate = variances.slice(0, -1);
  const covariance = sum(ofRate.map((variance, i) => parts[i].weight * variance));
  const scale =
    Math.sqrt(sum(ofRate)) * Math.sqrt(sum(variances.map((variance, i) => parts[i].weight ** 2 * variance)));
  return scale === 0 ? null : covariance / scale;
}
