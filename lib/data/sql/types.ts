/** What both engines say about a column or a value. Plain data: the embedded engine stores it. */
export interface SqlType {
  readonly kind:
    | 'null'
    | 'int'
    | 'long'
    | 'bit'
    | 'decimal'
    | 'float'
    | 'double'
    | 'text'
    | 'blob'
    | 'date'
    | 'time'
    | 'datetime'
    | 'timestamp'
    | 'year';
  /** The name that a column was declared with, such as `VARCHAR`. */
  readonly name?: string;
  /** Characters, bytes, bits or digits. */
  readonly length?: number;
  /** Digits after the point, of a number or of the seconds. */
  readonly scale?: number;
  readonly unsigned?: boolean;
  /** Text that compares with regard to letter case. */
  readonly binary?: boolean;
  /** The values of an `ENUM`. */
  readonly choices?: readonly string[];
}

export const NULL: SqlType = { kind: 'null' };
export const INT: SqlType = { kind: 'int' };
export const LONG: SqlType = { kind: 'long' };
export const DOUBLE: SqlType = { kind: 'double' };
export const TEXT: SqlType = { kind: 'text' };
export const BLOB: SqlType = { kind: 'blob' };
export const DATE: SqlType = { kind: 'date' };
export const TIME: SqlType = { kind: 'time' };
export const DATETIME: SqlType = { kind: 'datetime' };

const LARGEST_SCALE = 30;
export const decimal = (scale: number): SqlType => ({ kind: 'decimal', scale: Math.min(scale, LARGEST_SCALE) });

export const isWhole = ({ kind }: SqlType): boolean =>
  kind === 'int' || kind === 'long' || kind === 'bit' || kind === 'year';
export const isExact = (type: SqlType): boolean => isWhole(type) || type.kind === 'decimal';
export const isNumeric = (type: SqlType): boolean => isExact(type) || type.kind === 'float' || type.kind === 'double';
export const isDated = ({ kind }: SqlType): boolean => kind === 'date' || kind === 'datetime' || kind === 'timestamp';

/** A value in a row. Decimals, dates and times are text, as MySQL sends them. */
export type Cell = null | number | bigint | string | Uint8Array;

/** A number that is sent by its digits, so that `1.50` keeps its scale. */
export class Digits {
  constructor(readonly text: string) {}
}

export type Parameter = Cell | Digits;

/** A whole number as `long` has it. */
export const narrow = (value: bigint): number | bigint => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

/** The type and the value of a number that is written as `text`. */
export function numberLiteral(text: string): { type: SqlType; value: number | bigint } {
  if (/e/i.test(text)) return { type: DOUBLE, value: Number(text) };
  if (text.includes('.')) return { type: decimal(text.length - text.indexOf('.') - 1), value: Number(text) };
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value
    ? { type: LONG, value: narrow(value) }
    : { type: DOUBLE, value: Number(text) };
}

export function literalOf(value: Parameter, backslashEscapes = true): string {
  if (value === null) return 'NULL';
  if (value instanceof Digits) return value.text;
  if (value instanceof Uint8Array) return `x'${Buffer.from(value).toString('hex')}'`;
  if (typeof value !== 'string') return String(value);
  return `'${(backslashEscapes ? value.replaceAll('\\', '\\\\') : value).replaceAll("'", "''")}'`;
}
