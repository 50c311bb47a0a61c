import type { Cell } from './types';

/** A date and a time of day with no zone: milliseconds since 1970 as if it were UTC, and the microseconds after. */
export interface Moment {
  /** At a whole second. Read it with the UTC methods. */
  readonly date: Date;
  readonly micros: number;
}

const DELIMITED = /^(\d{4}|\d\d)\D(\d\d?)\D(\d\d?)(?:[ T]+(\d\d?)(?:\D(\d\d?)(?:\D(\d\d?)(?:\.(\d*))?)?)?)?$/;
const COMPACT = /^(\d{4}|\d\d)(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)(?:\.(\d*))?)?$/;

/** Reads the spellings that MySQL takes. `undefined` for anything else, such as the 30th of February. */
export function parseMoment(value: Cell): Moment | undefined {
  const text = String(value).trim();
  const match = DELIMITED.exec(text) ?? COMPACT.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((part) => Number(part ?? 0));
  const date = new Date(Date.UTC(2000, 0, 1, hour, minute, second));
  date.setUTCFullYear(match[1].length === 4 ? year : year + (year < 70 ? 2000 : 1900), month - 1, day);
  if (date.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second > 59) return undefined;
  return { date, micros: Number((match[7] ?? '').padEnd(6, '0').slice(0, 6)) };
}

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

export const dateText = ({ date }: Moment): string => date.toISOString().slice(0, 10);
export const clockText = ({ date }: Moment): string => date.toISOString().slice(11, 19);

/** With no zeros at the end of its fraction, so that equal moments are equal text, and earlier ones sort first. */
export function momentText(moment: Moment, scale = 6): string {
  const fraction = pad(moment.micros, 6).slice(0, scale).replace(/0+$/, '');
  return `${dateText(moment)} ${clockText(moment)}${fraction && '.'}${fraction}`;
}

/** What a clock shows at an instant, `offset` milliseconds ahead of UTC. The default is this computer's zone. */
export function momentAt(instant: number, offset = -new Date(instant).getTimezoneOffset() * 60_000): Moment {
  const seconds = Math.floor(instant / 1000) * 1000;
  return { date: new Date(seconds + offset), micros: (instant - seconds) * 1000 };
}

/** The instant at which this computer's clock shows that. */
export function instantOf({ date, micros }: Moment): number {
  return new Date(date.toISOString().slice(0, 19)).getTime() + Math.floor(micros / 1000);
}

/** The seconds of a `TIME`, which may be negative or longer than a day. */
export function parseTime(value: Cell): number | undefined {
  const text = String(value).trim();
  const match =
    /^(-?)(\d{1,3}):(\d\d?)(?::(\d\d?)(?:\.\d*)?)?$/.exec(text) ?? /^(-?)(\d{0,3}?)(\d{0,2}?)(\d\d?)$/.exec(text);
  if (!match) {
    const moment = parseMoment(text);
    return moment && parseTime(clockText(moment));
  }
  const [hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return minutes > 59 || seconds > 59 ? undefined : (match[1] ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

export function timeText(seconds: number): string {
  const whole = Math.trunc(Math.abs(seconds));
  return (
    (seconds < 0 ? '-' : '') +
    [whole / 3600, (whole / 60) % 60, whole % 60].map((part) => pad(Math.trunc(part))).join(':')
  );
}
