import { createHash, randomUUID } from 'node:crypto';
import type { bytes, int, long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Comparable, Serializable } from '../lang/interfaces';
import { longHash, longOf, parseWhole } from '../lang/numbers';
import { compare } from '../lang/objects';

const GROUPS = [8, 4, 4, 4, 12];
const hex = (value: long, digits: int): string =>
  BigInt.asUintN(4 * digits, BigInt(value))
    .toString(16)
    .padStart(digits, '0');

/** @java java.util.UUID */
export class UUID implements Comparable<UUID>, Serializable {
  #digits: string;

  constructor(mostSignificantBits: long, leastSignificantBits: long) {
    this.#digits = hex(mostSignificantBits, 16) + hex(leastSignificantBits, 16);
  }

  static #of(digits: string): UUID {
    const id = new UUID(0, 0);
    id.#digits = digits;
    return id;
  }

  static randomUUID(): UUID {
    return UUID.#of(randomUUID().replaceAll('-', ''));
  }

  static nameUUIDFromBytes(name: bytes): UUID {
    const digest = createHash('md5').update(name).digest();
    digest[6] = (digest[6] & 0x0f) | 0x30;
    digest[8] = (digest[8] & 0x3f) | 0x80;
    return UUID.#of(digest.toString('hex'));
  }

  static fromString(source: string): UUID {
    if (source.length > 36) throw new IllegalArgumentException('UUID string too large');
    const groups = source.split('-');
    if (groups.length !== GROUPS.length) throw new IllegalArgumentException(`Invalid UUID string: ${source}`);
    return UUID.#of(groups.map((group, index) => hex(parseWhole(group, 16, 64), GROUPS[index])).join(''));
  }

  getMostSignificantBits(): long {
    return longOf(BigInt(`0x${this.#digits.slice(0, 16)}`));
  }

  getLeastSignificantBits(): long {
    return longOf(BigInt(`0x${this.#digits.slice(16)}`));
  }

  version(): int {
    return parseInt(this.#digits[12], 16);
  }

  variant(): int {
    const bits = parseInt(this.#digits[16], 16) >> 1;
    return bits < 4 ? 0 : bits < 6 ? 2 : bits;
  }

  compareTo(other: UUID): int {
    const high = compare(this.getMostSignificantBits(), other.getMostSignificantBits());
    return high || compare(this.getLeastSignificantBits(), other.getLeastSignificantBits());
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && other.#digits === this.#digits;
  }

  hashCode(): int {
    return longHash(this.getMostSignificantBits()) ^ longHash(this.getLeastSignificantBits());
  }

  toString(): string {
    return this.#digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}
