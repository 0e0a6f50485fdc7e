// Treasury and corporate yields simulated together, from known parameters.
import type { RatedYields, YieldPanel } from '../../data/types';
import { creditStateSpace, deltaKey, noiseKey, type CreditSpecification } from '../../estimation/migration/creditModel';
import type { Named } from '../../estimation/problem';
import { simulatePanel } from '../../estimation/simulatePanel';
import { HURD_KUZNETSOV_GENERATOR, LETTER_GRADES } from '../../models/migration/published';
import { Random } from '../../numerics/random';
import { lastResult } from '../shared/lastResult';
import { RATE_STUDIES, simulateStudy, type RateStudy } from '../shared/calibration/rateSamples';
import { risklessYields } from './spreads';

const MATURITIES = [1, 5, 10];
const BASIS_POINT = 1e-4;
const DELTAS = [15, 20, 25, 40, -30, 50, -40];
const NOISES = [5, 5, 6, 8, 15, 25, 50];

const TREASURY: RateStudy = {
  ...RATE_STUDIES['cruz-2014'],
  noise: RATE_STUDIES['cruz-2014'].maturities.map(() => 3 * BASIS_POINT),
  firstMonth: '2010-01',
  months: 144,
};

export const SAMPLE_CREDIT: CreditSpecification = {
  generator: HURD_KUZNETSOV_GENERATOR,
  recovery: 0.4,
  columns: LETTER_GRADES.flatMap((_, rating) => MATURITIES.map((maturity) => ({ rating, maturity }))),
  priorWidth: 0,
  noise: 'per-rating',
  filter: 'extended',
  fixed: {},
};

/** κ, θ and σ are those of the paper's first factor. The rest is made up. */
export const SAMPLE_VALUES: Named = {
  ...{ kappa: 0.379, theta: 1, sigma: 0.3486, lambda: -0.1 },
  ...Object.fromEntries(DELTAS.map((delta, rating) => [deltaKey(rating), delta * BASIS_POINT])),
  ...Object.fromEntries(NOISES.map((noise, rating) => [noiseKey(SAMPLE_CREDIT, rating), noise * BASIS_POINT])),
};

export const sampleOf = lastResult((seed: number): { treasury: YieldPanel; rated: RatedYields; clock: number[] } => {
  const { data: treasury, paths: rateFactors } = simulateStudy(TREASURY, seed);
  const { columns } = SAMPLE_CREDIT;
  const credit = simulatePanel(
    creditStateSpace(SAMPLE_CREDIT, SAMPLE_VALUES),
    TREASURY.months,
    1 / 12,
    new Random(seed, 1),
  );
  const riskless = risklessYields(TREASURY.model, rateFactors, columns);
  const rated: RatedYields = {
    kind: 'rated-yields',
    origin: { label: 'Yields simulated from a made-up example on Hurd and Kuznetsov’s generator', simulated: true },
    compounding: 'continuous',
    dates: treasury.dates,
    columns: columns.map(({ rating, maturity }) => ({ rating: LETTER_GRADES[rating], maturity })),
    yields: credit.rows.map((row, date) => row.map((spread, column) => spread + riskless(date, column))),
  };
  return { treasury, rated, clock: credit.paths[0] };
});
