// A small tree is built on the page's thread, so that it follows a slider; a large one, on a worker.
import type { Curve } from '../../data/types';
import { awaited } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Job } from '../kit/job';
import type { Figure, PartialResult, Warning } from '../kit/result';
import { extrapolationRemarks } from '../shared/extrapolation';
import { analyse, type Analysis } from './analysis';
import { calibrationView } from './calibrationView';
import { chartedClaims, CONVERGENCE_TITLES, convergenceCharts, refine, stepCounts, type Refined } from './convergence';
import { valueDiagram } from './diagrams';
import { pricesOf, type SetUp } from './model';
import { isFitted, type TreeValues } from './parameters';
import { priceReadouts, priceTable } from './prices';
import { dateWarnings, negativeForwardLesson, treeWarnings } from './warnings';

const MOST_QUICK_STEPS = 60;

const OVERFLOW =
  'At these settings the outer rates are so extreme that some discount factors are too large or too small to represent. What depends on them is left blank.';

interface Outcome {
  analysis: Analysis;
  refined: Refined[];
  warnings: Warning[];
}

function isQuick({ steps }: TreeValues): boolean {
  return steps <= MOST_QUICK_STEPS;
}

function awaitedFigures(values: TreeValues): Figure[] {
  if (values.view === 'convergence') {
    return chartedClaims(values).map((claim) => awaited(`${claim}Convergence`, CONVERGENCE_TITLES[claim]));
  }
  return [awaited(values.view === 'tree' ? 'tree' : 'valueTree', 'The tree', true)];
}

function viewOf(analysis: Analysis, setUp: SetUp): PartialResult {
  const { values } = setUp;
  const readouts = priceReadouts(analysis, setUp);
  const warnings = treeWarnings(analysis, values);
  if (values.view === 'tree') return { readouts, warnings, ...calibrationView(analysis, setUp) };
  const figures = values.view === 'prices' ? [valueDiagram(analysis, values)] : awaitedFigures(values);
  return { readouts, warnings, figures, tables: [priceTable(analysis, setUp)] };
}

/** Shorter periods can find a negative forward that the page's own tree steps over. */
function refinements(setUp: SetUp): { possible: SetUp[]; warnings: Warning[] } {
  const { values, curve } = setUp;
  const counts = values.view === 'convergence' ? stepCounts(values) : [];
  const possible = counts
    .map((steps) => ({ values: { ...values, steps }, curve }))
    .filter((finer) => !negativeForwardLesson(finer));
  const text =
    'Some trees are left out: their shorter periods meet a negative forward rate, which a lognormal tree cannot fit.';
  return { possible, warnings: possible.length < counts.length ? [{ text, about: ['callableConvergence'] }] : [] };
}

export function computeTree(values: TreeValues, { curve }: { curve: Curve }): PartialResult {
  const setUp = { values, curve };
  const lesson = negativeForwardLesson(setUp);
  if (lesson) return explainGaps({ readouts: priceReadouts(undefined, setUp), ...lesson }, OVERFLOW);
  const parts = isQuick(values)
    ? viewOf(analyse(setUp), setUp)
    : { readouts: priceReadouts(undefined, setUp), figures: awaitedFigures(values) };
  const remarks = [...dateWarnings(values), ...(isFitted(values) ? extrapolationRemarks(curve, values.maturity) : [])];
  return explainGaps({ ...parts, warnings: [...(parts.warnings ?? []), ...remarks] }, OVERFLOW);
}

export const largeTrees: Job<TreeValues, { curve: Curve }, Outcome> = {
  tasks: { analyse, refine },
  when: (values, { curve }) =>
    (values.view === 'convergence' || !isQuick(values)) && !negativeForwardLesson({ values, curve }),
  ignores: ['period', 'instrument'],
  live: true,
  async run(values, { curve }, context) {
    const analysis = await context.call(analyse, { values, curve });
    const { possible: setUps, warnings } = refinements({ values, curve });
    const refined: Refined[] = [];
    for await (const prices of context.stream(refine, setUps)) {
      refined.push(prices);
      const progress = { done: refined.length / setUps.length, text: `${prices.steps} steps` };
      context.report(progress, { analysis, refined: [...refined], warnings });
    }
    return { analysis, refined, warnings };
  },
  present({ analysis, refined, warnings }, values, { curve }) {
    const setUp = { values, curve };
    const parts = isQuick(values) ? {} : viewOf(analysis, setUp);
    if (values.view !== 'convergence') return explainGaps(parts, OVERFLOW);
    const figures = convergenceCharts(refined, pricesOf(values, analysis.valued[0]), setUp);
    return explainGaps({ ...parts, figures, warnings: [...(parts.warnings ?? []), ...warnings] }, OVERFLOW);
  },
};
