export const corrections = [
  {
    links: /preset=cruz-2014/,
    readouts: { negativeChance: 0.0668558812256 },
    why: 'The library’s gamma distribution function is wrong beyond x = 1000. `negativeChances.test.ts` checks the right value without it.',
  },
];
