import type { int, long } from '../../reflect/aliases';
import type { Serializable } from '../lang/interfaces';
import { ChronoUnit } from './chrono';
import { isoAmounts, TemporalAmount } from './duration';
import type { LocalDate } from './local-date';
import { type Moment, monthLength } from './moment';
import type { JavaTemporal } from './temporal';

/** @java java.time.Period */
export class Period extends TemporalAmount implements Serializable {
  static readonly ZERO: Period = new Period(0, 0, 0);

  private constructor(
    private readonly years: int,
    private readonly months: int,
    private readonly days: int,
  ) {
    super();
  }

  static of(years: int, months: int, days: int): Period {
    return new Period(years | 0, months | 0, days | 0);
  }

  static ofYears(years: int): Period {
    return Period.of(years, 0, 0);
  }

  static ofMonths(months: int): Period {
    return Period.of(0, months, 0);
  }

  static ofWeeks(weeks: int): Period {
    return Period.of(0, 0, weeks * 7);
  }

  static ofDays(days: int): Period {
    return Period.of(0, 0, days);
  }

  static between(start: LocalDate, end: LocalDate): Period {
    return start.until(end);
  }

  /** @internal */
  static betweenMoments(start: Moment, end: Moment): Period {
    let months = (end.year - start.year) * 12 + end.month - start.month;
    let days = end.day - start.day;
    if (months > 0 && days < 0) days = end.epochDay - start.plusMonths(--months).epochDay;
    else if (months < 0 && days > 0) [months, days] = [months + 1, days - monthLength(end.year, end.month)];
    return Period.of(0, months, days).normalized();
  }

  static parse(text: string): Period {
    const shape = /^([-+]?)P(?:([-+]?\d{1,9})Y)?(?:([-+]?\d{1,9})M)?(?:([-+]?\d{1,8})W)?(?:([-+]?\d{1,9})D)?$/i;
    const [sign, years = 0, months = 0, weeks = 0, days = 0] = isoAmounts(text, shape, 'Period');
    return Period.of(+years, +months, +weeks * 7 + +days).multipliedBy(sign === '-' ? -1 : 1);
  }

  getYears(): int {
    return this.years;
  }

  getMonths(): int {
    return this.months;
  }

  getDays(): int {
    return this.days;
  }

  toTotalMonths(): long {
    return this.years * 12 + this.months;
  }

  plus(other: Period): Period {
    return Period.of(this.years + other.years, this.months + other.months, this.days + other.days);
  }

  minus(other: Period): Period {
    return this.plus(other.negated());
  }

  plusYears(years: long): Period {
    return this.plus(Period.ofYears(years));
  }

  plusMonths(months: long): Period {
    return this.plus(Period.ofMonths(months));
  }

  plusDays(days: long): Period {
    return this.plus(Period.ofDays(days));
  }

  multipliedBy(factor: int): Period {
    return Period.of(this.years * factor, this.months * factor, this.days * factor);
  }

  negated(): Period {
    return this.multipliedBy(-1);
  }

  normalized(): Period {
    return Period.of(this.toTotalMonths() / 12, this.toTotalMonths() % 12, this.days);
  }

  isZero(): boolean {
    return this.equals(Period.ZERO);
  }

  isNegative(): boolean {
    return Math.min(this.years, this.months, this.days) < 0;
  }

  addTo(temporal: JavaTemporal): JavaTemporal {
    const months = this.toTotalMonths();
    const moved = months
      ? temporal.plus(this.months ? months : this.years, this.months ? ChronoUnit.MONTHS : ChronoUnit.YEARS)
      : temporal;
    return this.days ? moved.plus(this.days, ChronoUnit.DAYS) : moved;
  }

  subtractFrom(temporal: JavaTemporal): JavaTemporal {
    return this.negated().addTo(temporal);
  }

  minusYears(years: long): Period {
    return this.plusYears(-years);
  }

  minusMonths(months: long): Period {
    return this.plusMonths(-months);
  }

  minusDays(days: long): Period {
    return this.plusDays(-days);
  }

  equals(other: unknown): boolean {
    return other instanceof Period && other.toString() === this.toString();
  }

  hashCode(): int {
    return (this.years + (this.months << 8) + (this.days << 16)) | 0;
  }

  override toString(): string {
    const amounts = [`${this.years}Y`, `${this.months}M`, `${this.days}D`].filter((amount) => !amount.startsWith('0'));
    return `P${amounts.join('') || '0D'}`;
  }
}
