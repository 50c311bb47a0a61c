import { createHash, type Hash, timingSafeEqual } from 'node:crypto';
import type { byte, bytes, int } from '../../reflect/aliases';
import { bytesOf, checkRegion } from '../io/bytes';
import { NoSuchAlgorithmException } from './exceptions';

/** @java java.security.MessageDigest */
export class MessageDigest {
  readonly #algorithm: string;
  readonly #empty: Hash;
  #hash: Hash;

  private constructor(algorithm: string, empty: Hash) {
    this.#algorithm = algorithm;
    this.#empty = empty;
    this.#hash = empty.copy();
  }

  static getInstance(algorithm: string): MessageDigest {
    if (!/^(MD5|SHA|SHA-?(1|224|256|384|512|512\/224|512\/256)|SHA3-(224|256|384|512))$/i.test(algorithm)) {
      throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    }
    return new MessageDigest(
      algorithm,
      createHash(algorithm.replace(/^sha$/i, 'sha1').replace(/^sha-/i, 'sha').replace('/', '-')),
    );
  }

  static isEqual(a: bytes | null, b: bytes | null): boolean {
    return a && b ? a.length === b.length && timingSafeEqual(a, b) : a === b;
  }

  update(data: bytes, offset?: int, length?: int): void;
  update(value: byte): void;
  update(data: bytes | byte, offset = 0, length?: int): void {
    if (typeof data === 'number') return this.update(Int8Array.of(data));
    checkRegion(offset, (length ??= data.length), data.length);
    this.#hash.update(data.subarray(offset, offset + length));
  }

  digest(data?: bytes): bytes {
    if (data !== undefined) this.update(data);
    const digest = this.#hash.digest();
    this.reset();
    return bytesOf(digest);
  }

  reset(): void {
    this.#hash = this.#empty.copy();
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  getDigestLength(): int {
    return this.#empty.copy().digest().length;
  }
}
