import type { long } from '../../reflect/aliases';
import { Enum } from '../lang/enum';
import { Duration } from './duration';
import { DateTimeException } from './exceptions';
import { type FieldName, FIELDS } from './fields';
import { epochDayOf, isLeapYear, monthLength, NANOS_PER_DAY } from './moment';
import { Month } from './month';
import type { JavaTemporal } from './temporal';

const NANOS_PER_AVERAGE_MONTH = 2_629_746e9;

/** `DAY_OF_MONTH` is `DayOfMonth`. */
const titleOf = (constant: Enum): string =>
  constant
    .name()
    .toLowerCase()
    .replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase());

/** @java java.time.temporal.TemporalUnit @interface */
export abstract class TemporalUnit {
  /** Its length, for the units up to a week. @internal */
  abstract readonly nanos: number;
  /** Its length, for the longer units. @internal */
  abstract readonly months: number;

  abstract between(start: JavaTemporal, end: JavaTemporal): long;
  abstract getDuration(): Duration;
}

/** @java java.time.temporal.ChronoUnit */
export class ChronoUnit extends Enum<ChronoUnit> implements TemporalUnit {
  static readonly NANOS: ChronoUnit = new ChronoUnit(1);
  static readonly MICROS: ChronoUnit = new ChronoUnit(1e3);
  static readonly MILLIS: ChronoUnit = new ChronoUnit(1e6);
  static readonly SECONDS: ChronoUnit = new ChronoUnit(1e9);
  static readonly MINUTES: ChronoUnit = new ChronoUnit(60e9);
  static readonly HOURS: ChronoUnit = new ChronoUnit(3600e9);
  static readonly HALF_DAYS: ChronoUnit = new ChronoUnit(NANOS_PER_DAY / 2);
  static readonly DAYS: ChronoUnit = new ChronoUnit(NANOS_PER_DAY);
  static readonly WEEKS: ChronoUnit = new ChronoUnit(NANOS_PER_DAY * 7);
  static readonly MONTHS: ChronoUnit = new ChronoUnit(0, 1);
  static readonly YEARS: ChronoUnit = new ChronoUnit(0, 12);
  static readonly DECADES: ChronoUnit = new ChronoUnit(0, 120);
  static readonly CENTURIES: ChronoUnit = new ChronoUnit(0, 1200);
  static readonly MILLENNIA: ChronoUnit = new ChronoUnit(0, 12_000);

  private constructor(
    /** @internal */
    readonly nanos: number,
    /** @internal */
    readonly months = 0,
  ) {
    super();
  }

  between(start: JavaTemporal, end: JavaTemporal): long {
    return start.until(end, this);
  }

  getDuration(): Duration {
    return new Duration(BigInt(this.nanos) + BigInt(this.months) * BigInt(NANOS_PER_AVERAGE_MONTH));
  }

  override toString(): string {
    return titleOf(this);
  }
}

/** @java java.time.temporal.TemporalField @interface */
export abstract class TemporalField {
  /** @internal */
  abstract readonly field: FieldName;
}

/** @java java.time.temporal.ChronoField */
export class ChronoField extends Enum<ChronoField> implements TemporalField {
  static readonly NANO_OF_SECOND: ChronoField = new ChronoField('nano');
  static readonly MILLI_OF_SECOND: ChronoField = new ChronoField('milli');
  static readonly SECOND_OF_MINUTE: ChronoField = new ChronoField('second');
  static readonly SECOND_OF_DAY: ChronoField = new ChronoField('secondOfDay');
  static readonly MINUTE_OF_HOUR: ChronoField = new ChronoField('minute');
  static readonly MINUTE_OF_DAY: ChronoField = new ChronoField('minuteOfDay');
  static readonly HOUR_OF_AMPM: ChronoField = new ChronoField('halfDayHour');
  static readonly HOUR_OF_DAY: ChronoField = new ChronoField('hour');
  static readonly AMPM_OF_DAY: ChronoField = new ChronoField('pm');
  static readonly DAY_OF_WEEK: ChronoField = new ChronoField('weekday');
  static readonly DAY_OF_MONTH: ChronoField = new ChronoField('day');
  static readonly DAY_OF_YEAR: ChronoField = new ChronoField('dayOfYear');
  static readonly EPOCH_DAY: ChronoField = new ChronoField('epochDay');
  static readonly ALIGNED_WEEK_OF_MONTH: ChronoField = new ChronoField('weekdayInMonth');
  static readonly ALIGNED_WEEK_OF_YEAR: ChronoField = new ChronoField('alignedWeek');
  static readonly MONTH_OF_YEAR: ChronoField = new ChronoField('month');
  static readonly YEAR_OF_ERA: ChronoField = new ChronoField('yearOfEra');
  static readonly YEAR: ChronoField = new ChronoField('year');
  static readonly ERA: ChronoField = new ChronoField('era');
  static readonly INSTANT_SECONDS: ChronoField = new ChronoField('epochSecond');
  static readonly OFFSET_SECONDS: ChronoField = new ChronoField('offset');

  private constructor(
    /** @internal */
    readonly field: FieldName,
  ) {
    super();
  }

  override toString(): string {
    return titleOf(this).replace('Ampm', 'AmPm');
  }
}

export const fieldTitle = (field: FieldName): string =>
  ChronoField.values()
    .find((each) => each.field === field)
    ?.toString() ?? field;

export function checked(field: FieldName, value: number): number {
  const { min, max } = FIELDS[field];
  if (value >= min && value <= max) return value;
  const range = `${min} - ${field === 'day' ? '28/31' : field === 'dayOfYear' ? '365/366' : max}`;
  throw new DateTimeException(`Invalid value for ${fieldTitle(field)} (valid values ${range}): ${value}`);
}

export function checkedDay(year: number, month: number, day: number): number {
  const length = monthLength(checked('year', year), checked('month', month));
  if (checked('day', day) <= length) return epochDayOf(year, month, day);
  const what =
    day === 29 && !isLeapYear(year) ? `February 29' as '${year}' is not a leap year` : `${Month.of(month)} ${day}'`;
  throw new DateTimeException(`Invalid date '${what}`);
}

export const checkedTime = (hour: number, minute: number, second = 0, nano = 0): number =>
  (checked('hour', hour) * 3600 + checked('minute', minute) * 60 + checked('second', second)) * 1e9 +
  checked('nano', nano);
