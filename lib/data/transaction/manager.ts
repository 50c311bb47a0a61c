import type { ApplicationListener, ContextRefreshedEvent } from '../../beans/events';
import type { InitializingBean } from '../../beans/lifecycle';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { enableStrands } from '../../reflect/strand';
import type { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { SQLException } from '../jdbc/exceptions';
import { PhysicalTransaction, transactionOn, TransactionStatus, TransactionSynchronization } from './current';
import { DefaultTransactionDefinition, TransactionDefinition } from './definition';
import {
  CannotCreateTransactionException,
  IllegalTransactionStateException,
  TransactionSystemException,
  UnexpectedRollbackException,
} from './exceptions';
import { warnOfIdleAnnotations } from './pitfalls';

/** @java org.springframework.transaction.TransactionManager @interface */
export abstract class TransactionManager {}

/** @java org.springframework.transaction.PlatformTransactionManager @interface */
export abstract class PlatformTransactionManager extends TransactionManager {
  abstract getTransaction(definition: TransactionDefinition | null): Promise<TransactionStatus>;
  abstract commit(status: TransactionStatus): Promise<void>;
  abstract rollback(status: TransactionStatus): Promise<void>;
}

/** @java org.springframework.jdbc.datasource.DataSourceTransactionManager @strand */
export class DataSourceTransactionManager
  implements PlatformTransactionManager, InitializingBean, ApplicationListener<ContextRefreshedEvent>
{
  #dataSource: DataSource | null;

  constructor(dataSource?: DataSource) {
    this.#dataSource = dataSource ?? null;
    enableStrands();
  }

  setDataSource(dataSource: DataSource): void {
    this.#dataSource = dataSource;
  }

  getDataSource(): DataSource | null {
    return this.#dataSource;
  }

  afterPropertiesSet(): void {
    if (!this.#dataSource) throw new IllegalArgumentException("Property 'dataSource' is required");
  }

  /** It hears of child contexts too, where transactions most often go missing. */
  onApplicationEvent(event: ContextRefreshedEvent): void {
    warnOfIdleAnnotations(event.getApplicationContext().container);
  }

  async getTransaction(given: TransactionDefinition | null): Promise<TransactionStatus> {
    this.afterPropertiesSet();
    const definition = given ?? new DefaultTransactionDefinition();
    const dataSource = this.#dataSource!;
    const existing = transactionOn(dataSource);
    const joining = (): TransactionStatus => new TransactionStatus(dataSource, existing, false);
    switch (definition.getPropagationBehavior()) {
      case TransactionDefinition.PROPAGATION_NEVER:
        if (existing)
          throw new IllegalTransactionStateException(
            "Existing transaction found for transaction marked with propagation 'never'",
          );
        return joining();
      case TransactionDefinition.PROPAGATION_MANDATORY:
        if (!existing)
          throw new IllegalTransactionStateException(
            "No existing transaction found for transaction marked with propagation 'mandatory'",
          );
        return joining();
      case TransactionDefinition.PROPAGATION_SUPPORTS:
        return joining();
      case TransactionDefinition.PROPAGATION_NOT_SUPPORTED:
        return new TransactionStatus(dataSource, undefined, false);
      case TransactionDefinition.PROPAGATION_NESTED:
        if (existing)
          return new TransactionStatus(dataSource, existing, false, await existing.connection.setSavepoint());
        break;
      case TransactionDefinition.PROPAGATION_REQUIRED:
        if (existing) return joining();
    }
    return new TransactionStatus(dataSource, await begin(dataSource, definition), true);
  }

  async commit(status: TransactionStatus): Promise<void> {
    const { transaction, savepoint, owns } = status;
    if (status.wantsRollback) return this.rollback(status);
    if (transaction?.rollbackOnly && (owns || savepoint)) {
      await this.rollback(status);
      throw new UnexpectedRollbackException('Transaction rolled back because it has been marked as rollback-only');
    }
    try {
      for (const each of owns && !status.completed ? transaction!.synchronizations : [])
        await each.beforeCommit?.(transaction!.definition.isReadOnly());
    } catch (error) {
      await this.rollback(status);
      throw error;
    }
    await finish(status, 'commit');
  }

  rollback(status: TransactionStatus): Promise<void> {
    return finish(status, 'rollback');
  }
}

/** @java org.springframework.jdbc.support.JdbcTransactionManager @strand */
export class JdbcTransactionManager extends DataSourceTransactionManager {}

async function begin(dataSource: DataSource, definition: TransactionDefinition): Promise<PhysicalTransaction> {
  let connection: Connection | undefined;
  try {
    connection = await dataSource.getConnection();
    connection.setReadOnly(definition.isReadOnly());
    if (definition.getIsolationLevel() > 0) connection.setTransactionIsolation(definition.getIsolationLevel());
    await connection.setAutoCommit(false);
    return new PhysicalTransaction(connection, definition);
  } catch (error) {
    connection?.close();
    throw new CannotCreateTransactionException('Could not open JDBC Connection for transaction', toThrowable(error));
  }
}

async function finish(status: TransactionStatus, how: 'commit' | 'rollback'): Promise<void> {
  if (status.completed) throw new IllegalTransactionStateException('Transaction is already completed');
  const { transaction, savepoint, owns } = status;
  if (!transaction) return status.leave();
  const { connection, synchronizations } = transaction;
  let outcome = TransactionSynchronization.STATUS_UNKNOWN;
  try {
    if (owns) {
      for (const each of synchronizations) await each.beforeCompletion?.();
      await connection[how]();
      outcome =
        how === 'commit' ? TransactionSynchronization.STATUS_COMMITTED : TransactionSynchronization.STATUS_ROLLED_BACK;
    } else if (how === 'rollback') {
      // If going back to the savepoint fails, the whole transaction has to go.
      transaction.rollbackOnly = true;
      if (savepoint) await connection.rollback(savepoint);
      transaction.rollbackOnly = !savepoint;
    }
  } catch (error) {
    throw error instanceof SQLException ? new TransactionSystemException(`JDBC ${how} failed`, error) : error;
  } finally {
    status.leave();
    if (owns) connection.close();
    for (const each of owns && outcome === TransactionSynchronization.STATUS_COMMITTED ? synchronizations : [])
      await each.afterCommit?.();
    for (const each of owns ? synchronizations : []) await each.afterCompletion?.(outcome);
  }
}
