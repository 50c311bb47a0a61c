// `#numbers`, `#dates`, `#calendars` and `#temporals`, which follow the page's locale.
import { misfit } from '../../../expression/conversions';
import { isNumber, parseNumber } from '../../../expression/numbers';
import { DateFormat, SimpleDateFormat } from '../../../jdk/text/date-format';
import { DecimalFormat, NumberFormat } from '../../../jdk/text/number-format';
import { DecimalFormatSymbols } from '../../../jdk/text/number-symbols';
import { Calendar, GregorianCalendar } from '../../../jdk/time/calendar';
import { JavaDate } from '../../../jdk/time/date';
import { DateTimeFormatter, FormatStyle } from '../../../jdk/time/date-time-formatter';
import { Instant } from '../../../jdk/time/instant';
import { LocalDate } from '../../../jdk/time/local-date';
import { LocalDateTime } from '../../../jdk/time/local-date-time';
import { LocalTime } from '../../../jdk/time/local-time';
import { TemporalAccessor } from '../../../jdk/time/temporal';
import { ZoneId } from '../../../jdk/time/zone-id';
import type { Locale } from '../../../jdk/util/locale';
import { type Functions, nullSafe, whole, withVariants } from './variants';

const POINTS: Readonly<Record<string, string>> = {
  POINT: '.',
  COMMA: ',',
  WHITESPACE: ' ',
  NONE: '',
  DEFAULT: 'default',
};
const LONGEST_SEQUENCE = 1_000_000;

/** A page uses few formats, many times each. */
function remembering<T>(): (key: unknown[], make: () => T) => T {
  const made = new Map<string, T>();
  return (parts, make) => {
    const key = parts.join('|');
    if (made.size > 100) made.clear();
    return made.get(key) ?? made.set(key, make()).get(key)!;
  };
}

function number(value: unknown): unknown {
  const parsed = typeof value === 'string' ? parseNumber(value) : value;
  if (!isNumber(parsed)) throw misfit(value, 'a number');
  return parsed;
}

function point(name: string): string {
  if (!Object.hasOwn(POINTS, name)) throw misfit(name, 'a separator', `write one of ${Object.keys(POINTS).join(', ')}`);
  return POINTS[name];
}

function sequence(from: unknown, to: unknown, given?: unknown): number[] {
  const [first, last] = [whole(from), whole(to)];
  const step = given === undefined ? (first <= last ? 1 : -1) : whole(given);
  const length = first === last ? 1 : Math.floor((last - first) / step) + 1;
  if (!(length <= LONGEST_SEQUENCE))
    throw misfit(length, `a length up to ${LONGEST_SEQUENCE}`, 'check the ends and the step');
  return Array.from({ length }, (_, index) => first + index * step);
}

export function numbers(locale: Locale): Functions {
  const once = remembering<NumberFormat>();
  const sized = (format: NumberFormat, integers: unknown, decimals: unknown): NumberFormat => {
    format.setMinimumFractionDigits(whole(decimals));
    format.setMaximumFractionDigits(whole(decimals));
    format.setMinimumIntegerDigits(whole(integers));
    return format;
  };
  const decimal = (integers: unknown, thousands: string, decimals: unknown, mark: string): NumberFormat =>
    once([integers, thousands, decimals, mark], () => {
      const symbols = new DecimalFormatSymbols(locale);
      if (point(mark).length === 1) symbols.setDecimalSeparator(point(mark));
      if (point(thousands).length === 1) symbols.setGroupingSeparator(point(thousands));
      return sized(new DecimalFormat(point(thousands) ? '#,##0' : '0', symbols), integers, decimals);
    });
  const formats = nullSafe(number, {
    formatInteger: (value, integers, thousands: string = 'NONE') =>
      decimal(integers, thousands, 0, 'DEFAULT').format(value),
    formatDecimal(value, integers, ...rest: string[]) {
      const [thousands, decimals, mark = 'DEFAULT'] = rest.length === 3 ? rest : ['NONE', ...rest];
      return decimal(integers, thousands, decimals, mark).format(value);
    },
    formatPercent: (value, integers, decimals) =>
      once(['%', integers, decimals], () => sized(NumberFormat.getPercentInstance(locale), integers, decimals)).format(
        value,
      ),
    formatCurrency: (value) => once(['currency'], () => NumberFormat.getCurrencyInstance(locale)).format(value),
  });
  return { ...withVariants(formats), sequence };
}

/** The functions that dates of both kinds have, over a way to format one by a pattern. */
function partsOf<T>(format: (date: T, pattern: string) => string): Record<string, (date: T) => unknown> {
  const NUMBERS = { day: 'd', month: 'M', year: 'yyyy', hour: 'H', minute: 'm', second: 's', millisecond: 'SSS' };
  const NAMES = { monthName: 'MMMM', monthNameShort: 'MMM', dayOfWeekName: 'EEEE', dayOfWeekNameShort: 'EEE' };
  return Object.fromEntries([
    ...Object.entries(NUMBERS).map(([name, pattern]) => [name, (date: T) => Number(format(date, pattern))]),
    ...Object.entries(NAMES).map(([name, pattern]) => [name, (date: T) => format(date, pattern)]),
  ]) as Record<string, (date: T) => unknown>;
}

function date(value: unknown): Date {
  if (value instanceof Date) return value;
  if (Number.isSafeInteger(value)) return new Date(value as number);
  if (value instanceof Calendar) return value.getTime();
  throw misfit(value, 'a Date or a Calendar', 'a java.time value is formatted by #temporals');
}

export function dates(locale: Locale, asCalendars = false): Functions {
  const once = remembering<DateFormat>();
  const format = (value: Date, pattern?: string): string =>
    once([pattern], () =>
      pattern === undefined
        ? DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.LONG, locale)
        : new SimpleDateFormat(pattern, locale),
    ).format(value);
  const made = (time: number): unknown => {
    const calendar = new GregorianCalendar();
    calendar.setTimeInMillis(time);
    return asCalendars ? calendar : new JavaDate(time);
  };
  return {
    ...withVariants(
      nullSafe(date, {
        ...partsOf(format),
        format,
        formatISO: (value) => format(value, "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"),
        dayOfWeek: (value) => value.getDay() + 1,
      }),
    ),
    create: (year: number, month: number, ...rest: number[]) => made(new Date(year, month - 1, ...rest).getTime()),
    createNow: () => made(Date.now()),
    createNowForTimeZone: () => made(Date.now()),
    createToday: () => made(new Date().setHours(0, 0, 0, 0)),
    createTodayForTimeZone: (zone) =>
      made(LocalDate.now(ZoneId.of(zone)).atStartOfDay(ZoneId.of(zone)).toInstant().toEpochMilli()),
  };
}

function temporal(value: unknown): TemporalAccessor {
  if (value instanceof TemporalAccessor) return value instanceof Instant ? value.atZone(ZoneId.systemDefault()) : value;
  throw misfit(value, 'a java.time value', 'a Date is formatted by #dates');
}

export function temporals(locale: Locale): Functions {
  const once = remembering<DateTimeFormatter>();
  const byDefault = (value: TemporalAccessor): DateTimeFormatter => {
    if (value instanceof LocalDate) return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
    if (value instanceof LocalTime) return DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
    return DateTimeFormatter.ofLocalizedDateTime(
      FormatStyle.LONG,
      value instanceof LocalDateTime ? FormatStyle.MEDIUM : FormatStyle.LONG,
    );
  };
  const format = (value: TemporalAccessor, pattern?: string, other = locale): string =>
    (pattern === undefined ? byDefault(value) : once([pattern], () => DateTimeFormatter.ofPattern(pattern)))
      .withLocale(other)
      .format(value);
  const zoned = (value: TemporalAccessor): TemporalAccessor =>
    value instanceof LocalDate
      ? zoned(value.atStartOfDay())
      : value instanceof LocalDateTime
        ? value.atZone(ZoneId.systemDefault())
        : value;
  return {
    ...withVariants(
      nullSafe(temporal, {
        ...partsOf(format),
        format: (value, pattern?: string, other?: Locale) =>
          format(pattern === undefined ? value : zoned(value), pattern, other),
        formatISO: (value) => format(zoned(value), "yyyy-MM-dd'T'HH:mm:ss.SSSZZZ"),
        dayOfWeek: (value) => LocalDate.from(value).getDayOfWeek().getValue(),
      }),
    ),
    create: (year: number, month: number, day: number, hour?: number, minute: number = 0, second: number = 0) =>
      hour === undefined ? LocalDate.of(year, month, day) : LocalDateTime.of(year, month, day, hour, minute, second),
    createNow: () => LocalDateTime.now(),
    createToday: () => LocalDate.now(),
  };
}
