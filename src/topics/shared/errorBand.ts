import type { Series } from '../kit/result';

/** Two standard errors either side of a simulated curve. */
export function errorBand(x: number[], centre: number[], errors: number[]): Series {
  const edge = (side: number): number[] => centre.map((value, i) => value + 2 * side * errors[i]);
  return { name: '± 2 std errors', x, lower: edge(-1), y: edge(1), colour: 'blue', style: 'band' };
}
