import { classPath } from '../../reflect/class-path';
import { epochDayOf, MILLIS_PER_DAY } from './moment';

/** A time zone's rules. Offsets are seconds east of Greenwich. */
export interface Zone {
  readonly id: string;
  /** Whether its offset never changes, and its id is its name. */
  readonly fixed: boolean;
  offsetAt(epochMilli: number): number;
}

/** Where Java's short name is not the initials of the long one. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  'Coordinated Universal Time': 'UTC',
  'Central European Standard Time': 'CET',
  'Eastern European Standard Time': 'EET',
  'Western European Standard Time': 'WET',
  'Hong Kong Standard Time': 'HKT',
  'Singapore Standard Time': 'SGT',
  'Taipei Standard Time': 'CST',
  'Taiwan Standard Time': 'CST',
  'Moscow Standard Time': 'MSK',
  'Indochina Time': 'ICT',
  'Brasilia Standard Time': 'BRT',
  'Western Indonesia Time': 'WIB',
};

/** The three-letter ids of `java.util.TimeZone` that people still write. */
export const SHORT_IDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    CTT: 'Asia/Shanghai',
    JST: 'Asia/Tokyo',
    IST: 'Asia/Kolkata',
    CST: 'America/Chicago',
    PST: 'America/Los_Angeles',
    ECT: 'Europe/Paris',
  }),
);

export const fixedZone = (id: string, offset: number): Zone => ({ id, fixed: true, offsetAt: () => offset });
export const UTC = fixedZone('UTC', 0);

export const twoDigits = (value: number): string => (value < 10 ? `0${value}` : String(value));

/** `+08:00`, with the seconds only when there are any. */
export function offsetText(offset: number, separator = ':'): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, ...(size % 60 ? [size % 60] : [])];
  return (offset < 0 ? '-' : '+') + parts.map(twoDigits).join(separator);
}

export const offsetZone = (offset: number): Zone => fixedZone(offset === 0 ? 'Z' : offsetText(offset), offset);

/** Reads `+8`, `+0800`, `+08:00` and `+08:00:00`. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = /^([+-])(\d\d?)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? [];
  if (!sign || Number(hours) > 23) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) || 0;
}

const regions = new Map<string, Zone>();
const intlName = (format: Intl.DateTimeFormat, epochMilli: number): string =>
  format.formatToParts(withinDateRange(epochMilli)).find(({ type }) => type === 'timeZoneName')!.value;
const withinDateRange = (epochMilli: number): number => Math.max(-8e15, Math.min(8e15, epochMilli));

/** By region (`Asia/Shanghai`), or as `UTC`, `GMT+8` and the like. */
export function findZone(id: string): Zone | undefined {
  const [, prefix, written] = /^(GMT|UTC?)([+-].*)?$/.exec(id) ?? [];
  if (prefix && !written) return fixedZone(id, 0);
  if (prefix) {
    const offset = parseOffset(written);
    return offset === undefined ? undefined : fixedZone(prefix + offsetText(offset), offset);
  }
  if (id === process.env.TZ) return systemZone;
  return regions.get(id) ?? (/^[A-Z]/.test(id) ? loadRegion(id) : undefined);
}

function loadRegion(id: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const canonical = format.resolvedOptions().timeZone;
  if (canonical !== id && canonical.toLowerCase() === id.toLowerCase()) return undefined;
  const ask = (epochMilli: number): number => parseOffset(intlName(format, epochMilli).slice('GMT'.length)) ?? 0;
  // Intl is slow, so the answer is kept for each day on which the clocks do not change.
  const steadyDays = new Map<number, number | undefined>();
  const offsetAt = (epochMilli: number): number => {
    const start = Math.floor(epochMilli / MILLIS_PER_DAY) * MILLIS_PER_DAY;
    if (!steadyDays.has(start)) {
      if (steadyDays.size > 4000) steadyDays.clear();
      const offset = ask(start);
      steadyDays.set(start, offset === ask(start + MILLIS_PER_DAY) ? offset : undefined);
    }
    return steadyDays.get(start) ?? ask(epochMilli);
  };
  return regions.set(id, { id, fixed: false, offsetAt }).get(id);
}

/** Asks `Date`, because the first use of Intl costs tens of milliseconds. */
const systemZone: Zone = {
  get id(): string {
    return process.env.TZ || new Intl.DateTimeFormat().resolvedOptions().timeZone;
  },
  fixed: false,
  offsetAt(epochMilli) {
    const date = new Date(withinDateRange(epochMilli));
    const seconds = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
    const day = epochDayOf(date.getFullYear(), date.getMonth() + 1, date.getDate());
    return day * 86_400 + seconds - Math.floor(date.getTime() / 1000);
  },
};

const chosenDefaults = new WeakMap<object, Zone>();

export const defaultZone = (): Zone => chosenDefaults.get(classPath() ?? systemZone) ?? systemZone;

/** Lasts as long as the app does. */
export function setDefaultZone(zone: Zone | undefined): void {
  chosenDefaults.set(classPath() ?? systemZone, zone ?? systemZone);
}

/** The offset without summer time, by the current rules. */
export function standardOffset(zone: Zone, year = new Date().getFullYear()): number {
  return Math.min(...[1, 7].map((month) => zone.offsetAt(epochDayOf(year, month, 1) * MILLIS_PER_DAY)));
}

const START_OF_1900 = -2_208_988_800_000;
const legacyViews = new WeakMap<Zone, Zone>();

/** The old date classes know nothing of local mean time before 1900. */
export function legacyView(zone: Zone): Zone {
  if (zone.fixed || legacyViews.has(zone)) return legacyViews.get(zone) ?? zone;
  const view: Zone = {
    get id(): string {
      return zone.id;
    },
    fixed: false,
    offsetAt: (epochMilli) => (epochMilli < START_OF_1900 ? standardOffset(zone) : zone.offsetAt(epochMilli)),
  };
  legacyViews.set(zone, view).set(view, view);
  return view;
}

const names = new Map<string, string>();

/** `China Standard Time` in a language, or `CST` without one. */
export function zoneName(zone: Zone, epochMilli: number, languageTag?: string): string {
  const { id } = zone;
  if (zone.fixed && !(languageTag && /^(UTC|GMT)$/.test(id))) return id;
  const offset = zone.offsetAt(epochMilli);
  const key = `${id} ${offset} ${languageTag}`;
  if (!names.has(key)) {
    const timeZone = SHORT_IDS.get(id) ?? id.replace(/^GMT$/, 'Africa/Abidjan');
    const format = new Intl.DateTimeFormat(languageTag ?? 'en-US', { timeZone, timeZoneName: 'long' });
    const named = [epochMilli, Date.UTC(2020, 0), Date.UTC(2020, 6)]
      .filter((when) => when === epochMilli || zone.offsetAt(when) === offset)
      .map((when) => intlName(format, when));
    // Intl has no names before 1970.
    const long = named.find((name) => !/\d/.test(name)) ?? intlName(format, Date.UTC(2020, 0));
    if (names.size > 1000) names.clear();
    names.set(key, languageTag || /\d/.test(long) ? long : (ABBREVIATIONS[long] ?? long.replace(/[^A-Z]/g, '')));
  }
  return names.get(key)!;
}
