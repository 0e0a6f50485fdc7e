// Computes the chosen view: at once where that takes a millisecond or two, and otherwise on a worker that follows the drag.
import type { RatingMatrix } from '../../data/types';
import { spectrumOf } from '../../models/migration/spectrum';
import { InputError } from '../../numerics/errors';
import { awaited } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import { simulate, type Block, type Job } from '../kit/job';
import { breakdown } from '../shared/ratings/ratingClock';
import { matrixWarnings } from '../shared/ratings/ratingMatrix';
import type { PartialResult } from '../kit/result';
import { checkBonds, firmView } from './firmView';
import { contradictions, factorWarnings, pairWarnings, readouts } from './headline';
import { factorsView, spreadsView, transitionsView } from './oneFirmViews';
import type { MigrationValues } from './parameters';
import { checkTable, countDefaults, exactChances, pathsView } from './pathsView';
import { settingOf, type Setting } from './setting';
import { correlationView, jointView } from './twoFirmViews';

interface Data {
  matrix: RatingMatrix;
}

type Inputs = Data & { values: MigrationValues };

interface View {
  compute(setting: Setting): PartialResult;
  /** Its first two figures, whose places are held while a worker computes them. */
  figures: Record<string, string>;
  slow?: boolean;
  usesBeta?: boolean;
}

const VIEWS: Record<MigrationValues['view'], View> = {
  spreads: { compute: spreadsView, figures: { spreads: 'Credit spreads', survival: 'Survival' } },
  factors: {
    compute: factorsView,
    figures: {
      spreadByFirstFactor: 'One-year spreads against Z₁',
      spreadBySecondFactor: 'One-year spreads against Z₂',
    },
  },
  transitions: {
    compute: transitionsView,
    figures: { ratingOverTime: 'Rating over time', ratingAtHorizon: 'Rating at the horizon' },
  },
  joint: {
    compute: jointView,
    figures: { jointDistribution: 'Joint distribution of default times', simultaneous: 'Along the diagonal' },
    slow: true,
    usesBeta: true,
  },
  correlation: {
    compute: correlationView,
    figures: { correlations: 'Default correlation', correlationByBeta: 'Correlation against β' },
    usesBeta: true,
  },
  paths: {
    compute: pathsView,
    figures: { ratingPaths: 'Rating paths', clockPath: 'The clock they share' },
    slow: true,
    usesBeta: true,
  },
  firm: {
    compute: firmView,
    figures: { firmSpreads: 'The firm against its rating', addedHazard: 'The added hazard f(t)' },
    slow: true,
  },
};

const OVERFLOW =
  'At these settings some prices or probabilities are too large, too small or too negative to give a number. They are left blank.';

/** Work in units of one real mode; a complex one takes about three times as long. */
const MOST_QUICK_WORK = 10;

function isLarge({ model, pricing }: Setting): boolean {
  const work = ({ generator }: Setting['pricing']['model']): number =>
    spectrumOf(generator).modes.reduce((total, { decay }) => total + (decay.im === 0 ? 1 : 3), 0);
  return Math.max(work(model), work(pricing.model)) > MOST_QUICK_WORK;
}

function needsWorker(setting: Setting): boolean {
  return VIEWS[setting.values.view].slow === true || isLarge(setting);
}

function wholeView(setting: Setting): PartialResult {
  const [shown, view] = [readouts(setting), VIEWS[setting.values.view].compute(setting)];
  const warnings = [...contradictions(setting, shown), ...(view.warnings ?? [])];
  return explainGaps({ ...view, readouts: shown, warnings }, OVERFLOW);
}

export function compute(values: MigrationValues, { matrix }: Data): PartialResult {
  const setting = settingOf(values, matrix);
  const view = VIEWS[values.view];
  const reason = view.usesBeta && breakdown(setting.model);
  if (reason) throw new InputError(reason);
  if (values.view === 'firm') checkBonds(values);
  const result = needsWorker(setting)
    ? explainGaps<PartialResult>(
        {
          readouts: isLarge(setting) ? [] : readouts(setting),
          figures: Object.entries(view.figures).map(([id, title]) => awaited(id, title)),
        },
        OVERFLOW,
      )
    : wholeView(setting);
  const said = [...matrixWarnings(matrix), ...factorWarnings(setting), ...(view.usesBeta ? [] : pairWarnings(setting))];
  return { ...result, warnings: [...said, ...(result.warnings ?? [])] };
}

function computeView({ values, matrix }: Inputs): { view: PartialResult; exact: number[] } {
  const setting = settingOf(values, matrix);
  return { view: wholeView(setting), exact: values.view === 'paths' ? exactChances(setting) : [] };
}

function simulateBlock({ values, matrix, block }: Inputs & { block: Block }): number[] {
  return countDefaults(settingOf(values, matrix), block);
}

export const job: Job<MigrationValues, Data, PartialResult> = {
  tasks: { computeView, simulateBlock },
  live: true,
  when: (values, { matrix }) => needsWorker(settingOf(values, matrix)),
  async run(values, { matrix }, context) {
    const { view, exact } = await context.call(computeView, { values, matrix });
    if (values.view !== 'paths') return view;
    const checked = (counts: number[]): PartialResult =>
      explainGaps({ ...view, tables: [checkTable(settingOf(values, matrix), exact, counts)] }, OVERFLOW);
    const counts = await simulate<Inputs, number[]>(
      { ...context, report: (progress, partial) => context.report(progress, partial && checked(partial)) },
      {
        task: simulateBlock,
        input: { values, matrix },
        paths: values.paths,
        blockSizes: [250, 8000],
        merge: (first, second) => first.map((count, i) => count + second[i]),
      },
    );
    return checked(counts);
  },
  present: (outcome) => outcome,
};
