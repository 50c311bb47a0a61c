import { DATE, DAY, epochDayOf, floorMod, INSTANT, Moment, MONTH, monthLength, OFFSET, TIME, YEAR } from './moment';

/** How a country counts weeks: the day that they start on (Monday is 1), and the fewest days of a first week. */
export interface WeekRule {
  readonly firstDay: number;
  readonly fewestDays: number;
}

export const ISO_WEEKS: WeekRule = { firstDay: 1, fewestDays: 4 };

export interface FieldRule {
  /** The parts that a value must have. */
  readonly needs: number;
  readonly min: number;
  readonly max: number;
  readonly read: (moment: Moment, weeks: WeekRule) => number;
}

const field = (needs: number, min: number, max: number, read: FieldRule['read']): FieldRule => ({
  needs,
  min,
  max,
  read,
});
const hourOf = (moment: Moment): number => Math.floor(moment.secondOfDay / 3600);

/** The first day of week 1 of the year or month that starts on `epochDay`. */
function firstWeekStart(epochDay: number, { firstDay, fewestDays }: WeekRule): number {
  const decisive = epochDay + fewestDays - 1;
  return decisive - floorMod(decisive + 4 - firstDay, 7);
}

function weekYear({ year, epochDay }: Moment, weeks: WeekRule): number {
  return [year + 1, year].find((each) => firstWeekStart(epochDayOf(each, 1, 1), weeks) <= epochDay) ?? year - 1;
}

const weekSince = (start: number, { epochDay }: Moment, weeks: WeekRule): number =>
  Math.floor((epochDay - firstWeekStart(start, weeks)) / 7) + 1;

/** What `Calendar`, `ChronoField` and the letters of a pattern all stand for. */
export const FIELDS = {
  era: field(YEAR, 0, 1, ({ year }) => Number(year > 0)),
  year: field(YEAR, -999_999_999, 999_999_999, ({ year }) => year),
  yearOfEra: field(YEAR, 1, 999_999_999, ({ year }) => (year > 0 ? year : 1 - year)),
  quarter: field(MONTH, 1, 4, ({ month }) => Math.ceil(month / 3)),
  month: field(MONTH, 1, 12, ({ month }) => month),
  day: field(DAY, 1, 31, ({ day }) => day),
  dayOfYear: field(DATE, 1, 366, ({ year, epochDay }) => epochDay - epochDayOf(year, 1, 0)),
  alignedWeek: field(DATE, 1, 53, ({ year, epochDay }) => Math.ceil((epochDay - epochDayOf(year, 1, 0)) / 7)),
  epochDay: field(DATE, -365e9, 365e9, ({ epochDay }) => epochDay),
  weekday: field(DATE, 1, 7, ({ weekday }) => weekday),
  localWeekday: field(DATE, 1, 7, ({ weekday }, { firstDay }) => floorMod(weekday - firstDay, 7) + 1),
  weekdayInMonth: field(DAY, 1, 5, ({ day }) => Math.ceil(day / 7)),
  weekYear: field(DATE, -999_999_999, 999_999_999, weekYear),
  week: field(DATE, 1, 53, (moment, weeks) => weekSince(epochDayOf(weekYear(moment, weeks), 1, 1), moment, weeks)),
  weekOfMonth: field(DATE, 0, 6, (moment, weeks) => weekSince(moment.epochDay - moment.day + 1, moment, weeks)),
  pm: field(TIME, 0, 1, (moment) => Number(hourOf(moment) >= 12)),
  hour: field(TIME, 0, 23, hourOf),
  halfDayHour: field(TIME, 0, 11, (moment) => hourOf(moment) % 12),
  minute: field(TIME, 0, 59, ({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60),
  second: field(TIME, 0, 59, ({ secondOfDay }) => secondOfDay % 60),
  minuteOfDay: field(TIME, 0, 1439, ({ secondOfDay }) => Math.floor(secondOfDay / 60)),
  secondOfDay: field(TIME, 0, 86_399, ({ secondOfDay }) => secondOfDay),
  milli: field(TIME, 0, 999, ({ nano }) => Math.floor(nano / 1e6)),
  nano: field(TIME, 0, 999_999_999, ({ nano }) => nano),
  offset: field(OFFSET, -64_800, 64_800, ({ offset }) => offset),
  epochSecond: field(INSTANT, -Infinity, Infinity, ({ epochSecond }) => epochSecond),
};

export type FieldName = keyof typeof FIELDS;
/** In the order in which they were given, since the last of two rival fields wins. */
export type FieldValues = Map<FieldName, number>;

export const readField = (name: FieldName, moment: Moment, weeks = ISO_WEEKS): number =>
  FIELDS[name].read(moment, weeks);

/** The clock reading that `base` has with the given fields changed. Values out of range carry over. */
export function applyFields(given: FieldValues, base: Moment, weeks = ISO_WEEKS): Moment {
  const get = (name: FieldName): number => given.get(name) ?? readField(name, base, weeks);
  const order = [...given.keys()];
  const last = (...rivals: FieldName[]): FieldName | undefined => order.findLast((name) => rivals.includes(name));

  const yearField = last('year', 'yearOfEra', 'weekYear') ?? 'yearOfEra';
  const year = yearField === 'yearOfEra' && get('era') === 0 ? 1 - get(yearField) : get(yearField);
  const weekday = given.has('localWeekday') ? get('localWeekday') + weeks.firstDay - 1 : get('weekday');
  const inWeek = (start: number, week: number): number =>
    start + (week - 1) * 7 + floorMod(weekday - weeks.firstDay, 7);
  const monthStart = epochDayOf(year, get('month'), 1);
  const weekdayFrom = (epochDay: number): number => epochDay + floorMod(weekday - epochDay - 4, 7);
  const nth = get('weekdayInMonth');
  const days = {
    day: () => monthStart + get('day') - 1,
    dayOfYear: () => epochDayOf(year, 1, get('dayOfYear')),
    epochDay: () => get('epochDay'),
    week: () => inWeek(firstWeekStart(epochDayOf(year, 1, 1), weeks), get('week')),
    weekOfMonth: () => inWeek(firstWeekStart(monthStart, weeks), get('weekOfMonth')),
    weekdayInMonth: () =>
      weekdayFrom(nth < 0 ? monthStart + monthLength(year, get('month')) + nth * 7 : monthStart + (nth - 1) * 7),
  };
  const byWeekday = given.has('weekday') || given.has('localWeekday');
  // A weekday beside a day of the month is only a remark, as in `Tue Mar 05`.
  const rule =
    last(...(Object.keys(days) as FieldName[])) ??
    (byWeekday ? 'weekOfMonth' : yearField === 'weekYear' ? 'week' : 'day');

  const byHalfDay = last('hour', 'halfDayHour') === 'halfDayHour' || (given.has('pm') && !given.has('hour'));
  const hour = byHalfDay ? get('pm') * 12 + get('halfDayHour') : get('hour');
  const nanos = given.has('milli') ? get('milli') * 1e6 : get('nano');
  const seconds = hour * 3600 + get('minute') * 60 + get('second');
  const epochDay = days[rule as keyof typeof days]() + Math.floor(seconds / 86_400);
  return new Moment(epochDay, floorMod(seconds, 86_400) * 1e9 + nanos);
}
