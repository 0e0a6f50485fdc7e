// The migration model as scenarios. Given the common clock's reading η, firms default independently with the chances
// of e^(ηL), and E e^(−zη) = G(Ψ(z)) is known, so the law of η comes from one Fourier inversion.
import { complex, divide, exp, scale, type Complex } from '../../numerics/complex';
import { fourierTransform } from '../../numerics/fourier';
import { defaultCurves } from '../migration/embedding';
import type { Generator } from '../migration/generator';
import { expectation } from '../migration/model';
import type { CommonClock } from '../migration/twoFirms';
import { matched, type Scenario } from './scenarios';

/** A model on positive factors, with no second clock, and the valid chain that runs on its clock. */
export interface RunnableClock extends CommonClock {
  underlying: Generator;
}

const POINTS = 4096;
/** The range leaves out a chance of e to the minus this on either side. */
const TAIL_LOG = 21;
/** The law is blurred by a normal this many steps wide, which keeps it positive even where it has atoms. */
const BLUR = 2;
const MARGIN = 8 * BLUR;
const ROUNDING = 1e-15;

function logLaplace(model: CommonClock, years: number, z: Complex): Complex {
  return expectation(model, years, divide(z, scale(z, model.beta, 1))).log;
}

/** Chernoff's bounds on the reading. */
function clockRange(model: CommonClock, years: number, mean: number): [number, number] {
  let [low, high] = [0, Infinity];
  for (let power = -40; power <= 16; power += 0.25) {
    const z = 2 ** power / mean;
    low = Math.max(low, (-logLaplace(model, years, complex(z)).re - TAIL_LOG) / z);
    const above = model.beta * z < 1 ? (logLaplace(model, years, complex(-z)).re + TAIL_LOG) / z : Infinity;
    if (above < high) high = above;
  }
  return [low, high];
}

/** `masses[j]` is the chance of the reading (first + j)·step, and `still` that the clock has not yet leapt. */
export function clockLaw(
  model: CommonClock,
  years: number,
): { first: number; step: number; masses: Float64Array; still: number } {
  const mean = -logLaplace(model, years, complex(1e-6)).re / 1e-6;
  if (!(mean > 1e-9)) return { first: 0, step: 1, masses: new Float64Array(1), still: 1 };
  const [low, high] = clockRange(model, years, mean);
  const step = (high - low) / (POINTS - 2 * MARGIN - 2);
  const first = Math.floor(low / step) - MARGIN;
  const still = model.beta > 0 && low === 0 ? Math.exp(expectation(model, years, complex(1 / model.beta)).log.re) : 0;
  const [re, im] = [new Float64Array(POINTS), new Float64Array(POINTS)];
  re[0] = (1 - still) / POINTS;
  for (let k = 1; k < POINTS / 2; k++) {
    const angle = (2 * Math.PI * k) / POINTS;
    const value = scale(exp(logLaplace(model, years, complex(0, -angle / step))), 1, -still);
    const size = (2 / POINTS) * Math.exp(-0.5 * (BLUR * angle) ** 2);
    const [cos, sin] = [Math.cos(angle * first), Math.sin(angle * first)];
    re[k] = size * (value.re * cos + value.im * sin);
    im[k] = size * (value.im * cos - value.re * sin);
  }
  fourierTransform(re, im);
  const masses = re.map((mass) => (mass > ROUNDING ? mass : 0));
  if (first >= 0) return { first, step, masses, still };
  // What the blur carried below zero is folded back.
  for (let j = 0; j < -first; j++) masses[-2 * first - j] += masses[j];
  return { first: 0, step, masses: masses.subarray(-first), still };
}

/** The two points, as offsets into `masses`, that have its total, mean, variance and skew. */
function twoPoints(masses: Float64Array): { at: number; weight: number }[] {
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  if (total === 0) return [];
  const mean = masses.reduce((sum, mass, j) => sum + mass * j, 0) / total;
  const [variance, third] = [2, 3].map((n) => masses.reduce((sum, mass, j) => sum + mass * (j - mean) ** n, 0) / total);
  if (variance < 1e-9) return [{ at: mean, weight: total }];
  const centre = third / (2 * variance);
  const half = Math.sqrt(centre * centre + variance);
  return [-1, 1].map((side) => ({
    at: mean + centre + side * half,
    weight: (total * (half - side * centre)) / (2 * half),
  }));
}

/** Readings share two scenarios while their default rates differ by less than this many binomial deviations. */
const BIN_DEVIATIONS = 1;

/** `chances` are the model's own default probabilities at `years`. */
export function clockScenarios(
  model: RunnableClock,
  years: number,
  chances: readonly number[],
  names: number,
): Scenario[] {
  const { first, step, masses, still } = clockLaw(model, years);
  const curves = defaultCurves(model.underlying, step, masses.length, first * step);
  const scenarios = [{ weight: still, chances: chances.map(() => 0) }];
  const apart = (from: Float64Array, to: Float64Array): boolean =>
    from.some((p, i) => (to[i] - p) ** 2 > (BIN_DEVIATIONS ** 2 * (p * (1 - p) + 0.1 / names)) / (names + 50));
  for (let start = 0, end = 1; start < masses.length; start = end++) {
    while (end < masses.length && !apart(curves[start], curves[end])) end++;
    for (const { at, weight } of twoPoints(masses.subarray(start, end))) {
      const offset = Math.min(end - start - 1, Math.max(0, at));
      const below = start + Math.floor(offset);
      const between = Array.from(curves[below], (p, i) => p + (offset % 1) * (curves[below + 1][i] - p));
      scenarios.push({ weight, chances: between });
    }
  }
  return matched(
    scenarios.filter(({ weight }) => weight > 0),
    chances,
  );
}
