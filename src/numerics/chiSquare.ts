import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';
import { normalCdf, normalDensity } from './normal';

/** Beyond this mean the series is long, and the skew-corrected normal is within about 1e-6 of it. */
const NEARLY_NORMAL = 1e6;
const NEGLIGIBLE = 1e-17;

/** P(χ² ≤ x) for a non-central chi-square: a Poisson mixture of gamma laws, summed outward from its mode. */
export function noncentralChiSquareCdf(x: number, degrees: number, noncentrality: number): number {
  if (x <= 0) return x === 0 && degrees === 0 ? Math.exp(-noncentrality / 2) : 0;
  if (degrees + noncentrality > NEARLY_NORMAL) {
    const variance = 2 * degrees + 4 * noncentrality;
    const z = (x - degrees - noncentrality) / Math.sqrt(variance);
    const skew = (8 * (degrees + 3 * noncentrality)) / variance ** 1.5;
    return withinUnit(normalCdf(z) - (skew / 6) * (z * z - 1) * normalDensity(z));
  }
  const mean = noncentrality / 2;
  const half = x / 2;
  const mode = Math.floor(mean);
  const shape = degrees / 2;
  const modeWeight = mode === 0 ? Math.exp(-mean) : Math.exp(mode * Math.log(mean) - mean - gammaln(mode + 1));
  const modeCdf = shape + mode === 0 ? 1 : gammainc(half, shape + mode);
  // The gamma distribution functions of shapes a and a + 1 differ by half^a e^(−half)/Γ(a + 1).
  const logModeGap = (shape + mode) * Math.log(half) - half - gammaln(shape + mode + 1);
  let sum = modeWeight * modeCdf;
  for (let j = mode + 1, weight = modeWeight, cdf = modeCdf, logGap = logModeGap; weight > NEGLIGIBLE; j++) {
    weight *= mean / j;
    cdf -= Math.exp(logGap);
    logGap += Math.log(half / (shape + j));
    sum += weight * cdf;
  }
  for (let j = mode, weight = modeWeight, cdf = modeCdf, logGap = logModeGap; j > 0 && weight > NEGLIGIBLE; j--) {
    weight *= j / mean;
    logGap += Math.log((shape + j) / half);
    cdf += Math.exp(logGap);
    sum += weight * cdf;
  }
  return withinUnit(sum);
}

/** Removes rounding error that would carry a probability past 0 or 1. */
function withinUnit(probability: number): number {
  return Math.min(1, Math.max(0, probability));
}
