import { functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import type { Comparable, Serializable } from '../lang/interfaces';
import { longOf } from '../lang/numbers';
import { classOf } from '../lang/objects';
import { checked, checkedDay, ChronoUnit, fieldTitle, type TemporalField, type TemporalUnit } from './chrono';
import type { DateTimeFormatter } from './date-time-formatter';
import type { TemporalAmount } from './duration';
import { DateTimeException, UnsupportedTemporalTypeException } from './exceptions';
import { applyFields, type FieldName, FIELDS, readField } from './fields';
import { DATE, DAY, epochDayOf, INSTANT, Moment, MONTH, NANOS_PER_DAY, TIME, YEAR } from './moment';
import { Period } from './period';
import { offsetZone } from './zones';

/** @java java.time.temporal.TemporalAccessor @interface */
export abstract class TemporalAccessor {
  /** @internal */
  abstract readonly moment: Moment;

  /** Which parts of the moment mean something. @internal */
  abstract get parts(): number;

  /** @internal */
  read(field: FieldName): number {
    if (!this.has(field)) throw new UnsupportedTemporalTypeException(`Unsupported field: ${fieldTitle(field)}`);
    return readField(field, this.moment);
  }

  /** @internal */
  has(field: FieldName): boolean {
    const isFraction = field === 'nano' || field === 'milli';
    return (FIELDS[field].needs & ~this.parts) === 0 || (isFraction && this.parts === INSTANT);
  }

  /** Its moment, for a `target` class that needs `parts`. @internal */
  momentFor(target: string, parts: number): Moment {
    if ((parts & ~this.parts) === 0) return this.moment;
    throw new DateTimeException(
      `Unable to obtain ${target} from TemporalAccessor: ${this} of type ${classOf(this).name}`,
    );
  }

  isSupported(field: TemporalField): boolean {
    return this.has(field.field);
  }

  get(field: TemporalField): int {
    return this.read(field.field);
  }

  getLong(field: TemporalField): long {
    return this.read(field.field);
  }
}

/** @java java.time.temporal.Temporal @interface */
export abstract class JavaTemporal extends TemporalAccessor {
  /** A value of the same class. @internal */
  abstract at(moment: Moment): JavaTemporal;

  abstract plus(amount: long, unit: TemporalUnit): JavaTemporal;
  abstract minus(amount: long, unit: TemporalUnit): JavaTemporal;
  abstract with(field: TemporalField, value: long): JavaTemporal;
  abstract until(end: JavaTemporal, unit: TemporalUnit): long;
}

/** @java java.time.temporal.TemporalAdjuster @interface */
export abstract class TemporalAdjuster {
  abstract adjustInto(temporal: JavaTemporal): JavaTemporal;
}

/** @java java.time.temporal.TemporalQuery @interface */
export abstract class TemporalQuery<R> {
  abstract queryFrom(temporal: TemporalAccessor): R;
}

/** What all of `java.time`'s points in time can do. `T` is the class itself. */
export abstract class TimePoint<T extends JavaTemporal>
  extends JavaTemporal
  implements TemporalAdjuster, Comparable<T>, Serializable
{
  protected constructor(
    /** @internal */
    readonly moment: Moment,
  ) {
    super();
    checked('year', moment.year);
  }

  /** @internal */
  abstract override at(moment: Moment): T;

  plus(amount: TemporalAmount): T;
  plus(amount: long, unit: TemporalUnit): T;
  plus(amount: long | TemporalAmount, unit?: TemporalUnit): T {
    if (typeof amount === 'object') return amount.addTo(this) as T;
    const { moment } = this;
    const { months, nanos } = this.#supported(unit!);
    if (months) return this.at(moment.plusMonths(Number(amount) * months));
    if (nanos < NANOS_PER_DAY) return this.at(moment.plusNanos(BigInt(amount) * BigInt(nanos)));
    return this.at(moment.showing(moment.epochDay + Number(amount) * (nanos / NANOS_PER_DAY)));
  }

  minus(amount: TemporalAmount): T;
  minus(amount: long, unit: TemporalUnit): T;
  minus(amount: long | TemporalAmount, unit?: TemporalUnit): T {
    return typeof amount === 'object' ? (amount.subtractFrom(this) as T) : this.plus(-amount, unit!);
  }

  #supported(unit: TemporalUnit): TemporalUnit {
    const needs = unit.months ? (unit.months > 1 ? YEAR : MONTH) : unit.nanos < NANOS_PER_DAY ? TIME : DAY;
    if (this.parts & needs || (this.parts === INSTANT && !unit.months && unit !== ChronoUnit.WEEKS)) return unit;
    throw new UnsupportedTemporalTypeException(`Unsupported unit: ${unit}`);
  }

  with(adjuster: Lambda<TemporalAdjuster, 'adjustInto'>): T;
  with(field: TemporalField, value: long): T;
  with(what: Lambda<TemporalAdjuster, 'adjustInto'> | TemporalField, value?: long): T {
    if ('field' in what) return this.withField(what.field, value!);
    return functionOf<TemporalAdjuster, 'adjustInto'>(what, 'adjustInto')(this) as T;
  }

  /** @internal */
  protected withField(field: FieldName, value: number): T {
    const { moment } = this;
    const change = checked(field, value) - this.read(field);
    const { SECONDS, MINUTES, WEEKS } = ChronoUnit;
    const unit = { epochSecond: SECONDS, secondOfDay: SECONDS, minuteOfDay: MINUTES, alignedWeek: WEEKS }[
      field as string
    ];
    if (unit) return this.plus(change, unit);
    if (field === 'offset')
      return this.at(moment.placedIn(moment.zone!.fixed ? offsetZone(value) : moment.zone!, value));
    if (/^(year|yearOfEra|month)$/.test(field))
      return this.at(moment.plusMonths(field === 'month' ? change : change * 12));
    if (field === 'day') checkedDay(moment.year, moment.month, value);
    const changed = applyFields(new Map([[field, value]]), moment);
    if (readField(field, changed) !== value)
      throw new DateTimeException(`Invalid date '${fieldTitle(field)} ${value}'`);
    return this.at(moment.showing(changed.epochDay, changed.nanoOfDay));
  }

  /** Gives `temporal` this date, this time of day, or both. */
  adjustInto(temporal: JavaTemporal): JavaTemporal {
    const { moment, parts } = this;
    const target = temporal.momentFor(classOf(this).simpleName, parts & (DATE | TIME));
    if (parts & INSTANT) return temporal.at(moment.seenFrom(target.zone));
    const months =
      (parts & YEAR ? (moment.year - target.year) * 12 : 0) + (parts & MONTH ? moment.month - target.month : 0);
    const { epochDay } = parts & DAY ? moment : target.plusMonths(months);
    return temporal.at(target.showing(epochDay, (parts & TIME ? moment : target).nanoOfDay));
  }

  until(end: JavaTemporal, unit: TemporalUnit): long;
  until(end: JavaTemporal): Period;
  until(end: JavaTemporal, unit?: TemporalUnit): long | Period {
    const from = this.moment;
    const given = end.momentFor(classOf(this).simpleName, this.parts);
    const to = this.at(this.parts & INSTANT ? given.seenFrom(from.zone) : given).moment;
    if (!unit) return Period.betweenMoments(from, to);
    const { months, nanos } = this.#supported(unit);
    if (!months && nanos < NANOS_PER_DAY) return longOf(from.nanosUntil(to) / BigInt(nanos));
    // The last day counts only once its time of day has come round.
    const direction = Math.sign(to.epochDay - from.epochDay);
    const last = new Moment(to.epochDay - (Math.sign(from.nanoOfDay - to.nanoOfDay) === direction ? direction : 0));
    const packed = ({ year, month, day }: Moment): number => (year * 12 + month) * 32 + day;
    return (
      Math.trunc(
        months
          ? (packed(last) - packed(from)) / 32 / months
          : (last.epochDay - from.epochDay) / (nanos / NANOS_PER_DAY),
      ) || 0
    );
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  isBefore(other: T): boolean {
    return this.moment.nanosUntil(other.moment) > 0n;
  }

  isAfter(other: T): boolean {
    return this.moment.nanosUntil(other.moment) < 0n;
  }

  isEqual(other: T): boolean {
    return this.moment.nanosUntil(other.moment) === 0n;
  }

  /** For dates, the difference of the first field that differs. */
  compareTo({ moment: other }: T): int {
    const { moment } = this;
    const byInstant =
      this.parts & INSTANT ? Math.sign(moment.epochSecond - other.epochSecond) || moment.nano - other.nano : 0;
    const byDate = moment.year - other.year || moment.month - other.month || moment.day - other.day;
    return byInstant || byDate || Math.sign(moment.nanoOfDay - other.nanoOfDay);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof TimePoint) || other.constructor !== this.constructor) return false;
    return this.compareTo(other as unknown as T) === 0 && this.moment.zone?.id === other.moment.zone?.id;
  }

  hashCode(): int {
    const { year, month, day, nanoOfDay } = this.moment;
    const ofDate = this.parts & YEAR ? (year & ~0x7ff) ^ ((year << 11) + (month << 6) + day) : 0;
    return ofDate ^ nanoOfDay ^ Math.floor(nanoOfDay / 2 ** 32);
  }

  /** @internal */
  toJSON(): string {
    return this.toString();
  }
}

export const firstOfMonth = (year: number, month: number): Moment => new Moment(epochDayOf(year, month, 1));
