import type { int } from '../../reflect/aliases';
import type { ResultColumn } from '../engine/session';
import type { SqlType } from '../sql/types';
import { misuse } from './exceptions';
import { Types } from './types';
import { naturalClass, type ValueOptions } from './values';

const JDBC_NAMES: Partial<Record<SqlType['kind'], string>> = {
  int: 'INTEGER',
  long: 'BIGINT',
  float: 'REAL',
  text: 'VARCHAR',
  blob: 'LONGVARBINARY',
  datetime: 'TIMESTAMP',
  year: 'DATE',
};

/** @java java.sql.ResultSetMetaData */
export class ResultSetMetaData {
  readonly #columns: readonly ResultColumn[];
  readonly #options: ValueOptions;

  /** @internal */
  constructor(columns: readonly ResultColumn[], options: ValueOptions) {
    this.#columns = columns;
    this.#options = options;
  }

  #column(index: int): ResultColumn {
    const column = this.#columns[index - 1];
    if (!column) throw misuse('Column index out of range.');
    return column;
  }

  getColumnCount(): int {
    return this.#columns.length;
  }

  getColumnLabel(index: int): string {
    return this.#column(index).label;
  }

  getColumnName(index: int): string {
    return this.#column(index).name;
  }

  getTableName(index: int): string {
    return this.#column(index).table;
  }

  getColumnType(index: int): int {
    const { kind, name } = this.#column(index).type;
    return Reflect.get(
      Types,
      name === 'TINYINT' || name === 'SMALLINT' ? name : (JDBC_NAMES[kind] ?? kind.toUpperCase()),
    ) as int;
  }

  getColumnTypeName(index: int): string {
    const { kind, name } = this.#column(index).type;
    return name ?? (kind === 'long' || kind === 'text' ? JDBC_NAMES[kind]! : kind.toUpperCase());
  }

  getColumnClassName(index: int): string {
    return naturalClass(this.#column(index).type, this.#options);
  }
}

/** @java java.sql.ParameterMetaData */
export class ParameterMetaData {
  readonly #count: int;

  /** @internal */
  constructor(count: int) {
    this.#count = count;
  }

  getParameterCount(): int {
    return this.#count;
  }
}

/**
 * What a test of the connection prints. Both engines speak MySQL's dialect.
 * @java java.sql.DatabaseMetaData
 */
export class DatabaseMetaData {
  readonly #url: string | null;
  readonly #user: string | null;

  /** @internal */
  constructor(url: string | null, user: string | null) {
    this.#url = url;
    this.#user = user;
  }

  getURL(): string | null {
    return this.#url;
  }

  getUserName(): string | null {
    return this.#user;
  }

  getDatabaseProductName(): string {
    return 'MySQL';
  }

  getDriverName(): string {
    return 'beanery';
  }
}
