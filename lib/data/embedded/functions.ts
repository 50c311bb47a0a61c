import { createHash, randomUUID } from 'node:crypto';
import { encode } from '../../source/charsets';
import { BLOB, type Cell, DOUBLE, INT, LONG, narrow, type SqlType, TEXT } from '../sql/types';
import { DATE_FUNCTIONS } from './date-functions';
import { decimalText, numberOf, round } from './values';

/** One of MySQL's functions that SQLite lacks or computes differently. */
export interface SqlFunction {
  /** A letter for each argument: text, number, date or any. `?` follows one that is optional, `*` one that repeats. */
  readonly takes: string;
  readonly gives: SqlType;
  /** A null argument gives null without asking it, unless it `seesNull`. */
  readonly run: (...args: never[]) => Cell | boolean | undefined;
  readonly seesNull?: boolean;
  /** It gives another result each time. */
  readonly varies?: boolean;
}

type Numeric = number | bigint;

const fn = (takes: string, gives: SqlType, run: SqlFunction['run'], flags?: Partial<SqlFunction>): SqlFunction => ({
  takes,
  gives,
  run,
  ...flags,
});
const characters = (text: string): string[] => Array.from(text);
const digest = (algorithm: string, text: string): string => createHash(algorithm).update(text).digest('hex');
const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const LONGEST_TEXT = 16 * 1024 * 1024;

function substring(text: string, from: number, length = Infinity): string {
  const all = characters(text);
  const start = from < 0 ? all.length + from : from - 1;
  return start < 0 || length < 1 ? '' : all.slice(start, start + length).join('');
}

function padded(text: string, length: number, filler: string, atStart: boolean): string | null {
  const missing = length - characters(text).length;
  if (length < 0 || length > LONGEST_TEXT || (missing > 0 && !filler)) return null;
  const fill = missing > 0 ? substring(filler.repeat(Math.ceil(missing / characters(filler).length)), 1, missing) : '';
  return substring(atStart ? fill + text : text + fill, 1, length);
}

function trim(text: string, part: string, side: string): string {
  let [start, end] = [0, text.length];
  while (part && side !== 'trailing' && text.startsWith(part, start)) start += part.length;
  while (part && side !== 'leading' && end - part.length >= start && text.endsWith(part, end)) end -= part.length;
  return text.slice(start, end);
}

function locate(part: string, text: string, from = 1): number {
  const rest = substring(text, from).toLowerCase();
  const index = from < 1 ? -1 : rest.indexOf(part.toLowerCase());
  return index < 0 ? 0 : from + characters(rest.slice(0, index)).length;
}

/** `LIKE` with regard to letter case. */
function matches(text: string, pattern: string, escape: string): boolean {
  const part = new RegExp(`${escapeRegExp(escape)}([^])|([%_])|([^])`, 'gu');
  const source = pattern.replace(part, (_, escaped?: string, wild?: string, plain?: string) =>
    wild ? (wild === '%' ? '.*' : '.') : escapeRegExp(escaped ?? plain!),
  );
  return new RegExp(`^${source}$`, 'su').test(text);
}

const position = (wanted: string | null, among: (string | null)[]): number =>
  wanted === null ? 0 : among.findIndex((each) => each?.toLowerCase() === wanted.toLowerCase()) + 1;

const rounded = (value: Numeric, places: number, whole?: (value: number) => number): Numeric =>
  typeof value === 'bigint' && places >= 0 ? value : round(Number(value), places, whole);

const ALIASES: Record<string, string> = {
  ucase: 'upper',
  lcase: 'lower',
  substr: 'substring',
  mid: 'substring',
  character_length: 'char_length',
  octet_length: 'length',
  sha: 'sha1',
  power: 'pow',
  ln: 'log',
  current_timestamp: 'now',
  localtime: 'now',
  localtimestamp: 'now',
  sysdate: 'now',
  current_date: 'curdate',
  current_time: 'curtime',
  dayofmonth: 'day',
};

const FUNCTIONS: Record<string, SqlFunction> = {
  concat: fn('tt*', TEXT, (...parts: string[]) => parts.join('')),
  concat_ws: fn(
    'ttt*',
    TEXT,
    (separator: string | null, ...parts: Cell[]) =>
      separator === null ? null : parts.filter((part) => part !== null).join(separator),
    { seesNull: true },
  ),
  upper: fn('t', TEXT, (text: string) => text.toUpperCase()),
  lower: fn('t', TEXT, (text: string) => text.toLowerCase()),
  length: fn('t', INT, (text: string) => Buffer.byteLength(text)),
  char_length: fn('t', INT, (text: string) => characters(text).length),
  substring: fn('tnn?', TEXT, substring),
  left: fn('tn', TEXT, (text: string, length: number) => substring(text, 1, length)),
  right: fn('tn', TEXT, (text: string, length: number) => (length < 1 ? '' : characters(text).slice(-length).join(''))),
  substring_index: fn('ttn', TEXT, (text: string, mark: string, count: number) =>
    mark ? (count < 0 ? text.split(mark).slice(count) : text.split(mark).slice(0, count)).join(mark) : '',
  ),
  replace: fn('ttt', TEXT, (text: string, old: string, next: string) => (old ? text.split(old).join(next) : text)),
  trim: fn('ttt', TEXT, trim),
  ltrim: fn('t', TEXT, (text: string) => trim(text, ' ', 'leading')),
  rtrim: fn('t', TEXT, (text: string) => trim(text, ' ', 'trailing')),
  lpad: fn('tnt', TEXT, (text: string, length: number, filler: string) => padded(text, length, filler, true)),
  rpad: fn('tnt', TEXT, (text: string, length: number, filler: string) => padded(text, length, filler, false)),
  repeat: fn('tn', TEXT, (text: string, count: number) =>
    text.length * count > LONGEST_TEXT ? null : text.repeat(Math.max(0, count)),
  ),
  space: fn('n', TEXT, (count: number) => padded('', Math.max(0, count), ' ', true)),
  insert: fn('tnnt', TEXT, (text: string, from: number, length: number, part: string) =>
    from < 1 || from > characters(text).length
      ? text
      : substring(text, 1, from - 1) + part + (length < 0 ? '' : substring(text, from + length)),
  ),
  strcmp: fn('tt', INT, (...texts: string[]) => {
    const [a, b] = texts.map((text) => text.toUpperCase());
    return a < b ? -1 : Number(a > b);
  }),
  hex: fn('a', TEXT, (value: NonNullable<Cell>) =>
    (typeof value === 'number' || typeof value === 'bigint'
      ? BigInt.asUintN(64, BigInt(rounded(value, 0))).toString(16)
      : Buffer.from(value).toString('hex')
    ).toUpperCase(),
  ),
  bit_length: fn('t', INT, (text: string) => Buffer.byteLength(text) * 8),
  reverse: fn('t', TEXT, (text: string) => characters(text).reverse().join('')),
  locate: fn('ttn?', INT, locate),
  instr: fn('tt', INT, (text: string, part: string) => locate(part, text)),
  find_in_set: fn('tt', INT, (wanted: string, list: string) => (list ? position(wanted, list.split(',')) : 0)),
  field: fn('ttt*', INT, (wanted: string | null, ...among: string[]) => position(wanted, among), { seesNull: true }),
  elt: fn('ntt*', TEXT, (index: number, ...among: string[]) => among[index - 1], { seesNull: true }),
  ascii: fn('t', INT, (text: string) => Buffer.from(text)[0] ?? 0),
  format: fn('nn', TEXT, (value: Numeric, places: number) =>
    decimalText(value, Math.max(0, Math.min(places, 30))).replace(/\d+/, (whole) =>
      whole.replace(/\B(?=(\d{3})+$)/g, ','),
    ),
  ),
  regexp: fn('tt', INT, (text: string, pattern: string) => new RegExp(pattern, 'i').test(text)),
  md5: fn('t', TEXT, (text: string) => digest('md5', text)),
  sha1: fn('t', TEXT, (text: string) => digest('sha1', text)),
  sha2: fn('tn', TEXT, (text: string, bits: number) =>
    [0, 224, 256, 384, 512].includes(bits) ? digest(`sha${bits || 256}`, text) : null,
  ),
  uuid: fn('', TEXT, randomUUID, { varies: true }),
  rand: fn('', DOUBLE, Math.random, { varies: true }),
  pi: fn('', DOUBLE, () => 3.141593),
  pow: fn('nn', DOUBLE, (base: Numeric, exponent: Numeric) => Number(base) ** Number(exponent)),
  sign: fn('n', INT, (value: Numeric) => Math.sign(Number(value))),
  ...Object.fromEntries(
    (['sqrt', 'exp', 'log', 'log2', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) => [
      name,
      fn('n', DOUBLE, (value: Numeric) => [Math[name](Number(value))].find(Number.isFinite)),
    ]),
  ),
  '^': fn('nn', LONG, (a: Numeric, b: Numeric) => narrow(BigInt(rounded(a, 0)) ^ BigInt(rounded(b, 0)))),
  ...DATE_FUNCTIONS,

  // The rewriter's own. No SQL can call a name with a space in it.
  'as number': fn('a', DOUBLE, numberOf),
  'as decimal': fn('nn', TEXT, decimalText),
  'as text': fn('a', TEXT, (value: Cell) =>
    value instanceof Uint8Array ? Buffer.from(value).toString() : String(value),
  ),
  'as gbk': fn('t', BLOB, (text: string) => encode(text.toUpperCase(), 'GBK')),
  'rounded to': fn('nn', DOUBLE, (value: Numeric, places: number) => rounded(value, places)),
  'truncated to': fn('nn', DOUBLE, (value: Numeric, places: number) => rounded(value, places, Math.floor)),
  'rounded evenly': fn('nn', DOUBLE, (value: number, places: number) => {
    const shifted = value * 10 ** places;
    return (Math.abs(shifted % 1) === 0.5 ? 2 * Math.round(shifted / 2) : Math.round(shifted)) / 10 ** places;
  }),
  'like exactly': fn('ttt', INT, matches),
};

export function sqlFunction(name: string): SqlFunction | undefined {
  const own = Object.hasOwn(ALIASES, name) ? ALIASES[name] : name;
  return Object.hasOwn(FUNCTIONS, own) ? FUNCTIONS[own] : undefined;
}

/** What kind the argument at `index` has to be. */
export function argumentKind({ takes }: SqlFunction, index: number): string {
  const letters = takes.replace(/[?*]/g, '');
  return letters[Math.min(index, letters.length - 1)];
}

export function acceptsCount({ takes }: SqlFunction, count: number): boolean {
  return new RegExp(`^${takes.replace(/\w/g, '.')}$`).test('.'.repeat(count));
}
