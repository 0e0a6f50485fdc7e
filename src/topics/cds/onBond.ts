// Maboulou's contract, which makes good the loss on a particular coupon bond.
import {
  bondProtection,
  meanPayout,
  referenceBondPrice,
  type ReferenceBond,
} from '../../models/intensity/bondReferenced';
import { cdsLegs, legsByMaturity, parSpread, paymentTimes } from '../../models/intensity/cds';
import { chart, curve, MATURITY, TIME } from '../kit/figures';
import type { PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import type { Setting } from './market';
import type { CdsValues } from './parameters';
import { PAR_SPREAD, swapReadouts } from './pricing';

/** A broken first period still pays a whole coupon: the bond is already in issue. */
function bondOf({ bondCoupon, bondMaturity, bondFrequency }: CdsValues): ReferenceBond {
  const period = 1 / Number(bondFrequency);
  const payTimes = paymentTimes(bondMaturity, period);
  return { payTimes, payments: payTimes.map((_, i) => bondCoupon * period + Number(i === payTimes.length - 1)) };
}

/** Beside the contract on the bond, a figure of the standard one must say whose it is. */
function ofStandardContract(readout: Readout): Readout {
  if (readout.id === 'defaultProbability') return readout;
  if (readout.id === 'parSpread') return { ...readout, note: 'standard contract' };
  return { ...readout, note: ['standard contract', readout.note ?? []].flat().join(', '), minor: true };
}

function bondWarnings({ x, y }: Series, { maturity, bondMaturity }: CdsValues): Warning[] {
  const found: Warning[] = [];
  if (maturity > bondMaturity) {
    const text = `The bond is repaid at ${formatValue(bondMaturity, 'years')}. After that it has no value to recover, so the contract pays its whole notional.`;
    found.push({ text, about: ['bondSpreads'] });
  }
  const first = y.findIndex((payout) => payout !== null && payout < 0);
  if (first >= 0) {
    const when = x[first] === 0 ? 'today' : `at ${formatValue(x[first], 'years')}`;
    const text = `The bond is so far above par that what is recovered on a default ${when} exceeds the notional. The formula then has the buyer pay the seller, which no real contract does, and the spread can be negative.`;
    found.push({ text, about: ['bondSpreads', 'payout'] });
  }
  return found;
}

export function bondView(setting: Setting, values: CdsValues): PartialResult {
  const { market, contract } = setting;
  const { maturity, bondMaturity, recovery } = values;
  const bond = bondOf(values);
  const legs = cdsLegs(market, contract);
  const [protection] = bondProtection(market, bond, [maturity]);
  const longest = contract.period * Math.max(1, Math.floor(Math.max(maturity, bondMaturity) / contract.period + 1e-9));
  const maturities = paymentTimes(longest, contract.period);
  const standard = legsByMaturity(market, { ...contract, maturity: longest });
  const referenced = bondProtection(market, bond, maturities).map((value, i) => value / standard[i].annuity);
  // Just after each payment, midway, and just before the next.
  const dates = bond.payTimes.flatMap((end, i) => {
    const start = i > 0 ? bond.payTimes[i - 1] : 0;
    return [start, (start + end) / 2, end - 1e-9];
  });
  const payouts = curve('On the bond', dates, (time) => meanPayout(market, bond, time) ?? null, 'pink');
  const figures = [
    chart({
      id: 'bondSpreads',
      title: 'Par spreads of the two contracts',
      caption: 'Times are year fractions from today, not ISDA dates.',
      x: MATURITY,
      y: PAR_SPREAD,
      series: [
        { name: 'On the bond', x: maturities, y: referenced, colour: 'pink' },
        { name: 'Standard', x: maturities, y: standard.map(parSpread), colour: 'blue', style: 'dashed' },
      ],
    }),
    chart({
      id: 'payout',
      title: 'What the seller pays at default',
      caption: 'It shrinks as a coupon draws near, since the bond is then worth more.',
      x: { ...TIME, label: 'Default time' },
      y: { label: 'Risk-neutral mean, of notional', unit: 'percent' },
      series: [payouts, curve('Standard', [0, bondMaturity], () => 1 - recovery, 'blue', 'dashed')],
    }),
  ];
  const table: Table = {
    id: 'contracts',
    title: `The two ${tenor(maturity)} contracts`,
    columns: [
      { label: 'Contract' },
      { label: 'Protection', unit: 'percent', decimals: 4 },
      { label: 'Annuity', unit: 'years', decimals: 4 },
      { label: 'Par spread', unit: 'bp', decimals: 2 },
      { label: 'Upfront', unit: 'percent', decimals: 3 },
    ],
    rows: Object.entries({ 'On the bond': protection, Standard: legs.protection }).map(([name, value]) => [
      name,
      value,
      legs.annuity,
      value / legs.annuity,
      value - values.coupon * legs.annuity,
    ]),
  };
  const readouts: Readout[] = [
    {
      id: 'bondSpread',
      label: 'Spread on the bond',
      value: protection / legs.annuity,
      unit: 'bp',
      decimals: 1,
      note: `${tenor(maturity)} par`,
    },
    {
      id: 'bondProtection',
      label: 'Its protection leg',
      value: protection,
      unit: 'percent',
      decimals: 3,
      note: 'of notional',
    },
    {
      id: 'bondPrice',
      label: 'Bond price',
      value: 100 * referenceBondPrice(market, bond),
      unit: 'money',
      note: 'dirty, per 100',
    },
    ...swapReadouts(setting, values).map(ofStandardContract),
  ];
  return { readouts, figures, tables: [table], warnings: bondWarnings(payouts, values) };
}
