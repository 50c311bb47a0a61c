import type { InitializingBean } from '../../beans/lifecycle';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { Stream } from '../../jdk/util/stream/stream';
import { type ClassLike, functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { type Awaitable, isPromise } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { type ResultSet, SqlRowSet } from '../jdbc/result-set';
import type { PreparedStatement } from '../jdbc/statement';
import { DataSourceUtils } from '../transaction/current';
import type {
  BatchPreparedStatementSetter,
  ConnectionCallback,
  ParameterizedPreparedStatementSetter,
  PreparedStatementCallback,
  PreparedStatementCreator,
  PreparedStatementSetter,
  ResultSetExtractor,
  RowCallbackHandler,
  RowMapper,
  StatementCallback,
} from './callbacks';
import { DataAccessUtils } from './dao-utils';
import { translate } from './exceptions';
import { KeyHolder } from './key-holder';
import { ColumnMapRowMapper, SingleColumnRowMapper } from './row-mappers';

type Source = string | PreparedStatementCreator | PreparedStatementCreator['createPreparedStatement'];

const isClass = (value: unknown): value is ClassLike =>
  value instanceof Class ||
  (typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false);

const isCallback = (value: unknown): boolean =>
  typeof value === 'function' ||
  value instanceof Class ||
  (value instanceof Object && ['mapRow', 'processRow', 'extractData'].some((name) => name in value));

/** Sorts out the orders in which Spring's overloads take a callback or a class, and the statement's arguments. */
function unpack(rest: unknown[]): { callback: unknown; args: unknown[] } {
  const index = rest.findLastIndex(isCallback);
  return { callback: rest[index], args: index > 0 ? rest.slice(0, index) : rest.slice(index + 1) };
}

/** `args` are the values, an array of them with or without an array of SQL types, or a setter. */
function bind(statement: PreparedStatement, args: unknown[]): Awaitable<void> {
  const [first, types] = args;
  if (typeof first === 'function' || (first instanceof Object && 'setValues' in first)) {
    return functionOf(first as PreparedStatementSetter, 'setValues')(statement);
  }
  const isList = Array.isArray(first) || (first === null && statement.parameters.length === 0);
  const values = isList ? ((first ?? []) as unknown[]) : args;
  values.forEach((value, index) =>
    statement.setObject(index + 1, value, isList ? (types as int[] | undefined)?.[index] : undefined),
  );
}

/** @java org.springframework.jdbc.core.JdbcOperations */
export abstract class JdbcOperations implements InitializingBean {
  #dataSource: DataSource | null;
  #maxRows = 0;
  #timeout = 0;

  constructor(dataSource?: DataSource, _lazyInit?: boolean) {
    this.#dataSource = dataSource ?? null;
  }

  setDataSource(dataSource: DataSource): void {
    this.#dataSource = dataSource;
  }

  getDataSource(): DataSource | null {
    return this.#dataSource;
  }

  setMaxRows(max: int): void {
    this.#maxRows = Math.max(0, max);
  }

  getMaxRows(): int {
    return this.#maxRows || -1;
  }

  getQueryTimeout(): int {
    return this.#timeout || -1;
  }

  setQueryTimeout(seconds: int): void {
    this.#timeout = Math.max(0, seconds);
  }

  /** A hint, which JDBC lets a driver pass over. */
  setFetchSize(_rows: int): void {}

  afterPropertiesSet(): void {
    if (!this.#dataSource) throw new IllegalArgumentException("Property 'dataSource' is required");
  }

  /** `task` names Spring's kind of callback, which its messages start with. */
  async #connected<T>(
    task: string,
    sql: Source | undefined,
    work: (connection: Connection) => Awaitable<T>,
  ): Promise<T> {
    this.afterPropertiesSet();
    const dataSource = this.#dataSource!;
    const connection = await DataSourceUtils.getConnection(dataSource);
    try {
      return await work(connection);
    } catch (error) {
      throw translate(error, `${task}Callback`, typeof sql === 'string' ? sql : undefined);
    } finally {
      DataSourceUtils.releaseConnection(connection, dataSource);
    }
  }

  #prepared<T>(source: Source, args: unknown[], work: (statement: PreparedStatement) => Awaitable<T>): Promise<T> {
    const isPlain = typeof source === 'string' && args.length === 0 && !source.includes('?');
    return this.#connected(isPlain ? 'Statement' : 'PreparedStatement', source, async (connection) => {
      const statement =
        typeof source === 'string'
          ? connection.prepareStatement(source)
          : await functionOf<PreparedStatementCreator, 'createPreparedStatement'>(
              source,
              'createPreparedStatement',
            )(connection);
      statement.setMaxRows(this.#maxRows);
      statement.setQueryTimeout(this.#timeout);
      await bind(statement, args);
      return work(statement);
    });
  }

  #extract<T>(source: Source, args: unknown[], extract: (rs: ResultSet) => Awaitable<T>): Promise<T> {
    return this.#prepared(source, args, async (statement) => extract(await statement.executeQuery()));
  }

  /** `mapper` is a row mapper, the class of the one column, or nothing for a map of the columns. */
  #list<T>(source: Source, args: unknown[], mapper: unknown): Promise<List<T>> {
    const chosen = !mapper ? new ColumnMapRowMapper() : isClass(mapper) ? new SingleColumnRowMapper(mapper) : mapper;
    const mapRow = functionOf(chosen as RowMapper<T>, 'mapRow');
    return this.#extract(source, args, async (rs) => {
      const results = new ArrayList<T>();
      while (rs.next()) {
        const result = mapRow(rs, results.size());
        results.add(isPromise(result) ? await result : result);
      }
      return results;
    });
  }

  query<T>(sql: string, mapper: Lambda<RowMapper<T>, 'mapRow'>, ...args: unknown[]): Promise<List<T>>;
  query<T>(sql: string, args: unknown[] | null, mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<List<T>>;
  query<T>(sql: string, args: unknown[], types: int[], mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<List<T>>;
  query<T>(
    sql: string,
    setter: Lambda<PreparedStatementSetter, 'setValues'>,
    mapper: Lambda<RowMapper<T>, 'mapRow'>,
  ): Promise<List<T>>;
  query<T>(
    creator: Lambda<PreparedStatementCreator, 'createPreparedStatement'>,
    mapper: Lambda<RowMapper<T>, 'mapRow'>,
  ): Promise<List<T>>;
  query<T>(source: Source, ...rest: unknown[]): Promise<List<T>> {
    const { callback, args } = unpack(rest);
    return this.#list(source, args, callback);
  }

  /** @java query */
  extract<T>(sql: string, extractor: Lambda<ResultSetExtractor<T>, 'extractData'>, ...args: unknown[]): Promise<T>;
  /** @java query */
  extract<T>(sql: string, args: unknown[] | null, extractor: Lambda<ResultSetExtractor<T>, 'extractData'>): Promise<T>;
  /** @java query */
  extract<T>(
    sql: string,
    setter: Lambda<PreparedStatementSetter, 'setValues'>,
    extractor: Lambda<ResultSetExtractor<T>, 'extractData'>,
  ): Promise<T>;
  /** @java query */
  extract<T>(
    creator: Lambda<PreparedStatementCreator, 'createPreparedStatement'>,
    extractor: Lambda<ResultSetExtractor<T>, 'extractData'>,
  ): Promise<T>;
  extract<T>(sql: Source, ...rest: unknown[]): Promise<T> {
    const { callback, args } = unpack(rest);
    return this.#extract(sql, args, functionOf(callback as ResultSetExtractor<T>, 'extractData'));
  }

  /** @java query */
  forEachRow(sql: string, handler: Lambda<RowCallbackHandler, 'processRow'>, ...args: unknown[]): Promise<void>;
  /** @java query */
  forEachRow(sql: string, args: unknown[] | null, handler: Lambda<RowCallbackHandler, 'processRow'>): Promise<void>;
  /** @java query */
  forEachRow(
    sql: string,
    setter: Lambda<PreparedStatementSetter, 'setValues'>,
    handler: Lambda<RowCallbackHandler, 'processRow'>,
  ): Promise<void>;
  async forEachRow(sql: string, ...rest: unknown[]): Promise<void> {
    const { callback, args } = unpack(rest);
    await this.#list(sql, args, functionOf(callback as RowCallbackHandler, 'processRow'));
  }

  queryForObject<T>(sql: string, type: ClassLike<T>, ...args: unknown[]): Promise<T>;
  queryForObject<T>(sql: string, mapper: Lambda<RowMapper<T>, 'mapRow'>, ...args: unknown[]): Promise<T>;
  queryForObject<T>(sql: string, args: unknown[] | null, type: ClassLike<T>): Promise<T>;
  queryForObject<T>(sql: string, args: unknown[] | null, mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<T>;
  queryForObject<T>(sql: string, args: unknown[], types: int[], type: ClassLike<T>): Promise<T>;
  queryForObject<T>(sql: string, args: unknown[], types: int[], mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<T>;
  async queryForObject<T>(sql: string, ...rest: unknown[]): Promise<T> {
    const { callback, args } = unpack(rest);
    return DataAccessUtils.nullableSingleResult(await this.#list<T>(sql, args, callback));
  }

  queryForList<T>(sql: string, type: ClassLike<T>, ...args: unknown[]): Promise<List<T>>;
  queryForList<T>(sql: string, args: unknown[] | null, type: ClassLike<T>): Promise<List<T>>;
  queryForList<T>(sql: string, args: unknown[], types: int[], type: ClassLike<T>): Promise<List<T>>;
  queryForList(sql: string, args: unknown[], types: int[]): Promise<List<JavaMap<string, unknown>>>;
  queryForList(sql: string, ...args: unknown[]): Promise<List<JavaMap<string, unknown>>>;
  queryForList(sql: string, ...rest: unknown[]): Promise<List<unknown>> {
    const { callback, args } = unpack(rest);
    return this.#list(sql, args, callback);
  }

  async queryForMap(sql: string, ...args: unknown[]): Promise<JavaMap<string, unknown>> {
    return DataAccessUtils.nullableSingleResult(await this.queryForList(sql, ...args));
  }

  async queryForStream<T>(sql: string, mapper: Lambda<RowMapper<T>, 'mapRow'>, ...args: unknown[]): Promise<Stream<T>> {
    return (await this.#list<T>(sql, args, mapper)).stream();
  }

  queryForRowSet(sql: string, ...args: unknown[]): Promise<SqlRowSet> {
    return this.#extract(sql, args, (rs) => new SqlRowSet(rs.data, rs.options));
  }

  /** Of Spring 3. */
  async queryForInt(sql: string, ...args: unknown[]): Promise<int> {
    return (await this.queryForObject<int | null>(sql, Class.forName('int') as Class<int>, ...args)) ?? 0;
  }

  /** Of Spring 3. */
  async queryForLong(sql: string, ...args: unknown[]): Promise<long> {
    return (await this.queryForObject<long | null>(sql, Class.forName('long') as Class<long>, ...args)) ?? 0;
  }

  update(sql: string, setter: Lambda<PreparedStatementSetter, 'setValues'>): Promise<int>;
  update(sql: string, args: unknown[], types: int[]): Promise<int>;
  update(sql: string, ...args: unknown[]): Promise<int>;
  update(creator: Lambda<PreparedStatementCreator, 'createPreparedStatement'>, keys?: KeyHolder): Promise<int>;
  update(source: Source, ...args: unknown[]): Promise<int> {
    const holder = args.at(-1) instanceof KeyHolder ? (args.pop() as KeyHolder) : undefined;
    return this.#prepared(source, args, async (statement) => {
      const count = await statement.executeUpdate();
      holder?.getKeyList().clear();
      const keys = statement.getGeneratedKeys();
      while (holder && keys.next()) holder.getKeyList().add(new ColumnMapRowMapper().mapRow(keys, 0));
      return count;
    });
  }

  batchUpdate(sql: string, rows: List<unknown[]> | unknown[][], types?: int[]): Promise<int[]>;
  batchUpdate(sql: string, setter: BatchPreparedStatementSetter): Promise<int[]>;
  batchUpdate(...sql: string[]): Promise<int[]>;
  batchUpdate(...args: unknown[]): Promise<int[]> {
    const [sql, rows, types] = args as [
      string,
      Iterable<unknown[]> | BatchPreparedStatementSetter | string | undefined,
      int[]?,
    ];
    return this.#prepared(sql, [], async (statement) => {
      if (typeof rows !== 'object') for (const each of args as string[]) statement.addBatch(each);
      else if ('getBatchSize' in rows) {
        for (let index = 0; index < rows.getBatchSize(); index++) {
          await rows.setValues(statement, index);
          statement.addBatch();
        }
      } else {
        for (const row of rows) {
          await bind(statement, [row, types]);
          statement.addBatch();
        }
      }
      return statement.executeBatch();
    });
  }

  /** @java batchUpdate */
  async updateInBatches<T>(
    sql: string,
    items: Collection<T> | T[],
    batchSize: int,
    setter: Lambda<ParameterizedPreparedStatementSetter<T>, 'setValues'>,
  ): Promise<int[][]> {
    const [all, set] = [
      [...items],
      functionOf<ParameterizedPreparedStatementSetter<T>, 'setValues'>(setter, 'setValues'),
    ];
    const counts = await this.batchUpdate(sql, {
      getBatchSize: () => all.length,
      setValues: (statement, index) => set(statement, all[index]),
    });
    return Array.from({ length: Math.ceil(all.length / batchSize) }, () => counts.splice(0, batchSize));
  }

  /** @java execute */
  withStatement<T>(action: Lambda<StatementCallback<T>, 'doInStatement'>): Promise<T> {
    const run = functionOf<StatementCallback<T>, 'doInStatement'>(action, 'doInStatement');
    return this.#connected('Statement', undefined, (connection) => run(connection.createStatement()));
  }

  execute(sql: string): Promise<void>;
  execute<T>(action: Lambda<ConnectionCallback<T>, 'doInConnection'>): Promise<T>;
  execute<T>(sql: string, action: Lambda<PreparedStatementCallback<T>, 'doInPreparedStatement'>): Promise<T>;
  async execute(first: unknown, action?: unknown): Promise<unknown> {
    if (typeof first !== 'string')
      return this.#connected(
        'Connection',
        undefined,
        functionOf(first as ConnectionCallback<unknown>, 'doInConnection'),
      );
    if (action)
      return this.#prepared(
        first,
        [],
        functionOf(action as PreparedStatementCallback<unknown>, 'doInPreparedStatement'),
      );
    await this.#prepared(first, [], (statement) => statement.execute());
  }
}

/** @java org.springframework.jdbc.core.JdbcTemplate */
export class JdbcTemplate extends JdbcOperations {}
