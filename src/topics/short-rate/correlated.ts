// Correlated CIR factors have no closed form: the curve is simulated, and the formulas appear only as "if ρ = 0".
import { fellerRatio } from '../../models/processes/cir';
import { correlatedCurvePoint, type Covariation, type CurvePoint } from '../../models/rates/correlatedCir';
import { discount, forwardRate, underMeasure, zeroRate } from '../../models/rates/shortRate';
import { linspace } from '../../numerics/arrays';
import { errorBand } from '../shared/errorBand';
import { awaited, chart, curve, MATURITY } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Chart, PartialResult, Readout, Series, Table } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { factorWarnings, fellerReadouts, negativeChance, TABLE_MATURITIES } from './curves';
import { modelOf, type ShortRateValues } from './parameters';

const TOO_NOISY =
  'At these settings the discount factors are too extreme, or too noisy for this many paths, to give every price. Those are left blank.';

const STEP_BIAS =
  'Where a factor touches zero, the time steps leave a small bias in this effect, which the standard errors do not include.';

const TITLES = { curves: 'Yield curves', correlationEffect: 'What the correlation adds', discount: 'Discount factors' };

/** Those that the charts, the table and the readouts need, ascending. */
export function simulatedMaturities({ maturity, horizon }: ShortRateValues): number[] {
  return [...new Set([...linspace(0, maturity, 41).slice(1), ...TABLE_MATURITIES, horizon])].sort((a, b) => a - b);
}

function readouts(values: ShortRateValues, at?: (years: number) => CurvePoint): Readout[] {
  const priced = underMeasure(modelOf(values), 'risk-neutral');
  const simulated = (point?: CurvePoint['zero']): Pick<Readout, 'value' | 'standardError' | 'simulated'> => ({
    value: point?.value ?? null,
    standardError: point?.error,
    simulated: true,
  });
  const [short, long] = [at?.(0.25).zero, at?.(10).zero];
  return [
    { id: 'zero10y', label: '10-year zero rate', ...simulated(long), unit: 'percent', decimals: 3 },
    {
      id: 'slope',
      label: 'Slope, 3m to 10y',
      // The errors are added, which bounds the error of the difference whatever their correlation.
      ...simulated(short && long && { value: long.value - short.value, error: long.error + short.error }),
      unit: 'bp',
      decimals: 1,
    },
    {
      id: 'bondPrice',
      label: `${tenor(values.horizon)} bond price`,
      ...simulated(at?.(values.horizon).discount),
      unit: 'number',
    },
    {
      id: 'correlationEffect10y',
      label: '10-year zero rate, less that if ρ = 0',
      ...simulated(long && { ...long, value: long.value - zeroRate(priced, 10) }),
      unit: 'bp',
      decimals: 2,
      minor: true,
    },
  ];
}

export function computeCorrelated(values: ShortRateValues): PartialResult {
  const priced = underMeasure(modelOf(values), 'risk-neutral');
  const touchesZero = priced.factors.slice(0, 2).some((factor) => fellerRatio(factor) < 1);
  const [zero, slope, bond, effect] = readouts(values);
  const text =
    'Correlated CIR factors are not affine, so no formula gives their bond prices or excess returns. This curve is simulated; dashed and dotted lines are the formulas for ρ = 0.';
  return {
    readouts: [
      { id: 'shortRate', label: 'Short rate', value: zeroRate(priced, 0), unit: 'percent', note: 'today' },
      ...[zero, slope, negativeChance(null, values), bond, ...fellerReadouts(priced), effect],
    ],
    figures: [
      awaited('curves', TITLES.curves),
      awaited('correlationEffect', TITLES.correlationEffect),
      awaited('paths', 'Paths of the short rate'),
      awaited('distribution', 'Distribution of the short rate'),
      awaited('discount', TITLES.discount),
    ],
    warnings: [
      { text, about: ['curves'], mild: true },
      ...factorWarnings(priced),
      ...(touchesZero ? [{ text: STEP_BIAS, about: ['correlationEffect'], mild: true }] : []),
    ],
  };
}

export function presentCorrelated(covariations: Covariation[], values: ShortRateValues): PartialResult {
  const priced = underMeasure(modelOf(values), 'risk-neutral');
  const maturities = simulatedMaturities(values);
  const exact = { zero: zeroRate, forward: forwardRate, discount };
  const today = { value: zeroRate(priced, 0), error: 0 };
  const points = maturities.map((years, i) => correlatedCurvePoint(priced, years, covariations[i]));
  const at = (years: number): CurvePoint =>
    points[maturities.indexOf(years)] ?? { zero: today, forward: today, discount: { value: 1, error: 0 } };
  const x = [0, ...maturities.filter((years) => years <= values.maturity)];
  const simulated = (
    name: string,
    part: keyof CurvePoint,
    colour: Series['colour'],
    less?: (years: number) => number,
  ): Series[] => {
    const y = x.map((years) => at(years)[part].value - (less?.(years) ?? 0));
    const errors = x.map((years) => at(years)[part].error);
    return [
      { ...errorBand(x, y, errors), name: `${name}, band`, colour, unlisted: true },
      { name, x, y, colour },
    ];
  };
  const formula = (part: keyof CurvePoint) => (years: number) => exact[part](priced, years);
  const framed = (id: keyof typeof TITLES): Omit<Chart, 'kind' | 'y' | 'series'> => ({
    id,
    title: TITLES[id],
    simulated: true,
    x: MATURITY,
  });
  const bands = 'Bands are two standard errors either side.';
  const figures = [
    chart({
      ...framed('curves'),
      y: { label: 'Rate', unit: 'percent' },
      series: [
        ...simulated('Zero', 'zero', 'blue'),
        ...simulated('Forward', 'forward', 'orange'),
        curve('Zero if ρ = 0', x, formula('zero'), 'ink', 'dashed'),
        curve('Forward if ρ = 0', x, formula('forward'), 'grey', 'dotted'),
      ],
    }),
    chart({
      ...framed('correlationEffect'),
      caption: `Factors that move together make the rate more volatile, and convexity then lowers long rates. ${bands}`,
      y: { label: 'Rate less that if ρ = 0', unit: 'bp', include: [0] },
      series: [
        ...simulated('Zero', 'zero', 'blue', formula('zero')),
        ...simulated('Forward', 'forward', 'orange', formula('forward')),
      ],
    }),
    chart({
      ...framed('discount'),
      caption: bands,
      y: { label: 'Price of 1 at maturity', unit: 'number', include: [0, 1] },
      series: [
        ...simulated('Zero-coupon bond', 'discount', 'blue'),
        curve('If ρ = 0', x, formula('discount'), 'ink', 'dashed'),
      ],
    }),
  ];
  const rateColumns = (name: string): Table['columns'] =>
    [name, 'Std error', `${name} if ρ = 0`].map((label) => ({ label, unit: 'percent', decimals: 4 }));
  const table: Table = {
    id: 'curveTable',
    title: 'The curve in numbers',
    caption: `Continuous rates from ${formatValue(covariations[0].level.count, 'count')} risk-neutral paths. Only the covariance of the two factors’ discounts is simulated, which keeps the errors small.`,
    simulated: true,
    wide: true,
    columns: [{ label: 'Maturity', unit: 'years' }, ...rateColumns('Zero'), ...rateColumns('Forward')],
    rows: TABLE_MATURITIES.map((years) => [
      years,
      ...(['zero', 'forward'] as const).flatMap((part) => [
        at(years)[part].value,
        at(years)[part].error,
        formula(part)(years),
      ]),
    ]),
  };
  return explainGaps({ readouts: readouts(values, at), figures, tables: [table] }, TOO_NOISY);
}
