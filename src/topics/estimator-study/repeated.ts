// The slow half of the page: many samples fitted across the workers, and how far the estimates fall from the truth.
import { accuracyOf, runTrial, type Trial } from '../../estimation/bonds/study';
import { indices } from '../../numerics/arrays';
import { binIndex } from '../../numerics/histogram';
import { shareError } from '../../numerics/tally';
import { BAND, flagSimulated, inWords, type Label } from '../shared/calibration/estimates';
import { chart } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Job } from '../kit/job';
import type { Cell, Chart, PartialResult, Readout, Table, Warning } from '../kit/result';
import { designOf, labelsOf, shownLabel, type StudyValues } from './parameters';
import { publishedTable } from './published';

export const OVERFLOW = 'At these settings the model’s prices overflow or vanish, so some numbers are left blank.';

const BARS = 15;
/** The bars reach this many interquartile ranges beyond the quartiles. */
const REACH = 2;
const NOMINAL_COVERAGE = 0.95;

export function histogramLabels(values: StudyValues): Label[] {
  return values.view === 'summary' ? [shownLabel(values)] : labelsOf(values).filter(({ key }) => key !== 'drift');
}

export function histogramFrame({ key, symbol }: Label): { id: string; title: string } {
  return { id: `${key}Histogram`, title: `Estimates of ${symbol}` };
}

function failures(trials: Trial[]): Trial[] {
  return trials.filter(({ ending }) => ending !== 'converged');
}

export function studyReadouts(values: StudyValues, trials?: Trial[]): Readout[] {
  const { key, symbol, unit } = shownLabel(values);
  const {
    bias = null,
    standardError,
    rmse = null,
    coverage = null,
  } = trials ? accuracyOf(trials, key, designOf(values).truth[key], BAND) : {};
  const several = trials !== undefined && trials.length > 1;
  return [
    { id: 'bias', label: `Bias of ${symbol}`, value: bias, standardError: several ? standardError : undefined, unit },
    { id: 'rmse', label: `RMSE of ${symbol}`, value: rmse, unit },
    {
      id: 'coverage',
      label: '95 % coverage',
      value: coverage,
      standardError: (coverage !== null && shareError(coverage, trials?.length ?? 1)) || undefined,
      unit: 'percent',
      decimals: 0,
    },
    {
      id: 'failed',
      label: 'Failed fits',
      value: trials ? failures(trials).length : null,
      unit: 'count',
      note: trials && `of ${trials.length}`,
    },
  ];
}

function histogram(trials: Trial[], label: Label, truth: number): Chart {
  const sorted = trials.map(({ values }) => values[label.key]).toSorted((a, b) => a - b);
  const [least, lower, upper, most] = [0, 0.25, 0.75, 1].map(
    (share) => sorted[Math.round(share * (sorted.length - 1))],
  );
  const from = Math.min(truth, Math.max(least, lower - REACH * (upper - lower)));
  const to = Math.max(truth, Math.min(most, upper + REACH * (upper - lower)));
  const bins = { from, width: (to - from) / (BARS - 1) || 1e-6, count: BARS - 1 };
  const counts = (counted: Trial[]): number[] => {
    const bars = indices(BARS).map(() => 0);
    // Bars are centred on the bins' edges, and the two at the ends also hold whatever lies beyond them.
    for (const { values } of counted)
      bars[Math.max(0, Math.min(BARS, binIndex(bins, values[label.key] + bins.width / 2)) - 1)]++;
    return bars;
  };
  const x = indices(BARS).map((bar) => from + bar * bins.width);
  const beyond = sorted.filter((value) => value < from - bins.width / 2 || value > to + bins.width / 2).length;
  const failed = failures(trials);
  return chart({
    ...histogramFrame(label),
    caption:
      beyond > 0 ? `The end bars include ${beyond} that ${beyond === 1 ? 'lies' : 'lie'} farther out.` : undefined,
    x: { label: `${label.label} ${label.symbol}`, unit: label.unit },
    y: { label: 'Samples', unit: 'count', include: [0] },
    series: [
      { name: 'All fits', x, y: counts(trials), colour: 'sky', style: 'bars' },
      ...(failed.length > 0
        ? [
            {
              name: 'Failed',
              x,
              y: counts(failed).map((count) => count || null),
              colour: 'red',
              style: 'markers',
            } as const,
          ]
        : []),
    ],
    guides: [{ axis: 'x', at: truth, label: 'True' }],
  });
}

function present(trials: Trial[], values: StudyValues): PartialResult {
  const { truth } = designOf(values);
  const judged = labelsOf(values).map((label) => ({ label, ...accuracyOf(trials, label.key, truth[label.key], BAND) }));
  const table: Table = {
    id: 'accuracy',
    title: `Accuracy over ${trials.length} ${trials.length === 1 ? 'sample' : 'samples'}`,
    caption:
      'Coverage is how often the estimate ± 1.96 standard errors holds the truth. A fit that gives no interval counts as a miss.',
    wide: true,
    columns: [
      ...['Parameter', 'True', 'Median', 'Mean', 'Bias', 'Its std error', 'RMSE'].map((label) => ({ label })),
      { label: 'Coverage', unit: 'percent', decimals: 0 },
      { label: 'No interval', unit: 'count' },
    ],
    rows: judged.map(({ label: { key, symbol, label, unit }, ...found }): Cell[] => [
      `${symbol} ${label}`,
      ...[
        truth[key],
        found.median,
        found.mean,
        found.bias,
        trials.length > 1 ? found.standardError : null,
        found.rmse,
      ].map((value) => ({ value, unit })),
      found.coverage,
      found.withoutInterval,
    ]),
  };
  const failed = failures(trials).length;
  const floor = NOMINAL_COVERAGE - 3 * shareError(NOMINAL_COVERAGE, trials.length);
  const narrow =
    trials.length < 10 ? [] : judged.filter(({ coverage }) => coverage < floor).map(({ label }) => label.symbol);
  const warnings: Warning[] = [
    failed > 0 &&
      `${failed} of ${trials.length} fits did not converge. Each is counted where its search stopped, and as a miss in coverage.`,
    narrow.length > 0 &&
      `The intervals for ${inWords(narrow)} cover the truth clearly less than 95 % of the time. Do not take their standard errors at face value here.`,
  ].flatMap((text) => (text ? { text, about: ['accuracy'] } : []));
  const published = publishedTable(trials, values);
  const result = {
    readouts: studyReadouts(values, trials),
    figures: histogramLabels(values).map((label) => histogram(trials, label, truth[label.key])),
    tables: published ? [table, published] : [table],
    warnings,
  };
  return flagSimulated(true, explainGaps(result, OVERFLOW));
}

export const study: Job<StudyValues, unknown, Trial[]> = {
  tasks: { runTrial },
  ignores: ['view', 'parameter'],
  async run(values, _data, context) {
    const design = designOf(values);
    const trials: Trial[] = [];
    for await (const trial of context.stream(
      runTrial,
      indices(values.runs).map((trial) => ({ design, trial })),
    )) {
      trials.push(trial);
      context.report({ done: trials.length / values.runs, text: `${trials.length} of ${values.runs} samples` }, [
        ...trials,
      ]);
    }
    return trials;
  },
  present,
};
