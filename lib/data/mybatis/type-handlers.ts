import { Enum } from '../../jdk/lang/enum';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { ClassLike, int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { ResultSet } from '../jdbc/result-set';
import type { PreparedStatement } from '../jdbc/statement';
import { Types } from '../jdbc/types';

/** @java org.apache.ibatis.type.JdbcType */
export class JdbcType extends Enum<JdbcType> {
  static readonly BIT: JdbcType = new JdbcType();
  static readonly TINYINT: JdbcType = new JdbcType();
  static readonly SMALLINT: JdbcType = new JdbcType();
  static readonly INTEGER: JdbcType = new JdbcType();
  static readonly BIGINT: JdbcType = new JdbcType();
  static readonly FLOAT: JdbcType = new JdbcType();
  static readonly REAL: JdbcType = new JdbcType();
  static readonly DOUBLE: JdbcType = new JdbcType();
  static readonly NUMERIC: JdbcType = new JdbcType();
  static readonly DECIMAL: JdbcType = new JdbcType();
  static readonly CHAR: JdbcType = new JdbcType();
  static readonly VARCHAR: JdbcType = new JdbcType();
  static readonly LONGVARCHAR: JdbcType = new JdbcType();
  static readonly DATE: JdbcType = new JdbcType();
  static readonly TIME: JdbcType = new JdbcType();
  static readonly TIMESTAMP: JdbcType = new JdbcType();
  static readonly BINARY: JdbcType = new JdbcType();
  static readonly VARBINARY: JdbcType = new JdbcType();
  static readonly LONGVARBINARY: JdbcType = new JdbcType();
  static readonly NULL: JdbcType = new JdbcType();
  static readonly OTHER: JdbcType = new JdbcType();
  static readonly BLOB: JdbcType = new JdbcType();
  static readonly CLOB: JdbcType = new JdbcType();
  static readonly BOOLEAN: JdbcType = new JdbcType();
  static readonly UNDEFINED: JdbcType = new JdbcType();
  static readonly NVARCHAR: JdbcType = new JdbcType();
  static readonly NCHAR: JdbcType = new JdbcType();
}

export const sqlTypeNamed = (name: string | undefined): number | undefined =>
  name !== undefined && Object.hasOwn(Types, name) ? (Reflect.get(Types, name) as number) : undefined;

/** @java org.apache.ibatis.type.TypeHandler @interface */
export abstract class TypeHandler<T> {
  abstract setParameter(statement: PreparedStatement, index: int, parameter: T | null, jdbcType: JdbcType | null): void;
  abstract getResult(rs: ResultSet, columnName: string): T | null;
}

/** @java org.apache.ibatis.type.BaseTypeHandler */
export abstract class BaseTypeHandler<T> implements TypeHandler<T> {
  setParameter(statement: PreparedStatement, index: int, parameter: T | null, jdbcType: JdbcType | null): void {
    if (parameter === null) statement.setObject(index, null);
    else this.setNonNullParameter(statement, index, parameter, jdbcType);
  }

  getResult(rs: ResultSet, columnName: string): T | null {
    return this.getNullableResult(rs, columnName);
  }

  abstract setNonNullParameter(statement: PreparedStatement, index: int, parameter: T, jdbcType: JdbcType | null): void;
  abstract getNullableResult(rs: ResultSet, columnName: string): T | null;
}

abstract class EnumHandler<E> extends BaseTypeHandler<E> {
  protected readonly type: Class<E>;
  protected readonly constants: ReadonlyMap<string, E>;

  constructor(type: ClassLike<E>) {
    super();
    this.type = Class.of(type);
    this.constants = this.type.enumConstants ?? new Map();
  }

  protected known(constant: E | undefined, stored: unknown): E {
    if (constant === undefined)
      throw new IllegalArgumentException(`No enum constant ${this.type.name}.${String(stored)}`);
    return constant;
  }
}

/** @java org.apache.ibatis.type.EnumTypeHandler */
export class EnumTypeHandler<E> extends EnumHandler<E> {
  setNonNullParameter(statement: PreparedStatement, index: int, parameter: E, _jdbcType: JdbcType | null): void {
    statement.setObject(index, parameter);
  }

  getNullableResult(rs: ResultSet, columnName: string): E | null {
    const [name, { constants }] = [rs.getString(columnName), this];
    // A TypeScript enum is stored by its value.
    const byValue = (): E | undefined =>
      [...constants.values()].find((value) => typeof value !== 'object' && String(value) === name);
    return name === null ? null : this.known(constants.get(name) ?? byValue(), name);
  }
}

/** @java org.apache.ibatis.type.EnumOrdinalTypeHandler */
export class EnumOrdinalTypeHandler<E> extends EnumHandler<E> {
  setNonNullParameter(statement: PreparedStatement, index: int, parameter: E, _jdbcType: JdbcType | null): void {
    statement.setInt(index, [...this.constants.values()].indexOf(parameter));
  }

  getNullableResult(rs: ResultSet, columnName: string): E | null {
    const ordinal = rs.getInt(columnName);
    return rs.wasNull() ? null : this.known([...this.constants.values()][ordinal], ordinal);
  }
}

/** A handler is given the class that it is for, if its constructor wants one. */
export function makeHandler(handler: Class, type: Class): TypeHandler<unknown> {
  const takesClass = handler.constructors.find(
    ({ parameters }) => parameters.length === 1 && parameters[0].type.name === 'java.lang.Class',
  );
  return (takesClass ? takesClass.create([type]) : handler.instantiate()) as TypeHandler<unknown>;
}
