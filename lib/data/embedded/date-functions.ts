import { untranslatable } from '../sql/errors';
import {
  clockText,
  dateText,
  instantOf,
  type Moment,
  momentAt,
  momentText,
  pad,
  parseMoment,
  parseTime,
  timeText,
} from '../sql/moment';
import { type Cell, DATE, DATETIME, INT, LONG, type SqlType, TEXT, TIME } from '../sql/types';
import type { SqlFunction } from './functions';

const DAY = 86_400_000;
const MILLISECONDS = new Map(
  Object.entries({ second: 1000, minute: 60_000, hour: 3_600_000, day: DAY, week: 7 * DAY }),
);
const MONTHS = new Map(Object.entries({ month: 1, quarter: 3, year: 12 }));
const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');
const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAYS_BEFORE_1970 = 719_528;

export const isIntervalUnit = (unit: string): boolean => MILLISECONDS.has(unit) || MONTHS.has(unit);

const dayNumber = ({ date }: Moment): number => Math.floor(date.getTime() / DAY);
const firstDayOf = (year: number): number => Date.UTC(year, 0, 1) / DAY;
const dayOfYear = (moment: Moment): number => dayNumber(moment) - firstDayOf(moment.date.getUTCFullYear()) + 1;
const weekdayOf = (day: number): number => (((day + 4) % 7) + 7) % 7;
const hour12 = ({ date }: Moment): number => ((date.getUTCHours() + 11) % 12) + 1;

/** An odd mode starts weeks on Monday, and modes 1, 3, 4 and 6 count a first week of four days. */
function yearAndWeek(moment: Moment, mode: number, spills = (mode & 2) !== 0): [number, number] {
  const firstWeekOf = (year: number): number => {
    const into = (weekdayOf(firstDayOf(year)) + 7 - (mode & 1)) % 7;
    return firstDayOf(year) - into + (into > ([1, 3, 4, 6].includes(mode) ? 3 : 0) ? 7 : 0);
  };
  const [day, own] = [dayNumber(moment), moment.date.getUTCFullYear()];
  const year = spills ? [own + 1, own, own - 1].find((each) => firstWeekOf(each) <= day)! : own;
  return [year, Math.floor((day - firstWeekOf(year)) / 7) + 1];
}

const FIELDS: Record<string, (moment: Moment) => string | number> = {
  Y: ({ date }) => pad(date.getUTCFullYear(), 4),
  y: ({ date }) => pad(date.getUTCFullYear() % 100),
  m: ({ date }) => pad(date.getUTCMonth() + 1),
  c: ({ date }) => date.getUTCMonth() + 1,
  M: ({ date }) => MONTH_NAMES[date.getUTCMonth()],
  b: ({ date }) => MONTH_NAMES[date.getUTCMonth()].slice(0, 3),
  d: ({ date }) => pad(date.getUTCDate()),
  e: ({ date }) => date.getUTCDate(),
  D: ({ date }) => date.getUTCDate() + (['st', 'nd', 'rd'][((date.getUTCDate() % 30) % 20) - 1] ?? 'th'),
  j: (moment) => pad(dayOfYear(moment), 3),
  W: ({ date }) => DAY_NAMES[date.getUTCDay()],
  a: ({ date }) => DAY_NAMES[date.getUTCDay()].slice(0, 3),
  w: ({ date }) => date.getUTCDay(),
  H: ({ date }) => pad(date.getUTCHours()),
  k: ({ date }) => date.getUTCHours(),
  h: (moment) => pad(hour12(moment)),
  I: (moment) => pad(hour12(moment)),
  l: hour12,
  i: ({ date }) => pad(date.getUTCMinutes()),
  s: ({ date }) => pad(date.getUTCSeconds()),
  S: ({ date }) => pad(date.getUTCSeconds()),
  f: ({ micros }) => pad(micros, 6),
  p: ({ date }) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  T: clockText,
  r: (moment) => format(moment, '%h:%i:%s %p'),
  U: (moment) => pad(yearAndWeek(moment, 0)[1]),
  u: (moment) => pad(yearAndWeek(moment, 1)[1]),
  V: (moment) => pad(yearAndWeek(moment, 2)[1]),
  v: (moment) => pad(yearAndWeek(moment, 3)[1]),
  X: (moment) => yearAndWeek(moment, 2)[0],
  x: (moment) => yearAndWeek(moment, 3)[0],
};

const format = (moment: Moment, pattern: string): string =>
  pattern.replace(/%(.)/g, (_, letter: string) => String(FIELDS[letter]?.(moment) ?? letter));

const PLACES: Record<string, number> = { Y: 0, y: 0, m: 1, c: 1, d: 2, e: 2, H: 3, k: 3, i: 4, s: 5, S: 5 };

function read(text: string, pattern: string): string | undefined {
  const fields = ['0000', '0', '0', '0', '0', '0'];
  let rest = text;
  for (const [part, letter] of pattern.replaceAll('%T', '%H:%i:%s').matchAll(/%(.)|\S/g)) {
    if (letter && !(letter in PLACES)) throw untranslatable(`%${letter} in STR_TO_DATE`);
    if (!(rest = rest.trimStart())) break;
    const found = letter ? (letter === 'Y' ? /^\d{1,4}/ : /^\d\d?/).exec(rest)?.[0] : rest.startsWith(part) && part;
    if (!found) return undefined;
    if (letter) fields[PLACES[letter]] = found;
    rest = rest.slice(found.length);
  }
  const moment = parseMoment(`${fields.slice(0, 3).join('-')} ${fields.slice(3).join(':')}`);
  return moment && momentText(moment);
}

function add({ date: from, micros }: Moment, amount: number, unit: string): Moment | undefined {
  const date = new Date(from.getTime() + Math.round(amount) * (MILLISECONDS.get(unit) ?? 0));
  if (MONTHS.has(unit)) {
    date.setUTCMonth(from.getUTCMonth() + Math.round(amount) * MONTHS.get(unit)!);
    if (date.getUTCDate() !== from.getUTCDate()) date.setUTCDate(0);
  }
  return date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999 ? { date, micros } : undefined;
}

function between(unit: string, from: Moment, to: Moment): number {
  if (from.date > to.date) return 0 - between(unit, to, from);
  if (MILLISECONDS.has(unit)) return Math.trunc((to.date.getTime() - from.date.getTime()) / MILLISECONDS.get(unit)!);
  if (!MONTHS.has(unit)) throw untranslatable(`the unit ${unit.toUpperCase()}`);
  const monthOf = ({ date }: Moment): number => date.getUTCFullYear() * 12 + date.getUTCMonth();
  const incomplete = momentText(to).slice(8) < momentText(from).slice(8) ? 1 : 0;
  return Math.trunc((monthOf(to) - monthOf(from) - incomplete) / MONTHS.get(unit)!);
}

/** A function whose date arguments come read. One that is no date gives null. */
function dated(takes: string, gives: SqlType, run: SqlFunction['run']): SqlFunction {
  const kinds = takes.replaceAll('?', '');
  return {
    takes,
    gives,
    run: (...args: Cell[]) => {
      const values = args.map((value, index) => (kinds[index] === 'd' ? parseMoment(value) : value));
      return values.includes(undefined) ? null : run(...(values as never[]));
    },
  };
}

const part = (letter: string): SqlFunction => dated('d', INT, (moment: Moment) => Number(FIELDS[letter](moment)));
const ofTime = (gives: SqlType, run: (seconds: number) => Cell): SqlFunction => ({
  takes: 't',
  gives,
  run: (value: string) => (parseTime(value) === undefined ? null : run(parseTime(value)!)),
});
const present = (): Moment => momentAt(Date.now());

export const DATE_FUNCTIONS: Record<string, SqlFunction> = {
  now: dated('n?', DATETIME, (scale = 0) => momentText(present(), scale)),
  curdate: dated('', DATE, () => dateText(present())),
  curtime: dated('', TIME, () => clockText(present())),
  utc_timestamp: dated('', DATETIME, () => momentText(momentAt(Date.now(), 0), 0)),
  date: dated('d', DATE, dateText),
  timestamp: dated('d', DATETIME, momentText),
  year: part('Y'),
  month: part('c'),
  day: part('e'),
  dayofyear: part('j'),
  quarter: dated('d', INT, ({ date }: Moment) => Math.floor(date.getUTCMonth() / 3) + 1),
  dayofweek: dated('d', INT, ({ date }: Moment) => date.getUTCDay() + 1),
  weekday: dated('d', INT, ({ date }: Moment) => (date.getUTCDay() + 6) % 7),
  dayname: dated('d', TEXT, FIELDS.W),
  monthname: dated('d', TEXT, FIELDS.M),
  week: dated('dn?', INT, (moment: Moment, mode = 0) => yearAndWeek(moment, mode)[1]),
  weekofyear: part('v'),
  yearweek: dated('dn?', INT, (moment: Moment, mode = 0) =>
    yearAndWeek(moment, mode, true).reduce((year, week) => year * 100 + week),
  ),
  last_day: dated('d', DATE, ({ date }: Moment) =>
    dateText(momentAt(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0), 0)),
  ),
  to_days: dated('d', INT, (moment: Moment) => dayNumber(moment) + DAYS_BEFORE_1970),
  datediff: dated('dd', INT, (a: Moment, b: Moment) => dayNumber(a) - dayNumber(b)),
  timediff: dated('tt', TIME, (...times: string[]) => {
    const moments = times.map((time) => (/^\d{4}-/.test(time) ? parseMoment(time) : undefined));
    const [a, b] = times.map((time, index) =>
      moments[index] ? moments[index].date.getTime() / 1000 : parseTime(time),
    );
    return a === undefined || b === undefined || !moments[0] !== !moments[1] ? null : timeText(a - b);
  }),
  makedate: dated('nn', DATE, (year: number, day: number) =>
    day < 1 ? null : dateText(momentAt(Date.UTC(year < 70 ? year + 2000 : year, 0, day), 0)),
  ),
  timestampdiff: dated('tdd', LONG, between),
  period_diff: dated(
    'nn',
    INT,
    (a: number, b: number) => (Math.trunc(a / 100) - Math.trunc(b / 100)) * 12 + (a % 100) - (b % 100),
  ),
  date_format: dated('dt', TEXT, format),
  unix_timestamp: dated('d?', LONG, (moment = present()) => Math.floor(instantOf(moment) / 1000)),
  from_unixtime: dated('n', DATETIME, (seconds: number) =>
    seconds < 0 || seconds >= 2 ** 32 ? null : momentText(momentAt(seconds * 1000), 0),
  ),
  time: ofTime(TIME, timeText),
  hour: ofTime(INT, (seconds) => Math.trunc(Math.abs(seconds) / 3600)),
  minute: ofTime(INT, (seconds) => Math.trunc(Math.abs(seconds) / 60) % 60),
  second: ofTime(INT, (seconds) => Math.abs(seconds) % 60),
  time_to_sec: ofTime(LONG, Number),
  sec_to_time: dated('n', TIME, timeText),
  'read as': dated('tt', DATETIME, read),
  'moved by': dated('dnt', DATETIME, (moment: Moment, amount: number, unit: string) => {
    const moved = add(moment, Number(amount), unit);
    return moved && momentText(moved);
  }),
};
