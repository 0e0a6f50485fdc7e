const why =
  'The library’s gamma distribution function is wrong beyond x = 1000. `negativeChances.test.ts` checks the right value without it.';

export const corrections = [
  { links: /preset=cruz-bank-of-america/, readouts: { negativeChance: 0.215599347505 }, why },
  { links: /preset=cruz-disney/, readouts: { negativeChance: 0.436212934868 }, why },
];
