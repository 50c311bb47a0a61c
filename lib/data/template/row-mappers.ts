import { converterTo } from '../../beans/conversion/converter';
import type { JavaMap } from '../../jdk/util/map';
import { LinkedCaseInsensitiveMap } from '../../libraries/spring/linked-case-insensitive-map';
import type { ClassLike, int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Property } from '../../reflect/property';
import { Type } from '../../reflect/type';
import type { ResultColumn } from '../engine/session';
import type { ResultSet } from '../jdbc/result-set';
import { readerFor } from '../jdbc/values';
import type { RowMapper } from './callbacks';
import { IncorrectResultSetColumnCountException } from './exceptions';

/** Reads a column as JDBC can, and leaves enums and other classes to Spring's conversion. */
export function columnReader(type: Type): (rs: ResultSet, index: int) => unknown {
  const read = type.name === 'java.util.Date' ? Class.forName('java.sql.Timestamp') : type.raw;
  if (readerFor(read.name)) return (rs, index) => rs.getObject(index, read);
  const convert = converterTo(type);
  return (rs, index) => convert(rs.getObject(index));
}

/** @java org.springframework.jdbc.core.ColumnMapRowMapper */
export class ColumnMapRowMapper implements RowMapper<JavaMap<string, unknown>> {
  mapRow(rs: ResultSet, _rowNum: int): JavaMap<string, unknown> {
    const row = new LinkedCaseInsensitiveMap<unknown>();
    rs.data.columns.forEach(({ label }, index) => row.putIfAbsent(label, rs.getObject(index + 1)));
    return row;
  }
}

/** @java org.springframework.jdbc.core.SingleColumnRowMapper */
export class SingleColumnRowMapper<T> implements RowMapper<T> {
  readonly #read: (rs: ResultSet, index: int) => unknown;

  constructor(requiredType?: ClassLike<T>) {
    this.#read = columnReader(Type.of(requiredType ?? 'java.lang.Object'));
  }

  mapRow(rs: ResultSet, _rowNum: int): T {
    const count = rs.data.columns.length;
    if (count !== 1)
      throw new IncorrectResultSetColumnCountException(`Incorrect column count: expected 1, actual ${count}`);
    return this.#read(rs, 1) as T;
  }
}

/** @java org.springframework.jdbc.core.BeanPropertyRowMapper */
export class BeanPropertyRowMapper<T> implements RowMapper<T> {
  #type!: Class<T>;
  #skipsNulls = false;
  #plan?: { readonly columns: readonly ResultColumn[]; readonly steps: ((bean: T, rs: ResultSet) => void)[] };

  constructor(mappedClass?: ClassLike<T>) {
    if (mappedClass) this.setMappedClass(mappedClass);
  }

  static newInstance<T>(mappedClass: ClassLike<T>): BeanPropertyRowMapper<T> {
    return new BeanPropertyRowMapper(mappedClass);
  }

  setMappedClass(mappedClass: ClassLike<T>): void {
    this.#type = Class.of(mappedClass);
  }

  setPrimitivesDefaultedForNullValue(defaulted: boolean): void {
    this.#skipsNulls = defaulted;
  }

  mapRow(rs: ResultSet, _rowNum: int): T {
    const { columns } = rs.data;
    if (this.#plan?.columns !== columns) {
      const properties = [...this.#type.properties.values()].filter(({ writable }) => writable);
      const steps = columns.flatMap(({ label }, index) => {
        const wanted = label.replaceAll(' ', '').toLowerCase();
        const property = properties.find(({ name }) => name.toLowerCase() === wanted || underscored(name) === wanted);
        return property ? [this.#step(property, index + 1)] : [];
      });
      this.#plan = { columns, steps };
    }
    const bean = this.construct(this.#type, rs);
    for (const step of this.#plan.steps) step(bean, rs);
    return bean;
  }

  /** @internal */
  protected construct(type: Class<T>, _rs: ResultSet): T {
    return type.instantiate();
  }

  #step(property: Property, index: int): (bean: T, rs: ResultSet) => void {
    const type = property.setter?.parameters[0].type ?? property.type;
    const read = columnReader(type);
    const isPrimitive = /^[a-z]+$/.test(type.name);
    return (bean, rs) => {
      const value = read(rs, index);
      if (value !== null || !isPrimitive) property.set(bean, value);
      // The conversion refuses a null for a primitive.
      else if (!this.#skipsNulls) property.set(bean, converterTo(type)(null));
    };
  }
}

/** @java org.springframework.jdbc.core.DataClassRowMapper */
export class DataClassRowMapper<T> extends BeanPropertyRowMapper<T> {
  static override newInstance<T>(mappedClass: ClassLike<T>): DataClassRowMapper<T> {
    return new DataClassRowMapper(mappedClass);
  }

  /** @internal */
  protected override construct(type: Class<T>, rs: ResultSet): T {
    if (type.constructors.length !== 1) return type.instantiate();
    const [constructor] = type.constructors;
    const values = constructor.parameters.map((each) =>
      columnReader(each.type)(rs, rs.findColumn(underscored(each.name))),
    );
    return constructor.create(values) as T;
  }
}

const underscored = (name: string): string => name.replace(/(?<!^)\p{Lu}/gu, '_$&').toLowerCase();
