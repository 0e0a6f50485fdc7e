// Stage two as a batch: every firm's hazard and estimates, and how much of the hazards is one common factor.
import { componentShares, type ByPeriod } from '../../estimation/bonds/commonFactor';
import { indices } from '../../numerics/arrays';
import { chart, DATE, seriesColour } from '../kit/figures';
import { timeline } from '../shared/calibration/historyCharts';
import { diffusionLabels } from '../shared/calibration/rateStage';
import type { Cell, Chart, PartialResult, Series, Table } from '../kit/result';
import { HAZARD } from './hazardView';
import { LABELS } from './labels';
import { hazardPath, RMSE_COLUMNS } from './shown';
import type { FirmResult, Outcome } from './stages';

/** More firms than colours are drawn in grey behind the one on show. */
const MOST_COLOURS = 8;
const MOST_COMPONENTS = 8;

export interface Common {
  changes: number[];
  levels: number[];
}

const found = new WeakMap<Outcome, Common | undefined>();

/** From month to month. Undefined until two firms have hazards. */
export function commonShares(outcome: Outcome): Common | undefined {
  if (found.has(outcome)) return found.get(outcome);
  const levels = outcome.results.flatMap((result): ByPeriod[] => {
    if (!result.hazard) return [];
    const { mean } = hazardPath(result, result.hazard);
    return mean.every(Number.isFinite)
      ? [new Map(result.firm.dates.map((date, i) => [date.slice(0, 7), mean[i]]))]
      : [];
  });
  const changes = levels.map((byMonth) => {
    const entries = [...byMonth];
    return new Map(entries.slice(1).map(([month, hazard], i) => [`${entries[i][0]} ${month}`, hazard - entries[i][1]]));
  });
  found.set(
    outcome,
    levels.length < 2 ? undefined : { changes: componentShares(changes), levels: componentShares(levels) },
  );
  return found.get(outcome);
}

function overlay({ results }: Outcome, shown: FirmResult): Chart {
  const many = results.length > MOST_COLOURS;
  const series = results.flatMap((result, i): Series[] => {
    if (!result.hazard) return [];
    const { x, pick } = timeline(result.firm.dates);
    const line = { name: `${i + 1} ${result.firm.name}`, x, y: pick(hazardPath(result, result.hazard).mean) };
    if (result === shown) return [{ ...line, colour: many ? 'blue' : seriesColour(i) }];
    return [
      many
        ? { ...line, colour: 'grey', style: 'thin', unlisted: true }
        : { ...line, colour: seriesColour(i), style: 'dashed' },
    ];
  });
  return chart({ id: 'allHazards', title: 'Filtered hazards', x: DATE, y: HAZARD, series });
}

function componentChart(common: Common | undefined): Chart {
  const x = indices(Math.min(MOST_COMPONENTS, common?.changes.length ?? 1));
  const [changes, levels] = [common?.changes, common?.levels].map((shares) => x.map((i) => shares?.[i] ?? null));
  return chart({
    id: 'components',
    title: 'The common factor',
    caption: common
      ? 'Principal components of the hazards’ correlations. Unrelated firms would share the changes almost evenly; levels of slow series look related by chance.'
      : 'A common factor needs the hazards of two firms or more.',
    x: { label: 'Component', unit: 'number', categories: x.map((i) => String(i + 1)) },
    y: { label: 'Share of variance', unit: 'percent', include: [0, 1] },
    series: [
      { name: 'Monthly changes', x, y: changes, colour: 'sky', style: 'bars' },
      { name: 'Levels', x, y: levels, colour: 'ink', style: 'markers' },
    ],
  });
}

function firmTable({ results, rate }: Outcome): Table {
  const labels = [
    ...diffusionLabels(),
    LABELS.beta,
    ...(rate.model.factors.length > 1 ? [LABELS.beta2, LABELS.alpha] : []),
  ];
  const row = ({ firm, hazard, failures }: FirmResult, i: number): Cell[] => {
    const doubtful = labels.filter(
      ({ key }) => !['estimated', 'fixed', undefined].includes(hazard?.fit.estimates[key]?.standing),
    );
    const ending = hazard?.fit.ending === 'converged' ? 'yes' : 'no';
    return [
      `${i + 1} ${firm.name}`,
      ...labels.map(({ key }) => hazard?.fit.values[key] ?? null),
      hazard?.prices.overallRmse ?? null,
      hazard?.yields.overallRmse ?? null,
      hazard ? ending : failures.length > 0 ? 'failed' : 'waiting',
      doubtful.map(({ symbol }) => symbol).join(' '),
    ];
  };
  return {
    id: 'firmTable',
    title: 'Estimates by firm',
    caption: '“In doubt” names what is weakly identified or on a bound. Each firm’s standard errors are under Hazard.',
    wide: true,
    columns: [
      { label: 'Firm' },
      ...labels.map(({ symbol, unit }) => ({ label: symbol, unit, decimals: unit === 'percent' ? 2 : 3 })),
      ...RMSE_COLUMNS,
      { label: 'Converged' },
      { label: 'In doubt' },
    ],
    rows: results.map(row),
  };
}

export function firmsView(outcome: Outcome, shown: FirmResult): PartialResult {
  const { results } = outcome;
  const negative = results.filter(
    (result) => result.hazard && hazardPath(result, result.hazard).mean.some((hazard) => hazard < 0),
  ).length;
  const text = `The hazard is negative on some dates for ${negative} of ${results.length} firms, which no chance of default can be.`;
  return {
    figures: [overlay(outcome, shown), componentChart(commonShares(outcome))],
    tables: [firmTable(outcome)],
    warnings: negative > 0 ? [{ text, about: ['allHazards'] }] : [],
  };
}
