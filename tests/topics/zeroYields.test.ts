import { describe, expect, it } from 'vitest';
import { monthEnds } from '../../src/data/dates';
import { quotedYield, zeroCurve } from '../../src/models/rates/zeroCurve';
import { observationTimes } from '../../src/topics/shared/calibration/observationDates';
import { prepareYields } from '../../src/topics/shared/calibration/zeroYields';

const maturities = [0.25, 1, 2, 5, 10];
const zeros = [-0.002, 0.01, 0.02, 0.035, 0.04];
const curve = zeroCurve(maturities, zeros, 'linear');
const days = (first, count) =>
  Array.from({ length: count }, (_, i) => new Date(Date.parse(first) + i * 86_400_000).toISOString().slice(0, 10));

function panel(dates, quotations = maturities.map(() => ({ basis: 'zero', compounding: 'continuous' }))) {
  const yields = dates.map(() => maturities.map((years, i) => quotedYield(curve, years, quotations[i])));
  return { kind: 'yield-panel', origin: { label: '' }, ...quotations[0], quotations, dates, maturities, yields };
}

describe('the time between observations', () => {
  it('is a twelfth for months, on whichever trading day they end', () => {
    expect(observationTimes(['2003-01-31', '2003-02-28', '2003-03-28', '2003-06-30'])).toEqual([
      0,
      1 / 12,
      2 / 12,
      5 / 12,
    ]);
  });

  it('is shorter before an unfinished last month', () => {
    expect(observationTimes([...monthEnds('2019-07', 3), '2019-10-04']).at(-1)).toBeCloseTo((2 + 4 / 31) / 12, 12);
  });

  it('follows the calendar otherwise', () => {
    expect(observationTimes(['2020-01-03', '2020-01-10', '2020-03-10'])[2] * 365.2425).toBeCloseTo(67, 6);
  });
});

describe('preparing a panel', () => {
  const [par, annualPar, spot] = [
    { basis: 'par', compounding: 'semiannual' },
    { basis: 'par', compounding: 'annual' },
    { basis: 'zero', compounding: 'semiannual' },
  ];

  it.each([[[par, par, par, par, par]], [[spot, spot, par, spot, annualPar]]])(
    'gives back the zero yields',
    (quotations) => {
      const data = panel(monthEnds('2000-01', 6), quotations);
      const { cells } = prepareYields({ data, maturities: [0.25, 10] }).panel;
      expect(cells[0]).toBeCloseTo(zeros[0], 12);
      expect(cells[1]).toBeCloseTo(zeros[4], 12);
    },
  );

  it('takes month ends within the window, passing over a holiday', () => {
    const data = panel(days('2000-01-01', 1200));
    data.yields[data.dates.indexOf('2000-03-31')].fill(null);
    const { dates } = prepareYields({ data, from: '2000-02', to: '2002-12' });
    expect([dates.length, dates[0], dates[1], dates.at(-1)]).toEqual([35, '2000-02-29', '2000-03-30', '2002-12-31']);
  });

  it('keeps week ends, then every date, of a short history', () => {
    expect(prepareYields({ data: panel(days('2024-01-01', 182)) }).remarks).toEqual([
      '182 dates were thinned to 26 week ends.',
    ]);
    expect(prepareYields({ data: panel(days('2024-01-01', 20)) }).dates).toHaveLength(20);
  });

  it('says what is wrong with a window, a maturity or a quote', () => {
    const data = panel(monthEnds('2000-01', 12), Array(5).fill(par));
    expect(() => prepareYields({ data, from: '2010-01' })).toThrow('The data run from 2000-01-31 to 2000-12-31');
    expect(() => prepareYields({ data, from: '2000-09', to: '2000-02' })).toThrow('after its end');
    expect(() => prepareYields({ data, maturities: [30] })).toThrow('none of the chosen maturities');
    expect(prepareYields({ data, maturities: [1, 30] }).remarks).toContain('The data have no 30-year yields.');
    data.yields[2][4] = 0.9;
    expect(() => prepareYields({ data })).toThrow(/^2000-03-31: No zero rate/);
  });
});
