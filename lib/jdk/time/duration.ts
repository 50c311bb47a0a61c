import type { int, long } from '../../reflect/aliases';
import { ArithmeticException } from '../lang/exceptions';
import type { Comparable, Serializable } from '../lang/interfaces';
import { longHash, longOf } from '../lang/numbers';
import { ChronoUnit, type TemporalUnit } from './chrono';
import { DateTimeParseException, UnsupportedTemporalTypeException } from './exceptions';
import type { JavaTemporal } from './temporal';

const BILLION = 1_000_000_000n;

/** @java java.time.temporal.TemporalAmount @interface */
export abstract class TemporalAmount {
  abstract addTo(temporal: JavaTemporal): JavaTemporal;
  abstract subtractFrom(temporal: JavaTemporal): JavaTemporal;
}

export function isoAmounts(text: string, shape: RegExp, what: string): (string | undefined)[] {
  const found = shape.exec(text);
  if (!found || !/\d/.test(text) || /T$/i.test(text))
    throw new DateTimeParseException(`Text cannot be parsed to a ${what}`, text, 0);
  return found.slice(1);
}

/** @java java.time.Duration */
export class Duration extends TemporalAmount implements Comparable<Duration>, Serializable {
  static readonly ZERO: Duration = new Duration(0n);

  /** @internal */
  constructor(
    /** @internal */
    readonly nanos: bigint,
  ) {
    super();
  }

  static of(amount: long, unit: TemporalUnit): Duration {
    return Duration.ZERO.plus(amount, unit);
  }

  static ofDays(days: long): Duration {
    return Duration.of(days, ChronoUnit.DAYS);
  }

  static ofHours(hours: long): Duration {
    return Duration.of(hours, ChronoUnit.HOURS);
  }

  static ofMinutes(minutes: long): Duration {
    return Duration.of(minutes, ChronoUnit.MINUTES);
  }

  static ofMillis(millis: long): Duration {
    return Duration.of(millis, ChronoUnit.MILLIS);
  }

  static ofNanos(nanos: long): Duration {
    return Duration.of(nanos, ChronoUnit.NANOS);
  }

  static ofSeconds(seconds: long, nanos: long = 0): Duration {
    return new Duration(BigInt(seconds) * BILLION + BigInt(nanos));
  }

  static between(start: JavaTemporal, end: JavaTemporal): Duration {
    const seconds = start.until(end, ChronoUnit.SECONDS);
    return Duration.ofSeconds(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
  }

  static parse(text: string): Duration {
    const shape =
      /^([-+]?)P(?:([-+]?\d{1,12})D)?(?:T(?:([-+]?\d{1,14})H)?(?:([-+]?\d{1,15})M)?(?:([-+]?\d{1,18})(?:[.,](\d{0,9}))?S)?)?$/i;
    const [sign, days = 0, hours = 0, minutes = 0, seconds = '0', fraction = ''] = isoAmounts(text, shape, 'Duration');
    const sum = new Duration(BigInt(seconds + fraction.padEnd(9, '0')))
      .plusDays(+days)
      .plusHours(+hours)
      .plusMinutes(+minutes);
    return sign === '-' ? sum.negated() : sum;
  }

  plus(other: Duration): Duration;
  plus(amount: long, unit: TemporalUnit): Duration;
  plus(amount: long | Duration, unit?: TemporalUnit): Duration {
    if (typeof amount === 'object') return new Duration(this.nanos + amount.nanos);
    if (unit!.months || unit === ChronoUnit.WEEKS)
      throw new UnsupportedTemporalTypeException('Unit must not have an estimated duration');
    return this.plus(unit!.getDuration().multipliedBy(amount));
  }

  minus(other: Duration): Duration;
  minus(amount: long, unit: TemporalUnit): Duration;
  minus(amount: long | Duration, unit?: TemporalUnit): Duration {
    return typeof amount === 'object' ? this.plus(amount.negated()) : this.plus(-amount, unit!);
  }

  plusDays(days: long): Duration {
    return this.plus(days, ChronoUnit.DAYS);
  }

  minusDays(days: long): Duration {
    return this.minus(days, ChronoUnit.DAYS);
  }

  plusHours(hours: long): Duration {
    return this.plus(hours, ChronoUnit.HOURS);
  }

  minusHours(hours: long): Duration {
    return this.minus(hours, ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): Duration {
    return this.plus(minutes, ChronoUnit.MINUTES);
  }

  minusMinutes(minutes: long): Duration {
    return this.minus(minutes, ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): Duration {
    return this.plus(seconds, ChronoUnit.SECONDS);
  }

  minusSeconds(seconds: long): Duration {
    return this.minus(seconds, ChronoUnit.SECONDS);
  }

  plusMillis(millis: long): Duration {
    return this.plus(millis, ChronoUnit.MILLIS);
  }

  minusMillis(millis: long): Duration {
    return this.minus(millis, ChronoUnit.MILLIS);
  }

  multipliedBy(factor: long): Duration {
    return new Duration(this.nanos * BigInt(factor));
  }

  dividedBy(divisor: long): Duration {
    if (divisor === 0) throw new ArithmeticException('Cannot divide by zero');
    return new Duration(this.nanos / BigInt(divisor));
  }

  negated(): Duration {
    return new Duration(-this.nanos);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  isZero(): boolean {
    return this.nanos === 0n;
  }

  isNegative(): boolean {
    return this.nanos < 0n;
  }

  getSeconds(): long {
    return longOf((this.nanos - BigInt(this.getNano())) / BILLION);
  }

  getNano(): int {
    return Number(((this.nanos % BILLION) + BILLION) % BILLION);
  }

  toDays(): long {
    return Math.trunc(Number(this.getSeconds()) / 86_400) || 0;
  }

  toHours(): long {
    return Math.trunc(Number(this.getSeconds()) / 3600) || 0;
  }

  toMinutes(): long {
    return Math.trunc(Number(this.getSeconds()) / 60) || 0;
  }

  toSeconds(): long {
    return this.getSeconds();
  }

  toMillis(): long {
    return longOf(this.nanos / 1_000_000n);
  }

  toNanos(): long {
    return longOf(this.nanos);
  }

  toDaysPart(): long {
    return this.toDays();
  }

  toHoursPart(): int {
    return (this.toHours() % 24) | 0;
  }

  toMinutesPart(): int {
    return (this.toMinutes() % 60) | 0;
  }

  toSecondsPart(): int {
    return (Number(this.getSeconds()) % 60) | 0;
  }

  toMillisPart(): int {
    return Math.floor(this.getNano() / 1e6);
  }

  addTo(temporal: JavaTemporal): JavaTemporal {
    return this.isZero()
      ? temporal
      : temporal.plus(this.getSeconds(), ChronoUnit.SECONDS).plus(this.getNano(), ChronoUnit.NANOS);
  }

  subtractFrom(temporal: JavaTemporal): JavaTemporal {
    return this.negated().addTo(temporal);
  }

  compareTo(other: Duration): int {
    return Math.sign(Number(this.nanos - other.nanos));
  }

  plusNanos(nanos: long): Duration {
    return this.plus(nanos, ChronoUnit.NANOS);
  }

  truncatedTo(unit: TemporalUnit): Duration {
    return new Duration(this.nanos - (this.nanos % unit.getDuration().nanos));
  }

  equals(other: unknown): boolean {
    return other instanceof Duration && other.nanos === this.nanos;
  }

  hashCode(): int {
    return (longHash(this.getSeconds()) + Math.imul(51, this.getNano())) | 0;
  }

  override toString(): string {
    const size = this.abs();
    const seconds = `${size.toSecondsPart()}.${String(size.getNano()).padStart(9, '0')}`.replace(/\.?0*$/, '');
    const amounts = [`${size.toHours()}H`, `${size.toMinutesPart()}M`, `${seconds}S`].filter(
      (amount) => !/^0[HMS]/.test(amount),
    );
    return `PT${amounts.map((amount) => (this.isNegative() ? `-${amount}` : amount)).join('') || '0S'}`;
  }
}
