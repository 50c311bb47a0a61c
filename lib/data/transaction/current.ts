import { IllegalStateException } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import type { int } from '../../reflect/aliases';
import { attempt, type Awaitable } from '../../reflect/awaitable';
import { currentBranch, inBranch } from '../../reflect/strand';
import type { Connection, Savepoint } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { SQLException } from '../jdbc/exceptions';
import { CannotGetJdbcConnectionException } from '../template/exceptions';
import type { TransactionDefinition } from './definition';
import { NoTransactionException, TransactionTimedOutException } from './exceptions';

/** A transaction of the database. Several nested calls may take part in one. */
export class PhysicalTransaction {
  rollbackOnly = false;
  /** Those that took a savepoint and have not ended, the innermost last. */
  readonly nested: TransactionStatus[] = [];
  /** What others keep for as long as it lasts, such as MyBatis's session. */
  readonly resources = new Map<object, unknown>();
  readonly deadline: number;

  constructor(
    readonly connection: Connection,
    readonly seconds: int,
  ) {
    this.deadline = seconds < 0 ? Infinity : Date.now() + seconds * 1000;
  }
}

/** What a call opens, with or without a transaction, and what the calls that join it share. */
export interface TransactionScope {
  readonly definition: TransactionDefinition;
  readonly transaction?: PhysicalTransaction;
  readonly synchronizations: TransactionSynchronization[];
}

/**
 * One call's part in a transaction, or its stay outside of one. The statuses of a branch form a stack.
 * @java org.springframework.transaction.TransactionStatus
 */
export class TransactionStatus {
  /** @internal */
  readonly outer: TransactionStatus | undefined = currentStatus();
  /** @internal */
  completed = false;
  /** Asked for by this very call. @internal */
  wantsRollback = false;
  /** @internal */
  savepoint?: Savepoint;

  /** @internal */
  constructor(
    /** @internal */
    readonly dataSource: DataSource,
    /** @internal */
    readonly scope: TransactionScope,
    /** It opened the scope. @internal */
    readonly owns: boolean,
  ) {
    currentBranch().set(TransactionStatus, this);
  }

  /** @internal */
  get transaction(): PhysicalTransaction | undefined {
    return this.scope.transaction;
  }

  /** @internal */
  leave(): void {
    this.completed = true;
    if (this.transaction?.nested.at(-1) === this) this.transaction.nested.pop();
    currentBranch().set(TransactionStatus, currentStatus());
  }

  isNewTransaction(): boolean {
    return this.owns && this.transaction !== undefined;
  }

  hasSavepoint(): boolean {
    return this.savepoint !== undefined;
  }

  setRollbackOnly(): void {
    this.wantsRollback = true;
  }

  isRollbackOnly(): boolean {
    return this.wantsRollback || this.transaction?.rollbackOnly === true;
  }

  isCompleted(): boolean {
    return this.completed;
  }

  createSavepoint(): Promise<unknown> {
    return this.#connection.setSavepoint();
  }

  rollbackToSavepoint(savepoint: unknown): Awaitable<void> {
    return this.#connection.rollback(savepoint as Savepoint);
  }

  releaseSavepoint(savepoint: unknown): Awaitable<void> {
    return this.#connection.releaseSavepoint(savepoint as Savepoint);
  }

  get #connection(): Connection {
    if (!this.transaction) throw new NoTransactionException('A savepoint needs a transaction');
    return this.transaction.connection;
  }
}

/** The innermost that is still going on, for any data source or for the one given. */
export function currentStatus(dataSource?: DataSource): TransactionStatus | undefined {
  let status = currentBranch().get(TransactionStatus) as TransactionStatus | undefined;
  while (status && (status.completed || (dataSource && status.dataSource !== dataSource))) status = status.outer;
  return status;
}

/** Keeps the transactions that `work` begins from the calls beside it, such as the others of a `Promise.all`. */
export const apart = <T>(work: () => T): T => inBranch(new Map().set(TransactionStatus, currentStatus()), work);

export const transactionOn = (dataSource: DataSource): PhysicalTransaction | undefined =>
  currentStatus(dataSource)?.transaction;

/** @java org.springframework.jdbc.datasource.DataSourceUtils */
export class DataSourceUtils {
  /** The connection of the current transaction, or else a new one. */
  static getConnection(dataSource: DataSource): Awaitable<Connection> {
    const transaction = transactionOn(dataSource);
    if (!transaction)
      return attempt(
        () => dataSource.getConnection(),
        (connection) => connection,
        cannotConnect,
      );
    if (transaction.seconds < 0 || Date.now() <= transaction.deadline) return transaction.connection;
    transaction.rollbackOnly = true;
    throw new TransactionTimedOutException(`Transaction timed out after ${transaction.seconds} s`);
  }

  static releaseConnection(connection: Connection | null, dataSource: DataSource): void {
    if (connection !== transactionOn(dataSource)?.connection) connection?.close();
  }
}

function cannotConnect(error: unknown): never {
  if (!(error instanceof SQLException)) throw error;
  throw new CannotGetJdbcConnectionException('Failed to obtain JDBC Connection', toThrowable(error));
}

/** @java org.springframework.transaction.support.TransactionSynchronization @interface */
export abstract class TransactionSynchronization {
  static readonly STATUS_COMMITTED: int = 0;
  static readonly STATUS_ROLLED_BACK: int = 1;
  static readonly STATUS_UNKNOWN: int = 2;

  beforeCommit?(_readOnly: boolean): Awaitable<void> {}
  beforeCompletion?(): Awaitable<void> {}
  afterCommit?(): Awaitable<void> {}
  afterCompletion?(_status: int): Awaitable<void> {}
}

/** @java org.springframework.transaction.support.TransactionSynchronizationAdapter */
export abstract class TransactionSynchronizationAdapter extends TransactionSynchronization {}

/** @java org.springframework.transaction.support.TransactionSynchronizationManager */
export class TransactionSynchronizationManager {
  static isActualTransactionActive(): boolean {
    return currentStatus()?.transaction !== undefined;
  }

  static isSynchronizationActive(): boolean {
    return currentStatus() !== undefined;
  }

  static isCurrentTransactionReadOnly(): boolean {
    return currentStatus()?.scope.definition.isReadOnly() ?? false;
  }

  static getCurrentTransactionName(): string | null {
    return currentStatus()?.scope.definition.getName() ?? null;
  }

  static getCurrentTransactionIsolationLevel(): int | null {
    const level = currentStatus()?.scope.definition.getIsolationLevel() ?? -1;
    return level < 0 ? null : level;
  }

  static registerSynchronization(synchronization: TransactionSynchronization): void {
    const status = currentStatus();
    if (!status) throw new IllegalStateException('Transaction synchronization is not active');
    status.scope.synchronizations.push(synchronization);
  }
}

/** @java org.springframework.transaction.interceptor.TransactionAspectSupport */
export abstract class TransactionAspectSupport {
  static currentTransactionStatus(): TransactionStatus {
    const status = currentStatus();
    if (!status) throw new NoTransactionException('No transaction aspect-managed TransactionStatus in scope');
    return status;
  }
}
