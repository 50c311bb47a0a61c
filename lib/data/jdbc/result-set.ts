import type { Reader } from '../../jdk/io/reader';
import type { InputStream } from '../../jdk/io/streams';
import type { AutoCloseable } from '../../jdk/lang/interfaces';
import type { BigDecimal } from '../../jdk/math/big-decimal';
import type { SqlDate, SqlTime, Timestamp } from '../../jdk/time/sql-dates';
import type { byte, bytes, ClassLike, double, float, int, long, short } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { ResultColumn, Rows } from '../engine/session';
import { sameName } from '../sql/syntax';
import { misuse, SQLException } from './exceptions';
import { SqlBlob, SqlClob } from './large-objects';
import { ResultSetMetaData } from './meta-data';
import { readerFor, type ValueOptions } from './values';

const NAMINGS: readonly ((column: ResultColumn) => string)[] = [
  ({ label }) => label,
  ({ name }) => name,
  ({ table, label }) => `${table}.${label}`,
];

/**
 * All rows are in memory, so nothing here blocks.
 * @java java.sql.ResultSet
 */
export class ResultSet implements AutoCloseable {
  static readonly TYPE_FORWARD_ONLY: int = 1003;
  static readonly TYPE_SCROLL_INSENSITIVE: int = 1004;
  static readonly TYPE_SCROLL_SENSITIVE: int = 1005;
  static readonly CONCUR_READ_ONLY: int = 1007;
  static readonly CONCUR_UPDATABLE: int = 1008;

  /** From 1; 0 is before the first. */
  #row = 0;
  #closed = false;
  #wasNull = false;
  readonly #indexes = new Map<string, int>();

  /** @internal */
  constructor(
    /** @internal */
    readonly data: Rows,
    /** @internal */
    readonly options: ValueOptions,
  ) {}

  next(): boolean {
    return this.relative(1);
  }

  previous(): boolean {
    return this.relative(-1);
  }

  first(): boolean {
    return this.absolute(1);
  }

  last(): boolean {
    return this.absolute(-1);
  }

  beforeFirst(): void {
    this.absolute(0);
  }

  afterLast(): void {
    this.absolute(Infinity);
  }

  relative(rows: int): boolean {
    return this.absolute(Math.max(0, this.#row + rows));
  }

  absolute(row: int): boolean {
    if (this.#closed) throw misuse('Operation not allowed after ResultSet closed');
    const afterLast = this.data.rows.length + 1;
    this.#row = row < 0 ? Math.max(0, afterLast + row) : Math.min(row, afterLast);
    return this.getRow() > 0;
  }

  getRow(): int {
    return this.#row > this.data.rows.length ? 0 : this.#row;
  }

  isBeforeFirst(): boolean {
    return this.#row === 0 && this.data.rows.length > 0;
  }

  isAfterLast(): boolean {
    return this.#row > this.data.rows.length && this.data.rows.length > 0;
  }

  isFirst(): boolean {
    return this.getRow() === 1;
  }

  isLast(): boolean {
    return this.#row > 0 && this.#row === this.data.rows.length;
  }

  /** Of two columns with one name, the first counts. */
  findColumn(label: string): int {
    let index = this.#indexes.get(label);
    for (const nameOf of index ? [] : NAMINGS)
      index ||= this.data.columns.findIndex((column) => sameName(nameOf(column), label)) + 1;
    if (!index) throw new SQLException(`Column '${label}' not found.`, 'S0022');
    this.#indexes.set(label, index);
    return index;
  }

  #read<T>(column: int | string, javaName: string): T | null {
    if (this.#closed) throw misuse('Operation not allowed after ResultSet closed');
    const row = this.data.rows[this.#row - 1];
    if (!row)
      throw new SQLException(this.#row === 0 ? 'Before start of result set' : 'After end of result set', 'S1000');
    const index = (typeof column === 'string' ? this.findColumn(column) : column) - 1;
    const cell = row[index];
    if (cell === undefined) throw misuse(`Column Index out of range, ${index + 1} is not between 1 and ${row.length}`);
    const read = readerFor(javaName);
    if (!read) throw misuse(`Conversion not supported for type ${javaName}`);
    this.#wasNull = cell === null;
    return cell === null ? null : (read(cell, this.data.columns[index].type, this.options) as T);
  }

  wasNull(): boolean {
    return this.#wasNull;
  }

  getString(index: int): string | null;
  getString(label: string): string | null;
  getString(column: int | string): string | null {
    return this.#read(column, 'java.lang.String');
  }

  getBoolean(index: int): boolean;
  getBoolean(label: string): boolean;
  getBoolean(column: int | string): boolean {
    return this.#read(column, 'boolean') ?? false;
  }

  getByte(index: int): byte;
  getByte(label: string): byte;
  getByte(column: int | string): byte {
    return this.#read(column, 'byte') ?? 0;
  }

  getShort(index: int): short;
  getShort(label: string): short;
  getShort(column: int | string): short {
    return this.#read(column, 'short') ?? 0;
  }

  getInt(index: int): int;
  getInt(label: string): int;
  getInt(column: int | string): int {
    return this.#read(column, 'int') ?? 0;
  }

  getLong(index: int): long;
  getLong(label: string): long;
  getLong(column: int | string): long {
    return this.#read(column, 'long') ?? 0;
  }

  getFloat(index: int): float;
  getFloat(label: string): float;
  getFloat(column: int | string): float {
    return this.#read(column, 'float') ?? 0;
  }

  getDouble(index: int): double;
  getDouble(label: string): double;
  getDouble(column: int | string): double {
    return this.#read(column, 'double') ?? 0;
  }

  getBigDecimal(index: int): BigDecimal | null;
  getBigDecimal(label: string): BigDecimal | null;
  getBigDecimal(column: int | string): BigDecimal | null {
    return this.#read(column, 'java.math.BigDecimal');
  }

  getBytes(index: int): bytes | null;
  getBytes(label: string): bytes | null;
  getBytes(column: int | string): bytes | null {
    return this.#read(column, 'byte[]');
  }

  getDate(index: int): SqlDate | null;
  getDate(label: string): SqlDate | null;
  getDate(column: int | string): SqlDate | null {
    return this.#read(column, 'java.sql.Date');
  }

  getTime(index: int): SqlTime | null;
  getTime(label: string): SqlTime | null;
  getTime(column: int | string): SqlTime | null {
    return this.#read(column, 'java.sql.Time');
  }

  getTimestamp(index: int): Timestamp | null;
  getTimestamp(label: string): Timestamp | null;
  getTimestamp(column: int | string): Timestamp | null {
    return this.#read(column, 'java.sql.Timestamp');
  }

  getBinaryStream(index: int): InputStream | null;
  getBinaryStream(label: string): InputStream | null;
  getBinaryStream(column: int | string): InputStream | null {
    return this.getBlob(column as int)?.getBinaryStream() ?? null;
  }

  getBlob(index: int): SqlBlob | null;
  getBlob(label: string): SqlBlob | null;
  getBlob(column: int | string): SqlBlob | null {
    const content = this.#read<bytes>(column, 'byte[]');
    return content && new SqlBlob(content);
  }

  getClob(index: int): SqlClob | null;
  getClob(label: string): SqlClob | null;
  getClob(column: int | string): SqlClob | null {
    const content = this.getString(column as int);
    return content === null ? null : new SqlClob(content);
  }

  getCharacterStream(index: int): Reader | null;
  getCharacterStream(label: string): Reader | null;
  getCharacterStream(column: int | string): Reader | null {
    return this.getClob(column as int)?.getCharacterStream() ?? null;
  }

  getNString(index: int): string | null;
  getNString(label: string): string | null;
  getNString(column: int | string): string | null {
    return this.getString(column as int);
  }

  getObject(index: int): unknown;
  getObject(label: string): unknown;
  getObject<T>(index: int, type: ClassLike<T>): T | null;
  getObject<T>(label: string, type: ClassLike<T>): T | null;
  getObject(column: int | string, type?: ClassLike): unknown {
    return this.#read(column, type ? Class.of(type).name : 'java.lang.Object');
  }

  getMetaData(): ResultSetMetaData {
    return new ResultSetMetaData(this.data.columns, this.options);
  }

  isClosed(): boolean {
    return this.#closed;
  }

  close(): void {
    this.#closed = true;
  }
}

/** @java org.springframework.jdbc.support.rowset.SqlRowSet */
export class SqlRowSet extends ResultSet {}
