// What both models show: their volatility, and whether their simulated bonds give back today's curve.
import { forwardLoadings, shapeAt, type ForwardVolatility } from '../../models/rates/forwardVolatility';
import type { ZeroCurve } from '../../models/rates/zeroCurve';
import { linspace } from '../../numerics/arrays';
import { mergeTallies, standardError, type Tally } from '../../numerics/tally';
import { errorBand } from '../shared/errorBand';
import { chart, curve as line, factorColour, MATURITY } from '../kit/figures';
import type { Chart, Readout, Series, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';

export const OVERFLOW =
  'At this volatility the simulated rates explode, and some prices are too large or too small to represent. They are left blank.';

export const REPRICING_TITLE = 'Repricing today’s curve';

export function mergeEach(first: Tally[], second: Tally[]): Tally[] {
  return first.map((tally, i) => mergeTallies(tally, second[i]));
}

export function volatilityChart(volatility: ForwardVolatility, longest: number, more: Series[] = []): Chart {
  const terms = linspace(0, longest, 81);
  const parts = volatility.shapes.map((shape, i) =>
    line(`Factor ${i + 1}`, terms, (term) => shapeAt(shape, term), factorColour(i), 'dashed'),
  );
  return chart({
    id: 'volatility',
    title: 'Volatility along the curve',
    x: { ...MATURITY, label: 'Time left to run' },
    y: { label: 'Yearly volatility', unit: 'percent', include: [0] },
    series: [
      line('Instantaneous', terms, (term) => Math.hypot(...forwardLoadings(volatility, term)), 'blue'),
      ...(parts.length > 1 ? parts : []),
      ...more,
    ],
  });
}

/** The mean of exp(−∫r) at each of the `dates`, as zero rates less the curve's. */
export function repricing(curve: ZeroCurve, dates: number[], bonds: Tally[]): { gaps: number[]; errors: number[] } {
  return {
    gaps: bonds.map(({ mean }, i) => -Math.log(mean) / dates[i] - curve.zero(dates[i])),
    errors: bonds.map((bond, i) => standardError(bond) / bond.mean / dates[i]),
  };
}

export function repricingChart(curve: ZeroCurve, dates: number[], bonds: Tally[], more: Series[] = []): Chart {
  const { gaps, errors } = repricing(curve, dates, bonds);
  return chart({
    id: 'repricing',
    title: REPRICING_TITLE,
    caption: 'All maturities share the same paths, so their errors move together.',
    simulated: true,
    x: MATURITY,
    y: { label: 'Simulated zero rate less today’s', unit: 'bp', include: [-1e-4, 1e-4] },
    series: [
      errorBand(dates, gaps, errors),
      { name: 'Simulated', x: dates, y: gaps, colour: 'blue' },
      line('No arbitrage', [0, dates[dates.length - 1]], () => 0, 'ink', 'dashed'),
      ...more,
    ],
  });
}

/** A number that the simulation supplies, and is blank until it has. */
export function simulatedReadout(spec: Omit<Readout, 'value'>, tally?: Tally, scale = 1): Readout {
  const found = tally && { value: scale * tally.mean, standardError: scale * standardError(tally) };
  return { value: null, simulated: true, ...spec, ...found };
}

export function bondReadouts(curve: ZeroCurve, maturity: number, bond?: Tally): Readout[] {
  const price = { unit: 'number', decimals: 4 } as const;
  return [
    {
      id: 'bondPrice',
      label: `${tenor(maturity)} bond`,
      value: curve.discount(maturity),
      ...price,
      note: 'on today’s curve',
    },
    simulatedReadout({ id: 'simulatedBondPrice', label: 'Simulated bond', ...price }, bond),
  ];
}

/** A sample mean and its standard error are both unreliable once a few paths carry most of it. */
export function heavyTailWarnings(logVariance: number, paths: number): Warning[] {
  if (!(Math.expm1(logVariance) > paths / 100)) return [];
  const text = `At this volatility a few rare paths carry most of a long bond’s value. ${formatValue(paths, 'count')} paths will usually miss them, so its simulated price and standard error both tend to be too low.`;
  return [{ text, about: ['repricing'] }];
}
