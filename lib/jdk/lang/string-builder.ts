import type { char, int } from '../../reflect/aliases';
import { NegativeArraySizeException, StringIndexOutOfBoundsException } from './exceptions';
import type { Appendable, CharSequence, Comparable, Serializable } from './interfaces';
import { compareStrings, nonNull, text } from './objects';
import { JavaString } from './string';

/** JavaScript joins strings lazily, so a plain string is the fastest buffer. */
abstract class TextBuffer<Self> implements CharSequence, Comparable<Self>, Serializable {
  #text: string;
  /** Only for `capacity` to tell. */
  #capacity: int;

  constructor(capacity?: int);
  constructor(initial: CharSequence | string);
  constructor(initial: int | CharSequence | string = '') {
    if (typeof initial === 'number' && initial < 0) throw new NegativeArraySizeException(String(initial));
    this.#text = typeof initial === 'number' ? '' : initial.toString();
    this.#capacity = typeof initial === 'number' ? initial : this.#text.length + 16;
  }

  #checkIndex(index: int): void {
    const { length } = this.#text;
    if (index < 0 || index >= length) throw new StringIndexOutOfBoundsException(`index ${index}, length ${length}`);
  }

  #checkRange(start: int, end: int): void {
    const { length } = this.#text;
    if (start < 0 || start > end || end > length) {
      throw new StringIndexOutOfBoundsException(`start ${start}, end ${end}, length ${length}`);
    }
  }

  append(value: unknown): Self {
    this.#text += typeof value === 'string' ? value : text(value);
    this.ensureCapacity(this.#text.length);
    return this as unknown as Self;
  }

  /** @java append */
  appendChars(chars: char[], offset?: int, count?: int): Self {
    return this.append(JavaString.ofChars(chars, offset, count));
  }

  /** @java append */
  appendRange(value: CharSequence | string, start: int, end: int): Self {
    return this.append(JavaString.substring(text(value), start, end));
  }

  appendCodePoint(codePoint: int): Self {
    return this.append(String.fromCodePoint(codePoint));
  }

  replace(start: int, end: int, replacement: string): Self {
    this.#checkRange(start, Math.min(end, this.#text.length));
    const rest = nonNull(replacement) + this.#text.slice(end);
    this.#text = this.#text.slice(0, start);
    return this.append(rest);
  }

  insert(offset: int, value: unknown): Self {
    const { length } = this.#text;
    if (offset < 0 || offset > length) throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${length}`);
    return this.replace(offset, offset, text(value));
  }

  /** @java insert */
  insertChars(offset: int, chars: char[], start?: int, count?: int): Self {
    return this.insert(offset, JavaString.ofChars(chars, start, count));
  }

  /** @java insert */
  insertRange(offset: int, value: CharSequence | string, start: int, end: int): Self {
    return this.insert(offset, JavaString.substring(text(value), start, end));
  }

  delete(start: int, end: int): Self {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: int): Self {
    this.#checkIndex(index);
    return this.delete(index, index + 1);
  }

  setCharAt(index: int, value: char): void {
    this.#checkIndex(index);
    this.replace(index, index + 1, value);
  }

  setLength(length: int): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.#text = this.#text.slice(0, length).padEnd(length, '\0');
  }

  reverse(): Self {
    return this.replace(0, Infinity, Array.from(this.#text).reverse().join(''));
  }

  length(): int {
    return this.#text.length;
  }

  isEmpty(): boolean {
    return this.#text.length === 0;
  }

  charAt(index: int): char {
    this.#checkIndex(index);
    return this.#text[index];
  }

  codePointAt(index: int): int {
    return JavaString.codePointAt(this.#text, index);
  }

  indexOf(sought: string, from?: int): int {
    return JavaString.indexOf(this.#text, sought, from);
  }

  lastIndexOf(sought: string, from?: int): int {
    return JavaString.lastIndexOf(this.#text, sought, from);
  }

  substring(start: int, end: int = this.#text.length): string {
    this.#checkRange(start, end);
    return this.#text.slice(start, end);
  }

  subSequence(start: int, end: int): CharSequence | string {
    return this.substring(start, end);
  }

  compareTo(other: Self): int {
    return compareStrings(this.#text, String(other));
  }

  getChars(start: int, end: int, target: char[], offset: int): void {
    JavaString.getChars(this.#text, start, end, target, offset);
  }

  codePointCount(start: int, end: int): int {
    return JavaString.codePointCount(this.#text, start, end);
  }

  capacity(): int {
    return this.#capacity;
  }

  ensureCapacity(capacity: int): void {
    if (capacity > this.#capacity) this.#capacity = Math.max(capacity, 2 * this.#capacity + 2);
  }

  trimToSize(): void {
    this.#capacity = this.#text.length;
  }

  toString(): string {
    return this.#text;
  }
}

/** @java java.lang.StringBuilder */
export class StringBuilder extends TextBuffer<StringBuilder> implements Appendable {}

/** @java java.lang.StringBuffer */
export class StringBuffer extends TextBuffer<StringBuffer> implements Appendable {}
