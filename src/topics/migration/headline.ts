// The readouts and warnings that every view shows.
import { yieldSpread } from '../../models/migration/bonds';
import { largestBeta } from '../../models/migration/jumpClock';
import { defaultProbabilities, valueToday } from '../../models/migration/model';
import { defaultCorrelations, jointDefault, simultaneousDefault } from '../../models/migration/twoFirms';
import { fellerRatio } from '../../models/processes/cir';
import { moments } from '../../models/processes/factor';
import { sum } from '../../numerics/arrays';
import { normalCdf } from '../../numerics/normal';
import { beyondLargestBeta, breakdown } from '../shared/ratings/ratingClock';
import type { Readout, Warning } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import { CONVENTIONS, isGaussian, isImpossible, quotesOf, type Setting } from './setting';

const PAIR_READOUTS = ['correlation', 'simultaneousDefault', 'jointDefault'];

function pairReadouts({ values, ratings, model, firm, other }: Setting): Readout[] {
  const years = values.horizon;
  const usable = breakdown(model) === undefined;
  const pair = `${ratings[firm]} with ${ratings[other]}, risk-neutral`;
  const readout = (id: string, label: string, value: () => number | null): Readout => ({
    id,
    label,
    value: usable ? value() : null,
    unit: 'percent',
    note: pair,
  });
  const correlation = readout(
    'correlation',
    `${tenor(years)} correlation`,
    () => defaultCorrelations(model, { rating: firm, years })[other],
  );
  return [
    usable && correlation.value === null ? { ...correlation, note: 'nothing to correlate' } : correlation,
    readout('simultaneousDefault', 'Same-instant default', () => simultaneousDefault(model, [firm, other], 0, years)),
    {
      ...readout('jointDefault', `${tenor(years)} joint default`, () =>
        jointDefault(model, { rating: firm, years }, { rating: other, years }),
      ),
      minor: true,
    },
  ];
}

export function readouts(setting: Setting): Readout[] {
  const { values, ratings, model, firm } = setting;
  const { horizon, convention } = values;
  const name = `${tenor(horizon)} ${ratings[firm]}`;
  const { bonds, swaps } = quotesOf(setting);
  const most = largestBeta(model.generator);
  const list: Readout[] = [
    {
      id: 'spread',
      label: `${name} spread`,
      value: yieldSpread(bonds[firm], horizon),
      unit: 'bp',
      note: CONVENTIONS[convention],
    },
    ...swaps.map((spreads): Readout => ({
      id: 'cdsSpread',
      label: `${name} CDS`,
      value: spreads[firm],
      unit: 'bp',
      note: 'continuous premium',
    })),
    {
      id: 'defaultProbability',
      label: `${name} default`,
      value: defaultProbabilities(model, horizon)[firm],
      unit: 'percent',
      note: 'risk-neutral',
    },
    ...pairReadouts(setting),
    {
      id: 'clockSpeed',
      label: 'Clock speed today',
      value: valueToday(model, model.speed),
      unit: 'number',
      minor: true,
    },
    { id: 'shortRate', label: 'Short rate today', value: valueToday(model, model.rate), unit: 'percent', minor: true },
    { id: 'largestBeta', label: 'Largest valid β̄', value: most < Infinity ? most : null, unit: 'number', minor: true },
  ];
  if (convention !== 'treasury') return list;
  const recovery = Math.exp(-valueToday(model, model.logRecovery));
  return [...list, { id: 'recoveryToday', label: 'Recovery today', value: recovery, unit: 'percent', minor: true }];
}

export function factorWarnings({ values, model }: Setting): Warning[] {
  return model.factors.flatMap((factor, i): Warning[] => {
    const name = ['Z₁', 'Z₂'][i];
    if (factor.process === 'cir' && fellerRatio(factor) < 1) {
      const text = `The Feller condition fails for ${name}: 2κθ/σ² is ${formatNumber(fellerRatio(factor), 'number')}, so it touches zero. The prices still hold.`;
      return [{ text, mild: true }];
    }
    const { mean, variance } = moments(factor, values.horizon);
    if (factor.process !== 'vasicek' || variance === 0) return [];
    const chance = formatValue(normalCdf(-mean / Math.sqrt(variance)), 'percent');
    const loaded = sum([model.speed[i], model.rate[i], model.logRecovery[i]]) > 0;
    const text = `${name} is Gaussian, with a risk-neutral chance of ${chance} of being negative in ${formatValue(values.horizon, 'years')}. Negative factors can run the clock backwards and lift recovery above 100 %.`;
    return loaded ? [{ text }] : [];
  });
}

/** For a view whose charts do not depend on β, and so say nothing of it. */
export function pairWarnings({ model }: Setting): Warning[] {
  const reason = breakdown(model);
  if (reason) return [{ text: reason, about: PAIR_READOUTS }];
  const opening = beyondLargestBeta(model);
  const text = `${opening} Only the two firms’ readouts depend on it here.`;
  return opening ? [{ text, about: PAIR_READOUTS, mild: true }] : [];
}

/** Says if the readouts `shown` leave some outcome of the two firms with a negative chance. */
export function contradictions({ values, model, firm, other }: Setting, shown: Readout[]): Warning[] {
  const [, same, both] = PAIR_READOUTS.map((key) => shown.find(({ id }) => id === key)?.value ?? null);
  if (same === null || both === null) return [];
  const chances = defaultProbabilities(model, values.horizon);
  const [first, second] = [chances[firm], chances[other]];
  if (![same, both - same, first - both, second - both, 1 - first - second + both].some(isImpossible)) return [];
  const causes = [
    ...(beyondLargestBeta(model) ? ['β is beyond β̄'] : []),
    ...(isGaussian(model) ? ['a Gaussian factor can run the clock backwards'] : []),
  ];
  const [p1, p2, p12, instant] = [first, second, both, same].map((chance) => formatValue(chance, 'percent'));
  const text = `No two firms can have these chances of default: ${p1} and ${p2} each, ${p12} for both, and ${instant} at one instant. The formulas give them because ${causes.join(' and ')}.`;
  return causes.length > 0 ? [{ text, about: PAIR_READOUTS }] : [];
}
