import { doubleText, floatText } from '../../../jdk/lang/numbers';
import type { Constant } from '../2-declare/symbols';
import { BYTE, CHAR, DOUBLE, FLOAT, INT, isFloating, type JavaType, LONG, SHORT } from '../2-declare/types';
import type { Expression } from './tree';

const BITS = new Map<JavaType, number>([
  [BYTE, 8],
  [SHORT, 16],
  [INT, 32],
  [LONG, 64],
]);

/** A cast of a constant between numeric types. */
export function convertConstant(value: Constant, from: JavaType, to: JavaType): Constant {
  if (typeof value !== 'number' && typeof value !== 'bigint') return value;
  if (isFloating(to)) return to === FLOAT ? Math.fround(Number(value)) : Number(value);
  let whole = BigInt(
    Number.isFinite(Number(value)) && typeof value === 'number'
      ? Math.trunc(value)
      : typeof value === 'bigint'
        ? value
        : 0,
  );
  if (isFloating(from)) {
    const limit = 1n << (to === LONG ? 63n : 31n);
    whole = value >= limit ? limit - 1n : value < -limit ? -limit : whole;
  }
  const wrapped = to === CHAR ? BigInt.asUintN(16, whole) : BigInt.asIntN(BITS.get(to)!, whole);
  return to === LONG ? wrapped : Number(wrapped);
}

export function constantText({ constant, type }: Expression): string {
  if (type === CHAR) return String.fromCharCode(constant as number);
  return type === DOUBLE
    ? doubleText(constant as number)
    : type === FLOAT
      ? floatText(constant as number)
      : String(constant);
}

const TESTS: Readonly<Record<string, (a: Constant, b: Constant) => Constant>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
};

const ARITHMETIC: Readonly<Record<string, (a: bigint, b: bigint, bits: number) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b, bits) => a << (b & BigInt(bits - 1)),
  '>>': (a, b, bits) => a >> (b & BigInt(bits - 1)),
  '>>>': (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};

/** The value of an operation whose operands have been promoted to `type`. */
export function fold(
  operator: string,
  a: Constant | undefined,
  b: Constant | undefined,
  type: JavaType,
): Constant | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (operator in TESTS) return TESTS[operator](a, b);
  if (typeof a === 'boolean') return ARITHMETIC[operator](BigInt(a), BigInt(b), 1) === 1n;
  // The five arithmetic operators are the same functions for numbers.
  if (isFloating(type)) return convertConstant(ARITHMETIC[operator](a as bigint, b as bigint, 0), DOUBLE, type);
  if (Number(b) === 0 && (operator === '/' || operator === '%')) return undefined;
  return convertConstant(ARITHMETIC[operator](BigInt(a), BigInt(b), BITS.get(type)!), LONG, type);
}
