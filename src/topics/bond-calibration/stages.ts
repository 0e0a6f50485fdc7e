// The job: the rate model, then each firm's hazard, then each firm's call spreads.
import { CALL_KEYS, callStarts, type CallSpecification } from '../../estimation/bonds/callModel';
import { hazardStarts, type HazardSpecification } from '../../estimation/bonds/hazardModel';
import { finishPrices, searchPrices, type PriceFit, type PricePlan } from '../../estimation/bonds/priceFit';
import { withColumns, type Quotes } from '../../estimation/bonds/quotes';
import type { Named } from '../../estimation/problem';
import { ITERATED_PASSES } from '../../estimation/stateSpace';
import { indices, sum } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { isInputError } from '../kit/evaluate';
import { searchStarts } from '../shared/calibration/fitting';
import type { JobContext } from '../kit/job';
import { observationTimes } from '../shared/calibration/observationDates';
import { fitRateStage, rateStageTasks, type RateStage } from '../shared/calibration/rateStage';
import { matcher } from '../shared/calibration/pairedDates';
import { prepareFirms, type Firm } from './firms';
import { fixedOf, rateSpecification, sourceOf, type BondData, type BondValues } from './parameters';

export type CallModel = 'jarrow' | 'cruz' | 'makeWhole';

/** A fit to some of a firm's columns. */
export interface Fitted<S = HazardSpecification> extends PriceFit {
  specification: S;
  columns: number[];
}

export interface CallFit extends Fitted<CallSpecification> {
  model: CallModel;
}

export interface FirmResult {
  firm: Firm;
  /** The rate's filtered factors on the firm's dates. */
  rates: number[][];
  /** From the straight bonds or, for a firm with none, from a joint fit. Its last state is the firm's factor. */
  hazard?: Fitted;
  calls: CallFit[];
  /** Why a fit is missing. */
  failures: string[];
}

export interface Outcome {
  rate: RateStage;
  noiseIn: Quotes['noiseIn'];
  results: FirmResult[];
  remarks: string[];
}

export const CALL_NAMES: Record<CallModel, string> = { jarrow: 'Jarrow', cruz: 'Cruz', makeWhole: 'Make-whole' };

const FEWEST_PRICES = 12;
/** The part of the progress bar that stage one takes. */
const RATE_SHARE = 0.15;

function startsFor({ quotes, specification, count }: PricePlan & { count: number }): Named[] {
  return hazardStarts(quotes, specification, count);
}

export const tasks = { ...rateStageTasks, prepareFirms, startsFor, searchPrices, finishPrices };

export function columnsOf({ columns }: Firm, call: Firm['columns'][number]['call']): number[] {
  return indices(columns.length).filter((column) => columns[column].call === call);
}

function callModelsOf(firm: Firm, { model, approach }: BondValues): CallModel[] {
  if (model === 'miu' || approach === 'skip' || firm.problem) return [];
  const models = (call: 'callable' | 'make-whole', names: CallModel[]): CallModel[] =>
    columnsOf(firm, call).length > 0 ? names : [];
  return [...models('callable', ['jarrow', 'cruz']), ...models('make-whole', ['makeWhole'])];
}

function begin(firm: Firm, { yields, states }: RateStage, values: BondValues): FirmResult {
  const match = matcher(yields.dates);
  const rows = firm.dates.map((date) => match(date) ?? -1);
  const nothing = columnsOf(firm, 'none').length + callModelsOf(firm, values).length === 0;
  const problem =
    firm.problem ??
    (rows.includes(-1)
      ? `The Treasury maturities in use have no yields in the month of ${firm.dates[rows.indexOf(-1)]}.`
      : undefined) ??
    (nothing ? 'All its bonds can be called, so it needs a joint fit in Yi’s or Duffee’s model.' : undefined);
  return {
    firm: { ...firm, problem },
    rates: states.filtered.map(({ mean }) => rows.map((row) => mean[row])),
    calls: [],
    failures: problem ? [problem] : [],
  };
}

export async function runStages(values: BondValues, data: BondData, context: JobContext<Outcome>): Promise<Outcome> {
  const { from, to, sampling, starts, method } = values;
  const source = sourceOf(values, data);
  const noiseIn = source.kind === 'yield-panel' ? 'yield' : values.noiseIn;
  const { firms, treasury, remarks } = await context.call(prepareFirms, {
    source,
    treasury: data.treasury,
    from,
    to,
    sampling,
  });
  const rate = await fitRateStage(context, {
    ...{ data: treasury, from, to, sampling: 'all', starts, specification: rateSpecification(values) },
    report: (progress) => context.report(progress),
    stage: { name: 'Rate model', from: 0, to: RATE_SHARE },
  });
  const results = firms.map((firm) => begin(firm, rate, values));
  const outcome = (): Outcome => ({ rate, noiseIn, results: [...results], remarks });
  const hazardsDue = indices(firms.length).filter(
    (i) => !results[i].firm.problem && columnsOf(firms[i], 'none').length > 0,
  );
  const callsDue = results.flatMap(({ firm }, i) => callModelsOf(firm, values).map((model) => ({ i, model })));
  const share = (1 - RATE_SHARE) / (hazardsDue.length + callsDue.length);
  let done = RATE_SHARE;

  const quotesOf = ({ firm, rates }: FirmResult, columns: number[]): Quotes =>
    withColumns(
      { times: observationTimes(firm.dates), bonds: firm.bonds, prices: firm.prices, rates, noiseIn },
      columns,
    );
  const specificationOf = ({ rates }: FirmResult): HazardSpecification => ({
    rate: rate.model,
    loss: 1 - values.recovery,
    means: rates.map((path) => (values.model === 'duffee' ? sum(path) / path.length : 0)),
    passes: values.filter === 'iterated' ? ITERATED_PASSES : 1,
    method,
    fixed: fixedOf(values, noiseIn),
  });

  /** Fits one plan and files it with `keep`. One firm's failure is recorded, and the rest go on. */
  const attempt = async (
    i: number,
    what: string,
    plan: PricePlan,
    begins: () => Promise<Named[]>,
    keep: (fit: PriceFit) => Partial<FirmResult>,
  ): Promise<void> => {
    const stage = { name: `${firms[i].name}, ${what}`, from: done, to: (done += share) };
    try {
      const count = plan.quotes.prices.flat().filter((price) => price !== null).length;
      if (count < FEWEST_PRICES)
        throw new InputError(`A fit needs at least ${FEWEST_PRICES} prices, and there are ${count}.`);
      const inputs = (await begins()).map((start) => ({ ...plan, start }));
      const best = await searchStarts(context, {
        task: searchPrices,
        inputs,
        report: (progress) => context.report(progress),
        stage,
      });
      results[i] = { ...results[i], ...keep(await context.call(finishPrices, { ...plan, searched: best.fit })) };
    } catch (error) {
      if (!isInputError(error)) throw error;
      results[i] = { ...results[i], failures: [...results[i].failures, `No fit for the ${what}. ${error.message}`] };
    }
    context.report({ done, text: stage.name }, outcome());
  };

  for (const i of hazardsDue) {
    const columns = columnsOf(firms[i], 'none');
    const plan = { quotes: quotesOf(results[i], columns), specification: specificationOf(results[i]) };
    await attempt(
      i,
      'hazard',
      plan,
      () => context.call(startsFor, { ...plan, count: starts }),
      (fit) => ({ hazard: { ...fit, specification: plan.specification, columns } }),
    );
  }
  const fromStraight = results.map(({ hazard }) => hazard);
  for (const { i, model } of callsDue) {
    const { firm, calls } = results[i];
    const straight = fromStraight[i];
    const call = model === 'makeWhole' ? 'make-whole' : 'callable';
    const given =
      straight && values.approach === 'given'
        ? { values: straight.fit.values, path: straight.states.filtered[0].mean }
        : undefined;
    const columns = [...columnsOf(firm, call), ...(given ? [] : columnsOf(firm, 'none'))];
    const base = specificationOf(results[i]);
    const omitted = model === 'jarrow' ? { [values.jarrowKeeps === 'rate' ? 'zeta3' : 'zeta1']: 0 } : {};
    const incentives = columns.map((column) => firm.columns[column].incentive);
    const specification = { ...base, fixed: { ...base.fixed, ...omitted }, keys: CALL_KEYS[call], incentives, given };
    const plan = { quotes: quotesOf(results[i], columns), specification };
    const begins = async (): Promise<Named[]> => {
      const firmValues = straight?.fit.values ?? (await context.call(startsFor, { ...plan, count: 1 }))[0];
      const fresh = callStarts(specification.keys, firmValues);
      // The extension contains Jarrow's model, so it also sets out from that optimum and cannot end below it.
      const nested = model === 'cruz' ? calls.find((fit) => fit.model === 'jarrow') : undefined;
      return nested ? [fresh[0], nested.fit.values] : fresh;
    };
    await attempt(i, `${call} bonds${model === 'makeWhole' ? '' : ` (${CALL_NAMES[model]})`}`, plan, begins, (fit) => {
      const fitted = { ...fit, specification, columns, model };
      return { calls: [...calls, fitted], hazard: straight ?? fitted };
    });
  }
  if (!results.some(({ hazard }) => hazard)) throw new InputError(`${firms[0].name}: ${results[0].failures[0]}`);
  return outcome();
}
