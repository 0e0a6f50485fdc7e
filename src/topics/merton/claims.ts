// Equity and debt as options on the assets.
import { assetQuantile, logDistance, logDrift, mertonClaims, mertonDefault } from '../../models/structural/merton';
import type { Firm } from '../../models/structural/merton';
import { equityVolatility } from '../../models/structural/kmv';
import { indices, linspace } from '../../numerics/arrays';
import { normalQuantile } from '../../numerics/normal';
import { Random } from '../../numerics/random';
import { bundle, chart, curve, MATURITY, TIME } from '../kit/figures';
import type { Axis, Chart, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import type { MertonValues } from './parameters';

const PATHS = 20;
const STEPS = 60;

export const VALUE: Axis = { label: 'Value, in your money unit', unit: 'money', include: [0] };

export function claimReadouts(firm: Firm, maturity: number, assetReturn?: number): Readout[] {
  const { equity, debtValue, spread, put } = mertonClaims(firm, maturity);
  const term = tenor(maturity);
  const chance = (id: string, label: string, drift: number): Readout => {
    return {
      id,
      label,
      value: mertonDefault(firm, maturity, drift),
      unit: 'percent',
      note: `at ${formatValue(maturity, 'years')}`,
    };
  };
  const volatility = equityVolatility(firm, maturity);
  return [
    {
      id: 'equity',
      label: 'Equity',
      value: equity,
      unit: 'money',
      note: firm.payout > 0 ? 'a call, and payouts' : 'a call',
    },
    { id: 'debtValue', label: 'Debt', value: debtValue, unit: 'money', note: 'a bond less a put' },
    { id: 'spread', label: `${term} spread`, value: spread, unit: 'bp', note: 'continuous' },
    chance('defaultProbability', 'Risk-neutral default', firm.rate),
    ...(assetReturn === undefined ? [] : [chance('realDefaultProbability', 'Real-world default', assetReturn)]),
    { id: 'put', label: 'Default put', value: put, unit: 'money', minor: true },
    // Worthless equity has no volatility.
    ...(Number.isFinite(volatility)
      ? [
          {
            id: 'equityVolatility',
            label: 'Equity volatility',
            value: volatility,
            unit: 'percent',
            minor: true,
          } as const,
        ]
      : []),
  ];
}

/** The middle nine tenths of the assets' distribution, and its median. */
export function assetFan(firm: Firm, times: number[], assetReturn: number): Series[] {
  const at = (share: number): number[] => {
    const z = normalQuantile(share);
    return times.map((years) => assetQuantile(firm, years, assetReturn, z));
  };
  return [
    { name: '5–95 %', x: times, lower: at(0.05), y: at(0.95), colour: 'blue', style: 'band' },
    { name: 'Median', x: times, y: at(0.5), colour: 'blue' },
  ];
}

function payoffChart(firm: Firm, maturity: number): Chart {
  const top = Math.max(2 * firm.assets, 1.25 * firm.debt);
  const levels = linspace(top / 200, top, 61);
  const claims = levels.map((assets) => mertonClaims({ ...firm, assets }, maturity));
  const corners = [0, firm.debt, top];
  return chart({
    id: 'payoffs',
    title: 'Who gets what',
    caption: 'Solid: the payoffs at maturity. Dashed: what each claim is worth today.',
    x: { ...VALUE, label: 'Assets, in your money unit' },
    y: VALUE,
    guides: [{ axis: 'x', at: firm.assets, label: 'Today' }],
    series: [
      curve('Equity', corners, (assets) => Math.max(0, assets - firm.debt), 'green'),
      curve('Debt', corners, (assets) => Math.min(assets, firm.debt), 'orange'),
      {
        name: 'Equity today',
        x: levels,
        y: claims.map(({ equity }) => equity),
        colour: 'green',
        style: 'dashed',
        unlisted: true,
      },
      {
        name: 'Debt today',
        x: levels,
        y: claims.map(({ debtValue }) => debtValue),
        colour: 'orange',
        style: 'dashed',
        unlisted: true,
      },
    ],
  });
}

function pathChart(firm: Firm, { maturity, measure, assetReturn, seed }: MertonValues): Chart {
  const growth = measure === 'real-world' ? assetReturn : firm.rate;
  const times = linspace(0, maturity, STEPS + 1);
  const random = new Random(seed);
  const [drift, noise] = [logDrift(firm, growth) * times[1], firm.sigma * Math.sqrt(times[1])];
  const paths = indices(PATHS).map(() => {
    let assets = firm.assets;
    return times.map((years) => (years === 0 ? assets : (assets *= Math.exp(drift + noise * random.normal()))));
  });
  const failed = paths.filter((path) => path[STEPS] < firm.debt);
  const exact = formatValue(mertonDefault(firm, maturity, growth), 'percent');
  return chart({
    id: 'paths',
    title: 'Assets against the debt',
    caption: `Below the debt at maturity: ${failed.length} of these ${PATHS} ${measure} paths. The exact chance is ${exact}.`,
    simulated: true,
    x: TIME,
    y: { label: 'Assets, in your money unit', unit: 'money', log: true, include: [firm.debt] },
    guides: [{ axis: 'y', at: firm.debt, label: 'Debt' }],
    series: [
      assetFan(firm, times, growth)[0],
      bundle(
        'Repays',
        times,
        paths.filter((path) => !failed.includes(path)),
        'blue',
      ),
      bundle('Defaults', times, failed, 'red'),
    ],
  });
}

function balanceSheet(firm: Firm, maturity: number): Table {
  const { equity, debtValue, put } = mertonClaims(firm, maturity);
  const lines = {
    'Debt, if riskless': debtValue + put,
    'Less the default put': -put,
    Debt: debtValue,
    Equity: equity,
    Assets: firm.assets,
  };
  return {
    id: 'balanceSheet',
    title: 'The balance sheet at market value',
    columns: [{ label: 'Claim' }, { label: 'Value', unit: 'money' }, { label: 'Of assets', unit: 'percent' }],
    rows: Object.entries(lines).map(([name, value]) => [name, value, value / firm.assets]),
  };
}

export function firmWarnings(firm: Firm, { assetReturn, maturity }: MertonValues, about: string[]): Warning[] {
  const remarks = [];
  if (firm.debt > firm.assets || (firm.debt === firm.assets && firm.sigma > 0)) {
    remarks.push(
      'The debt has reached the assets. The firm lives on only because nothing is due before maturity, and its spread grows without bound as maturity shortens.',
    );
  }
  if (logDistance(firm, maturity, assetReturn) < logDistance(firm, maturity)) {
    remarks.push(
      'The assets are expected to earn less than the riskless rate, so default is likelier in the real world than risk-neutrally.',
    );
  }
  return remarks.map((text) => ({ text, about, mild: true }));
}

export function claimsView(firm: Firm, values: MertonValues): PartialResult {
  const { maturity, assetReturn, horizon } = values;
  const maturities = linspace(0, Math.max(horizon, maturity), 101).slice(1);
  const probabilities = chart({
    id: 'defaults',
    title: 'Chance of default at maturity',
    x: MATURITY,
    y: { label: 'Probability, under each measure', unit: 'percent', include: [0] },
    series: [
      curve('Risk-neutral', maturities, (years) => mertonDefault(firm, years), 'purple'),
      curve('Real-world', maturities, (years) => mertonDefault(firm, years, assetReturn), 'gold'),
    ],
  });
  return {
    readouts: claimReadouts(firm, maturity, assetReturn),
    figures: [payoffChart(firm, maturity), pathChart(firm, values), probabilities],
    tables: [balanceSheet(firm, maturity)],
    warnings: firmWarnings(firm, values, ['defaults']),
  };
}
