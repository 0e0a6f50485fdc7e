import { describe, expect, it } from 'vitest';
import { fromContinuous, toContinuous } from '../../../src/models/rates/compounding';
import { curveFromQuotes, forwardBetween, quotedYield, zeroCurve } from '../../../src/models/rates/zeroCurve';
import { linspace } from '../../../src/numerics/arrays';
import { naturalSpline } from '../../../src/numerics/spline';
import { SAMPLE_CURVES } from '../../../src/topics/shared/curveData';

it('draws the natural spline that can be solved by hand', () => {
  // Through (0, 0), (1, 1), (2, 0), (3, 1) the inner curvatures solve 4a + b = −12, a + 4b = 12.
  const spline = naturalSpline([0, 1, 2, 3], [0, 1, 0, 1]);
  [0, -4, 4, 0].forEach((curvature, x) => expect(spline.curvature(x)).toBeCloseTo(curvature, 13));
  expect(spline.value(0.5)).toBeCloseTo(0.75, 14);
  expect(spline.value(5)).toBeCloseTo(1 + 2 * (5 / 3), 13);
});

describe.each(['spline', 'linear'])('a %s curve', (interpolation) => {
  const steep = { ...SAMPLE_CURVES.rising, yields: [0.001, 0.004, 0.02, 0.06, 0.09, 0.12, 0.13, 0.135, 0.14, 0.138] };
  const sets = [...Object.values(SAMPLE_CURVES), steep].flatMap((quotes) =>
    ['par', 'zero'].flatMap((basis) =>
      ['continuous', 'annual', 'semiannual'].map((compounding) => ({ ...quotes, basis, compounding })),
    ),
  );

  it('gives back every quote, however quoted', () => {
    for (const quotes of sets) {
      const curve = curveFromQuotes(quotes, interpolation);
      quotes.maturities.forEach((years, i) =>
        expect(quotedYield(curve, years, quotes)).toBeCloseTo(quotes.yields[i], 11),
      );
    }
  });

  it('has a forward and a slope that are the derivatives of ln P', () => {
    const curve = curveFromQuotes(SAMPLE_CURVES.inverted, interpolation);
    for (const years of linspace(0.013, 40.013, 50)) {
      const [before, after] = [years - 1e-5, years + 1e-5];
      expect(curve.forward(years)).toBeCloseTo(forwardBetween(curve, before, after), 9);
      expect(curve.forwardSlope(years)).toBeCloseTo((curve.forward(after) - curve.forward(before)) / 2e-5, 8);
    }
  });

  it('is flat through one quote', () => {
    const curve = zeroCurve([2], [-0.01], interpolation);
    for (const years of [0, 1, 2, 50]) expect(curve.forward(years)).toBeCloseTo(-0.01, 15);
  });
});

it('keeps the spline’s forward slope continuous at every quote', () => {
  const curve = curveFromQuotes(SAMPLE_CURVES.rising);
  for (const years of SAMPLE_CURVES.rising.maturities) {
    expect(curve.forwardSlope(years - 1e-9)).toBeCloseTo(curve.forwardSlope(years + 1e-9), 9);
  }
});

it('prices an annual par bond at par', () => {
  const { discount } = curveFromQuotes({
    basis: 'par',
    compounding: 'annual',
    maturities: [1, 3],
    yields: [0.02, 0.04],
  });
  expect(0.04 * (discount(1) + discount(2)) + 1.04 * discount(3)).toBeCloseTo(1, 12);
});

it('converts between compounding conventions', () => {
  expect(fromContinuous(toContinuous(0.1, 'semiannual'), 'annual')).toBeCloseTo(0.1025, 15);
});

it.each([
  [[], [], /no yields/],
  [[0, 1], [0.01, 0.01], /maturity of 0 years/],
  [[1, 1], [0.01, 0.01], /repeated/],
  [[1], [45], /Check its unit/],
  [[1, 30], [0.01, 3], /30-year par yield/],
])('names what is wrong with maturities %j and yields %j', (maturities, yields, message) => {
  expect(() => curveFromQuotes({ basis: 'par', compounding: 'semiannual', maturities, yields })).toThrow(message);
});
