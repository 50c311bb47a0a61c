import { JavaFile } from '../../jdk/io/file';
import { Double, Float } from '../../jdk/lang/boxes';
import { IllegalArgumentException, NumberFormatException } from '../../jdk/lang/exceptions';
import { longOf } from '../../jdk/lang/numbers';
import { text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { BigInteger } from '../../jdk/math/big-integer';
import { JavaURL } from '../../jdk/net/url';
import { Charset } from '../../jdk/nio/charset';
import { Currency } from '../../jdk/text/number-symbols';
import { TimeZone } from '../../jdk/time/time-zone';
import { ZoneId } from '../../jdk/time/zone-id';
import { Locale } from '../../jdk/util/locale';
import { JavaPattern } from '../../jdk/util/regex/pattern';
import { UUID } from '../../jdk/util/uuid';
import { Class } from '../../reflect/class';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { prefixedResource, toProperties } from '../resources/loader';

type Parse = (written: string, type: Class) => unknown;

const WRAPPERS: Readonly<Record<string, string>> = {
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  short: 'java.lang.Short',
  byte: 'java.lang.Byte',
  double: 'java.lang.Double',
  float: 'java.lang.Float',
  char: 'java.lang.Character',
  boolean: 'java.lang.Boolean',
};

export const STRING = 'java.lang.String';
export const isPrimitive = (type: Class): boolean => Object.hasOwn(WRAPPERS, type.name);
export const wrapperOf = (type: Class): Class => (isPrimitive(type) ? Class.forName(WRAPPERS[type.name]) : type);
export const isNumeric = (type: Class): boolean => type.name === 'js.number' || wrapperOf(type).is('java.lang.Number');

const unspaced = (written: string): string => written.replace(/\s/g, '');
const badNumber = (written: string): Error => new NumberFormatException(`For input string: "${written}"`);

function bigWhole(written: string): bigint {
  const [, sign, hex, decimal] = /^([+-]?)(?:(?:0x|#)([\da-f]+)|(\d+))$/i.exec(written) ?? [];
  if (sign === undefined) throw badNumber(written);
  return BigInt(hex ? `0x${hex}` : decimal) * (sign === '-' ? -1n : 1n);
}

const BITS: Readonly<Record<string, number>> = {
  'java.lang.Byte': 8,
  'java.lang.Short': 16,
  'java.lang.Integer': 32,
  'java.lang.Long': 64,
};

function whole(bits: number): Parse {
  const short = bits < 32 ? /^\d{1,2}$/ : /^\d{1,9}$/;
  return (written) => {
    if (short.test(written)) return Number(written);
    const value = bigWhole(unspaced(written));
    if (BigInt.asIntN(bits, value) !== value) throw badNumber(written);
    return longOf(value);
  };
}

const TRUTHS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

function truth(written: string): boolean {
  const value = TRUTHS.get(written.trim().toLowerCase());
  if (value === undefined) throw new IllegalArgumentException(`Invalid boolean value [${written}]`);
  return value;
}

function character(written: string): string {
  if (written.length === 1) return written;
  if (/^\\u[\da-f]{4}$/i.test(written)) return String.fromCharCode(parseInt(written.slice(2), 16));
  throw new IllegalArgumentException(
    `String [${written}] with length ${written.length} cannot be converted to char type: neither Unicode nor single character`,
  );
}

/** `zh_CN`, `zh-CN` or `zh CN`. */
export function parseLocale(written: string): Locale {
  if (!/^[\w #-]*$/.test(written))
    throw new IllegalArgumentException(`Locale part "${written}" contains invalid characters`);
  if (!/[_ ]/.test(written) && written.includes('-')) return Locale.forLanguageTag(written);
  const [language, country = '', ...variant] = written.trim().split(/[_ ]/);
  return new Locale(language, country, variant.join('_'));
}

/** A day alone is local, as a form's date input means it. */
function javaScriptDate(written: string): Date {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(written) ? `${written}T00:00` : written);
  const day = /^\d{4}-\d\d-(\d\d)/.exec(written);
  if (day && !Number.isNaN(date.getTime()) && new Date(day[0]).getUTCDate() === Number(day[1])) return date;
  throw new IllegalArgumentException(`"${written}" is not a date such as 2024-06-01 or 2024-06-01T09:30`);
}

const fileOf = (written: string): JavaFile => prefixedResource(written)?.getFile() ?? new JavaFile(written);

const PARSERS = new Map<string, Parse>([
  ...Object.entries(BITS).map(([name, bits]) => [name, whole(bits)] as const),
  ['double', (written) => Double.parseDouble(unspaced(written))],
  ['float', (written) => Float.parseFloat(unspaced(written))],
  ['js.number', (written) => Double.parseDouble(unspaced(written))],
  ['java.lang.Double', (written) => Double.valueOf(Double.parseDouble(unspaced(written)))],
  ['java.lang.Float', (written) => Float.valueOf(Float.parseFloat(unspaced(written)))],
  ['java.math.BigInteger', (written) => new BigInteger(String(bigWhole(unspaced(written))))],
  ['java.math.BigDecimal', (written) => new BigDecimal(unspaced(written))],
  ['java.lang.Number', (written) => new BigDecimal(unspaced(written))],
  ['java.lang.Boolean', truth],
  ['java.lang.Character', character],
  ['java.lang.Class', (written) => Class.forName(written.trim())],
  ['java.util.Locale', parseLocale],
  ['java.util.TimeZone', (written) => TimeZone.getTimeZone(written.trim())],
  ['java.time.ZoneId', (written) => ZoneId.of(written.trim())],
  ['java.util.Currency', (written) => Currency.getInstance(written.trim())],
  ['java.util.UUID', (written) => UUID.fromString(written.trim())],
  ['java.util.regex.Pattern', (written) => JavaPattern.compile(written)],
  ['java.util.Properties', (written) => toProperties(parseProperties(new SourceFile('', written)))],
  ['java.nio.charset.Charset', (written) => Charset.forName(written)],
  [
    'java.net.URL',
    (written) => (written.startsWith('classpath:') ? prefixedResource(written)!.getURL() : new JavaURL(written)),
  ],
  ['java.io.File', fileOf],
  ['java.nio.file.Path', (written) => fileOf(written).toPath()],
  ['js.Date', javaScriptDate],
]);

/** How text becomes one of the types that Spring has an editor for. Blank text is null, except for a primitive. */
export function textParser(type: Class): ((written: string) => unknown) | undefined {
  const parse = PARSERS.get(type.name) ?? PARSERS.get(wrapperOf(type).name);
  if (!parse) return undefined;
  if (isPrimitive(type) || type.name === 'java.util.Properties') return (written) => parse(written, type);
  const isBlank =
    type.name === 'java.lang.Character' ? (written: string) => !written : (written: string) => !written.trim();
  return (written) => (isBlank(written) ? null : parse(written, type));
}

/** A constant by its name. A TypeScript enum also takes its values, which is what its pages print. */
export function enumParser(type: Class): ((written: string) => unknown) | undefined {
  const constants = type.enumConstants;
  if (!constants) return undefined;
  const byValue =
    type.declaration.kind === 'enum' ? [...constants.values()].map((value) => [String(value), value] as const) : [];
  const known = new Map([...byValue, ...constants]);
  return (written) => {
    if (written === '') return null;
    if (known.has(written.trim())) return known.get(written.trim());
    throw new IllegalArgumentException(`No enum constant ${type.name.replaceAll('$', '.')}.${written.trim()}`);
  };
}

/** A number as another kind of number. A fraction is cut off, and what does not fit is refused. */
export function convertNumber(value: unknown, type: Class): unknown {
  const name = wrapperOf(type).name;
  if (name === 'java.lang.Number') return value;
  if (!Object.hasOwn(BITS, name) && name !== 'java.math.BigInteger') return textParser(type)!(text(value));
  const integer = BigInt(new BigDecimal(text(value)).toBigInteger().toString());
  if (name === 'java.math.BigInteger') return new BigInteger(String(integer));
  if (BigInt.asIntN(BITS[name], integer) === integer) return longOf(integer);
  throw new IllegalArgumentException(`Could not convert number [${text(value)}] to target class [${name}]: overflow`);
}

const SIMPLE = [
  'java.lang.CharSequence',
  'java.lang.Boolean',
  'java.lang.Character',
  'java.lang.Enum',
  'java.lang.Class',
  'java.util.Date',
  'js.Date',
  'java.time.temporal.Temporal',
  'java.util.Locale',
  'java.net.URI',
  'java.net.URL',
  STRING,
];

/** A value rather than a bean, or an array of such. */
export function isSimpleType(type: Class): boolean {
  if (type.component) return !type.component.component && isSimpleType(type.component);
  return isNumeric(type) || type.declaration.kind === 'enum' || SIMPLE.some((name) => wrapperOf(type).is(name));
}
