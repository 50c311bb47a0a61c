import type { int, long } from '../../reflect/aliases';
import { CalendarPoint } from './calendar-point';
import { checked } from './chrono';
import type { Clock } from './clock';
import { DateTimeFormatter } from './date-time-formatter';
import { LocalDate, monthValue, yearText } from './local-date';
import { isLeapYear, type Moment, MONTH, YEAR } from './moment';
import type { Month } from './month';
import { firstOfMonth, type TemporalAccessor } from './temporal';
import { currentMoment, type ZoneId } from './zone-id';
import { twoDigits } from './zones';

/** @java java.time.YearMonth */
export class YearMonth extends CalendarPoint<YearMonth> {
  /** @internal */
  static ofMoment({ year, month }: Moment): YearMonth {
    return new YearMonth(firstOfMonth(year, month));
  }

  static now(zone?: ZoneId): YearMonth;
  static now(clock: Clock): YearMonth;
  static now(source?: ZoneId | Clock): YearMonth {
    return YearMonth.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): YearMonth {
    return YearMonth.ofMoment(temporal.momentFor('YearMonth', YEAR | MONTH));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ofPattern('uuuu-MM')): YearMonth {
    return formatter.parseAs(text, (parsed) => YearMonth.from(parsed));
  }

  static of(year: int, month: int): YearMonth;
  static of(year: int, month: Month): YearMonth;
  static of(year: int, month: int | Month): YearMonth {
    return new YearMonth(firstOfMonth(year, checked('month', monthValue(month))));
  }

  /** @internal */
  get parts(): number {
    return YEAR | MONTH;
  }

  /** @internal */
  at(moment: Moment): YearMonth {
    return YearMonth.ofMoment(moment);
  }

  isLeapYear(): boolean {
    return isLeapYear(this.moment.year);
  }

  atDay(day: int): LocalDate {
    return LocalDate.of(this.moment.year, this.moment.month, day);
  }

  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  isValidDay(day: int): boolean {
    return day >= 1 && day <= this.lengthOfMonth();
  }

  override toString(): string {
    return `${yearText(this.moment.year)}-${twoDigits(this.moment.month)}`;
  }
}

/** @java java.time.Year */
export class Year extends CalendarPoint<Year> {
  /** @internal */
  static ofMoment({ year }: Moment): Year {
    return new Year(firstOfMonth(year, 1));
  }

  static now(zone?: ZoneId): Year;
  static now(clock: Clock): Year;
  static now(source?: ZoneId | Clock): Year {
    return Year.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): Year {
    return Year.ofMoment(temporal.momentFor('Year', YEAR));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ofPattern('u')): Year {
    return formatter.parseAs(text, (parsed) => Year.from(parsed));
  }

  static of(year: int): Year {
    return new Year(firstOfMonth(year, 1));
  }

  static isLeap(year: long): boolean {
    return isLeapYear(year);
  }

  /** @internal */
  get parts(): number {
    return YEAR;
  }

  /** @internal */
  at(moment: Moment): Year {
    return Year.ofMoment(moment);
  }

  getValue(): int {
    return this.moment.year;
  }

  isLeap(): boolean {
    return isLeapYear(this.moment.year);
  }

  length(): int {
    return this.lengthOfYear();
  }

  atMonth(month: int): YearMonth {
    return YearMonth.of(this.moment.year, month);
  }

  atDay(dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(this.moment.year, dayOfYear);
  }

  override toString(): string {
    return String(this.moment.year);
  }
}
