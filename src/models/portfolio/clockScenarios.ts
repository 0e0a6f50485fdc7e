// The migration model as scenarios. Given the common clock's reading η, firms default independently with the chances
// of e^(ηL), and E e^(−zη) = G(Ψ(z)) is known, so the law of η comes from one Fourier inversion.
import { sum } from '../../numerics/arrays';
import { complex, divide, exp, scale, type Complex } from '../../numerics/complex';
import { fourierTransform } from '../../numerics/fourier';
import { defaultCurves } from '../migration/embedding';
import type { Generator } from '../migration/generator';
import { expectation } from '../migration/model';
import type { CommonClock } from '../migration/twoFirms';
import { matched, meanChances, type Scenario } from './scenarios';

/** A model on positive factors, with no second clock, and the valid chain that runs on its clock. */
export interface RunnableClock extends CommonClock {
  underlying: Generator;
}

/** The first is enough unless the law has both a sharp peak and a very long tail. */
const GRID_POINTS = [2 ** 12, 2 ** 15, 2 ** 17];
/** A grid is fine enough when it gives the ratings' default probabilities to this share of their sum. */
const TOLERANCE = 3e-4;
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
function clockLaw(
  model: CommonClock,
  years: number,
  points: number,
): { first: number; step: number; masses: Float64Array; still: number } {
  const mean = -logLaplace(model, years, complex(1e-6)).re / 1e-6;
  if (!(mean > 1e-9)) return { first: 0, step: 1, masses: new Float64Array(1), still: 1 };
  const [low, high] = clockRange(model, years, mean);
  const step = (high - low) / (points - 2 * MARGIN - 2);
  const first = Math.floor(low / step) - MARGIN;
  const still = model.beta > 0 && low === 0 ? Math.exp(expectation(model, years, complex(1 / model.beta)).log.re) : 0;
  const [re, im] = [new Float64Array(points), new Float64Array(points)];
  re[0] = (1 - still) / points;
  for (let k = 1; k < points / 2; k++) {
    const angle = (2 * Math.PI * k) / points;
    const value = scale(exp(logLaplace(model, years, complex(0, -angle / step))), 1, -still);
    const size = (2 / points) * Math.exp(-0.5 * (BLUR * angle) ** 2);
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
  const total = sum(masses);
  if (total === 0) return [];
  const mean = masses.reduce((partial, mass, j) => partial + mass * j, 0) / total;
  const [variance, third] = [2, 3].map(
    (n) => masses.reduce((partial, mass, j) => partial + mass * (j - mean) ** n, 0) / total,
  );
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

function scenariosOnGrid(model: RunnableClock, years: number, names: number, points: number): Scenario[] {
  const { first, step, masses, still } = clockLaw(model, years, points);
  const curves = defaultCurves(model.underlying, step, masses.length, first * step);
  const scenarios = [{ weight: still, chances: model.generator.map(() => 0) }];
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
  return scenarios.filter(({ weight }) => weight > 0);
}

/** `chances` are the model's own default probabilities at `years`. */
export function clockScenarios(
  model: RunnableClock,
  years: number,
  chances: readonly number[],
  names: number,
): Scenario[] {
  let scenarios: Scenario[] = [];
  for (const points of GRID_POINTS) {
    scenarios = scenariosOnGrid(model, years, names, points);
    const errors = meanChances(scenarios).map((mean, i) => Math.abs(mean - chances[i]));
    if (sum(errors) <= TOLERANCE * sum(chances) + 1e-9) break;
  }
  return matched(scenarios, chances);
}
