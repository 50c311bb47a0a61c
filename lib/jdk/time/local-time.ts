import type { int, long } from '../../reflect/aliases';
import { ClockPoint } from './calendar-point';
import { checkedTime } from './chrono';
import type { Clock } from './clock';
import { DateTimeFormatter } from './date-time-formatter';
import type { LocalDate } from './local-date';
import type { LocalDateTime } from './local-date-time';
import { Moment, TIME } from './moment';
import type { TemporalAccessor } from './temporal';
import { currentMoment, type ZoneId } from './zone-id';
import { twoDigits } from './zones';

/** A fraction has three, six or nine digits. */
export function isoTime({ secondOfDay, nano }: Moment, alwaysSeconds = false): string {
  const [minutes, second] = [Math.floor(secondOfDay / 60), secondOfDay % 60];
  const text = `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
  if (nano > 0)
    return `${text}:${twoDigits(second)}.${String(nano)
      .padStart(9, '0')
      .replace(/(000)+$/, '')}`;
  return second > 0 || alwaysSeconds ? `${text}:${twoDigits(second)}` : text;
}

/** @java java.time.LocalTime */
export class LocalTime extends ClockPoint<LocalTime> {
  static readonly MIN: LocalTime = LocalTime.of(0, 0);
  static readonly MIDNIGHT: LocalTime = LocalTime.MIN;
  static readonly NOON: LocalTime = LocalTime.of(12, 0);
  static readonly MAX: LocalTime = LocalTime.of(23, 59, 59, 999_999_999);

  /** @internal */
  static ofMoment({ nanoOfDay }: Moment): LocalTime {
    return new LocalTime(new Moment(0, nanoOfDay));
  }

  static now(zone?: ZoneId): LocalTime;
  static now(clock: Clock): LocalTime;
  static now(source?: ZoneId | Clock): LocalTime {
    return LocalTime.ofMoment(currentMoment(source));
  }

  static from(temporal: TemporalAccessor): LocalTime {
    return LocalTime.ofMoment(temporal.momentFor('LocalTime', TIME));
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_TIME): LocalTime {
    return formatter.parseAs(text, (parsed) => LocalTime.from(parsed));
  }

  static of(hour: int, minute: int, second: int = 0, nano: int = 0): LocalTime {
    return new LocalTime(new Moment(0, checkedTime(hour, minute, second, nano)));
  }

  static ofSecondOfDay(second: long): LocalTime {
    return LocalTime.of(Math.floor(second / 3600), Math.floor(second / 60) % 60, second % 60);
  }

  static ofNanoOfDay(nano: long): LocalTime {
    return LocalTime.ofSecondOfDay(Math.floor(nano / 1e9)).withNano(nano % 1e9);
  }

  /** @internal */
  get parts(): number {
    return TIME;
  }

  /** @internal */
  at(moment: Moment): LocalTime {
    return LocalTime.ofMoment(moment);
  }

  toSecondOfDay(): int {
    return this.moment.secondOfDay;
  }

  toNanoOfDay(): long {
    return this.moment.nanoOfDay;
  }

  atDate(date: LocalDate): LocalDateTime {
    return date.atTime(this);
  }

  override toString(): string {
    return isoTime(this.moment);
  }
}
