import type { AutoCloseable } from '../../jdk/lang/interfaces';
import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { SQLException } from '../jdbc/exceptions';
import type { PreparedStatement } from '../jdbc/statement';
import type { DbUtilsHandler } from './handlers';

const handlerOf = <T>(handler: unknown): DbUtilsHandler<T>['handle'] =>
  functionOf(handler as DbUtilsHandler<T>, 'handle');

function filled(statement: PreparedStatement, given: unknown[]): PreparedStatement {
  const values = given.length === 1 && Array.isArray(given[0]) ? (given[0] as unknown[]) : given;
  const expected = statement.parameters.length;
  if (values.length !== expected)
    throw new SQLException(`Wrong number of parameters: expected ${expected}, was given ${values.length}`);
  values.forEach((value, index) => statement.setObject(index + 1, value));
  return statement;
}

/** @java org.apache.commons.dbutils.QueryRunner */
export class QueryRunner {
  readonly #dataSource: DataSource | null;

  constructor(ds?: DataSource) {
    this.#dataSource = ds ?? null;
  }

  getDataSource(): DataSource | null {
    return this.#dataSource;
  }

  /** `args` are the caller's own connection, if it gives one, then the SQL, then the rest. */
  async #prepared<T>(
    args: unknown[],
    work: (statement: PreparedStatement, rest: unknown[]) => Awaitable<T>,
  ): Promise<T> {
    const given = args[0] instanceof Connection ? args[0] : undefined;
    const [sql, ...rest] = args.slice(given ? 1 : 0);
    const connection = given ?? (await this.#dataSource?.getConnection());
    if (!connection) throw new SQLException('QueryRunner needs a DataSource, or a Connection as the first argument');
    try {
      return await work(connection.prepareStatement(sql as string), rest);
    } finally {
      if (!given) connection.close();
    }
  }

  query<T>(sql: string, handler: Lambda<DbUtilsHandler<T>, 'handle'>, ...values: unknown[]): Promise<T>;
  query<T>(
    connection: Connection,
    sql: string,
    handler: Lambda<DbUtilsHandler<T>, 'handle'>,
    ...values: unknown[]
  ): Promise<T>;
  query<T>(...args: unknown[]): Promise<T> {
    return this.#prepared(args, async (statement, [handler, ...values]) =>
      handlerOf<T>(handler)(await filled(statement, values).executeQuery()),
    );
  }

  update(sql: string, ...values: unknown[]): Promise<int>;
  update(connection: Connection, sql: string, ...values: unknown[]): Promise<int>;
  update(...args: unknown[]): Promise<int> {
    return this.#prepared(args, (statement, values) => filled(statement, values).executeUpdate());
  }

  /** The handler is given the generated keys. */
  insert<T>(sql: string, handler: Lambda<DbUtilsHandler<T>, 'handle'>, ...values: unknown[]): Promise<T>;
  insert<T>(
    connection: Connection,
    sql: string,
    handler: Lambda<DbUtilsHandler<T>, 'handle'>,
    ...values: unknown[]
  ): Promise<T>;
  insert<T>(...args: unknown[]): Promise<T> {
    return this.#prepared(args, async (statement, [handler, ...values]) => {
      await filled(statement, values).executeUpdate();
      return handlerOf<T>(handler)(statement.getGeneratedKeys());
    });
  }

  batch(sql: string, rows: unknown[][]): Promise<int[]>;
  batch(connection: Connection, sql: string, rows: unknown[][]): Promise<int[]>;
  batch(...args: unknown[]): Promise<int[]> {
    return this.#prepared(args, (statement, [rows]) => {
      for (const row of rows as unknown[][]) filled(statement, row).addBatch();
      return statement.executeBatch();
    });
  }
}

/** @java org.apache.commons.dbutils.DbUtils */
export class DbUtils {
  static close(resource: AutoCloseable | null): Awaitable<void> {
    return resource?.close();
  }

  static async closeQuietly(...resources: (AutoCloseable | null)[]): Promise<void> {
    for (const resource of resources) await resource?.close();
  }

  static async commitAndClose(connection: Connection | null): Promise<void> {
    try {
      await connection?.commit();
    } finally {
      connection?.close();
    }
  }

  /** Closing rolls back. */
  static rollbackAndClose(connection: Connection | null): void {
    connection?.close();
  }
}
