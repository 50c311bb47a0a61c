import { ArithmeticException } from '../jdk/lang/exceptions';
import { Double, Float, JavaNumber } from '../jdk/lang/boxes';
import { BigDecimal } from '../jdk/math/big-decimal';
import { BigInteger } from '../jdk/math/big-integer';

/** The kinds of number, in the order in which mixed operands widen. */
export const Rank = { none: 0, whole: 1, big: 2, float: 3, double: 4, decimal: 5 } as const;
export type Rank = (typeof Rank)[keyof typeof Rank];

export type Operator = '+' | '-' | '*' | '/' | '%';

export function rankOf(value: unknown): Rank {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? Rank.whole : Rank.double;
  if (typeof value === 'bigint') return Rank.whole;
  if (typeof value !== 'object' || !(value instanceof JavaNumber)) return Rank.none;
  if (value instanceof Double) return Rank.double;
  if (value instanceof Float) return Rank.float;
  if (value instanceof BigDecimal) return Rank.decimal;
  return value instanceof BigInteger ? Rank.big : Rank.whole;
}

export const isNumber = (value: unknown): boolean => rankOf(value) !== Rank.none;
export const widerRank = (a: unknown, b: unknown): Rank => Math.max(rankOf(a), rankOf(b)) as Rank;

/** A double as a value of no declared type. Only a whole one needs a box to print as a double. */
export const double = (value: number): unknown => (Number.isInteger(value) ? Double.valueOf(value) : value);

/** A `long`: wrapped to 64 bits, and a number while that is exact. */
export function long(value: bigint): number | bigint {
  const wrapped = BigInt.asIntN(64, value);
  return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : wrapped;
}

export function toDouble(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' ? Number(value) : (value as JavaNumber).doubleValue();
}

export function toBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  if (rankOf(value) === Rank.big) return (value as BigInteger).value;
  if (rankOf(value) === Rank.decimal) return (value as BigDecimal).toBigInteger().value;
  const number = toDouble(value);
  return Number.isFinite(number) ? BigInt(Math.trunc(number)) : 0n;
}

export const toDecimal = (value: unknown): BigDecimal =>
  rankOf(value) === Rank.decimal ? (value as BigDecimal) : new BigDecimal(String(value));

const ON_NUMBERS: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};
// The same operators serve bigints.
const ON_BIGINTS = ON_NUMBERS as unknown as Record<Operator, (a: bigint, b: bigint) => bigint>;
const ON_DECIMALS = { '+': 'add', '-': 'subtract', '*': 'multiply', '%': 'remainder' } as const;

export type Arithmetic = (a: unknown, b: unknown, rank?: Rank) => unknown;

/** An operator on two numbers of any kind. Only the scale of a decimal quotient is the dialect's to choose. */
export function arithmetic(operator: Operator, divide: (a: BigDecimal, b: BigDecimal) => BigDecimal): Arithmetic {
  const apply = ON_NUMBERS[operator];
  const divides = operator === '/' || operator === '%';
  return (a, b, rank = widerRank(a, b)) => {
    if (rank === Rank.double) return double(apply(toDouble(a), toDouble(b)));
    if (rank === Rank.float) return Float.valueOf(Math.fround(apply(toDouble(a), toDouble(b))));
    if (rank === Rank.decimal) {
      return operator === '/' ? divide(toDecimal(a), toDecimal(b)) : toDecimal(a)[ON_DECIMALS[operator]](toDecimal(b));
    }
    if (typeof a === 'number' && typeof b === 'number') {
      const result = Math.trunc(apply(a, b));
      // Adding zero turns -0 into 0.
      if (Number.isSafeInteger(result)) return result + 0;
    }
    if (divides && toBigInt(b) === 0n) throw new ArithmeticException('/ by zero');
    const result = ON_BIGINTS[operator](toBigInt(a), toBigInt(b));
    return rank === Rank.big ? new BigInteger(String(result)) : long(result);
  };
}

export function negate(value: unknown): unknown {
  const rank = rankOf(value);
  if (rank === Rank.decimal || rank === Rank.big) return (value as BigDecimal | BigInteger).negate();
  if (rank === Rank.whole) return typeof value === 'number' ? 0 - value : long(-toBigInt(value));
  return rank === Rank.float ? Float.valueOf(-toDouble(value)) : double(-toDouble(value));
}

/** Negative, zero or positive; NaN when either is. */
export function compareNumbers(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  const rank = widerRank(a, b);
  if (rank === Rank.decimal) return toDecimal(a).compareTo(toDecimal(b));
  const [x, y] = rank <= Rank.big ? [toBigInt(a), toBigInt(b)] : [toDouble(a), toDouble(b)];
  return x === y ? 0 : x < y ? -1 : x > y ? 1 : NaN;
}

/** A number as Java's source or `parseDouble` writes it: a whole one is a long, any other a double. */
export function parseNumber(text: string): unknown {
  if (/^[+-]?\d+$/.test(text)) return long(BigInt(text)) == BigInt(text) ? long(BigInt(text)) : new BigInteger(text);
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? double(Number(text)) : undefined;
}

/** A literal of SpEL or OGNL, which may be hexadecimal or carry a suffix for its type. */
export const SUFFIXED_NUMBER = /(0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?)([ldfbh]?)(?![\w$])/iy;

export function suffixedNumber([, digits, suffix]: RegExpExecArray): unknown {
  if (/^0x/i.test(digits)) return long(BigInt(digits));
  if (/f/i.test(suffix)) return Float.valueOf(Math.fround(Number(digits)));
  if (/b/i.test(suffix)) return new BigDecimal(digits);
  return /d/i.test(suffix) ? double(Number(digits)) : parseNumber(digits);
}
