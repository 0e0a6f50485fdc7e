import betainc from '@stdlib/math-base-special-betainc';
import { findRoot } from './roots';

/** Keeps its relative accuracy far into the lower tail. */
export function studentCdf(x: number, degrees: number): number {
  const square = x * x;
  const tail =
    square < 1
      ? 0.5 - 0.5 * betainc(square / (degrees + square), 0.5, degrees / 2)
      : 0.5 * betainc(degrees / (degrees + square), degrees / 2, 0.5);
  return x < 0 ? tail : 1 - tail;
}

/** sinh of this is as far out as x² can be held. */
const FURTHEST = 350;

export function studentQuantile(probability: number, degrees: number): number {
  if (probability > 0.5) return -studentQuantile(1 - probability, degrees);
  if (probability <= 0) return -Infinity;
  const gap = (y: number): number => studentCdf(Math.sinh(y), degrees) / probability - 1;
  let reach = 2;
  while (reach < FURTHEST && gap(-reach) > 0) reach = Math.min(FURTHEST, 2 * reach);
  return Math.sinh(findRoot(gap, -reach, 0, 1e-14) ?? -Infinity);
}
