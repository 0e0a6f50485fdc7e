// The formulas and the simulation as readouts, charts and tables.
import type { RatingMatrix } from '../../data/types';
import { indices } from '../../numerics/arrays';
import { shareError } from '../../numerics/tally';
import { chart, TIME } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Chart, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { FORMULAS, LOOKS, type Curves, type Formula, type Joint } from './formulas';
import { ratingsOf } from './pair';
import { parameters, type PairValues } from './parameters';
import { checkDates, CHECKS, sampleCorrelation, SCATTERED_PATHS, type Sample } from './simulation';

export interface Outcome {
  curves: Curves;
  sample: Sample;
}

type Joints = Curves['joints'][number];

const DEPENDENT = FORMULAS.filter((key) => key !== 'independent');

const FULL_NAMES: Record<Formula, string> = {
  ...parameters.model.options,
  hazards: 'Gaussian hazards, closed form',
  regions: 'Gaussian hazards, four regions',
  independent: 'Independent',
};

const HEADLINES = {
  hazards: 'Diffusing hazards',
  migration: 'Rating migration',
  gaussian: 'Gaussian copula',
  student: 'Student-t copula',
  clayton: 'Clayton copula',
};

export function correlationReadouts({ horizon }: PairValues, final?: Joints): Readout[] {
  return Object.entries(HEADLINES).map(([key, label]) => ({
    id: `${key}Correlation`,
    label,
    value: final?.[key as Formula]?.correlation ?? null,
    unit: 'percent',
    note: `${tenor(horizon)} correlation`,
  }));
}

function lines({ dates, joints }: Curves, formulas: Formula[], pick: (joint: Joint) => number | null): Series[] {
  return formulas.map((key) => ({ ...LOOKS[key], x: dates, y: joints.map((all) => all[key] && pick(all[key])) }));
}

function correlationChart({ curves, sample }: Outcome, { horizon, model }: PairValues): Chart {
  const checks = checkDates(horizon).flatMap((date, c) => {
    const estimate = sampleCorrelation(sample, c);
    return estimate ? [{ date, ...estimate }] : [];
  });
  const { colour } = LOOKS[model];
  return chart({
    id: 'correlations',
    title: 'Default correlation',
    caption: 'Lines are exact. Dots are simulated, with two standard errors either side.',
    simulated: true,
    x: TIME,
    y: { label: 'Risk-neutral correlation', unit: 'percent', include: [0] },
    series: [
      ...lines(curves, DEPENDENT, ({ correlation }) => correlation),
      {
        name: 'Simulation error',
        x: checks.flatMap(({ date }) => [date, date, null]),
        y: checks.flatMap(({ value, error }) => [value - 2 * error, value + 2 * error, null]),
        colour,
        style: 'thin',
        unlisted: true,
      },
      {
        name: 'Simulated',
        x: checks.map(({ date }) => date),
        y: checks.map(({ value }) => value),
        colour,
        style: 'markers',
        unlisted: true,
      },
    ],
  });
}

function scatterChart({ paths, points }: Sample, { horizon, model }: PairValues, names: string[]): Chart {
  const dots = (name: string, chosen: number[][], colour: Series['colour']): Series[] =>
    chosen.length === 0
      ? []
      : [{ name, x: chosen.map(([x]) => x), y: chosen.map(([, y]) => y), colour, style: 'markers' }];
  const together = ([x, y]: number[]): boolean => Math.abs(x - y) < 1e-12;
  return chart({
    id: 'defaultTimes',
    title: `Default times: ${parameters.model.options[model]}`,
    caption: `Of the first ${Math.min(paths, SCATTERED_PATHS)} risk-neutral paths, the ${points.length} on which both firms default.`,
    simulated: true,
    x: { label: `${names[0]} defaults`, unit: 'years', range: [0, horizon] },
    y: { label: `${names[1]} defaults`, unit: 'years', range: [0, horizon] },
    series: [
      ...dots(
        'At different times',
        points.filter((point) => !together(point)),
        LOOKS[model].colour,
      ),
      ...dots('At the same instant', points.filter(together), 'ink'),
    ],
  });
}

function share(label: string): Table['columns'][number] {
  return { label, unit: 'percent', decimals: 3 };
}

const UNDONE = ' A negative hazard undoes defaults in the formula only, so the simulation can count more.';

function tables({ sample }: Outcome, final: Joints, { horizon, model }: PairValues, names: string[]): Table[] {
  // Of the two formulas for Gaussian hazards, this is the nearer to a default that cannot be undone.
  const exact = final[model === 'hazards' ? 'regions' : model];
  const [first, second, both] = sample.counts[CHECKS - 1].map((count) => count / sample.paths);
  const row = (name: string, formula: number | undefined, value: number): Table['rows'][number] => [
    name,
    formula ?? null,
    value,
    shareError(value, sample.paths),
  ];
  const estimate = sampleCorrelation(sample, CHECKS - 1);
  return [
    {
      id: 'simulationCheck',
      title: 'Simulation against the formula',
      caption: `${FULL_NAMES[model === 'hazards' ? 'regions' : model]}: risk-neutral, within ${formatValue(horizon, 'years')}, from ${formatValue(sample.paths, 'count')} paths.${model === 'hazards' ? UNDONE : ''}`,
      simulated: true,
      wide: true,
      columns: [{ label: 'Quantity' }, ...['Formula', 'Simulated', 'Std error'].map(share)],
      rows: [
        ...indices(2).map((i) => row(`${names[i]} defaults`, exact?.chances[i], [first, second][i])),
        row('Both default', exact?.both, both),
        ['Correlation', exact?.correlation ?? null, estimate?.value ?? null, estimate?.error ?? null],
      ],
    },
    {
      id: 'models',
      title: `Every model at ${formatValue(horizon, 'years')}, risk-neutral`,
      wide: true,
      columns: [
        { label: 'Model' },
        ...[...names.map((name) => `${name} defaults`), 'Both survive', 'Both default', 'Correlation'].map(share),
      ],
      rows: FORMULAS.map((key) => {
        const joint = final[key];
        return [
          FULL_NAMES[key],
          ...(joint ? [...joint.chances, joint.survival, joint.both, joint.correlation] : indices(5).map(() => null)),
        ];
      }),
    },
  ];
}

/** A negative integrated hazard rarer than this changes no figure shown by much. */
const NOTICEABLE = 0.01;

function warnings({ joints, negative, held }: Curves): Warning[] {
  const all = joints.flatMap((row) => Object.values(row));
  const impossible = joints.some(
    ({ hazards }) => hazards && (hazards.both < -1e-12 || hazards.both > Math.min(...hazards.chances) + 1e-12),
  );
  const texts = [
    negative > NOTICEABLE &&
      `An integrated hazard is negative with a chance of up to ${formatValue(negative, 'percent', 0)}. Yi’s closed form then counts survival above one, and the four regions cap it; a simulated firm defaults more often than either says, since it cannot recover.`,
    impossible && 'The closed form gives a chance of joint default that no two events can have.',
    held &&
      'A firm’s closed-form survival curve turns upward, which no default time allows. The other models take it as flat from there.',
    all.includes(null) &&
      'The migration curve stops where these ratings cannot reach the hazards’ default probabilities.',
    all.some((joint) => joint?.correlation === null) &&
      'A curve has a gap where default is all but impossible or certain, which leaves nothing to correlate.',
  ];
  return texts.filter((text) => text !== false).map((text) => ({ text, about: ['correlations'] }));
}

export function present(outcome: Outcome, values: PairValues, { matrix }: { matrix: RatingMatrix }): PartialResult {
  const { curves, sample } = outcome;
  const final = curves.joints[curves.joints.length - 1];
  const [first, second] = ratingsOf({ values, matrix }).map((rating) => matrix.ratings[rating]);
  const names = values.coefficients === 'varying' && first !== second ? [first, second] : ['Firm 1', 'Firm 2'];
  const estimate = sampleCorrelation(sample, CHECKS - 1);
  const minor = { unit: 'percent', minor: true, note: 'risk-neutral' } as const;
  const readouts: Readout[] = [
    ...correlationReadouts(values, final),
    {
      id: 'simulatedCorrelation',
      label: 'Simulated correlation',
      value: estimate?.value ?? null,
      standardError: estimate?.error,
      simulated: true,
      ...minor,
    },
    { id: 'jointSurvival', label: 'Joint survival, closed form', value: final.hazards?.survival ?? null, ...minor },
    {
      id: 'fourRegionSurvival',
      label: 'Joint survival, four regions',
      value: final.regions?.survival ?? null,
      ...minor,
    },
  ];
  const survival = chart({
    id: 'jointSurvivals',
    title: 'Joint survival',
    x: TIME,
    y: { label: 'Risk-neutral probability', unit: 'percent', include: [0, 1] },
    series: lines(curves, FORMULAS, (joint) => joint.survival),
  });
  const excess = chart({
    id: 'survivalExcess',
    title: 'Joint survival, less that of independent firms',
    x: TIME,
    y: { label: 'Risk-neutral probability', unit: 'percent', include: [0] },
    series: lines(curves, DEPENDENT, ({ both, chances }) => both - chances[0] * chances[1]),
  });
  const figures = [correlationChart(outcome, values), scatterChart(sample, values, names), survival, excess];
  return explainGaps(
    { readouts, figures, tables: tables(outcome, final, values, names), warnings: warnings(curves) },
    'With this much volatility the closed form’s survival probability is too large to represent. It is left blank.',
  );
}
