// From equity to assets, the distance to default, and a default frequency.
import { defaultPoint, distanceToDefault, firmFromEquity, mappedFrequency } from '../../models/structural/kmv';
import type { Liabilities } from '../../models/structural/kmv';
import { logDistance, mertonClaims, mertonDefault, type Firm } from '../../models/structural/merton';
import { linspace } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { normalCdf } from '../../numerics/normal';
import { chart, curve, TIME } from '../kit/figures';
import { sameValue } from '../kit/parameters';
import type { Action, Chart, PartialResult, Readout, Table, Warning } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import { assetFan, VALUE } from './claims';
import { parameters, type MertonValues } from './parameters';

export const TITLES = { outlook: 'Assets above the default point', mapping: 'From distance to frequency' };

export function liabilitiesOf({ shortDebt, longDebt, longShare, rate, payout }: MertonValues): Liabilities {
  const debt = defaultPoint(shortDebt, longDebt, longShare);
  if (!(debt > 1e-12))
    throw new InputError('The default point is zero, so the firm cannot default. Give it some debt.');
  return { debt, rate, payout };
}

function distanceOf(firm: Firm, { distance, kmvHorizon, assetReturn }: MertonValues): number {
  return (distance === 'value' ? distanceToDefault : logDistance)(firm, kmvHorizon, assetReturn);
}

/** Without a firm, they hold their places until it is estimated. */
export function kmvReadouts(firm: Firm | undefined, values: MertonValues): Readout[] {
  const { kmvHorizon, assetReturn, bands, frequencies } = values;
  const of = (read: (known: Firm) => number | undefined): number | null => (firm && read(firm)) ?? null;
  const note = `Merton, ${formatValue(kmvHorizon, 'years')}`;
  const frequency = of((known) => mappedFrequency(bands, frequencies, distanceOf(known, values)));
  return [
    { id: 'assets', label: 'Assets', value: of(({ assets }) => assets), unit: 'money', note: 'implied' },
    {
      id: 'assetVolatility',
      label: 'Asset volatility',
      value: of(({ sigma }) => sigma),
      unit: 'percent',
      note: 'implied',
    },
    {
      id: 'distanceToDefault',
      label: 'Distance to default',
      value: of((known) => distanceOf(known, values)),
      unit: 'number',
      decimals: 2,
      note: 'in σ',
    },
    { id: 'defaultFrequency', label: 'Mapped frequency', value: frequency, unit: 'percent', note: 'real-world' },
    {
      id: 'realDefaultProbability',
      label: 'Real-world default',
      value: of((known) => mertonDefault(known, kmvHorizon, assetReturn)),
      unit: 'percent',
      note,
    },
    {
      id: 'defaultProbability',
      label: 'Risk-neutral default',
      value: of((known) => mertonDefault(known, kmvHorizon)),
      unit: 'percent',
      note,
      minor: true,
    },
    { id: 'defaultPoint', label: 'Default point', value: liabilitiesOf(values).debt, unit: 'money', minor: true },
    {
      id: 'spread',
      label: `${tenor(kmvHorizon)} spread`,
      value: of((known) => mertonClaims(known, kmvHorizon).spread),
      unit: 'bp',
      minor: true,
    },
  ];
}

function mappingChart(distance: number, { bands, frequencies }: MertonValues): Chart {
  const starts = bands.slice(0, frequencies.length);
  const last = starts.length - 1;
  const end = bands[last + 1] ?? Math.max(starts[last] + 1, distance);
  const mapped = mappedFrequency(bands, frequencies, distance);
  // The normal tail would stretch a logarithmic axis over dozens of decades.
  const floor = Math.min(1e-4, ...frequencies.filter((frequency) => frequency > 0)) / 10;
  const tail = (x: number): number | null => (normalCdf(-x) >= floor ? normalCdf(-x) : null);
  return chart({
    id: 'mapping',
    title: TITLES.mapping,
    x: { label: 'Distance to default, in standard deviations', unit: 'number', include: [distance] },
    y: { label: 'Real-world default frequency', unit: 'percent', log: true },
    guides: [{ axis: 'x', at: distance, label: 'This firm' }],
    series: [
      {
        name: 'Mapping',
        x: [...starts, end],
        y: [...frequencies.slice(0, last + 1), frequencies[last]],
        colour: 'gold',
        style: 'step',
      },
      curve('Normal tail', linspace(starts[0], Math.min(end, starts[0] + 12), 61), tail, 'grey', 'dashed'),
      { name: 'Mapped', x: [distance], y: [mapped ?? null], colour: 'ink', style: 'markers', unlisted: true },
    ],
  });
}

function mappingWarnings(distance: number, { bands, frequencies, kmvHorizon }: MertonValues): Warning[] {
  const warnings: Warning[] = [];
  const say = (text: string, mild = false): number => warnings.push({ text, about: ['mapping'], mild });
  if (bands.length !== frequencies.length) {
    say(
      `The mapping’s lists differ in length: ${bands.length} for the bands, ${frequencies.length} for the frequencies. Give one frequency for each band.`,
    );
  }
  if (distance < bands[0]) {
    say(
      `A distance of ${formatNumber(distance, 'number', 2)} is below the mapping’s first band, so it has no frequency.`,
    );
  }
  if (sameValue(frequencies, parameters.frequencies.initial)) {
    const term = kmvHorizon === 1 ? '' : ' It is also meant for one year.';
    say(
      `This mapping is the Notes’ hypothetical one, not data.${term} Type your own under “Mapping to default”.`,
      true,
    );
  }
  return warnings;
}

function unitWarnings(firm: Firm, { kmvHorizon }: MertonValues): Warning[] {
  const text = 'Equity is under a thousandth of the default point. Check that both are in the same money unit.';
  return mertonClaims(firm, kmvHorizon).equity < firm.debt / 1000 ? [{ text }] : [];
}

function mappingTable({ bands, frequencies }: MertonValues): Table {
  return {
    id: 'mappingTable',
    title: 'The mapping',
    caption: 'Real-world frequencies, beside the normal tail at the start of each band.',
    columns: [
      { label: 'Distance' },
      { label: 'Frequency', unit: 'percent' },
      { label: 'Normal tail', unit: 'percent' },
    ],
    rows: bands.map((start, i) => [
      i + 1 < bands.length ? `${start} to ${bands[i + 1]}` : `${start} and over`,
      frequencies[i] ?? null,
      normalCdf(-start),
    ]),
  };
}

function exploreAction(firm: Firm, { kmvHorizon, assetReturn }: MertonValues): Action[] {
  const fits = (['assets', 'debt', 'sigma'] as const).every((key) => {
    const [least, most] = parameters[key].limits;
    return firm[key] >= least && firm[key] <= most;
  });
  const values = { ...firm, maturity: kmvHorizon, assetReturn };
  return fits ? [{ label: 'Explore this firm', topic: 'merton', values }] : [];
}

export function kmvResult(firm: Firm, values: MertonValues): Required<PartialResult> {
  const distance = distanceOf(firm, values);
  const outlook = chart({
    id: 'outlook',
    title: TITLES.outlook,
    x: TIME,
    y: { ...VALUE, label: 'Real-world assets, in your money unit', include: [0, firm.debt] },
    guides: [{ axis: 'y', at: firm.debt, label: 'Default point' }],
    series: assetFan(
      firm,
      linspace(0, 1, 41).map((root) => values.kmvHorizon * root * root),
      values.assetReturn,
    ),
  });
  return {
    readouts: kmvReadouts(firm, values),
    figures: [outlook, mappingChart(distance, values)],
    tables: [mappingTable(values)],
    warnings: [...unitWarnings(firm, values), ...mappingWarnings(distance, values)],
    actions: exploreAction(firm, values),
  };
}

export function typedKmvView(values: MertonValues): PartialResult {
  return kmvResult(firmFromEquity(values.equity, values.equityVol, liabilitiesOf(values), values.kmvHorizon), values);
}
