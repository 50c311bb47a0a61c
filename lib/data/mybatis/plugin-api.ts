// What a plug-in sees of a statement. Plug-ins reach into these by reflection, so their fields have MyBatis's names.
import { Enum } from '../../jdk/lang/enum';
import { equals } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { entriesOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import { Class } from '../../reflect/class';
import type { PreparedStatement } from '../jdbc/statement';
import type { MyBatisConfiguration } from './configuration';
import type { Sending } from './executor';
import type { BoundSql, BoundValue, MappedStatement } from './model';
import { parametersOf } from './parameters';
import { isMap, readPath, slotsOf, stepsOf, writeMember } from './properties';
import { RowBounds } from './result-api';

/** @java org.apache.ibatis.mapping.SqlCommandType */
export class SqlCommandType extends Enum<SqlCommandType> {
  static readonly UNKNOWN: SqlCommandType = new SqlCommandType();
  static readonly INSERT: SqlCommandType = new SqlCommandType();
  static readonly UPDATE: SqlCommandType = new SqlCommandType();
  static readonly DELETE: SqlCommandType = new SqlCommandType();
  static readonly SELECT: SqlCommandType = new SqlCommandType();
}

/** @java org.apache.ibatis.mapping.ParameterMapping */
export class ParameterMapping {
  /** @internal */
  constructor(
    /** @internal */
    readonly bound: BoundValue,
  ) {}

  getProperty(): string {
    return this.bound.property ?? '';
  }
}

/** @java org.apache.ibatis.mapping.BoundSql */
export class MyBatisBoundSql {
  private sql: string;
  private parameterObject: unknown;
  readonly #values: readonly BoundValue[];

  /** @internal */
  constructor({ sql, values, parameter }: BoundSql) {
    this.sql = sql;
    this.parameterObject = parameter ?? null;
    this.#values = values;
  }

  getSql(): string {
    return this.sql;
  }

  getParameterObject(): unknown {
    return this.parameterObject;
  }

  getParameterMappings(): List<ParameterMapping> {
    const mappings = new ArrayList<ParameterMapping>();
    for (const value of this.#values) mappings.add(new ParameterMapping(value));
    return mappings;
  }
}

/** @java org.apache.ibatis.mapping.MappedStatement */
export class MyBatisMappedStatement {
  readonly #configuration: MyBatisConfiguration;

  /** @internal */
  constructor(
    /** @internal */
    readonly statement: MappedStatement,
    configuration: MyBatisConfiguration,
  ) {
    this.#configuration = configuration;
  }

  getId(): string {
    return this.statement.id;
  }

  getSqlCommandType(): SqlCommandType {
    return SqlCommandType.valueOf(this.statement.verb.toUpperCase());
  }

  getBoundSql(parameter: unknown): MyBatisBoundSql {
    return new MyBatisBoundSql(this.statement.source(parameter));
  }

  getConfiguration(): MyBatisConfiguration {
    return this.#configuration;
  }
}

/** @java org.apache.ibatis.executor.Executor */
export class MyBatisExecutor {}

/** @java org.apache.ibatis.executor.resultset.ResultSetHandler */
export class ResultSetHandler {}

/** @java org.apache.ibatis.executor.parameter.ParameterHandler */
export class ParameterHandler {
  private parameterObject: unknown;
  readonly #sending: Sending;

  /** @internal */
  constructor(sending: Sending) {
    this.parameterObject = sending.bound.parameter ?? null;
    this.#sending = sending;
  }

  getParameterObject(): unknown {
    return this.parameterObject;
  }

  /** The values are read again, as a plug-in may have changed the object that they come from. */
  setParameters(prepared: PreparedStatement): void {
    const { connection, statement, bound, parameters } = this.#sending;
    const values = bound.values.map((each) => each.reread?.(this.parameterObject) ?? each);
    const isSame = values.every(({ value }, index) => equals(value, bound.values[index].value));
    const final = isSame ? parameters : parametersOf(connection, statement, { ...bound, values });
    final.forEach((value, index) => prepared.setParameter(index + 1, value));
  }
}

/** @java org.apache.ibatis.executor.statement.StatementHandler */
export class StatementHandler {
  protected readonly configuration: MyBatisConfiguration;
  protected readonly mappedStatement: MyBatisMappedStatement;
  protected readonly boundSql: MyBatisBoundSql;
  protected readonly rowBounds: RowBounds;
  protected readonly parameterHandler: ParameterHandler;

  /** @internal */
  constructor(sending: Sending, configuration: MyBatisConfiguration) {
    this.configuration = configuration;
    this.mappedStatement = new MyBatisMappedStatement(sending.statement, configuration);
    this.boundSql = new MyBatisBoundSql(sending.bound);
    this.rowBounds = sending.bounds ?? RowBounds.DEFAULT;
    this.parameterHandler = new ParameterHandler(sending);
  }

  getBoundSql(): MyBatisBoundSql {
    return this.boundSql;
  }

  getParameterHandler(): ParameterHandler {
    return this.parameterHandler;
  }
}

/** @java org.apache.ibatis.executor.statement.RoutingStatementHandler */
export class RoutingStatementHandler extends StatementHandler {
  protected readonly delegate: StatementHandler = this;
}

/** @java org.apache.ibatis.reflection.MetaObject */
export class MetaObject {
  readonly #object: unknown;

  /** @internal */
  constructor(object: unknown) {
    this.#object = object;
  }

  getOriginalObject(): unknown {
    return this.#object;
  }

  getValue(path: string): unknown {
    return readPath(this.#object, stepsOf(path));
  }

  setValue(path: string, value: unknown): void {
    const steps = stepsOf(path);
    writeMember(readPath(this.#object, steps.slice(0, -1)), steps.at(-1)!, value);
  }

  hasGetter(name: string): boolean {
    const object = this.#object;
    if (isMap(object)) return [...entriesOf(object)!].some(([key]) => key === name);
    return slotsOf(Class.ofValue(object)).get(name)?.get !== undefined;
  }

  hasSetter(name: string): boolean {
    return isMap(this.#object) || slotsOf(Class.ofValue(this.#object)).get(name)?.set !== undefined;
  }
}

/** @java org.apache.ibatis.reflection.SystemMetaObject */
export class SystemMetaObject {
  static forObject(object: unknown): MetaObject {
    return new MetaObject(object);
  }
}
