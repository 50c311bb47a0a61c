import type { int, long } from '../../reflect/aliases';
import { truncated } from './calendar-point';
import { ChronoUnit, type TemporalUnit } from './chrono';
import type { Clock } from './clock';
import { DateTimeFormatter } from './date-time-formatter';
import { isoDate } from './local-date';
import { isoTime } from './local-time';
import { INSTANT, Moment } from './moment';
import { type TemporalAccessor, TimePoint } from './temporal';
import type { ZoneId, ZoneOffset } from './zone-id';
import { OffsetDateTime, ZonedDateTime } from './zoned-date-time';

/** @java java.time.Instant */
export class Instant extends TimePoint<Instant> {
  static readonly EPOCH: Instant = Instant.ofEpochMilli(0);

  /** @internal */
  static ofMoment(moment: Moment): Instant {
    return new Instant(moment.seenFrom());
  }

  static now(clock?: Clock): Instant {
    return clock?.instant() ?? Instant.ofEpochMilli(Date.now());
  }

  static from(temporal: TemporalAccessor): Instant {
    return Instant.ofMoment(temporal.momentFor('Instant', INSTANT));
  }

  static parse(text: string): Instant {
    return DateTimeFormatter.ISO_INSTANT.parseAs(text, (parsed) => Instant.from(parsed));
  }

  static ofEpochMilli(epochMilli: long): Instant {
    return new Instant(Moment.at(Number(epochMilli)));
  }

  static ofEpochSecond(second: long, nanos: long = 0): Instant {
    return Instant.EPOCH.plusSeconds(second).plusNanos(nanos);
  }

  /** @internal */
  get parts(): number {
    return INSTANT;
  }

  /** @internal */
  at(moment: Moment): Instant {
    return Instant.ofMoment(moment);
  }

  getEpochSecond(): long {
    return this.moment.epochSecond;
  }

  getNano(): int {
    return this.moment.nano;
  }

  toEpochMilli(): long {
    return this.moment.epochMilli;
  }

  plusSeconds(seconds: long): Instant {
    return this.plus(seconds, ChronoUnit.SECONDS);
  }

  minusSeconds(seconds: long): Instant {
    return this.minus(seconds, ChronoUnit.SECONDS);
  }

  plusMillis(millis: long): Instant {
    return this.plus(millis, ChronoUnit.MILLIS);
  }

  minusMillis(millis: long): Instant {
    return this.minus(millis, ChronoUnit.MILLIS);
  }

  plusNanos(nanos: long): Instant {
    return this.plus(nanos, ChronoUnit.NANOS);
  }

  minusNanos(nanos: long): Instant {
    return this.minus(nanos, ChronoUnit.NANOS);
  }

  truncatedTo(unit: TemporalUnit): Instant {
    return this.at(truncated(this.moment, unit));
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(this, zone);
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.ofInstant(this, offset);
  }

  override toString(): string {
    return `${isoDate(this.moment)}T${isoTime(this.moment, true)}Z`;
  }
}
