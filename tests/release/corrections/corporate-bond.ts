import { expect } from 'vitest';

export const corrections = Object.entries({ 'cruz-bank-of-america': 0.215599, 'cruz-disney': 0.436213 }).map(
  ([preset, right]) => ({
    links: new RegExp(`preset=${preset}`),
    readouts: { negativeChance: (value) => expect(value).toBeCloseTo(right, 5) },
    why: 'The library’s gamma distribution function is wrong beyond x = 1000. `negativeChances.test.ts` finds the right value without it.',
  }),
);
