// One-factor copulas. A firm has defaulted by t when its level U, uniform on (0, 1), is below its default probability.
//   Gaussian   U = Φ(√ρ M + √(1 − ρ) Z)
//   Student    U = t_ν((√ρ M + √(1 − ρ) Z)/√(W/ν)), with W chi-square
//   Clayton    U = (1 + E/V)^(−1/θ), with V gamma of shape 1/θ and E exponential
import { normalCdf, normalQuantile } from '../../numerics/normal';
import { integrate } from '../../numerics/quadrature';
import type { Random } from '../../numerics/random';
import { studentCdf, studentQuantile } from '../../numerics/studentT';

export type Copula =
  | { family: 'independent' }
  | { family: 'gaussian'; correlation: number }
  | { family: 'student'; correlation: number; degrees: number }
  | { family: 'clayton'; theta: number };

/** Clayton's θ with the Kendall's tau, (2/π) arcsin ρ, of a Gaussian or Student copula. */
export function claytonMatching(correlation: number): number {
  const tau = (2 / Math.PI) * Math.asin(correlation);
  return (2 * tau) / (1 - tau);
}

/** Below this θ the Clayton copula is independence to rounding error. */
const LEAST_THETA = 1e-10;

export function claytonCopula(theta: number): Copula {
  return theta < LEAST_THETA ? { family: 'independent' } : { family: 'clayton', theta };
}

/** log(u^(−θ) − 1). */
export function claytonLogThreshold(chance: number, theta: number): number {
  const power = -theta * Math.log(chance);
  return power + Math.log(-Math.expm1(-power));
}

/** log(1 + eˣ). */
function softPlus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

/** Plackett's (1954) identity: the copula's change as the correlation sin φ runs between two angles. */
function alongCorrelation(
  h: number,
  k: number,
  from: number,
  to: number,
  kernel: (distance: number) => number,
): number {
  const density = (angle: number): number => kernel(((h - k * Math.sin(angle)) / Math.cos(angle)) ** 2 + k * k);
  return integrate(density, from, to) / (2 * Math.PI);
}

/** The chance that both default, given the chance of each. */
export function bothDefault(copula: Copula, u: number, v: number): number {
  if (copula.family === 'independent' || Math.min(u, v) <= 0 || Math.max(u, v) >= 1) return u * v;
  if (copula.family === 'clayton') {
    const [least, most, { theta }] = [Math.min(u, v), Math.max(u, v), copula];
    return least * Math.exp(-softPlus(claytonLogThreshold(most, theta) + theta * Math.log(least)) / theta);
  }
  const angle = Math.asin(copula.correlation);
  if (copula.family === 'gaussian') {
    return (
      u * v + alongCorrelation(normalQuantile(u), normalQuantile(v), 0, angle, (distance) => Math.exp(-distance / 2))
    );
  }
  const { degrees } = copula;
  const kernel = (distance: number): number => (1 + distance / degrees) ** (-degrees / 2);
  const [h, k] = [studentQuantile(u, degrees), studentQuantile(v, degrees)];
  return Math.max(0, u + v - 1) + alongCorrelation(h, k, -Math.PI / 2, angle, kernel);
}

export interface LevelSampler {
  /** Draws what all firms share. */
  shock(random: Random): void;
  /** Draws a firm's level U, or Infinity if that is above its group's default probability. */
  level(group: number, random: Random): number;
}

function claytonSampler(theta: number, chances: readonly number[]): LevelSampler {
  const thresholds = chances.map((chance) => claytonLogThreshold(chance, theta));
  let logFrailty = 0;
  return {
    // A gamma of small shape underflows, so it is drawn as a logarithm.
    shock: (random) => void (logFrailty = Math.log(random.gamma(1 / theta + 1)) - theta * random.exponential()),
    level(group, random) {
      const logRatio = Math.log(random.exponential()) - logFrailty;
      return logRatio > thresholds[group] ? Math.exp(-softPlus(logRatio) / theta) : Infinity;
    },
  };
}

/** `chances` are the default probabilities at the horizon, one for each group of firms. */
export function levelSampler(copula: Copula, chances: readonly number[]): LevelSampler {
  if (copula.family === 'clayton') return claytonSampler(copula.theta, chances);
  const correlation = copula.family === 'independent' ? 0 : copula.correlation;
  const degrees = copula.family === 'student' ? copula.degrees : undefined;
  const thresholds = chances.map((chance) => (degrees ? studentQuantile(chance, degrees) : normalQuantile(chance)));
  const own = Math.sqrt(1 - correlation);
  let [common, stretch] = [0, 1];
  return {
    shock(random) {
      common = Math.sqrt(correlation) * random.normal();
      if (degrees) stretch = Math.sqrt(degrees / (2 * random.gamma(degrees / 2)));
    },
    level(group, random) {
      const latent = stretch * (common + own * random.normal());
      if (!(latent < thresholds[group])) return Infinity;
      return degrees ? studentCdf(latent, degrees) : normalCdf(latent);
    },
  };
}
