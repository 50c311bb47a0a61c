import type { int, long } from '../../reflect/aliases';
import { IllegalArgumentException, UnsupportedOperationException } from '../lang/exceptions';
import { epochMilliOf, JavaDate, legacyMillis, localMoment, printMoment } from './date';
import { Instant } from './instant';
import { LocalDate } from './local-date';
import { LocalDateTime } from './local-date-time';
import { LocalTime } from './local-time';
import { floorMod } from './moment';

const DAY = String.raw`(\d{4})-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])`;
const CLOCK = String.raw`(\d+):(\d+):(\d+)`;

function numbersIn(text: string, shape: string, complaint: string | null = null): number[] {
  const found = new RegExp(`^${shape}$`).exec(text);
  if (!found) throw new IllegalArgumentException(complaint);
  return found.slice(1).map((digits) => Number(digits ?? 0));
}

/** @java java.sql.Date */
export class SqlDate extends JavaDate {
  static override valueOf(text: string): SqlDate;
  static override valueOf(date: LocalDate): SqlDate;
  static override valueOf(date: string | LocalDate): SqlDate {
    if (date instanceof LocalDate) return new SqlDate(epochMilliOf(date.moment));
    const [year, month, day] = numbersIn(date, DAY);
    return new SqlDate(year - 1900, month - 1, day);
  }

  toLocalDate(): LocalDate {
    return LocalDate.ofMoment(localMoment(this));
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return printMoment(localMoment(this), 'yyyy-MM-dd');
  }
}

/** @java java.sql.Time */
export class SqlTime extends JavaDate {
  constructor(epochMilli: long);
  constructor(hour: int, minute: int, second: int);
  constructor(first: long, minute?: int, second?: int) {
    super(minute === undefined ? first : legacyMillis(70, 0, 1, first, minute, second));
  }

  static override valueOf(text: string): SqlTime;
  static override valueOf(time: LocalTime): SqlTime;
  static override valueOf(time: string | LocalTime): SqlTime {
    const [hour, minute, second] = time instanceof LocalTime ? [0, 0, time.toSecondOfDay()] : numbersIn(time, CLOCK);
    return new SqlTime(hour, minute, second);
  }

  toLocalTime(): LocalTime {
    return LocalTime.ofSecondOfDay(localMoment(this).secondOfDay);
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return printMoment(localMoment(this), 'HH:mm:ss');
  }
}

/** @java java.sql.Timestamp */
export class Timestamp extends JavaDate {
  /** What a millisecond is too coarse for. */
  #spareNanos = 0;

  constructor(epochMilli: long);
  constructor(year: int, month: int, day: int, hour: int, minute: int, second: int, nanos: int);
  constructor(first: long, month?: int, day = 1, hour = 0, minute = 0, second = 0, nanos?: int) {
    super(month === undefined ? first : legacyMillis(first, month, day, hour, minute, second));
    if (nanos) this.setNanos(nanos);
  }

  static override valueOf(text: string): Timestamp;
  static override valueOf(dateTime: LocalDateTime): Timestamp;
  static override valueOf(value: string | LocalDateTime): Timestamp {
    if (value instanceof LocalDateTime) return Timestamp.exactly(epochMilliOf(value.moment), value.getNano());
    const complaint = 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]';
    const padded = String(value)
      .trim()
      .replace(/(?<=\.)\d+$/, (digits) => digits.padEnd(9, '0'));
    const [year, month, day, hour, minute, second, nanos] = numbersIn(
      padded,
      `${DAY} ${CLOCK}(?:\\.(\\d{9}))?`,
      complaint,
    );
    return new Timestamp(year - 1900, month - 1, day, hour, minute, second, nanos);
  }

  static override from(instant: Instant): Timestamp {
    return Timestamp.exactly(instant.toEpochMilli(), instant.getNano());
  }

  private static exactly(epochMilli: long, nanos: int): Timestamp {
    const timestamp = new Timestamp(epochMilli);
    timestamp.setNanos(nanos);
    return timestamp;
  }

  getNanos(): int {
    return floorMod(this.getTime(), 1000) * 1e6 + this.#spareNanos;
  }

  setNanos(nanos: int): void {
    if (nanos < 0 || nanos >= 1e9) throw new IllegalArgumentException('nanos > 999999999 or < 0');
    this.setTime(Math.floor(this.getTime() / 1000) * 1000 + Math.floor(nanos / 1e6));
    this.#spareNanos = nanos % 1e6;
  }

  toLocalDateTime(): LocalDateTime {
    return LocalDateTime.ofMoment(localMoment(this)).withNano(this.getNanos());
  }

  override toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTime()).plusNanos(this.#spareNanos);
  }

  override compareTo(other: JavaDate | Date): int {
    return super.compareTo(other) || Math.sign(this.#spareNanos - (other instanceof Timestamp ? other.#spareNanos : 0));
  }

  override equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }

  override toString(): string {
    const fraction = String(this.getNanos())
      .padStart(9, '0')
      .replace(/0{1,8}$/, '');
    return `${printMoment(localMoment(this), 'yyyy-MM-dd HH:mm:ss')}.${fraction}`;
  }
}
