// The job: the moment estimates with their bootstrap, then the filter's from there.
import type { SpreadHistory } from '../../data/types';
import { fitFrom, type Fit, type FitNote } from '../../estimation/fit';
import {
  autocorrelation,
  matchMoments,
  sampleMoments,
  valleyPoint,
  type Moments,
} from '../../estimation/spreads/moments';
import { resample, type Resampled } from '../../estimation/spreads/resampling';
import { spreadProblem, type HazardParameters } from '../../estimation/spreads/spreadModel';
import type { Named } from '../../estimation/problem';
import { estimateStates, type States } from '../../estimation/states';
import { makePanel, type Panel } from '../../estimation/stateSpace';
import type { Fixed } from '../../estimation/unknowns';
import { indices, linspace } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { searchStarts } from '../shared/calibration/fitting';
import type { JobContext } from '../kit/job';
import { chooseDates, observationTimes } from '../shared/calibration/observationDates';
import { quoted } from '../kit/parameterText';
import { formatNumber, formatValue } from '../kit/units';
import { parameters, termsOf, type MomentData, type MomentValues } from './parameters';

export interface MomentFit extends Resampled {
  name: string;
  dates: string[];
  panel: Panel;
  remarks: string[];
  moments: Moments;
  hazard: HazardParameters;
  /** The hazards that match the mean and the variance, by rising κ. */
  valley: HazardParameters[];
  /** The sample's, by the mean time between the dates compared. */
  correlations: { years: number[]; values: number[] };
}

export interface FilterFit {
  fit: Fit;
  states: States;
}

export interface Outcome {
  byMoments: MomentFit;
  byFilter?: FilterFit;
}

/** Correlations are drawn this far, or to a quarter of the history if that is shorter. */
const LONGEST_LAG_YEARS = 4;
const MOST_LAGS = 48;
/** The filter starts with noise of these shares of the spread's deviation. */
const NOISE_SHARES = [0.02, 0.5];

export function fixedOf({ kappa, theta, sigma, noise }: MomentValues): Fixed {
  return { kappa, theta, sigma, noise };
}

function matchOrRefuse(panel: Panel, moments: Moments, values: MomentValues): HazardParameters {
  if (!(Math.sqrt(moments.variance) > 1e-10))
    throw new InputError('The spread never moves, so there is nothing to fit.');
  if (values.model === 'cir' && values.theta === null && moments.mean <= 0) {
    throw new InputError(
      `The mean spread is ${formatValue(moments.mean, 'bp')}, and a CIR hazard needs it positive. Use Vasicek.`,
    );
  }
  const found = matchMoments(panel, termsOf(values), moments, fixedOf(values));
  if (found === 'autocorrelation') {
    const correlation = formatNumber(moments.autocorrelation, 'number', 2);
    throw new InputError(
      `No mean reversion up to 50 a year gives this spread’s autocorrelation of ${correlation}. Use closer dates or a longer history, or fix κ.`,
    );
  }
  if (found === 'variance') {
    const deviation = formatValue(Math.sqrt(moments.variance), 'bp');
    throw new InputError(
      `No hazard with these settings gives the spread its deviation of ${deviation}. Check the maturity, the recovery and any fixed values.`,
    );
  }
  return found;
}

function fitMoments({ history, values }: { history: SpreadHistory; values: MomentValues }): MomentFit {
  const position = Math.min(values.series, history.series.length);
  const series = history.series[position - 1];
  if (!series) throw new InputError('The data hold no series of spreads.');
  const { rows, remark } = chooseDates(history.dates, (row) => Number(series.values[row] !== null), values);
  const dates = rows.map((row) => history.dates[row]);
  const times = observationTimes(dates);
  const panel = makePanel(
    times,
    rows.map((row) => [series.values[row]]),
  );
  const moments = sampleMoments(panel.cells);
  const hazard = matchOrRefuse(panel, moments, values);
  const [terms, fixed] = [termsOf(values), fixedOf(values)];
  const gap = times[times.length - 1] / (times.length - 1);
  const longest = Math.max(1, Math.floor(Math.min(LONGEST_LAG_YEARS / gap, times.length / 4)));
  const stride = Math.ceil(longest / MOST_LAGS);
  const lags = indices(Math.floor(longest / stride) + 1).map((i) => i * stride);
  // Squares crowd the points where the valley is steepest.
  const kappas = linspace(0.02, Math.sqrt(Math.max(parameters.trialKappa.slider[1], 1.5 * hazard.kappa)), 60).map(
    (root) => root ** 2,
  );
  const others =
    Math.max(values.series, history.series.length) > 1
      ? `Series ${position} of ${history.series.length} is used: ${quoted(series.name)}.`
      : undefined;
  return {
    ...resample({ panel, terms, fixed }, hazard, values.seed),
    ...{ name: series.name, dates, panel, moments, hazard },
    remarks: [others, remark].filter((text) => text !== undefined),
    valley: kappas.flatMap((kappa) => valleyPoint(terms, moments, fixed, kappa) ?? []),
    correlations: {
      years: lags.map((lag) => lag * gap),
      values: lags.map((lag) => autocorrelation(panel.cells, moments.mean, moments.variance, lag)),
    },
  };
}

function fitFilter(
  { panel, values, start }: { panel: Panel; values: MomentValues; start: Named },
  notify: (note: FitNote) => void,
): FilterFit {
  const problem = spreadProblem(panel, termsOf(values), fixedOf(values));
  const fit = fitFrom(problem, start, { notify });
  return { fit, states: estimateStates(problem.model(fit.values), panel) };
}

export const tasks = { fitMoments, fitFilter };

export async function run(values: MomentValues, data: MomentData, context: JobContext<Outcome>): Promise<Outcome> {
  const byMoments = await context.call(fitMoments, { history: data.spreads, values });
  const { panel, hazard, moments } = byMoments;
  context.report({ done: 0.5, text: 'Moments matched' }, { byMoments });
  const starts = NOISE_SHARES.map((share) => ({ ...hazard, noise: share * Math.sqrt(moments.variance) }));
  const byFilter = await searchStarts(context, {
    task: fitFilter,
    inputs: starts.map((start) => ({ panel, values, start })),
    report: (progress) => context.report(progress),
    stage: { name: 'Filter', from: 0.5, to: 1 },
  });
  return { byMoments, byFilter };
}
