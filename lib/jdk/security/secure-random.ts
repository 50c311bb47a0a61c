import { createHash, randomBytes, randomFillSync } from 'node:crypto';
import type { bytes, int, long } from '../../reflect/aliases';
import { bytesOf } from '../io/bytes';
import { Random } from '../util/random';
import { NoSuchAlgorithmException } from './exceptions';

/** It draws on the system, so no seed makes it repeat. @java java.security.SecureRandom */
export class SecureRandom extends Random {
  constructor(_seed?: bytes) {
    super();
  }

  static getInstance(algorithm: string): SecureRandom {
    if (/^SHA1PRNG$/i.test(algorithm)) return new Sha1Random();
    if (/^(NativePRNG\w*|DRBG)$/i.test(algorithm)) return new SecureRandom();
    throw new NoSuchAlgorithmException(`${algorithm} SecureRandom not available`);
  }

  static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  /** @java setSeed */
  addSeed(_seed: bytes): void {}

  override setSeed(seed: long): void {
    if (seed !== 0) this.addSeed(bytesOf(BigInt64Array.of(BigInt(seed))));
  }

  override nextBytes(target: bytes): void {
    randomFillSync(target);
  }

  protected override next(bits: int): int {
    const drawn = Buffer.alloc(Math.ceil(bits / 8));
    this.nextBytes(bytesOf(drawn));
    return (drawn.readUIntBE(0, drawn.length) >>> (drawn.length * 8 - bits)) | 0;
  }

  generateSeed(length: int): bytes {
    return bytesOf(randomBytes(length));
  }
}

const sha1 = (...parts: (bytes | Buffer)[]): bytes =>
  bytesOf(parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest());

/** Seeded before its first use it repeats, which is how many tutorials make a key of a password. */
class Sha1Random extends SecureRandom {
  #state?: bytes;
  #unused: int[] = [];

  /** @java setSeed */
  override addSeed(seed: bytes): void {
    this.#state = this.#state ? sha1(this.#state, seed) : sha1(seed);
    this.#unused = [];
  }

  override nextBytes(target: bytes): void {
    for (let index = 0; index < target.length; index++) {
      if (this.#unused.length === 0) this.#unused = [...this.#nextBlock()];
      target[index] = this.#unused.shift()!;
    }
  }

  #nextBlock(): bytes {
    const state = (this.#state ??= sha1(randomBytes(32)));
    const block = sha1(state);
    for (let index = 0, carry = 1; index < state.length; index++, carry >>= 8) {
      state[index] = carry += state[index] + block[index];
    }
    return block;
  }
}
