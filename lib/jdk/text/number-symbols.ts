import type { char, int } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import { stringHash } from '../lang/objects';
import { intlKnows } from '../time/date-names';
import { Locale } from '../util/locale';

const EURO_COUNTRIES = 'AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK'.split(' ');
/** The code of most other currencies starts with that of their country. */
const CURRENCY_CODES = (
  'USD CNY JPY KRW GBP CAD AUD NZD HKD TWD SGD INR RUB BRL MXN CHF SEK NOK DKK PLN CZK HUF TRY THB VND ' +
  'IDR MYR PHP ZAR UAH ILS SAR AED ARS CLP COP EGP NGN PKR RON MOP'
).split(' ');
const NO_CURRENCY = 'XXX';

export interface NumberStyle {
  readonly decimal: string;
  readonly grouping: string;
  readonly percentPattern: string;
  readonly currencyPattern: string;
}

const ENGLISH: NumberStyle = { decimal: '.', grouping: ',', percentPattern: '#,##0%', currencyPattern: '¤#,##0.00' };
const styles = new Map<string, NumberStyle>();

export function numberStyle(locale: Locale): NumberStyle {
  const tag = locale.toLanguageTag();
  if (/^(en|en-US|en-GB|zh.*|ja.*|ko.*|und)$/.test(tag)) return ENGLISH;
  if (styles.size > 200) styles.clear();
  return styles.get(tag) ?? styles.set(tag, intlKnows(tag) ? askIntl(tag) : ENGLISH).get(tag)!;
}

function askIntl(tag: string): NumberStyle {
  const parts = (options: Intl.NumberFormatOptions, value: number): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(tag, { ...options, numberingSystem: 'latn' }).formatToParts(value);
  const symbol = (type: string): string => parts({}, 1_234_567.5).find((part) => part.type === type)!.value;
  const marks: Record<string, string> = {
    integer: '#,##0',
    decimal: '.',
    fraction: '00',
    currency: '¤',
    percentSign: '%',
  };
  const pattern = (options: Intl.NumberFormatOptions): string =>
    parts(options, 1)
      .map(({ type, value }) => marks[type] ?? value)
      .join('');
  return {
    decimal: symbol('decimal'),
    grouping: symbol('group'),
    percentPattern: pattern({ style: 'percent' }),
    currencyPattern: pattern({ style: 'currency', currency: 'EUR' }),
  };
}

/** @java java.util.Currency */
export class Currency {
  private constructor(private readonly code: string) {}

  static getInstance(code: string): Currency;
  static getInstance(locale: Locale): Currency;
  static getInstance(given: string | Locale): Currency {
    const currency = typeof given === 'string' ? new Currency(given) : Currency.ofCountry(given);
    if (!/^[A-Z]{3}$/.test(currency.code) || (typeof given !== 'string' && currency.code === NO_CURRENCY)) {
      throw new IllegalArgumentException(`there is no currency for ${given}`);
    }
    return currency;
  }

  /** @internal */
  static ofCountry(locale: Locale): Currency {
    const country = locale.getCountry();
    const own = country ? CURRENCY_CODES.find((code) => code.startsWith(country)) : undefined;
    return new Currency(EURO_COUNTRIES.includes(country) ? 'EUR' : (own ?? NO_CURRENCY));
  }

  getCurrencyCode(): string {
    return this.code;
  }

  getSymbol(locale: Locale = Locale.getDefault()): string {
    const tag = locale.toLanguageTag();
    const usual = { 'USD en-US': '$', 'CNY zh-CN': '¥', [`${NO_CURRENCY} ${tag}`]: '¤' }[`${this.code} ${tag}`];
    return (
      usual ??
      this.intl(intlKnows(tag) ? tag : 'en')
        .formatToParts(1)
        .find(({ type }) => type === 'currency')!.value
    );
  }

  getDefaultFractionDigits(): int {
    return /^(JPY|KRW|VND|CLP|ISK)$/.test(this.code) ? 0 : /^(BHD|JOD|KWD|OMR|TND)$/.test(this.code) ? 3 : 2;
  }

  private intl(tag: string): Intl.NumberFormat {
    return new Intl.NumberFormat(tag, { style: 'currency', currency: this.code });
  }

  equals(other: unknown): boolean {
    return other instanceof Currency && other.code === this.code;
  }

  hashCode(): int {
    return stringHash(this.code);
  }

  toString(): string {
    return this.code;
  }
}

/** @java java.text.DecimalFormatSymbols */
export class DecimalFormatSymbols {
  private decimal: char;
  private grouping: char;
  private currency?: Currency;
  private currencySymbol?: string;

  constructor(private readonly locale: Locale = Locale.getDefault()) {
    ({ decimal: this.decimal, grouping: this.grouping } = numberStyle(locale));
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  getDecimalSeparator(): char {
    return this.decimal;
  }

  setDecimalSeparator(separator: char): void {
    this.decimal = separator;
  }

  getGroupingSeparator(): char {
    return this.grouping;
  }

  setGroupingSeparator(separator: char): void {
    this.grouping = separator;
  }

  getCurrency(): Currency {
    return (this.currency ??= Currency.ofCountry(this.locale));
  }

  setCurrency(currency: Currency): void {
    [this.currency, this.currencySymbol] = [currency, undefined];
  }

  getCurrencySymbol(): string {
    return (this.currencySymbol ??= this.getCurrency().getSymbol(this.locale));
  }

  setCurrencySymbol(symbol: string): void {
    this.currencySymbol = symbol;
  }

  clone(): DecimalFormatSymbols {
    return Object.assign(new DecimalFormatSymbols(this.locale), this);
  }
}
