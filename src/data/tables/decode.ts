import type { Chosen } from '../choices';

type Encoding = Chosen<'encoding'>;

function strictly(encoding: Encoding, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or by the zero byte that comes with every Latin letter and digit. */
function utf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

/** Accented Latin text often is valid Shift-JIS too, but gives lone rare ideographs, never Japanese words. */
const JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff]{2}|\d[年月]/;
const STRAY_IDEOGRAPH = /[a-z][\u4e00-\u9fff][a-z ]/;

/** Bytes 0x80 to 0x9F of Windows-1252, which some versions of Node decode as control codes. */
const WINDOWS_EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function decodeAs(encoding: Encoding, bytes: Uint8Array): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009f]/g, (code) => WINDOWS_EXTRAS[code.charCodeAt(0) - 0x80]);
}

export function decode(bytes: Uint8Array, chosen?: Encoding): { text: string; encoding: Encoding } {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const known = chosen ?? (marked ? 'utf-8' : utf16(bytes));
  if (known) return { text: decodeAs(known, bytes), encoding: known };
  const utf8 = strictly('utf-8', bytes);
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8' };
  // UTF-8 with a few stray bytes has more whole letters than broken ones.
  const loose = decodeAs('utf-8', bytes.subarray(0, 100_000)).replace(/[ -~\s]+/g, '');
  if (loose.replaceAll('\uFFFD', '').length > 0.75 * loose.length)
    return { text: decodeAs('utf-8', bytes), encoding: 'utf-8' };
  const japanese = strictly('shift_jis', bytes);
  if (japanese && JAPANESE.test(japanese) && !STRAY_IDEOGRAPH.test(japanese)) {
    return { text: japanese, encoding: 'shift_jis' };
  }
  return { text: decodeAs('windows-1252', bytes), encoding: 'windows-1252' };
}
