import type { CharSequence } from '../../jdk/lang/interfaces';
import { JavaString } from '../../jdk/lang/string';
import type { char, int } from '../../reflect/aliases';
import { hasText, isNull } from '../texts';

const isEmpty = (value: unknown): boolean => isNull(value) || String(value) === '';
export const consistsOf = (value: string | null, shape: RegExp): boolean => !isNull(value) && shape.test(value);
const folded = (value: string | null): string | null => value?.toLowerCase() ?? null;
const both = (value: string | null, other: string | null, test: (value: string, other: string) => boolean): boolean =>
  isNull(value) || isNull(other) ? isNull(value) && isNull(other) : test(value, other);

/** The part of commons-lang's `StringUtils` that asks questions. */
export abstract class StringChecks {
  static isEmpty(value: CharSequence | string | null): boolean {
    return isEmpty(value);
  }

  static isNotEmpty(value: CharSequence | string | null): boolean {
    return !isEmpty(value);
  }

  static isBlank(value: CharSequence | string | null): boolean {
    return !hasText(value);
  }

  static isNotBlank(value: CharSequence | string | null): boolean {
    return hasText(value);
  }

  static isAnyEmpty(...values: (string | null)[]): boolean {
    return values.some(isEmpty);
  }

  static isNoneEmpty(...values: (string | null)[]): boolean {
    return !values.some(isEmpty);
  }

  static isAllEmpty(...values: (string | null)[]): boolean {
    return values.every(isEmpty);
  }

  static isAnyBlank(...values: (string | null)[]): boolean {
    return !values.every(hasText);
  }

  static isNoneBlank(...values: (string | null)[]): boolean {
    return values.every(hasText);
  }

  static isAllBlank(...values: (string | null)[]): boolean {
    return !values.some(hasText);
  }

  static isNumeric(value: string | null): boolean {
    return consistsOf(value, /^\p{Nd}+$/u);
  }

  static isNumericSpace(value: string | null): boolean {
    return consistsOf(value, /^[\p{Nd} ]*$/u);
  }

  static isAlpha(value: string | null): boolean {
    return consistsOf(value, /^\p{L}+$/u);
  }

  static isAlphanumeric(value: string | null): boolean {
    return consistsOf(value, /^[\p{L}\p{Nd}]+$/u);
  }

  static isAllLowerCase(value: string | null): boolean {
    return consistsOf(value, /^\p{Lowercase}+$/u);
  }

  static isAllUpperCase(value: string | null): boolean {
    return consistsOf(value, /^\p{Uppercase}+$/u);
  }

  static isWhitespace(value: string | null): boolean {
    return !isNull(value) && !hasText(value);
  }

  static equals(value: string | null, other: string | null): boolean {
    return (value ?? null) === (other ?? null);
  }

  static equalsIgnoreCase(value: string | null, other: string | null): boolean {
    return both(value, other, (a, b) => JavaString.equalsIgnoreCase(a, b));
  }

  static equalsAny(value: string | null, ...others: (string | null)[]): boolean {
    return others.includes(value);
  }

  static equalsAnyIgnoreCase(value: string | null, ...others: (string | null)[]): boolean {
    return others.map(folded).includes(folded(value));
  }

  static compare(value: string | null, other: string | null): int {
    return isNull(value) || isNull(other)
      ? Number(isNull(other)) - Number(isNull(value))
      : JavaString.compareTo(value, other);
  }

  static contains(value: string | null, sought: string | null): boolean;
  static contains(value: string | null, sought: char): boolean;
  static contains(value: string | null, sought: string | null): boolean {
    return StringChecks.indexOf(value, sought) >= 0;
  }

  static containsIgnoreCase(value: string | null, sought: string | null): boolean {
    return StringChecks.contains(folded(value), folded(sought));
  }

  /** One string stands for its characters. */
  static containsAny(value: string | null, ...sought: (string | null)[]): boolean;
  static containsAny(value: string | null, ...sought: char[]): boolean;
  static containsAny(value: string | null, ...sought: (string | null)[]): boolean {
    return (sought.length === 1 ? Array.from(sought[0] ?? '') : sought).some((each) =>
      StringChecks.contains(value, each),
    );
  }

  static containsNone(value: string | null, characters: string | null): boolean {
    return !StringChecks.containsAny(value, characters);
  }

  static containsWhitespace(value: string | null): boolean {
    return Array.from(value ?? '').some((each) => !hasText(each));
  }

  static startsWith(value: string | null, prefix: string | null): boolean {
    return both(value, prefix, (a, b) => a.startsWith(b));
  }

  static startsWithIgnoreCase(value: string | null, prefix: string | null): boolean {
    return StringChecks.startsWith(folded(value), folded(prefix));
  }

  static startsWithAny(value: string | null, ...prefixes: (string | null)[]): boolean {
    return Boolean(value) && prefixes.some((each) => StringChecks.startsWith(value, each));
  }

  static endsWith(value: string | null, suffix: string | null): boolean {
    return both(value, suffix, (a, b) => a.endsWith(b));
  }

  static endsWithIgnoreCase(value: string | null, suffix: string | null): boolean {
    return StringChecks.endsWith(folded(value), folded(suffix));
  }

  static endsWithAny(value: string | null, ...suffixes: (string | null)[]): boolean {
    return Boolean(value) && suffixes.some((each) => StringChecks.endsWith(value, each));
  }

  static indexOf(value: string | null, sought: string | null, from?: int): int;
  static indexOf(value: string | null, sought: char, from?: int): int;
  static indexOf(value: string | null, sought: string | null, from?: int): int {
    return isNull(value) || isNull(sought) ? -1 : value.indexOf(sought, from);
  }

  static indexOfIgnoreCase(value: string | null, sought: string | null): int {
    return StringChecks.indexOf(folded(value), folded(sought));
  }

  static lastIndexOf(value: string | null, sought: string | null): int;
  static lastIndexOf(value: string | null, sought: char): int;
  static lastIndexOf(value: string | null, sought: string | null): int {
    return isNull(value) || isNull(sought) ? -1 : value.lastIndexOf(sought);
  }

  static countMatches(value: string | null, sought: string | null): int;
  static countMatches(value: string | null, sought: char): int;
  static countMatches(value: string | null, sought: string | null): int {
    return value && sought ? value.split(sought).length - 1 : 0;
  }

  /** @java length */
  static lengthOf(value: string | null): int {
    return value?.length ?? 0;
  }

  static containsOnly(value: string | null, characters: string | null): boolean {
    return !isNull(value) && !isNull(characters) && Array.from(value).every((each) => characters.includes(each));
  }

  static indexOfAny(value: string | null, characters: string | null): int {
    return (value ?? '').split('').findIndex((each) => characters?.includes(each));
  }

  static ordinalIndexOf(value: string | null, sought: string | null, ordinal: int): int {
    let index = -1;
    for (let count = 0; count < ordinal && (count === 0 || index >= 0); count++)
      index = StringChecks.indexOf(value, sought, index + 1);
    return index;
  }
}
