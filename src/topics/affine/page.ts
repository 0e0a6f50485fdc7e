import { admissibility } from '../../models/rates/admissibility';
import {
  at,
  closedFormZeroRate,
  completelyAffine,
  excessReturn,
  riskPremia,
  solveRiccati,
} from '../../models/rates/affine';
import { variances, zeroRateForm, type AffineModel, type Loadings } from '../../models/rates/affine';
import { linspace } from '../../numerics/arrays';
import { chart, curve, factorColour, MATURITY } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Chart, PartialResult, Readout, Series, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { conditionsTable, failureChart, failureWarning, remarks } from './conditions';
import { marks, modelOf, type AffineValues } from './parameters';

const PRICES_OF_RISK = {
  completely: { name: 'Completely affine', colour: 'green' },
  essentially: { name: 'Essentially affine', colour: 'pink' },
} as const;

type PriceOfRisk = keyof typeof PRICES_OF_RISK;

interface Solved {
  risk: PriceOfRisk;
  model: AffineModel;
  /** As far as the charts go, or the solution. */
  bonds: Loadings[];
  followed?: Loadings;
  /** The first maturity that the solution did not reach. */
  explodesBy?: number;
}

function solve(values: AffineValues, risk: PriceOfRisk): Solved {
  const model = risk === 'completely' ? completelyAffine(modelOf(values)) : modelOf(values);
  const drawn = linspace(0, 1, 61).map((share) => values.maturity * share ** 1.5);
  const maturities = [...drawn, values.horizon].sort((a, b) => a - b);
  const bonds = solveRiccati(model, maturities);
  return {
    risk,
    model,
    bonds: bonds.filter(({ maturity }) => maturity <= values.maturity),
    followed: bonds.find(({ maturity }) => maturity === values.horizon),
    explodesBy: maturities[bonds.length],
  };
}

function along(
  { bonds }: Solved,
  name: string,
  f: (bond: Loadings) => number,
  colour: Series['colour'],
  style?: Series['style'],
): Series {
  return { name, x: bonds.map(({ maturity }) => maturity), y: bonds.map(f), colour, style };
}

function premiaAt(model: AffineModel, state: number[]): number[] {
  return riskPremia(model).map((premium) => at(premium, state));
}

/** The yearly standard deviation that each shock gives a zero rate today. */
function shockSizes(model: AffineModel): (bond: Loadings) => number[] {
  const deviations = variances(model).map((variance) => Math.sqrt(at(variance, model.state)));
  return (bond) => zeroRateForm(bond).slopes.map((slope, i) => Math.abs(slope) * deviations[i]);
}

function readouts(values: AffineValues, failures: number, solved?: Solved): Readout[] {
  const { delta0, delta, state } = modelOf(values);
  const bond = solved?.followed;
  const excess = bond && excessReturn(bond, premiaAt(solved.model, state));
  const volatility = bond && Math.hypot(...shockSizes(solved.model)(bond));
  const name = tenor(values.horizon);
  return [
    {
      id: 'shortRate',
      label: 'Short rate',
      value: at({ constant: delta0, slopes: delta }, state),
      unit: 'percent',
      note: 'today',
    },
    {
      id: 'zeroRate',
      label: `${name} zero rate`,
      value: bond ? at(zeroRateForm(bond), state) : null,
      unit: 'percent',
      note: 'continuous',
    },
    {
      id: 'zeroVolatility',
      label: 'That rate’s volatility',
      value: volatility ?? null,
      unit: 'bp',
      note: 'a year, today',
    },
    {
      id: 'excessReturn',
      label: `${name} excess return`,
      value: excess ?? null,
      unit: 'bp',
      note: 'a year, real-world',
    },
    {
      id: 'failedConditions',
      label: 'Conditions failed',
      value: failures,
      unit: 'count',
      note: failures > 0 ? 'not admissible' : 'admissible',
    },
    {
      id: 'sharpeRatio',
      label: `${name} Sharpe ratio`,
      value: volatility ? Number(excess) / (volatility * values.horizon) : null,
      unit: 'number',
      minor: true,
    },
  ];
}

function curvesChart(solved: Solved): Chart {
  const { state } = solved.model;
  const exact = closedFormZeroRate(solved.model);
  const marked = solved.bonds.filter((_, i) => i % 6 === 5).map(({ maturity }) => maturity);
  return chart({
    id: 'curves',
    title: 'Yield curves',
    caption: exact && 'These factors are independent, so Vasicek’s and CIR’s formulas check the Riccati solution.',
    x: MATURITY,
    y: { label: 'Continuous rate', unit: 'percent' },
    series: [
      along(solved, 'Zero', (bond) => at(zeroRateForm(bond), state), 'blue'),
      along(solved, 'Forward', (bond) => at(bond.forward, state), 'orange'),
      ...(exact ? [curve('Closed form', marked, exact, 'ink', 'markers')] : []),
    ],
  });
}

function factorCharts(solved: Solved): Chart[] {
  const sizes = shockSizes(solved.model);
  const each = (f: (bond: Loadings) => number[], style?: Series['style']): Series[] =>
    solved.model.state.map((_, i) => along(solved, `Y${marks(i)}`, (bond) => f(bond)[i], factorColour(i), style));
  return [
    chart({
      id: 'loadings',
      title: 'Factor loadings, B/T',
      x: MATURITY,
      y: { label: 'Zero rate per unit of factor', unit: 'bp', include: [0] },
      series: each((bond) => zeroRateForm(bond).slopes),
    }),
    chart({
      id: 'volatility',
      title: 'Volatility of zero rates today',
      x: MATURITY,
      y: { label: 'Standard deviation, a year', unit: 'bp', include: [0] },
      series: [
        along(solved, 'Total', (bond) => Math.hypot(...sizes(bond)), 'blue'),
        ...(solved.model.state.length > 1 ? each(sizes, 'dashed') : []),
      ],
    }),
  ];
}

/** The followed bond's excess return is linear in each factor, over the values that the factor can take. */
function stateSeries({ risk, model, followed }: Solved, style: Series['style']): Series[] {
  if (!followed) return [];
  return model.state.map((today, i) => {
    const reach = Math.max(3, Math.abs(today) / 2);
    const moves = [i < model.volatilityFactors ? -Math.min(reach, today) : -reach, reach];
    const excess = (move: number): number => excessReturn(followed, premiaAt(model, model.state.with(i, today + move)));
    const name = style === 'line' ? `Y${marks(i)}` : `Y${marks(i)}, ${risk} affine`;
    return { ...curve(name, moves, excess, factorColour(i), style), unlisted: style !== 'line' };
  });
}

function premiumCharts(solutions: Solved[], { horizon }: AffineValues): Chart[] {
  const style = (i: number): Series['style'] => (i === 0 ? 'line' : 'dashed');
  const y = { label: 'Real-world excess return, a year', unit: 'bp' as const, include: [0] };
  const [chosen, other] = solutions;
  return [
    chart({
      id: 'excessReturns',
      title: 'Expected excess return today',
      caption: other
        ? 'Both have the same real-world factors.'
        : 'When every factor drives volatility, the two prices of risk are the same.',
      x: MATURITY,
      y,
      series: solutions.map((solved, i) => {
        const premia = premiaAt(solved.model, solved.model.state);
        const { name, colour } = PRICES_OF_RISK[solved.risk];
        return along(solved, name, (bond) => excessReturn(bond, premia), colour, style(i));
      }),
    }),
    chart({
      id: 'excessByState',
      title: `${tenor(horizon)} excess return, as a factor moves`,
      caption: other && `Solid lines are ${chosen.risk} affine; dashed ones, ${other.risk} affine.`,
      x: { label: 'Move from today, in factor units', unit: 'number' },
      y,
      series: solutions.flatMap((solved, i) => stateSeries(solved, style(i))),
    }),
  ];
}

function explosionWarnings(solutions: Solved[]): Warning[] {
  return solutions.flatMap(({ risk, explodesBy }, i) => {
    if (explodesBy === undefined) return [];
    const text = `${i > 0 ? `With the ${risk} affine price of risk, the` : 'The'} Riccati solution explodes before ${formatValue(explodesBy, 'years')}: longer bonds have no finite price, or none that can be represented. Its curves end there.`;
    return [{ text, about: [i > 0 ? 'excessReturns' : 'curves'] }];
  });
}

export function computeAffine(values: AffineValues): PartialResult {
  const model = modelOf(values);
  const checks = admissibility(model);
  const failed = checks.filter(({ holds }) => !holds);
  const tables = conditionsTable(checks);
  if (failed.length > 0) {
    return {
      readouts: readouts(values, failed.length),
      figures: [failureChart(failed[0])],
      tables,
      warnings: [failureWarning(failed)],
    };
  }
  const other = values.risk === 'completely' ? 'essentially' : 'completely';
  const risks: PriceOfRisk[] = model.volatilityFactors < model.state.length ? [values.risk, other] : ['completely'];
  const solutions = risks.map((risk) => solve(values, risk));
  const [loadings, volatility] = factorCharts(solutions[0]);
  return explainGaps(
    {
      readouts: readouts(values, 0, solutions[0]),
      figures: [curvesChart(solutions[0]), loadings, ...premiumCharts(solutions, values), volatility],
      tables,
      warnings: [...explosionWarnings(solutions), ...remarks(solutions[0].model, checks)],
    },
    'At these settings the closed form overflows, and is left blank.',
  );
}
