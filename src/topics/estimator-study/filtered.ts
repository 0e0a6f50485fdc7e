// The quick half of the page: the first sample's true path, and the filter's view of it with the true parameters.
import { marketOf, simulateTrial } from '../../estimation/bonds/study';
import { makePanel } from '../../estimation/stateSpace';
import { estimateStates } from '../../estimation/states';
import { sum } from '../../numerics/arrays';
import { bandedPath, flagSimulated } from '../shared/calibration/estimates';
import { awaited, chart, TIME } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import { lastResult } from '../shared/lastResult';
import type { PartialResult } from '../kit/result';
import { designOf, type StudyValues } from './parameters';
import { histogramLabels, histogramFrame, OVERFLOW, studyReadouts } from './repeated';

/** The rate's λ enters prices, but not its path. */
const firstMarket = lastResult((kappa: number, theta: number, sigma: number, months: number, seed: number) =>
  marketOf({ x0: theta, kappa, theta, sigma }, months, seed, 0),
);

export function computeFiltered(values: StudyValues): PartialResult {
  const design = designOf(values);
  const { rate, months, seed } = design;
  const { model, path, times, rows } = simulateTrial(
    design,
    0,
    rate && firstMarket(rate.kappa, rate.theta, rate.sigma, months, seed),
  );
  const [filtered] = estimateStates(model, makePanel(times, rows)).filtered;
  const error = Math.sqrt(sum(path.map((x, month) => (x - filtered.mean[month]) ** 2)) / months);
  const paths = chart({
    id: 'paths',
    title: 'True and filtered path',
    caption: 'The first sample, filtered with the true parameters, with a 95 % band.',
    x: TIME,
    y: { label: rate ? 'Firm factor' : 'Short rate', unit: 'percent', include: [0] },
    series: [
      ...bandedPath('Filtered', times, filtered, 'blue', 0),
      { name: 'True', x: times, y: path, colour: 'orange' },
    ],
  });
  const histograms = histogramLabels(values).map(histogramFrame);
  const result: PartialResult = {
    readouts: [
      { id: 'filterRmse', label: 'Filter’s RMSE', value: error, unit: 'bp', note: 'first sample' },
      ...studyReadouts(values),
    ],
    figures: [...(values.view === 'summary' ? [paths] : []), ...histograms.map(({ id, title }) => awaited(id, title))],
  };
  return flagSimulated(true, explainGaps(result, OVERFLOW));
}
