import type { double, int, long } from '../../reflect/aliases';
import { Double, isNumber, type JavaNumber } from '../lang/boxes';
import { IllegalArgumentException } from '../lang/exceptions';
import { nonNull } from '../lang/objects';
import { BigDecimal } from '../math/big-decimal';
import { BigInteger } from '../math/big-integer';
import type { RoundingMode } from '../math/rounding-mode';
import { Locale } from '../util/locale';
import { Format, type ParsePosition, parseWith } from './format';
import { type Affixes, type Layout, layOut, layoutPattern, parseLayout } from './number-pattern';
import { type Currency, DecimalFormatSymbols, numberStyle } from './number-symbols';

const USUAL_PATTERN = '#,##0.###';

/** @java java.text.NumberFormat */
export abstract class NumberFormat extends Format {
  private integerOnly: boolean = false;

  /** @internal */
  protected constructor(
    /** @internal */
    protected layout: Layout,
    /** @internal */
    protected symbols: DecimalFormatSymbols,
  ) {
    super();
  }

  static getInstance(locale?: Locale): NumberFormat {
    return new DecimalFormat(USUAL_PATTERN, new DecimalFormatSymbols(locale));
  }

  static getNumberInstance(locale?: Locale): NumberFormat {
    return NumberFormat.getInstance(locale);
  }

  static getIntegerInstance(locale?: Locale): NumberFormat {
    const format = new DecimalFormat('#,##0', new DecimalFormatSymbols(locale));
    format.setParseIntegerOnly(true);
    return format;
  }

  static getPercentInstance(locale: Locale = Locale.getDefault()): NumberFormat {
    return new DecimalFormat(numberStyle(locale).percentPattern, new DecimalFormatSymbols(locale));
  }

  static getCurrencyInstance(locale: Locale = Locale.getDefault()): NumberFormat {
    const format = new DecimalFormat(numberStyle(locale).currencyPattern, new DecimalFormatSymbols(locale));
    const digits = format.getCurrency().getDefaultFractionDigits();
    format.change({ minFraction: digits, maxFraction: digits });
    return format;
  }

  abstract override format(value: long): string;
  abstract override format(value: double): string;
  abstract override format(value: unknown): string;

  /** Gives a `Long` when the number is whole and fits, and else a `Double`. */
  abstract parse(text: string, position?: ParsePosition): JavaNumber | number;

  parseObject(text: string): unknown {
    return this.parse(text);
  }

  /** @internal */
  change(changes: Partial<Layout>): void {
    this.layout = { ...this.layout, ...changes };
  }

  getMinimumIntegerDigits(): int {
    return this.layout.minWhole;
  }

  setMinimumIntegerDigits(digits: int): void {
    this.change({ minWhole: Math.max(0, digits), maxWhole: Math.max(digits, this.layout.maxWhole) });
  }

  getMaximumIntegerDigits(): int {
    return this.layout.maxWhole;
  }

  setMaximumIntegerDigits(digits: int): void {
    this.change({ maxWhole: Math.max(0, digits), minWhole: Math.min(Math.max(0, digits), this.layout.minWhole) });
  }

  getMinimumFractionDigits(): int {
    return this.layout.minFraction;
  }

  setMinimumFractionDigits(digits: int): void {
    this.change({ minFraction: Math.max(0, digits), maxFraction: Math.max(digits, this.layout.maxFraction) });
  }

  getMaximumFractionDigits(): int {
    return this.layout.maxFraction;
  }

  setMaximumFractionDigits(digits: int): void {
    this.change({
      maxFraction: Math.max(0, digits),
      minFraction: Math.min(Math.max(0, digits), this.layout.minFraction),
    });
  }

  isGroupingUsed(): boolean {
    return this.layout.grouped;
  }

  setGroupingUsed(grouped: boolean): void {
    this.change({ grouped });
  }

  getRoundingMode(): RoundingMode {
    return this.layout.rounding;
  }

  setRoundingMode(rounding: RoundingMode): void {
    this.change({ rounding });
  }

  isParseIntegerOnly(): boolean {
    return this.integerOnly;
  }

  setParseIntegerOnly(integerOnly: boolean): void {
    this.integerOnly = integerOnly;
  }

  getCurrency(): Currency {
    return this.symbols.getCurrency();
  }

  setCurrency(currency: Currency): void {
    this.symbols = this.symbols.clone();
    this.symbols.setCurrency(currency);
  }
}

const layouts = new Map<string, Layout>();

function layoutOf(pattern: string): Layout {
  if (layouts.size > 500) layouts.clear();
  return layouts.get(pattern) ?? layouts.set(pattern, parseLayout(nonNull(pattern))).get(pattern)!;
}

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`.replace(/^''$/, '');

/** @java java.text.DecimalFormat */
export class DecimalFormat extends NumberFormat {
  private parseBigDecimal: boolean = false;

  constructor(pattern: string = USUAL_PATTERN, symbols?: DecimalFormatSymbols) {
    super(layoutOf(pattern), symbols?.clone() ?? new DecimalFormatSymbols());
  }

  applyPattern(pattern: string): void {
    this.layout = { ...layoutOf(pattern), rounding: this.layout.rounding };
  }

  toPattern(): string {
    return layoutPattern(this.layout);
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone();
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.symbols = symbols.clone();
  }

  setGroupingSize(groupSize: int): void {
    this.change({ groupSize });
  }

  setMultiplier(multiplier: int): void {
    this.change({ multiplier });
  }

  setDecimalSeparatorAlwaysShown(alwaysPoint: boolean): void {
    this.change({ alwaysPoint });
  }

  setPositivePrefix(prefix: string): void {
    this.change({ positive: [literal(prefix), this.layout.positive[1]] });
  }

  setPositiveSuffix(suffix: string): void {
    this.change({ positive: [this.layout.positive[0], literal(suffix)] });
  }

  setNegativePrefix(prefix: string): void {
    this.change({ negative: [literal(prefix), this.layout.negative[1]] });
  }

  setNegativeSuffix(suffix: string): void {
    this.change({ negative: [this.layout.negative[0], literal(suffix)] });
  }

  isParseBigDecimal(): boolean {
    return this.parseBigDecimal;
  }

  setParseBigDecimal(parseBigDecimal: boolean): void {
    this.parseBigDecimal = parseBigDecimal;
  }

  private expand(affixes: Affixes): string[] {
    const replace = (mark: string, quoted?: string): string => {
      if (mark.startsWith("'")) return quoted?.replaceAll("''", "'") ?? "'";
      return mark === '¤' ? this.symbols.getCurrencySymbol() : this.getCurrency().getCurrencyCode();
    };
    return affixes.map((affix) => affix && affix.replace(/''|'((?:[^']|'')*)'|¤¤?/g, replace));
  }

  format(value: long): string;
  format(value: double): string;
  format(value: unknown): string;
  format(value: unknown): string {
    if (!isNumber(value)) throw new IllegalArgumentException('Cannot format given Object as a Number');
    const { layout, symbols } = this;
    const isExact = typeof value === 'bigint' || value instanceof BigDecimal || value instanceof BigInteger;
    const double = isExact ? undefined : Number(value) * layout.multiplier;
    if (Number.isNaN(double)) return 'NaN';
    if (double === Infinity || double === -Infinity)
      return this.expand(double < 0 ? layout.negative : layout.positive).join('∞');
    const decimal = isExact
      ? BigDecimal.from(value).multiply(new BigDecimal(layout.multiplier))
      : new BigDecimal(String(double));
    const [prefix, suffix] = this.expand(
      decimal.signum() < 0 || Object.is(double, -0) ? layout.negative : layout.positive,
    );
    return (
      prefix + layOut(decimal, double, layout, symbols.getDecimalSeparator(), symbols.getGroupingSeparator()) + suffix
    );
  }

  parse(text: string, position?: ParsePosition): JavaNumber | number {
    return parseWith('number', nonNull(text), position, (place) => {
      const start = place.getIndex();
      const readings = [this.layout.positive, this.layout.negative].flatMap((affixes, negative) => {
        const [prefix, suffix] = this.expand(affixes);
        const found = text.startsWith(prefix, start) ? this.digitsAt(text, start + prefix.length) : undefined;
        return found && text.startsWith(suffix, found.end)
          ? [{ digits: (negative ? '-' : '') + found.digits, end: found.end + suffix.length }]
          : [];
      });
      const best = readings.sort((a, b) => b.end - a.end).at(0);
      if (best) place.setIndex(best.end);
      else place.setErrorIndex(start);
      return best ? this.numberOf(best.digits) : null;
    });
  }

  private digitsAt(text: string, start: number): { digits: string; end: number } | undefined {
    const escaped = (symbol: string): string => `\\u${symbol.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const whole = this.layout.grouped ? `(?:${escaped(this.symbols.getGroupingSeparator())}*\\d)*` : '\\d*';
    const fraction = this.isParseIntegerOnly() ? '()' : `(?:${escaped(this.symbols.getDecimalSeparator())}(\\d*))?`;
    const [all, before, after = '', exponent = ''] = new RegExp(`^(${whole})${fraction}(E-?\\d{1,9})?`).exec(
      text.slice(start),
    )!;
    return before || after
      ? { digits: `${before.replace(/\D/g, '')}.${after}${exponent}`, end: start + all.length }
      : undefined;
  }

  private numberOf(digits: string): JavaNumber | number {
    const { multiplier } = this.layout;
    if (this.parseBigDecimal) return new BigDecimal(digits).divide(new BigDecimal(multiplier));
    const double = Number(digits) / multiplier;
    if (!Number.isInteger(double) || Math.abs(double) > 2 ** 63 || Object.is(double, -0)) return new Double(double);
    if (Number.isSafeInteger(double)) return double;
    const whole = new BigDecimal(digits).toBigInteger().divide(new BigInteger(multiplier));
    return whole.bitLength() > 63 ? new Double(double) : whole.longValue();
  }
}
