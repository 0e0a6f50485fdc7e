// The last guard against printing NaN: a number that is not finite is shown as a gap, and a warning says so.
import type { Result } from './result';

function allFinite(item: unknown): boolean {
  if (typeof item === 'number') return Number.isFinite(item);
  if (item === null || typeof item !== 'object') return true;
  for (const one of Array.isArray(item) ? item : Object.values(item)) {
    if (typeof one === 'number' ? !Number.isFinite(one) : !allFinite(one)) return false;
  }
  return true;
}

/** Parts are never changed, and one is checked again on every frame of a drag for as long as it is shown. */
const passed = new WeakSet<object>();

function isSound(part: object): boolean {
  if (!passed.has(part) && allFinite(part)) passed.add(part);
  return passed.has(part);
}

/** The parts of a result that hold a non-finite number with no warning about them. */
export function unexplained(result: Result): { id: string; name: string }[] {
  const explained = new Set(result.warnings.flatMap(({ about, mild }) => (mild ? [] : (about ?? []))));
  return [...result.readouts, ...result.figures, ...result.tables]
    .filter((part) => !explained.has(part.id) && !isSound(part))
    .map((part) => ({ id: part.id, name: 'title' in part ? part.title : part.label }));
}

/** For a topic that knows why numbers can fail: adds `reason` as a warning about the parts where they did. */
export function explainGaps<R extends Partial<Result>>(result: R, reason: string): R {
  const { readouts = [], figures = [], tables = [], warnings = [] } = result;
  const about = unexplained({ readouts, figures, tables, warnings, actions: [] }).map(({ id }) => id);
  return about.length === 0 ? result : { ...result, warnings: [...warnings, { text: reason, about }] };
}

export function withGapsExplained(result: Result): Result {
  const warnings = unexplained(result).map(({ id, name }) => ({
    text: `Some of “${name}” cannot be computed for these inputs, and is left blank.`,
    about: [id],
  }));
  return warnings.length === 0 ? result : { ...result, warnings: [...result.warnings, ...warnings] };
}
