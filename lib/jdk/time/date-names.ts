import type { Locale } from '../util/locale';
import { ISO_WEEKS, type WeekRule } from './fields';

/** Short names, then long ones. Weekdays start with Monday. */
type Names = readonly [short: readonly string[], long: readonly string[]];

export interface DateNames {
  readonly tag: string;
  readonly months: Names;
  readonly weekdays: Names;
  readonly amPm: readonly string[];
  readonly eras: readonly string[];
  readonly weeks: WeekRule;
  /** Patterns for the styles full, long, medium and short. A joint has `{1}` for the date and `{0}` for the time. */
  readonly dates: readonly string[];
  readonly times: readonly string[];
  readonly joints: readonly string[];
}

const words = (text: string): string[] => text.split('|');
const withShort = (long: string[]): Names => [long.map((name) => name.slice(0, 3)), long];
const SUNDAY_FIRST: WeekRule = { firstDay: 7, fewestDays: 1 };

// The two languages that tutorials use are written out as Java 17 has them, which later ICU data no longer does.
export const ENGLISH: DateNames = {
  tag: 'en-US',
  months: withShort(words('January|February|March|April|May|June|July|August|September|October|November|December')),
  weekdays: withShort(words('Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday')),
  amPm: ['AM', 'PM'],
  eras: ['BC', 'AD'],
  weeks: SUNDAY_FIRST,
  dates: words('EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy'),
  times: words('h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a'),
  joints: words("{1} 'at' {0}|{1} 'at' {0}|{1}, {0}|{1}, {0}"),
};

const CHINESE: DateNames = {
  tag: 'zh-CN',
  months: [
    Array.from({ length: 12 }, (_, index) => `${index + 1}月`),
    words('一|二|三|四|五|六|七|八|九|十|十一|十二').map((number) => `${number}月`),
  ],
  weekdays: [words('周一|周二|周三|周四|周五|周六|周日'), words('星期一|星期二|星期三|星期四|星期五|星期六|星期日')],
  amPm: ['上午', '下午'],
  eras: ['公元前', '公元'],
  weeks: SUNDAY_FIRST,
  dates: words('y年M月d日EEEE|y年M月d日|y年M月d日|y/M/d'),
  times: words('zzzz ah:mm:ss|z ah:mm:ss|ah:mm:ss|ah:mm'),
  joints: Array<string>(4).fill('{1} {0}'),
};

const MOST_LOCALES_KEPT = 200;
const known = new Map<string, DateNames>();

export function dateNames(locale: Locale): DateNames {
  const tag = locale.toLanguageTag();
  if (/^(en|en-US|en-CN|und)$/.test(tag)) return ENGLISH;
  if (/^zh(-Hans)?(-CN)?$/.test(tag)) return CHINESE;
  if (known.size > MOST_LOCALES_KEPT) known.clear();
  return known.get(tag) ?? known.set(tag, intlKnows(tag) ? askIntl(tag) : ENGLISH).get(tag)!;
}

/** A locale may come from a client's header, and so be anything. */
export function intlKnows(tag: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

function askIntl(tag: string): DateNames {
  const parts = (options: Intl.DateTimeFormatOptions, when: number): Intl.DateTimeFormatPart[] =>
    new Intl.DateTimeFormat(tag, {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    }).formatToParts(when);
  const part = (type: string, options: Intl.DateTimeFormatOptions, when: number): string =>
    parts(options, when).find((each) => each.type === type)?.value ?? '';
  const names = (type: 'month' | 'weekday', count: number, when: (index: number) => number): Names => {
    const [short, long] = (['short', 'long'] as const).map((width) =>
      Array.from({ length: count }, (_, index) => {
        const inDate = part(type, { [type]: width, day: 'numeric' }, when(index));
        // In Japanese the 月 of `3月` comes as a part of its own.
        return /^\d+$/.test(inDate)
          ? parts({ [type]: width }, when(index))
              .map(({ value }) => value)
              .join('')
          : inDate;
      }),
    );
    return [short, long];
  };
  const months = names('month', 12, (index) => Date.UTC(2024, index));
  const weekdays = names('weekday', 7, (index) => Date.UTC(2024, 0, index + 1));

  // Each field of this moment shows by its length how it is written.
  const probe = Date.UTC(2024, 1, 3, 4, 5, 6);
  const pattern = (options: Intl.DateTimeFormatOptions): string => {
    const all = parts(options, probe);
    const hour = all.some(({ type }) => type === 'dayPeriod') ? 'h' : 'H';
    const numeric: Record<string, string> = { day: 'd', month: 'M', hour, minute: 'm', second: 's' };
    const letters = ({ type, value }: Intl.DateTimeFormatPart): string => {
      if (type === 'literal')
        return value
          .replaceAll('\u202f', ' ')
          .replaceAll("'", "''")
          .replace(/[a-z]+/gi, "'$&'");
      if (type === 'month' && !/^\d+$/.test(value)) return value === months[1][1] ? 'MMMM' : 'MMM';
      if (type === 'year') return value.length === 2 ? 'yy' : 'y';
      if (type === 'timeZoneName') return value === 'UTC' ? 'z' : 'zzzz';
      return numeric[type]?.repeat(value.length) ?? { weekday: 'EEEE', dayPeriod: 'a', era: 'G' }[type as string] ?? '';
    };
    return all.map(letters).join('');
  };
  const styles = ['full', 'long', 'medium', 'short'] as const;
  const dates = styles.map((dateStyle) => pattern({ dateStyle }));
  const times = styles.map((timeStyle) => pattern({ timeStyle }));
  const joints = styles.map((dateStyle, index) => {
    const joint = pattern({ dateStyle, timeStyle: 'short' }).replace(dates[index], '{1}').replace(times[3], '{0}');
    return joint.includes('{0}') && joint.includes('{1}') ? joint : '{1} {0}';
  });
  const amPm = [0, 13].map((hour) => part('dayPeriod', { hour: 'numeric', hour12: true }, Date.UTC(2024, 0, 1, hour)));
  const eras = [-1e14, 0].map((when) => part('era', { era: 'short' }, when));
  const { weekInfo } = new Intl.Locale(tag) as { weekInfo?: { firstDay: number; minimalDays?: number } };
  const firstDay = weekInfo?.firstDay ?? ISO_WEEKS.firstDay;
  const weeks = { firstDay, fewestDays: weekInfo?.minimalDays ?? (firstDay === 1 ? 4 : 1) };
  return { tag, months, weekdays, amPm, eras, weeks, dates, times, joints };
}

/** The pattern for a date style, a time style or both, from 0 for full to 3 for short. */
export function stylePattern(
  { dates, times, joints }: DateNames,
  date: number | undefined,
  time: number | undefined,
): string {
  if (date === undefined) return times[time!];
  return time === undefined
    ? dates[date]
    : joints[Math.max(date, time)].replace('{1}', dates[date]).replace('{0}', times[time]);
}
