import { IllegalArgumentException } from '../lang/exceptions';
import type { DateNames } from './date-names';
import { type FieldName, FIELDS } from './fields';
import { type Moment, OFFSET } from './moment';
import { offsetText, UTC, zoneName } from './zones';

/**
 * `legacy` is `SimpleDateFormat`, and `modern` is `DateTimeFormatter`.
 * `iso` adds what the built-in formatters need: `f` is a fraction if there is one, and `R` the zone of RFC 1123.
 */
export type Dialect = 'legacy' | 'modern' | 'iso';

export interface Letter {
  readonly letter: string;
  readonly count: number;
  /** Absent for zones and offsets. */
  readonly field?: FieldName;
  /** The parts that a value must have to be printed with it. */
  readonly needs: number;
}

/** Literal text, a run of one letter, or an optional section. */
export type Token = string | Letter | readonly Token[];

const SHARED: Readonly<Record<string, FieldName | undefined>> = {
  G: 'era',
  y: 'yearOfEra',
  Y: 'weekYear',
  M: 'month',
  L: 'month',
  d: 'day',
  D: 'dayOfYear',
  E: 'weekday',
  F: 'weekdayInMonth',
  w: 'week',
  W: 'weekOfMonth',
  a: 'pm',
  H: 'hour',
  k: 'hour',
  h: 'halfDayHour',
  K: 'halfDayHour',
  m: 'minute',
  s: 'second',
  z: undefined,
  Z: undefined,
  X: undefined,
};
const MODERN = {
  ...SHARED,
  u: 'year',
  Q: 'quarter',
  e: 'localWeekday',
  c: 'localWeekday',
  S: 'nano',
  n: 'nano',
  x: undefined,
  V: undefined,
  O: undefined,
} as const;
const LETTERS: Readonly<Record<Dialect, typeof SHARED>> = {
  legacy: { ...SHARED, u: 'weekday', S: 'milli' },
  modern: MODERN,
  iso: { ...MODERN, f: 'nano', R: undefined },
};
const LONGEST_MODERN_RUN: Readonly<Record<string, number>> = {
  d: 2,
  H: 2,
  h: 2,
  k: 2,
  K: 2,
  m: 2,
  s: 2,
  a: 1,
  D: 3,
  M: 5,
  E: 5,
  S: 9,
  Q: 2,
};
const DEEPEST_SECTION = 50;

export const isSection = (token: Token): token is readonly Token[] => Array.isArray(token);

export function tokenize(pattern: string, dialect: Dialect): readonly Token[] {
  const legacy = dialect === 'legacy';
  const open: Token[][] = [[]];
  for (const [text, quoted, closed, letter] of pattern.matchAll(/''|'((?:[^']|'')*)('?)|([a-zA-Z])\3*|[^]/g)) {
    const tokens = open.at(-1)!;
    if (closed === '')
      throw new IllegalArgumentException(
        legacy ? 'Unterminated quote' : `Pattern ends with an incomplete string literal: ${pattern}`,
      );
    if (letter) tokens.push(letterRun(letter, text.length, dialect));
    else if (text.startsWith("'")) tokens.push((quoted ?? text).replaceAll("''", "'"));
    else if (legacy || !'[]{}#'.includes(text)) tokens.push(text);
    else if (text === '[' && open.length < DEEPEST_SECTION) tokens.push(open[open.push([]) - 1]);
    else if (text === ']' && open.length > 1) open.pop();
    else throw new IllegalArgumentException(`Pattern includes reserved character: '${text}'`);
  }
  return open[0];
}

function letterRun(letter: string, count: number, dialect: Dialect): Letter {
  if (!Object.hasOwn(LETTERS[dialect], letter)) {
    throw new IllegalArgumentException(
      dialect === 'legacy' ? `Illegal pattern character '${letter}'` : `Unknown pattern letter: ${letter}`,
    );
  }
  if (count > (dialect === 'legacy' ? (letter === 'X' ? 3 : Infinity) : (LONGEST_MODERN_RUN[letter] ?? 19))) {
    throw new IllegalArgumentException(`Too many pattern letters: ${letter}`);
  }
  const field = 'ec'.includes(letter) && count > 2 ? 'weekday' : LETTERS[dialect][letter];
  return { letter, count, field, needs: field ? FIELDS[field].needs : OFFSET };
}

/** The names that a letter is written with, and the value of the first. `undefined` for a number. */
export function namesFor(
  { letter, field, count }: Letter,
  names: DateNames,
  long = count > 3,
): [readonly string[], number] | undefined {
  if (field === 'era' || field === 'pm') return [field === 'era' ? names.eras : names.amPm, 0];
  if (field === 'month' && count > 2) return [names.months[Number(long)], 1];
  return field === 'weekday' && letter !== 'u' ? [names.weekdays[Number(long)], 1] : undefined;
}

export type Printer = (moment: Moment) => string;

/** Prepares a pattern for values that have `parts`. An optional section that needs more is left out. */
export function printerOf(tokens: readonly Token[], dialect: Dialect, names: DateNames, parts: number): Printer {
  const steps = tokens.map((token): Printer => {
    if (typeof token === 'string') return () => token;
    if (!isSection(token)) return letterPrinter(token, dialect === 'legacy', names);
    if (missingLetter(token, parts)) return () => '';
    const print = printerOf(token, dialect, names, parts);
    // In ISO's `+08:00[Asia/Shanghai]` a bare offset is not given twice.
    return dialect === 'iso' && token[0] === '['
      ? (moment) => (/^(Z$|[+-])/.test(moment.zone!.id) ? '' : print(moment))
      : print;
  });
  return (moment) => {
    let text = '';
    for (const step of steps) text += step(moment);
    return text;
  };
}

export function missingLetter(tokens: readonly Token[], parts: number): Letter | undefined {
  return tokens.find(
    (token): token is Letter => typeof token === 'object' && !isSection(token) && (token.needs & ~parts) !== 0,
  );
}

function letterPrinter(token: Letter, legacy: boolean, names: DateNames): Printer {
  const { letter, count, field } = token;
  if (!field) return zonePrinter(token, legacy, names);
  const { read } = FIELDS[field];
  const [words, first] = namesFor(token, names) ?? [];
  if (words) {
    const shown = count === 5 && !legacy ? words.map((word) => word.replace(/^星期/, '')[0]) : words;
    return (moment) => shown[read(moment, names.weeks) - first!];
  }
  if (letter === 'f') return ({ nano }) => (nano ? `.${String(nano).padStart(9, '0').replace(/0+$/, '')}` : '');
  if (letter === 'S' && !legacy) return ({ nano }) => String(nano).padStart(9, '0').slice(0, count);
  const isYear = /year/i.test(field) && field !== 'dayOfYear';
  const zero = letter === 'h' ? 12 : letter === 'k' ? 24 : 0;
  return (moment) => {
    const value = read(moment, names.weeks) || zero;
    if (isYear && count === 2) return String(Math.abs(value) % 100).padStart(2, '0');
    const sign = value < 0 ? '-' : isYear && !legacy && count >= 4 && value >= 10 ** count ? '+' : '';
    return sign + String(Math.abs(value)).padStart(count, '0');
  };
}

function zonePrinter({ letter, count }: Letter, legacy: boolean, names: DateNames): Printer {
  if (letter === 'V') return ({ zone }) => zone!.id;
  if (letter === 'R') return ({ offset }) => (offset === 0 ? 'GMT' : offsetText(offset, ''));
  if (letter === 'z')
    return ({ zone = UTC, epochMilli }) => zoneName(zone, epochMilli, count > 3 ? names.tag : undefined);
  return ({ offset }) => {
    if (letter === 'O' || (letter === 'Z' && count === 4 && !legacy)) {
      return `GMT${offset === 0 ? '' : count === 4 ? offsetText(offset) : offsetText(offset).replace(/(?<=[+-])0|:00$/g, '')}`;
    }
    if (letter === 'Z' && (legacy || count < 4)) return offsetText(offset, '').slice(0, 5);
    if (offset === 0 && letter !== 'x') return 'Z';
    const text = offsetText(count > 3 ? offset : offset - (offset % 60), count === 3 || count === 5 ? ':' : '');
    return count === 1 && (legacy || offset % 3600 === 0) ? text.slice(0, 3) : text;
  };
}
