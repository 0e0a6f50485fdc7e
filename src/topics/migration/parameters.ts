import { choice, count, list, percent, quantity, simulationSize, toggle, years } from '../kit/parameters';
import type { NumberParameter, Values, ValuesOf } from '../kit/parameters';
import { betaControl, clockControls } from '../shared/ratings/ratingClock';
import { sampleChoice } from '../shared/ratings/ratingSamples';
import { MOST_RATINGS, ratingControls } from '../shared/ratings/ratingScale';

function inViews(...views: string[]): (values: Values) => boolean {
  return ({ view }) => views.includes(String(view));
}

const FIRST = { group: 'First factor' };
const SECOND = { group: 'Second factor' };
const RECOVERY = { group: 'Recovery' };
const RATES = { group: 'Rates and liquidity' };

const clock = clockControls();
const firm = ratingControls('rating', { label: 'Rating', help: 'The firm in the readouts', initial: 'BBB' });
const other = ratingControls('otherRating', { label: 'Other firm', help: 'Its rating today', initial: 'B' });
const jumping = { ...SECOND, when: ({ model2 }: Values) => model2 === 'jump' };
const diffusing = { ...SECOND, when: ({ model2 }: Values) => model2 !== 'jump' };

function logRecovery(mark: string): NumberParameter {
  return quantity({
    symbol: `l${mark}`,
    label: `Loss from Z${mark}`,
    help: 'Recovery is exp(−l₁Z₁ − l₂Z₂) at default',
    unit: 'number',
    initial: 0.2,
    slider: [0, 1.5],
    limits: [0, 10],
    ...RECOVERY,
    when: ({ convention }) => convention === 'treasury',
  });
}

function rate(mark: string, initial: number): NumberParameter {
  const [label, help] = [`Short rate from Z${mark}`, 'The short rate is r₁Z₁ + r₂Z₂'];
  return percent({ symbol: `r${mark}`, label, help, initial, slider: [0, 0.1], limits: [0, 1], ...RATES });
}

function liquidity(mark: string): NumberParameter {
  const [label, help] = [`Liquidity from Z${mark}`, 'A second clock: one hazard for all ratings'];
  return quantity({
    symbol: `q${mark}`,
    label,
    help,
    unit: 'bp',
    initial: 0,
    slider: [0, 0.03],
    limits: [0, 1],
    ...RATES,
  });
}

export const parameters = {
  view: choice({
    label: 'View',
    help: 'Which charts are shown',
    options: {
      spreads: 'Spreads',
      factors: 'Factors',
      transitions: 'Transitions',
      joint: 'Joint default',
      correlation: 'Correlation',
      paths: 'Paths',
      firm: 'One firm',
    },
    initial: 'spreads',
    tabs: true,
  }),
  speed: clock.speed,
  x0: clock.x0,
  x2: clock.x2,
  beta: { ...betaControl(0), help: '0 is model A; 1 is model B' },
  horizon: years({
    symbol: 'T',
    label: 'Horizon',
    help: 'For the readouts, tables and paths',
    initial: 5,
    slider: [0.25, 30],
    step: 0.25,
    limits: [0.01, 100],
  }),
  rating: firm.grade,
  ratingPosition: firm.position,
  otherRating: other.grade,
  otherRatingPosition: other.position,
  bondMaturities: list({
    label: 'Bond maturities',
    help: 'Of the firm’s own zero-coupon bonds',
    unit: 'years',
    initial: [1, 3, 5, 7, 10],
    length: [1, 12],
    ascending: true,
    limits: [0.01, 100],
    when: inViews('firm'),
  }),
  bondPrices: list({
    label: 'Bond prices',
    help: 'Per 100 of face; the defaults are made up',
    unit: 'money',
    initial: [95.5, 86, 76.3, 68, 57],
    length: [1, 12],
    limits: [0.01, 200],
    when: inViews('firm'),
  }),
  model: choice({
    label: 'Process',
    help: 'A Gaussian factor can turn negative',
    options: { cir: 'CIR', gaussian: 'Gaussian' },
    initial: 'cir',
    ...FIRST,
  }),
  kappa: { ...clock.kappa, ...FIRST },
  theta: { ...clock.theta, ...FIRST },
  sigma: { ...clock.sigma, ...FIRST },
  model2: choice({
    label: 'Second process',
    help: 'Jumps tie firms more tightly than diffusion',
    options: { jump: 'Jumps', cir: 'CIR', gaussian: 'Gaussian' },
    initial: 'jump',
    ...SECOND,
  }),
  speed2: { ...clock.speed2, ...SECOND },
  kappa2: { ...clock.kappa2, ...SECOND },
  jumpRate: { ...clock.jumpRate, ...jumping },
  jumpMean: { ...clock.jumpMean, ...jumping },
  theta2: { ...clock.theta, symbol: 'θ₂', help: 'Where Z₂ settles, risk-neutral', ...diffusing },
  sigma2: { ...clock.sigma, symbol: 'σ₂', help: 'Size of Z₂’s shocks', initial: 0.5, ...diffusing },
  convention: choice({
    label: 'Recovery of',
    help: 'What a bond’s holder keeps a share of',
    options: { treasury: 'Treasury', market: 'Market value', zero: 'Nothing' },
    initial: 'treasury',
    ...RECOVERY,
  }),
  logRecovery: logRecovery('₁'),
  logRecovery2: logRecovery('₂'),
  recovery: percent({
    symbol: 'R',
    label: 'Recovery',
    help: 'Share of market value kept in default',
    initial: 0.4,
    slider: [0, 0.95],
    limits: [0, 0.99],
    ...RECOVERY,
    when: ({ convention }) => convention === 'market',
  }),
  recoveries: list({
    label: 'Recovery by rating',
    help: 'By the last rating before default, best first',
    unit: 'percent',
    initial: [],
    absent: 'R for all',
    length: [0, MOST_RATINGS],
    limits: [0, 1],
    ...RECOVERY,
    when: ({ convention }) => convention === 'market',
  }),
  rate: rate('₁', 0.0365),
  rate2: rate('₂', 0),
  liquidity: liquidity('₁'),
  liquidity2: liquidity('₂'),
  sample: sampleChoice('hk', 'Matrix and range'),
  maturity: years({
    label: 'Longest maturity',
    help: 'How far the curves are drawn',
    initial: 20,
    slider: [1, 40],
    step: 1,
    limits: [0.25, 100],
    group: 'Matrix and range',
  }),
  logScale: toggle({
    label: 'Logarithmic spreads',
    help: 'Separates the best ratings’ curves',
    initial: false,
    group: 'Matrix and range',
    when: inViews('spreads', 'factors'),
  }),
  firms: count({
    label: 'Firms drawn',
    help: 'Half start at each of the two ratings',
    initial: 6,
    slider: [1, 8],
    limits: [1, 8],
    group: 'Simulation',
    when: inViews('paths'),
  }),
  ...simulationSize({ initial: 20_000, most: 1_000_000 }, { group: 'Simulation', when: inViews('paths') }),
};

export type MigrationValues = ValuesOf<typeof parameters>;
