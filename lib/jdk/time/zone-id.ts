import type { int } from '../../reflect/aliases';
import type { Serializable } from '../lang/interfaces';
import { stringHash } from '../lang/objects';
import type { JavaSet } from '../util/collection';
import { HashSet } from '../util/hash-set';
import type { Clock } from './clock';
import { DateTimeException, ZoneRulesException } from './exceptions';
import { Moment } from './moment';
import { defaultZone, findZone, offsetZone, parseOffset, SHORT_IDS, type Zone } from './zones';

const isOffsetId = (id: string): boolean => /^(Z$|[+-])/.test(id);

/** @java java.time.ZoneId */
export class ZoneId implements Serializable {
  protected constructor(
    /** @internal */
    readonly zone: Zone,
  ) {}

  /** @internal */
  static ofZone(zone: Zone): ZoneId {
    return isOffsetId(zone.id) ? ZoneOffset.of(zone.id) : new ZoneId(zone);
  }

  static systemDefault(): ZoneId {
    return new ZoneId(defaultZone());
  }

  static of(id: string): ZoneId {
    if (isOffsetId(id)) return ZoneOffset.of(id);
    const zone = SHORT_IDS.has(id) ? undefined : findZone(id);
    if (!zone) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
    return new ZoneId(zone);
  }

  static getAvailableZoneIds(): JavaSet<string> {
    return new HashSet([...Intl.supportedValuesOf('timeZone'), 'GMT', 'UTC']);
  }

  getId(): string {
    return this.zone.id;
  }

  equals(other: unknown): boolean {
    return other instanceof ZoneId && other.zone.id === this.zone.id;
  }

  hashCode(): int {
    return stringHash(this.zone.id);
  }

  toString(): string {
    return this.zone.id;
  }
}

/** @java java.time.ZoneOffset */
export class ZoneOffset extends ZoneId {
  static readonly UTC: ZoneOffset = new ZoneOffset(offsetZone(0));

  static override of(id: string): ZoneOffset {
    const offset = id === 'Z' ? 0 : parseOffset(id);
    if (offset === undefined) throw new DateTimeException(`Invalid ID for ZoneOffset, invalid format: ${id}`);
    return ZoneOffset.ofTotalSeconds(offset);
  }

  static ofHours(hours: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutes(hours, 0);
  }

  static ofHoursMinutes(hours: int, minutes: int): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(hours * 3600 + minutes * 60);
  }

  static ofTotalSeconds(seconds: int): ZoneOffset {
    if (Math.abs(seconds) > 18 * 3600) throw new DateTimeException('Zone offset not in valid range: -18:00 to +18:00');
    return seconds === 0 ? ZoneOffset.UTC : new ZoneOffset(offsetZone(seconds));
  }

  getTotalSeconds(): int {
    return this.zone.offsetAt(0);
  }
}

export function currentMoment(source?: ZoneId | Clock): Moment {
  if (source && !(source instanceof ZoneId)) return source.instant().moment.seenFrom(source.getZone().zone);
  return Moment.at(Date.now(), source?.zone ?? defaultZone());
}
