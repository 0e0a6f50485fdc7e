// The regularised incomplete gamma functions P(a, x) and Q = 1 − P. Beyond x = 1000 `@stdlib` 0.3.1 uses a series in a/x even
// where a is near x, and is then out by up to 0.013. So large arguments are summed here.
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';
import { normalCdf, normalDensity } from './normal';

/** From here on, three terms of Stirling's series are exact to rounding. */
const LARGE_SHAPE = 100;
/** From here on the sums are long, and the first term of Temme’s expansion is within 1e-12. */
const HUGE_SHAPE = 1e6;
const LARGE_X = 1000;
const NEGLIGIBLE = 1e-17;

/** ln(xᵃ e⁻ˣ/Γ(a + 1)): a Poisson weight, and P(a, x) − P(a + 1, x). Near a large a, its terms are cancelled in advance. */
export function logGammaStep(shape: number, x: number): number {
  const excess = (x - shape) / shape;
  if (shape < LARGE_SHAPE || !(Math.abs(excess) < 0.5)) return shape * Math.log(x) - x - gammaln(shape + 1);
  const stirling = 1 / (12 * shape) - 1 / (360 * shape ** 3) + 1 / (1260 * shape ** 5);
  return shape * (Math.log1p(excess) - excess) - 0.5 * Math.log(2 * Math.PI * shape) - stirling;
}

/** Temme (1979): Q = Φ(−η√a) + φ(η√a)·c(η)/√a, with η²/2 = x/a − 1 − ln(x/a). The density vanishes unless η is small. */
function nearlyNormalTail(shape: number, x: number): number {
  const excess = (x - shape) / shape;
  const side = x <= shape ? -1 : 1;
  const eta = side * Math.sqrt(2 * Math.min(1, excess - Math.log1p(excess)));
  const z = eta * Math.sqrt(shape);
  const correction = (-1 / 3 + eta / 12 - (2 * eta * eta) / 135) / Math.sqrt(shape);
  return normalCdf(-side * z) + side * normalDensity(z) * correction;
}

/** P up to x = a, and Q beyond: the sum of the steps on that side of a, which fall away within some 9√a terms. */
function smallerTail(shape: number, x: number): number {
  if (x === Infinity) return 0;
  if (shape >= HUGE_SHAPE) return nearlyNormalTail(shape, x);
  let sum = 0;
  if (x <= shape) {
    for (let a = shape, step = 1; step > NEGLIGIBLE * sum; step *= x / ++a) sum += step;
  } else {
    for (let a = shape, step = a / x; step > NEGLIGIBLE * sum; step *= --a / x) sum += step;
  }
  return sum * Math.exp(logGammaStep(shape, x));
}

/** P(G ≤ x) for a gamma variable of this shape and unit scale. */
export function gammaCdf(shape: number, x: number): number {
  if (!(shape >= LARGE_SHAPE && x > LARGE_X)) return gammainc(x, shape);
  return x <= shape ? smallerTail(shape, x) : 1 - smallerTail(shape, x);
}

/** P(G > x), with its digits where it is small. */
export function gammaTail(shape: number, x: number): number {
  if (!(shape >= LARGE_SHAPE && x > LARGE_X)) return gammainc(x, shape, true, true);
  return x <= shape ? 1 - smallerTail(shape, x) : smallerTail(shape, x);
}
