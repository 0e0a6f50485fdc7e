import type { Random } from '../../numerics/random';

/**
 * dX = (drift − speed·X)dt + σ dW (Vasicek) or + σ√X dW (CIR), under one measure.
 * This form, unlike κ(θ − X), survives a price of risk that takes the speed to zero or below.
 */
export interface Diffusion {
  process: 'vasicek' | 'cir';
  x0: number;
  drift: number;
  speed: number;
  sigma: number;
}

/** dX = −speed·X dt + dJ, with exponentially distributed jumps arriving at `jumpRate`. */
export interface JumpFactor {
  process: 'jump';
  x0: number;
  speed: number;
  jumpRate: number;
  jumpMean: number;
}

export type Factor = Diffusion | JumpFactor;

/** E exp(−u∫X − vX_T) = exp(−constant − slope·X₀), with the derivatives of both exponents in v. */
export interface Exponents {
  constant: number;
  slope: number;
  constantByV: number;
  slopeByV: number;
}

/** Over a span of time, the mean and variance of X given its start x: each is base + slope·x. */
export interface Transition {
  meanBase: number;
  meanSlope: number;
  varianceBase: number;
  varianceSlope: number;
}

/** Draws the value one step later from its exact law. */
export type Stepper = (x: number, random: Random) => number;

/** What a kind of process supplies. */
export interface Process<F extends Factor> {
  exponents(factor: F, years: number, u: number, v: number): Exponents;
  transition(factor: F, years: number): Transition;
  stepper(factor: F, years: number): Stepper;
}

/** The exponents of an expectation that is infinite. */
export const EXPLODED: Exponents = { constant: -Infinity, slope: 0, constantByV: NaN, slopeByV: NaN };
