import { fault, untranslatable } from '../sql/errors';
import { dateText, momentText, parseMoment, parseTime, timeText } from '../sql/moment';
import type { ColumnDefinition } from '../sql/syntax';
import { type Cell, isWhole, narrow, type SqlType } from '../sql/types';

/** A decimal is stored as a double, which tells apart all numbers of this many digits. */
const EXACT_DIGITS = 15;
const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;

/** Rounds the decimal that a double stands for, with halves away from zero. */
export function round(value: number, scale: number, whole: (value: number) => number = Math.round): number {
  if (!Number.isFinite(value) || (Number.isInteger(value) && scale >= 0)) return value;
  const [digits, exponent] = Math.abs(value)
    .toExponential(EXACT_DIGITS - 1)
    .split('e');
  const shifted = whole(Number(`${digits}e${Number(exponent) + scale}`));
  return shifted > Number.MAX_SAFE_INTEGER ? value : Math.sign(value) * Number(`${shifted}e${-scale}`) + 0;
}

/** Refuses a decimal whose last places a double has lost. */
export function requireExact(value: number | bigint, scale: number): void {
  const size = typeof value === 'bigint' ? 0 : Math.abs(value);
  if (size < 10 ** (EXACT_DIGITS - scale)) return;
  const leastPlaces = Math.min(scale, 6);
  if (size < 10 ** (EXACT_DIGITS - leastPlaces) && Number(size.toPrecision(EXACT_DIGITS)) === size) return;
  throw untranslatable(`decimals of more than ${EXACT_DIGITS} digits`);
}

export function decimalText(value: number | bigint, scale: number): string {
  requireExact(value, scale);
  const rounded = typeof value === 'bigint' ? value : round(value, scale);
  const plain = String(rounded).includes('e') ? Number(rounded).toFixed(Math.min(scale, 20)) : String(rounded);
  const [whole, fraction = ''] = plain.split('.');
  return scale === 0 ? whole : `${whole}.${fraction.padEnd(scale, '0')}`;
}

export const textOf = (value: Cell): string =>
  value instanceof Uint8Array ? Buffer.from(value).toString() : String(value);

/** The number that a text starts with, or 0. */
export function numberOf(value: Cell): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (value instanceof Uint8Array) return narrow(BigInt(`0x0${Buffer.from(value).toString('hex')}`));
  const digits = NUMBER.exec(String(value))?.[0].trim() ?? '0';
  return /^-?\d{16,19}$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)
    ? narrow(BigInt(digits))
    : Number(digits);
}

/** Turns what SQLite computed into what MySQL would have sent. */
export function cellReader(type: SqlType): ((value: NonNullable<Cell>) => Cell) | undefined {
  const { kind, scale = 0 } = type;
  if (kind === 'decimal') return (value) => decimalText(numberOf(value), scale);
  if (kind === 'float') return (value) => Number(Number(value).toPrecision(type.scale === undefined ? 6 : 7));
  if (kind === 'double') return Number;
  if (kind === 'text') return textOf;
  if (kind === 'blob') return (value) => (value instanceof Uint8Array ? value : Buffer.from(String(value)));
  if ((kind !== 'datetime' && kind !== 'timestamp') || scale === 0) return undefined;
  return (value) => `${String(value).slice(0, 19)}.${String(value).slice(20).padEnd(scale, '0')}`;
}

const BITS: Record<string, number> = { TINYINT: 8, SMALLINT: 16, MEDIUMINT: 24, INT: 32 };

/** What a column holds when it is given `value`, or the refusal of MySQL's strict mode. */
export function stored(column: ColumnDefinition, value: Cell, row = 1): Cell {
  const { name, type } = column;
  const place = `column '${name}' at row ${row}`;
  if (value === null) {
    if (column.notNull) throw fault('notNull', `Column '${name}' cannot be null`);
    return null;
  }
  if (type.kind === 'text' || type.kind === 'blob') return storedString(type, value, place);
  if (type.kind === 'date' || type.kind.includes('time')) return storedTime(type, value, place);
  if (typeof value === 'string') {
    const digits = NUMBER.exec(value)?.[0];
    if (!digits)
      throw fault('badValue', `Incorrect ${isWhole(type) ? 'integer' : type.kind} value: '${value}' for ${place}`);
    if (digits !== value.trimEnd()) throw fault('truncated', `Data truncated for ${place}`);
  }
  const number = storedNumber(type, numberOf(value));
  if (number === undefined) throw fault('outOfRange', `Data truncation: Out of range value for ${place}`);
  return number;
}

function storedNumber(type: SqlType, given: number | bigint): number | bigint | undefined {
  const { kind, scale, length = Infinity } = type;
  const places = isWhole(type) ? 0 : scale;
  const value =
    places === 0 && typeof given === 'bigint'
      ? given
      : places === undefined
        ? Number(given)
        : round(Number(given), places);
  if (value < 0 && (type.unsigned || kind === 'bit')) return undefined;
  if (isWhole(type)) {
    const bits = kind === 'bit' ? length : (BITS[type.name ?? ''] ?? 64) - (type.unsigned ? 0 : 1);
    const limit = 1n << BigInt(Math.min(bits, 63));
    return value < limit && value >= -limit ? value : undefined;
  }
  const size = Math.abs(Number(value));
  if (!Number.isFinite(size) || (scale !== undefined && size >= 10 ** (length - scale))) return undefined;
  if (kind === 'decimal') requireExact(scale ? Number(given) : value, scale ?? 0);
  return kind === 'float' ? Math.fround(Number(value)) : value;
}

function storedString(type: SqlType, value: NonNullable<Cell>, place: string): Cell {
  const { length = Infinity, choices } = type;
  const tooLong = (): Error => fault('tooLong', `Data truncation: Data too long for ${place}`);
  if (type.kind === 'blob') {
    const bytes = value instanceof Uint8Array ? value : Buffer.from(String(value));
    if (bytes.length > length) throw tooLong();
    return bytes;
  }
  const text = type.name === 'CHAR' ? textOf(value).replace(/ +$/, '') : textOf(value);
  if (choices) {
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase()) ?? choices[Number(text) - 1];
    if (choice === undefined) throw fault('truncated', `Data truncated for ${place}`);
    return choice;
  }
  if (type.name?.endsWith('TEXT') && Buffer.byteLength(text) > length) throw tooLong();
  if (text.length <= length) return text;
  const characters = Array.from(text);
  if (characters.slice(length).some((character) => character !== ' ')) throw tooLong();
  return characters.slice(0, length).join('');
}

function storedTime(type: SqlType, value: NonNullable<Cell>, place: string): string {
  if (type.kind === 'time') {
    const seconds = parseTime(value);
    if (seconds !== undefined) return timeText(seconds);
  } else {
    const moment = parseMoment(value);
    if (moment) return type.kind === 'date' ? dateText(moment) : momentText(moment, type.scale ?? 0);
    if (/^0000-00-00( 00:00:00)?$/.test(String(value)))
      return '0000-00-00 00:00:00'.slice(0, type.kind === 'date' ? 10 : 19);
  }
  throw fault('badTime', `Data truncation: Incorrect ${type.kind} value: '${textOf(value)}' for ${place}`);
}
