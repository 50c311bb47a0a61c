import type { int, long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Cloneable, Comparable, Serializable } from '../lang/interfaces';
import { longHash } from '../lang/numbers';
import { DateFormat } from '../text/date-format';
import { ENGLISH } from './date-names';
import { applyFields, type FieldName, readField } from './fields';
import { Instant } from './instant';
import { epochDayOf, EVERYTHING, Moment } from './moment';
import { type Printer, printerOf, tokenize } from './pattern';
import { defaultZone, legacyView, offsetZone, parseOffset, UTC, type Zone } from './zones';

/** A date on the clocks of the server. */
export const localMoment = (date: Date): Moment => Moment.at(date.getTime(), legacyView(defaultZone()));

/** The time at which a zone's clocks show `local`, by the rules of the old date classes. */
export const epochMilliOf = (local: Moment, zone: Zone = defaultZone()): long =>
  local.placedIn(legacyView(zone), 'later').epochMilli;

const printers = new Map<string, Printer>();

/** For the few fixed patterns of the date classes themselves. */
export function printMoment(moment: Moment, pattern: string): string {
  if (!printers.has(pattern))
    printers.set(pattern, printerOf(tokenize(pattern, 'legacy'), 'legacy', ENGLISH, EVERYTHING));
  return printers.get(pattern)!(moment);
}

/** Any date as `java.util.Date` prints. */
export const dateText = (date: Date): string => printMoment(localMoment(date), 'EEE MMM dd HH:mm:ss zzz y');

/** Months count from 0 and years from 1900, and both carry over. */
export function legacyMillis(year: int, month: int, day: int, hour = 0, minute = 0, second = 0, zone?: Zone): long {
  return epochMilliOf(
    new Moment(epochDayOf(year + 1900, month + 1, day), (hour * 3600 + minute * 60 + second) * 1e9),
    zone,
  );
}

/**
 * A JavaScript `Date` too, whose own getters stay as they are.
 * @java java.util.Date
 */
export class JavaDate extends Date implements Comparable<JavaDate>, Cloneable, Serializable {
  constructor();
  constructor(epochMilli: long);
  constructor(text: string);
  constructor(year: int, month: int, day: int, hour?: int, minute?: int, second?: int);
  constructor(first: long | string = Date.now(), month?: int, day = 1, hour = 0, minute = 0, second = 0) {
    super(
      typeof first === 'string'
        ? JavaDate.parse(first)
        : month === undefined
          ? Number(first)
          : legacyMillis(first, month, day, hour, minute, second),
    );
  }

  static from(instant: Instant): JavaDate {
    return new JavaDate(instant.toEpochMilli());
  }

  /** Takes `2011/09/03`, `9/3/2011 14:07`, `Sat Sep 03 14:07:09 CST 2011` and the like, but no `2011-09-03`. */
  static override parse(text: string): long {
    const [clock = '', hour = 0, minute = 0, second = 0] = /(\d\d?):(\d\d?)(?::(\d\d?))?/.exec(text) ?? [];
    const [zone = '', offset] =
      /\b(?:GMT|UTC?)\b([+-]\d{1,4})?|[+-]\d{4}\b|\b[ECMP][SD]T\b/.exec(clock ? text : '') ?? [];
    const rest = text
      .replace(/\([^)]*\)/, '')
      .replace(zone, ' ')
      .replace(clock, ' ')
      .toLowerCase();
    const numbers = (rest.match(/\d+/g) ?? []).map(Number);
    const named = ENGLISH.months[0].findIndex((name) => rest.includes(name.toLowerCase()));
    const yearAt = numbers.findIndex((number) => number > 31);
    const [year] = numbers.splice(yearAt, 1);
    const [month, day] = named < 0 ? numbers : [named + 1, ...numbers];
    if (day === undefined || month > 12 || /\d-\d|\d{6}|[^\w\s/,.-]/.test(rest)) throw new IllegalArgumentException();
    const hours = /\b[ap]m\b/.test(rest) ? (+hour % 12) + (rest.includes('pm') ? 12 : 0) : +hour;
    const american = /^.[SD]T/.test(zone) ? (Number(zone[1] === 'D') - 5 - 'ECMP'.indexOf(zone[0])) * 3600 : undefined;
    const given = zone ? offsetZone(american ?? parseOffset(offset ?? zone) ?? 0) : undefined;
    return legacyMillis(
      year < 100 ? year + (year < 50 ? 100 : 0) : year - 1900,
      month - 1,
      day,
      hours,
      +minute,
      +second,
      given,
    );
  }

  override getTime(): long {
    return super.getTime();
  }

  override setTime(epochMilli: long): long {
    return super.setTime(Number(epochMilli));
  }

  getYear(): int {
    return localMoment(this).year - 1900;
  }

  override getMonth(): int {
    return localMoment(this).month - 1;
  }

  override getDate(): int {
    return localMoment(this).day;
  }

  override getDay(): int {
    return localMoment(this).weekday % 7;
  }

  override getHours(): int {
    return readField('hour', localMoment(this));
  }

  override getMinutes(): int {
    return readField('minute', localMoment(this));
  }

  override getSeconds(): int {
    return readField('second', localMoment(this));
  }

  override getTimezoneOffset(): int {
    return (-localMoment(this).offset / 60) | 0;
  }

  setYear(year: int): long {
    return this.#set(['year'], [year + 1900]);
  }

  override setMonth(month: int, day?: int): long {
    return this.#set(['month', 'day'], [month + 1, day]);
  }

  override setDate(day: int): long {
    return this.#set(['day'], [day]);
  }

  override setHours(hour: int, ...finer: int[]): long {
    return this.#set(['hour', 'minute', 'second', 'milli'], [hour, ...finer]);
  }

  override setMinutes(minute: int, ...finer: int[]): long {
    return this.#set(['minute', 'second', 'milli'], [minute, ...finer]);
  }

  override setSeconds(second: int, milli?: int): long {
    return this.#set(['second', 'milli'], [second, milli]);
  }

  #set(fields: FieldName[], values: (int | undefined)[]): long {
    const given = fields.flatMap((field, index) =>
      values[index] === undefined ? [] : [[field, values[index]] as const],
    );
    return super.setTime(epochMilliOf(applyFields(new Map(given), localMoment(this))));
  }

  before(other: JavaDate | Date): boolean {
    return this.compareTo(other) < 0;
  }

  after(other: JavaDate | Date): boolean {
    return this.compareTo(other) > 0;
  }

  compareTo(other: JavaDate | Date): int {
    return Math.sign(this.getTime() - other.getTime());
  }

  equals(other: unknown): boolean {
    return other instanceof Date && other.getTime() === this.getTime();
  }

  hashCode(): int {
    return longHash(this.getTime());
  }

  clone(): unknown {
    return new (this.constructor as typeof JavaDate)(this.getTime());
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTime());
  }

  override toLocaleString(): string {
    return DateFormat.getDateTimeInstance().format(this);
  }

  toGMTString(): string {
    return printMoment(Moment.at(this.getTime(), UTC), "d MMM y HH:mm:ss 'GMT'");
  }

  override toString(): string {
    return dateText(this);
  }
}
