// The exponential and logarithm of a small square matrix. Neither needs eigenvectors, so both take defective matrices.
import { EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { complex, type Complex } from './complex';

export type Rows = readonly (readonly number[])[];

export function toMatrix(rows: Rows): Matrix {
  return new Matrix(rows as number[][]);
}

/** The largest sum of sizes along a row. */
export function rowNorm(matrix: Matrix): number {
  return Math.max(...Matrix.abs(matrix).sum('row'));
}

export function eigenvalues(rows: Rows): Complex[] {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(toMatrix(rows));
  return realEigenvalues.map((re, i) => complex(re, imaginaryEigenvalues[i]));
}

/** A series is summed once its matrix is this small, and then this many terms reach rounding error. */
const SMALL_NORM = 0.25;
const TERMS = 12;

/** e^(time·A), by scaling and squaring. */
export function matrixExponential(rows: Rows, time = 1): number[][] {
  const scaled = toMatrix(rows).mul(time);
  const squarings = Math.max(0, Math.ceil(Math.log2(rowNorm(scaled) / SMALL_NORM)));
  scaled.div(2 ** squarings);
  const identity = Matrix.eye(rows.length);
  let total = identity;
  for (let n = TERMS; n >= 1; n--) total = scaled.mmul(total).div(n).add(identity);
  for (let i = 0; i < squarings; i++) total = total.mmul(total);
  return total.to2DArray();
}

const MOST_ITERATIONS = 60;

/** Denman and Beavers' (1976) iteration. It converges quadratically, so the last step squares its tolerance. */
function squareRoot(matrix: Matrix): Matrix {
  let [root, inverseRoot] = [matrix, Matrix.eye(matrix.rows)];
  for (let i = 0, change = Infinity; i < MOST_ITERATIONS && change > 1e-9 * rowNorm(root); i++) {
    const next = inverse(inverseRoot).add(root).div(2);
    inverseRoot = inverse(root).add(inverseRoot).div(2);
    change = rowNorm(Matrix.sub(next, root));
    root = next;
  }
  return root;
}

/** The principal logarithm, by repeated square roots. No eigenvalue may be zero or negative. */
export function matrixLogarithm(rows: Rows): number[][] {
  const identity = Matrix.eye(rows.length);
  let root = toMatrix(rows);
  let halvings = 0;
  for (; halvings < MOST_ITERATIONS && rowNorm(Matrix.sub(root, identity)) > SMALL_NORM; halvings++) {
    root = squareRoot(root);
  }
  // log R = 2 artanh Z, with Z = (R − I)(R + I)⁻¹.
  const ratio = Matrix.sub(root, identity).mmul(inverse(Matrix.add(root, identity)));
  const square = ratio.mmul(ratio);
  let total = Matrix.zeros(rows.length, rows.length);
  for (let n = TERMS; n >= 0; n--) total = square.mmul(total).add(Matrix.div(identity, 2 * n + 1));
  return ratio
    .mmul(total)
    .mul(2 ** (halvings + 1))
    .to2DArray();
}
