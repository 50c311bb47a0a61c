import { functionOf, type Lambda } from '../../reflect/aliases';
import { Enum } from '../lang/enum';
import { nonNull } from '../lang/objects';
import { Locale } from '../util/locale';
import { fieldTitle } from './chrono';
import { dateNames, stylePattern } from './date-names';
import { DateTimeException, DateTimeParseException, UnsupportedTemporalTypeException } from './exceptions';
import { Instant } from './instant';
import { EVERYTHING, INSTANT, OFFSET } from './moment';
import { Parsed, type Strictness } from './parsed';
import { type Dialect, missingLetter, type Printer, printerOf, type Token, tokenize } from './pattern';
import { PatternReader } from './pattern-reader';
import type { TemporalAccessor, TemporalQuery } from './temporal';
import type { ZoneId } from './zone-id';
import { offsetZone } from './zones';

/** @java java.time.format.FormatStyle */
export class FormatStyle extends Enum<FormatStyle> {
  static readonly FULL: FormatStyle = new FormatStyle();
  static readonly LONG: FormatStyle = new FormatStyle();
  static readonly MEDIUM: FormatStyle = new FormatStyle();
  static readonly SHORT: FormatStyle = new FormatStyle();
}

/** @java java.time.format.ResolverStyle */
export class ResolverStyle extends Enum<ResolverStyle> {
  static readonly STRICT: ResolverStyle = new ResolverStyle();
  static readonly SMART: ResolverStyle = new ResolverStyle();
  static readonly LENIENT: ResolverStyle = new ResolverStyle();
}

interface Settings {
  readonly pattern: string | readonly [date: FormatStyle | undefined, time: FormatStyle | undefined];
  readonly dialect: Dialect;
  readonly strictness: Strictness;
  readonly locale: Locale;
  readonly zone?: ZoneId | null;
}

const ISO_DAY = 'uuuu-MM-dd';
const ISO_CLOCK = 'HH:mm[:ssf]';
const ISO_LOCAL = `${ISO_DAY}'T'${ISO_CLOCK}`;
const LONGEST_QUOTE = 64;

/** @java java.time.format.DateTimeFormatter */
export class DateTimeFormatter {
  static readonly BASIC_ISO_DATE: DateTimeFormatter = DateTimeFormatter.iso('uuuuMMdd[XX]');
  static readonly ISO_LOCAL_DATE: DateTimeFormatter = DateTimeFormatter.iso(ISO_DAY);
  static readonly ISO_DATE: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_DAY}[XXXXX]`);
  static readonly ISO_OFFSET_DATE: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_DAY}XXXXX`);
  static readonly ISO_ORDINAL_DATE: DateTimeFormatter = DateTimeFormatter.iso('uuuu-DDD[XXXXX]');
  static readonly ISO_LOCAL_TIME: DateTimeFormatter = DateTimeFormatter.iso(ISO_CLOCK);
  static readonly ISO_TIME: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_CLOCK}[XXXXX]`);
  static readonly ISO_LOCAL_DATE_TIME: DateTimeFormatter = DateTimeFormatter.iso(ISO_LOCAL);
  static readonly ISO_OFFSET_DATE_TIME: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_LOCAL}XXXXX`);
  static readonly ISO_ZONED_DATE_TIME: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_LOCAL}XXXXX['['VV']']`);
  static readonly ISO_DATE_TIME: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_LOCAL}[XXXXX['['VV']']]`);
  static readonly ISO_INSTANT: DateTimeFormatter = DateTimeFormatter.iso(`${ISO_DAY}'T'HH:mm:ssfXXXXX`);
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter = DateTimeFormatter.iso('[EEE, ]d MMM uuuu HH:mm[:ss] R');

  readonly #settings: Settings;
  readonly #tokens: readonly Token[];
  /** By the parts of the value. */
  readonly #printers: Printer[] = [];

  private constructor(settings: Settings) {
    const { pattern, dialect, locale } = (this.#settings = settings);
    const text =
      typeof pattern === 'string'
        ? pattern
        : stylePattern(dateNames(locale), pattern[0]?.ordinal(), pattern[1]?.ordinal());
    this.#tokens = tokenize(text, dialect);
  }

  private static iso(pattern: string): DateTimeFormatter {
    return new DateTimeFormatter({ pattern, dialect: 'iso', strictness: 'STRICT', locale: Locale.US });
  }

  private static custom(pattern: Settings['pattern'], locale = Locale.getDefault()): DateTimeFormatter {
    return new DateTimeFormatter({ pattern, dialect: 'modern', strictness: 'SMART', locale });
  }

  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    return DateTimeFormatter.custom(nonNull(pattern), locale);
  }

  static ofLocalizedDate(style: FormatStyle): DateTimeFormatter {
    return DateTimeFormatter.custom([style, undefined]);
  }

  static ofLocalizedTime(style: FormatStyle): DateTimeFormatter {
    return DateTimeFormatter.custom([undefined, style]);
  }

  static ofLocalizedDateTime(date: FormatStyle, time: FormatStyle = date): DateTimeFormatter {
    return DateTimeFormatter.custom([date, time]);
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return this.#settings.dialect === 'iso' ? this : new DateTimeFormatter({ ...this.#settings, locale });
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.#settings, zone });
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.#settings, strictness: style.name() as Strictness });
  }

  getLocale(): Locale {
    return this.#settings.locale;
  }

  getZone(): ZoneId | null {
    return this.#settings.zone ?? null;
  }

  format(temporal: TemporalAccessor): string {
    if (this === DateTimeFormatter.ISO_INSTANT) return Instant.from(temporal).toString();
    let { moment, parts } = temporal;
    const zone = this.#settings.zone?.zone;
    if (zone)
      [moment, parts] = parts & INSTANT ? [moment.seenFrom(zone), EVERYTHING] : [moment.placedIn(zone), parts | OFFSET];
    return (this.#printers[parts] ??= this.#printerFor(parts))(moment);
  }

  #printerFor(parts: number): Printer {
    const missing = missingLetter(this.#tokens, parts);
    if (missing)
      throw new UnsupportedTemporalTypeException(`Unsupported field: ${fieldTitle(missing.field ?? 'offset')}`);
    return printerOf(this.#tokens, this.#settings.dialect, dateNames(this.#settings.locale), parts);
  }

  parse(text: string): TemporalAccessor;
  parse<T>(text: string, query: Lambda<TemporalQuery<T>, 'queryFrom'>): T;
  parse(text: string, query: Lambda<TemporalQuery<unknown>, 'queryFrom'> = (parsed) => parsed): unknown {
    return this.parseAs(text, functionOf<TemporalQuery<unknown>, 'queryFrom'>(query, 'queryFrom'));
  }

  /** @internal */
  parseAs<T>(text: string, convert: (parsed: TemporalAccessor) => T): T {
    const { dialect, locale, strictness, zone } = this.#settings;
    const names = dateNames(locale);
    const quoted = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
    const failure = (why: string, index: number, cause?: Error): Error =>
      new DateTimeParseException(`Text '${quoted}' could not be parsed${why}`, text, index, cause);
    const reader = new PatternReader(text, 0, dialect, names);
    if (!reader.read(this.#tokens)) throw failure(` at index ${reader.index}`, reader.index);
    const { fields, index, shortYear } = reader;
    if (index < text.length) throw failure(`, unparsed text found at index ${index}`, index);
    if (shortYear) fields.set(shortYear, 2000 + fields.get(shortYear)!);
    const writtenZone = reader.zone ?? (fields.has('offset') ? offsetZone(fields.get('offset')!) : undefined);
    try {
      return convert(new Parsed(fields, writtenZone ?? zone?.zone, names.weeks, strictness));
    } catch (error) {
      throw error instanceof DateTimeException ? failure(`: ${error.message}`, 0, error) : error;
    }
  }
}
