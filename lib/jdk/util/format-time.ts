import { classOf } from '../lang/objects';
import { SimpleDateFormat } from '../text/date-format';
import { Calendar } from '../time/calendar';
import { DateTimeFormatter } from '../time/date-time-formatter';
import type { TemporalAccessor } from '../time/temporal';
import { UnknownFormatConversionException } from './exceptions';
import { mismatch } from './formatter';
import type { Locale } from './locale';

/** The letters of `%t`, as patterns that both of Java's date formatters read alike. */
// prettier-ignore
const PATTERNS: Readonly<Record<string, string>> = {
  H: 'HH', I: 'hh', k: 'H', l: 'h', M: 'mm', S: 'ss', L: 'SSS', p: 'a', z: 'Z', Z: 'z',
  B: 'MMMM', b: 'MMM', h: 'MMM', A: 'EEEE', a: 'EEE', Y: 'yyyy', y: 'yy', j: 'DDD', m: 'MM', d: 'dd', e: 'd',
  R: 'HH:mm', T: 'HH:mm:ss', r: 'hh:mm:ss a', D: 'MM/dd/yy', F: 'yyyy-MM-dd', c: 'EEE MMM dd HH:mm:ss z yyyy',
};

export function formatTime(value: unknown, letter: string, locale: Locale): string {
  const date =
    typeof value === 'number' || typeof value === 'bigint'
      ? new Date(Number(value))
      : value instanceof Calendar
        ? value.getTime()
        : value;
  if (date instanceof Date && /[sQ]/.test(letter))
    return String(Math.floor(date.getTime() / (letter === 's' ? 1000 : 1)));
  if (!Object.hasOwn(PATTERNS, letter)) throw new UnknownFormatConversionException(`Conversion = 't${letter}'`);
  let shown: string;
  if (date instanceof Date) {
    const format = new SimpleDateFormat(PATTERNS[letter], locale);
    if (value instanceof Calendar) format.setTimeZone(value.getTimeZone());
    shown = format.format(date);
  } else if (classOf(value).is('java.time.temporal.TemporalAccessor')) {
    shown = DateTimeFormatter.ofPattern(PATTERNS[letter], locale).format(value as TemporalAccessor);
  } else throw mismatch(letter, value);
  return letter === 'p' ? shown.toLowerCase() : shown;
}
