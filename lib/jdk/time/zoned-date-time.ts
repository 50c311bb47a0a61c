import type { int, long } from '../../reflect/aliases';
import { ClockPoint } from './calendar-point';
import type { Clock } from './clock';
import { DateTimeFormatter } from './date-time-formatter';
import { Instant } from './instant';
import { LocalDate } from './local-date';
import { LocalDateTime } from './local-date-time';
import { LocalTime } from './local-time';
import { EVERYTHING, Moment } from './moment';
import type { JavaTemporal, TemporalAccessor } from './temporal';
import { currentMoment, ZoneId, ZoneOffset } from './zone-id';
import { offsetZone } from './zones';

export abstract class PlacedPoint<T extends JavaTemporal> extends ClockPoint<T> {
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.moment.offset);
  }

  toLocalDate(): LocalDate {
    return LocalDate.ofMoment(this.moment);
  }

  toLocalTime(): LocalTime {
    return LocalTime.ofMoment(this.moment);
  }

  toLocalDateTime(): LocalDateTime {
    return LocalDateTime.ofMoment(this.moment);
  }

  toInstant(): Instant {
    return Instant.ofMoment(this.moment);
  }

  toEpochSecond(): long {
    return this.moment.epochSecond;
  }

  override toString(): string {
    const [offset, { id }] = [this.getOffset().getId(), this.moment.zone!];
    return `${this.toLocalDateTime()}${offset}${id === offset ? '' : `[${id}]`}`;
  }
}

/** The clock reading and the zone, from any of the argument lists that `of` takes. */
function place(args: unknown[]): Moment {
  const zone = args.pop() as ZoneId;
  const local = args.length === 1 ? (args[0] as LocalDateTime) : LocalDateTime.of(...(args as [LocalDate, LocalTime]));
  return local.moment.placedIn(zone.zone);
}

/** @java java.time.ZonedDateTime */
export class ZonedDateTime extends PlacedPoint<ZonedDateTime> {
  /** @internal */
  static ofMoment(moment: Moment): ZonedDateTime {
    return new ZonedDateTime(moment);
  }

  static now(zone?: ZoneId): ZonedDateTime;
  static now(clock: Clock): ZonedDateTime;
  static now(source?: ZoneId | Clock): ZonedDateTime {
    return ZonedDateTime.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): ZonedDateTime {
    return ZonedDateTime.ofMoment(temporal.momentFor('ZonedDateTime', EVERYTHING));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ISO_ZONED_DATE_TIME): ZonedDateTime {
    return formatter.parseAs(text, (parsed) => ZonedDateTime.from(parsed));
  }

  static of(dateTime: LocalDateTime, zone: ZoneId): ZonedDateTime;
  static of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime;
  static of(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    zone: ZoneId,
  ): ZonedDateTime;
  static of(...args: unknown[]): ZonedDateTime {
    return ZonedDateTime.ofMoment(place(args));
  }

  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofMoment(instant.moment.seenFrom(zone.zone));
  }

  /** @internal */
  get parts(): number {
    return EVERYTHING;
  }

  /** @internal */
  at(moment: Moment): ZonedDateTime {
    return ZonedDateTime.ofMoment(moment);
  }

  getZone(): ZoneId {
    return ZoneId.ofZone(this.moment.zone!);
  }

  withZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.at(this.moment.seenFrom(zone.zone));
  }

  withZoneSameLocal(zone: ZoneId): ZonedDateTime {
    return this.at(this.moment.placedIn(zone.zone, this.moment.offset));
  }

  toOffsetDateTime(): OffsetDateTime {
    return OffsetDateTime.ofMoment(this.moment);
  }
}

/** @java java.time.OffsetDateTime */
export class OffsetDateTime extends PlacedPoint<OffsetDateTime> {
  /** @internal */
  static ofMoment({ epochDay, nanoOfDay, offset }: Moment): OffsetDateTime {
    return new OffsetDateTime(new Moment(epochDay, nanoOfDay, offset, offsetZone(offset)));
  }

  static now(zone?: ZoneId): OffsetDateTime;
  static now(clock: Clock): OffsetDateTime;
  static now(source?: ZoneId | Clock): OffsetDateTime {
    return OffsetDateTime.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): OffsetDateTime {
    return OffsetDateTime.ofMoment(temporal.momentFor('OffsetDateTime', EVERYTHING));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ISO_OFFSET_DATE_TIME): OffsetDateTime {
    return formatter.parseAs(text, (parsed) => OffsetDateTime.from(parsed));
  }

  static of(dateTime: LocalDateTime, zone: ZoneOffset): OffsetDateTime;
  static of(date: LocalDate, time: LocalTime, zone: ZoneOffset): OffsetDateTime;
  static of(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    zone: ZoneOffset,
  ): OffsetDateTime;
  static of(...args: unknown[]): OffsetDateTime {
    return OffsetDateTime.ofMoment(place(args));
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.ofMoment(instant.moment.seenFrom(zone.zone));
  }

  /** @internal */
  get parts(): number {
    return EVERYTHING;
  }

  /** @internal */
  at(moment: Moment): OffsetDateTime {
    return OffsetDateTime.ofMoment(moment);
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return this.at(this.moment.seenFrom(offset.zone));
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime {
    return this.at(this.moment.placedIn(offset.zone));
  }

  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }

  toZonedDateTime(): ZonedDateTime {
    return ZonedDateTime.ofMoment(this.moment);
  }
}
