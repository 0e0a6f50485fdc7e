// The one door to the affine factors: nearly every price is built on E exp(−u∫X − vX_T).
import { decayDoubleIntegral, decayIntegral } from '../../numerics/exponentials';
import { cirProcess } from './cir';
import { jumpProcess } from './jump';
import type { Diffusion, Exponents, Factor, JumpFactor, Process, Stepper, Transition } from './types';
import { vasicekProcess } from './vasicek';

export type { Diffusion, Exponents, Factor, JumpFactor, Stepper, Transition };

/** A diffusion as papers quote it: real-world drift κ(θ − X), and a market price of risk λ. */
export interface DiffusionParameters {
  x0: number;
  kappa: number;
  theta: number;
  sigma: number;
  lambda?: number;
}

/** u and v of the transform. Either may be left out as zero. */
export interface Weights {
  integral?: number;
  terminal?: number;
}

/** The risk-neutral factor. λ lowers a Vasicek drift by λσ and adds λ to a CIR speed; without it the measures agree. */
export function diffusion(process: Diffusion['process'], parameters: DiffusionParameters): Diffusion {
  const { x0, kappa, theta, sigma, lambda = 0 } = parameters;
  return process === 'cir'
    ? { process, x0, drift: kappa * theta, speed: kappa + lambda, sigma }
    : { process, x0, drift: kappa * theta - lambda * sigma, speed: kappa, sigma };
}

export function jumpFactor(parameters: { x0: number; kappa: number; jumpRate: number; jumpMean: number }): JumpFactor {
  const { x0, kappa, jumpRate, jumpMean } = parameters;
  return { process: 'jump', x0, speed: kappa, jumpRate, jumpMean };
}

function processOf({ process }: Factor): Process<Factor> {
  return process === 'cir' ? cirProcess : process === 'vasicek' ? vasicekProcess : jumpProcess;
}

export function exponents(factor: Factor, years: number, { integral = 0, terminal = 0 }: Weights): Exponents {
  return processOf(factor).exponents(factor, years, integral, terminal);
}

/** log E exp(−u∫X − vX_T). Infinite where the expectation is. */
export function logTransform(factor: Factor, years: number, weights: Weights): number {
  const { constant, slope } = exponents(factor, years, weights);
  return -constant - slope * factor.x0;
}

/** E[X_T e^(−u∫X − vX_T)] over the transform: minus the log-transform's derivative in v. */
export function tiltedMean(factor: Factor, years: number, weights: Weights): number {
  const { constantByV, slopeByV } = exponents(factor, years, weights);
  return constantByV + slopeByV * factor.x0;
}

export function transition(factor: Factor, years: number): Transition {
  return processOf(factor).transition(factor, years);
}

export function moments(factor: Factor, years: number): { mean: number; variance: number } {
  const { meanBase, meanSlope, varianceBase, varianceSlope } = transition(factor, years);
  return { mean: meanBase + meanSlope * factor.x0, variance: varianceBase + varianceSlope * factor.x0 };
}

export function stepper(factor: Factor, years: number): Stepper {
  return processOf(factor).stepper(factor, years);
}

/**
 * ∫X over one step is taken as base + weight·(start + end). This is the conditional mean for a Vasicek factor,
 * and for every diffusion it has the right expectation at any step size, which the trapezoid has not.
 */
export function stepIntegral({ drift, speed }: Diffusion, years: number): { base: number; weight: number } {
  const span = decayIntegral(speed, years);
  const weight = span / (1 + Math.exp(-speed * years));
  return { base: drift * (decayDoubleIntegral(speed, years) - weight * span), weight };
}
