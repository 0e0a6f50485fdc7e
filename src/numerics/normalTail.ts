import erfcx from '@stdlib/math-base-special-erfcx';
import { normalCdf } from './normal';

/** Stays finite far past where the distribution function underflows. */
export function logNormalCdf(x: number): number {
  return x > 0 ? Math.log1p(-normalCdf(-x)) : Math.log(0.5 * erfcx(-x / Math.SQRT2)) - 0.5 * x * x;
}

/** `gap` in standard deviations. Without any noise it is infinite, or zero where there is no gap. */
export function standardised(gap: number, deviation: number): number {
  return gap === 0 ? 0 : gap / deviation;
}
