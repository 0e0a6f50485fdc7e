// The readouts and warnings that every view shows.
import { yieldSpread } from '../../models/migration/bonds';
import { largestBeta } from '../../models/migration/jumpClock';
import { defaultProbabilities, valueToday } from '../../models/migration/model';
import { defaultCorrelations, jointDefault, simultaneousDefault } from '../../models/migration/twoFirms';
import { fellerRatio } from '../../models/processes/cir';
import { moments } from '../../models/processes/factor';
import { sum } from '../../numerics/arrays';
import { normalCdf } from '../../numerics/normal';
import { breakdown } from '../shared/ratings/ratingClock';
import type { Readout, Warning } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import { CONVENTIONS, quotesOf, type Setting } from './setting';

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
  return [
    readout('correlation', 'Default correlation', () => defaultCorrelations(model, { rating: firm, years })[other]),
    readout('simultaneousDefault', 'Same-instant default', () => simultaneousDefault(model, [firm, other], 0, years)),
    {
      ...readout('jointDefault', 'Both default', () =>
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

function factorWarnings({ values, model }: Setting): Warning[] {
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

export function warnings(setting: Setting): Warning[] {
  const reason = breakdown(setting.model);
  const about = ['correlation', 'simultaneousDefault', 'jointDefault'];
  return [...factorWarnings(setting), ...(reason ? [{ text: reason, about }] : [])];
}
