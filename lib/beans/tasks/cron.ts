import { Instant } from '../../jdk/time/instant';
import type { LocalDate } from '../../jdk/time/local-date';
import { ZoneId } from '../../jdk/time/zone-id';
import type { Position } from '../../source/position';
import { invalidSchedule } from './problems';

interface Field {
  readonly name: string;
  readonly first: number;
  readonly last: number;
  /** The names of 1, 2, 3 and so on. */
  readonly words?: string;
}

const FIELDS: readonly Field[] = [
  { name: 'second', first: 0, last: 59 },
  { name: 'minute', first: 0, last: 59 },
  { name: 'hour', first: 0, last: 23 },
  { name: 'day', first: 1, last: 31 },
  { name: 'month', first: 1, last: 12, words: 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC' },
  { name: 'weekday', first: 0, last: 7, words: 'MON TUE WED THU FRI SAT SUN' },
];
const MACROS = new Map([
  ['@hourly', '0 0 * * * *'],
  ['@daily', '0 0 0 * * *'],
  ['@midnight', '0 0 0 * * *'],
  ['@weekly', '0 0 0 * * 0'],
  ['@monthly', '0 0 0 1 * *'],
  ['@yearly', '0 0 0 1 1 *'],
  ['@annually', '0 0 0 1 1 *'],
]);
/** Every date falls on every weekday within this time. */
const MOST_DAYS_AHEAD = 40 * 366;

/** In ascending order; `undefined` when the text is malformed. */
function valuesOf(text: string, { name, first, last, words = '' }: Field): number[] | undefined {
  const numberOf = (word: string): number => words.split(' ').indexOf(word.toUpperCase()) + 1 || Number(word);
  const values = new Set<number>();
  for (const part of text.split(',')) {
    const [matched, start, end, step] = /^(?:[*?]|(\w+)(?:-(\w+))?)(?:\/([1-9]\d*))?$/.exec(part) ?? [];
    const written = start ? numberOf(start) : name === 'weekday' ? 1 : first;
    const from = name === 'weekday' && end && written === last ? first : written;
    const to = end ? numberOf(end) : start && !step ? from : last;
    if (!matched || !(first <= from && from <= to && to <= last)) return undefined;
    for (let value = from; value <= to; value += Number(step ?? 1)) values.add(value);
  }
  return [...values].sort((a, b) => a - b);
}

/** Gives the first time after another that a cron expression names, both in milliseconds since 1970. */
export function cronSchedule(expression: string, zoneName = '', at?: Position): (after: number) => number | undefined {
  const refusal = (message: string): Error =>
    invalidSchedule(message, {
      at,
      help: 'write second, minute, hour, day, month and weekday: "0 0/5 9-17 * * MON-FRI"',
    });
  const parts = (MACROS.get(expression.trim()) ?? expression).trim().split(/\s+/);
  if (parts.length !== FIELDS.length)
    throw refusal(`the cron expression "${expression}" has ${parts.length} fields, not 6`);
  const onLastDay = parts[3] === 'L';
  const [seconds, minutes, hours, days, months, weekdays] = FIELDS.map((field, index) => {
    const values = valuesOf(onLastDay && field.name === 'day' ? '*' : parts[index], field);
    if (!values) throw refusal(`beanery cannot read "${parts[index]}" as the ${field.name} of a cron expression`);
    return values;
  });
  const zone = zoneName ? ZoneId.of(zoneName) : ZoneId.systemDefault();
  const isDue = (date: LocalDate): boolean =>
    months.includes(date.getMonthValue()) &&
    (onLastDay ? date.getDayOfMonth() === date.lengthOfMonth() : days.includes(date.getDayOfMonth())) &&
    weekdays.some((weekday) => weekday % 7 === date.getDayOfWeek().getValue() % 7);

  return (after) => {
    let date = Instant.ofEpochMilli(after).atZone(zone).toLocalDate();
    const timeOf = (hour: number, minute: number, second: number): number =>
      date.atTime(hour, minute, second).atZone(zone).toInstant().toEpochMilli();
    for (let count = 0; count < MOST_DAYS_AHEAD; count++, date = date.plusDays(1)) {
      const hour = isDue(date)
        ? hours.find((each) => timeOf(each, minutes.at(-1)!, seconds.at(-1)!) > after)
        : undefined;
      if (hour === undefined) continue;
      const minute = minutes.find((each) => timeOf(hour, each, seconds.at(-1)!) > after)!;
      return timeOf(
        hour,
        minute,
        seconds.find((each) => timeOf(hour, minute, each) > after)!,
      );
    }
    return undefined;
  };
}
