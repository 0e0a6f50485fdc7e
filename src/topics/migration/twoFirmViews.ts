// The views of two firms together: the paper's Figures 4 to 7.
import { breakdownBeta, largestBeta } from '../../models/migration/jumpClock';
import { defaultCorrelations, jointDefaultCells } from '../../models/migration/twoFirms';
import { linspace, sum } from '../../numerics/arrays';
import { chart, TIME } from '../kit/figures';
import { beyondLargestBeta } from '../shared/ratings/ratingClock';
import { ratingSeries } from '../shared/ratings/ratingSeries';
import type { Axis, HeatMap, PartialResult, Warning } from '../kit/result';
import { formatValue } from '../kit/units';
import { isGaussian, isImpossible, maturityGrid, type Setting } from './setting';

const CELLS = 20;

function betaWarnings({ model }: Setting, about: string): Warning[] {
  const opening = beyondLargestBeta(model);
  const text = `${opening} The formulas are applied as in the paper, and can give impossible values over short times.`;
  return opening ? [{ text, about: [about] }] : [];
}

export function jointView(setting: Setting): PartialResult {
  const { values, ratings, model, firm, other } = setting;
  const warnings = betaWarnings(setting, 'simultaneous');
  const edges = linspace(0, values.maturity, CELLS + 1);
  const centres = edges.slice(1).map((edge, i) => (edge + edges[i]) / 2);
  const { apart, together } = jointDefaultCells(model, [firm, other], edges);
  const cells = apart.map((row, j) => row.with(j, row[j] + together[j]));
  if (apart.some((row) => row.some(isImpossible))) {
    warnings.push({ text: 'Some cells have a negative probability.', about: ['jointDistribution'] });
  }
  const span = formatValue(edges[1], 'years');
  const chance: Axis = { label: 'Risk-neutral probability', unit: 'percent', include: [0] };
  const map: HeatMap = {
    kind: 'heatmap',
    id: 'jointDistribution',
    title: 'Joint distribution of default times',
    caption: `The risk-neutral chance of each cell, ${span} square. Simultaneous defaults add to the diagonal.`,
    x: { label: `${ratings[firm]} firm defaults`, unit: 'years' },
    y: { label: `${ratings[other]} firm defaults`, unit: 'years' },
    z: chance,
    columns: centres,
    rows: centres,
    cells,
  };
  const diagonal = chart({
    id: 'simultaneous',
    title: 'Along the diagonal',
    caption: `Both default within one cell. The chance of the same instant, up to ${formatValue(values.maturity, 'years')}, is ${formatValue(sum(together), 'percent')}.`,
    x: TIME,
    y: { ...chance, label: 'Risk-neutral probability in each cell' },
    series: [
      { name: 'At the same instant', x: centres, y: together, colour: 'orange', style: 'bars' },
      { name: 'Same cell, apart', x: centres, y: apart.map((row, j) => row[j]), colour: 'blue' },
    ],
  });
  return { figures: [map, diagonal], warnings };
}

export function correlationView(setting: Setting): PartialResult {
  const { values, ratings, model, firm } = setting;
  const warnings = betaWarnings(setting, 'correlationByBeta');
  const times = maturityGrid(values.maturity, 33).slice(1);
  const overTime = times.map((years) => defaultCorrelations(model, { rating: firm, years }));
  const widest = Math.max(values.beta, Math.min(1.5, 0.9 * breakdownBeta(model.generator)));
  const betas = linspace(0, widest, 11);
  const byBeta = betas.map((beta) => defaultCorrelations({ ...model, beta }, { rating: firm, years: values.horizon }));
  if (overTime.some((row) => row.includes(null))) {
    const outside = isGaussian(model) ? ', or where Gaussian factors put its probability outside 0 to 100 %' : '';
    const text = `A curve has a gap where default is all but impossible or certain${outside}. That leaves nothing to correlate.`;
    warnings.push({ text, about: ['correlations'], mild: true });
  }
  const y: Axis = { label: 'Risk-neutral correlation', unit: 'percent', include: [0] };
  const most = largestBeta(model.generator);
  const figures = [
    chart({
      id: 'correlations',
      title: `Default correlation of ${ratings[firm]} with each rating`,
      x: TIME,
      y,
      series: ratingSeries(ratings, times, overTime),
    }),
    chart({
      id: 'correlationByBeta',
      title: `The same at ${formatValue(values.horizon, 'years')}, against β`,
      x: { label: 'Mean clock jump β', unit: 'years' },
      y,
      series: ratingSeries(ratings, betas, byBeta),
      guides: [
        { axis: 'x', at: values.beta, label: 'β' },
        ...(most > 0 && most <= widest ? [{ axis: 'x' as const, at: most, label: 'β̄' }] : []),
      ],
    }),
  ];
  return { figures, warnings };
}
