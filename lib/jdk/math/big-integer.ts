import { checkPrimeSync } from 'node:crypto';
import type { bytes, double, int, long } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import type { Comparable } from '../lang/interfaces';
import { ArithmeticException, NumberFormatException } from '../lang/exceptions';
import { JavaNumber } from '../lang/boxes';
import { longOf } from '../lang/numbers';
import { magnitude } from './rounding-mode';

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

/** @java java.math.BigInteger */
export class BigInteger extends JavaNumber implements Comparable<BigInteger> {
  static readonly ZERO: BigInteger = BigInteger.valueOf(0);
  static readonly ONE: BigInteger = BigInteger.valueOf(1);
  static readonly TWO: BigInteger = BigInteger.valueOf(2);
  static readonly TEN: BigInteger = BigInteger.valueOf(10);

  /** @internal */
  readonly value: bigint;

  constructor(text: string, radix?: int);
  constructor(twosComplement: bytes);
  constructor(signum: int, magnitude: bytes);
  constructor(value: long | bigint);
  constructor(first: string | bytes | number | bigint, second?: int | bytes) {
    super();
    if (typeof first === 'string') this.value = parse(first, (second as int | undefined) ?? 10);
    else if (typeof first === 'object') this.value = BigInt.asIntN(first.length * 8, unsigned(first));
    else this.value = BigInt(first) * (second ? unsigned(second as bytes) : 1n);
  }

  static valueOf(value: long): BigInteger {
    return new BigInteger(value);
  }

  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }

  divide(other: BigInteger): BigInteger {
    return new BigInteger(this.value / divisor(other));
  }

  remainder(other: BigInteger): BigInteger {
    return new BigInteger(this.value % divisor(other));
  }

  divideAndRemainder(other: BigInteger): BigInteger[] {
    return [this.divide(other), this.remainder(other)];
  }

  mod(modulus: BigInteger): BigInteger {
    if (modulus.value <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
    return this.remainder(modulus).add(modulus).remainder(modulus);
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return new BigInteger(this.value ** BigInt(exponent));
  }

  gcd(other: BigInteger): BigInteger {
    return new BigInteger(greatestCommonDivisor(this.value, other.value));
  }

  abs(): BigInteger {
    return new BigInteger(magnitude(this.value));
  }

  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & other.value);
  }

  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | other.value);
  }

  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ other.value);
  }

  shiftLeft(bits: int): BigInteger {
    return new BigInteger(this.value << BigInt(bits));
  }

  shiftRight(bits: int): BigInteger {
    return this.shiftLeft(-bits);
  }

  testBit(bit: int): boolean {
    return ((this.value >> BigInt(bit)) & 1n) === 1n;
  }

  setBit(bit: int): BigInteger {
    return this.or(BigInteger.ONE.shiftLeft(bit));
  }

  bitLength(): int {
    const bits = this.value < 0n ? ~this.value : this.value;
    return bits === 0n ? 0 : bits.toString(2).length;
  }

  signum(): int {
    return Math.sign(Number(this.value));
  }

  min(other: BigInteger): BigInteger {
    return this.value < other.value ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.value > other.value ? this : other;
  }

  compareTo(other: BigInteger): int {
    return this.subtract(other).signum();
  }

  override intValue(): int {
    return Number(BigInt.asIntN(32, this.value));
  }

  override longValue(): long {
    return longOf(this.value);
  }

  override doubleValue(): double {
    return Number(this.value);
  }

  intValueExact(): int {
    if (this.bitLength() > 31) throw new ArithmeticException('BigInteger out of int range');
    return this.intValue();
  }

  longValueExact(): long {
    if (this.bitLength() > 63) throw new ArithmeticException('BigInteger out of long range');
    return this.longValue();
  }

  toByteArray(): bytes {
    const length = (this.bitLength() >> 3) + 1;
    const hex = BigInt.asUintN(length * 8, this.value).toString(16);
    return new Int8Array(Buffer.from(hex.padStart(length * 2, '0'), 'hex'));
  }

  not(): BigInteger {
    return new BigInteger(~this.value);
  }

  bitCount(): int {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replaceAll('0', '').length;
  }

  sqrt(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException('Negative BigInteger');
    let root = 1n << BigInt((this.bitLength() >> 1) + 1);
    while (root * root > this.value) root = (root + this.value / root) / 2n;
    return new BigInteger(root);
  }

  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const base = exponent.value < 0n ? this.modInverse(modulus) : this;
    const step = (result: BigInteger, bit: string): BigInteger =>
      result
        .pow(2)
        .multiply(bit === '1' ? base : BigInteger.ONE)
        .mod(modulus);
    return exponent.abs().toString(2).split('').reduce(step, BigInteger.ONE);
  }

  modInverse(modulus: BigInteger): BigInteger {
    let [a, b, x, y] = [this.mod(modulus).value, modulus.value, 1n, 0n];
    while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
    if (a !== 1n) throw new ArithmeticException('BigInteger not invertible.');
    return new BigInteger(x).mod(modulus);
  }

  isProbablePrime(certainty: int): boolean {
    return certainty <= 0 || checkPrimeSync(magnitude(this.value));
  }

  nextProbablePrime(): BigInteger {
    let next = this.value + 1n;
    while (!checkPrimeSync(next)) next++;
    return new BigInteger(next);
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  hashCode(): int {
    let [hash, weight] = [0, 1];
    for (let rest = magnitude(this.value); rest > 0n; rest >>= 32n, weight = Math.imul(weight, 31)) {
      hash = (hash + Math.imul(Number(BigInt.asIntN(32, rest)), weight)) | 0;
    }
    return Math.imul(hash, this.signum());
  }

  override toString(radix: int = 10): string {
    return this.value.toString(radix);
  }
}

const unsigned = (bigEndian: bytes): bigint => BigInt(`0x0${bufferOf(bigEndian).toString('hex')}`);

function divisor({ value }: BigInteger): bigint {
  if (value === 0n) throw new ArithmeticException('BigInteger divide by zero');
  return value;
}

function parse(text: string, radix: int): bigint {
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const digits = Array.from(text.replace(/^[+-]/, ''), (digit) => parseInt(digit, radix));
  if (digits.length === 0) throw new NumberFormatException('Zero length BigInteger');
  if (digits.some(Number.isNaN)) throw new NumberFormatException(`For input string: "${text}"`);
  const value = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith('-') ? -value : value;
}
