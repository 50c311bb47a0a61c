import { misfit } from '../../expression/conversions';
import { isNumber, Rank, rankOf, toDecimal, toDouble } from '../../expression/numbers';
import { text } from '../../jdk/lang/objects';
import { DateFormat, SimpleDateFormat } from '../../jdk/text/date-format';
import { DecimalFormat, NumberFormat } from '../../jdk/text/number-format';
import { DecimalFormatSymbols } from '../../jdk/text/number-symbols';
import { TimeZone } from '../../jdk/time/time-zone';
import { Locale } from '../../jdk/util/locale';
import { Class } from '../../reflect/class';
import { unsupported } from '../../source/problems';
import { didYouMean } from '../../source/suggest';
import { asDate, type DateKind, dateKindOf, isDate, isString, type KnownDate } from './values';

const DEFAULTS = {
  locale: '',
  number_format: 'number',
  boolean_format: '',
  date_format: '',
  time_format: '',
  datetime_format: '',
  time_zone: '',
  sql_date_and_time_time_zone: '',
  classic_compatible: 'false',
  url_escaping_charset: '',
  output_encoding: '',
  default_encoding: '',
  template_exception_handler: 'rethrow',
  template_update_delay: '5',
  whitespace_stripping: 'true',
  localized_lookup: 'true',
  output_format: '',
  recognize_standard_file_extensions: '',
  incompatible_improvements: '2.3.0',
  auto_import: '',
  auto_include: '',
  tag_syntax: 'angle_bracket',
  // These tune how FreeMarker itself logs, caches and wraps, and leave a page as it is.
  object_wrapper: '',
  cache_storage: '',
  log_template_exceptions: '',
  wrap_unchecked_exceptions: '',
  fallback_on_null_loop_variable: '',
  new_builtin_class_resolver: '',
};

export type SettingName = keyof typeof DEFAULTS;

/** Classes of the app's own. */
const REFUSED: Partial<Record<SettingName, RegExp>> = { template_exception_handler: /\./ };

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const STYLES: Readonly<Record<string, number>> = { full: 0, long: 1, medium: 2, short: 3, '': 2 };
const MOST_REMEMBERED = 200;

/** `iso` or `xs` with its options: how exact it is (`h`, `m`, `s`, `ms`), and `nz` for no zone. */
function isoPattern(kind: DateKind, [style, ...options]: string[]): string {
  const exactness = { h: 'HH', m: 'HH:mm', ms: 'HH:mm:ss.SSS' }[options.find((each) => /^(h|m|ms)$/.test(each)) ?? ''];
  const zone = options.includes('nz') ? '' : 'XXX';
  if (kind === 'date') return style === 'xs' ? `yyyy-MM-dd${zone}` : 'yyyy-MM-dd';
  return `${kind === 'time' ? '' : "yyyy-MM-dd'T'"}${exactness ?? 'HH:mm:ss'}${zone}`;
}

/** A set of settings, with the formats that follow from it. It never changes, so its formats are made once. */
export class Settings {
  readonly classic: boolean;
  readonly #patch: number;
  readonly #made = new Map<string, unknown>();

  constructor(readonly values: Readonly<Record<SettingName, string>> = DEFAULTS) {
    this.classic = this.isOn('classic_compatible');
    this.#patch = Number(values.incompatible_improvements.split('.')[2]);
  }

  #once<T>(key: string, make: () => T): T {
    if (this.#made.size > MOST_REMEMBERED) this.#made.clear();
    return (this.#made.get(key) ?? this.#made.set(key, make()).get(key)) as T;
  }

  with(written: string, value: string): Settings {
    return this.#once(`${written}=${value}`, () => {
      const name = snakeCase(written);
      if (!Object.hasOwn(DEFAULTS, name) || REFUSED[name as SettingName]?.test(value)) {
        throw unsupported(`beanery does not have the FreeMarker setting ${written}=${value}`, {
          help: didYouMean(name, Object.keys(DEFAULTS)) ?? 'remove it',
        });
      }
      return new Settings({ ...this.values, [name]: value });
    });
  }

  isOn(name: SettingName): boolean {
    return /^(true|t|yes|y|1)$/i.test(this.values[name]);
  }

  /** Whether `incompatible_improvements` is 2.3.`patch` or later. */
  isSince(patch: number): boolean {
    return this.#patch >= patch;
  }

  get locale(): Locale {
    const [language, country = '', variant = ''] = this.values.locale.split(/[_-]/);
    return this.#once('locale', () => (language ? new Locale(language, country, variant) : Locale.getDefault()));
  }

  numberText(value: unknown, pattern = this.values.number_format): string {
    const isSmall = typeof value === 'number' && (value & 511) === value;
    if (isSmall && pattern === 'number') return String(value);
    if (pattern === 'c' || pattern === 'computer') return computerText(value);
    return this.#once(`number ${pattern}`, () => {
      if (pattern === 'number') return NumberFormat.getNumberInstance(this.locale);
      if (pattern === 'currency') return NumberFormat.getCurrencyInstance(this.locale);
      if (pattern === 'percent') return NumberFormat.getPercentInstance(this.locale);
      return new DecimalFormat(pattern, new DecimalFormatSymbols(this.locale));
    }).format(value);
  }

  /** A pattern of SimpleDateFormat serves any date; a style needs to know the date's kind. */
  dateFormat(kind: DateKind | undefined, pattern = kind ? this.values[`${kind}_format`] : ''): DateFormat {
    return this.#once(`date ${kind} ${pattern}`, () => {
      const [day, time = day] = pattern
        .split('_')
        .map((style) => (Object.hasOwn(STYLES, style) ? STYLES[style] : undefined));
      const isIso = /^(iso|xs)([ _]|$)/.test(pattern);
      const options = isIso ? pattern.split(/[ _]+/) : [];
      if (!kind && (isIso || day !== undefined)) {
        throw misfit('a java.util.Date', 'known to be a day, a time or both', 'add ?date, ?time or ?datetime');
      }
      const format =
        day === undefined
          ? new SimpleDateFormat(isIso ? isoPattern(kind!, options) : pattern, this.locale)
          : kind === 'datetime'
            ? DateFormat.getDateTimeInstance(day, time!, this.locale)
            : DateFormat[kind === 'date' ? 'getDateInstance' : 'getTimeInstance'](day, this.locale);
      const zone = options.some((option) => /^f?u$/.test(option)) ? 'UTC' : this.values.time_zone;
      if (zone) format.setTimeZone(TimeZone.getTimeZone(zone));
      return format;
    });
  }

  dateText(value: Date | KnownDate, pattern?: string): string {
    const zone = this.values.sql_date_and_time_time_zone;
    const isSql = zone && /^java\.sql\.(Date|Time)$/.test(Class.ofValue(asDate(value)).name);
    const settings = isSql ? this.with('time_zone', zone === 'JVM default' ? '' : zone) : this;
    return settings.dateFormat(dateKindOf(value), pattern).format(asDate(value));
  }

  booleanText(value: boolean): string | undefined {
    const format = this.values.boolean_format;
    if (format === 'c') return String(value);
    return format && format !== 'true,false' ? format.split(',')[value ? 0 : 1] : undefined;
  }

  /** A value as `${…}` writes it. */
  text(value: unknown): string {
    if (typeof value === 'string') return value;
    if (isNumber(value)) return this.numberText(value);
    if (isDate(value)) return this.dateText(value);
    if (isString(value)) return text(value);
    if (this.classic && (value === null || typeof value === 'boolean')) return value ? 'true' : '';
    const written = typeof value === 'boolean' ? this.booleanText(value) : undefined;
    if (written !== undefined) return written;
    const help = typeof value === 'boolean' ? 'add ?c, or ?string("yes", "no")' : 'list its items, or add ?join(", ")';
    throw misfit(value, 'something that can be written out', help);
  }
}

/** A number for a program to read: no grouping, no exponent and no needless zeros. */
export function computerText(value: unknown): string {
  if (rankOf(value) <= Rank.big) return text(value);
  if (!Number.isFinite(toDouble(value))) return String(value).replace('Infinity', 'INF');
  return toDecimal(value)
    .toPlainString()
    .replace(/(\.\d{16})\d+/, '$1')
    .replace(/\.0*$|(\.\d*?)0+$/, '$1');
}
