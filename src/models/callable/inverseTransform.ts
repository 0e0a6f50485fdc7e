// For a CIR factor dX = (a − bX)dt + σ√X dW,
//   E exp(−∫c₁X + c₂/X dt) = E exp(−c₁∫X) · K(z),   K(z) = zᵖ e^(−z) ₁F₁(ν − p; ν; z) Γ(ν − p)/Γ(ν),
// where p is the positive root of σ²p(p − 1)/2 + ap = c₂, ν = 2a/σ² + 2p, and z is X₀ times a function of maturity.
// Where the Feller condition fails, a path that touches zero has an infinite integral and counts for nothing.
import gammaln from '@stdlib/math-base-special-gammaln';
import { decayIntegral } from '../../numerics/exponentials';
import { exponents, type Diffusion } from '../processes/factor';

/** K tends smoothly to its noiseless limit, so a tiny volatility stands in for none. */
const LEAST_SIGMA = 1e-30;
const NEGLIGIBLE = 1e-16;
/** Past this size the Poisson mixture is long, and Laplace's method is within about its reciprocal. */
const LONGEST_MIXTURE = 1e6;

export function varianceOf({ sigma }: Diffusion): number {
  return Math.max(sigma, LEAST_SIGMA) ** 2;
}

/** The factor K for one c₂. It is asked millions of times in a fit, so its second result is left in a field. */
export class InverseFactor {
  /** p. */
  readonly power: number;
  /** ν − p − 1, which is never negative. */
  readonly excess: number;
  /** d log K / d log z, at the last z. */
  elasticity = 0;
  private readonly logFirstTerm: number;

  constructor(factor: Diffusion, inverse: number) {
    const variance = varianceOf(factor);
    const margin = factor.drift - variance / 2;
    const larger = Math.sqrt(margin * margin + 2 * variance * inverse) + Math.abs(margin);
    const smaller = larger === 0 ? 0 : (2 * inverse) / larger;
    this.power = margin > 0 ? smaller : larger / variance;
    this.excess = margin > 0 ? larger / variance : smaller;
    this.logFirstTerm = gammaln(this.excess + 1) - gammaln(this.excess + 1 + this.power);
  }

  /** log K. `logZ` is given too, because z itself underflows at long maturities. */
  log(z: number, logZ: number): number {
    const size = this.excess + z;
    const expanded = size > 40 + 3 * this.power ? this.expansion(z, logZ) : NaN;
    if (!Number.isNaN(expanded)) return expanded;
    return size + this.power > LONGEST_MIXTURE ? this.saddle(z, logZ) : this.mixture(z, logZ);
  }

  /** Watson's lemma on K = zᵖ/Γ(p) ∫₀¹ uᵖ⁻¹(1 − u)^excess e^(−zu) du. NaN where it cancels or does not settle. */
  private expansion(z: number, logZ: number): number {
    const { power: p, excess } = this;
    const step = 1 / (excess + z);
    const share = excess * step;
    let sum = 1;
    let weighted = 0;
    for (let k = 1, before = 1, term = 0; k < 60; k++) {
      const next = ((p + k) * step * (k * term - share * (p + k - 1) * before)) / (k + 1);
      if (Math.abs(next) > 5) break;
      sum += next;
      weighted += (k + 1) * next;
      before = term;
      term = next;
      if (Math.abs(before) + Math.abs(term) < NEGLIGIBLE) {
        this.elasticity = p * share - (z * step * weighted) / sum;
        return p * (share < 0.5 ? Math.log1p(-share) : logZ + Math.log(step)) + Math.log(sum);
      }
    }
    return NaN;
  }

  /** K/zᵖ is the mean of Γ(ν − p + N)/Γ(ν + N) over a Poisson N of mean z, summed outward from its largest term. */
  private mixture(z: number, logZ: number): number {
    const upper = this.excess + 1;
    const nu = upper + this.power;
    const first = z < 200 ? 0 : Math.floor((z - nu + Math.sqrt((z - nu) ** 2 + 4 * z * upper)) / 2);
    let sum = 1;
    let weighted = first;
    for (let n = first, term = 1; term > NEGLIGIBLE * sum; n++) {
      term *= (z * (upper + n)) / ((n + 1) * (nu + n));
      sum += term;
      weighted += (n + 1) * term;
    }
    for (let n = first - 1, term = 1; n >= 0 && term > NEGLIGIBLE * sum; n--) {
      term *= ((n + 1) * (nu + n)) / (z * (upper + n));
      sum += term;
      weighted += n * term;
    }
    const logTerm =
      first === 0
        ? this.logFirstTerm
        : first * logZ - gammaln(first + 1) + gammaln(upper + first) - gammaln(nu + first);
    this.elasticity = this.power + weighted / sum - z;
    return this.power * logZ - z + logTerm + Math.log(sum);
  }

  /** Laplace's method on the same integral and on Γ(p), for a huge p. */
  private saddle(z: number, logZ: number): number {
    const { power: p, excess } = this;
    const peak = (2 * p) / (p + excess + z + Math.sqrt((p - z) ** 2 + excess * (excess + 2 * (p + z))));
    const shortfall = (excess * peak) / ((1 - peak) * p); // 1 − z·peak/p
    const logShare = shortfall < 0.5 ? Math.log1p(-shortfall) : logZ + Math.log(peak / p);
    this.elasticity = p * shortfall;
    return p * (logShare + shortfall) + excess * Math.log1p(-peak) - Math.log1p((shortfall * peak) / (1 - peak)) / 2;
  }
}

/** log(z/X₀) at a positive maturity. */
export function logArgumentScale(factor: Diffusion, years: number, linear: number): number {
  const variance = varianceOf(factor);
  const { constantByV, slopeByV } = exponents({ ...factor, drift: 1 }, years, { integral: linear });
  if (slopeByV > 1e-200) return Math.log((2 * slopeByV) / constantByV) - Math.log(variance);
  const gamma = Math.sqrt(factor.speed ** 2 + 2 * linear * variance);
  return Math.log((2 * constantByV) / decayIntegral(gamma, years) ** 2) - Math.log(variance) - gamma * years;
}
