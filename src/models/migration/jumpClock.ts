// The common Lévy time change η (Hurd and Kuznetsov 2006, 7.3): jumps at rate 1/β, exponential with mean β, so that
// −log E e^(−uη₁) = Ψ(u) = u/(1 + βu). A chain with generator L(I + βL)⁻¹, run on η, has generator L.
import { LuDecomposition, Matrix } from 'ml-matrix';
import { add, divide, modulus, multiply, scale, type Complex } from '../../numerics/complex';
import { eigenvalues, toMatrix } from '../../numerics/matrixFunctions';
import { amongRatings, negativeEntries, repaired, withDefaultRow, type Generator } from './generator';
import { spectrumOf } from './spectrum';

/** L(I + βL)⁻¹: the chain to run on η. With −β, the reverse: the generator that a chain has when run on η. */
export function underlyingGenerator(generator: Generator, beta: number): Generator {
  if (beta === 0) return generator;
  const whole = toMatrix(withDefaultRow(generator));
  const shifted = Matrix.mul(whole, beta).add(Matrix.eye(whole.rows));
  return new LuDecomposition(shifted).solve(whole).to2DArray().slice(0, -1);
}

/** Ψ(Ψ⁻¹(a) + Ψ⁻¹(b)): how fast two modes decay together. It is below a + b by their rate of ending at once. */
export function jointDecay(a: Complex, b: Complex, beta: number): Complex {
  const product = multiply(a, b);
  return divide(add(add(a, b), scale(product, -2 * beta)), scale(product, -beta * beta, 1));
}

/** A mode that decays more slowly than this is a class of ratings that never defaults. */
const STILL = 1e-12;

function breakdownOf(decays: Complex[]): number {
  return Math.min(...decays.map((decay) => (modulus(decay) < STILL ? Infinity : decay.re / modulus(decay) ** 2)));
}

/** The β from which some mode of the underlying chain grows instead of decaying, and the formulas mean nothing. */
export function breakdownBeta(generator: Generator): number {
  return breakdownOf(spectrumOf(generator).modes.map(({ decay }) => decay));
}

const HALVINGS = 40;
/** A β̄ below this is an exact zero, met through rounding. */
const LEAST_BETA = 1e-7;

const largestBetas = new WeakMap<Generator, number>();

function searchLargestBeta(generator: Generator): number {
  const ceiling = breakdownOf(eigenvalues(amongRatings(generator)).map((value) => scale(value, -1)));
  const valid = (beta: number): boolean => negativeEntries(underlyingGenerator(generator, beta)).length === 0;
  if (ceiling === Infinity) return Infinity;
  if (!valid(LEAST_BETA)) return 0;
  // The valid β form an interval, since a valid chain run on η is another.
  let [low, high] = [0, ceiling];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (valid(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** β̄: the largest β whose underlying chain has no negative intensity. */
export function largestBeta(generator: Generator): number {
  const found = largestBetas.get(generator) ?? searchLargestBeta(generator);
  largestBetas.set(generator, found);
  return found;
}

/**
 * A chain that can be simulated on η, and the generator that it then has. Up to β̄ that is `generator` itself.
 * Beyond, the negative intensities are set to zero, which changes each firm's own law: the more, the further beyond.
 */
export function simulableChain(generator: Generator, beta: number): { underlying: Generator; generator: Generator } {
  const exact = underlyingGenerator(generator, beta);
  const underlying = repaired(exact, 'diagonal');
  if (negativeEntries(exact).length === 0) return { underlying, generator };
  return { underlying, generator: underlyingGenerator(underlying, -beta) };
}
