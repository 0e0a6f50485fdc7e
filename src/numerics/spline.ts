/** A function with its first two derivatives. */
export interface Smooth {
  value(x: number): number;
  slope(x: number): number;
  curvature(x: number): number;
}

/** The interval of two or more ascending knots that holds x. A knot belongs to the interval on its right. */
export function intervalOf(knots: readonly number[], x: number): number {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Second derivatives at the knots, zero at both ends, by elimination on their tridiagonal system. */
function knotCurvatures(widths: number[], chords: number[]): number[] {
  const pivots = [1];
  const curvatures = [0];
  for (let i = 1; i < widths.length; i++) {
    const share = i === 1 ? 0 : widths[i - 1] / pivots[i - 1];
    pivots[i] = 2 * (widths[i - 1] + widths[i]) - share * widths[i - 1];
    curvatures[i] = 6 * (chords[i] - chords[i - 1]) - share * curvatures[i - 1];
  }
  curvatures.push(0);
  for (let i = widths.length - 1; i > 0; i--) {
    curvatures[i] = (curvatures[i] - widths[i] * curvatures[i + 1]) / pivots[i];
  }
  return curvatures;
}

/** The natural cubic spline through two or more points. It is straight outside them, so its curvature is continuous. */
export function naturalSpline(knots: readonly number[], values: readonly number[]): Smooth {
  const widths = knots.slice(1).map((knot, i) => knot - knots[i]);
  const chords = widths.map((width, i) => (values[i + 1] - values[i]) / width);
  const curvatures = knotCurvatures(widths, chords);
  const slopes = widths.map((width, i) => chords[i] - (width * (2 * curvatures[i] + curvatures[i + 1])) / 6);
  const thirds = widths.map((width, i) => (curvatures[i + 1] - curvatures[i]) / width);
  const within = (x: number): number => Math.min(knots[knots.length - 1], Math.max(knots[0], x));
  const slope = (x: number): number => {
    const i = intervalOf(knots, x);
    const h = within(x) - knots[i];
    return slopes[i] + h * (curvatures[i] + (h * thirds[i]) / 2);
  };
  return {
    value(x) {
      const i = intervalOf(knots, x);
      const h = within(x) - knots[i];
      const cubic = values[i] + h * (slopes[i] + h * (curvatures[i] / 2 + (h * thirds[i]) / 6));
      return x === within(x) ? cubic : cubic + slope(x) * (x - within(x));
    },
    slope,
    curvature(x) {
      const i = intervalOf(knots, x);
      return x >= knots[knots.length - 1] ? 0 : curvatures[i] + (within(x) - knots[i]) * thirds[i];
    },
  };
}
