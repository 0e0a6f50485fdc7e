// e^(τQ) = Re Σₖ rightₖ leftₖᵀ e^(−αₖτ), for the moves Q among ratings (Hurd and Kuznetsov 2006, eq. 7).
//
// Where Q has too few eigenvectors, or nearly so, the sum runs instead over the chains Q + hE, …, Q + 6hE, for a small h
// and a fixed dense generator E. These can be diagonalised (Davies 2007), every price is analytic in h, and signed
// weights extrapolate the six back to h = 0.
import { EigenvalueDecomposition, LuDecomposition, Matrix } from 'ml-matrix';
import { indices, sum } from '../../numerics/arrays';
import { add, complex, modulus, multiply, scale, ZERO, type Complex } from '../../numerics/complex';
import { rowNorm, toMatrix } from '../../numerics/matrixFunctions';
import { Random } from '../../numerics/random';
import { amongRatings, balanced, type Generator } from './generator';

/** A real eigenvalue, or a conjugate pair of them counted once with twice the weight. */
export interface Mode {
  /** α: minus the eigenvalue. */
  decay: Complex;
  right: Complex[];
  left: Complex[];
  /** Each rating's survival to clock time τ is Re Σ survival·e^(−ατ). */
  survival: Complex[];
  /** Which nearby chain it belongs to, and the weight of that chain, which `left` and `survival` include. */
  chain: number;
  chainWeight: number;
}

export interface Spectrum {
  modes: Mode[];
  /** Its square is about how many times a sum over pairs of modes magnifies rounding error. */
  condition: number;
}

const WELL_CONDITIONED = 2000;
/** Lagrange's weights for the value at 0 from those at 1, …, 6. */
const EXTRAPOLATION = [6, -15, 20, -15, 6, -1];
/** h, as a share of the size of Q: it balances the error of extrapolating against that of rounding. */
const NUDGE = 2e-3;

function decompose(moves: Matrix, chain: number, chainWeight: number): Spectrum {
  const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(moves);
  const factored = new LuDecomposition(eigenvectorMatrix);
  if (factored.isSingular()) return { modes: [], condition: Infinity };
  const inverse = factored.solve(Matrix.eye(moves.rows));
  const states = indices(moves.rows);
  // A conjugate pair is stored as two columns, the real and imaginary parts of its first vector.
  const modes = states
    .filter((k) => imaginaryEigenvalues[k] >= 0)
    .map((k): Mode => {
      const paired = imaginaryEigenvalues[k] > 0;
      const right = states.map((i) =>
        complex(eigenvectorMatrix.get(i, k), paired ? eigenvectorMatrix.get(i, k + 1) : 0),
      );
      const left = states.map((j) =>
        scale(complex(inverse.get(k, j), paired ? -inverse.get(k + 1, j) : 0), chainWeight),
      );
      const total = left.reduce(add, ZERO);
      const decay = complex(-realEigenvalues[k], paired ? -imaginaryEigenvalues[k] : 0);
      return { decay, right, left, survival: right.map((entry) => multiply(entry, total)), chain, chainWeight };
    });
  const largest = (entries: Complex[]): number => Math.max(...entries.map(modulus));
  return { modes, condition: sum(modes.map(({ right, left }) => largest(right) * largest(left))) };
}

function extrapolated(moves: Matrix): Spectrum {
  const random = new Random(1);
  const states = indices(moves.rows);
  // Uneven entries separate every eigenvalue. No default intensity is touched.
  const direction = toMatrix(balanced(states.map(() => states.map(() => 0.2 + random.uniform()))));
  const step = (NUDGE * rowNorm(moves)) / rowNorm(direction);
  const chains = EXTRAPOLATION.map((weight, i) =>
    decompose(Matrix.mul(direction, (i + 1) * step).add(moves), i, weight),
  );
  const condition = Math.sqrt(sum(chains.map((chain, i) => chain.condition ** 2 / Math.abs(EXTRAPOLATION[i]))));
  return { modes: chains.flatMap(({ modes }) => modes), condition };
}

const known = new WeakMap<Generator, Spectrum>();

/** Computed once for each generator. */
export function spectrumOf(generator: Generator): Spectrum {
  let spectrum = known.get(generator);
  if (!spectrum) {
    const moves = toMatrix(amongRatings(generator));
    spectrum = decompose(moves, 0, 1);
    if (!(spectrum.condition < WELL_CONDITIONED)) {
      const nearby = extrapolated(moves);
      if (!(spectrum.condition < nearby.condition)) spectrum = nearby;
    }
    known.set(generator, spectrum);
  }
  return spectrum;
}

/** Re Σ survival·value(α), for each rating: whatever `value` does to e^(−ατ), done to each rating's survival. */
export function overModes(generator: Generator, value: (decay: Complex) => Complex): number[] {
  const totals = generator.map(() => 0);
  for (const { decay, survival } of spectrumOf(generator).modes) {
    const { re, im } = value(decay);
    for (let i = 0; i < totals.length; i++) totals[i] += survival[i].re * re - survival[i].im * im;
  }
  return totals;
}
