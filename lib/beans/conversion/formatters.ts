import type { JavaNumber } from '../../jdk/lang/boxes';
import type { BigDecimal } from '../../jdk/math/big-decimal';
import { DateFormat, SimpleDateFormat } from '../../jdk/text/date-format';
import { ParseException, ParsePosition } from '../../jdk/text/format';
import { DecimalFormat, NumberFormat } from '../../jdk/text/number-format';
import type { JavaDate } from '../../jdk/time/date';
import { TimeZone } from '../../jdk/time/time-zone';
import type { Locale } from '../../jdk/util/locale';
import { Formatter } from './api';
import type { ISO } from './formats';

const MOST_LOCALES_REMEMBERED = 16;

export function perLocale<T>(make: (locale: Locale) => T): (locale: Locale) => T {
  const made = new Map<string, T>();
  return (locale) => {
    if (made.size > MOST_LOCALES_REMEMBERED) made.clear();
    return made.get(String(locale)) ?? made.set(String(locale), make(locale)).get(String(locale))!;
  };
}

export const isoName = (iso: ISO | undefined): string | undefined =>
  iso && String(iso) !== 'NONE' ? String(iso) : undefined;
const ISO_PATTERNS: Readonly<Record<string, string>> = {
  DATE: 'yyyy-MM-dd',
  TIME: 'HH:mm:ss.SSSXXX',
  DATE_TIME: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
};
/** In the order of `DateFormat`'s constants and of `FormatStyle`'s. */
export const STYLES = 'FLMS';

/** @java org.springframework.format.datetime.DateFormatter */
export class DateFormatter extends Formatter<JavaDate> {
  #pattern?: string;
  #iso?: string;
  #style = 'M-';
  #lenient = false;
  #zone?: TimeZone;

  constructor(pattern?: string) {
    super();
    this.#pattern = pattern;
  }

  setPattern(pattern: string): void {
    this.#pattern = pattern;
  }

  setIso(iso: ISO): void {
    this.#iso = isoName(iso);
  }

  setStylePattern(style: string): void {
    this.#style = style;
  }

  setLenient(lenient: boolean): void {
    this.#lenient = lenient;
  }

  setTimeZone(zone: TimeZone): void {
    this.#zone = zone;
  }

  readonly #format = perLocale((locale) => {
    const pattern = this.#pattern || (this.#iso && ISO_PATTERNS[this.#iso]);
    const [date, time] = [0, 1].map((index) => STYLES.indexOf(this.#style[index]));
    const styled = (): DateFormat =>
      time < 0
        ? DateFormat.getDateInstance(date, locale)
        : date < 0
          ? DateFormat.getTimeInstance(time, locale)
          : DateFormat.getDateTimeInstance(date, time, locale);
    const format = pattern ? new SimpleDateFormat(pattern, locale) : styled();
    const zone = this.#zone ?? (!this.#pattern && this.#iso ? TimeZone.getTimeZone('UTC') : undefined);
    if (zone) format.setTimeZone(zone);
    format.setLenient(this.#lenient);
    return format;
  });

  parse(written: string, locale: Locale): JavaDate {
    return this.#format(locale).parse(written);
  }

  print(date: JavaDate, locale: Locale): string {
    return this.#format(locale).format(date);
  }
}

/** @java org.springframework.format.number.AbstractNumberFormatter */
export abstract class AbstractNumberFormatter extends Formatter<JavaNumber> {
  protected abstract getNumberFormat(locale: Locale): NumberFormat;

  readonly #format = perLocale((locale) => {
    const format = this.getNumberFormat(locale);
    if (format instanceof DecimalFormat) format.setParseBigDecimal(true);
    return format;
  });

  parse(written: string, locale: Locale): JavaNumber {
    const position = new ParsePosition(0);
    const value = this.#format(locale).parse(written, position);
    if (position.getIndex() !== written.length) throw new ParseException(written, position.getIndex());
    return value as JavaNumber;
  }

  print(value: JavaNumber, locale: Locale): string {
    return this.#format(locale).format(value);
  }
}

/** @java org.springframework.format.number.NumberStyleFormatter */
export class NumberStyleFormatter extends AbstractNumberFormatter {
  #pattern?: string;

  constructor(pattern?: string) {
    super();
    this.#pattern = pattern;
  }

  setPattern(pattern: string): void {
    this.#pattern = pattern;
  }

  protected getNumberFormat(locale: Locale): NumberFormat {
    const format = NumberFormat.getInstance(locale) as DecimalFormat;
    if (this.#pattern) format.applyPattern(this.#pattern);
    return format;
  }
}

/** @java org.springframework.format.number.PercentStyleFormatter */
export class PercentStyleFormatter extends AbstractNumberFormatter {
  protected getNumberFormat(locale: Locale): NumberFormat {
    return NumberFormat.getPercentInstance(locale);
  }
}

/** @java org.springframework.format.number.CurrencyStyleFormatter */
export class CurrencyStyleFormatter extends AbstractNumberFormatter {
  protected getNumberFormat(locale: Locale): NumberFormat {
    const format = NumberFormat.getCurrencyInstance(locale);
    format.setMinimumFractionDigits(2);
    format.setMaximumFractionDigits(2);
    return format;
  }

  override parse(written: string, locale: Locale): JavaNumber {
    return (super.parse(written, locale) as BigDecimal).setScale(2);
  }
}
