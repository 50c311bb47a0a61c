import type { double, int, long } from '../../reflect/aliases';
import { ArithmeticException } from '../lang/exceptions';
import { longOf, saturatedInt, saturatedLong } from '../lang/numbers';

function divisor(value: number): number {
  if (value === 0) throw new ArithmeticException('/ by zero');
  return value;
}

/** `a / b` for two `int`s. @public */
export const divide = (a: int, b: int): int => (a / divisor(b)) | 0;
/** `a % b` for two `int`s. @public */
export const remainder = (a: int, b: int): int => (a % divisor(b)) | 0;

/** `(int) value` for a `double`: toward zero, and no further than an `int` goes. @public */
export const toInt = (value: double): int => saturatedInt(value);
/** `(int) value` for a `long`: its low 32 bits. @public */
export const lowInt = (value: long): int => (typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value)));
/** `(long) value` for a `double`, or a literal beyond 2^53. @public */
export const toLong = (value: double | bigint): long =>
  typeof value === 'bigint' ? longOf(value) : saturatedLong(value);

/** An operation on `long`s that is done on numbers while that is exact. */
function exactly(
  operate: (a: bigint, b: bigint) => bigint,
  quick?: (a: number, b: number) => number,
): (a: long, b: long) => long {
  return (a, b) => {
    const result = quick && typeof a === 'number' && typeof b === 'number' ? quick(a, b) : NaN;
    // Adding zero turns -0 into 0.
    return Number.isSafeInteger(result) ? result + 0 : longOf(operate(BigInt(a), BigInt(b)));
  };
}

/** @public */
export const longAdd = exactly(
  (a, b) => a + b,
  (a, b) => a + b,
);
/** @public */
export const longSubtract = exactly(
  (a, b) => a - b,
  (a, b) => a - b,
);
/** @public */
export const longMultiply = exactly(
  (a, b) => a * b,
  (a, b) => a * b,
);
/** @public */
export const longDivide = exactly(
  (a, b) => a / BigInt(divisor(longOf(b))),
  (a, b) => (a - (a % b)) / b,
);
/** @public */
export const longRemainder = exactly(
  (a, b) => a % BigInt(divisor(longOf(b))),
  (a, b) => a % b,
);
/** @public */
export const longAnd = exactly((a, b) => a & b);
/** @public */
export const longOr = exactly((a, b) => a | b);
/** @public */
export const longXor = exactly((a, b) => a ^ b);
/** @public */
export const longShiftLeft = exactly((a, b) => a << (b & 63n));
/** @public */
export const longShiftRight = exactly((a, b) => a >> (b & 63n));
/** @public */
export const longShiftRightUnsigned = exactly((a, b) => BigInt.asUintN(64, a) >> (b & 63n));
