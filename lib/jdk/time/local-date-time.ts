import type { int, long } from '../../reflect/aliases';
import { ClockPoint } from './calendar-point';
import type { Clock } from './clock';
import { DateTimeFormatter } from './date-time-formatter';
import { Instant } from './instant';
import { isoDate, LocalDate, monthValue } from './local-date';
import { isoTime, LocalTime } from './local-time';
import { DATE, Moment, TIME } from './moment';
import type { Month } from './month';
import type { TemporalAccessor } from './temporal';
import { currentMoment, type ZoneId, type ZoneOffset } from './zone-id';
import { OffsetDateTime, ZonedDateTime } from './zoned-date-time';

/** @java java.time.LocalDateTime */
export class LocalDateTime extends ClockPoint<LocalDateTime> {
  static get MIN(): LocalDateTime {
    return LocalDate.MIN.atTime(LocalTime.MIN);
  }

  static get MAX(): LocalDateTime {
    return LocalDate.MAX.atTime(LocalTime.MAX);
  }

  /** @internal */
  static ofMoment({ epochDay, nanoOfDay }: Moment): LocalDateTime {
    return new LocalDateTime(new Moment(epochDay, nanoOfDay));
  }

  static now(zone?: ZoneId): LocalDateTime;
  static now(clock: Clock): LocalDateTime;
  static now(source?: ZoneId | Clock): LocalDateTime {
    return LocalDateTime.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): LocalDateTime {
    return LocalDateTime.ofMoment(temporal.momentFor('LocalDateTime', DATE | TIME));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE_TIME): LocalDateTime {
    return formatter.parseAs(text, (parsed) => LocalDateTime.from(parsed));
  }

  static of(date: LocalDate, time: LocalTime): LocalDateTime;
  static of(year: int, month: int, day: int, hour: int, minute: int, second?: int, nano?: int): LocalDateTime;
  static of(year: int, month: Month, day: int, hour: int, minute: int, second?: int, nano?: int): LocalDateTime;
  static of(
    year: int | LocalDate,
    month: int | Month | LocalTime,
    day = 1,
    hour = 0,
    minute = 0,
    second = 0,
    nano = 0,
  ): LocalDateTime {
    if (typeof year === 'object') return year.atTime(month as LocalTime);
    return LocalDate.of(year, monthValue(month as int | Month), day).atTime(hour, minute, second, nano);
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDateTime {
    return instant.atZone(zone).toLocalDateTime();
  }

  static ofEpochSecond(second: long, nano: int, offset: ZoneOffset): LocalDateTime {
    return LocalDateTime.ofInstant(Instant.ofEpochSecond(second, nano), offset);
  }

  /** @internal */
  get parts(): number {
    return DATE | TIME;
  }

  /** @internal */
  at(moment: Moment): LocalDateTime {
    return LocalDateTime.ofMoment(moment);
  }

  toLocalDate(): LocalDate {
    return LocalDate.ofMoment(this.moment);
  }

  toLocalTime(): LocalTime {
    return LocalTime.ofMoment(this.moment);
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofMoment(this.moment.placedIn(zone.zone));
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.ofMoment(this.moment.placedIn(offset.zone));
  }

  toInstant(offset: ZoneOffset): Instant {
    return this.atZone(offset).toInstant();
  }

  toEpochSecond(offset: ZoneOffset): long {
    return this.atZone(offset).toEpochSecond();
  }

  override toString(): string {
    return `${isoDate(this.moment)}T${isoTime(this.moment)}`;
  }
}
