import type { AutoCloseable } from '../../jdk/lang/interfaces';
import type { int } from '../../reflect/aliases';
import { after, attempt, type Awaitable, isPromise, mustBlock } from '../../reflect/awaitable';
import { callerPosition } from '../../reflect/frames';
import { cannotWait } from '../../reflect/problems';
import { diagnosticOf, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { embeddedDatabase } from '../engine/databases';
import type { Engine, Outcome, Session } from '../engine/session';
import { statementListener } from '../engine/trace';
import { failedSql, untranslatableSql } from '../problems';
import { DatabaseError } from '../sql/errors';
import { outline } from '../sql/tokens';
import { literalOf, type Parameter } from '../sql/types';
import { asSqlException, misuse, SQLException, SQLNonTransientConnectionException } from './exceptions';
import { DatabaseMetaData } from './meta-data';
import { CallableStatement } from './procedures';
import { PreparedStatement, Statement } from './statement';
import type { ValueOptions } from './values';

export interface RunOptions {
  /** Where the statement is written, when that is not in the calling code. */
  readonly at?: Position;
  readonly seconds?: number;
}

const ISOLATION_LEVELS: Record<int, string> = {
  1: 'READ UNCOMMITTED',
  2: 'READ COMMITTED',
  4: 'REPEATABLE READ',
  8: 'SERIALIZABLE',
};

/** Tutorials often forget to close. The session of a connection that nobody can reach any more is given back. */
const forgotten = new FinalizationRegistry<Session>((session) => session.close());

/** @java java.sql.Savepoint */
export class Savepoint {
  /** @internal */
  constructor(
    /** @internal */
    readonly sql: string,
  ) {}
}

/** @java java.sql.Connection */
export class Connection implements AutoCloseable {
  static readonly TRANSACTION_NONE: int = 0;
  static readonly TRANSACTION_READ_UNCOMMITTED: int = 1;
  static readonly TRANSACTION_READ_COMMITTED: int = 2;
  static readonly TRANSACTION_REPEATABLE_READ: int = 4;
  static readonly TRANSACTION_SERIALIZABLE: int = 8;

  /** Whether there are changes that are not committed. @internal */
  hasWritten = false;
  readonly #engine: Engine;
  readonly #metaData: DatabaseMetaData;
  #session?: Session;
  #opening?: Awaitable<Session>;
  #autoCommit: boolean;
  #readOnly = false;
  #isolation?: int;
  #savepoints = 0;
  #closed = false;

  /** @internal */
  constructor(
    engine: Engine,
    /** @internal */
    readonly options: ValueOptions,
    autoCommit: boolean,
    metaData: DatabaseMetaData = new DatabaseMetaData(null, null),
  ) {
    this.#metaData = metaData;
    this.#engine = engine;
    this.#autoCommit = autoCommit;
  }

  /** Takes a session now, so that a server that is down shows here. Where one cannot wait, that is left for later. @internal */
  connect(): Awaitable<this> {
    return mustBlock()
      ? this
      : attempt(
          () => this.#open(),
          () => this,
          rethrow,
        );
  }

  #keep(session: Session): Session {
    if (this.#closed) {
      session.close();
      throw closedError();
    }
    forgotten.register(this, session, this);
    return (this.#session = session);
  }

  #open(): Awaitable<Session> {
    if (this.#session) return this.#session;
    const keep = (session: Session): Session => this.#keep(session);
    const forget = (error: unknown): never => {
      this.#opening = undefined;
      throw error;
    };
    return (this.#opening ??= after(this.#engine.open(), keep, forget));
  }

  /** Every statement of JDBC, JdbcTemplate and MyBatis passes here. @internal */
  run(sql: string, parameters: readonly Parameter[], { at, seconds }: RunOptions = {}): Awaitable<Outcome> {
    if (this.#closed) throw closedError();
    const { isQuery, locks } = outline(sql);
    if (this.#readOnly && !isQuery)
      throw misuse('Connection is read-only. Queries leading to data modification are not allowed.');
    const listener = statementListener();
    const started = listener ? performance.now() : 0;
    const report = (result: { rows: number } | { error: string }): void =>
      listener?.({
        sql,
        parameters: parameters.map((each) => literalOf(each)),
        milliseconds: performance.now() - started,
        ...result,
      });
    return attempt(
      () => this.#send(sql, parameters, !isQuery || locks, seconds),
      (outcome) => {
        report({ rows: outcome.rows?.length ?? outcome.count });
        return outcome;
      },
      (error) => {
        report({ error: (error as Error).message });
        return rethrow(explained(error, sql, at));
      },
    );
  }

  #send(sql: string, parameters: readonly Parameter[], writes: boolean, seconds?: number): Awaitable<Outcome> {
    if (mustBlock() && this.#engine.openBlocking && (!this.#session || this.#session.canBlock === false)) {
      const isOwnTransaction = !this.#autoCommit && !this.#session && !this.#opening;
      if (isOwnTransaction) this.#keep(this.#engine.openBlocking());
      else return this.#sendAside(sql, parameters, writes);
    }
    this.hasWritten ||= writes && !this.#autoCommit;
    return after(this.#open(), (session) => {
      // A session runs its statements in order, and if one of these fails, so does the next.
      if (!this.#autoCommit && !session.inTransaction) {
        const isolation = this.#isolation
          ? [`SET TRANSACTION ISOLATION LEVEL ${ISOLATION_LEVELS[this.#isolation]}`]
          : [];
        for (const opening of [...isolation, 'START TRANSACTION']) {
          const begun = session.run(opening, []);
          if (isPromise(begun)) begun.catch(() => {});
        }
      }
      return session.run(sql, parameters, seconds);
    });
  }

  /** Another connection gives the same answer as long as this one has nothing of its own to see or to commit. */
  #sendAside(sql: string, parameters: readonly Parameter[], writes: boolean): Awaitable<Outcome> {
    if (!this.#autoCommit && (writes || this.hasWritten)) {
      throw cannotWait('this statement belongs to a MySQL transaction, and runs where JavaScript cannot wait', {
        at: callerPosition(),
        notes: [sql.trim()],
        help: 'move it out of the constructor, getter or stream lambda into an ordinary method or a for loop',
      });
    }
    const session = this.#engine.openBlocking!();
    try {
      return session.run(sql, parameters);
    } finally {
      session.close();
    }
  }

  #finish(verb: 'COMMIT' | 'ROLLBACK'): Awaitable<void> {
    if (this.#closed) throw closedError();
    if (this.#autoCommit) throw new SQLException(`Can't call ${verb.toLowerCase()} when autocommit=true`, '08003');
    this.hasWritten = false;
    const session = this.#session;
    if (session?.inTransaction) return attempt(() => session.run(verb, []), nothing, rethrow);
  }

  #command(sql: string): Awaitable<void> {
    return attempt(() => this.#send(sql, [], true), nothing, rethrow);
  }

  createStatement(): Statement;
  createStatement(resultSetType: int, concurrency: int): Statement;
  createStatement(): Statement {
    if (this.#closed) throw closedError();
    return new Statement(this);
  }

  prepareStatement(sql: string, autoGeneratedKeys?: int): PreparedStatement;
  prepareStatement(sql: string, keyColumns: string[]): PreparedStatement;
  prepareStatement(sql: string, resultSetType: int, concurrency: int): PreparedStatement;
  prepareStatement(sql: string): PreparedStatement {
    if (this.#closed) throw closedError();
    return new PreparedStatement(this, sql);
  }

  prepareCall(sql: string): CallableStatement {
    if (this.#closed) throw closedError();
    return new CallableStatement(this, sql);
  }

  setAutoCommit(autoCommit: boolean): Awaitable<void> {
    const committed = autoCommit && !this.#autoCommit ? this.commit() : undefined;
    this.#autoCommit = autoCommit;
    return committed;
  }

  getAutoCommit(): boolean {
    return this.#autoCommit;
  }

  commit(): Awaitable<void> {
    return this.#finish('COMMIT');
  }

  rollback(savepoint?: Savepoint): Awaitable<void> {
    return savepoint ? this.#command(`ROLLBACK TO ${savepoint.sql}`) : this.#finish('ROLLBACK');
  }

  async setSavepoint(_name?: string): Promise<Savepoint> {
    const savepoint = new Savepoint(`SAVEPOINT beanery_${++this.#savepoints}`);
    await this.#command(savepoint.sql);
    return savepoint;
  }

  releaseSavepoint(savepoint: Savepoint): Awaitable<void> {
    return this.#command(`RELEASE ${savepoint.sql}`);
  }

  setReadOnly(readOnly: boolean): void {
    this.#readOnly = readOnly;
  }

  isReadOnly(): boolean {
    return this.#readOnly;
  }

  setTransactionIsolation(level: int): void {
    if (!ISOLATION_LEVELS[level]) throw misuse(`Unsupported transaction isolation level '${level}'`);
    this.#isolation = level;
  }

  getTransactionIsolation(): int {
    return this.#isolation ?? Connection.TRANSACTION_REPEATABLE_READ;
  }

  isValid(seconds: int): Awaitable<boolean> {
    return attempt(
      () => this.run('SELECT 1', [], { seconds }),
      () => true,
      () => false,
    );
  }

  getMetaData(): DatabaseMetaData {
    return this.#metaData;
  }

  getCatalog(): string | null {
    return /\/\/[^/]*\/([^?;]+)/.exec(this.#metaData.getURL() ?? '')?.[1] ?? null;
  }

  isClosed(): boolean {
    return this.#closed;
  }

  /** Rolls back what is not committed. Nobody has to wait for that. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    forgotten.unregister(this);
    this.#session?.close();
  }
}

const nothing = (): void => {};
const closedError = (): SQLException =>
  new SQLNonTransientConnectionException('No operations allowed after connection closed.', '08003');

function rethrow(error: unknown): never {
  throw asSqlException(error);
}

/** Names the statement and its file, when the fault is in its text. */
function explained(error: unknown, sql: string, origin: Position | undefined): unknown {
  if (!(error instanceof DatabaseError) || !error.state.startsWith('42') || diagnosticOf(error)) return error;
  const details = { at: origin ?? callerPosition(), notes: [sql.trim().replace(/\s+/g, ' ').slice(0, 500)] };
  if (error.is('untranslatable')) {
    return explain(
      error,
      untranslatableSql(error.message, {
        ...details,
        help: 'rewrite the statement, or run on MySQL without --embedded-db',
      }),
    );
  }
  const isMissing = error.is('unknownTable') || error.is('unknownColumn');
  return explain(
    error,
    failedSql(error.message, {
      ...details,
      help: (isMissing && embeddedDatabase()?.schemaHelp) || 'correct the statement',
    }),
  );
}
