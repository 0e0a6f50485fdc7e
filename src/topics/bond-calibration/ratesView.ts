// Stage one. The yield-calibration page shows the same fit in full.
import { estimatesTable, fitWarnings, remarksAbout } from '../shared/calibration/estimates';
import { fittedYieldChart, rateErrorChart } from '../shared/calibration/rateCharts';
import { rateLabels, type RateStage } from '../shared/calibration/rateStage';
import type { PartialResult } from '../kit/result';
import { openRates } from './actions';
import { rateSpecification, type BondValues } from './parameters';
import { nth } from './shown';

export function ratesView(stage: RateStage, values: BondValues): PartialResult {
  const { maturities, remarks } = stage.yields;
  const labels = Object.values(rateLabels(rateSpecification(values), maturities)).flat();
  const { actions, warnings } = openRates(stage.model);
  return {
    figures: [fittedYieldChart(stage, nth(maturities, values.bond)), rateErrorChart(stage, 'common')],
    tables: [estimatesTable(stage.fit, labels, { title: 'The rate model', wide: true })],
    warnings: [...remarksAbout('estimates', remarks), ...fitWarnings(stage, labels), ...warnings],
    actions,
  };
}
