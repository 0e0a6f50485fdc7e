// The filter run backwards: the log-likelihood's derivative in every coefficient of a linear model, for the cost of
// about two runs. For one cell with loadings h and noise variance r, the filter computes
//   v = y − c − h·x,  g = Ph,  f = h·g + r,  x ← x + gv/f,  P ← P − gg'/f,  ℓ ← ℓ − (log f + v²/f)/2.
// Below, a is ∂ℓ/∂x and m is ∂ℓ/∂P, both counting only what comes later.
import { PER_COLUMN, PER_DATE, PER_GAP, type Trace } from './trace';

/** Where the covariance of factors i and j sits among a date's moments, at 3i + j. */
export const COVARIANCE_AT = [3, 4, 5, 4, 6, 7, 5, 7, 8];

/** Takes `later`, laid out as a date's moments, from after the date's cells to before them. */
function reverseCells(trace: Trace, date: number, later: Float64Array, into: Float64Array): void {
  const { panel, coefficients: c, errors, variances, covariances, filtered } = trace;
  const at = PER_DATE * date;
  let x0 = filtered[at];
  let x1 = filtered[at + 1];
  let x2 = filtered[at + 2];
  let p00 = filtered[at + 3];
  let p01 = filtered[at + 4];
  let p02 = filtered[at + 5];
  let p11 = filtered[at + 6];
  let p12 = filtered[at + 7];
  let p22 = filtered[at + 8];
  let a0 = later[0];
  let a1 = later[1];
  let a2 = later[2];
  let m00 = later[3];
  let m01 = later[4];
  let m02 = later[5];
  let m11 = later[6];
  let m12 = later[7];
  let m22 = later[8];
  for (let column = panel.columns - 1; column >= 0; column--) {
    const cell = date * panel.columns + column;
    if (Number.isNaN(panel.cells[cell])) continue;
    const k = PER_COLUMN * column;
    const h0 = c[k + 1];
    const h1 = c[k + 2];
    const h2 = c[k + 3];
    const g0 = covariances[3 * cell];
    const g1 = covariances[3 * cell + 1];
    const g2 = covariances[3 * cell + 2];
    const weight = 1 / variances[cell];
    const pull = errors[cell] * weight;
    const k0 = g0 * weight;
    const k1 = g1 * weight;
    const k2 = g2 * weight;
    const mk0 = m00 * k0 + m01 * k1 + m02 * k2;
    const mk1 = m01 * k0 + m11 * k1 + m12 * k2;
    const mk2 = m02 * k0 + m12 * k1 + m22 * k2;
    const ak = a0 * k0 + a1 * k1 + a2 * k2;
    const byV = ak - pull;
    const byF = k0 * mk0 + k1 * mk1 + k2 * mk2 - ak * pull - 0.5 * (weight - pull * pull);
    const byG0 = a0 * pull - 2 * mk0 + byF * h0;
    const byG1 = a1 * pull - 2 * mk1 + byF * h1;
    const byG2 = a2 * pull - 2 * mk2 + byF * h2;
    x0 -= g0 * pull;
    x1 -= g1 * pull;
    x2 -= g2 * pull;
    p00 += g0 * k0;
    p01 += g0 * k1;
    p02 += g0 * k2;
    p11 += g1 * k1;
    p12 += g1 * k2;
    p22 += g2 * k2;
    into[k] -= byV;
    into[k + 1] += byF * g0 - byV * x0 + p00 * byG0 + p01 * byG1 + p02 * byG2;
    into[k + 2] += byF * g1 - byV * x1 + p01 * byG0 + p11 * byG1 + p12 * byG2;
    into[k + 3] += byF * g2 - byV * x2 + p02 * byG0 + p12 * byG1 + p22 * byG2;
    into[k + 4] += byF;
    a0 -= byV * h0;
    a1 -= byV * h1;
    a2 -= byV * h2;
    m00 += byG0 * h0;
    m01 += 0.5 * (byG0 * h1 + byG1 * h0);
    m02 += 0.5 * (byG0 * h2 + byG2 * h0);
    m11 += byG1 * h1;
    m12 += 0.5 * (byG1 * h2 + byG2 * h1);
    m22 += byG2 * h2;
  }
  later[0] = a0;
  later[1] = a1;
  later[2] = a2;
  later[3] = m00;
  later[4] = m01;
  later[5] = m02;
  later[6] = m11;
  later[7] = m12;
  later[8] = m22;
}

/** Takes `later` from before a date's cells to after those of the date before. */
function reversePrediction(trace: Trace, factors: number, date: number, later: Float64Array, into: Float64Array): void {
  const { panel, coefficients: c, filtered, floors } = trace;
  const gap = PER_COLUMN * panel.columns + PER_GAP * panel.gapBefore[date];
  const from = PER_DATE * (date - 1);
  for (let i = 0; i < factors; i++) {
    const k = gap + 4 * i;
    const byMean = later[i];
    const byVariance = later[COVARIANCE_AT[4 * i]];
    into[k] += byMean;
    into[k + 2] += byVariance;
    if (date === 0) continue;
    const floored = filtered[from + i] < floors[i];
    const x = floored ? floors[i] : filtered[from + i];
    into[k + 1] += byMean * x;
    into[k + 3] += byVariance * x;
    for (let j = 0; j < factors; j++) {
      const pair = COVARIANCE_AT[3 * i + j];
      into[k + 1] += 2 * later[pair] * c[gap + 4 * j + 1] * filtered[from + pair];
    }
    later[i] = floored ? 0 : byMean * c[k + 1] + byVariance * c[k + 3];
  }
  for (let i = 0; i < factors; i++) {
    for (let j = 0; j <= i; j++) later[COVARIANCE_AT[3 * i + j]] *= c[gap + 4 * i + 1] * c[gap + 4 * j + 1];
  }
}

/** After a run on a linear model, writes ∂ℓ/∂coefficient to `into`, laid out as `trace.coefficients`. */
export function coefficientGradient(trace: Trace, factors: number, into: Float64Array): void {
  const later = new Float64Array(PER_DATE);
  into.fill(0);
  for (let date = trace.panel.dates - 1; date >= 0; date--) {
    reverseCells(trace, date, later, into);
    reversePrediction(trace, factors, date, later, into);
  }
}
