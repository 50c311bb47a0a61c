import { BigDecimal } from '../../jdk/math/big-decimal';
import { type DateFormat, SimpleDateFormat } from '../../jdk/text/date-format';
import { DateTimeFormatter } from '../../jdk/time/date-time-formatter';
import { Duration } from '../../jdk/time/duration';
import { Instant } from '../../jdk/time/instant';
import type { TemporalAccessor } from '../../jdk/time/temporal';
import { TimeZone } from '../../jdk/time/time-zone';
import { ZoneOffset } from '../../jdk/time/zone-id';
import { Locale } from '../../jdk/util/locale';
import { Moment } from '../../jdk/time/moment';
import { printMoment } from '../../jdk/time/date';
import { UTC } from '../../jdk/time/zones';
import type { Class } from '../../reflect/class';
import { dateMaker, epochMilliOfDate, parseIsoDate, type TimeClass } from '../json/dates';
import { JsonNumber } from '../json/parser';
import { parsed, type Reader } from '../json/readers';
import { COERCIONS, misfit } from '../json/scalars';
import type { Writer } from '../json/writers';
import type { Format, Settings } from './settings';
import type { JacksonWriters } from './writers';

const PATTERN_HELP = 'send that form, or give the property @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss")';

/** Jackson's own zone is UTC, not the server's. */
const zoneOf = (settings: Settings, format?: Format): TimeZone | undefined =>
  format?.timezone ? TimeZone.getTimeZone(format.timezone) : settings.timeZone;
const localeOf = (settings: Settings, format?: Format): Locale | undefined =>
  format?.locale ? Locale.forLanguageTag(format.locale.replace('_', '-')) : settings.locale;

function dateFormatOf(settings: Settings, format?: Format): DateFormat | undefined {
  const dateFormat = format?.pattern
    ? new SimpleDateFormat(format.pattern, localeOf(settings, format))
    : (settings.dateFormat?.clone() as DateFormat | undefined);
  const zone = zoneOf(settings, format) ?? (format?.pattern ? TimeZone.getTimeZone('UTC') : undefined);
  if (zone) dateFormat?.setTimeZone(zone);
  return dateFormat;
}

function wantsNumbers({ features }: Settings, format?: Format): boolean {
  const shape = format?.shape.name() ?? 'ANY';
  return shape === 'ANY' ? !format?.pattern && features.has('WRITE_DATES_AS_TIMESTAMPS') : shape !== 'STRING';
}

export function dateTextOf(settings: Settings, format?: Format): (date: unknown) => string {
  const dateFormat = dateFormatOf(settings, format);
  if (dateFormat) return (date) => dateFormat.format(epochMilliOfDate(date));
  const zone = zoneOf(settings, format)?.zone ?? UTC;
  return (date) =>
    printMoment(Moment.at(epochMilliOfDate(date), zone), "yyyy-MM-dd'T'HH:mm:ss.SSSXXX").replace('Z', '+00:00');
}

/** For a `Date` or a `Calendar`. */
export function dateWriter(type: Class, { settings, quote }: JacksonWriters, format?: Format): Writer {
  const hasPattern = Boolean(format?.pattern || settings.dateFormat);
  const asNumber = wantsNumbers(settings, format) && !(format?.timezone && format.shape.name() === 'ANY');
  if (type.is('java.sql.Time') || (type.is('java.sql.Date') && !asNumber && !hasPattern))
    return (date) => quote(String(date));
  if (asNumber) return (date) => JSON.stringify(epochMilliOfDate(date));
  const print = dateTextOf(settings, format);
  return (date) => quote(print(date));
}

export function dateReader(type: Class, settings: Settings, format?: Format): Reader {
  const make = dateMaker(type);
  const dateFormat = dateFormatOf(settings, format);
  const zone = zoneOf(settings, format)?.zone ?? UTC;
  return (json) => {
    if (typeof json === 'number') return make(json);
    if (typeof json !== 'string') throw misfit(json, type.name);
    const written = json.trim();
    if (written === '') return null;
    if (type.is('java.sql.Time'))
      return parsed(json, type.name, () => make(new SimpleDateFormat('HH:mm:ss').parse(written).getTime()));
    if (dateFormat)
      return parsed(json, type.name, () => make(dateFormat.parse(written).getTime()), 'send it as the pattern has it');
    const epochMilli = /^-?\d{1,15}$/.test(written) ? Number(written) : parseIsoDate(written, zone);
    if (epochMilli === undefined)
      throw misfit(json, type.name, 'not like 2024-06-01 or 2024-06-01T08:30:00.000+08:00', PATTERN_HELP);
    return make(epochMilli);
  };
}

/** The numbers that stand for a value when dates are written as timestamps. Zeros at the end of a time are left out. */
function numbersOf(name: string, { year, month, day, secondOfDay, nano }: Moment, inNanos: boolean): number[] {
  const time = [
    Math.floor(secondOfDay / 3600),
    Math.floor(secondOfDay / 60) % 60,
    secondOfDay % 60,
    inNanos ? nano : Math.floor(nano / 1e6),
  ].slice(0, nano ? 4 : secondOfDay % 60 ? 3 : 2);
  return (
    { LocalTime: time, LocalDate: [year, month, day], YearMonth: [year, month] }[name] ?? [year, month, day, ...time]
  );
}

const secondsText = (nanos: bigint): string => (nanos === 0n ? '0.0' : new BigDecimal(nanos, 9).toPlainString());
const ON_TIME_LINE = /^(Instant|ZonedDateTime|OffsetDateTime)$/;

function formatterOf(
  type: Class,
  settings: Settings,
  format?: Format,
  given?: DateTimeFormatter,
): DateTimeFormatter | undefined {
  const formatter = format?.pattern ? DateTimeFormatter.ofPattern(format.pattern, localeOf(settings, format)) : given;
  const zone = zoneOf(settings, format)?.toZoneId() ?? (type.simpleName === 'Instant' ? ZoneOffset.UTC : undefined);
  return zone && ON_TIME_LINE.test(type.simpleName) ? formatter?.withZone(zone) : formatter;
}

/** For the classes of `java.time`. */
export function timeWriter(
  type: Class,
  { settings, quote }: JacksonWriters,
  format?: Format,
  given?: DateTimeFormatter,
): Writer {
  const name = type.simpleName;
  const formatter = formatterOf(type, settings, format, given);
  if (formatter) return (value) => quote(formatter.format(value as TemporalAccessor));
  if (
    name === 'Duration' &&
    settings.features.has('WRITE_DURATIONS_AS_TIMESTAMPS') &&
    format?.shape.name() !== 'STRING'
  ) {
    return (value) => secondsText((value as Duration).nanos);
  }
  if (name === 'Duration' || name === 'Period') return (value) => quote(String(value));
  if (wantsNumbers(settings, format)) {
    const inNanos = settings.features.has('WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS');
    if (ON_TIME_LINE.test(name) && !inNanos) return (value) => String((value as Instant).moment.epochMilli);
    if (ON_TIME_LINE.test(name))
      return (value) => secondsText(Instant.EPOCH.moment.nanosUntil((value as Instant).moment));
    return name === 'Year'
      ? String
      : (value) => `[${numbersOf(name, (value as TemporalAccessor).moment, inNanos).join()}]`;
  }
  const { ISO_LOCAL_TIME, ISO_LOCAL_DATE_TIME, ISO_OFFSET_DATE_TIME } = DateTimeFormatter;
  const placed = ISO_OFFSET_DATE_TIME.withZone(zoneOf(settings, format)?.toZoneId() ?? null);
  const iso = {
    LocalTime: ISO_LOCAL_TIME,
    LocalDateTime: ISO_LOCAL_DATE_TIME,
    ZonedDateTime: placed,
    OffsetDateTime: placed,
  }[name];
  return (value) => `"${iso ? iso.format(value as TemporalAccessor) : value}"`;
}

export function timeReader(type: Class, settings: Settings, format?: Format, given?: DateTimeFormatter): Reader {
  const { name, simpleName } = type;
  const made = type.jsClass as unknown as TimeClass;
  const formatter = formatterOf(type, settings, format, given);
  const zone = (zoneOf(settings, format) ?? TimeZone.getTimeZone('UTC')).zone;
  const adjusts = /^(Zoned|Offset)/.test(simpleName) && settings.features.has('ADJUST_DATES_TO_CONTEXT_TIME_ZONE');
  const read: Reader = (json) => {
    if (
      Array.isArray(json) &&
      json.every((each) => typeof each === 'number') &&
      /^(Local|YearMonth)/.test(simpleName)
    ) {
      if (json.length > 0 && json.length < ({ LocalDate: 3, LocalDateTime: 5 }[simpleName] ?? 2))
        throw misfit(json, name);
      return json.length === 0 ? null : made.of(...json);
    }
    if (typeof json === 'number' && simpleName === 'Year') return made.of(json);
    if (
      (typeof json === 'number' || json instanceof JsonNumber) &&
      (ON_TIME_LINE.test(simpleName) || simpleName === 'Duration')
    ) {
      const inMillis = typeof json === 'number' && !settings.features.has('READ_DATE_TIMESTAMPS_AS_NANOSECONDS');
      const nanos = (COERCIONS.get('java.math.BigDecimal')!(json, name) as BigDecimal)
        .movePointRight(inMillis ? 6 : 9)
        .toBigInteger().value;
      return simpleName === 'Duration'
        ? new Duration(nanos)
        : made.ofMoment(Instant.EPOCH.moment.plusNanos(nanos).seenFrom(zone));
    }
    if (typeof json !== 'string') throw misfit(json, name);
    const written = json.trim();
    if (written === '') return null;
    // What `toISOString` gives in a browser is taken for a local value too.
    const local =
      formatter || !/^LocalDate/.test(simpleName)
        ? written
        : written.replace(simpleName === 'LocalDate' ? /T[\d:.]+Z?$/ : /Z$/, '');
    const value =
      formatter && simpleName === 'Instant' ? Instant.from(formatter.parse(local)) : made.parse(local, formatter);
    return adjusts ? made.ofMoment((value as TemporalAccessor).moment.seenFrom(zone)) : value;
  };
  return (json) => parsed(json, name, () => read(json), PATTERN_HELP);
}
