import { SimpleDateFormat } from '../../jdk/text/date-format';
import { ParseException, ParsePosition } from '../../jdk/text/format';
import { Calendar } from '../../jdk/time/calendar';
import { type JavaDate, localMoment } from '../../jdk/time/date';
import { TimeZone } from '../../jdk/time/time-zone';
import type { Locale } from '../../jdk/util/locale';
import type { int, long } from '../../reflect/aliases';

function changed(date: Date, change: (calendar: Calendar) => void): JavaDate {
  const calendar = DateUtils.toCalendar(date);
  change(calendar);
  return calendar.getTime();
}

function parseFirst(text: string, patterns: string[], lenient: boolean): JavaDate {
  for (const pattern of patterns) {
    const [format, position] = [new SimpleDateFormat(pattern), new ParsePosition(0)];
    format.setLenient(lenient);
    const date = format.parse(text, position);
    if (date && position.getIndex() === text.length) return date;
  }
  throw new ParseException(`Unable to parse the date: ${text}`, -1);
}

/** @java org.apache.commons.lang3.time.DateUtils */
export class DateUtils {
  static readonly MILLIS_PER_SECOND: long = 1000;
  static readonly MILLIS_PER_MINUTE: long = 60_000;
  static readonly MILLIS_PER_HOUR: long = 3_600_000;
  static readonly MILLIS_PER_DAY: long = 86_400_000;

  static parseDate(text: string, ...patterns: string[]): JavaDate {
    return parseFirst(text, patterns, true);
  }

  static parseDateStrictly(text: string, ...patterns: string[]): JavaDate {
    return parseFirst(text, patterns, false);
  }

  static toCalendar(date: JavaDate | Date): Calendar {
    const calendar = Calendar.getInstance();
    calendar.setTime(date);
    return calendar;
  }

  static isSameDay(date: JavaDate | Date, other: JavaDate | Date): boolean {
    return localMoment(date).epochDay === localMoment(other).epochDay;
  }

  static truncate(date: JavaDate | Date, field: int): JavaDate {
    const fields = [
      Calendar.YEAR,
      Calendar.MONTH,
      Calendar.DATE,
      Calendar.HOUR_OF_DAY,
      Calendar.MINUTE,
      Calendar.SECOND,
      Calendar.MILLISECOND,
    ];
    const finer = fields.filter((each) => each > (field === Calendar.HOUR ? Calendar.HOUR_OF_DAY : field));
    return changed(date, (calendar) => finer.forEach((each) => calendar.clear(each)));
  }

  static addYears(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.YEAR, amount));
  }

  static addMonths(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.MONTH, amount));
  }

  static addWeeks(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.WEEK_OF_YEAR, amount));
  }

  static addDays(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.DATE, amount));
  }

  static addHours(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.HOUR_OF_DAY, amount));
  }

  static addMinutes(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.MINUTE, amount));
  }

  static addSeconds(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.SECOND, amount));
  }

  static addMilliseconds(date: JavaDate | Date, amount: int): JavaDate {
    return changed(date, (calendar) => calendar.add(Calendar.MILLISECOND, amount));
  }

  static setDays(date: JavaDate | Date, value: int): JavaDate {
    return changed(date, (calendar) => calendar.set(Calendar.DATE, value));
  }

  static setHours(date: JavaDate | Date, value: int): JavaDate {
    return changed(date, (calendar) => calendar.set(Calendar.HOUR_OF_DAY, value));
  }

  static setMinutes(date: JavaDate | Date, value: int): JavaDate {
    return changed(date, (calendar) => calendar.set(Calendar.MINUTE, value));
  }

  static setSeconds(date: JavaDate | Date, value: int): JavaDate {
    return changed(date, (calendar) => calendar.set(Calendar.SECOND, value));
  }
}

/** @java org.apache.commons.lang3.time.FastDateFormat */
export class FastDateFormat {
  private constructor(private readonly inner: SimpleDateFormat) {}

  static getInstance(pattern: string, locale?: Locale): FastDateFormat;
  static getInstance(pattern: string, zone: TimeZone, locale?: Locale): FastDateFormat;
  static getInstance(pattern: string, second?: TimeZone | Locale, locale?: Locale): FastDateFormat {
    // Here `ZZ` is an offset with a colon.
    const inner = new SimpleDateFormat(
      pattern.replace(/(?<!Z)ZZ$/, 'XXX'),
      second instanceof TimeZone ? locale : second,
    );
    if (second instanceof TimeZone) inner.setTimeZone(second);
    return new FastDateFormat(inner);
  }

  /** Takes a date, a calendar, or milliseconds since 1970. */
  format(date: unknown): string {
    return this.inner.format(date instanceof Calendar ? date.getTime() : date);
  }

  parse(text: string): JavaDate {
    return this.inner.parse(text);
  }

  getPattern(): string {
    return this.inner.toPattern();
  }
}

/** @java org.apache.commons.lang3.time.DateFormatUtils */
export class DateFormatUtils {
  static get ISO_DATE_FORMAT(): FastDateFormat {
    return FastDateFormat.getInstance('yyyy-MM-dd');
  }

  static get ISO_DATETIME_FORMAT(): FastDateFormat {
    return FastDateFormat.getInstance("yyyy-MM-dd'T'HH:mm:ss");
  }

  static get ISO_8601_EXTENDED_DATE_FORMAT(): FastDateFormat {
    return DateFormatUtils.ISO_DATE_FORMAT;
  }

  static get ISO_8601_EXTENDED_DATETIME_FORMAT(): FastDateFormat {
    return DateFormatUtils.ISO_DATETIME_FORMAT;
  }

  static format(date: unknown, pattern: string, locale?: Locale): string;
  static format(date: unknown, pattern: string, zone: TimeZone): string;
  static format(date: unknown, pattern: string, option?: Locale | TimeZone): string {
    return FastDateFormat.getInstance(pattern, option as Locale).format(date);
  }

  static formatUTC(date: unknown, pattern: string): string {
    return DateFormatUtils.format(date, pattern, TimeZone.getTimeZone('UTC'));
  }
}
