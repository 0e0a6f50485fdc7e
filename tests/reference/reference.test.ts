// One test for each case of each file in `cases`, or in $REFERENCE_DIR. Each file of `adapters` exports
// `adapters`: functions named after reference files, which rename the inputs and call what the pages call.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';

const folder = process.env.REFERENCE_DIR ?? join(import.meta.dirname, 'cases');
const adapters = Object.assign(
  {},
  ...Object.values(import.meta.glob('./adapters/*.ts', { eager: true, import: 'adapters' })),
);

function compare(actual, expected, tolerance, path) {
  if (typeof expected === 'number') {
    expect(actual, path).toBeTypeOf('number');
    const allowed = tolerance.absolute + tolerance.relative * Math.abs(expected);
    expect(Math.abs(actual - expected), `${path}: ${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
  } else if (expected !== null && typeof expected === 'object') {
    if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
    for (const key of Object.keys(expected)) compare(actual?.[key], expected[key], tolerance, `${path}.${key}`);
  } else {
    expect(actual, path).toBe(expected);
  }
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  const name = basename(file, '.json');
  const { cases, tolerance } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  describe(name, () => {
    cases.forEach(({ input, expected }, i) => {
      it(`case ${i + 1}`, async () => {
        expect(adapters[name], `an adapter for ${file}`).toBeTypeOf('function');
        compare(await adapters[name](input), expected, tolerance, 'expected');
      });
    });
  });
}
