import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { trimControls } from '../../jdk/lang/numbers';
import { text } from '../../jdk/lang/objects';
import type { JavaIterable, JavaIterator } from '../../jdk/util/collection';
import type { char, int, long } from '../../reflect/aliases';
import { among, hasText, isNull, joined, splitAt, stripped, withoutWhitespace } from '../texts';
import { consistsOf, StringChecks } from './string-checks';

/** Null stays null. */
const mapped = <T>(value: string | null, change: (value: string) => T): T | null =>
  isNull(value) ? null : change(value);
const textOrEmpty = (value: unknown): string => (isNull(value) ? '' : text(value));

/** @java org.apache.commons.lang3.StringUtils */
export class StringUtils extends StringChecks {
  static readonly EMPTY: string = '';
  static readonly SPACE: string = ' ';
  static readonly LF: string = '\n';
  static readonly INDEX_NOT_FOUND: int = -1;

  static trim(value: string | null): string | null {
    return mapped(value, trimControls);
  }

  static trimToEmpty(value: string | null): string {
    return trimControls(value ?? '');
  }

  static trimToNull(value: string | null): string | null {
    return trimControls(value ?? '') || null;
  }

  static strip(value: string | null, characters?: string | null): string | null {
    return value && stripped(value, 'both', among(characters));
  }

  static stripStart(value: string | null, characters: string | null): string | null {
    return value && stripped(value, 'start', among(characters));
  }

  static stripEnd(value: string | null, characters: string | null): string | null {
    return value && stripped(value, 'end', among(characters));
  }

  static stripToEmpty(value: string | null): string {
    return stripped(value ?? '', 'both');
  }

  static stripToNull(value: string | null): string | null {
    return stripped(value ?? '', 'both') || null;
  }

  static deleteWhitespace(value: string | null): string | null {
    return mapped(value, withoutWhitespace);
  }

  static normalizeSpace(value: string | null): string | null {
    return StringUtils.split(value)?.join(' ') ?? null;
  }

  static chomp(value: string | null): string | null {
    return value && value.replace(/(\r\n?|\n)$/, '');
  }

  static chop(value: string | null): string | null {
    return value && value.replace(/(\r\n|[^])$/, '');
  }

  static defaultString(value: string | null, otherwise: string | null = ''): string {
    return value ?? otherwise!;
  }

  static defaultIfEmpty(value: string | null, otherwise: string | null): string {
    return value || otherwise!;
  }

  static defaultIfBlank(value: string | null, otherwise: string | null): string {
    return (hasText(value) ? value : otherwise)!;
  }

  static firstNonBlank(...values: (string | null)[]): string | null {
    return values.find(hasText) ?? null;
  }

  static upperCase(value: string | null): string | null {
    return value && value.toUpperCase();
  }

  static lowerCase(value: string | null): string | null {
    return value && value.toLowerCase();
  }

  static capitalize(value: string | null): string | null {
    return value && value[0].toUpperCase() + value.slice(1);
  }

  static uncapitalize(value: string | null): string | null {
    return value && value[0].toLowerCase() + value.slice(1);
  }

  static reverse(value: string | null): string | null {
    return value && Array.from(value).reverse().join('');
  }

  /** A negative index counts from the end. */
  static substring(value: string | null, start: int, end?: int): string | null {
    return value && value.slice(start, end);
  }

  static left(value: string | null, length: int): string | null {
    return value && value.slice(0, Math.max(0, length));
  }

  static right(value: string | null, length: int): string | null {
    return value && (length > 0 ? value.slice(-length) : '');
  }

  static mid(value: string | null, start: int, length: int): string | null {
    return StringUtils.left(value && value.slice(Math.max(0, start)), length);
  }

  static substringBefore(value: string | null, separator: string | null): string | null {
    return value && !isNull(separator) && value.includes(separator) ? value.slice(0, value.indexOf(separator)) : value;
  }

  static substringAfter(value: string | null, separator: string | null): string | null {
    return (
      value &&
      (!isNull(separator) && value.includes(separator) ? value.slice(value.indexOf(separator) + separator.length) : '')
    );
  }

  static substringBeforeLast(value: string | null, separator: string | null): string | null {
    return value && separator && value.includes(separator) ? value.slice(0, value.lastIndexOf(separator)) : value;
  }

  static substringAfterLast(value: string | null, separator: string | null): string | null {
    return (
      value &&
      (separator && value.includes(separator) ? value.slice(value.lastIndexOf(separator) + separator.length) : '')
    );
  }

  static substringBetween(value: string | null, open: string, close: string = open): string | null {
    const rest = value?.includes(open) ? StringUtils.substringAfter(value, open) : null;
    return rest?.includes(close) ? rest.slice(0, rest.indexOf(close)) : null;
  }

  static removeStart(value: string | null, prefix: string | null): string | null {
    return prefix && value?.startsWith(prefix) ? value.slice(prefix.length) : value;
  }

  static removeEnd(value: string | null, suffix: string | null): string | null {
    return suffix && value?.endsWith(suffix) ? value.slice(0, -suffix.length) : value;
  }

  static remove(value: string | null, unwanted: string | null): string | null;
  static remove(value: string | null, unwanted: char): string | null;
  static remove(value: string | null, unwanted: string | null): string | null {
    return StringUtils.replace(value, unwanted, '');
  }

  static replace(
    value: string | null,
    sought: string | null,
    replacement: string | null,
    most: int = -1,
  ): string | null {
    let count = 0;
    return value && sought && !isNull(replacement)
      ? value.replaceAll(sought, () => (most < 0 || count++ < most ? replacement : sought))
      : value;
  }

  static replaceOnce(value: string | null, sought: string | null, replacement: string | null): string | null {
    return StringUtils.replace(value, sought, replacement, 1);
  }

  static replaceChars(value: string | null, sought: string | null, replacements: string | null): string | null;
  static replaceChars(value: string | null, sought: char, replacement: char): string | null;
  static replaceChars(value: string | null, sought: string | null, replacements: string | null): string | null {
    return (
      value &&
      value.replace(/[^]/g, (each) => (sought?.includes(each) ? (replacements?.[sought.indexOf(each)] ?? '') : each))
    );
  }

  static overlay(value: string | null, cover: string | null, start: int, end: int): string | null {
    return mapped(
      value,
      (whole) => whole.substring(0, Math.min(start, end)) + (cover ?? '') + whole.substring(Math.max(start, end)),
    );
  }

  static appendIfMissing(value: string | null, suffix: string): string | null {
    return mapped(value, (whole) => (whole.endsWith(suffix) ? whole : whole + suffix));
  }

  static prependIfMissing(value: string | null, prefix: string): string | null {
    return mapped(value, (whole) => (whole.startsWith(prefix) ? whole : prefix + whole));
  }

  static abbreviate(value: string | null, width: int): string | null {
    if (value && width < 4) throw new IllegalArgumentException('Minimum abbreviation width is 4');
    return value && value.length > width ? `${value.slice(0, width - 3)}...` : value;
  }

  static repeat(value: string | null, times: int): string | null;
  static repeat(value: char, times: int): string | null;
  static repeat(value: string | null, separator: string, times: int): string | null;
  static repeat(value: string | null, second: int | string, times = second as int): string | null {
    return mapped(value, (piece) =>
      Array<string>(Math.max(0, times))
        .fill(piece)
        .join(typeof second === 'string' ? second : ''),
    );
  }

  static leftPad(value: string | null, size: int, pad?: string | null): string | null;
  static leftPad(value: string | null, size: int, pad: char): string | null;
  static leftPad(value: string | null, size: int, pad?: string | null): string | null {
    return value?.padStart(size, pad || ' ') ?? null;
  }

  static rightPad(value: string | null, size: int, pad?: string | null): string | null;
  static rightPad(value: string | null, size: int, pad: char): string | null;
  static rightPad(value: string | null, size: int, pad?: string | null): string | null {
    return value?.padEnd(size, pad || ' ') ?? null;
  }

  static center(value: string | null, size: int, pad?: string | null): string | null;
  static center(value: string | null, size: int, pad: char): string | null;
  static center(value: string | null, size: int, pad?: string | null): string | null {
    return StringUtils.rightPad(StringUtils.leftPad(value, (size + (value?.length ?? 0)) >> 1, pad), size, pad);
  }

  /** At any of the characters, or else at white space. Empty pieces are dropped. */
  static split(value: string | null, separators?: string | null): string[] | null;
  static split(value: string | null, separator: char): string[] | null;
  static split(value: string | null, separators?: string | null): string[] | null {
    return StringUtils.splitPreserveAllTokens(value, separators)?.filter(Boolean) ?? null;
  }

  static splitPreserveAllTokens(value: string | null, separators?: string | null): string[] | null;
  static splitPreserveAllTokens(value: string | null, separator: char): string[] | null;
  static splitPreserveAllTokens(value: string | null, separators?: string | null): string[] | null {
    return mapped(value, (whole) => (whole ? splitAt(whole, among(separators)) : []));
  }

  static splitByWholeSeparator(value: string | null, separator: string | null): string[] | null {
    return value && separator
      ? value.split(separator).filter((piece, index, all) => piece || index === all.length - 1)
      : StringUtils.split(value);
  }

  static join(elements: unknown[] | null, separator: string | null): string | null;
  static join(elements: unknown[] | null, separator: char): string | null;
  static join(elements: JavaIterable<unknown> | null, separator: string | null): string | null;
  static join(elements: JavaIterable<unknown> | null, separator: char): string | null;
  static join(elements: JavaIterator<unknown> | null, separator: string | null): string | null;
  static join(elements: int[] | null, separator: char): string | null;
  static join(elements: long[] | null, separator: char): string | null;
  static join(elements: unknown, separator: string | null): string | null {
    return isNull(elements) ? null : joined(elements, separator ?? '', textOrEmpty);
  }

  /** @java join */
  static concatenate(...elements: unknown[]): string {
    return joined(elements, '', textOrEmpty);
  }

  static joinWith(separator: string | null, ...elements: unknown[]): string {
    return joined(elements, separator ?? '', textOrEmpty);
  }

  static firstNonEmpty(...values: (string | null)[]): string | null {
    return values.find(Boolean) ?? null;
  }

  static getDigits(value: string | null): string | null {
    return value && value.replace(/\P{Nd}/gu, '');
  }

  static wrap(value: string | null, wrapper: string): string | null {
    return value && wrapper + value + wrapper;
  }

  static removeEndIgnoreCase(value: string | null, suffix: string): string | null {
    return value && StringUtils.endsWithIgnoreCase(value, suffix)
      ? value.slice(0, value.length - suffix.length)
      : value;
  }

  static removeStartIgnoreCase(value: string | null, prefix: string): string | null {
    return value && StringUtils.startsWithIgnoreCase(value, prefix) ? value.slice(prefix.length) : value;
  }

  static difference(value: string | null, other: string | null): string | null {
    if (isNull(value) || isNull(other)) return other ?? value;
    let shared = 0;
    while (shared < value.length && value[shared] === other[shared]) shared++;
    return other.slice(shared);
  }

  static replaceEach(value: string | null, sought: string[], replacements: string[]): string | null {
    const choices = sought.filter(Boolean).map((each) => each.replace(/[^\w\s]/g, '\\$&'));
    return value && choices.length > 0
      ? value.replace(new RegExp(choices.join('|'), 'g'), (found) => replacements[sought.indexOf(found)])
      : value;
  }
}

/** In commons-lang 2, the empty string passes these tests. @java org.apache.commons.lang.StringUtils */
export class Lang2StringUtils extends StringUtils {
  static override isNumeric(value: string | null): boolean {
    return consistsOf(value, /^\p{Nd}*$/u);
  }

  static override isAlpha(value: string | null): boolean {
    return value === '' || super.isAlpha(value);
  }

  static override isAlphanumeric(value: string | null): boolean {
    return value === '' || super.isAlphanumeric(value);
  }
}

/** @java org.apache.commons.lang3.text.WordUtils */
export class WordUtils {
  static capitalize(value: string | null): string | null {
    return value && value.replace(/(?<!\S)\S/gu, (first) => first.toUpperCase());
  }

  static capitalizeFully(value: string | null): string | null {
    return WordUtils.capitalize(value && value.toLowerCase());
  }
}
