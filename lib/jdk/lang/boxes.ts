import type { byte, double, float, int, long, short } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Comparable, Serializable } from './interfaces';
import {
  compareDoubles,
  doubleBits,
  doubleOfBits,
  doubleText,
  floatBits,
  floatOfBits,
  floatText,
  isWhole,
  longHash,
  longOf,
  lowInt,
  parseFloating,
  saturatedInt,
  saturatedLong,
} from './numbers';
import { nonNull } from './objects';

export { Integer, Long } from './whole-boxes';

/** A value of the named type as an `Object`: a `double` or a `float` gets its box. */
export function boxed(value: unknown, typeName: string): unknown {
  if (typeof value !== 'number') return value;
  return typeName === 'double' ? new Double(value) : typeName === 'float' ? new Float(value) : value;
}

/** An `Object` as a value of the named type: a `double` or a `float` loses its box. */
export function unboxed(value: unknown, typeName: string): unknown {
  return value !== null && (typeName === 'double' || typeName === 'float') ? Number(value) : value;
}

/** Whether a value is a `Number` to Java. */
export const isNumber = (value: unknown): value is JavaNumber | number =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof JavaNumber;

/**
 * The static methods are for a receiver that may be a bare number. A subclass overrides the instance methods.
 * @java java.lang.Number
 */
export abstract class JavaNumber implements Serializable {
  /** @self */
  static intValue(self: JavaNumber | number): int {
    return isWhole(self) ? lowInt(self) : typeof self === 'number' ? saturatedInt(self) : self.intValue();
  }

  /** @self */
  static longValue(self: JavaNumber | number): long {
    if (typeof self === 'bigint') return longOf(self);
    return typeof self === 'number' ? saturatedLong(self) : self.longValue();
  }

  /** @self */
  static doubleValue(self: JavaNumber | number): double {
    return typeof self === 'object' ? self.doubleValue() : Number(self);
  }

  /** @self */
  static floatValue(self: JavaNumber | number): float {
    return Math.fround(JavaNumber.doubleValue(self));
  }

  /** @self */
  static shortValue(self: JavaNumber | number): short {
    return (JavaNumber.intValue(self) << 16) >> 16;
  }

  /** @self */
  static byteValue(self: JavaNumber | number): byte {
    return (JavaNumber.intValue(self) << 24) >> 24;
  }

  /** @internal */
  doubleValue(): double {
    return Number(this.toString());
  }

  /** @internal */
  floatValue(): float {
    return Math.fround(this.doubleValue());
  }

  /** @internal */
  intValue(): int {
    return saturatedInt(this.doubleValue());
  }

  /** @internal */
  longValue(): long {
    return saturatedLong(this.doubleValue());
  }
}

/** What `Double` and `Float` share: they are real objects, so that `1.0` stays apart from `1`. */
abstract class FloatingNumber<T> extends JavaNumber implements Comparable<T> {
  readonly #value: double;

  constructor(value: double) {
    super();
    this.#value = value;
  }

  /** @internal */
  override valueOf(): number {
    return this.#value;
  }

  /** @internal */
  toJSON(): number {
    return Number(this.toString());
  }

  override doubleValue(): double {
    return this.#value;
  }

  isNaN(): boolean {
    return Number.isNaN(this.#value);
  }

  isInfinite(): boolean {
    return Math.abs(this.#value) === Infinity;
  }

  compareTo(other: T): int {
    return compareDoubles(this.#value, Number(nonNull(other)));
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && Object.is(this.#value, Number(other));
  }

  static isNaN(value: double): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: double): boolean {
    return Math.abs(value) === Infinity;
  }

  static isFinite(value: double): boolean {
    return Number.isFinite(value);
  }

  static compare(a: double, b: double): int {
    return compareDoubles(a, b);
  }
}

/** @java java.lang.Double */
export class Double extends FloatingNumber<Double> {
  static readonly MAX_VALUE: double = Number.MAX_VALUE;
  static readonly MIN_VALUE: double = Number.MIN_VALUE;
  static readonly MIN_NORMAL: double = 2 ** -1022;
  static readonly POSITIVE_INFINITY: double = Infinity;
  static readonly NEGATIVE_INFINITY: double = -Infinity;
  static readonly NaN: double = NaN;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;

  static get TYPE(): Class<Double> {
    return Class.forName('double') as Class<Double>;
  }

  constructor(value: double);
  constructor(source: string);
  constructor(value: double | string) {
    super(isNumber(value) ? Number(value) : parseFloating(value));
  }

  static valueOf(value: double): Double;
  static valueOf(source: string): Double;
  static valueOf(value: double | string): Double {
    return new Double(value as double);
  }

  static parseDouble(source: string): double {
    return parseFloating(source);
  }

  static toString(value: double): string {
    return doubleText(value);
  }

  static hashCode(value: double): int {
    return longHash(doubleBits(value));
  }

  static sum(a: double, b: double): double {
    return a + b;
  }

  static max(a: double, b: double): double {
    return Math.max(a, b);
  }

  static min(a: double, b: double): double {
    return Math.min(a, b);
  }

  static doubleToLongBits(value: double): long {
    return doubleBits(value);
  }

  static doubleToRawLongBits(value: double): long {
    return doubleBits(value);
  }

  static longBitsToDouble(bits: long): double {
    return doubleOfBits(bits);
  }

  hashCode(): int {
    return Double.hashCode(this.doubleValue());
  }

  override toString(): string {
    return doubleText(this.doubleValue());
  }
}

/** @java java.lang.Float */
export class Float extends FloatingNumber<Float> {
  static readonly MAX_VALUE: float = 3.4028234663852886e38;
  static readonly MIN_VALUE: float = 2 ** -149;
  static readonly MIN_NORMAL: float = 2 ** -126;
  static readonly POSITIVE_INFINITY: float = Infinity;
  static readonly NEGATIVE_INFINITY: float = -Infinity;
  static readonly NaN: float = NaN;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;

  static get TYPE(): Class<Float> {
    return Class.forName('float') as Class<Float>;
  }

  constructor(value: double);
  constructor(source: string);
  constructor(value: double | string) {
    super(Math.fround(isNumber(value) ? Number(value) : parseFloating(value)));
  }

  static valueOf(value: float): Float;
  static valueOf(source: string): Float;
  static valueOf(value: float | string): Float {
    return new Float(value as float);
  }

  static parseFloat(source: string): float {
    return Math.fround(parseFloating(source));
  }

  static toString(value: float): string {
    return floatText(value);
  }

  static hashCode(value: float): int {
    return floatBits(value);
  }

  static sum(a: float, b: float): float {
    return Math.fround(a + b);
  }

  static max(a: float, b: float): float {
    return Math.max(a, b);
  }

  static min(a: float, b: float): float {
    return Math.min(a, b);
  }

  static floatToIntBits(value: float): int {
    return floatBits(value);
  }

  static floatToRawIntBits(value: float): int {
    return floatBits(value);
  }

  static intBitsToFloat(bits: int): float {
    return floatOfBits(bits);
  }

  hashCode(): int {
    return floatBits(this.doubleValue());
  }

  override toString(): string {
    return floatText(this.doubleValue());
  }
}
