import { entryTypes, isSequence } from '../../beans/conversion/containers';
import { isNumeric, STRING } from '../../beans/conversion/scalars';
import { compare, text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { Calendar } from '../../jdk/time/calendar';
import { HashSet } from '../../jdk/util/hash-set';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { wholeRegexOf } from '../../jdk/util/regex/translate';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import type {
  CardSettings,
  DecimalBound,
  DigitCounts,
  Expressed,
  RangeBounds,
  SizeBounds,
  UrlParts,
} from './annotations';

/** A built-in constraint: the types that it is for, and how a value that is not null is tested. */
export interface Rule {
  readonly takes: (type: Class) => boolean;
  /** What to use instead, on a type that it is not for. */
  readonly suits: string;
  readonly test: (attributes: never) => (value: never) => boolean;
  readonly refusesNull?: boolean;
}

const isText = (type: Class): boolean => type.name === STRING || type.is('java.lang.CharSequence');
const isTime = (type: Class): boolean =>
  ['js.Date', 'java.util.Date', 'java.util.Calendar'].some((name) => type.is(name)) ||
  type.name.startsWith('java.time.');

const ANYTHING = { takes: () => true, suits: 'anything' };
const TEXT = { takes: isText, suits: 'text' };
const NUMBER = { takes: (type: Class) => isNumeric(type) || isText(type), suits: 'numbers' };
const TRUTH = { takes: (type: Class) => type.name === 'java.lang.Boolean', suits: 'booleans' };
const SIZED = {
  takes: (type: Class) => isText(type) || isSequence(type) || entryTypes(Type.of(type)) !== undefined,
  suits: 'text, collections, maps and arrays',
};

function sizeOf(value: unknown): number {
  if (isText(Class.ofValue(value))) return text(value).length;
  return [...(elementsOf(value) ?? entriesOf(value)!)].length;
}

function decimalOf(value: unknown): BigDecimal | undefined {
  try {
    return value instanceof BigDecimal ? value : new BigDecimal(text(value));
  } catch {
    return undefined;
  }
}

/** Negative, zero or positive; `NaN`, which fails every test, for what is not a number. */
function compareTo(value: unknown, bound: unknown): number {
  if (typeof value === 'number' && typeof bound === 'number') return value - bound;
  return decimalOf(value)?.compareTo(decimalOf(bound)!) ?? (typeof value === 'string' ? NaN : Number(value));
}

function compareToNow(value: unknown): number {
  if (value instanceof Date) return value.getTime() - Date.now();
  if (value instanceof Calendar) return value.getTimeInMillis() - Date.now();
  return compare(value, (Class.ofValue(value).jsClass as unknown as { now(): unknown }).now());
}

const number = (holds: (sign: number) => boolean): Rule => ({
  ...NUMBER,
  test: () => (value) => holds(compareTo(value, 0)),
});
const time = (holds: (sign: number) => boolean): Rule => ({
  takes: isTime,
  suits: 'dates and times',
  test: () => (value) => holds(compareToNow(value)),
});
const between =
  (measure: (value: never) => number): Rule['test'] =>
  ({ min, max }: SizeBounds) =>
  (value) =>
    measure(value) >= min && measure(value) <= max;
const bounded = (direction: 1 | -1): Rule => ({
  ...NUMBER,
  test:
    ({ value: bound, inclusive = true }: Partial<DecimalBound>) =>
    (value) =>
      direction * compareTo(value, bound) > 0 || (inclusive && compareTo(value, bound) === 0),
});

const INLINE_FLAGS: Readonly<Record<string, string>> = {
  UNIX_LINES: 'd',
  CASE_INSENSITIVE: 'i',
  COMMENTS: 'x',
  MULTILINE: 'm',
  DOTALL: 's',
  UNICODE_CASE: 'u',
};

function matching({ regexp, flags }: Expressed): (value: unknown) => boolean {
  const expression = wholeRegexOf(
    flags.length > 0 ? `(?${flags.map((flag) => INLINE_FLAGS[String(flag)]).join('')})${regexp}` : regexp,
  );
  return (value) => expression.test(text(value));
}

/** Empty text passes, as it does in Hibernate. */
function shaped<A extends Expressed>(isShaped: (written: string, attributes: A) => boolean): Rule {
  const test = (attributes: A) => {
    const matches = matching(attributes);
    return (value: unknown) => text(value) === '' || (isShaped(text(value), attributes) && matches(value));
  };
  return { ...TEXT, test };
}

const ATOM = /^[\w!#$%&'*+/=?^`{|}~\u0080-\uffff-]+$/;

function isEmail(written: string): boolean {
  const at = written.lastIndexOf('@');
  const [local, domain] = [written.slice(0, at), written.slice(at + 1)];
  const isLabel = (label: string): boolean => ATOM.test(label) && label.length < 64 && !/^-|-$/.test(label);
  const isLocal = /^"(?:[^"\\]|\\.)+"$/.test(local) || local.split('.').every((part) => ATOM.test(part));
  return (
    at > 0 &&
    local.length <= 64 &&
    domain.length <= 255 &&
    isLocal &&
    (/^\[(IPv6:[\da-f:.]+|\d+(\.\d+){3})\]$/i.test(domain) || domain.split('.').every(isLabel))
  );
}

function isUrl(written: string, wanted: UrlParts): boolean {
  const [, protocol, host = '', port = ''] =
    /^\s*(https?|ftp|file|jar|mailto):(?:\/\/(?:[^/?#@]*@)?(\[[^\]]*\]|[^/?#:]*)(?::([^/?#]*))?)?/i.exec(written) ?? [];
  if (!protocol || !/^\d*$/.test(port)) return false;
  return (
    ['', protocol.toLowerCase()].includes(wanted.protocol) &&
    ['', host].includes(wanted.host) &&
    [-1, Number(port)].includes(wanted.port)
  );
}

function passesLuhn(digits: string): boolean {
  const weighted = digits
    .split('')
    .reverse()
    .map((digit, index) => Number(digit) * (1 + (index % 2)));
  return /^\d+$/.test(digits) && weighted.reduce((sum, each) => sum + (each > 9 ? each - 9 : each), 0) % 10 === 0;
}

const isIsbn = (digits: string): boolean =>
  digits.length === 13 &&
  Array.from(digits).reduce((sum, digit, index) => sum + Number(digit) * (index % 2 ? 3 : 1), 0) % 10 === 0;

function fitsDigits({ integer, fraction }: DigitCounts): (value: unknown) => boolean {
  return (value) => {
    // A BigDecimal counts as it is written, and any other number without its trailing zeros.
    const decimal =
      value instanceof BigDecimal || typeof value === 'string'
        ? decimalOf(value)
        : decimalOf(value)?.stripTrailingZeros();
    return decimal !== undefined && decimal.precision() - decimal.scale() <= integer && decimal.scale() <= fraction;
  };
}

/** By simple name. Hibernate's older `NotEmpty`, `NotBlank` and `Email` differ only in their messages. */
const RULES: Readonly<Record<string, Rule>> = {
  Null: { ...ANYTHING, test: () => () => false },
  NotNull: { ...ANYTHING, refusesNull: true, test: () => () => true },
  NotEmpty: { ...SIZED, refusesNull: true, test: () => (value) => sizeOf(value) > 0 },
  NotBlank: { ...TEXT, refusesNull: true, test: () => (value) => /[^\0- ]/.test(text(value)) },
  AssertTrue: { ...TRUTH, test: () => (value) => value === true },
  AssertFalse: { ...TRUTH, test: () => (value) => value === false },
  Positive: number((sign) => sign > 0),
  PositiveOrZero: number((sign) => sign >= 0),
  Negative: number((sign) => sign < 0),
  NegativeOrZero: number((sign) => sign <= 0),
  Past: time((sign) => sign < 0),
  PastOrPresent: time((sign) => sign <= 0),
  Future: time((sign) => sign > 0),
  FutureOrPresent: time((sign) => sign >= 0),
  Min: bounded(1),
  Max: bounded(-1),
  DecimalMin: bounded(1),
  DecimalMax: bounded(-1),
  Range: {
    ...NUMBER,
    test:
      ({ min, max }: RangeBounds) =>
      (value) =>
        compareTo(value, min) >= 0 && compareTo(value, max) <= 0,
  },
  Digits: { ...NUMBER, test: fitsDigits },
  Size: { ...SIZED, test: between(sizeOf) },
  Length: { ...TEXT, test: between(sizeOf) },
  CodePointLength: { ...TEXT, test: between((value) => Array.from(text(value)).length) },
  Pattern: { ...TEXT, test: matching },
  Email: shaped(isEmail),
  URL: shaped(isUrl),
  CreditCardNumber: {
    ...TEXT,
    test:
      ({ ignoreNonDigitCharacters }: CardSettings) =>
      (value) =>
        passesLuhn(ignoreNonDigitCharacters ? text(value).replace(/\D/g, '') : text(value)),
  },
  ISBN: { ...TEXT, test: () => (value) => isIsbn(text(value).replace(/[^\dX]/g, '')) },
  UniqueElements: {
    takes: isSequence,
    suits: 'collections',
    test: () => (value) => new HashSet([...elementsOf(value)!]).size() === sizeOf(value),
  },
};

/** The simple name of a constraint of the standard or of Hibernate. */
export function builtInName(javaName: string): string | undefined {
  return /^(?:ja(?:vax|karta)\.validation|org\.hibernate\.validator)\.constraints\.(\w+)$/.exec(javaName)?.[1];
}

export function ruleFor(javaName: string): Rule | undefined {
  return RULES[builtInName(javaName) ?? ''];
}
