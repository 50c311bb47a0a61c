import { Stream } from '../util/stream/stream';
import type { int, long } from '../../reflect/aliases';
import { CalendarPoint } from './calendar-point';
import { checkedDay, checkedTime } from './chrono';
import type { Clock } from './clock';
import { DateTimeFormatter } from './date-time-formatter';
import type { Instant } from './instant';
import { LocalDateTime } from './local-date-time';
import type { LocalTime } from './local-time';
import { DATE, isLeapYear, Moment } from './moment';
import type { Month } from './month';
import type { TemporalAccessor } from './temporal';
import { currentMoment, type ZoneId } from './zone-id';
import type { ZonedDateTime } from './zoned-date-time';
import { twoDigits } from './zones';

export const yearText = (year: number): string =>
  (year < 0 ? '-' : year > 9999 ? '+' : '') + String(Math.abs(year)).padStart(4, '0');

export const isoDate = ({ year, month, day }: Moment): string =>
  `${yearText(year)}-${twoDigits(month)}-${twoDigits(day)}`;

export const monthValue = (month: int | Month): int => (typeof month === 'number' ? month : month.getValue());

/** @java java.time.LocalDate */
export class LocalDate extends CalendarPoint<LocalDate> {
  static readonly MIN: LocalDate = LocalDate.of(-999_999_999, 1, 1);
  static readonly MAX: LocalDate = LocalDate.of(999_999_999, 12, 31);
  static readonly EPOCH: LocalDate = LocalDate.ofEpochDay(0);

  /** @internal */
  static ofMoment({ epochDay }: Moment): LocalDate {
    return new LocalDate(new Moment(epochDay));
  }

  static now(zone?: ZoneId): LocalDate;
  static now(clock: Clock): LocalDate;
  static now(source?: ZoneId | Clock): LocalDate {
    return LocalDate.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): LocalDate {
    return LocalDate.ofMoment(temporal.momentFor('LocalDate', DATE));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE): LocalDate {
    return formatter.parseAs(text, (parsed) => LocalDate.from(parsed));
  }

  static of(year: int, month: int, day: int): LocalDate;
  static of(year: int, month: Month, day: int): LocalDate;
  static of(year: int, month: int | Month, day: int): LocalDate {
    return LocalDate.ofEpochDay(checkedDay(year, monthValue(month), day));
  }

  static ofYearDay(year: int, dayOfYear: int): LocalDate {
    return LocalDate.of(year, 1, 1).withDayOfYear(dayOfYear);
  }

  static ofEpochDay(epochDay: long): LocalDate {
    return new LocalDate(new Moment(epochDay));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDate {
    return instant.atZone(zone).toLocalDate();
  }

  /** @internal */
  get parts(): number {
    return DATE;
  }

  /** @internal */
  at(moment: Moment): LocalDate {
    return LocalDate.ofMoment(moment);
  }

  isLeapYear(): boolean {
    return isLeapYear(this.moment.year);
  }

  toEpochDay(): long {
    return this.moment.epochDay;
  }

  atStartOfDay(): LocalDateTime;
  atStartOfDay(zone: ZoneId): ZonedDateTime;
  atStartOfDay(zone?: ZoneId): LocalDateTime | ZonedDateTime {
    return zone ? this.atTime(0, 0).atZone(zone) : this.atTime(0, 0);
  }

  atTime(time: LocalTime): LocalDateTime;
  atTime(hour: int, minute: int, second?: int, nano?: int): LocalDateTime;
  atTime(first: int | LocalTime, minute = 0, second = 0, nano = 0): LocalDateTime {
    const nanoOfDay = typeof first === 'number' ? checkedTime(first, minute, second, nano) : first.moment.nanoOfDay;
    return LocalDateTime.ofMoment(new Moment(this.moment.epochDay, nanoOfDay));
  }

  datesUntil(end: LocalDate): Stream<LocalDate> {
    return Stream.over(Array.from({ length: end.toEpochDay() - this.toEpochDay() }, (_, days) => this.plusDays(days)));
  }

  override toString(): string {
    return isoDate(this.moment);
  }
}
