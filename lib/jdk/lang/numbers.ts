import type { double, float, int, long } from '../../reflect/aliases';
import { NullPointerException, NumberFormatException } from './exceptions';

const scratch = new DataView(new ArrayBuffer(8));

/** The low 64 bits as a `long`: a number while that is exact, and a bigint beyond. */
export function longOf(value: bigint): long {
  const wrapped = BigInt.asIntN(64, value);
  const approximate = Number(wrapped);
  return Number.isSafeInteger(approximate) ? approximate : (wrapped as unknown as long);
}

export const isWhole = (value: unknown): value is long => typeof value === 'bigint' || Number.isSafeInteger(value);

export const LONG_MAX = longOf(2n ** 63n - 1n);
export const LONG_MIN = longOf(-(2n ** 63n));

export function longSum(a: long, b: long): long {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return longOf(BigInt(a) + BigInt(b));
}

/** The low 32 bits of a `long`. */
export const lowInt = (value: long | bigint): int =>
  typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value | 0;

/** Java's `(int)` of a double, which saturates. */
export const saturatedInt = (value: double): int => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;

/** Java's `(long)` of a double, which saturates. */
export function saturatedLong(value: double): long {
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_MAX : LONG_MIN;
  return Math.abs(value) >= 2 ** 53 ? longOf(BigInt(value)) : Math.trunc(value) || 0;
}

export function longHash(value: long | bigint): int {
  if (typeof value === 'bigint') return lowInt(value ^ (value >> 32n));
  return value ^ Math.floor(value / 2 ** 32);
}

export function doubleBits(value: double): long {
  scratch.setFloat64(0, value);
  return longOf(Number.isNaN(value) ? 0x7ff8n << 48n : scratch.getBigInt64(0));
}

export function doubleOfBits(bits: long): double {
  scratch.setBigInt64(0, BigInt(bits));
  return scratch.getFloat64(0);
}

export function floatBits(value: float): int {
  scratch.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : scratch.getInt32(0);
}

export function floatOfBits(bits: int): float {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

/** A total order, in which -0.0 is below 0.0 and NaN is above everything. */
export function compareDoubles(a: double, b: double): int {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || (!Number.isNaN(b) && Object.is(b, -0)) ? 1 : -1;
}

/** `digits` are the significant ones, and `exponent` is the power of ten of the first. */
function scientific(value: double, digits: string, exponent: int): string {
  return `${value < 0 ? '-' : ''}${digits[0]}.${digits.slice(1).replace(/0+$/, '') || '0'}E${exponent}`;
}

/** Java 17 prints a large whole number with its exact digits, less those that its precision surely cannot hold. */
function wholeText(value: double, precisionBits: int): string | undefined {
  const size = Math.abs(value);
  if (!Number.isInteger(value) || size < 1e7 || size >= 2 ** 63) return undefined;
  const spareBits = BigInt(size).toString(2).length - precisionBits - 2;
  const unit = 10n ** BigInt(spareBits > 1 ? Math.floor(spareBits * Math.log10(2)) : 0);
  const digits = String(((BigInt(size) + unit / 2n) / unit) * unit);
  return scientific(value, digits, digits.length - 1);
}

function shortestText(value: double): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  if (size === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (!Number.isFinite(value)) return String(value);
  const [digits, exponent] = size.toExponential(size === Number.MIN_VALUE ? 1 : undefined).split('e');
  return scientific(value, digits.replace('.', ''), Number(exponent));
}

/** A double as Java prints it: `1.0`, `1.0E10`. @public */
export const doubleText = (value: double): string => wholeText(value, 53) ?? shortestText(value);

/** A float as Java prints it: with the fewest digits that tell it from its neighbours. @public */
export function floatText(value: float): string {
  let precision = 2;
  while (precision < 9 && Math.fround(Number(value.toPrecision(precision))) !== value) precision++;
  // Exactly between two candidates, Java takes the even one.
  const longer = value.toPrecision(precision + 1);
  const isTie = Number(longer) === value && /[02468]5$/.test(longer);
  const digits =
    isTie && Math.fround(Number(longer.slice(0, -1))) === value ? longer.slice(0, -1) : value.toPrecision(precision);
  return wholeText(value, 24) ?? shortestText(value && Number(digits));
}

const DECIMAL_DIGIT = /\p{Nd}/u;

/** A character's value as a digit, or -1. */
export function digitValue(code: int, radix: int): int {
  const letter = (code >= 0xff21 && code <= 0xff5a ? code - 0xfee0 : code) | 0x20;
  let value = -1;
  if (code >= 48 && code <= 57) value = code - 48;
  else if (letter >= 97 && letter <= 122) value = letter - 87;
  else if (code > 127) {
    // Every script's digits come in runs of ten.
    while (DECIMAL_DIGIT.test(String.fromCodePoint(code - value - 1))) value++;
    value %= 10;
  }
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

export const badNumber = (source: string, radix: int = 10): NumberFormatException =>
  new NumberFormatException(`For input string: "${source}"${radix === 10 ? '' : ` under radix ${radix}`}`);

/** Parses a signed whole number of 32 or 64 bits. */
export function parseWhole(source: string | null, radix: int, bits: 32 | 64): long {
  if (source === null || source === undefined) throw new NumberFormatException('Cannot parse null string');
  if (radix === 10 && /^-?\d{1,9}$/.test(source)) return Number(source) | 0;
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const digits = source.replace(/^[+-]/, '');
  const sign = source.startsWith('-') ? -1n : 1n;
  let value = 0n;
  for (let index = 0; index < digits.length; index++) {
    const digit = digitValue(digits.charCodeAt(index), radix);
    value = value * BigInt(radix) + sign * BigInt(digit);
    if (digit < 0 || BigInt.asIntN(bits, value) !== value) throw badNumber(source, radix);
  }
  if (digits === '') throw badNumber(source, radix);
  return longOf(value);
}

/** Drops what `String.trim` drops: everything up to the space. */
export function trimControls(source: string): string {
  let start = 0;
  let end = source.length;
  while (start < end && source.charCodeAt(start) <= 32) start++;
  while (end > start && source.charCodeAt(end - 1) <= 32) end--;
  return source.slice(start, end);
}

export function parseFloating(source: string | null): double {
  if (source === null || source === undefined) throw new NullPointerException();
  const trimmed = trimControls(source);
  const decimal = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?$/.exec(trimmed);
  if (decimal) return Number(decimal[1]);
  if (/^[+-]?(NaN|Infinity)$/.test(trimmed)) return Number(trimmed);
  const [, sign, whole, fraction = '', power] =
    /^([+-]?)0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i.exec(trimmed) ?? [];
  if (whole || fraction)
    return Number(`${sign}1`) * parseInt(whole + fraction, 16) * 2 ** (+power - 4 * fraction.length);
  if (trimmed === '') throw new NumberFormatException('empty String');
  throw /^[+-]?\d*\.\d*\./.test(trimmed) ? new NumberFormatException('multiple points') : badNumber(trimmed);
}
