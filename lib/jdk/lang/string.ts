import { type bytes, type char, functionOf, type int, type Lambda } from '../../reflect/aliases';
import { decode, encode } from '../../source/charsets';
import { bytesOf } from '../io/bytes';
import { type Charset, charsetName } from '../nio/charset';
import type { JavaIterable } from '../util/collection';
import { Comparator } from '../util/comparator';
import { format } from '../util/formatter';
import type { JavaFunction } from '../util/function';
import { Locale } from '../util/locale';
import { JavaPattern } from '../util/regex/pattern';
import { IntStream } from '../util/stream/int-stream';
import { Stream } from '../util/stream/stream';
import { WHITESPACE } from './character';
import { IllegalArgumentException, StringIndexOutOfBoundsException } from './exceptions';
import type { CharSequence, Comparable, Serializable } from './interfaces';
import { trimControls } from './numbers';
import { compareStrings, implement, nonNull, stringHash, text } from './objects';

export function checkRange(begin: int, end: int, length: int): void {
  if (begin < 0 || begin > end || end > length) {
    throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${length}`);
  }
}

function checkSlice(offset: int, count: int, length: int): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${length}`);
  }
}

/** Case is folded a character at a time, so that lengths stay. */
function foldCase(value: string): string {
  if (/^[\0-\x7f]*$/.test(value)) return value.toLowerCase();
  const sameLength = (from: string, to: string): string => (to.length === from.length ? to : from);
  return Array.from(value, (letter) => sameLength(letter, sameLength(letter, letter.toUpperCase()).toLowerCase())).join(
    '',
  );
}

const needle = (sought: string | int): string =>
  typeof sought === 'number' ? String.fromCodePoint(sought) : nonNull(sought);
const linesOf = (value: string): string[] => (value === '' ? [] : value.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/));
const indentOf = (line: string): int => line.length - JavaString.stripLeading(line).length;
const SPECIAL_CASING = new Set(['tr', 'az', 'lt']);

/** Strings are JavaScript's own, so their methods are static here. @java java.lang.String */
export class JavaString implements CharSequence, Comparable<string>, Serializable {
  /** @internal */
  declare length: () => int;
  /** @internal */
  declare charAt: (index: int) => char;
  /** @internal */
  declare subSequence: (start: int, end: int) => string;
  /** @internal */
  declare compareTo: (other: string) => int;

  static get CASE_INSENSITIVE_ORDER(): Comparator<string> {
    return implement(Comparator<string>, 'compare', (a, b) => JavaString.compareToIgnoreCase(a, b));
  }

  /** @java <init> */
  static of(original: CharSequence | string = ''): string {
    return original.toString();
  }

  /** @java <init> */
  static ofChars(chars: char[], offset: int = 0, count: int = chars.length): string {
    checkSlice(offset, count, chars.length);
    return chars.slice(offset, offset + count).join('');
  }

  /** @java <init> */
  static ofCodePoints(codePoints: int[], offset: int, count: int): string {
    checkSlice(offset, count, codePoints.length);
    return codePoints
      .slice(offset, offset + count)
      .map(needle)
      .join('');
  }

  /** @java <init> */
  static decode(data: bytes, charset?: Charset): string;
  /** @java <init> */
  static decode(data: bytes, charset: string): string;
  /** @java <init> */
  static decode(data: bytes, offset: int, count: int, charset?: Charset): string;
  /** @java <init> */
  static decode(data: bytes, offset: int, count: int, charset: string): string;
  static decode(data: bytes, second?: Charset | string | int, count = 0, charset?: Charset | string): string {
    if (typeof second !== 'number') return decode(nonNull(data), charsetName(second));
    checkSlice(second, count, data.length);
    return decode(data.subarray(second, second + count), charsetName(charset));
  }

  static valueOf(value: unknown): string {
    return text(value);
  }

  /** @java valueOf */
  static valueOfChars(chars: char[], offset?: int, count?: int): string {
    return JavaString.ofChars(chars, offset, count);
  }

  static copyValueOf(chars: char[], offset?: int, count?: int): string {
    return JavaString.ofChars(chars, offset, count);
  }

  static format(pattern: string, ...args: unknown[]): string;
  static format(locale: Locale | null, pattern: string, ...args: unknown[]): string;
  static format(first: Locale | string | null, ...rest: unknown[]): string {
    return typeof first === 'string'
      ? format(first, rest)
      : format(rest[0] as string, rest.slice(1), first ?? Locale.ROOT);
  }

  static join(separator: CharSequence | string, ...elements: (CharSequence | string)[]): string;
  static join(separator: CharSequence | string, elements: JavaIterable<unknown> | Iterable<unknown>): string;
  static join(separator: CharSequence | string, ...elements: unknown[]): string {
    const [first] = elements;
    const isIterable = elements.length === 1 && first instanceof Object && Symbol.iterator in first;
    return Array.from(isIterable ? (first as Iterable<unknown>) : elements, text).join(separator.toString());
  }

  /** @self */
  static length(self: string): int {
    return self.length;
  }

  /** @self */
  static isEmpty(self: string): boolean {
    return self.length === 0;
  }

  /** @self */
  static isBlank(self: string): boolean {
    return JavaString.stripLeading(self) === '';
  }

  /** @self */
  static charAt(self: string, index: int): char {
    if (index < 0 || index >= self.length)
      throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
    return self[index];
  }

  /** @self */
  static codePointAt(self: string, index: int): int {
    if (index < 0 || index >= self.length)
      throw new StringIndexOutOfBoundsException(`index ${index}, length ${self.length}`);
    return self.codePointAt(index)!;
  }

  /** @self */
  static codePointCount(self: string, begin: int, end: int): int {
    return Array.from(JavaString.substring(self, begin, end)).length;
  }

  /** @self */
  static offsetByCodePoints(self: string, index: int, count: int): int {
    const passed =
      count < 0 ? Array.from(self.slice(0, index)).slice(count) : Array.from(self.slice(index)).slice(0, count);
    if (passed.length < Math.abs(count)) throw new StringIndexOutOfBoundsException();
    return index + Math.sign(count) * passed.join('').length;
  }

  /** @self */
  static substring(self: string, begin: int, end: int = self.length): string {
    checkRange(begin, end, self.length);
    return self.slice(begin, end);
  }

  /** @self */
  static subSequence(self: string, begin: int, end: int): CharSequence | string {
    return JavaString.substring(self, begin, end);
  }

  /** @self */
  static equals(self: string, other: unknown): boolean {
    return nonNull(self) === other;
  }

  /** @self */
  static equalsIgnoreCase(self: string, other: string | null): boolean {
    return self.length === other?.length && foldCase(self) === foldCase(other);
  }

  /** @self */
  static contentEquals(self: string, other: CharSequence | string): boolean {
    return nonNull(self) === other.toString();
  }

  /** @self */
  static compareTo(self: string, other: string): int {
    return compareStrings(self, other);
  }

  /** @self */
  static compareToIgnoreCase(self: string, other: string): int {
    return compareStrings(foldCase(nonNull(self)), foldCase(nonNull(other)));
  }

  /** @self */
  static hashCode(self: string): int {
    return stringHash(self);
  }

  /** @self */
  static regionMatches(self: string, offset: int, other: string, otherOffset: int, length: int): boolean {
    if (offset < 0 || otherOffset < 0 || offset + length > self.length || otherOffset + length > other.length)
      return false;
    return length <= 0 || self.startsWith(other.slice(otherOffset, otherOffset + length), offset);
  }

  /** @self @java regionMatches */
  static regionMatchesCase(
    self: string,
    ignoreCase: boolean,
    offset: int,
    other: string,
    otherOffset: int,
    length: int,
  ): boolean {
    const [a, b] = ignoreCase ? [foldCase(self), foldCase(other)] : [self, other];
    return JavaString.regionMatches(a, offset, b, otherOffset, length);
  }

  /** @self */
  static startsWith(self: string, prefix: string, offset: int = 0): boolean {
    return self.startsWith(nonNull(prefix), offset) && offset >= 0 && offset <= self.length;
  }

  /** @self */
  static endsWith(self: string, suffix: string): boolean {
    return self.endsWith(nonNull(suffix));
  }

  /** @self */
  static contains(self: string, sought: CharSequence | string): boolean {
    return self.includes(sought.toString());
  }

  /** @self */
  static indexOf(self: string, sought: string, from?: int): int;
  /** @self */
  static indexOf(self: string, sought: char, from?: int): int;
  /** @self */
  static indexOf(self: string, codePoint: int, from?: int): int;
  static indexOf(self: string, sought: string | int, from?: int): int {
    return self.indexOf(needle(sought), from);
  }

  /** @self */
  static lastIndexOf(self: string, sought: string, from?: int): int;
  /** @self */
  static lastIndexOf(self: string, sought: char, from?: int): int;
  /** @self */
  static lastIndexOf(self: string, codePoint: int, from?: int): int;
  static lastIndexOf(self: string, sought: string | int, from: int = self.length): int {
    return from < 0 ? -1 : self.lastIndexOf(needle(sought), from);
  }

  /** @self */
  static concat(self: string, other: string): string {
    return self.concat(nonNull(other));
  }

  /** @self */
  static repeat(self: string, count: int): string {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return self.repeat(count);
  }

  /** @self */
  static replace(self: string, target: CharSequence | string, replacement: CharSequence | string): string;
  /** @self */
  static replace(self: string, target: char, replacement: char): string;
  static replace(self: string, target: CharSequence | string, replacement: CharSequence | string): string {
    const literal = replacement.toString();
    return self.replaceAll(target.toString(), () => literal);
  }

  /** @self */
  static replaceAll(self: string, regex: string, replacement: string): string {
    return JavaPattern.compile(regex).matcher(self).replaceAll(replacement);
  }

  /** @self */
  static replaceFirst(self: string, regex: string, replacement: string): string {
    return JavaPattern.compile(regex).matcher(self).replaceFirst(replacement);
  }

  /** @self */
  static matches(self: string, regex: string): boolean {
    return JavaPattern.matches(regex, self);
  }

  /** @self */
  static split(self: string, regex: string, limit: int = 0): string[] {
    if (limit > 0 || !/^([^.$|()[{^?*+\\]|\\[^\w])$/.test(nonNull(regex)))
      return JavaPattern.compile(regex).split(self, limit);
    const parts = self.split(regex.at(-1)!);
    if (limit === 0 && parts.length > 1) while (parts.at(-1) === '') parts.pop();
    return parts;
  }

  /** @self */
  static toLowerCase(self: string, locale?: Locale): string {
    return locale && SPECIAL_CASING.has(locale.getLanguage())
      ? self.toLocaleLowerCase(locale.getLanguage())
      : self.toLowerCase();
  }

  /** @self */
  static toUpperCase(self: string, locale?: Locale): string {
    return locale && SPECIAL_CASING.has(locale.getLanguage())
      ? self.toLocaleUpperCase(locale.getLanguage())
      : self.toUpperCase();
  }

  /** @self */
  static trim(self: string): string {
    return trimControls(self);
  }

  /** @self */
  static strip(self: string): string {
    return JavaString.stripLeading(JavaString.stripTrailing(self));
  }

  /** @self */
  static stripLeading(self: string): string {
    let start = 0;
    while (start < self.length && WHITESPACE.test(self[start])) start++;
    return self.slice(start);
  }

  /** @self */
  static stripTrailing(self: string): string {
    let end = self.length;
    while (end > 0 && WHITESPACE.test(self[end - 1])) end--;
    return self.slice(0, end);
  }

  /** @self */
  static indent(self: string, count: int): string {
    const shift = (line: string): string =>
      count >= 0 ? ' '.repeat(count) + line : line.slice(Math.min(-count, indentOf(line)));
    return linesOf(self)
      .map((line) => `${shift(line)}\n`)
      .join('');
  }

  /** @self */
  static stripIndent(self: string): string {
    const lines = self.split(/\r\n?|\n/);
    const counted = lines.filter((line, index) => index === lines.length - 1 || !JavaString.isBlank(line));
    const shared = counted.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
    return lines.map((line) => JavaString.stripTrailing(line.slice(shared))).join('\n');
  }

  /** @self */
  static formatted(self: string, ...args: unknown[]): string {
    return format(self, args);
  }

  /** @self */
  static intern(self: string): string {
    return nonNull(self);
  }

  /** @self */
  static toCharArray(self: string): char[] {
    return self.split('');
  }

  /** @self */
  static getChars(self: string, begin: int, end: int, target: char[], offset: int): void {
    checkRange(begin, end, self.length);
    checkSlice(offset, end - begin, target.length);
    for (let index = begin; index < end; index++) target[offset + index - begin] = self[index];
  }

  /** @self */
  static getBytes(self: string, charset?: Charset): bytes;
  /** @self */
  static getBytes(self: string, charset: string): bytes;
  static getBytes(self: string, charset?: Charset | string): bytes {
    return bytesOf(encode(nonNull(self), charsetName(charset)));
  }

  /** @self */
  static chars(self: string): IntStream {
    return IntStream.over(self.split('').map((unit) => unit.charCodeAt(0)));
  }

  /** @self */
  static codePoints(self: string): IntStream {
    return IntStream.over(Array.from(self, (letter) => letter.codePointAt(0)!));
  }

  /** @self */
  static lines(self: string): Stream<string> {
    return Stream.over(linesOf(self));
  }

  /** @self */
  static codePointBefore(self: string, index: int): int {
    JavaString.charAt(self, index - 1);
    const pair = self.codePointAt(index - 2) ?? 0;
    return pair > 0xffff ? pair : self.charCodeAt(index - 1);
  }

  /** @self */
  static transform<R>(self: string, change: Lambda<JavaFunction<string, R>, 'apply'>): R {
    return functionOf(change, 'apply')(nonNull(self));
  }

  /** @self */
  static translateEscapes(self: string): string {
    return self.replace(
      /\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|\r\n?|\n|([^]?))/g,
      (_, octal?: string, letter?: string) => {
        if (letter === undefined) return octal ? String.fromCharCode(parseInt(octal, 8)) : '';
        const index = letter ? `bfnrst'"\\`.indexOf(letter) : -1;
        if (index >= 0) return `\b\f\n\r \t'"\\`[index];
        throw new IllegalArgumentException(
          format('Invalid escape sequence: \\%s \\\\u%04X', [letter, letter.charCodeAt(0) || 0]),
        );
      },
    );
  }
}
