import { LETTER_GRADES } from '../../models/migration/published';
import { COPULA_OPTIONS, copulaControls } from '../shared/copulaControls';
import { choice, count, list, percent, simulationSize, years } from '../kit/parameters';
import type { NumberParameter, Values, ValuesOf } from '../kit/parameters';
import { betaControl, clockControls } from '../shared/ratings/ratingClock';
import { sampleChoice } from '../shared/ratings/ratingSamples';
import type { LetterGrade } from '../shared/ratings/ratingScale';

export const MOST_NAMES = 20_000;

const NAMES = { group: 'Names by rating' };
const INITIAL_NAMES = [5, 15, 45, 45, 10, 5, 0];

const names = Object.fromEntries(
  LETTER_GRADES.map((grade, i) => [
    `names${grade}`,
    count({
      label: `${grade} names`,
      help: 'Used until you load a portfolio',
      initial: INITIAL_NAMES[i],
      slider: [0, 125],
      limits: [0, 10_000],
      ...NAMES,
    }),
  ]),
) as Record<`names${LetterGrade}`, NumberParameter>;

const { correlation, ...copulas } = copulaControls(0.2);

export const parameters = {
  view: choice({
    label: 'View',
    help: 'Which charts are shown',
    options: { losses: 'Losses', tranches: 'Tranches', basket: 'k-th to default' },
    initial: 'losses',
    tabs: true,
  }),
  model: choice({
    label: 'Model',
    help: 'The one in the readouts and the simulation',
    options: { independent: 'Independent defaults', migration: 'Rating migration', ...COPULA_OPTIONS },
    initial: 'gaussian',
  }),
  correlation,
  beta: betaControl(0),
  horizon: years({
    symbol: 'T',
    label: 'Horizon',
    help: 'Also the maturity of the swaps',
    initial: 5,
    slider: [0.5, 15],
    step: 0.25,
    limits: [0.1, 30],
  }),
  recovery: percent({
    symbol: 'R',
    label: 'Recovery',
    help: 'For every name without one of its own',
    initial: 0.4,
    slider: [0, 0.9],
    limits: [0, 1],
  }),
  confidence: percent({
    symbol: 'α',
    label: 'Confidence',
    help: 'Of value at risk and expected shortfall',
    initial: 0.99,
    slider: [0.9, 0.999],
    step: 0.001,
    limits: [0.5, 0.99999],
    when: ({ view }) => view === 'losses',
  }),
  attachments: list({
    label: 'Tranche boundaries',
    help: 'As shares of the portfolio; 0 and 100 % are added',
    unit: 'percent',
    initial: [0.03, 0.07, 0.1, 0.15, 0.3],
    length: [1, 9],
    ascending: true,
    limits: [0.001, 0.999],
    when: ({ view }) => view === 'tranches',
  }),
  basket: count({
    label: 'Names in the basket',
    help: 'Taken evenly through the portfolio, by rating',
    initial: 10,
    slider: [1, 125],
    limits: [1, 250],
    when: ({ view }) => view === 'basket',
  }),
  rate: percent({
    symbol: 'r',
    label: 'Interest rate',
    help: 'Flat, for discounting the swaps',
    initial: 0.0365,
    slider: [0, 0.1],
    limits: [-0.05, 0.5],
    when: ({ view }: Values) => view !== 'losses',
  }),
  ...names,
  exposures: choice({
    label: 'Exposures',
    help: 'Varied ones are made up, as are their recoveries',
    options: { equal: 'Equal', varied: 'Varied' },
    initial: 'equal',
    ...NAMES,
  }),
  ...copulas,
  sample: sampleChoice('hk', 'Default probabilities'),
  ...clockControls('Default probabilities'),
  ...simulationSize({ initial: 10_000, most: 1_000_000 }),
};

export type PortfolioValues = ValuesOf<typeof parameters>;
