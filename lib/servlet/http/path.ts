import { isUtf8 } from 'node:buffer';
import { decode } from '../../source/charsets';

const NEEDS_WORK = /[%;\\\0]|\/[/.]/;

/** The bytes that `%XX` escapes stand for, or `undefined` when one is broken. `text` holds a byte in each character. */
export function unescapeBytes(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'latin1');
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] !== 0x25) bytes[length++] = bytes[i];
    else if (Number.isNaN(hexDigit(bytes[i + 1]) + hexDigit(bytes[i + 2]))) return undefined;
    else bytes[length++] = hexDigit(bytes[++i]) * 16 + hexDigit(bytes[++i]);
  }
  return bytes.subarray(0, length);
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : NaN;
}

/** Without `.`, `..` and doubled slashes, or `undefined` when it climbs above the root. */
export function normalise(path: string): string | undefined {
  if (!/\/[/.]/.test(path)) return path;
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    if (segment !== '..') {
      if (segment !== '' && segment !== '.') kept.push(segment);
    } else if (kept.pop() === undefined) return undefined;
  }
  return `/${kept.join('/')}${kept.length > 0 && /\/\.{0,2}$/.test(path) ? '/' : ''}`;
}

/**
 * The one form of a path that everything matches on: no `;parameters`, decoded once, normalised.
 * `undefined` for a broken escape, an encoded slash, a backslash, a NUL or a climb above the root.
 */
export function canonicalPath(path: string, charset = 'UTF-8'): string | undefined {
  if (!NEEDS_WORK.test(path)) return path;
  let broken = /%2f/i.test(path);
  const decoded = path.replace(/;[^/]*/g, '').replace(/%[\x21-\x2e\x30-\x7e]*/g, (run) => {
    const bytes = unescapeBytes(run);
    broken ||= !bytes || (charset === 'UTF-8' && !isUtf8(bytes));
    return bytes ? decode(bytes, charset) : '';
  });
  return broken || /[\\\0]/.test(decoded) ? undefined : normalise(decoded);
}

/** Percent-encodes what is not printable ASCII. */
export const encodeForeign = (url: string): string =>
  url.replace(/[^\x21-\x7e]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
