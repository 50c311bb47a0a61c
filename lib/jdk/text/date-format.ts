import type { int } from '../../reflect/aliases';
import { isNumber } from '../lang/boxes';
import { IllegalArgumentException } from '../lang/exceptions';
import { nonNull } from '../lang/objects';
import { overflowedField } from '../time/calendar';
import { epochMilliOf, JavaDate } from '../time/date';
import { type DateNames, dateNames, stylePattern } from '../time/date-names';
import { applyFields } from '../time/fields';
import { EVERYTHING, Moment } from '../time/moment';
import { type Printer, printerOf, type Token, tokenize } from '../time/pattern';
import { PatternReader } from '../time/pattern-reader';
import { TimeZone } from '../time/time-zone';
import { offsetZone } from '../time/zones';
import { Locale } from '../util/locale';
import { Format, type ParsePosition, parseWith } from './format';

/** @java java.text.DateFormat */
export abstract class DateFormat extends Format {
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;
  static readonly DEFAULT: int = 2;

  private timeZone: TimeZone = TimeZone.getDefault();
  private lenient: boolean = true;

  static getInstance(): DateFormat {
    return new SimpleDateFormat();
  }

  static getDateInstance(style: int = DateFormat.DEFAULT, locale?: Locale): DateFormat {
    return styled(style, undefined, locale);
  }

  static getTimeInstance(style: int = DateFormat.DEFAULT, locale?: Locale): DateFormat {
    return styled(undefined, style, locale);
  }

  static getDateTimeInstance(
    date: int = DateFormat.DEFAULT,
    time: int = DateFormat.DEFAULT,
    locale?: Locale,
  ): DateFormat {
    return styled(date, time, locale);
  }

  /** Takes a date, or milliseconds since 1970. */
  abstract override format(date: unknown): string;

  abstract parse(text: string, position?: ParsePosition): JavaDate;

  parseObject(text: string): unknown {
    return this.parse(text);
  }

  getTimeZone(): TimeZone {
    return this.timeZone;
  }

  setTimeZone(zone: TimeZone): void {
    this.timeZone = zone;
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }
}

function styled(date: int | undefined, time: int | undefined, locale = Locale.getDefault()): DateFormat {
  const illegal = [date, time].find(
    (style) => style !== undefined && (style < DateFormat.FULL || style > DateFormat.SHORT),
  );
  if (illegal !== undefined) throw new IllegalArgumentException(`Illegal date style ${illegal}`);
  return new SimpleDateFormat(stylePattern(dateNames(locale), date, time), locale);
}

interface Compiled {
  readonly pattern: string;
  readonly names: DateNames;
  readonly tokens: readonly Token[];
  readonly print: Printer;
}

const MOST_PATTERNS_KEPT = 500;
/** Apps make a new format for each date, since in Java one cannot be shared between threads. */
const compiledPatterns = new Map<string, Compiled>();

function compile(pattern: string, names: DateNames): Compiled {
  const known = compiledPatterns.get(pattern);
  if (known?.names === names) return known;
  if (compiledPatterns.size > MOST_PATTERNS_KEPT) compiledPatterns.clear();
  const tokens = tokenize(nonNull(pattern), 'legacy');
  return compiledPatterns
    .set(pattern, { pattern, names, tokens, print: printerOf(tokens, 'legacy', names, EVERYTHING) })
    .get(pattern)!;
}

/** @java java.text.SimpleDateFormat */
export class SimpleDateFormat extends DateFormat {
  private compiled: Compiled;

  constructor(pattern?: string, locale: Locale = Locale.getDefault()) {
    super();
    const names = dateNames(locale);
    this.compiled = compile(
      pattern === undefined ? stylePattern(names, DateFormat.SHORT, DateFormat.SHORT) : pattern,
      names,
    );
  }

  applyPattern(pattern: string): void {
    this.compiled = compile(pattern, this.compiled.names);
  }

  /** Equal for two formats that behave alike. @internal */
  get identity(): string {
    return [this.toPattern(), this.compiled.names.tag, this.getTimeZone().getID(), this.isLenient()].join('\0');
  }

  toPattern(): string {
    return this.compiled.pattern;
  }

  format(date: unknown): string {
    if (!(nonNull(date) instanceof Date) && !isNumber(date))
      throw new IllegalArgumentException('Cannot format given Object as a Date');
    return this.compiled.print(Moment.at(Math.trunc(Number(date)), this.getTimeZone().zone));
  }

  /** Text after the date is left unread. */
  parse(text: string, position?: ParsePosition): JavaDate {
    return parseWith('date', nonNull(text), position, (place) => {
      const reader = new PatternReader(text, place.getIndex(), 'legacy', this.compiled.names, this.getTimeZone().zone);
      const date = reader.read(this.compiled.tokens) ? this.dateOf(reader) : null;
      if (date) place.setIndex(reader.index);
      else place.setErrorIndex(reader.index);
      return date;
    });
  }

  private dateOf({ fields, zone, shortYear }: PatternReader): JavaDate | null {
    const { weeks } = this.compiled.names;
    if (shortYear) {
      // The century that puts it within the last 80 years or the next 20.
      const earliest = Moment.at(Date.now()).plusMonths(-80 * 12);
      fields.set(shortYear, fields.get(shortYear)! + earliest.year - (earliest.year % 100));
      if (applyFields(fields, new Moment(0), weeks).epochDay < earliest.epochDay)
        fields.set(shortYear, fields.get(shortYear)! + 100);
    }
    if (fields.has('weekYear') && !fields.has('yearOfEra')) {
      // `YYYY-MM-dd` is a common slip: Java then goes by the week alone.
      fields.delete('month');
      fields.delete('day');
      if (!fields.has('week')) fields.set('week', 1);
    }
    if (fields.has('week') && !fields.has('weekday')) fields.set('weekday', weeks.firstDay);
    const local = applyFields(fields, new Moment(0), weeks);
    if (!this.isLenient() && overflowedField(fields, local, weeks)) return null;
    const offset = fields.get('offset');
    const date = new JavaDate(
      epochMilliOf(local, offset === undefined ? (zone ?? this.getTimeZone().zone) : offsetZone(offset)),
    );
    return Number.isNaN(date.getTime()) ? null : date;
  }
}
