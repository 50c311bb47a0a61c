import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { ResultSet } from '../jdbc/result-set';
import { ColumnMapRowMapper, columnReader } from '../template/row-mappers';

/** @java org.apache.commons.dbutils.ResultSetHandler @interface */
export abstract class DbUtilsHandler<T> {
  abstract handle(rs: ResultSet): Awaitable<T>;
}

type Row<T> = (rs: ResultSet) => T;

const asMap: Row<JavaMap<string, unknown>> = (rs) => new ColumnMapRowMapper().mapRow(rs, 0);
const asArray: Row<unknown[]> = (rs) => rs.data.columns.map((_, index) => rs.getObject(index + 1));

const asColumn =
  <T>(column: int | string): Row<T> =>
  (rs) =>
    rs.getObject(column as int) as T;

/** A column has to have the very name of its property: underscores count. */
function asBean<T>(beanClass: ClassLike<T>): Row<T> {
  const type = Class.of(beanClass);
  const properties = [...type.properties.values()].filter(({ writable }) => writable);
  return (rs) => {
    const bean = type.instantiate();
    rs.data.columns.forEach(({ label }, index) => {
      const property = properties.find(({ name }) => name.toLowerCase() === label.toLowerCase());
      const value = property && columnReader(property.type)(rs, index + 1);
      if (property && (value !== null || !property.type.raw.isPrimitive())) property.set(bean, value);
    });
    return bean;
  };
}

export abstract class FirstRowHandler<T> implements DbUtilsHandler<T> {
  readonly #row: Row<T>;

  /** @internal */
  constructor(row: Row<T>) {
    this.#row = row;
  }

  handle(rs: ResultSet): T {
    return rs.next() ? this.#row(rs) : (null as T);
  }
}

export abstract class AllRowsHandler<T> implements DbUtilsHandler<List<T>> {
  readonly #row: Row<T>;

  /** @internal */
  constructor(row: Row<T>) {
    this.#row = row;
  }

  handle(rs: ResultSet): List<T> {
    const rows = new ArrayList<T>();
    while (rs.next()) rows.add(this.#row(rs));
    return rows;
  }
}

/** @java org.apache.commons.dbutils.handlers.BeanHandler */
export class BeanHandler<T> extends FirstRowHandler<T> {
  constructor(type: ClassLike<T>) {
    super(asBean(type));
  }
}

/** @java org.apache.commons.dbutils.handlers.BeanListHandler */
export class BeanListHandler<T> extends AllRowsHandler<T> {
  constructor(type: ClassLike<T>) {
    super(asBean(type));
  }
}

/** @java org.apache.commons.dbutils.handlers.ScalarHandler */
export class ScalarHandler<T> extends FirstRowHandler<T> {
  constructor(index?: int);
  constructor(label: string);
  constructor(column: int | string = 1) {
    super(asColumn(column));
  }
}

/** @java org.apache.commons.dbutils.handlers.ColumnListHandler */
export class ColumnListHandler<T> extends AllRowsHandler<T> {
  constructor(index?: int);
  constructor(label: string);
  constructor(column: int | string = 1) {
    super(asColumn(column));
  }
}

/** @java org.apache.commons.dbutils.handlers.MapHandler */
export class MapHandler extends FirstRowHandler<JavaMap<string, unknown>> {
  constructor() {
    super(asMap);
  }
}

/** @java org.apache.commons.dbutils.handlers.MapListHandler */
export class MapListHandler extends AllRowsHandler<JavaMap<string, unknown>> {
  constructor() {
    super(asMap);
  }
}

/** @java org.apache.commons.dbutils.handlers.ArrayHandler */
export class ArrayHandler extends FirstRowHandler<unknown[]> {
  constructor() {
    super(asArray);
  }
}

/** @java org.apache.commons.dbutils.handlers.ArrayListHandler */
export class ArrayListHandler extends AllRowsHandler<unknown[]> {
  constructor() {
    super(asArray);
  }
}
