import { expect } from 'vitest';

export const corrections = [
  {
    links: /preset=cruz-2014/,
    readouts: { negativeChance: (value) => expect(value).toBeCloseTo(0.066855, 5) },
    why: 'The library’s gamma distribution function is wrong beyond x = 1000. `negativeChances.test.ts` finds the right value without it.',
  },
];
