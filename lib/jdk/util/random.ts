import type { bytes, double, float, int, long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Serializable } from '../lang/interfaces';
import { longOf } from '../lang/numbers';
import { DoubleStream } from './stream/double-stream';
import { IntStream } from './stream/int-stream';
import { LongStream } from './stream/long-stream';

const MULTIPLIER = 0x5deece66dn;

function checkBounds(origin: number, bound: number, given: boolean): void {
  if (origin < bound) return;
  throw new IllegalArgumentException(given ? 'bound must be greater than origin' : 'bound must be positive');
}

/** The arguments are a count, two bounds, or all three. */
function* drawn(args: number[], draw: (origin: number, bound: number) => number): Generator<number> {
  const [count, origin, bound] = args.length % 2 === 1 ? args : [Infinity, ...args];
  for (let index = 0; index < count; index++) yield draw(origin, bound);
}

/** The generator that Java specifies, so a seed gives the same numbers. @java java.util.Random */
export class Random implements Serializable {
  #seed = 0n;
  #spareGaussian?: double;

  constructor(seed: long = Math.floor(Math.random() * 2 ** 48)) {
    this.#seed = BigInt(seed) ^ MULTIPLIER;
  }

  setSeed(seed: long): void {
    this.#seed = BigInt(seed) ^ MULTIPLIER;
    this.#spareGaussian = undefined;
  }

  protected next(bits: int): int {
    this.#seed = BigInt.asUintN(48, this.#seed * MULTIPLIER + 11n);
    return Math.floor(Number(this.#seed) / 2 ** (48 - bits)) | 0;
  }

  nextInt(bound?: int): int;
  nextInt(origin: int, bound: int): int;
  nextInt(first?: int, second?: int): int {
    if (first === undefined) return this.next(32);
    if (second !== undefined) return Number(this.#between(BigInt(first), BigInt(second), 32, true));
    checkBounds(0, first, false);
    if ((first & (first - 1)) === 0) return Math.floor((first * this.next(31)) / 2 ** 31);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % first) + first <= 2 ** 31) return bits % first;
    }
  }

  nextLong(bound?: long): long;
  nextLong(origin: long, bound: long): long;
  nextLong(first?: long, second?: long): long {
    if (first === undefined) return longOf((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
    const [origin, bound] = second === undefined ? [0, first] : [first, second];
    return longOf(this.#between(BigInt(origin), BigInt(bound), 64, second !== undefined));
  }

  #between(origin: bigint, bound: bigint, bits: 32 | 64, hasOrigin: boolean): bigint {
    checkBounds(0, Number(bound - origin), hasOrigin);
    const [span, half] = [bound - origin, 1n << BigInt(bits - 1)];
    for (;;) {
      const next = BigInt(bits === 32 ? this.nextInt() : this.nextLong());
      if ((span & (span - 1n)) === 0n) return origin + (next & (span - 1n));
      if (span >= half && next >= origin && next < bound) return next;
      const positive = BigInt.asUintN(bits, next) >> 1n;
      if (positive - (positive % span) + span <= half) return origin + (positive % span);
    }
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): float {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(bound?: double): double;
  nextDouble(origin: double, bound: double): double;
  nextDouble(first = 1, second?: double): double {
    const [origin, bound] = second === undefined ? [0, first] : [first, second];
    checkBounds(origin, bound, second !== undefined);
    return ((this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53) * (bound - origin) + origin;
  }

  nextGaussian(): double {
    const spare = this.#spareGaussian;
    this.#spareGaussian = undefined;
    while (spare === undefined) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.#spareGaussian = y * scale;
      return x * scale;
    }
    return spare;
  }

  nextBytes(target: bytes): void {
    for (let index = 0, word = 0; index < target.length; index++, word >>= 8) {
      if (index % 4 === 0) word = this.nextInt();
      target[index] = word;
    }
  }

  ints(count?: long): IntStream;
  ints(origin: int, bound: int): IntStream;
  ints(count: long, origin: int, bound: int): IntStream;
  ints(...args: number[]): IntStream {
    return IntStream.over(drawn(args, (origin, bound) => this.nextInt(origin, bound)));
  }

  longs(count?: long): LongStream;
  longs(origin: long, bound: long): LongStream;
  longs(count: long, origin: long, bound: long): LongStream;
  longs(...args: number[]): LongStream {
    return LongStream.over(drawn(args, (origin, bound) => this.nextLong(origin, bound)));
  }

  doubles(count?: long): DoubleStream;
  doubles(origin: double, bound: double): DoubleStream;
  doubles(count: long, origin: double, bound: double): DoubleStream;
  doubles(...args: number[]): DoubleStream {
    return DoubleStream.over(drawn(args, (origin, bound) => this.nextDouble(origin, bound)));
  }
}

/** @java java.util.concurrent.ThreadLocalRandom */
export class ThreadLocalRandom extends Random {
  static readonly #shared = new ThreadLocalRandom();

  static current(): ThreadLocalRandom {
    return ThreadLocalRandom.#shared;
  }
}
