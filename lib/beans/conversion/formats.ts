import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { Calendar } from '../../jdk/time/calendar';
import { JavaDate } from '../../jdk/time/date';
import { DateTimeFormatter, FormatStyle, ResolverStyle } from '../../jdk/time/date-time-formatter';
import type { TemporalAccessor } from '../../jdk/time/temporal';
import type { Locale } from '../../jdk/util/locale';
import { type Annotated, annotation } from '../../reflect/annotation';
import type { Class } from '../../reflect/class';
import type { Formatter } from './api';
import {
  CurrencyStyleFormatter,
  DateFormatter,
  isoName,
  NumberStyleFormatter,
  PercentStyleFormatter,
  perLocale,
  STYLES,
} from './formatters';
import { isNumeric } from './scalars';

/** @java org.springframework.format.annotation.DateTimeFormat$ISO */
export class ISO extends Enum {
  static readonly DATE: ISO = new ISO();
  static readonly TIME: ISO = new ISO();
  static readonly DATE_TIME: ISO = new ISO();
  static readonly NONE: ISO = new ISO();
}

export const DateTimeFormat = annotation<{
  pattern: string;
  iso: ISO | undefined;
  style: string;
  fallbackPatterns: string[];
}>('org.springframework.format.annotation.DateTimeFormat', {
  pattern: '',
  iso: undefined,
  style: 'SS',
  fallbackPatterns: [],
});

/** @java org.springframework.format.annotation.NumberFormat$Style */
export class NumberStyle extends Enum {
  static readonly DEFAULT: NumberStyle = new NumberStyle();
  static readonly NUMBER: NumberStyle = new NumberStyle();
  static readonly PERCENT: NumberStyle = new NumberStyle();
  static readonly CURRENCY: NumberStyle = new NumberStyle();
}

export const NumberFormatted = annotation<{ pattern: string; style: NumberStyle | undefined }>(
  'org.springframework.format.annotation.NumberFormat',
  { pattern: '', style: undefined },
);

/** The types of `java.time` that a format can give, with the parts that each has. */
const TEMPORALS = new Map([
  ['LocalDate', 'S-'],
  ['LocalTime', '-S'],
  ['LocalDateTime', 'SS'],
  ['ZonedDateTime', 'SS'],
  ['OffsetDateTime', 'SS'],
]);
const SELF_PARSING = ['Instant', 'Year', 'YearMonth', 'MonthDay', 'Duration', 'Period'];

const timeName = (type: Class): string => type.name.replace(/^java\.time\./, '');
const parseAs = (type: Class, ...args: unknown[]): unknown =>
  (type.jsClass as unknown as { parse(...args: unknown[]): unknown }).parse(...args);

export function temporalFormatter(type: Class, base: DateTimeFormatter): Formatter {
  const format = perLocale((locale) => base.withLocale(locale));
  return {
    parse: (written, locale) => parseAs(type, written, format(locale)),
    print: (value, locale) => format(locale).format(value as TemporalAccessor),
  };
}

/** There is no 30 February in it. A strict year needs "u", which has no era. */
export function strictFormat(pattern: string): DateTimeFormatter {
  return DateTimeFormatter.ofPattern(pattern.replaceAll('yy', 'uu')).withResolverStyle(ResolverStyle.STRICT);
}

function styled(style: string): DateTimeFormatter {
  const [date, time] = [0, 1].map(
    (index) =>
      [FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM, FormatStyle.SHORT][STYLES.indexOf(style[index])],
  );
  if (date && time) return DateTimeFormatter.ofLocalizedDateTime(date, time);
  return date ? DateTimeFormatter.ofLocalizedDate(date) : DateTimeFormatter.ofLocalizedTime(time);
}

/** What `java.time` values look like when nothing says. */
export function defaultFormatter(type: Class): Formatter | undefined {
  if (!type.name.startsWith('java.time.')) return undefined;
  if (SELF_PARSING.includes(timeName(type))) return { parse: (written) => parseAs(type, written), print: text };
  const style = TEMPORALS.get(timeName(type));
  return style === undefined ? undefined : temporalFormatter(type, styled(style));
}

function dateTimeFormatter(type: Class, pattern: string, iso: ISO | undefined, style: string): Formatter | undefined {
  if (type.name.startsWith('java.time.')) {
    if (pattern) return temporalFormatter(type, strictFormat(pattern));
    const name = isoName(iso) as 'DATE' | 'TIME' | 'DATE_TIME' | undefined;
    return temporalFormatter(type, name ? DateTimeFormatter[`ISO_${name}`] : styled(style));
  }
  const dates = new DateFormatter(pattern);
  if (iso) dates.setIso(iso);
  dates.setStylePattern(style);
  const through = <T>(wrap: (date: JavaDate) => T, millis: (value: T) => number): Formatter<T> => ({
    parse: (written, locale) => wrap(dates.parse(written, locale)),
    print: (value, locale) => dates.print(new JavaDate(millis(value)), locale),
  });
  if (type.name === 'java.util.Date' || type.name === 'js.Date') return dates;
  if (type.is('java.util.Date'))
    return through(
      (date) => type.instantiate(date.getTime()) as Date,
      (value) => value.getTime(),
    );
  if (type.name === 'java.lang.Long') return through((date) => date.getTime(), Number);
  return type.is('java.util.Calendar') ? through(calendarAt, (value) => value.getTimeInMillis()) : undefined;
}

function calendarAt(date: JavaDate): Calendar {
  const calendar = Calendar.getInstance();
  calendar.setTime(date);
  return calendar;
}

function withFallbacks(main: Formatter, fallbacks: Formatter[]): Formatter {
  const parse = (written: string, locale: Locale): unknown => {
    const failures: unknown[] = [];
    for (const formatter of [main, ...fallbacks]) {
      try {
        return formatter.parse(written, locale);
      } catch (error) {
        failures.push(error);
      }
    }
    throw failures[0];
  };
  return { parse, print: (value, locale) => main.print(value, locale) };
}

/** The formatter that `@DateTimeFormat` or `@NumberFormat` asks for. */
export function annotatedFormatter(type: Class, annotated: Annotated): Formatter | undefined {
  const date = annotated.annotation(DateTimeFormat);
  const main = date && dateTimeFormatter(type, date.pattern, date.iso, date.style);
  if (main)
    return withFallbacks(
      main,
      date.fallbackPatterns.map((pattern) => dateTimeFormatter(type, pattern, undefined, date.style)!),
    );
  const number = isNumeric(type) ? annotated.annotation(NumberFormatted) : undefined;
  if (!number) return undefined;
  const style = number.pattern ? '' : String(number.style);
  return style === 'PERCENT'
    ? new PercentStyleFormatter()
    : style === 'CURRENCY'
      ? new CurrencyStyleFormatter()
      : new NumberStyleFormatter(number.pattern);
}
