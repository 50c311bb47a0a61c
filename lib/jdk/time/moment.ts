import type { Zone } from './zones';

export const MILLIS_PER_DAY = 86_400_000;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_DAY = 86_400e9;
const DAYS_PER_400_YEARS = 146_097;
/** From 1 March of the year 0. Years that start in March have their leap day last. */
const DAYS_BEFORE_1970 = 719_468;

/** What a date or time value knows, as bits. A plain date has no `TIME`, and an instant has only `INSTANT`. */
export const [YEAR, MONTH, DAY, TIME, OFFSET, INSTANT] = [1, 2, 4, 8, 16, 32];
export const DATE = YEAR | MONTH | DAY;
export const EVERYTHING = DATE | TIME | OFFSET | INSTANT;

export const floorMod = (value: number, size: number): number => ((value % size) + size) % size;

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Days since 1970. A month (from 1) or a day out of range carries over. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = year + Math.floor((month - 3) / 12);
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + Math.floor((153 * floorMod(month - 3, 12) + 2) / 5) + day - 1 - DAYS_BEFORE_1970;
}

export const monthLength = (year: number, month: number): number =>
  epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);

/** What a wall clock and a calendar show. Every date and time class, old or new, is a view of one. */
export class Moment {
  readonly epochDay: number;
  readonly nanoOfDay: number;
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;

  /** Nanoseconds beyond the day carry over. `offset` is in seconds east of Greenwich. */
  constructor(
    epochDay: number,
    nanoOfDay = 0,
    readonly offset = 0,
    readonly zone?: Zone,
  ) {
    const carry = Math.floor(nanoOfDay / NANOS_PER_DAY);
    this.epochDay = epochDay + carry;
    this.nanoOfDay = nanoOfDay - carry * NANOS_PER_DAY;
    let year = Math.floor(((this.epochDay + DAYS_BEFORE_1970 + 1) * 400) / DAYS_PER_400_YEARS);
    if (epochDayOf(year, 3, 1) > this.epochDay) year--;
    else if (epochDayOf(year + 1, 3, 1) <= this.epochDay) year++;
    const sinceMarch = this.epochDay - epochDayOf(year, 3, 1);
    const month = Math.floor((5 * sinceMarch + 2) / 153);
    this.year = month < 10 ? year : year + 1;
    this.month = ((month + 2) % 12) + 1;
    this.day = sinceMarch - Math.floor((153 * month + 2) / 5) + 1;
  }

  static at(epochMilli: number, zone?: Zone): Moment {
    const offset = zone?.offsetAt(epochMilli) ?? 0;
    const local = epochMilli + offset * 1000;
    return new Moment(Math.floor(local / MILLIS_PER_DAY), floorMod(local, MILLIS_PER_DAY) * 1e6, offset, zone);
  }

  get secondOfDay(): number {
    return Math.floor(this.nanoOfDay / NANOS_PER_SECOND);
  }

  get nano(): number {
    return this.nanoOfDay % NANOS_PER_SECOND;
  }

  /** Monday is 1 and Sunday 7. */
  get weekday(): number {
    return floorMod(this.epochDay + 3, 7) + 1;
  }

  get epochSecond(): number {
    return this.epochDay * 86_400 + this.secondOfDay - this.offset;
  }

  get epochMilli(): number {
    return this.epochSecond * 1000 + Math.floor(this.nano / 1e6);
  }

  /** The same instant on another zone's clocks. */
  seenFrom(zone?: Zone): Moment {
    const offset = zone?.offsetAt(this.epochMilli) ?? 0;
    return new Moment(this.epochDay, this.nanoOfDay + (offset - this.offset) * NANOS_PER_SECOND, offset, zone);
  }

  /**
   * The same clock reading in a zone. One that the clocks skip moves on by the gap. One that they show twice is the
   * first, unless the `preferred` offset fits or `'later'` is asked for.
   */
  placedIn(zone: Zone, preferred?: number | 'later'): Moment {
    const local = this.epochMilli + this.offset * 1000;
    const [before, after] = [zone.offsetAt(local - MILLIS_PER_DAY), zone.offsetAt(local + MILLIS_PER_DAY)];
    const fits = (offset: number): boolean => zone.offsetAt(local - offset * 1000) === offset;
    const offset = [preferred === 'later' ? after : (preferred ?? before), before, after].find(fits);
    const placed = new Moment(this.epochDay, this.nanoOfDay, offset ?? before, zone);
    return offset === undefined ? placed.seenFrom(zone) : placed;
  }

  /** Another clock reading in the same zone. */
  showing(epochDay: number, nanoOfDay = this.nanoOfDay): Moment {
    const moved = new Moment(epochDay, nanoOfDay);
    return this.zone ? moved.placedIn(this.zone, this.offset) : moved;
  }

  /** A day that the new month lacks becomes its last. */
  plusMonths(months: number): Moment {
    const month = this.month + months;
    return this.showing(epochDayOf(this.year, month, Math.min(this.day, monthLength(this.year, month))));
  }

  /** Moves along the time line, so that a change of clocks on the way shows. */
  plusNanos(nanos: bigint): Moment {
    const day = BigInt(NANOS_PER_DAY);
    const moved = new Moment(this.epochDay + Number(nanos / day), this.nanoOfDay + Number(nanos % day), this.offset);
    return moved.seenFrom(this.zone);
  }

  nanosUntil(other: Moment): bigint {
    return BigInt(other.epochSecond - this.epochSecond) * BigInt(NANOS_PER_SECOND) + BigInt(other.nano - this.nano);
  }
}
