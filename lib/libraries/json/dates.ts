import { Calendar } from '../../jdk/time/calendar';
import { epochMilliOf } from '../../jdk/time/date';
import type { DateTimeFormatter } from '../../jdk/time/date-time-formatter';
import { epochDayOf, Moment } from '../../jdk/time/moment';
import { offsetZone, parseOffset, type Zone } from '../../jdk/time/zones';
import type { Class } from '../../reflect/class';

/** The static side of a class of `java.time`. */
export interface TimeClass {
  of(...fields: number[]): unknown;
  ofMoment(moment: Moment): unknown;
  parse(text: string, formatter?: DateTimeFormatter): unknown;
}

export const isDateClass = (type: Class): boolean =>
  type.is('java.util.Date') || type.is('js.Date') || type.is('java.util.Calendar');

export const isTimeClass = ({ name }: Class): boolean =>
  /^java\.time\.(Local|Zoned|OffsetD|Instant|Year|Duration|Period)/.test(name);

export const epochMilliOfDate = (date: unknown): number =>
  date instanceof Date ? date.getTime() : (date as Calendar).getTimeInMillis();

export function dateMaker(type: Class): (epochMilli: number) => unknown {
  if (type.name === 'js.Date') return (epochMilli) => new Date(epochMilli);
  if (!type.is('java.util.Calendar')) return (epochMilli) => type.instantiate(epochMilli);
  return (epochMilli) => {
    const calendar = Calendar.getInstance();
    calendar.setTimeInMillis(epochMilli);
    return calendar;
  };
}

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d))?(?:\.(\d{1,9}))?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** `2024-06-01`, with or without a time and an offset, or the date of an HTTP header. */
export function parseIsoDate(text: string, zone: Zone): number | undefined {
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', offset] = ISO_DATE.exec(text) ?? [];
  if (!year) return /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/.test(text) ? Date.parse(text) || undefined : undefined;
  const local = new Moment(
    epochDayOf(+year, +month, +day),
    (+hour * 3600 + +minute * 60 + +second) * 1e9 + Number(fraction.padEnd(9, '0')),
  );
  return epochMilliOf(local, offset ? offsetZone(parseOffset(offset) ?? 0) : zone);
}
