import { createHash } from 'node:crypto';

const isNumbers = (part) =>
  ArrayBuffer.isView(part) || (Array.isArray(part) && part.length > 3 && part.every((one) => typeof one === 'number'));

/** A short text that is the same only for the same plain data. Lists of numbers go in as bytes, since digits are slow to write. */
export function digest(value, without = undefined) {
  const hash = createHash('sha1');
  const text = JSON.stringify(value, (_, part) => {
    if (typeof part === 'number') return Number.isFinite(part) ? part : String(part);
    if (part === without) return undefined;
    if (!isNumbers(part)) return part;
    hash.update(new Float64Array(part));
    return `${part.length} numbers`;
  });
  return hash.update(text ?? '').digest('base64');
}
