// FreeMarker's types, over Java's and JavaScript's values. Null is FreeMarker's "missing".
import { describe, misfit } from '../../expression/conversions';
import { entryOf, shapeOf } from '../../expression/members';
import { compareNumbers, isNumber, toDouble } from '../../expression/numbers';
import { wrongOperand } from '../../expression/problems';
import { text } from '../../jdk/lang/objects';
import { HashMap } from '../../jdk/util/hash-map';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Class } from '../../reflect/class';
import type { Settings } from './settings';

/** What `x!` gives for a missing `x`: an empty string, sequence and hash at once. */
export const NOTHING = new (class {
  toString(): string {
    return '';
  }
})();

/** Text that is escaped already. */
export class Markup {
  constructor(readonly markup: string) {}
}

/** One place where a pattern was found. It is a string too. */
export class Match {
  constructor(readonly groups: readonly string[]) {}

  toString(): string {
    return this.groups[0];
  }
}

/** What `?matches` gives is a sequence of matches, and also a boolean: whether the pattern fits the whole text. */
export const wholeMatches = new WeakMap<object, Match | null>();

/** The value, unless it can stand for a boolean. */
export const asFlag = (value: unknown): unknown =>
  Array.isArray(value) && wholeMatches.has(value) ? wholeMatches.get(value) !== null : value;

export type DateKind = 'date' | 'time' | 'datetime';

/** A date that is known to be a day, a time of day, or both. */
export class KnownDate {
  constructor(
    readonly date: Date,
    readonly kind: DateKind,
  ) {}
}

/** `a..b`. It has no end when `size` is infinite, and as a slice an `adaptive` one stops where the sequence does. */
export class Range {
  constructor(
    readonly start: number,
    readonly size: number,
    readonly step: number,
    readonly adaptive: boolean,
  ) {}
}

const SQL_KINDS = { 'java.sql.Date': 'date', 'java.sql.Time': 'time', 'java.sql.Timestamp': 'datetime' } as const;
const LONGEST_RANGE = 10_000_000;

export const isDate = (value: unknown): value is Date | KnownDate =>
  value instanceof Date || value instanceof KnownDate;
export const isHash = (value: unknown): boolean => value === NOTHING || (!!value && /map|record/.test(shapeOf(value)));

export function isSequence(value: unknown): boolean {
  return value === NOTHING || value instanceof Range || (!!value && /array|list|collection/.test(shapeOf(value)));
}

/** Any other object is a string too, by its `toString`. */
export function isString(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'string';
  return (
    value === NOTHING ||
    !(isNumber(value) || isDate(value) || isSequence(value) || isHash(value) || value instanceof Markup)
  );
}

export function dateKindOf(value: Date | KnownDate): DateKind | undefined {
  return value instanceof KnownDate ? value.kind : SQL_KINDS[Class.ofValue(value).name as keyof typeof SQL_KINDS];
}

export function asDate(value: unknown): Date {
  if (!isDate(value)) throw misfit(value, 'a date');
  return value instanceof KnownDate ? value.date : value;
}

export function asNumber(value: unknown): unknown {
  if (!isNumber(value)) throw misfit(value, 'a number', 'convert a text with ?number');
  return value;
}

export const asInt = (value: unknown): number => Math.trunc(toDouble(asNumber(value)));

export function asBoolean(given: unknown): boolean {
  const value = asFlag(given);
  if (typeof value === 'boolean') return value;
  const help = isNumber(value)
    ? 'a > ends a tag: write gt, or put the comparison in parentheses'
    : 'test for a value with ?? or ?has_content';
  throw misfit(value, 'true or false', help);
}

export function asString(value: unknown): string {
  if (!isString(value)) throw misfit(value, 'a string');
  return text(value);
}

export function asSequence(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value === NOTHING) return [];
  if (value instanceof Range) {
    if (value.size > LONGEST_RANGE)
      throw misfit(value.size, 'a size that a range may have', 'give the range a nearer end');
    return Array.from({ length: value.size }, (_, index) => value.start + index * value.step);
  }
  const iterates = (type: Class): boolean => type.is('java.util.Iterator') || type.is('java.lang.Iterable');
  if (isSequence(value) || (value && iterates(Class.ofValue(value)))) return [...elementsOf(value)!];
  throw misfit(value, 'a sequence', isHash(value) ? 'list a map with "as key, value"' : undefined);
}

export function asEntries(value: unknown): (readonly [unknown, unknown])[] {
  if (!isHash(value)) throw misfit(value, 'a map');
  return value === NOTHING ? [] : [...entriesOf(value)!];
}

/** Before 2.3.22 FreeMarker lists a copy of a map, and the copy of a HashMap may have another order. */
export const listedEntries = (value: unknown, settings: Settings): ReturnType<typeof asEntries> =>
  asEntries(value instanceof HashMap && !settings.isSince(22) ? value.clone() : value);

export const valueIn = (hash: {}, key: unknown): unknown => (hash === NOTHING ? null : (entryOf(hash, key) ?? null));

/** Zero when equal. `undefined` when the two are of different types, and NaN when their type has no order. */
export function relation(a: unknown, b: unknown): number | undefined {
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b);
  if (isDate(a) && isDate(b)) return asDate(a).getTime() - asDate(b).getTime();
  if (typeof a === 'boolean' && typeof b === 'boolean') return a === b ? 0 : NaN;
  return isString(a) && isString(b) ? (text(a) === text(b) ? 0 : NaN) : undefined;
}

export function same(a: unknown, b: unknown): boolean {
  const found = relation(a, b);
  if (found !== undefined) return found === 0;
  throw wrongOperand(`${describe(a)} cannot be compared with ${describe(b)}`, {
    help: 'convert one with ?string, ?c or ?number',
  });
}

export function order(a: unknown, b: unknown): number {
  if (!(isNumber(a) && isNumber(b)) && !(isDate(a) && isDate(b))) {
    throw wrongOperand(`${describe(a)} and ${describe(b)} have no order`, { help: 'only numbers and dates have one' });
  }
  return relation(a, b)!;
}

/** A value as a Java method takes it. */
export function unwrapped(value: unknown): unknown {
  if (value instanceof KnownDate) return value.date;
  if (value instanceof Range) return asSequence(value);
  return value === NOTHING ? '' : value instanceof Markup ? value.markup : value;
}
