import { adjustedGenerator, deltaKey, historicalLosses, noiseKey } from '../../estimation/migration/creditModel';
import { withRiskNeutral } from '../../estimation/unknowns';
import { zeroRate, underMeasure } from '../../models/rates/shortRate';
import { InputError } from '../../numerics/errors';
import {
  estimateReadout,
  estimatesTable,
  fitReadouts,
  fitWarnings,
  flagSimulated,
} from '../shared/calibration/estimates';
import { remarksAbout, type Label } from '../shared/calibration/estimates';
import { openEstimate } from '../shared/calibration/openEstimate';
import { rateLabels } from '../shared/calibration/rateStage';
import { matrixTable, matrixWarnings } from '../shared/ratings/ratingMatrix';
import { sampleMatrix } from '../shared/ratings/ratingSamples';
import type { Action, PartialResult, Readout, Table } from '../kit/result';
import { formatValue } from '../kit/units';
import { parameters as migrationParameters } from '../migration/parameters';
import type { Outcome } from './calibration';
import { awaitedFigures, figuresOf, type Setting } from './figures';
import { CLOCK_LABELS, creditSpecificationOf, rateSpecificationOf } from './parameters';
import type { CalibrationData, CalibrationValues } from './parameters';
import { SAMPLE_CREDIT, SAMPLE_VALUES, sampleOf } from './sample';

const PRICING_LABELS: Label[] = [
  { key: 'drift', symbol: 'κθ', label: 'Drift at zero', unit: 'number' },
  { key: 'speed', symbol: 'κ + λ', label: 'Pricing speed', unit: 'perYear' },
];

function deltaLabels(ratings: readonly string[]): Label[] {
  return ratings.map((name, rating) => ({
    key: deltaKey(rating),
    symbol: `${name} δ`,
    label: 'Added loss',
    unit: 'bp',
  }));
}

function noiseLabels({ specification, ratings }: Setting): Label[] {
  if (specification.noise === 'common') return [{ key: 'noise', symbol: 'ε', label: 'Noise', unit: 'bp' }];
  return ratings.map((name, rating) => ({
    key: noiseKey(specification, rating),
    symbol: `${name} ε`,
    label: 'Noise',
    unit: 'bp',
  }));
}

function readouts(outcome?: Outcome): Readout[] {
  const [logLikelihood, ...criteria] = fitReadouts(outcome?.fit);
  const today = outcome?.states.filtered[0].mean.at(-1) ?? null;
  return [
    logLikelihood,
    { id: 'factorToday', label: 'Credit factor Z', value: today, unit: 'number', note: 'last date' },
    { id: 'rmse', label: 'Corporate RMSE', value: outcome?.states.overallRmse ?? null, unit: 'bp' },
    { id: 'treasuryRmse', label: 'Treasury RMSE', value: outcome?.rates.states.overallRmse ?? null, unit: 'bp' },
    ...CLOCK_LABELS.map((label) => estimateReadout(outcome?.fit, label)),
    ...criteria.map((readout) => ({ ...readout, minor: true })),
  ];
}

/** The factor becomes that page's first, under the risk-neutral measure. Its second, held at one, carries a flat rate. */
function migrationAction(
  { outcome: { fit, states, rates }, specification, ratings }: Setting,
  simulated?: boolean,
): Action {
  const { recovery } = specification;
  const { drift, speed, sigma } = fit.values;
  const clock = { speed: 1, x0: states.filtered[0].mean.at(-1) ?? 0, kappa: speed, theta: drift / speed, sigma };
  const flatRate = Math.max(0, zeroRate(underMeasure(rates.model, 'risk-neutral'), 5));
  const rate = { model2: 'cir', speed2: 0, x2: 1, theta2: 1, sigma2: 0, rate: 0, rate2: flatRate };
  const rows = adjustedGenerator(specification, fit.values, 1 - recovery).map((row) => [...row]);
  const origin = { label: 'Risk-neutral generator, calibrated to yields by rating', simulated };
  return {
    label: 'Open in Rating migration',
    topic: 'migration',
    values: { ...clock, ...rate, convention: 'market', recovery },
    data: { matrix: { kind: 'rating-matrix', origin, form: 'generator', ratings, rows } },
  };
}

function tablesOf(setting: Setting, values: CalibrationValues): Table[] {
  const { outcome, specification, ratings, truth } = setting;
  const { fit, rates } = outcome;
  const beside = truth && { label: 'True', values: withRiskNeutral('cir', SAMPLE_VALUES) };
  if (values.view === 'rates') {
    const { model, noise } = rateLabels(rateSpecificationOf(values), rates.yields.maturities);
    return [
      estimatesTable(rates.fit, [...model, ...noise], { id: 'rateEstimates', title: 'Estimates of the rate model' }),
    ];
  }
  const deltas = estimatesTable(fit, deltaLabels(ratings), {
    id: 'adjustmentEstimates',
    title: 'Adjustments to the generator',
    caption: 'Standard errors include the prior. At its lower bound, a rating never defaults directly.',
    beside,
  });
  if (values.view === 'credit') {
    const caption =
      'Standard errors are robust, and take the rate model as exact. Those of κ, θ and λ run low on a short history.';
    return [
      estimatesTable(fit, [...CLOCK_LABELS, ...PRICING_LABELS], {
        title: 'Estimates of the credit factor',
        caption,
        beside,
      }),
      deltas,
    ];
  }
  const noise = estimatesTable(fit, noiseLabels(setting), {
    id: 'noiseEstimates',
    title: 'Noise in the yields',
    caption: undefined,
    beside,
  });
  const frame = {
    id: 'generator',
    title: 'The calibrated generator',
    caption: 'Risk-neutral intensities per year of the clock. Defaults are loss rates divided by 1 − R.',
  };
  return [
    deltas,
    noise,
    {
      ...matrixTable(frame, ratings, adjustedGenerator(specification, fit.values, 1 - values.recovery)),
      shaded: false,
    },
  ];
}

export function computeQuick(values: CalibrationValues, { matrix }: CalibrationData): PartialResult {
  const specification = creditSpecificationOf(values, matrix, []);
  historicalLosses(specification).forEach((loss, rating) => {
    if ((specification.fixed[deltaKey(rating)] ?? 0) >= -loss) return;
    throw new InputError(
      `Added loss, row ${rating + 1}, would give ${matrix.ratings[rating]} a negative default rate. It can be no lower than ${formatValue(-loss, 'bp')}.`,
    );
  });
  return { readouts: readouts(), figures: awaitedFigures(values), warnings: matrixWarnings(matrix) };
}

export function present(outcome: Outcome, values: CalibrationValues, data: CalibrationData): PartialResult {
  const { rates, spreads } = outcome;
  const { ratings } = data.matrix;
  const sample = sampleOf(values.seed);
  const sampled =
    data.rated === sample.rated && data.treasury === sample.treasury && data.matrix === sampleMatrix('hk');
  const known = sampled && values.recovery === SAMPLE_CREDIT.recovery;
  const truth = known ? spreads.dates.map((date) => sample.clock[sample.rated.dates.indexOf(date)]) : undefined;
  const setting = {
    outcome,
    specification: creditSpecificationOf(values, data.matrix, spreads.columns),
    ratings,
    truth,
  };
  const simulated = data.rated.origin.simulated || data.treasury.origin.simulated;
  const opening = openEstimate(migrationAction(setting, simulated), migrationParameters);
  const mixed = Boolean(data.rated.origin.simulated) !== Boolean(data.treasury.origin.simulated);
  const treasuryLabels = Object.values(rateLabels(rateSpecificationOf(values), rates.yields.maturities)).flat();
  const labels = [...CLOCK_LABELS, ...PRICING_LABELS, ...deltaLabels(ratings), ...noiseLabels(setting)];
  const rateWarnings = [
    ...remarksAbout('fitted', rates.yields.remarks),
    ...fitWarnings(rates, treasuryLabels, { about: ['rateEstimates'], subject: 'Rate model' }),
  ];
  return flagSimulated(simulated, {
    readouts: readouts(outcome),
    figures: figuresOf(setting, values),
    tables: tablesOf(setting, values),
    warnings: [
      ...(mixed
        ? [{ text: 'One set of yields is yours and the other is simulated, so the spreads mean nothing. Load both.' }]
        : []),
      // A failure to converge concerns every view. The rest stay with their own.
      ...rateWarnings.filter(({ about }) => values.view === 'rates' || !about),
      ...remarksAbout('spreads', spreads.remarks),
      ...fitWarnings(outcome, labels, { about: ['estimates', 'adjustmentEstimates'] }).filter(
        ({ about }) => values.view !== 'rates' || !about,
      ),
      ...opening.warnings,
    ],
    actions: opening.actions,
  });
}
