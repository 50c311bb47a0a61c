import { trimControls } from '../../jdk/lang/numbers';
import type { CharSequence } from '../../jdk/lang/interfaces';
import type { Collection, Enumeration, JavaSet } from '../../jdk/util/collection';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import { elementsOf } from '../../jdk/util/interop';
import { Locale } from '../../jdk/util/locale';
import { text } from '../../jdk/lang/objects';
import type { char, int } from '../../reflect/aliases';
import { among, collapseSteps, hasText, isNull, joined, splitAt, stripped, withoutWhitespace } from '../texts';

/** @java org.springframework.util.StringUtils */
export class SpringStringUtils {
  static isEmpty(value: unknown): boolean {
    return isNull(value) || value === '';
  }

  static hasLength(value: CharSequence | string | null): boolean {
    return !isNull(value) && String(value) !== '';
  }

  static hasText(value: CharSequence | string | null): boolean {
    return hasText(value);
  }

  static containsWhitespace(value: string | null): boolean {
    return !isNull(value) && withoutWhitespace(value) !== value;
  }

  static trimWhitespace(value: string | null): string | null {
    return value && stripped(value, 'both');
  }

  static trimLeadingWhitespace(value: string | null): string | null {
    return value && stripped(value, 'start');
  }

  static trimTrailingWhitespace(value: string | null): string | null {
    return value && stripped(value, 'end');
  }

  static trimLeadingCharacter(value: string | null, character: char): string | null {
    return value && stripped(value, 'start', among(character));
  }

  static trimTrailingCharacter(value: string | null, character: char): string | null {
    return value && stripped(value, 'end', among(character));
  }

  static trimAllWhitespace(value: string | null): string | null {
    return value && withoutWhitespace(value);
  }

  static startsWithIgnoreCase(value: string | null, prefix: string): boolean {
    return value?.toLowerCase().startsWith(prefix.toLowerCase()) ?? false;
  }

  static endsWithIgnoreCase(value: string | null, suffix: string): boolean {
    return value?.toLowerCase().endsWith(suffix.toLowerCase()) ?? false;
  }

  static countOccurrencesOf(value: string | null, sought: string | null): int {
    return value && sought ? value.split(sought).length - 1 : 0;
  }

  static replace(value: string | null, sought: string | null, replacement: string | null): string | null {
    return value && sought && !isNull(replacement) ? value.split(sought).join(replacement) : value;
  }

  static delete(value: string | null, unwanted: string): string | null {
    return SpringStringUtils.replace(value, unwanted, '');
  }

  static deleteAny(value: string | null, characters: string | null): string | null {
    return value && splitAt(value, among(characters ?? '')).join('');
  }

  static quote(value: string | null): string | null {
    return isNull(value) ? null : `'${value}'`;
  }

  static unqualify(name: string, separator: char = '.'): string {
    return name.slice(name.lastIndexOf(separator) + 1);
  }

  static capitalize(value: string | null): string | null {
    return value && value[0].toUpperCase() + value.slice(1);
  }

  static uncapitalize(value: string | null): string | null {
    return value && value[0].toLowerCase() + value.slice(1);
  }

  static getFilename(path: string | null): string | null {
    return path && SpringStringUtils.unqualify(path, '/');
  }

  static getFilenameExtension(path: string | null): string | null {
    return path && path.lastIndexOf('.') > path.lastIndexOf('/') ? SpringStringUtils.unqualify(path) : null;
  }

  static stripFilenameExtension(path: string): string {
    return path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(0, path.lastIndexOf('.')) : path;
  }

  static cleanPath(path: string | null): string | null {
    if (!path) return path;
    const [, prefix, rest] = /^((?:[^/:]*:)?\/?)([^]*)$/.exec(path.replaceAll('\\', '/'))!;
    const steps = collapseSteps(rest.split('/'));
    return prefix + (rest && steps.length === 1 && steps[0] === '' && !prefix.endsWith('/') ? './' : steps.join('/'));
  }

  static parseLocale(value: string): Locale | null {
    return value ? Locale.forLanguageTag(value.replace(/[_ ]/g, '-')) : null;
  }

  static parseLocaleString(value: string): Locale | null {
    return SpringStringUtils.parseLocale(value);
  }

  /** In two, at the first separator. Null when there is none. */
  static split(value: string | null, separator: string | null): string[] | null {
    const index = value && separator ? value.indexOf(separator) : -1;
    return index < 0 ? null : [value!.slice(0, index), value!.slice(index + separator!.length)];
  }

  static tokenizeToStringArray(
    value: string | null,
    separators: string,
    trims: boolean = true,
    dropsEmpty: boolean = true,
  ): string[] {
    const tokens = splitAt(value ?? '', among(separators)).filter(Boolean);
    return tokens.map((token) => (trims ? trimControls(token) : token)).filter((token) => token || !dropsEmpty);
  }

  static delimitedListToStringArray(value: string | null, separator: string | null): string[] {
    return value ? (isNull(separator) ? [value] : value.split(separator)) : [];
  }

  static commaDelimitedListToStringArray(value: string | null): string[] {
    return SpringStringUtils.delimitedListToStringArray(value, ',');
  }

  static commaDelimitedListToSet(value: string | null): JavaSet<string> {
    return new LinkedHashSet(SpringStringUtils.commaDelimitedListToStringArray(value));
  }

  static collectionToDelimitedString(
    elements: Collection<unknown> | null,
    separator: string,
    prefix: string = '',
    suffix: string = '',
  ): string {
    return joined(elements, separator, (element) => prefix + text(element) + suffix);
  }

  static collectionToCommaDelimitedString(elements: Collection<unknown> | null): string {
    return joined(elements, ',');
  }

  static arrayToDelimitedString(elements: unknown[] | null, separator: string): string {
    return joined(elements, separator);
  }

  static arrayToCommaDelimitedString(elements: unknown[] | null): string {
    return joined(elements, ',');
  }

  static toStringArray(elements: Collection<string> | null): string[];
  static toStringArray(elements: Enumeration<string> | null): string[];
  static toStringArray(elements: unknown): string[] {
    return [...(elementsOf<string>(elements) ?? [])];
  }

  static addStringToArray(array: string[] | null, value: string): string[] {
    return [...(array ?? []), value];
  }

  static trimArrayElements(array: string[]): string[] {
    return array.map((each) => each && trimControls(each));
  }
}
