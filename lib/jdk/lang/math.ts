import type { double, float, int, long } from '../../reflect/aliases';
import { ArithmeticException } from './exceptions';
import { doubleBits, doubleOfBits, longOf, saturatedInt, saturatedLong } from './numbers';
import { power } from './power';

function exactInt(value: number | bigint): int {
  if (value < -(2 ** 31) || value >= 2 ** 31) throw new ArithmeticException('integer overflow');
  return Number(value) | 0;
}

function exactLong(value: bigint): long {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException('long overflow');
  return longOf(value);
}

function floorModulus(a: long, b: long): bigint {
  if (b === 0) throw new ArithmeticException('/ by zero');
  return ((BigInt(a) % BigInt(b)) + BigInt(b)) % BigInt(b);
}

/** @java java.lang.Math */
export class JavaMath {
  static readonly PI: double = Math.PI;
  static readonly E: double = Math.E;

  static abs(value: double): double;
  static abs(value: float): float;
  static abs(value: number): number {
    return Math.abs(value);
  }

  /** @java abs */
  static absInt(value: int): int {
    return Math.abs(value) | 0;
  }

  /** @java abs */
  static absLong(value: long): long {
    return typeof value === 'bigint' && value < 0 ? longOf(-BigInt(value)) : value < 0 ? -value : value;
  }

  static max(a: int, b: int): int;
  static max(a: long, b: long): long;
  static max(a: float, b: float): float;
  static max(a: double, b: double): double;
  static max(a: number, b: number): number {
    return typeof a === 'number' && typeof b === 'number' ? Math.max(a, b) : a > b ? a : b;
  }

  static min(a: int, b: int): int;
  static min(a: long, b: long): long;
  static min(a: float, b: float): float;
  static min(a: double, b: double): double;
  static min(a: number, b: number): number {
    return typeof a === 'number' && typeof b === 'number' ? Math.min(a, b) : a < b ? a : b;
  }

  static round(value: double): long {
    return saturatedLong(Math.round(value));
  }

  /** @java round */
  static roundFloat(value: float): int {
    return saturatedInt(Math.round(value));
  }

  static rint(value: double): double {
    const nearest = Math.round(value);
    return nearest - value === 0.5 ? 2 * Math.round(value / 2) : nearest;
  }

  static signum(value: double): double;
  static signum(value: float): float;
  static signum(value: number): number {
    return Math.sign(value);
  }

  static copySign(size: double, sign: double): double {
    return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
  }

  static ulp(value: double): double {
    const size = Math.abs(value);
    if (!Number.isFinite(size)) return size;
    return size === Number.MAX_VALUE ? 2 ** 971 : JavaMath.nextUp(size) - size;
  }

  static nextUp(value: double): double {
    return value < Infinity ? doubleOfBits(longOf(BigInt(doubleBits(value + 0)) + (value < 0 ? -1n : 1n))) : value;
  }

  static nextDown(value: double): double {
    return -JavaMath.nextUp(-value);
  }

  static floorDiv(a: int, b: int): int {
    return JavaMath.floorDivLong(a, b) | 0;
  }

  /** @java floorDiv */
  static floorDivLong(a: long, b: long): long {
    return longOf((BigInt(a) - floorModulus(a, b)) / BigInt(b));
  }

  static floorMod(a: int, b: int): int;
  static floorMod(a: long, b: int): int;
  static floorMod(a: long, b: long): long;
  static floorMod(a: long, b: long): long {
    return longOf(floorModulus(a, b));
  }

  static toIntExact(value: long): int {
    return exactInt(value);
  }

  static addExact(a: int, b: int): int {
    return exactInt(a + b);
  }

  /** @java addExact */
  static addExactLong(a: long, b: long): long {
    return exactLong(BigInt(a) + BigInt(b));
  }

  static subtractExact(a: int, b: int): int {
    return exactInt(a - b);
  }

  /** @java subtractExact */
  static subtractExactLong(a: long, b: long): long {
    return exactLong(BigInt(a) - BigInt(b));
  }

  static multiplyExact(a: int, b: int): int {
    return exactInt(a * b);
  }

  /** @java multiplyExact */
  static multiplyExactLong(a: long, b: long): long {
    return exactLong(BigInt(a) * BigInt(b));
  }

  static negateExact(value: int): int {
    return exactInt(-value);
  }

  /** @java negateExact */
  static negateExactLong(value: long): long {
    return exactLong(-BigInt(value));
  }

  static incrementExact(value: int): int {
    return exactInt(value + 1);
  }

  /** @java incrementExact */
  static incrementExactLong(value: long): long {
    return exactLong(BigInt(value) + 1n);
  }

  static decrementExact(value: int): int {
    return exactInt(value - 1);
  }

  /** @java decrementExact */
  static decrementExactLong(value: long): long {
    return exactLong(BigInt(value) - 1n);
  }

  static random(): double {
    return Math.random();
  }

  static toRadians(degrees: double): double {
    return degrees * (Math.PI / 180);
  }

  static toDegrees(radians: double): double {
    return radians * (180 / Math.PI);
  }

  static pow(a: double, b: double): double {
    return power(a, b);
  }

  static atan2(a: double, b: double): double {
    return Math.atan2(a, b);
  }

  static hypot(a: double, b: double): double {
    return Math.hypot(a, b);
  }

  static floor(value: double): double {
    return Math.floor(value);
  }

  static ceil(value: double): double {
    return Math.ceil(value);
  }

  static sqrt(value: double): double {
    return Math.sqrt(value);
  }

  static cbrt(value: double): double {
    return Math.cbrt(value);
  }

  static exp(value: double): double {
    return Math.exp(value);
  }

  static expm1(value: double): double {
    return Math.expm1(value);
  }

  static log(value: double): double {
    return Math.log(value);
  }

  static log10(value: double): double {
    return Math.log10(value);
  }

  static log1p(value: double): double {
    return Math.log1p(value);
  }

  static sin(value: double): double {
    return Math.sin(value);
  }

  static cos(value: double): double {
    return Math.cos(value);
  }

  static tan(value: double): double {
    return Math.tan(value);
  }

  static asin(value: double): double {
    return Math.asin(value);
  }

  static acos(value: double): double {
    return Math.acos(value);
  }

  static atan(value: double): double {
    return Math.atan(value);
  }

  static sinh(value: double): double {
    return Math.sinh(value);
  }

  static cosh(value: double): double {
    return Math.cosh(value);
  }

  static tanh(value: double): double {
    return Math.tanh(value);
  }
}

/** @java java.lang.StrictMath */
export class StrictMath extends JavaMath {}
