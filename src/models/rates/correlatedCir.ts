// r = shift + X₁ + X₂ + …, CIR factors of which the first two have shocks with correlation ρ. Their covariance,
// ρσ₁σ₂√(X₁X₂), is not linear in them, so the model is not affine and has no closed form.
import { indices } from '../../numerics/arrays';
import { normalCdf } from '../../numerics/normal';
import type { Random } from '../../numerics/random';
import { emptyTally, mergeTallies, record, sampleVariance, standardError, type Tally } from '../../numerics/tally';
import { logTransform, stepIntegral, tiltedMean, transition, type Diffusion } from '../processes/factor';
import { discount, forwardRate, zeroRate, type ShortRate } from './shortRate';
import { independentPaths, STEPS, type PathSampler } from './shortRatePaths';

/** Andersen's switch between his two laws, in variance over squared mean. */
const NEAR_ZERO = 1.5;
const LONGEST_STEP = 1 / 8;
/** A fast factor gets shorter steps, up to this many to each of the longest. */
const MOST_REFINEMENT = 8;
/** Between maturities. Over n steps the covariance of two integrals falls short by 1/4n² of itself. */
const LEAST_STEPS = 6;

/** Moves `state`, a factor's value and then its integral, on by one step with a standard normal shock. */
type Step = (state: Float64Array, shock: number) => void;

/**
 * Andersen's (2008) quadratic-exponential step. It has the exact mean and variance, is never negative, and is driven by
 * one normal, which the exact chi-square step is not: that is what lets two factors' shocks be correlated.
 */
function shockedStep(factor: Diffusion, years: number): Step {
  const { meanBase, meanSlope, varianceBase, varianceSlope } = transition(factor, years);
  const { base, weight } = stepIntegral(factor, years);
  return (state, shock) => {
    const x = state[0];
    const mean = meanBase + meanSlope * x;
    const spread = mean > 0 ? (varianceBase + varianceSlope * x) / mean / mean : 0;
    let next: number;
    if (spread <= NEAR_ZERO) {
      const central = Math.sqrt(1 - spread / 2);
      const root = Math.sqrt(central) + shock * Math.sqrt(spread / 2 / (1 + central));
      next = mean * root * root;
    } else {
      const positive = 2 / (spread + 1);
      const tail = normalCdf(-shock);
      next = tail < positive ? (mean / positive) * Math.log(positive / tail) : 0;
    }
    state[0] = next;
    state[1] += base + weight * (x + next);
  };
}

/** Carries the states of the first two factors across a span of time. */
function pairStepper(
  { factors }: ShortRate,
  rho: number,
  years: number,
  leastSteps = 1,
): (first: Float64Array, second: Float64Array, random: Random) => void {
  const fastest = Math.max(Math.abs(factors[0].speed), Math.abs(factors[1].speed));
  const refinement = Math.min(MOST_REFINEMENT, Math.max(1, fastest / 2));
  const count = Math.max(leastSteps, Math.ceil((years / LONGEST_STEP) * refinement));
  const [stepFirst, stepSecond] = indices(2).map((i) => shockedStep(factors[i], years / count));
  const apart = Math.sqrt(1 - rho * rho);
  return (first, second, random) => {
    for (let step = 0; step < count; step++) {
      const shock = random.normal();
      stepFirst(first, shock);
      stepSecond(second, rho * shock + apart * random.normal());
    }
  };
}

function restart({ factors }: ShortRate, first: Float64Array, second: Float64Array): void {
  first.fill(0)[0] = factors[0].x0;
  second.fill(0)[0] = factors[1].x0;
}

export function correlatedPaths(rate: ShortRate, rho: number, years: number): PathSampler {
  const advance = pairStepper(rate, rho, years / STEPS);
  const rest = independentPaths({ ...rate, factors: rate.factors.slice(2) }, years);
  const [first, second] = [new Float64Array(2), new Float64Array(2)];
  return (path, random) => {
    const integral = rest(path, random);
    restart(rate, first, second);
    for (let step = 0; step <= STEPS; step++) {
      if (step > 0) advance(first, second, random);
      path[step] += first[0] + second[0];
    }
    return integral + first[1] + second[1];
  };
}

/**
 * Each factor alone is still CIR, so its discount Dᵢ has a known mean Pᵢ, and the bond is the uncorrelated one times
 * 1 + E(D₁/P₁ − 1)(D₂/P₂ − 1). Only that small term is simulated, with its slope in maturity for the forward rate.
 */
export interface Covariation {
  level: Tally;
  slope: Tally;
  /** Of their sum, which gives their covariance. */
  both: Tally;
}

/** At ascending positive maturities, for a risk-neutral rate. */
export function simulateCovariation(
  rate: ShortRate,
  rho: number,
  maturities: number[],
  paths: number,
  random: Random,
): Covariation[] {
  const advances = maturities.map((years, i) => pairStepper(rate, rho, years - (maturities[i - 1] ?? 0), LEAST_STEPS));
  const [logPrices, forwards] = [logTransform, tiltedMean].map((exact) =>
    indices(2).map((i) => Float64Array.from(maturities, (years) => exact(rate.factors[i], years, { integral: 1 }))),
  );
  const [first, second] = [new Float64Array(2), new Float64Array(2)];
  const tallies = maturities.map(() => ({ level: emptyTally(), slope: emptyTally(), both: emptyTally() }));
  for (let path = 0; path < paths; path++) {
    restart(rate, first, second);
    for (let i = 0; i < maturities.length; i++) {
      advances[i](first, second, random);
      const a = Math.expm1(-first[1] - logPrices[0][i]);
      const b = Math.expm1(-second[1] - logPrices[1][i]);
      const slope = (1 + a) * (forwards[0][i] - first[0]) * b + (1 + b) * (forwards[1][i] - second[0]) * a;
      record(tallies[i].level, a * b);
      record(tallies[i].slope, slope);
      record(tallies[i].both, a * b + slope);
    }
  }
  return tallies;
}

export function mergeCovariations(first: Covariation, second: Covariation): Covariation {
  return {
    level: mergeTallies(first.level, second.level),
    slope: mergeTallies(first.slope, second.slope),
    both: mergeTallies(first.both, second.both),
  };
}

export type CurvePoint = Record<'discount' | 'zero' | 'forward', { value: number; error: number }>;

/** With standard errors by the delta method. */
export function correlatedCurvePoint(rate: ShortRate, years: number, { level, slope, both }: Covariation): CurvePoint {
  const ratio = 1 + level.mean;
  const lift = slope.mean / ratio;
  const covariance = (sampleVariance(both) - sampleVariance(level) - sampleVariance(slope)) / 2;
  const liftVariance = sampleVariance(slope) - 2 * lift * covariance + lift * lift * sampleVariance(level);
  return {
    discount: { value: discount(rate, years) * ratio, error: discount(rate, years) * standardError(level) },
    zero: {
      value: zeroRate(rate, years) - Math.log1p(level.mean) / years,
      error: standardError(level) / ratio / years,
    },
    forward: {
      value: forwardRate(rate, years) - lift,
      error: Math.sqrt(Math.max(0, liftVariance) / level.count) / ratio,
    },
  };
}
