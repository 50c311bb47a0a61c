import type { int } from '../../reflect/aliases';
import { IndexOutOfBoundsException } from '../lang/exceptions';
import type { Cloneable, Serializable } from '../lang/interfaces';
import { longHash } from '../lang/numbers';
import { IntStream } from './stream/int-stream';

function checked(index: int): int {
  if (index < 0) throw new IndexOutOfBoundsException(`bitIndex < 0: ${index}`);
  return index;
}

/** A byte for each bit, which keeps every operation a plain array's. @java java.util.BitSet */
export class BitSet implements Cloneable, Serializable {
  #bits: Uint8Array;

  constructor(size: int = 64) {
    this.#bits = new Uint8Array(Math.ceil(size / 64) * 64);
  }

  #change(from: int, to: int, next: (bit: int, index: int) => int): void {
    if (to > this.size()) {
      const grown = new BitSet(Math.max(to, 2 * this.size())).#bits;
      grown.set(this.#bits);
      this.#bits = grown;
    }
    for (let index = checked(from); index < to; index++) this.#bits[index] = next(this.#bits[index], index);
  }

  #merge(other: BitSet, next: (own: int, others: int) => int): void {
    this.#change(0, Math.max(this.length(), other.length()), (bit, index) => next(bit, other.#bits[index] ?? 0));
  }

  get(index: int): boolean {
    return this.#bits[checked(index)] === 1;
  }

  set(index: int, value?: boolean): void;
  set(from: int, to: int, value?: boolean): void;
  set(from: int, second: int | boolean = true, value = second !== false): void {
    this.#change(from, typeof second === 'number' ? second : from + 1, () => Number(value));
  }

  clear(from?: int, to: int = from === undefined ? this.size() : from + 1): void {
    this.#change(from ?? 0, Math.min(to, this.size()), () => 0);
  }

  flip(from: int, to: int = from + 1): void {
    this.#change(from, to, (bit) => bit ^ 1);
  }

  and(other: BitSet): void {
    this.#merge(other, (own, others) => own & others);
  }

  or(other: BitSet): void {
    this.#merge(other, (own, others) => own | others);
  }

  xor(other: BitSet): void {
    this.#merge(other, (own, others) => own ^ others);
  }

  andNot(other: BitSet): void {
    this.#merge(other, (own, others) => own & ~others);
  }

  intersects(other: BitSet): boolean {
    return this.stream().anyMatch((index) => other.get(index));
  }

  nextSetBit(from: int): int {
    return this.#bits.indexOf(1, checked(from));
  }

  nextClearBit(from: int): int {
    while (this.get(from)) from++;
    return from;
  }

  previousSetBit(from: int): int {
    return from === -1 ? -1 : this.#bits.lastIndexOf(1, checked(from));
  }

  size(): int {
    return this.#bits.length;
  }

  length(): int {
    return this.#bits.lastIndexOf(1) + 1;
  }

  isEmpty(): boolean {
    return this.length() === 0;
  }

  cardinality(): int {
    return this.stream().count();
  }

  stream(): IntStream {
    return IntStream.iterateWhile(
      this.nextSetBit(0),
      (index) => index >= 0,
      (index) => this.nextSetBit(index + 1),
    );
  }

  clone(): unknown {
    const copy = new BitSet(0);
    copy.or(this);
    return copy;
  }

  equals(other: unknown): boolean {
    return other instanceof BitSet && other.toString() === this.toString();
  }

  hashCode(): int {
    let hash = 1234n;
    for (let word = 0; word * 64 < this.size(); word++) {
      const bits = this.#bits.slice(word * 64, word * 64 + 64).reverse();
      hash ^= BigInt(`0b${bits.join('')}`) * BigInt(word + 1);
    }
    return longHash(hash);
  }

  toString(): string {
    return `{${this.stream().toArray().join(', ')}}`;
  }
}
