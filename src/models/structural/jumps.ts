// dV/V = (r − δ − λk)dt + σ dW + (J − 1)dN, with ln J normal and k = E J − 1 (Merton 1976).
// Given the number of jumps, ln V_T is normal, so the chance of V_T < K is a Poisson mixture.
import gammaln from '@stdlib/math-base-special-gammaln';
import { normalCdf } from '../../numerics/normal';
import { standardised } from '../../numerics/normalTail';
import { logDrift, type Firm } from './merton';

export interface Jumps {
  /** Jumps a year. */
  jumpRate: number;
  /** Mean and standard deviation of ln J. */
  jumpMean: number;
  jumpVol: number;
}

/** Risk-neutral. */
export function jumpDefault(firm: Firm, { jumpRate, jumpMean, jumpVol }: Jumps, years: number): number {
  const expected = jumpRate * years;
  const compensator = expected * Math.expm1(jumpMean + 0.5 * jumpVol * jumpVol);
  const gap = Math.log(firm.assets / firm.debt) + logDrift(firm, firm.rate) * years - compensator;
  const given = (jumps: number): number =>
    normalCdf(-standardised(gap + jumps * jumpMean, Math.sqrt(firm.sigma ** 2 * years + jumps * jumpVol ** 2)));
  const first = Math.max(0, Math.floor(expected - 10 * Math.sqrt(expected)));
  let weight = Math.exp(first === 0 ? -expected : first * Math.log(expected) - expected - gammaln(first + 1));
  let [total, mass] = [0, 0];
  for (let jumps = first; jumps <= expected || weight > 1e-17 * total; weight *= expected / ++jumps) {
    total += weight * given(jumps);
    mass += weight;
  }
  // Dividing by the weights' own sum removes their rounding, which could carry a sure default past one.
  return total / mass;
}
