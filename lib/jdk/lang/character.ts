import type { byte, char, int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { IllegalArgumentException } from './exceptions';
import type { CharSequence, Comparable, Serializable } from './interfaces';
import { digitValue } from './numbers';
import { nonNull } from './objects';
import { JavaString } from './string';

/** Java's white space, which leaves out the spaces that do not break. */
export const WHITESPACE = /[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Unicode's general categories, in the order of Java's numbers for them. */
const CATEGORIES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';

const asText = (value: char | int): string =>
  typeof value === 'number' ? String.fromCodePoint(Math.max(value, 0)) : nonNull(value);
const asCode = (value: char | int): int => (typeof value === 'number' ? value : value.charCodeAt(0));

/** A change of case that would take more characters is not made. */
function recased(value: char | int, change: (letter: string) => string): char | int {
  const letter = asText(value);
  const changed = change(letter).length === letter.length ? change(letter) : letter;
  return typeof value === 'number' ? changed.codePointAt(0)! : changed;
}

/** @java java.lang.Character */
export class Character implements Comparable<char>, Serializable {
  static readonly MIN_VALUE: char = '\0';
  static readonly MAX_VALUE: char = '\uffff';
  static readonly MIN_RADIX: int = 2;
  static readonly MAX_RADIX: int = 36;
  static readonly SIZE: int = 16;
  static readonly BYTES: int = 2;
  static readonly MAX_CODE_POINT: int = 0x10ffff;
  static readonly UNASSIGNED: byte = 0;
  static readonly UPPERCASE_LETTER: byte = 1;
  static readonly LOWERCASE_LETTER: byte = 2;
  static readonly TITLECASE_LETTER: byte = 3;
  static readonly MODIFIER_LETTER: byte = 4;
  static readonly OTHER_LETTER: byte = 5;
  static readonly NON_SPACING_MARK: byte = 6;
  static readonly ENCLOSING_MARK: byte = 7;
  static readonly COMBINING_SPACING_MARK: byte = 8;
  static readonly DECIMAL_DIGIT_NUMBER: byte = 9;
  static readonly LETTER_NUMBER: byte = 10;
  static readonly OTHER_NUMBER: byte = 11;
  static readonly SPACE_SEPARATOR: byte = 12;
  static readonly LINE_SEPARATOR: byte = 13;
  static readonly PARAGRAPH_SEPARATOR: byte = 14;
  static readonly CONTROL: byte = 15;
  static readonly FORMAT: byte = 16;
  static readonly PRIVATE_USE: byte = 18;
  static readonly SURROGATE: byte = 19;
  static readonly DASH_PUNCTUATION: byte = 20;
  static readonly START_PUNCTUATION: byte = 21;
  static readonly END_PUNCTUATION: byte = 22;
  static readonly CONNECTOR_PUNCTUATION: byte = 23;
  static readonly OTHER_PUNCTUATION: byte = 24;
  static readonly MATH_SYMBOL: byte = 25;
  static readonly CURRENCY_SYMBOL: byte = 26;
  static readonly MODIFIER_SYMBOL: byte = 27;
  static readonly OTHER_SYMBOL: byte = 28;
  static readonly INITIAL_QUOTE_PUNCTUATION: byte = 29;
  static readonly FINAL_QUOTE_PUNCTUATION: byte = 30;

  /** @internal */
  declare compareTo: (other: char) => int;

  static get TYPE(): Class<char> {
    return Class.forName('char') as Class<char>;
  }

  /** @java <init> */
  static of(value: char): char | null {
    return value;
  }

  static valueOf(value: char): char | null {
    return value;
  }

  /** @self */
  static charValue(self: char): char {
    return nonNull(self);
  }

  /** @self */
  static compareTo(self: char, other: char): int {
    return Character.compare(self, other);
  }

  static compare(a: char, b: char): int {
    return asCode(a) - asCode(b);
  }

  static hashCode(value: char): int {
    return asCode(value);
  }

  static toString(value: char): string;
  static toString(codePoint: int): string;
  static toString(value: char | int): string {
    return asText(value);
  }

  static isDigit(value: char): boolean;
  static isDigit(codePoint: int): boolean;
  static isDigit(value: char | int): boolean {
    return /\p{Nd}/u.test(asText(value));
  }

  static isLetter(value: char): boolean;
  static isLetter(codePoint: int): boolean;
  static isLetter(value: char | int): boolean {
    return /\p{L}/u.test(asText(value));
  }

  static isLetterOrDigit(value: char): boolean;
  static isLetterOrDigit(codePoint: int): boolean;
  static isLetterOrDigit(value: char | int): boolean {
    return /[\p{L}\p{Nd}]/u.test(asText(value));
  }

  static isAlphabetic(value: char): boolean;
  static isAlphabetic(codePoint: int): boolean;
  static isAlphabetic(value: char | int): boolean {
    return /\p{Alphabetic}/u.test(asText(value));
  }

  static isIdeographic(value: char): boolean;
  static isIdeographic(codePoint: int): boolean;
  static isIdeographic(value: char | int): boolean {
    return /\p{Ideographic}/u.test(asText(value));
  }

  static isUpperCase(value: char): boolean;
  static isUpperCase(codePoint: int): boolean;
  static isUpperCase(value: char | int): boolean {
    return /\p{Uppercase}/u.test(asText(value));
  }

  static isLowerCase(value: char): boolean;
  static isLowerCase(codePoint: int): boolean;
  static isLowerCase(value: char | int): boolean {
    return /\p{Lowercase}/u.test(asText(value));
  }

  static isWhitespace(value: char): boolean;
  static isWhitespace(codePoint: int): boolean;
  static isWhitespace(value: char | int): boolean {
    return WHITESPACE.test(asText(value));
  }

  static isSpaceChar(value: char): boolean;
  static isSpaceChar(codePoint: int): boolean;
  static isSpaceChar(value: char | int): boolean {
    return /\p{Z}/u.test(asText(value));
  }

  static isISOControl(value: char): boolean;
  static isISOControl(codePoint: int): boolean;
  static isISOControl(value: char | int): boolean {
    return /\p{Cc}/u.test(asText(value));
  }

  static isJavaIdentifierStart(value: char): boolean;
  static isJavaIdentifierStart(codePoint: int): boolean;
  static isJavaIdentifierStart(value: char | int): boolean {
    return /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u.test(asText(value));
  }

  static isJavaIdentifierPart(value: char): boolean;
  static isJavaIdentifierPart(codePoint: int): boolean;
  static isJavaIdentifierPart(value: char | int): boolean {
    return /[\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]/u.test(asText(value));
  }

  static toUpperCase(value: char): char;
  static toUpperCase(codePoint: int): int;
  static toUpperCase(value: char | int): char | int {
    return recased(value, (letter) => letter.toUpperCase());
  }

  static toLowerCase(value: char): char;
  static toLowerCase(codePoint: int): int;
  static toLowerCase(value: char | int): char | int {
    return recased(value, (letter) => letter.toLowerCase());
  }

  static isHighSurrogate(value: char): boolean {
    return asCode(value) >> 10 === 0xd800 >> 10;
  }

  static isLowSurrogate(value: char): boolean {
    return asCode(value) >> 10 === 0xdc00 >> 10;
  }

  static isSurrogate(value: char): boolean {
    return asCode(value) >> 11 === 0xd800 >> 11;
  }

  static isSupplementaryCodePoint(codePoint: int): boolean {
    return codePoint > 0xffff && codePoint <= 0x10ffff;
  }

  static charCount(codePoint: int): int {
    return codePoint > 0xffff ? 2 : 1;
  }

  static toCodePoint(high: char, low: char): int {
    return (high + low).codePointAt(0)!;
  }

  static toChars(codePoint: int): char[] {
    if (Character.isValidCodePoint(codePoint)) return asText(codePoint).split('');
    throw new IllegalArgumentException(
      `Not a valid Unicode code point: 0x${(codePoint >>> 0).toString(16).toUpperCase()}`,
    );
  }

  static digit(value: char, radix: int): int;
  static digit(codePoint: int, radix: int): int;
  static digit(value: char | int, radix: int): int {
    return digitValue(asCode(value), radix);
  }

  static getNumericValue(value: char): int;
  static getNumericValue(codePoint: int): int;
  static getNumericValue(value: char | int): int {
    return digitValue(asCode(value), 36);
  }

  static forDigit(digit: int, radix: int): char {
    return digit >= 0 && digit < radix && radix >= 2 && radix <= 36 ? digit.toString(36) : '\0';
  }

  static getType(value: char): int;
  static getType(codePoint: int): int;
  static getType(value: char | int): int {
    return CATEGORIES.split(' ').findIndex((category) => new RegExp(`\\p{${category}}`, 'u').test(asText(value)));
  }

  static isValidCodePoint(codePoint: int): boolean {
    return codePoint >= 0 && codePoint <= Character.MAX_CODE_POINT;
  }

  static isBmpCodePoint(codePoint: int): boolean {
    return codePoint >>> 16 === 0;
  }

  static isSurrogatePair(high: char, low: char): boolean {
    return Character.isHighSurrogate(high) && Character.isLowSurrogate(low);
  }

  static highSurrogate(codePoint: int): char {
    return String.fromCharCode(0xd7c0 + (codePoint >>> 10));
  }

  static lowSurrogate(codePoint: int): char {
    return String.fromCharCode(0xdc00 + (codePoint & 0x3ff));
  }

  static codePointAt(source: CharSequence | string, index: int): int {
    return JavaString.codePointAt(source.toString(), index);
  }
}
