export function dot(first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let i = 0; i < first.length; i++) total += first[i] * second[i];
  return total;
}

/** A square row-major matrix times a vector. */
export function matrixTimes(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) product[i] += matrix[i * size + j] * vector[j];
  }
  return product;
}

/** The dot product of every pair of `rows`, as a row-major matrix. Two rows meet two at a time, which halves the reads. */
export function gram(rows: Float64Array[]): Float64Array {
  const size = rows.length;
  const matrix = new Float64Array(size * size);
  const set = (i: number, j: number, product: number): number =>
    (matrix[i * size + j] = matrix[j * size + i] = product);
  for (let i = 0; i < size; i += 2) {
    for (let j = 0; j <= i; j += 2) {
      const [k, l] = [Math.min(i + 1, size - 1), Math.min(j + 1, size - 1)];
      const [ij, il, kj, kl] = fourDots(rows[i], rows[k], rows[j], rows[l]);
      set(i, j, ij);
      set(i, l, il);
      set(k, j, kj);
      set(k, l, kl);
    }
  }
  return matrix;
}

/** a·c, a·d, b·c and b·d. */
function fourDots(a: Float64Array, b: Float64Array, c: Float64Array, d: Float64Array): number[] {
  let ac = 0;
  let ad = 0;
  let bc = 0;
  let bd = 0;
  for (let i = 0; i < a.length; i++) {
    ac += a[i] * c[i];
    ad += a[i] * d[i];
    bc += b[i] * c[i];
    bd += b[i] * d[i];
  }
  return [ac, ad, bc, bd];
}
