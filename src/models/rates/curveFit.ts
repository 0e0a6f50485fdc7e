// min Σ (model zero rate − market zero rate)², over a risk-neutral Vasicek or CIR rate.
// Given κ and CIR's σ, zero rates are linear in the other parameters. Those are solved for exactly, which leaves a
// search in one or two dimensions that can cover the whole range and needs no starting point.
import { linspace } from '../../numerics/arrays';
import { minimiseQuadratic } from '../../numerics/boxQuadratic';
import { minimiseOverGrid } from '../../numerics/goldenSection';
import { dot, gram } from '../../numerics/vectors';
import { exponents, type Diffusion } from '../processes/factor';

export const SPEED_RANGE = [0.01, 10] as const;
export const MOST_SIGMA = { vasicek: 0.5, cir: 1 } as const;

const LOG_SPEEDS = linspace(Math.log(SPEED_RANGE[0]), Math.log(SPEED_RANGE[1]), 25);
const CIR_SIGMAS = linspace(0, 1, 13).map((share) => MOST_SIGMA.cir * share * share);
/** Of the rate today and the drift: far beyond any fit, but the solver needs a box. */
const FAR = 1000;

export interface ZeroRates {
  maturities: readonly number[];
  rates: readonly number[];
}

export interface CurveFit {
  rate: Diffusion;
  /** Model less market, at each maturity. */
  residuals: number[];
  rootMeanSquare: number;
}

/** Each column is scaled to one length, and a large one, so that the solver's ridge is negligible beside it. */
function boundedLeastSquares(
  columns: Float64Array[],
  target: Float64Array,
  lower: number[],
  upper: number[],
): number[] {
  const scales = columns.map((column) => 1e4 / Math.sqrt(dot(column, column)));
  const scaled = columns.map((column, i) => column.map((cell) => cell * scales[i]));
  const solution = minimiseQuadratic(
    { gradient: Float64Array.from(scaled, (column) => -dot(column, target)), curvature: gram(scaled) },
    Float64Array.from(lower, (bound, i) => bound / scales[i]),
    Float64Array.from(upper, (bound, i) => bound / scales[i]),
  );
  return scales.map((scale, i) => scale * solution[i]);
}

/** The best fit at one speed. Only a Vasicek σ can be left out, to be fitted with the linear parameters. */
function fitLinear(market: ZeroRates, process: Diffusion['process'], speed: number, given: number | null): CurveFit {
  const { maturities, rates } = market;
  const parts = (drift: number, sigma: number): Float64Array[] => {
    const both = maturities.map((years) => exponents({ process, x0: 0, drift, speed, sigma }, years, { integral: 1 }));
    return (['slope', 'constant'] as const).map((part) =>
      Float64Array.from(maturities, (years, i) => both[i][part] / years),
    );
  };
  const columns = parts(1, process === 'cir' ? Number(given) : 0);
  const target = Float64Array.from(rates);
  if (process === 'vasicek') {
    const [, convexity] = parts(0, given ?? 1);
    if (given === null) columns.push(convexity);
    else convexity.forEach((cell, i) => (target[i] -= cell));
  }
  const floor = process === 'cir' ? 0 : -FAR;
  const lower = [floor, floor, 0].slice(0, columns.length);
  const upper = [FAR, FAR, MOST_SIGMA.vasicek ** 2].slice(0, columns.length);
  const found = boundedLeastSquares(columns, target, lower, upper);
  const residuals = Array.from(target, (wanted, i) =>
    columns.reduce((miss, column, k) => miss + found[k] * column[i], -wanted),
  );
  return {
    rate: { process, x0: found[0], drift: found[1], speed, sigma: given ?? Math.sqrt(found[2]) },
    residuals,
    rootMeanSquare: Math.hypot(...residuals) / Math.sqrt(residuals.length),
  };
}

/** With a `sigma`, the volatility is held there. */
export function fitCurve(market: ZeroRates, process: Diffusion['process'], sigma: number | null = null): CurveFit {
  const overSpeeds = (given: number | null): CurveFit => {
    const at = (logSpeed: number): CurveFit => fitLinear(market, process, Math.exp(logSpeed), given);
    return at(minimiseOverGrid((logSpeed) => at(logSpeed).rootMeanSquare, LOG_SPEEDS).at);
  };
  if (process === 'vasicek' || sigma !== null) return overSpeeds(sigma);
  return overSpeeds(minimiseOverGrid((trial) => overSpeeds(trial).rootMeanSquare, CIR_SIGMAS, 24).at);
}
