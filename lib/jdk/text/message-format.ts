import { isNumber } from '../lang/boxes';
import { IllegalArgumentException } from '../lang/exceptions';
import { nonNull, text } from '../lang/objects';
import { Locale } from '../util/locale';
import { DateFormat, SimpleDateFormat } from './date-format';
import { Format } from './format';
import { DecimalFormat, NumberFormat } from './number-format';
import { DecimalFormatSymbols } from './number-symbols';

type Part = (args: readonly unknown[]) => string;

/** @java java.text.MessageFormat */
export class MessageFormat extends Format {
  private parts: readonly Part[];

  constructor(
    private pattern: string,
    private locale: Locale = Locale.getDefault(),
  ) {
    super();
    this.parts = compile(nonNull(pattern), locale);
  }

  static format(pattern: string, ...args: unknown[]): string {
    return new MessageFormat(pattern).format(args);
  }

  applyPattern(pattern: string): void {
    [this.parts, this.pattern] = [compile(pattern, this.locale), pattern];
  }

  toPattern(): string {
    return this.pattern;
  }

  getLocale(): Locale {
    return this.locale;
  }

  /** Holds from the next `applyPattern`. */
  setLocale(locale: Locale): void {
    this.locale = locale;
  }

  /** Takes an array. */
  format(args: unknown): string {
    return this.parts.map((part) => part((args as unknown[] | null) ?? [])).join('');
  }
}

function compile(pattern: string, locale: Locale): Part[] {
  const parts: Part[] = [];
  const pieces = /''|'((?:[^']|'')*)'?|\{|[^'{]+/y;
  for (let match; (match = pieces.exec(pattern));) {
    const [piece, quoted] = match;
    if (piece === '{') {
      const end = closingBrace(pattern, pieces.lastIndex);
      parts.push(placeholder(pattern.slice(pieces.lastIndex, end), locale));
      pieces.lastIndex = end + 1;
    } else parts.push(() => (quoted ?? piece).replaceAll("''", "'"));
  }
  return parts;
}

function closingBrace(pattern: string, from: number): number {
  let [depth, quoted] = [1, false];
  for (let index = from; index < pattern.length; index++) {
    if (pattern[index] === "'") quoted = !quoted;
    else if (!quoted && pattern[index] === '{') depth++;
    else if (!quoted && pattern[index] === '}' && --depth === 0) return index;
  }
  throw new IllegalArgumentException('Unmatched braces in the pattern.');
}

function placeholder(written: string, locale: Locale): Part {
  const [, number, type = '', style = ''] = /^([^,]*)(?:,([^,]*)(?:,([^]*))?)?$/.exec(written)!;
  if (!/^\+?\d+$/.test(number)) throw new IllegalArgumentException(`can't parse argument number: ${number}`);
  const index = Number(number);
  const kind = type.trim().toLowerCase();
  const choose = kind === 'choice' ? choice(style) : undefined;
  const format = choose ? undefined : subformat(kind, style, locale);
  return (args) => {
    const value = args[index];
    if (index >= args.length) return `{${index}}`;
    if (value === null || value === undefined) return 'null';
    if (choose)
      return choose(value).includes('{') ? new MessageFormat(choose(value), locale).format(args) : choose(value);
    if (format) return format.format(value);
    if (isNumber(value)) return NumberFormat.getInstance(locale).format(value);
    return value instanceof Date ? new SimpleDateFormat(undefined, locale).format(value) : text(value);
  };
}

function subformat(kind: string, style: string, locale: Locale): Format | undefined {
  const name = style.trim().toLowerCase();
  if (kind === 'number') {
    if (name === 'currency') return NumberFormat.getCurrencyInstance(locale);
    if (name === 'percent') return NumberFormat.getPercentInstance(locale);
    if (name === 'integer') return NumberFormat.getIntegerInstance(locale);
    return new DecimalFormat(name ? style : undefined, new DecimalFormatSymbols(locale));
  }
  if (kind === 'date' || kind === 'time') {
    const length = ['full', 'long', 'medium', 'short'].indexOf(name || 'medium');
    if (length < 0) return new SimpleDateFormat(style, locale);
    return kind === 'date' ? DateFormat.getDateInstance(length, locale) : DateFormat.getTimeInstance(length, locale);
  }
  if (kind) throw new IllegalArgumentException(`unknown format type: ${kind}`);
  return undefined;
}

/** `0#no files|1#one file|1<many files`: the last branch whose limit the number reaches. */
function choice(style: string): (value: unknown) => string {
  const branches = (style.match(/(?:'[^']*'|[^|])+/g) ?? ['']).map((branch) => {
    const [, written = '?', relation, message] = /^([^#<≤]+)([#<≤])([^]*)$/.exec(branch) ?? [];
    const limit = Number(written.replace('∞', 'Infinity'));
    if (Number.isNaN(limit)) throw new IllegalArgumentException(`Choice Pattern incorrect: ${style}`);
    return { limit, strictly: relation === '<', message: message.replace(/'(')?/g, '$1') };
  });
  return (value) => {
    if (!isNumber(value)) throw new IllegalArgumentException('Cannot format given Object as a Number');
    const number = Number(value);
    return (branches.findLast(({ limit, strictly }) => (strictly ? number > limit : number >= limit)) ?? branches[0])
      .message;
  };
}
