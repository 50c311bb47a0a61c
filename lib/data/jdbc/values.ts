import { Double, Float, JavaNumber } from '../../jdk/lang/boxes';
import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { BigInteger } from '../../jdk/math/big-integer';
import { JavaDate } from '../../jdk/time/date';
import { Instant } from '../../jdk/time/instant';
import { LocalDate } from '../../jdk/time/local-date';
import { LocalDateTime } from '../../jdk/time/local-date-time';
import { LocalTime } from '../../jdk/time/local-time';
import { SqlDate, SqlTime, Timestamp } from '../../jdk/time/sql-dates';
import { TimeZone } from '../../jdk/time/time-zone';
import { Class } from '../../reflect/class';
import { bufferOf } from '../../source/charsets';
import { driverGivesTimestamps } from '../engine/databases';
import { urlOptions } from '../engine/url';
import {
  clockText,
  dateText,
  instantOf,
  type Moment,
  momentAt,
  momentText,
  pad,
  parseMoment,
  parseTime,
  timeText,
} from '../sql/moment';
import { type Cell, Digits, narrow, type Parameter, type SqlType } from '../sql/types';
import { misuse, SQLDataException } from './exceptions';
import { Types } from './types';

/** The options of a URL that change how values travel. */
export interface ValueOptions {
  /** The server's offset from UTC at an instant, when the URL names its zone. */
  readonly offsetAt?: (instant: number) => number;
  readonly tinyIntIsBoolean: boolean;
  readonly zeroDateIsNull: boolean;
  readonly datetimeIsTimestamp: boolean;
}

export function valueOptions(url: string | null): ValueOptions {
  const options = urlOptions(url ?? '');
  const name = options.get('connectionTimeZone') ?? options.get('serverTimezone');
  const zone = name && !/^(local|server)$/i.test(name) ? TimeZone.getTimeZone(name) : undefined;
  return {
    offsetAt: zone && ((instant) => zone.getOffset(instant)),
    datetimeIsTimestamp: driverGivesTimestamps(),
    tinyIntIsBoolean: options.get('tinyInt1isBit') !== 'false',
    zeroDateIsNull: /^convert_?to_?null$/i.test(options.get('zeroDateTimeBehavior') ?? ''),
  };
}

function numberParameter(value: number): number {
  if (!Number.isFinite(value)) throw misuse(`'${value}' is not a valid numeric or approximate numeric value`);
  return value;
}

function dateParameter(value: Date, { offsetAt }: ValueOptions, sqlType?: number): string {
  const instant = value.getTime();
  if (Number.isNaN(instant)) throw misuse('The date is not valid');
  if (sqlType === Types.DATE || value instanceof SqlDate) return dateText(momentAt(instant));
  if (sqlType === Types.TIME || value instanceof SqlTime) return clockText(momentAt(instant));
  return momentText(momentAt(instant, offsetAt?.(instant)));
}

/** What is sent for a value of Java or JavaScript. */
export function parameterOf(value: unknown, options: ValueOptions, sqlType?: number): Parameter {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value === 'number') return numberParameter(value);
  if (typeof value === 'boolean') return Number(value);
  if (value instanceof Date) return dateParameter(value, options, sqlType);
  if (ArrayBuffer.isView(value)) return bufferOf(value);
  if (value instanceof Enum) return Enum.nameOf(value);
  if (value instanceof JavaNumber) {
    numberParameter(value.doubleValue());
    return new Digits(value instanceof BigDecimal ? value.toPlainString() : text(value));
  }
  const type = Class.ofValue(value);
  if (type.is('java.lang.CharSequence') || /^java\.(lang\.Character|time\.Local(Date|Time))$/.test(type.name))
    return text(value);
  if (type.is('java.time.LocalDateTime')) return text(value).replace('T', ' ');
  if (/^java\.time\.(Instant|ZonedDateTime|OffsetDateTime)$/.test(type.name)) {
    const instant = value instanceof Instant ? value : (value as { toInstant(): Instant }).toInstant();
    return dateParameter(new Date(instant.toEpochMilli()), options, sqlType);
  }
  if (type.is('java.util.Calendar')) return dateParameter((value as { getTime(): Date }).getTime(), options, sqlType);
  throw misuse(`Cannot send a ${type.name} as a parameter`);
}

/** Makes a value of one class from a cell that is not null. */
export type Reader = (cell: NonNullable<Cell>, type: SqlType, options: ValueOptions) => unknown;

const unconvertible = (cell: Cell, to: string): SQLDataException =>
  new SQLDataException(`Cannot convert '${String(cell)}' to ${to}`, '22018');

const readText = (cell: NonNullable<Cell>, type: SqlType): string => {
  if (cell instanceof Uint8Array) return bufferOf(cell).toString();
  return type.kind === 'double' || type.kind === 'float'
    ? text(new (type.kind === 'float' ? Float : Double)(Number(cell)))
    : String(cell);
};

function readNumber(cell: NonNullable<Cell>, type: SqlType): number {
  const value = typeof cell === 'number' ? cell : Number(readText(cell, type));
  if (Number.isNaN(value)) throw unconvertible(cell, 'a number');
  return value;
}

const whole =
  (bits: number): Reader =>
  (cell, type) => {
    const exact = typeof cell === 'bigint' || (typeof cell === 'string' && /^-?\d{16,}$/.test(cell));
    const value = exact ? narrow(BigInt(cell)) : Math.trunc(readNumber(cell, type)) + 0;
    if (value >= 2 ** (bits - 1) || value < -(2 ** (bits - 1))) {
      throw new SQLDataException(`Value '${String(cell)}' is outside of the valid range for its type`, '22003');
    }
    return value;
  };

const readBoolean: Reader = (cell, type) => {
  if (typeof cell === 'string' && /^(y|yes|t|true|n|no|f|false)$/i.test(cell)) return /^[yt]/i.test(cell);
  const value = readNumber(cell, type);
  return value > 0 || value === -1;
};

const readDecimal = (cell: NonNullable<Cell>, type: SqlType): BigDecimal => {
  readNumber(cell, type);
  return new BigDecimal(readText(cell, type).trim() || '0');
};

const dated =
  (make: (moment: Moment, instant: () => number) => unknown): Reader =>
  (cell, { kind }, { offsetAt, zeroDateIsNull }) => {
    const written = kind === 'time' ? `1970-01-01 ${String(cell)}` : kind === 'year' ? `${String(cell)}-01-01` : cell;
    const moment = parseMoment(written);
    if (!moment && !String(cell).startsWith('0000-00-00')) throw unconvertible(cell, 'a date');
    if (!moment && !zeroDateIsNull) throw misuse('Zero date value prohibited');
    if (!moment) return null;
    const wall = moment.date.getTime() + Math.floor(moment.micros / 1000);
    return make(moment, () =>
      offsetAt && kind !== 'date' && kind !== 'time' ? wall - offsetAt(wall - offsetAt(wall)) : instantOf(moment),
    );
  };

const midnight = (moment: Moment): number => instantOf(parseMoment(dateText(moment))!);
const clock = (cell: NonNullable<Cell>): string => {
  const seconds = parseTime(cell);
  if (seconds === undefined || seconds < 0 || seconds >= 86_400) throw unconvertible(cell, 'a time of day');
  return timeText(seconds);
};
const readBytes = (cell: NonNullable<Cell>): Buffer =>
  cell instanceof Uint8Array ? Buffer.from(cell) : Buffer.from(String(cell));

/** By the Java names that share a reader. */
const FAMILIES: Record<string, Reader> = {
  'java.lang.String': (cell, type) => readText(cell, type) + (type.kind === 'year' ? '-01-01' : ''),
  'char java.lang.Character': (cell, type) => readText(cell, type)[0] ?? null,
  'boolean java.lang.Boolean': readBoolean,
  'byte java.lang.Byte': whole(8),
  'short java.lang.Short': whole(16),
  'int java.lang.Integer': whole(32),
  'long java.lang.Long': whole(64),
  'double js.number': readNumber,
  float: (cell, type) => Math.fround(readNumber(cell, type)),
  'java.lang.Double': (cell, type) => new Double(readNumber(cell, type)),
  'java.lang.Float': (cell, type) => new Float(Math.fround(readNumber(cell, type))),
  'java.math.BigDecimal': readDecimal,
  'java.math.BigInteger': (cell, type) => new BigInteger(readDecimal(cell, type).toPlainString().split('.')[0]),
  'byte[]': (cell) => new Int8Array(readBytes(cell)),
  'js.Buffer': readBytes,
  'js.Date': dated((_, instant) => new Date(instant())),
  'java.util.Date': dated((_, instant) => new JavaDate(instant())),
  'java.sql.Timestamp': dated((_, instant) => new Timestamp(instant())),
  'java.sql.Date': dated((moment) => new SqlDate(midnight(moment))),
  'java.sql.Time': (cell) => new SqlTime(instantOf(parseMoment(`1970-01-01 ${clock(cell)}`)!)),
  'java.time.Instant': dated((_, instant) => Instant.ofEpochMilli(instant())),
  'java.time.LocalDate': dated((moment) => LocalDate.parse(dateText(moment))),
  'java.time.LocalDateTime': dated((moment) =>
    LocalDateTime.parse(`${dateText(moment)}T${clockText(moment)}.${pad(moment.micros, 6)}`),
  ),
  'java.time.LocalTime': (cell) => LocalTime.parse(clock(cell)),
  'java.lang.Object java.lang.Number java.io.Serializable': (cell, type, options) =>
    READERS.get(naturalClass(type, options))!(cell, type, options),
};

const READERS = new Map(
  Object.entries(FAMILIES).flatMap(([names, reader]) => names.split(' ').map((name) => [name, reader] as const)),
);

/** `undefined` for a class that is not one column's worth. */
export const readerFor = (javaName: string): Reader | undefined => READERS.get(javaName);

const NATURAL_CLASSES: Record<SqlType['kind'], string> = {
  null: 'java.lang.String',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  bit: 'java.lang.Long',
  decimal: 'java.math.BigDecimal',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  text: 'java.lang.String',
  blob: 'byte[]',
  date: 'java.sql.Date',
  year: 'java.sql.Date',
  time: 'java.sql.Time',
  datetime: 'java.time.LocalDateTime',
  timestamp: 'java.sql.Timestamp',
};

/** The class that `getObject` gives. */
export function naturalClass({ kind, name, length, unsigned }: SqlType, options: ValueOptions): string {
  if (length === 1 && (kind === 'bit' || (name === 'TINYINT' && !unsigned && options.tinyIntIsBoolean)))
    return 'java.lang.Boolean';
  if (unsigned && name === 'INT') return 'java.lang.Long';
  return NATURAL_CLASSES[kind === 'datetime' && options.datetimeIsTimestamp ? 'timestamp' : kind];
}
