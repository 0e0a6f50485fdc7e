import { describe, expect, it } from 'vitest';
import { unexplained } from '../../src/topics/kit/finite';
import { ODD_CURVES } from '../support/curves';
import { run } from '../support/topics';

describe.each(ODD_CURVES)('a curve with %s', (_, data) => {
  it.each([
    'yield-curve?view=fits',
    'yield-curve?cirSigma=0.05&interpolation=linear',
    'yield-curve?cirSigma=0.05&view=future',
    'rate-trees',
    'rate-trees?model=bdt&view=prices',
    'forward-rates?paths=100',
    'forward-rates?paths=100&model=libor',
  ])('gives %s numbers or a reason', async (link) => {
    const result = await run(`#/${link}`, data);
    expect(result.refusal ?? result.figures[0].title).not.toMatch(/NaN|undefined|Infinity/);
    expect(result.said).not.toMatch(/NaN|undefined|Infinity/);
    expect(unexplained(result)).toEqual([]);
  });
});
