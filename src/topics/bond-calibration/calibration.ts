import { estimateReadout, fitReadouts, flagSimulated } from '../shared/calibration/estimates';
import { awaited, chart, DATE } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Job } from '../kit/job';
import { diffusionLabels } from '../shared/calibration/rateStage';
import type { PartialResult, Readout, Warning } from '../kit/result';
import { callReadouts, callsView } from './callsView';
import { commonShares, firmsView } from './firmsView';
import { hazardView } from './hazardView';
import { LABELS } from './labels';
import { fixedOf, sampleOf, sourceOf, type BondData, type BondValues } from './parameters';
import { ratesView } from './ratesView';
import { DIVERGED, hazardPath, nth, type Truth } from './shown';
import { runStages, tasks, type FirmResult, type Outcome } from './stages';

const FIGURES: Record<BondValues['view'], Record<string, string>> = {
  hazard: { hazards: 'Filtered hazard', yields: 'Fitted yields', prices: 'Fitted prices' },
  firms: { allHazards: 'Filtered hazards', components: 'The common factor' },
  calls: {
    callSpreads: 'Call spread',
    yields: 'Fitted yields',
    prices: 'Fitted prices',
    instantSpreads: 'Instantaneous call spread',
  },
  rates: { fitted: 'Treasury yields', rmseByMaturity: 'Treasury errors by maturity' },
};
/** Failures named one by one, before the rest are left to the table of firms. */
const MOST_FAILURES = 5;

function readouts(values: BondValues, outcome?: Outcome, result?: FirmResult): Readout[] {
  const fitted = result?.hazard;
  const [logLikelihood, ...criteria] = fitReadouts(fitted?.fit);
  const common = outcome && commonShares(outcome);
  const labels = [
    ...diffusionLabels(),
    LABELS.beta,
    ...(values.model === 'duffee' ? [LABELS.beta2, LABELS.alpha] : []),
  ];
  return [
    {
      id: 'hazard',
      label: 'Latest hazard',
      value: (result && fitted && hazardPath(result, fitted).mean.at(-1)) ?? null,
      unit: 'percent',
      note: 'risk-neutral',
    },
    logLikelihood,
    { id: 'priceRmse', label: 'Price RMSE', value: fitted?.prices.overallRmse ?? null, unit: 'money', note: 'per 100' },
    { id: 'yieldRmse', label: 'Yield RMSE', value: fitted?.yields.overallRmse ?? null, unit: 'bp' },
    {
      id: 'firmsConverged',
      label: 'Firms converged',
      value: outcome?.results.filter(({ hazard }) => hazard?.fit.ending === 'converged').length ?? null,
      unit: 'count',
      note: outcome && `of ${outcome.results.length}`,
    },
    {
      id: 'commonShare',
      label: 'Common factor',
      value: common?.changes[0] ?? null,
      unit: 'percent',
      decimals: 0,
      note: common || !outcome ? 'of changes' : 'needs two firms',
    },
    {
      id: 'treasuryRmse',
      label: 'Treasury RMSE',
      value: outcome?.rate.states.overallRmse ?? null,
      unit: 'bp',
      minor: true,
    },
    ...criteria.map((readout) => ({ ...readout, minor: true })),
    ...labels.map((label) => estimateReadout(fitted?.fit, label)),
  ];
}

export function computeQuick(values: BondValues, data: BondData): PartialResult {
  // Both refuse at once what the job could not use.
  sourceOf(values, data);
  fixedOf(values, values.noiseIn);
  return {
    readouts: readouts(values),
    figures: Object.entries(FIGURES[values.view]).map(([id, title]) => awaited(id, title)),
  };
}

function truthOf(values: BondValues, data: BondData, index: number, { noiseIn }: Outcome): Truth {
  const sample = sampleOf(values);
  const source = sourceOf(values, data);
  if ((source !== sample.bonds && source !== sample.corporate) || Math.abs(1 - values.recovery - sample.loss) > 1e-9)
    return {};
  const truth = sample.truths[index];
  const { noise, callNoise, ...rest } = truth.values;
  const noises = source === sample.corporate || noiseIn === 'price' ? { noise, callNoise } : undefined;
  return {
    values: sample.model === values.model ? { ...rest, ...noises } : undefined,
    hazard: new Map(source.dates.map((date, i) => [date, truth.hazard[i]])),
  };
}

/** Takes the place of a view's charts when the firm has no fit for it, and is not waiting for one. */
function withoutFit(values: BondValues, text: string): PartialResult {
  const figures = Object.entries(FIGURES[values.view]).map(([id, title]) =>
    chart({ id, title, x: DATE, y: { label: 'No fit', unit: 'number' }, series: [] }),
  );
  return { figures, warnings: [{ text, mild: true }] };
}

function whyNoCalls({ firm, failures }: FirmResult, { model, approach }: BondValues): string | undefined {
  if (firm.columns.every(({ call }) => call === 'none')) return `${firm.name} has no callable or make-whole bonds.`;
  if (model === 'miu') return 'A call spread divides by the factors, so it needs Yi’s or Duffee’s CIR model.';
  if (approach === 'skip') return 'The call spreads are skipped: see “Call spread” among the controls.';
  return failures.length > 0 ? `${firm.name} has no fit for its calls.` : undefined;
}

function viewOf(outcome: Outcome, result: FirmResult, truth: Truth, values: BondValues): PartialResult {
  if (values.view === 'rates') return ratesView(outcome.rate, values);
  if (values.view === 'firms') return firmsView(outcome, result);
  if (values.view === 'hazard' && result.hazard) return hazardView(outcome, result, result.hazard, truth, values);
  if (values.view === 'calls' && result.calls.length > 0) return callsView(outcome, result, truth, values);
  const reason =
    values.view === 'calls'
      ? whyNoCalls(result, values)
      : result.failures.length > 0 && `${result.firm.name} has no fit.`;
  return reason ? withoutFit(values, reason) : {};
}

function batchWarnings({ results, remarks, rate }: Outcome, values: BondValues, data: BondData): Warning[] {
  const failures = results.flatMap(({ firm, failures }) => failures.map((text) => ({ text: `${firm.name}: ${text}` })));
  const unsettled = rate.fit.ending !== 'converged' && values.view !== 'rates';
  const bothLoaded = !data.bonds.origin.simulated && !data.corporate.origin.simulated;
  const said = [
    ...(bothLoaded ? ['The corporate curve is used in place of the bond prices. Remove it to fit those.'] : []),
    ...remarks,
  ];
  return [
    ...failures.slice(0, MOST_FAILURES),
    ...(failures.length > MOST_FAILURES
      ? [{ text: `${failures.length - MOST_FAILURES} more fits failed. They are marked under “All firms”.` }]
      : []),
    ...(unsettled ? [{ text: 'The rate model, on which every hazard rests, did not converge. See “Rates”.' }] : []),
    ...(said.length > 0 ? [{ text: said.join(' '), mild: true }] : []),
  ];
}

function present(outcome: Outcome, values: BondValues, data: BondData): PartialResult {
  const result = nth(outcome.results, values.firm);
  const view = viewOf(outcome, result, truthOf(values, data, outcome.results.indexOf(result), outcome), values);
  const whole = {
    ...view,
    readouts: [...readouts(values, outcome, result), ...callReadouts(result), ...(view.readouts ?? [])],
    warnings: [...batchWarnings(outcome, values, data), ...(view.warnings ?? [])],
  };
  return flagSimulated(data.treasury.origin.simulated, explainGaps(whole, DIVERGED));
}

export const calibration: Job<BondValues, BondData, Outcome> = {
  tasks,
  ignores: ['view', 'firm', 'bond'],
  run: runStages,
  present,
};
