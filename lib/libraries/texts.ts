import { WHITESPACE } from '../jdk/lang/character';
import { text } from '../jdk/lang/objects';
import { elementsOf, entriesOf } from '../jdk/util/interop';

// What Spring's and Apache's utility classes both need. All take `undefined` for null.

const NOT_WHITESPACE = new RegExp(WHITESPACE.source.replace('[', '[^'));

export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined;

export const hasText = (value: unknown): boolean => !isNull(value) && NOT_WHITESPACE.test(String(value));

export const withoutWhitespace = (value: string): string => value.split(WHITESPACE).join('');

/** Null, or a text, an array, a collection or a map with nothing in it. */
export function isEmptyValue(value: unknown): boolean {
  if (isNull(value) || typeof value === 'string') return !value;
  const contents =
    typeof value === 'object' && Symbol.iterator in value ? (value as Iterable<unknown>) : entriesOf(value);
  return contents?.[Symbol.iterator]().next().done === true;
}

export const joined = (elements: unknown, separator: string, show: (element: unknown) => string = text): string =>
  Array.from(elementsOf(elements) ?? [], (element) => show(element)).join(separator);

/** Whether a character is one of `characters`, or white space when they are null. */
export const among =
  (characters: string | null | undefined) =>
  (character: string): boolean =>
    isNull(characters) ? WHITESPACE.test(character) : characters.includes(character);

export function stripped(value: string, from: 'start' | 'end' | 'both', goes = among(null)): string {
  let [start, end] = [0, value.length];
  while (from !== 'end' && start < end && goes(value[start])) start++;
  while (from !== 'start' && end > start && goes(value[end - 1])) end--;
  return value.slice(start, end);
}

/** Splits at each such character, and keeps the empty pieces. */
export function splitAt(value: string, separates: (character: string) => boolean): string[] {
  const pieces = [''];
  for (const character of value) {
    if (separates(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/** Takes `.` and `..` out of the steps of a path. Each `..` that leads above the start stays. */
export function collapseSteps(steps: readonly string[]): string[] {
  const kept: string[] = [];
  for (const step of steps) {
    if (step === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (step !== '.') kept.push(step);
  }
  return kept;
}
