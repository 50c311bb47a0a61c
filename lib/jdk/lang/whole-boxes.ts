import type { byte, int, long, short } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { JavaNumber } from './boxes';
import { ArithmeticException, NumberFormatException } from './exceptions';
import type { Comparable } from './interfaces';
import { badNumber, isWhole, LONG_MAX, LONG_MIN, longHash, longOf, longSum, parseWhole } from './numbers';
import { compare, nonNull } from './objects';
import { System } from './system';

const inRadix = (value: long, radix: int): string => value.toString(radix >= 2 && radix <= 36 ? radix : 10);
const unsigned = (value: long, bits: 32 | 64): bigint => BigInt.asUintN(bits, BigInt(value));
const countOnes = (value: bigint): int => value.toString(2).replaceAll('0', '').length;
const bitLength = (value: bigint): int => (value === 0n ? 0 : value.toString(2).length);
const trailingZeros = (value: bigint, bits: int): int => (value === 0n ? bits : bitLength(value & -value) - 1);

function decodeWhole(source: string, bits: 32 | 64): long {
  if (source === '') throw new NumberFormatException('Zero length string');
  const [, sign, prefix = '', digits] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(source)!;
  return parseWhole((sign === '-' ? sign : '') + digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16, bits);
}

function parseNarrow(source: string, radix: int, bits: 8 | 16): int {
  const value = parseWhole(source, radix, 32);
  if (value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1)) return value;
  throw new NumberFormatException(`Value out of range. Value:"${source}" Radix:${radix}`);
}

/** What the boxes of whole numbers share. Their values are bare numbers, so they have no instances. */
abstract class WholeNumber<T> extends JavaNumber implements Comparable<T> {
  /** @internal */
  declare compareTo: (other: T) => int;

  /** @self */
  static compareTo(self: long, other: long): int {
    return compare(self, other);
  }
}

/** @java java.lang.Integer */
export class Integer extends WholeNumber<int> {
  static readonly MAX_VALUE: int = 2147483647;
  static readonly MIN_VALUE: int = -2147483648;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;

  static get TYPE(): Class<int> {
    return Class.forName('int') as Class<int>;
  }

  /** @java <init> */
  static of(value: int): int | null;
  /** @java <init> */
  static of(source: string): int | null;
  static of(value: int | string): int | null {
    return typeof value === 'number' ? value : parseWhole(value, 10, 32);
  }

  static valueOf(value: int): int | null;
  static valueOf(source: string, radix?: int): int | null;
  static valueOf(value: int | string, radix: int = 10): int | null {
    return typeof value === 'number' ? value : parseWhole(value, radix, 32);
  }

  static parseInt(source: string, radix: int = 10): int {
    return parseWhole(source, radix, 32);
  }

  static parseUnsignedInt(source: string, radix: int = 10): int {
    const value = parseWhole(source, radix, 64);
    if (value < 0 || value >= 2 ** 32) throw badNumber(source, radix);
    return value | 0;
  }

  static decode(source: string): int | null {
    return decodeWhole(source, 32);
  }

  static getInteger(property: string, otherwise: int | null = null): int | null {
    const value = System.getProperty(property);
    return value !== null && /^-?\d{1,9}$/.test(value) ? Number(value) : otherwise;
  }

  static toString(value: int, radix: int = 10): string {
    return inRadix(value, radix);
  }

  static toBinaryString(value: int): string {
    return (value >>> 0).toString(2);
  }

  static toOctalString(value: int): string {
    return (value >>> 0).toString(8);
  }

  static toHexString(value: int): string {
    return (value >>> 0).toString(16);
  }

  static toUnsignedString(value: int, radix: int = 10): string {
    return inRadix(value >>> 0, radix);
  }

  static toUnsignedLong(value: int): long {
    return value >>> 0;
  }

  static compare(a: int, b: int): int {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static compareUnsigned(a: int, b: int): int {
    return Integer.compare(a >>> 0, b >>> 0);
  }

  static divideUnsigned(a: int, b: int): int {
    if (b === 0) throw new ArithmeticException('/ by zero');
    return ((a >>> 0) / (b >>> 0)) | 0;
  }

  static remainderUnsigned(a: int, b: int): int {
    return (a - Math.imul(Integer.divideUnsigned(a, b), b)) | 0;
  }

  static hashCode(value: int): int {
    return value;
  }

  static sum(a: int, b: int): int {
    return (a + b) | 0;
  }

  static max(a: int, b: int): int {
    return Math.max(a, b);
  }

  static min(a: int, b: int): int {
    return Math.min(a, b);
  }

  static signum(value: int): int {
    return Math.sign(value);
  }

  static bitCount(value: int): int {
    return countOnes(unsigned(value, 32));
  }

  static highestOneBit(value: int): int {
    return value === 0 ? 0 : 1 << (31 - Math.clz32(value));
  }

  static lowestOneBit(value: int): int {
    return value & -value;
  }

  static numberOfLeadingZeros(value: int): int {
    return Math.clz32(value);
  }

  static numberOfTrailingZeros(value: int): int {
    return trailingZeros(unsigned(value, 32), 32);
  }

  static rotateLeft(value: int, distance: int): int {
    return (value << distance) | (value >>> -distance);
  }

  static rotateRight(value: int, distance: int): int {
    return (value >>> distance) | (value << -distance);
  }

  static reverse(value: int): int {
    return parseInt(Integer.toBinaryString(value).padStart(32, '0').split('').reverse().join(''), 2) | 0;
  }

  static reverseBytes(value: int): int {
    return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
  }
}

/** @java java.lang.Long */
export class Long extends WholeNumber<long> {
  static readonly MAX_VALUE: long = LONG_MAX;
  static readonly MIN_VALUE: long = LONG_MIN;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;

  static get TYPE(): Class<long> {
    return Class.forName('long') as Class<long>;
  }

  /** @java <init> */
  static of(value: long): long | null;
  /** @java <init> */
  static of(source: string): long | null;
  static of(value: long | string): long | null {
    return isWhole(value) ? value : parseWhole(value, 10, 64);
  }

  static valueOf(value: long): long | null;
  static valueOf(source: string, radix?: int): long | null;
  static valueOf(value: long | string, radix: int = 10): long | null {
    return isWhole(value) ? value : parseWhole(value, radix, 64);
  }

  static parseLong(source: string, radix: int = 10): long {
    return parseWhole(source, radix, 64);
  }

  static decode(source: string): long | null {
    return decodeWhole(source, 64);
  }

  static toString(value: long, radix: int = 10): string {
    return inRadix(value, radix);
  }

  static toBinaryString(value: long): string {
    return unsigned(value, 64).toString(2);
  }

  static toOctalString(value: long): string {
    return unsigned(value, 64).toString(8);
  }

  static toHexString(value: long): string {
    return unsigned(value, 64).toString(16);
  }

  static toUnsignedString(value: long, radix: int = 10): string {
    return unsigned(value, 64).toString(radix);
  }

  static compare(a: long, b: long): int {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static hashCode(value: long): int {
    return longHash(value);
  }

  /** @self @java hashCode */
  static hashOf(self: long): int {
    return longHash(nonNull(self));
  }

  static sum(a: long, b: long): long {
    return longSum(a, b);
  }

  static max(a: long, b: long): long {
    return a > b ? a : b;
  }

  static min(a: long, b: long): long {
    return a < b ? a : b;
  }

  static signum(value: long): int {
    return Long.compare(value, 0);
  }

  static bitCount(value: long): int {
    return countOnes(unsigned(value, 64));
  }

  static numberOfLeadingZeros(value: long): int {
    return 64 - bitLength(unsigned(value, 64));
  }

  static numberOfTrailingZeros(value: long): int {
    return trailingZeros(unsigned(value, 64), 64);
  }

  static highestOneBit(value: long): long {
    return longOf((1n << BigInt(bitLength(unsigned(value, 64)))) >> 1n);
  }

  static lowestOneBit(value: long): long {
    return longOf(BigInt(value) & -BigInt(value));
  }

  static rotateLeft(value: long, distance: int): long {
    const shifted = unsigned(value, 64) << BigInt(distance & 63);
    return longOf(shifted | (shifted >> 64n));
  }

  static rotateRight(value: long, distance: int): long {
    return Long.rotateLeft(value, -distance);
  }

  static compareUnsigned(a: long, b: long): int {
    return compare(unsigned(a, 64), unsigned(b, 64));
  }

  static parseUnsignedLong(source: string, radix: int = 10): long {
    // All but the last digit fit a signed long.
    const head = BigInt(source.length > 1 ? parseWhole(source.slice(0, -1), radix, 64) : 0);
    const value = head * BigInt(radix) + BigInt(parseWhole(source.slice(-1), radix, 32));
    if (value !== BigInt.asUintN(64, value)) throw badNumber(source, radix);
    return longOf(value);
  }
}

/** @java java.lang.Short */
export class Short extends WholeNumber<short> {
  static readonly MAX_VALUE: short = 32767;
  static readonly MIN_VALUE: short = -32768;
  static readonly SIZE: int = 16;
  static readonly BYTES: int = 2;

  static get TYPE(): Class<short> {
    return Class.forName('short') as Class<short>;
  }

  /** @java <init> */
  static of(value: short): short | null;
  /** @java <init> */
  static of(source: string): short | null;
  static of(value: short | string): short | null {
    return typeof value === 'number' ? value : parseNarrow(value, 10, 16);
  }

  static valueOf(value: short): short | null;
  static valueOf(source: string, radix?: int): short | null;
  static valueOf(value: short | string, radix: int = 10): short | null {
    return typeof value === 'number' ? value : parseNarrow(value, radix, 16);
  }

  static parseShort(source: string, radix: int = 10): short {
    return parseNarrow(source, radix, 16);
  }

  static toString(value: short): string {
    return String(value);
  }

  /** @self */
  static override compareTo(self: short, other: short): int {
    return nonNull(self) - nonNull(other);
  }

  static compare(a: short, b: short): int {
    return a - b;
  }

  static toUnsignedInt(value: short): int {
    return value & 0xffff;
  }
}

/** @java java.lang.Byte */
export class Byte extends WholeNumber<byte> {
  static readonly MAX_VALUE: byte = 127;
  static readonly MIN_VALUE: byte = -128;
  static readonly SIZE: int = 8;
  static readonly BYTES: int = 1;

  static get TYPE(): Class<byte> {
    return Class.forName('byte') as Class<byte>;
  }

  /** @java <init> */
  static of(value: byte): byte | null;
  /** @java <init> */
  static of(source: string): byte | null;
  static of(value: byte | string): byte | null {
    return typeof value === 'number' ? value : parseNarrow(value, 10, 8);
  }

  static valueOf(value: byte): byte | null;
  static valueOf(source: string, radix?: int): byte | null;
  static valueOf(value: byte | string, radix: int = 10): byte | null {
    return typeof value === 'number' ? value : parseNarrow(value, radix, 8);
  }

  static parseByte(source: string, radix: int = 10): byte {
    return parseNarrow(source, radix, 8);
  }

  static toString(value: byte): string {
    return String(value);
  }

  /** @self */
  static override compareTo(self: byte, other: byte): int {
    return nonNull(self) - nonNull(other);
  }

  static compare(a: byte, b: byte): int {
    return a - b;
  }

  static toUnsignedInt(value: byte): int {
    return value & 0xff;
  }
}
