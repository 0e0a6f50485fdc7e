import { expect, it } from 'vitest';
import {
  completedRows,
  logarithmObstacle,
  logarithmOf,
  transitionsOver,
} from '../../../src/models/migration/embedding';
import { balanced, negativeEntries, repaired } from '../../../src/models/migration/generator';
import { HURD_KUZNETSOV_GENERATOR, YI_TRANSITIONS } from '../../../src/models/migration/published';
import { indices, sum } from '../../../src/numerics/arrays';
import { Random } from '../../../src/numerics/random';

const expectClose = (actual, expected, digits) =>
  actual.flat().forEach((value, i) => expect(value).toBeCloseTo(expected.flat()[i], digits));

it('exponentiates a defective generator to the Poisson law', () => {
  const [row] = transitionsOver(
    [
      [-2, 2, 0, 0],
      [0, -2, 2, 0],
      [0, 0, -2, 2],
    ],
    3,
  );
  expectClose(
    row.slice(0, 3),
    [1, 6, 18].map((term) => term * Math.exp(-6)),
    14,
  );
});

it.each([
  ['the paper’s', HURD_KUZNETSOV_GENERATOR],
  ['a defective', balanced(indices(12).map((i) => indices(13).map((j) => (j === i + 1 ? 0.8 : 0))))],
  ['a fast circling', balanced(indices(3).map((i) => indices(4).map((j) => (j === (i + 1) % 3 ? 2.5 : 0.01))))],
])('takes the logarithm back to %s generator', (_, generator) => {
  expectClose(logarithmOf(transitionsOver(generator, 1)), generator, 11);
});

it('repairs a row by each method as worked by hand', () => {
  const rows = [[-0.5, 0.4, -0.1, 0.2]];
  expectClose(repaired(rows, 'diagonal'), [[-0.6, 0.4, 0, 0.2]], 14);
  expectClose(repaired(rows, 'weighted'), [[-6 / 11, 4 / 11, 0, 2 / 11]], 14);
  expectClose(repaired(rows, 'projection'), [[-0.5 - 0.1 / 3, 0.4 - 0.1 / 3, 0, 0.2 - 0.1 / 3]], 14);
});

it('projects to a valid row that meets the conditions for being the nearest', () => {
  const random = new Random(5);
  for (let trial = 0; trial < 200; trial++) {
    const [row] = balanced([indices(7).map(() => random.normal() ** 3)]);
    const [nearest] = repaired([row], 'projection');
    const shift = row[0] - nearest[0];
    expect(negativeEntries([nearest])).toEqual([]);
    row.forEach((value, j) => expect(nearest[j]).toBeCloseTo(j === 0 ? value - shift : Math.max(0, value - shift), 11));
  }
});

it('completes rows in each way', () => {
  for (const way of ['rescale', 'stay', 'downgrade'])
    expectClose(completedRows(YI_TRANSITIONS, way).map(sum), indices(7).fill(1), 14);
  const rows = [
    [0.8, 0.1, 0],
    [0.1, 0.5, 0.2],
  ];
  expectClose(completedRows(rows, 'stay')[1], [0.1, 0.7, 0.2], 14);
  expectClose(completedRows(rows, 'downgrade')[1], [0.1, 0.5, 0.4], 14);
});

it('tells the ways in which a matrix can lack a logarithm', () => {
  expect(logarithmObstacle(YI_TRANSITIONS)).toBeUndefined();
  expect(
    logarithmObstacle([
      [0.5, 0.4, 0.1],
      [0.5, 0.4, 0.1],
    ]).kind,
  ).toBe('singular');
  expect(
    logarithmObstacle([
      [0.2, 0.8, 0],
      [0.8, 0.2, 0],
    ]),
  ).toEqual({ kind: 'negative', eigenvalue: expect.closeTo(-0.6) });
  expect(
    logarithmObstacle([
      [0, 0.5, 0.5, 0],
      [0.5, 0, 0.5, 0],
      [0.5, 0.5, 0, 0],
    ]).kind,
  ).toBe('negativePair');
});
