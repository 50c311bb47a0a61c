import type { int, long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Cloneable, Comparable, Serializable } from '../lang/interfaces';
import { longHash } from '../lang/numbers';
import { Locale } from '../util/locale';
import { epochMilliOf, JavaDate } from './date';
import { dateNames } from './date-names';
import { applyFields, type FieldName, FIELDS, type FieldValues, readField, type WeekRule } from './fields';
import { Instant } from './instant';
import { epochDayOf, floorMod, isLeapYear, Moment, monthLength } from './moment';
import { TimeZone } from './time-zone';
import type { ZonedDateTime } from './zoned-date-time';
import { standardOffset } from './zones';

/** By `Calendar`'s number for it: the field, and what adding one to it adds. */
const NUMBERED: readonly (readonly [FieldName, 'months' | 'days' | 'millis', number])[] = [
  ['era', 'months', 0],
  ['yearOfEra', 'months', 12],
  ['month', 'months', 1],
  ['week', 'days', 7],
  ['weekOfMonth', 'days', 7],
  ['day', 'days', 1],
  ['dayOfYear', 'days', 1],
  ['weekday', 'days', 1],
  ['weekdayInMonth', 'days', 7],
  ['pm', 'millis', 43_200_000],
  ['halfDayHour', 'millis', 3_600_000],
  ['hour', 'millis', 3_600_000],
  ['minute', 'millis', 60_000],
  ['second', 'millis', 1000],
  ['milli', 'millis', 1],
];

function numbered(field: int): (typeof NUMBERED)[number] {
  if (!NUMBERED[field]) throw new IllegalArgumentException(`${field} is not a calendar field that can be used here`);
  return NUMBERED[field];
}

/** A `Calendar` counts months from 0, and weekdays from Sunday. */
const outward = (name: FieldName, value: int): int =>
  name === 'month' ? value - 1 : name === 'weekday' ? (value % 7) + 1 : value;
const inward = (name: FieldName, value: int): int =>
  name === 'month' ? value + 1 : name === 'weekday' ? floorMod(value - 2, 7) + 1 : value;

/** @java java.util.Calendar */
export abstract class Calendar implements Comparable<Calendar>, Cloneable, Serializable {
  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly WEEK_OF_YEAR: int = 3;
  static readonly WEEK_OF_MONTH: int = 4;
  static readonly DAY_OF_MONTH: int = 5;
  static readonly DAY_OF_YEAR: int = 6;
  static readonly DAY_OF_WEEK: int = 7;
  static readonly DAY_OF_WEEK_IN_MONTH: int = 8;
  static readonly AM_PM: int = 9;
  static readonly HOUR: int = 10;
  static readonly HOUR_OF_DAY: int = 11;
  static readonly MINUTE: int = 12;
  static readonly SECOND: int = 13;
  static readonly MILLISECOND: int = 14;
  static readonly ZONE_OFFSET: int = 15;
  static readonly DST_OFFSET: int = 16;
  static readonly DATE: int = 5;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly AM: int = 0;
  static readonly PM: int = 1;
  static readonly SHORT: int = 1;
  static readonly LONG: int = 2;

  #zone: TimeZone;
  #weeks: WeekRule;
  #moment: Moment;
  /** What has been set since the time was last worked out. Until then 31 February may still become 1 February. */
  #pending: FieldValues = new Map();
  #lenient = true;

  protected constructor(zone: TimeZone, locale: Locale) {
    this.#zone = zone;
    this.#weeks = dateNames(locale).weeks;
    this.#moment = Moment.at(Date.now(), zone.zone);
  }

  static getInstance(locale?: Locale): Calendar;
  static getInstance(zone: TimeZone, locale?: Locale): Calendar;
  static getInstance(first?: TimeZone | Locale, locale?: Locale): Calendar {
    return new GregorianCalendar(first as TimeZone, locale);
  }

  /** @internal */
  get moment(): Moment {
    if (this.#pending.size === 0) return this.#moment;
    const local = applyFields(this.#pending, this.#moment, this.#weeks);
    const overflowed = this.#lenient ? undefined : overflowedField(this.#pending, local, this.#weeks);
    if (overflowed) throw new IllegalArgumentException(`the ${overflowed} is out of range`);
    this.setTimeInMillis(epochMilliOf(local, this.#zone.zone));
    return this.#moment;
  }

  getTimeInMillis(): long {
    return this.moment.epochMilli;
  }

  setTimeInMillis(epochMilli: long): void {
    this.#pending = new Map();
    this.#moment = Moment.at(Number(epochMilli), this.#zone.zone);
  }

  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  setTime(date: JavaDate | Date): void {
    this.setTimeInMillis(date.getTime());
  }

  toInstant(): Instant {
    return Instant.ofMoment(this.moment);
  }

  get(field: int): int {
    const { moment } = this;
    if (field === Calendar.ZONE_OFFSET) return standardOffset(moment.zone!, moment.year) * 1000;
    if (field === Calendar.DST_OFFSET) return moment.offset * 1000 - this.get(Calendar.ZONE_OFFSET);
    const [name] = numbered(field);
    return outward(name, readField(name, moment, this.#weeks));
  }

  set(field: int, value: int): void;
  set(year: int, month: int, day: int, hour?: int, minute?: int, second?: int): void;
  set(...values: (int | undefined)[]): void {
    if (values.length === 2) {
      const [name] = numbered(values[0]!);
      this.#pending.delete(name);
      this.#pending.set(name, inward(name, values[1]!));
      return;
    }
    const fields = [
      Calendar.YEAR,
      Calendar.MONTH,
      Calendar.DATE,
      Calendar.HOUR_OF_DAY,
      Calendar.MINUTE,
      Calendar.SECOND,
    ];
    for (const [index, value] of values.entries()) if (value !== undefined) this.set(fields[index], value);
  }

  clear(field?: int): void {
    if (field === undefined) this.setTimeInMillis(epochMilliOf(new Moment(0), this.#zone.zone));
    else this.set(field, field === Calendar.YEAR ? 1970 : this.getActualMinimum(field));
  }

  add(field: int, amount: int): void {
    const [, unit, size] = numbered(field);
    const { moment } = this;
    const moved =
      unit === 'months'
        ? moment.plusMonths(amount * size)
        : moment.showing(moment.epochDay + (unit === 'days' ? amount * size : 0));
    this.setTimeInMillis(moved.epochMilli + (unit === 'millis' ? amount * size : 0));
  }

  /** Adds without changing the larger fields. */
  roll(field: int, amount: int): void;
  roll(field: int, up: boolean): void;
  roll(field: int, amount: int | boolean): void {
    const steps = typeof amount === 'number' ? amount : amount ? 1 : -1;
    const [now, min] = [this.get(field), this.getActualMinimum(field)];
    const value = min + floorMod(now + steps - min, this.getActualMaximum(field) - min + 1);
    if (numbered(field)[1] === 'months') this.add(field, value - now);
    else this.set(field, value);
  }

  getActualMinimum(field: int): int {
    return field === Calendar.MONTH ? 0 : field === Calendar.WEEK_OF_MONTH ? 1 : FIELDS[numbered(field)[0]].min;
  }

  getMaximum(field: int): int {
    return field === Calendar.MONTH ? 11 : FIELDS[numbered(field)[0]].max;
  }

  getActualMaximum(field: int): int {
    const [name, unit] = numbered(field);
    if (unit !== 'days' || name === 'weekday') return this.getMaximum(field);
    const { year, month } = this.moment;
    const end =
      name === 'week' || name === 'dayOfYear'
        ? epochDayOf(year, 12, 31)
        : epochDayOf(year, month, monthLength(year, month));
    // The last days of a year may belong to the first week of the next.
    return Math.max(...[end, end - 7].map((day) => readField(name, new Moment(day), this.#weeks)));
  }

  getDisplayName(field: int, style: int, locale: Locale): string | null {
    const { months, weekdays, amPm } = dateNames(locale);
    const long = Number(style === Calendar.LONG);
    if (field === Calendar.MONTH) return months[long][this.moment.month - 1];
    if (field === Calendar.DAY_OF_WEEK) return weekdays[long][this.moment.weekday - 1];
    return field === Calendar.AM_PM ? amPm[this.get(field)] : null;
  }

  getWeekYear(): int {
    return readField('weekYear', this.moment, this.#weeks);
  }

  getTimeZone(): TimeZone {
    return this.#zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.#zone = zone;
    if (this.#pending.size === 0) this.#moment = this.#moment.seenFrom(zone.zone);
  }

  getFirstDayOfWeek(): int {
    return outward('weekday', this.#weeks.firstDay);
  }

  setFirstDayOfWeek(day: int): void {
    this.#weeks = { ...this.#weeks, firstDay: inward('weekday', day) };
  }

  getMinimalDaysInFirstWeek(): int {
    return this.#weeks.fewestDays;
  }

  setMinimalDaysInFirstWeek(fewestDays: int): void {
    this.#weeks = { ...this.#weeks, fewestDays };
  }

  isLenient(): boolean {
    return this.#lenient;
  }

  setLenient(lenient: boolean): void {
    this.#lenient = lenient;
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  compareTo(other: Calendar): int {
    return Math.sign(this.getTimeInMillis() - other.getTimeInMillis());
  }

  equals(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) === 0 && this.#zone.equals(other.#zone);
  }

  hashCode(): int {
    return longHash(this.getTimeInMillis());
  }

  clone(): unknown {
    const copy: Calendar = new GregorianCalendar(this.#zone);
    [copy.#weeks, copy.#moment, copy.#pending, copy.#lenient] = [
      this.#weeks,
      this.#moment,
      new Map(this.#pending),
      this.#lenient,
    ];
    return copy;
  }

  toString(): string {
    return `java.util.GregorianCalendar[time=${this.getTimeInMillis()},zone=${this.#zone}]`;
  }
}

/** A field that did not come out as it was given, as 31 does not in February. */
export function overflowedField(given: FieldValues, local: Moment, weeks: WeekRule): FieldName | undefined {
  return [...given].find(([name, value]) => name !== 'offset' && readField(name, local, weeks) !== value)?.[0];
}

/** @java java.util.GregorianCalendar */
export class GregorianCalendar extends Calendar {
  static readonly BC: int = 0;
  static readonly AD: int = 1;

  constructor(locale?: Locale);
  constructor(zone: TimeZone, locale?: Locale);
  constructor(year: int, month: int, day: int, hour?: int, minute?: int, second?: int);
  constructor(first?: int | TimeZone | Locale, second?: int | Locale, day = 1, ...time: (int | undefined)[]) {
    super(
      first instanceof TimeZone ? first : TimeZone.getDefault(),
      [first, second].find((each) => each instanceof Locale) ?? Locale.getDefault(),
    );
    if (typeof first !== 'number') return;
    this.clear();
    this.set(first, second as int, day, time[0], time[1], time[2]);
  }

  static from(dateTime: ZonedDateTime): GregorianCalendar {
    const calendar = new GregorianCalendar(TimeZone.getTimeZone(dateTime.getZone()));
    calendar.setTimeInMillis(dateTime.moment.epochMilli);
    return calendar;
  }

  isLeapYear(year: int): boolean {
    return isLeapYear(year);
  }

  toZonedDateTime(): ZonedDateTime {
    return this.toInstant().atZone(this.getTimeZone().toZoneId());
  }
}
