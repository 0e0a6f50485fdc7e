// Spreads by rating and maturity as measurements of the credit factor Z, the speed of the ratings' clock
// (Hurd and Kuznetsov 2006, eq. 27 and 41). Under recovery of market value, and with Z independent of interest rates,
//   s(rating, τ) = −log(Re Σₖ survivalₖ(rating)·exp(−Aₖ(τ) − Bₖ(τ)Z))/τ
// over the modes of the recovery-adjusted generator. All but the last exponential is the same on every date.
import type { Generator } from '../../models/migration/generator';
import { spectrumOf } from '../../models/migration/spectrum';
import { complexExponents } from '../../models/processes/complexTransform';
import type { Factor } from '../../models/processes/factor';
import { ZERO } from '../../numerics/complex';
import type { NonlinearMeasurement } from '../stateSpace';

/** `rating` is a row of the generator. */
export interface RatedColumn {
  rating: number;
  maturity: number;
}

/** `generator`'s default column holds loss rates. `factor` is risk-neutral. */
export function ratedSpreads(
  generator: Generator,
  factor: Factor,
  columns: readonly RatedColumn[],
): NonlinearMeasurement['measure'] {
  const { modes } = spectrumOf(generator);
  const maturities = [...new Set(columns.map(({ maturity }) => maturity))];
  const width = modes.length;
  // Complex numbers lie side by side, real part first: A and B by maturity and mode, the weights by column and mode.
  const exponents = new Float64Array(4 * width * maturities.length);
  const weights = new Float64Array(2 * width * columns.length);
  const terms = new Float64Array(exponents.length);
  const firstTerm = Int32Array.from(columns, ({ maturity }) => 4 * width * maturities.indexOf(maturity));
  modes.forEach(({ decay, survival }, k) => {
    maturities.forEach((years, m) => {
      const { constant, slope } = complexExponents(factor, years, decay, ZERO);
      exponents.set([constant.re, constant.im, slope.re, slope.im], 4 * (width * m + k));
    });
    columns.forEach(({ rating }, c) => weights.set([survival[rating].re, survival[rating].im], 2 * (width * c + k)));
  });
  return (_date, state, values, slopes) => {
    const z = state[0];
    for (let at = 0; at < terms.length; at += 4) {
      const size = Math.exp(-exponents[at] - exponents[at + 2] * z);
      const angle = -exponents[at + 1] - exponents[at + 3] * z;
      const re = angle === 0 ? size : size * Math.cos(angle);
      const im = angle === 0 ? 0 : size * Math.sin(angle);
      terms[at] = re;
      terms[at + 1] = im;
      terms[at + 2] = exponents[at + 2] * re - exponents[at + 3] * im;
      terms[at + 3] = exponents[at + 2] * im + exponents[at + 3] * re;
    }
    for (let column = 0, w = 0; column < columns.length; column++) {
      let kept = 0;
      let fall = 0;
      for (let at = firstTerm[column], end = at + 4 * width; at < end; at += 4, w += 2) {
        kept += weights[w] * terms[at] - weights[w + 1] * terms[at + 1];
        fall += weights[w] * terms[at + 2] - weights[w + 1] * terms[at + 3];
      }
      const { maturity } = columns[column];
      values[column] = -Math.log(kept) / maturity;
      slopes[0][column] = fall / (kept * maturity);
    }
  };
}
