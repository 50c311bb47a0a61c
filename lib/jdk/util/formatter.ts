import { EOL } from 'node:os';
import type { int } from '../../reflect/aliases';
import type { Closeable, Flushable } from '../io/streams';
import { Double, Float } from '../lang/boxes';
import type { Appendable } from '../lang/interfaces';
import { classOf, hashCode, text } from '../lang/objects';
import { StringBuilder } from '../lang/string-builder';
import { unwrapped } from '../operators/wrappers';
import { numberStyle } from '../text/number-symbols';
import {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from './exceptions';
import { formatTime } from './format-time';
import { Locale } from './locale';

interface Specifier {
  readonly flags: string;
  readonly width: int;
  readonly precision?: int;
  /** In lower case. */
  readonly conversion: string;
  readonly locale: Locale;
}

/** `digits` times ten to the power of minus `scale`. */
interface Decimal {
  readonly digits: bigint;
  readonly scale: int;
}

const SPECIFIER = /%(?:(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT][a-zA-Z]|[a-zA-Z%])|([^]?))/g;
const ALLOWED_FLAGS: Readonly<Record<string, string>> = {
  s: '-',
  b: '-',
  h: '-',
  c: '-',
  t: '-',
  '%': '-',
  n: '',
  d: '-+ 0,(',
  x: '-#0',
  o: '-#0',
  f: '-#+ 0,(',
  e: '-#+ 0(',
  g: '-+ 0,(',
};

export const mismatch = (conversion: string, value: unknown): Error =>
  new IllegalFormatConversionException(`${conversion} != ${classOf(value).getName()}`);

/** Java rounds the digits that a number prints as, half up, and not its binary value. */
function rounded({ digits, scale }: Decimal, places: int): string {
  if (places >= scale) return String(digits * 10n ** BigInt(places - scale));
  const unit = 10n ** BigInt(scale - places);
  return String((digits + unit / 2n) / unit);
}

function fixed(value: Decimal, places: int): string {
  const digits = rounded(value, places).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The power of ten of the first digit, once rounded to this many more. */
function exponentOf(value: Decimal, places: int): int {
  if (value.digits === 0n) return 0;
  const exponent = String(value.digits).length - 1 - value.scale;
  return exponent + rounded(value, places - exponent).length - places - 1;
}

function scientific(value: Decimal, places: int): string {
  const exponent = exponentOf(value, places);
  const mantissa = fixed({ digits: value.digits, scale: value.scale + exponent }, places);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function signed(magnitude: string, negative: boolean, { flags, width }: Specifier, radixPrefix = ''): string {
  const positiveSign = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [before, after] = !negative
    ? [positiveSign + radixPrefix, '']
    : flags.includes('(')
      ? ['(', ')']
      : [`-${radixPrefix}`, ''];
  return (
    before + (flags.includes('0') ? magnitude.padStart(width - before.length - after.length, '0') : magnitude) + after
  );
}

function localized(magnitude: string, { flags, locale }: Specifier): string {
  const grouped = flags.includes(',')
    ? magnitude.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : magnitude;
  if (!/[.,]/.test(grouped) || /^(en(_(US|GB))?|zh(_\w+)?)?$/.test(locale.toString())) return grouped;
  const style = numberStyle(locale);
  return grouped.replace(/[.,]/g, (mark) => (mark === '.' ? style.decimal : style.grouping));
}

function formatWhole(value: unknown, specifier: Specifier): string {
  const { conversion, flags } = specifier;
  const isPrimitive = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (!isPrimitive && !classOf(value).is('java.math.BigInteger')) throw mismatch(conversion, value);
  let whole = BigInt(String(value));
  if (conversion === 'd') return signed(localized(String(whole).replace('-', ''), specifier), whole < 0n, specifier);
  if (isPrimitive) whole = BigInt.asUintN(typeof value === 'number' && (value | 0) === value ? 32 : 64, whole);
  const prefix = !flags.includes('#') ? '' : conversion === 'x' ? '0x' : '0';
  return signed(whole.toString(conversion === 'x' ? 16 : 8).replace('-', ''), whole < 0n, specifier, prefix);
}

function formatFraction(value: unknown, specifier: Specifier): string {
  const { conversion, precision = 6 } = specifier;
  const isBinary =
    value instanceof Double || value instanceof Float || (typeof value === 'number' && !Number.isSafeInteger(value));
  if (!isBinary && !classOf(value).is('java.math.BigDecimal')) throw mismatch(conversion, value);
  const printed = isBinary ? Double.toString(Number(value)) : String(value);
  if (printed === 'NaN') return printed;
  const [, sign, whole, fraction = '', exponent = 0] = /^(-?)(\d+|Infinity)(?:\.(\d+))?(?:E(.+))?$/.exec(printed)!;
  if (whole === 'Infinity') return signed(whole, sign === '-', { ...specifier, width: 0 });
  const decimal = { digits: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
  let magnitude = conversion === 'f' ? fixed(decimal, precision) : scientific(decimal, precision);
  if (conversion === 'g') {
    const places = Math.max(precision, 1) - 1;
    const power = exponentOf(decimal, places);
    magnitude = power >= -4 && power <= places ? fixed(decimal, places - power) : scientific(decimal, places);
  }
  if (specifier.flags.includes('#') && precision === 0) magnitude = magnitude.replace(/^\d+/, '$&.');
  return signed(localized(magnitude, specifier), sign === '-', specifier);
}

function convert(given: unknown, specifier: Specifier, timeField: string): string {
  // A bigint stays one, because a `long` has 64 bits to show.
  const value = typeof given === 'object' ? unwrapped(given) : given;
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (value === null || conversion === 's') return text(value).slice(0, precision);
  if (conversion === 'h') return (hashCode(value) >>> 0).toString(16).slice(0, precision);
  if (conversion === 't') return formatTime(value, timeField, specifier.locale);
  if (conversion !== 'c') return ('dxo'.includes(conversion) ? formatWhole : formatFraction)(value, specifier);
  if (typeof value === 'string' && value.length === 1) return value;
  if (!Number.isInteger(value)) throw mismatch(conversion, value);
  const codePoint = (value as int) >>> 0;
  if (codePoint > 0x10ffff) throw new IllegalFormatCodePointException(`Code point = 0x${codePoint.toString(16)}`);
  return String.fromCodePoint(codePoint);
}

function check(written: string, letters: string, { flags, width, precision, conversion }: Specifier): void {
  const allowed = /^[DOFN]/.test(letters) || letters === 't' ? undefined : ALLOWED_FLAGS[conversion];
  if (allowed === undefined) throw new UnknownFormatConversionException(`Conversion = '${letters}'`);
  const doubled = /(.).*\1/.exec(flags);
  if (doubled) throw new DuplicateFormatFlagsException(`Flags = '${doubled[1]}'`);
  if (width === 0 && /[-0]/.test(flags)) throw new MissingFormatWidthException(written);
  if (precision !== undefined && 'dxoct%n'.includes(conversion))
    throw new IllegalFormatPrecisionException(String(precision));
  const stray = flags.split('').find((flag) => flag !== '<' && !allowed.includes(flag));
  if (stray) throw new FormatFlagsConversionMismatchException(`Conversion = ${conversion}, Flags = ${stray}`);
  const inOrder = '-#+ 0,(<'.replace(/./g, (flag) => (flags.includes(flag) ? flag : ''));
  if (/-.*0|\+ /.test(inOrder)) throw new IllegalFormatFlagsException(`Flags = '${inOrder}'`);
}

/** `String.format`. */
export function format(pattern: string, args: readonly unknown[], locale: Locale = Locale.getDefault()): string {
  let [next, last] = [0, -1];
  return pattern.replace(SPECIFIER, (written, ...groups: (string | undefined)[]) => {
    const [index, flags = '', width = 0, precision, letters, stray] = groups;
    if (!letters) throw new UnknownFormatConversionException(`Conversion = '${stray || '%'}'`);
    const conversion = letters[0].toLowerCase();
    const specifier = {
      flags,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      conversion,
      locale,
    };
    check(written, letters, specifier);
    let shown = conversion === 'n' ? EOL : '%';
    if (conversion !== 'n' && conversion !== '%') {
      if (!flags.includes('<')) last = index ? Number(index) - 1 : next++;
      if (last < 0 || last >= args.length) throw new MissingFormatArgumentException(`Format specifier '${written}'`);
      shown = convert(args[last] ?? null, specifier, letters.slice(1));
    }
    if (letters[0] !== conversion) shown = shown.toUpperCase();
    return flags.includes('-') ? shown.padEnd(specifier.width) : shown.padStart(specifier.width);
  });
}

/** @java java.util.Formatter */
export class JavaFormatter implements Closeable {
  readonly #out: Appendable;
  readonly #locale?: Locale;

  constructor(out?: Appendable, locale?: Locale);
  constructor(locale: Locale);
  constructor(out?: Appendable | Locale, locale?: Locale) {
    this.#out = !out || out instanceof Locale ? new StringBuilder() : out;
    this.#locale = out instanceof Locale ? out : locale;
  }

  format(pattern: string, ...args: unknown[]): JavaFormatter {
    this.#out.append(format(pattern, args, this.#locale));
    return this;
  }

  out(): Appendable {
    return this.#out;
  }

  flush(): void {
    (this.#out as Partial<Flushable>).flush?.();
  }

  close(): void {
    (this.#out as Partial<Closeable>).close?.();
  }

  toString(): string {
    return text(this.#out);
  }
}
