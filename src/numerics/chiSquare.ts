import { gammaCdf, logGammaStep } from './incompleteGamma';
import { normalCdf, normalDensity } from './normal';

/** Beyond this mean the series is long, and the skew-corrected normal is within about 1e-6 of it. */
const NEARLY_NORMAL = 1e6;
const NEGLIGIBLE = 1e-17;
/** Of a double that still has all its digits. */
const LEAST_LOG = -700;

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
  const modeWeight = mode === 0 ? Math.exp(-mean) : Math.exp(logGammaStep(mode, mean));
  const modeCdf = shape + mode === 0 ? 1 : gammaCdf(shape + mode, half);
  // The gap between the gamma distribution functions of neighbouring shapes.
  const logModeGap = logGammaStep(shape + mode, half);
  // Each gap is a simple multiple of the last. Far in a tail the first would underflow, so each is found afresh.
  const faint = logModeGap < LEAST_LOG;
  const modeGap = Math.exp(logModeGap);
  let sum = modeWeight * modeCdf;
  for (let j = mode + 1, weight = modeWeight, cdf = modeCdf, gap = modeGap; weight > NEGLIGIBLE; j++) {
    weight *= mean / j;
    cdf -= gap;
    gap = faint ? Math.exp(logGammaStep(shape + j, half)) : (gap * half) / (shape + j);
    sum += weight * cdf;
  }
  for (let j = mode, weight = modeWeight, cdf = modeCdf, gap = modeGap; j > 0 && weight > NEGLIGIBLE; j--) {
    weight *= j / mean;
    gap = faint ? Math.exp(logGammaStep(shape + j - 1, half)) : (gap * (shape + j)) / half;
    cdf += gap;
    sum += weight * cdf;
  }
  return withinUnit(sum);
}

/** Removes rounding error that would carry a probability past 0 or 1. */
function withinUnit(probability: number): number {
  return Math.min(1, Math.max(0, probability));
}
