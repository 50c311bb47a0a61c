import type { Closeable } from '../../jdk/io/streams';
import { Enum } from '../../jdk/lang/enum';
import { toThrowable } from '../../jdk/lang/throwable';
import { ArrayList } from '../../jdk/util/array-list';
import { HashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int, Lambda } from '../../reflect/aliases';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { Diagnostic, diagnosticOf, explain, warn } from '../../source/diagnostic';
import type { Connection } from '../jdbc/connection';
import { uncommittedSession } from '../problems';
import { DataSourceUtils, transactionOn } from '../transaction/current';
import type { MyBatisConfiguration } from './configuration';
import { ExecutorException, PersistenceException, TooManyResultsException } from './exceptions';
import { Executor } from './executor';
import { mapperOf } from './mapper';
import type { MappedStatement } from './model';
import { readPath, stepsOf, wrapCollection } from './properties';
import { MyBatisCursor, ResultContext, type ResultHandler, type RowBounds } from './result-api';

/** What a change returns under `BATCH`, in place of its count. */
const BATCHED = -2147482646;

/**
 * Statements run at once under each of them.
 * @java org.apache.ibatis.session.ExecutorType
 */
export class ExecutorType extends Enum<ExecutorType> {
  static readonly SIMPLE: ExecutorType = new ExecutorType();
  static readonly REUSE: ExecutorType = new ExecutorType();
  static readonly BATCH: ExecutorType = new ExecutorType();
}

function onlyOne(results: List<unknown>): unknown {
  if (results.size() <= 1) return results.isEmpty() ? null : results.get(0);
  throw new TooManyResultsException(
    `Expected one result (or null) to be returned by selectOne(), but found: ${results.size()}`,
  );
}

/** @java org.apache.ibatis.session.SqlSession */
export abstract class SqlSession implements Closeable {
  /** @internal */
  protected executorType?: ExecutorType;

  abstract getConfiguration(): MyBatisConfiguration;
  abstract commit(force?: boolean): Promise<void>;
  abstract rollback(force?: boolean): Promise<void>;
  abstract close(): void;
  abstract clearCache(): void;

  /** Lends the executor that the next statement belongs to. @internal */
  protected abstract use<T>(work: (executor: Executor) => Awaitable<T>): Promise<T>;

  #run<T>(id: string, doing: string, work: (statement: MappedStatement) => Awaitable<T>): Awaitable<T> {
    let statement: MappedStatement | undefined;
    const failed = (error: unknown): never => {
      const [cause, diagnostic] = [toThrowable(error), diagnosticOf(error)];
      const exception = new PersistenceException(`\n### Error ${doing} database.  Cause: ${cause.toString()}`, cause);
      // Whoever found the fault may not have known which statement it is in.
      if (diagnostic && !diagnostic.at)
        explain(exception, Diagnostic.from({ ...diagnostic.toJSON(), at: statement?.at ?? callerPosition() }));
      throw exception;
    };
    return attempt(
      () => work((statement = this.getConfiguration().statement(id))),
      (result) => result,
      failed,
    );
  }

  #query(executor: Executor, id: string, parameter: unknown, bounds?: RowBounds): Awaitable<List<unknown>> {
    return this.#run(id, 'querying', (statement) =>
      executor.query(statement, wrapCollection(parameter ?? null), bounds),
    );
  }

  async selectCursor<T>(statement: string, parameter?: unknown, bounds?: RowBounds): Promise<MyBatisCursor<T>> {
    const rows = await this.use((executor) =>
      this.#run(statement, 'querying', (mapped) =>
        executor.list({ ...mapped, isCursor: true }, mapped.source(wrapCollection(parameter ?? null)), bounds),
      ),
    );
    return new MyBatisCursor(rows as List<T>);
  }

  selectList<E>(statement: string, parameter?: unknown, bounds?: RowBounds): Promise<List<E>> {
    return this.use((executor) => this.#query(executor, statement, parameter, bounds)) as Promise<List<E>>;
  }

  selectOne<T>(statement: string, parameter?: unknown): Promise<T> {
    return this.use((executor) => after(this.#query(executor, statement, parameter), onlyOne)) as Promise<T>;
  }

  selectMap<K, V>(statement: string, mapKey: string): Promise<JavaMap<K, V>>;
  selectMap<K, V>(statement: string, parameter: unknown, mapKey: string, bounds?: RowBounds): Promise<JavaMap<K, V>>;
  async selectMap<K, V>(
    statement: string,
    second: unknown,
    third?: string,
    bounds?: RowBounds,
  ): Promise<JavaMap<K, V>> {
    const map = new HashMap<K, V>();
    const steps = stepsOf(third ?? (second as string));
    for (const row of await this.selectList<V>(statement, third === undefined ? null : second, bounds))
      map.put(readPath(row, steps) as K, row);
    return map;
  }

  select<T>(statement: string, handler: Lambda<ResultHandler<T>, 'handleResult'>): Promise<void>;
  select<T>(statement: string, parameter: unknown, handler: Lambda<ResultHandler<T>, 'handleResult'>): Promise<void>;
  async select<T>(statement: string, ...rest: unknown[]): Promise<void> {
    const handler = rest.pop() as ResultHandler<T>;
    await new ResultContext<T>().feed(await this.selectList<T>(statement, rest[0]), handler);
  }

  async update(statement: string, parameter?: unknown): Promise<int> {
    const count = await this.use((executor) =>
      this.#run(statement, 'updating', (mapped) => executor.update(mapped, wrapCollection(parameter ?? null))),
    );
    const type = this.executorType?.name() ?? this.getConfiguration().settings.defaultExecutorType;
    return type === 'BATCH' ? BATCHED : count;
  }

  insert(statement: string, parameter?: unknown): Promise<int> {
    return this.update(statement, parameter);
  }

  delete(statement: string, parameter?: unknown): Promise<int> {
    return this.update(statement, parameter);
  }

  /** No statement is ever held back, so there are no results to give. */
  flushStatements(): List<unknown> {
    return new ArrayList();
  }

  getMapper<T>(type: ClassLike<T>): T {
    return mapperOf(Class.of(type), this);
  }

  getConnection(): Promise<Connection> {
    return this.use((executor) => executor.connection());
  }
}

/** @java org.apache.ibatis.session.defaults.DefaultSqlSession */
export class DefaultSqlSession extends SqlSession {
  readonly #executor: Executor;
  readonly #autoCommit: boolean;
  #opening?: Promise<Connection>;
  #connection?: Connection;
  /** Its connection is that of a transaction of Spring's. */
  #borrows = false;
  #failed = false;
  #closed = false;

  /** @internal */
  constructor(configuration: MyBatisConfiguration, autoCommit: boolean, executorType?: ExecutorType) {
    super();
    this.executorType = executorType;
    this.#autoCommit = autoCommit;
    this.#executor = new Executor(configuration, () => this.#connect());
  }

  #connect(): Awaitable<Connection> {
    if (this.#closed) throw new ExecutorException('Executor was closed.');
    return this.#connection ?? (this.#opening ??= this.#open());
  }

  async #open(): Promise<Connection> {
    const { dataSource, transactions } = this.getConfiguration();
    if (!dataSource) throw new ExecutorException('The configuration has no environment with a data source');
    try {
      this.#borrows = transactions === 'SPRING' && transactionOn(dataSource) !== undefined;
      const connection = await (transactions === 'SPRING'
        ? DataSourceUtils.getConnection(dataSource)
        : dataSource.getConnection());
      if (transactions === 'JDBC') await connection.setAutoCommit(this.#autoCommit);
      return (this.#connection = connection);
    } finally {
      this.#opening = undefined;
    }
  }

  /** @internal */
  protected async use<T>(work: (executor: Executor) => Awaitable<T>): Promise<T> {
    this.#failed = true;
    const result = await work(this.#executor);
    this.#failed = false;
    return result;
  }

  getConfiguration(): MyBatisConfiguration {
    return this.#executor.configuration;
  }

  get #ownTransaction(): Connection | undefined {
    return this.#borrows || this.#connection?.getAutoCommit() ? undefined : this.#connection;
  }

  async #finish(how: 'commit' | 'rollback'): Promise<void> {
    try {
      if (this.#closed) throw new ExecutorException(`Cannot ${how}, transaction is already closed`);
      await this.#ownTransaction?.[how]();
    } catch (error) {
      throw new PersistenceException(`\n### Error at ${how}.  Cause: ${String(error)}`, toThrowable(error));
    } finally {
      this.#executor.settle();
    }
  }

  commit(_force?: boolean): Promise<void> {
    return this.#finish('commit');
  }

  rollback(_force?: boolean): Promise<void> {
    return this.#finish('rollback');
  }

  clearCache(): void {
    this.#executor.clearCache();
  }

  close(): void {
    if (this.#ownTransaction?.hasWritten && !this.#closed && !this.#failed) {
      warn(
        uncommittedSession('this session is closed with changes that were not committed, so they are lost', {
          at: callerPosition(),
          help: 'call commit() first, or open it with openSession(true)',
        }),
      );
    }
    this.#closed = true;
    this.#executor.settle();
    if (!this.#borrows) this.#connection?.close();
  }
}
