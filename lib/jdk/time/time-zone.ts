import type { int, long } from '../../reflect/aliases';
import type { Serializable } from '../lang/interfaces';
import { stringHash } from '../lang/objects';
import { Locale } from '../util/locale';
import type { JavaDate } from './date';
import { dateNames } from './date-names';
import { ZoneId } from './zone-id';
import {
  defaultZone,
  findZone,
  fixedZone,
  legacyView,
  setDefaultZone,
  SHORT_IDS,
  standardOffset,
  type Zone,
  zoneName,
} from './zones';

/** @java java.util.TimeZone */
export class TimeZone implements Serializable {
  /** @internal */
  readonly zone: Zone;

  /** @internal */
  constructor(private readonly rules: Zone) {
    this.zone = legacyView(rules);
  }

  static getDefault(): TimeZone {
    return new TimeZone(defaultZone());
  }

  static setDefault(zone: TimeZone | null): void {
    setDefaultZone(zone?.rules);
  }

  /** As in Java, an id that is not known gives GMT. */
  static getTimeZone(id: string): TimeZone;
  static getTimeZone(id: ZoneId): TimeZone;
  static getTimeZone(id: string | ZoneId): TimeZone {
    const name =
      typeof id === 'string'
        ? id
        : id
            .getId()
            .replace(/^(UTC?)?(?=[+-])/, 'GMT')
            .replace(/^Z$/, 'UTC');
    const zone = /^UTC?[+-]/.test(name) ? undefined : findZone(SHORT_IDS.get(name) ?? name);
    return new TimeZone(zone && SHORT_IDS.has(name) ? { ...zone, id: name } : (zone ?? fixedZone('GMT', 0)));
  }

  static getAvailableIDs(): string[] {
    return [...Intl.supportedValuesOf('timeZone'), 'GMT', 'UTC'];
  }

  getID(): string {
    return this.zone.id;
  }

  getRawOffset(): int {
    return standardOffset(this.zone) * 1000;
  }

  getOffset(epochMilli: long): int {
    return this.zone.offsetAt(epochMilli) * 1000;
  }

  inDaylightTime(date: JavaDate | Date): boolean {
    return this.zone.offsetAt(date.getTime()) > standardOffset(this.zone, date.getFullYear());
  }

  getDisplayName(locale: Locale = Locale.getDefault()): string {
    const january = Date.UTC(new Date().getFullYear(), 0);
    const winter = this.getOffset(january) === this.getRawOffset() ? january : Date.UTC(new Date().getFullYear(), 6);
    return zoneName(this.zone, winter, dateNames(locale).tag);
  }

  toZoneId(): ZoneId {
    return SHORT_IDS.has(this.getID()) ? ZoneId.of(SHORT_IDS.get(this.getID())!) : ZoneId.ofZone(this.rules);
  }

  getDSTSavings(): int {
    return (
      Math.max(...[0, 6].map((month) => this.getOffset(Date.UTC(new Date().getFullYear(), month)))) -
      this.getRawOffset()
    );
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.getID() === this.getID();
  }

  hashCode(): int {
    return stringHash(this.getID());
  }

  toString(): string {
    return `sun.util.calendar.ZoneInfo[id="${this.getID()}",offset=${this.getRawOffset()}]`;
  }
}
