/** Four running sums, so that no addition waits for the one before. */
export function dot(first: Float64Array, second: Float64Array): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = 0;
  for (; i + 3 < first.length; i += 4) {
    a += first[i] * second[i];
    b += first[i + 1] * second[i + 1];
    c += first[i + 2] * second[i + 2];
    d += first[i + 3] * second[i + 3];
  }
  for (; i < first.length; i++) a += first[i] * second[i];
  return a + b + c + d;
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

/** The dot product of every pair of `rows`, as a row-major matrix. */
export function gram(rows: Float64Array[]): Float64Array {
  const size = rows.length;
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) matrix[i * size + j] = matrix[j * size + i] = dot(rows[i], rows[j]);
  }
  return matrix;
}
