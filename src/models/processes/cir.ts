// dX = (a − bX)dt + σ√X dW. Stays positive when 2a ≥ σ² (Feller).
// The slope ψ solves ψ' = u − bψ − cψ² from v, with c = σ²/2; the constant is a∫ψ; γ² = b² + 4cu.
import { decayDoubleIntegral, decayIntegral, logRemainder } from '../../numerics/exponentials';
import { chiSquareSampler } from '../../numerics/random';
import { EXPLODED, type Diffusion, type Exponents, type Process } from './types';

/**
 * ∫ψ, expanded about a root of the Riccati equation so that nothing is divided by σ².
 * `gamma` carries the sign of b, which picks the root that stays finite as σ vanishes.
 */
function slopeIntegral(b: number, c: number, gamma: number, years: number, u: number, v: number): number {
  const share = gamma === 0 ? 0.5 : gamma / (gamma + b);
  const span = decayIntegral(gamma, years);
  const pull = gamma === 0 ? 0 : 4 * c * u * (share / gamma); // γ − b
  const gapSquared = c * v * v - v * pull + u * (2 * share - 1); // c(v − root)²
  const remainder = logRemainder((c * v - pull / 2) * span);
  return 2 * u * share * decayDoubleIntegral(gamma, years) + v * span - gapSquared * span * span * remainder;
}

/** γ² ≤ 0, which takes a negative u: the solution is trigonometric and explodes at a finite maturity. */
function oscillatingExponents({ drift, speed, sigma }: Diffusion, years: number, u: number, v: number): Exponents {
  const c = 0.5 * sigma * sigma;
  const angle = (Math.sqrt(-(speed * speed + 4 * c * u)) * years) / 2;
  const span = angle === 0 ? years : (years * Math.sin(angle)) / angle;
  const denominator = Math.cos(angle) + (speed / 2 + c * v) * span;
  if (angle >= Math.PI || denominator <= 0) return EXPLODED;
  return {
    constant: (drift / c) * (Math.log(denominator) - (speed * years) / 2),
    slope: (v * (Math.cos(angle) - (speed / 2) * span) + u * span) / denominator,
    constantByV: (drift * span) / denominator,
    slopeByV: 1 / (denominator * denominator),
  };
}

/** X after `years` is `scale` times a non-central chi-square with non-centrality `decay`·X₀/`scale`. */
export function cirLaw(factor: Diffusion, years: number): { scale: number; degrees: number; decay: number } {
  const { drift, speed, sigma } = factor;
  return {
    scale: (sigma * sigma * decayIntegral(speed, years)) / 4,
    degrees: (4 * drift) / (sigma * sigma),
    decay: Math.exp(-speed * years),
  };
}

/** Below this scale the noise is under one part in 10¹² of any rate, and the chi-square's arguments overflow. */
export const NOISELESS_SCALE = 1e-40;

export const cirProcess: Process<Diffusion> = {
  exponents(factor, years, u, v) {
    const { drift, speed: b, sigma } = factor;
    const c = 0.5 * sigma * sigma;
    const gammaSquared = b * b + 4 * c * u;
    if (gammaSquared <= 0 && c * u < 0) return oscillatingExponents(factor, years, u, v);
    const gamma = Math.sqrt(gammaSquared);
    // γ + b and γ − b multiply to 4cu, which gives the smaller one without cancellation.
    const larger = gamma + Math.abs(b);
    const smaller = larger === 0 ? 0 : (4 * c * u) / larger;
    const plus = b < 0 ? smaller : larger;
    const minus = b < 0 ? larger : smaller;
    const decay = Math.exp(-gamma * years);
    const span = decayIntegral(gamma, years);
    const denominator = decay + (plus / 2 + c * v) * span;
    if (denominator <= 0) return EXPLODED;
    const integral =
      b < 0 && denominator > 2 * decay
        ? (Math.log(denominator) + (minus * years) / 2) / c
        : slopeIntegral(b, c, b < 0 ? -gamma : gamma, years, u, v);
    return {
      constant: drift * integral,
      slope: (v * (decay + (minus * span) / 2) + u * span) / denominator,
      constantByV: (drift * span) / denominator,
      slopeByV: decay / denominator / denominator,
    };
  },

  transition({ drift, speed, sigma }, years) {
    const span = decayIntegral(speed, years);
    const decay = Math.exp(-speed * years);
    return {
      meanBase: drift * span,
      meanSlope: decay,
      varianceBase: 0.5 * drift * (sigma * span) ** 2,
      varianceSlope: sigma * sigma * span * decay,
    };
  },

  stepper(factor, years) {
    const { scale, degrees, decay } = cirLaw(factor, years);
    if (scale < NOISELESS_SCALE) {
      const { meanBase } = cirProcess.transition(factor, years);
      return (x) => meanBase + decay * x;
    }
    const noncentrality = decay / scale;
    const draw = chiSquareSampler(degrees);
    return (x, random) => scale * draw(noncentrality * x, random);
  },
};

/** 2a/σ²: zero is out of the factor's reach when this is at least one. */
export function fellerRatio({ drift, sigma }: Diffusion): number {
  return sigma === 0 ? Infinity : (2 * drift) / (sigma * sigma);
}
