import type { int, long } from '../../reflect/aliases';
import { ChronoUnit, type TemporalUnit } from './chrono';
import { UnsupportedTemporalTypeException } from './exceptions';
import { isLeapYear, type Moment, monthLength, NANOS_PER_DAY } from './moment';
import { DayOfWeek, Month } from './month';
import { type JavaTemporal, TimePoint } from './temporal';

/** The shorthands for the fields of a date. One that the class lacks throws, as `get(field)` does. */
export abstract class CalendarPoint<T extends JavaTemporal> extends TimePoint<T> {
  getYear(): int {
    return this.read('year');
  }

  withYear(year: int): T {
    return this.withField('year', year);
  }

  getMonthValue(): int {
    return this.read('month');
  }

  withMonth(month: int): T {
    return this.withField('month', month);
  }

  getDayOfMonth(): int {
    return this.read('day');
  }

  withDayOfMonth(day: int): T {
    return this.withField('day', day);
  }

  getDayOfYear(): int {
    return this.read('dayOfYear');
  }

  withDayOfYear(dayOfYear: int): T {
    return this.withField('dayOfYear', dayOfYear);
  }

  getMonth(): Month {
    return Month.of(this.read('month'));
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(this.read('weekday'));
  }

  lengthOfMonth(): int {
    return monthLength(this.getYear(), this.getMonthValue());
  }

  lengthOfYear(): int {
    return isLeapYear(this.getYear()) ? 366 : 365;
  }

  plusYears(years: long): T {
    return this.plus(years, ChronoUnit.YEARS);
  }

  minusYears(years: long): T {
    return this.minus(years, ChronoUnit.YEARS);
  }

  plusMonths(months: long): T {
    return this.plus(months, ChronoUnit.MONTHS);
  }

  minusMonths(months: long): T {
    return this.minus(months, ChronoUnit.MONTHS);
  }

  plusWeeks(weeks: long): T {
    return this.plus(weeks, ChronoUnit.WEEKS);
  }

  minusWeeks(weeks: long): T {
    return this.minus(weeks, ChronoUnit.WEEKS);
  }

  plusDays(days: long): T {
    return this.plus(days, ChronoUnit.DAYS);
  }

  minusDays(days: long): T {
    return this.minus(days, ChronoUnit.DAYS);
  }
}

/** Adds the shorthands for the time of day. */
export abstract class ClockPoint<T extends JavaTemporal> extends CalendarPoint<T> {
  getHour(): int {
    return this.read('hour');
  }

  withHour(hour: int): T {
    return this.withField('hour', hour);
  }

  getMinute(): int {
    return this.read('minute');
  }

  withMinute(minute: int): T {
    return this.withField('minute', minute);
  }

  getSecond(): int {
    return this.read('second');
  }

  withSecond(second: int): T {
    return this.withField('second', second);
  }

  getNano(): int {
    return this.read('nano');
  }

  withNano(nano: int): T {
    return this.withField('nano', nano);
  }

  plusHours(hours: long): T {
    return this.plus(hours, ChronoUnit.HOURS);
  }

  minusHours(hours: long): T {
    return this.minus(hours, ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): T {
    return this.plus(minutes, ChronoUnit.MINUTES);
  }

  minusMinutes(minutes: long): T {
    return this.minus(minutes, ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): T {
    return this.plus(seconds, ChronoUnit.SECONDS);
  }

  minusSeconds(seconds: long): T {
    return this.minus(seconds, ChronoUnit.SECONDS);
  }

  plusNanos(nanos: long): T {
    return this.plus(nanos, ChronoUnit.NANOS);
  }

  minusNanos(nanos: long): T {
    return this.minus(nanos, ChronoUnit.NANOS);
  }

  truncatedTo(unit: TemporalUnit): T {
    return this.at(truncated(this.moment, unit));
  }
}

export function truncated(moment: Moment, { nanos, months }: TemporalUnit): Moment {
  if (months || nanos > NANOS_PER_DAY)
    throw new UnsupportedTemporalTypeException('Unit is too large to be used for truncation');
  return moment.showing(moment.epochDay, moment.nanoOfDay - (moment.nanoOfDay % nanos));
}
