// A short-rate model fitted to a panel of zero yields.
import type { ShortRateModel } from '../../models/rates/shortRate';
import { fitFrom, type Fit, type FitNote } from '../fit';
import type { Named } from '../problem';
import { estimateStates, type States } from '../states';
import { FACTOR_SUFFIXES, rateModelIn, rateProblem, rateValues } from './yieldModel';
import type { RateSpecification, ZeroYields } from './yieldModel';

export interface RateFit {
  fit: Fit;
  states: States;
  /** Each factor starts at its filtered value on the last date. */
  model: ShortRateModel;
}

/** The same model with its slowest factor first, unless it has that already or a fixed value tells the factors apart. */
function slowestFirst(values: Named, specification: RateSpecification): Named | undefined {
  const model = rateModelIn(values, specification);
  const keys = FACTOR_SUFFIXES.slice(0, specification.factors).flatMap((suffix) =>
    ['kappa', 'theta', 'sigma', 'lambda'].map((name) => name + suffix),
  );
  if (keys.some((key) => typeof specification.fixed[key] === 'number')) return undefined;
  const sorted = model.factors.toSorted((first, second) => first.kappa - second.kappa);
  if (sorted.every((factor, i) => factor === model.factors[i])) return undefined;
  // A Vasicek model's one level stays with the first factor.
  const factors = sorted.map((factor, i) =>
    model.process === 'vasicek' ? { ...factor, theta: model.factors[i].theta } : factor,
  );
  return { ...values, ...rateValues({ ...model, factors }) };
}

/** From one start, which names every free parameter as `RateSpecification.fixed` does. Serves as a worker's task. */
export function fitRates(
  { yields, specification, start }: { yields: ZeroYields; specification: RateSpecification; start: Named },
  notify?: (note: FitNote) => void,
): RateFit {
  const problem = rateProblem(yields, specification);
  let fit = fitFrom(problem, start, { notify });
  const reordered = slowestFirst(fit.values, specification);
  if (reordered) {
    const again = fitFrom(problem, reordered);
    fit = { ...again, steps: fit.steps + again.steps };
  }
  const states = estimateStates(problem.model(fit.values), yields.panel);
  const model = rateModelIn(fit.values, specification);
  const factors = model.factors.map((factor, i) => ({
    ...factor,
    x0: states.filtered[i].mean[yields.panel.dates - 1],
  }));
  return { fit, states, model: { ...model, factors } };
}
