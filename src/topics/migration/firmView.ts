// One firm's own bond prices, fitted exactly by a hazard added to that of its rating.
import { bondPrice, logRiskless, yieldSpread } from '../../models/migration/bonds';
import { bondsByRating, firmBond, fitAddedHazard } from '../../models/migration/firmFit';
import { InputError } from '../../numerics/errors';
import { chart, curve, MATURITY, TIME } from '../kit/figures';
import { colourOnScale } from '../shared/ratings/ratingSeries';
import type { PartialResult, Warning } from '../kit/result';
import { formatValue } from '../kit/units';
import type { MigrationValues } from './parameters';
import { maturityGrid, SPREAD, type Setting } from './setting';

export function checkBonds({ bondMaturities, bondPrices }: MigrationValues): void {
  if (bondMaturities.length === bondPrices.length) return;
  throw new InputError(
    `There are ${bondMaturities.length} bond maturities but ${bondPrices.length} bond prices. Give one price for each.`,
  );
}

function fitWarnings(maturities: readonly number[], levels: readonly number[]): Warning[] {
  const warnings: Warning[] = [];
  if (levels.length < maturities.length) {
    const text = `No added hazard gives the price at ${formatValue(maturities[levels.length], 'years')}: it is worth less than immediate default would return, or far more than the bonds before it allow. The fit stops there.`;
    warnings.push({ text, about: ['firmSpreads'] });
  }
  if (levels.some((level) => level < -1e-9)) {
    const text =
      'The added hazard is negative in places, where the firm is priced as safer than its rating. Were it upgraded, its total hazard could then fall below zero.';
    warnings.push({ text, about: ['addedHazard'] });
  }
  return warnings;
}

export function firmView({ values, ratings, model, pricing, firm }: Setting): PartialResult {
  const maturities = [...values.bondMaturities];
  const prices = values.bondPrices.map((price) => price / 100);
  const { ends, levels } = fitAddedHazard(pricing, firm, maturities, prices);
  const grid = maturityGrid(maturities[maturities.length - 1], 25);
  const fitted = [...grid.filter((years) => years < (ends.at(-1) ?? 0)), ...ends].sort((a, b) => a - b);
  const ratingSpread = (years: number): number => yieldSpread(bondsByRating(pricing, years, 'chart')[firm], years);
  const firmSpread = (years: number): number =>
    -Math.log(firmBond(pricing, firm, years, ends, 'chart')(levels)) / years;
  const quoted = maturities.map((years, i) => (logRiskless(model, years) - Math.log(prices[i])) / years);
  const figures = [
    chart({
      id: 'firmSpreads',
      title: 'The firm against its rating',
      x: MATURITY,
      y: SPREAD,
      series: [
        curve(`${ratings[firm]} class`, grid, ratingSpread, colourOnScale(ratings, firm)),
        curve('Fitted firm', fitted, firmSpread, 'blue'),
        { name: 'Its bonds', x: maturities, y: quoted, colour: 'ink', style: 'markers' },
      ],
    }),
    chart({
      id: 'addedHazard',
      title: 'The added hazard f(t)',
      x: TIME,
      y: { label: 'Risk-neutral hazard', unit: 'bp', include: [0] },
      series: [{ name: 'f(t)', x: [0, ...ends], y: [...levels, levels.at(-1) ?? null], colour: 'blue', style: 'step' }],
    }),
  ];
  const price = { unit: 'money', decimals: 4 } as const;
  const table = {
    id: 'firmBonds',
    title: 'Prices per 100 of face',
    wide: true,
    columns: [
      { label: 'Maturity', unit: 'years' as const },
      { label: 'Quoted', ...price },
      { label: 'Fitted', ...price },
      { label: `${ratings[firm]} class`, ...price },
      { label: 'Added hazard', unit: 'bp' as const, decimals: 1 },
    ],
    rows: maturities.map((years, i) => [
      years,
      values.bondPrices[i],
      i < ends.length ? 100 * Math.exp(logRiskless(model, years)) * firmBond(pricing, firm, years, ends)(levels) : null,
      100 * bondPrice(model, bondsByRating(pricing, years)[firm], years),
      levels[i] ?? null,
    ]),
  };
  return { figures, tables: [table], warnings: fitWarnings(maturities, levels) };
}
