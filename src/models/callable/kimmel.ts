// Kimmel's series for E exp(−∫c₁X + c₂/X dt), as in Cruz (2014), Example E.1, with its constants corrected:
//   e^(−q(X₀Δ + aT)) Σ bₙ(z)Δⁿ,   Δ = 1 − e^(−γT),   γ² = b² + 2c₁σ²,   q = (γ − b)/σ²,   z² = 4γX₀e^(−γT)/σ².
// Each bₙ is a sum of powers z²ʲ, |j| ≤ n. The negative ones grow like e^(|j|γT), which is why the series fails.
import { sum } from '../../numerics/arrays';
import type { Term } from '../bonds/discounting';
import { InverseFactor, varianceOf } from './inverseTransform';

/** The partial sums of orders 0 to `order`. Not numbers unless γ² is positive. */
export function kimmelSeries({ factor, linear, inverse = 0 }: Term, years: number, order: number): number[] {
  const { x0, drift, speed } = factor;
  const variance = varianceOf(factor);
  const gamma = Math.sqrt(speed * speed + 2 * linear * variance);
  const q = speed > 0 ? (2 * linear) / (gamma + speed) : (gamma - speed) / variance;
  const { power, excess } = new InverseFactor(factor, inverse);
  const delta = -Math.expm1(-gamma * years);
  const zSquared = (4 * gamma * x0 * Math.exp(-gamma * years)) / variance;
  const g = (q * variance) / (4 * gamma);
  const prefactor = Math.exp(-q * (x0 * delta + drift * years));
  const sums = [prefactor];
  // terms[n + j] is the part of bₙΔⁿ in z²ʲ.
  for (let n = 0, terms = [1]; n < order; n++) {
    const next = new Array<number>(2 * n + 3).fill(0);
    terms.forEach((term, i) => {
      const j = i - n;
      const scaled = (term * delta) / (n + 1);
      const lowered = scaled * 2 * (excess + j) * (j - power);
      if (lowered !== 0) next[i] += lowered / zSquared;
      next[i + 1] += scaled * 4 * g * (drift / variance + j);
      next[i + 2] += scaled * 2 * g * g * zSquared;
    });
    terms = next;
    sums.push(sums[n] + prefactor * sum(terms));
  }
  return sums;
}
