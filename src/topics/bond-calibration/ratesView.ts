// Stage one. The yield-calibration page shows the same fit in full.
import { indices } from '../../numerics/arrays';
import { estimatesTable, fitWarnings } from '../kit/estimates';
import { chart, DATE } from '../kit/figures';
import { timeline } from '../kit/historyCharts';
import { rateLabels, type RateStage } from '../kit/rateStage';
import type { PartialResult } from '../kit/result';
import { tenor } from '../kit/units';
import { shortTenor } from '../yield-calibration/figures';
import { openRates } from './actions';
import { rateSpecification, type BondValues } from './parameters';
import { nth } from './shown';

export function ratesView(stage: RateStage, values: BondValues): PartialResult {
  const { yields, states, fit } = stage;
  const columns = indices(yields.maturities.length);
  const column = nth(columns, values.bond);
  const { x, pick, observed } = timeline(yields.dates);
  const labels = Object.values(rateLabels(rateSpecification(values), yields.maturities)).flat();
  const about = ['rateEstimates'];
  const { actions, warnings } = openRates(stage.model);
  return {
    figures: [
      chart({
        id: 'treasuryYields',
        title: `The ${tenor(yields.maturities[column])} Treasury yield`,
        x: DATE,
        y: { label: 'Zero yield', unit: 'percent' },
        series: [
          { name: 'Observed', x, y: observed(yields.panel, column), colour: 'grey', style: 'markers' },
          { name: 'Fitted', x, y: pick(states.fitted[column]), colour: 'blue' },
        ],
      }),
      chart({
        id: 'treasuryErrors',
        title: 'Treasury errors by maturity',
        x: { label: 'Maturity', unit: 'number', categories: yields.maturities.map(shortTenor) },
        y: { label: 'RMSE', unit: 'bp', include: [0] },
        series: [{ name: 'RMSE', x: columns, y: states.rmse, colour: 'sky', style: 'bars' }],
      }),
    ],
    tables: [estimatesTable(fit, labels, { id: about[0], title: 'The rate model', wide: true })],
    warnings: [
      ...yields.remarks.map((text) => ({ text, about, mild: true })),
      ...fitWarnings(stage, labels, { about }),
      ...warnings,
    ],
    actions,
  };
}
