import type { ApplicationListener, ContextRefreshedEvent } from '../../beans/events';
import type { InitializingBean } from '../../beans/lifecycle';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { atStrandEnd, enableStrands } from '../../reflect/strand';
import { warn } from '../../source/diagnostic';
import type { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { SQLException } from '../jdbc/exceptions';
import { unfinishedTransaction } from '../problems';
import { currentStatus, PhysicalTransaction, TransactionStatus, TransactionSynchronization } from './current';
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

/** @java org.springframework.transaction.annotation.TransactionManagementConfigurer @interface */
export abstract class TransactionManagementConfigurer {
  abstract annotationDrivenTransactionManager(): Awaitable<TransactionManager>;
}

/** @java org.springframework.jdbc.datasource.DataSourceTransactionManager @strand */
export class DataSourceTransactionManager
  implements PlatformTransactionManager, InitializingBean, ApplicationListener<ContextRefreshedEvent>
{
  #dataSource: DataSource | null;
  #defaultTimeout = -1;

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

  setDefaultTimeout(seconds: int): void {
    this.#defaultTimeout = seconds;
  }

  /** A connection whose commit fails is closed, which rolls it back in any case. */
  setRollbackOnCommitFailure(_rollsBack: boolean): void {}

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
    const outer = currentStatus(dataSource);
    const existing = outer?.transaction;
    const opening = (transaction?: PhysicalTransaction): TransactionStatus =>
      new TransactionStatus(dataSource, { definition, transaction, synchronizations: [] }, true);
    const joining = (): TransactionStatus =>
      outer ? new TransactionStatus(dataSource, outer.scope, false) : opening();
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
        return existing ? opening() : joining();
      case TransactionDefinition.PROPAGATION_NESTED:
        if (existing) return nest(outer, existing);
        break;
      case TransactionDefinition.PROPAGATION_REQUIRED:
        if (existing) return joining();
    }
    atStrandEnd(abandonOpenTransactions);
    return opening(await begin(dataSource, definition, this.#defaultTimeout));
  }

  async commit(status: TransactionStatus): Promise<void> {
    const { transaction, scope, savepoint, owns } = status;
    if (status.wantsRollback) return this.rollback(status);
    if (transaction?.rollbackOnly && (owns || savepoint)) {
      await this.rollback(status);
      throw new UnexpectedRollbackException('Transaction rolled back because it has been marked as rollback-only');
    }
    try {
      for (const each of owns && !status.completed ? scope.synchronizations : [])
        await each.beforeCommit?.(scope.definition.isReadOnly());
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

/** What `getTransaction` began and nobody ended would keep its connection and its locks. */
function abandonOpenTransactions(): void {
  for (let status; (status = currentStatus());) {
    status.leave();
    if (!status.isNewTransaction()) continue;
    status.transaction!.connection.close();
    warn(
      unfinishedTransaction('a request ended with its transaction open, so that was rolled back', {
        help: 'call commit or rollback on every path after getTransaction, or use a TransactionTemplate',
      }),
    );
  }
}

/** Savepoints form a stack, so going back to one would also undo the work of a call that runs beside it. */
async function nest(outer: TransactionStatus, { connection, nested }: PhysicalTransaction): Promise<TransactionStatus> {
  let enclosing: TransactionStatus | undefined = outer;
  while (enclosing && !nested.includes(enclosing)) enclosing = enclosing.outer;
  if (enclosing !== nested.at(-1))
    throw new IllegalTransactionStateException('Two NESTED transactions cannot run at once: await one after the other');
  const status = new TransactionStatus(outer.dataSource, outer.scope, false);
  nested.push(status);
  try {
    status.savepoint = await connection.setSavepoint();
  } catch (error) {
    status.leave();
    throw error;
  }
  return status;
}

async function begin(
  dataSource: DataSource,
  definition: TransactionDefinition,
  defaultTimeout: int,
): Promise<PhysicalTransaction> {
  let connection: Connection | undefined;
  try {
    connection = await dataSource.getConnection();
    connection.setReadOnly(definition.isReadOnly());
    if (definition.getIsolationLevel() > 0) connection.setTransactionIsolation(definition.getIsolationLevel());
    await connection.setAutoCommit(false);
    return new PhysicalTransaction(connection, definition.getTimeout() < 0 ? defaultTimeout : definition.getTimeout());
  } catch (error) {
    connection?.close();
    throw new CannotCreateTransactionException('Could not open JDBC Connection for transaction', toThrowable(error));
  }
}

async function finish(status: TransactionStatus, how: 'commit' | 'rollback'): Promise<void> {
  if (status.completed) throw new IllegalTransactionStateException('Transaction is already completed');
  const { transaction, savepoint, owns } = status;
  const { synchronizations } = status.scope;
  const connection = transaction?.connection;
  let outcome = TransactionSynchronization.STATUS_UNKNOWN;
  try {
    if (owns) {
      for (const each of synchronizations) await each.beforeCompletion?.();
      await connection?.[how]();
      outcome =
        how === 'commit' ? TransactionSynchronization.STATUS_COMMITTED : TransactionSynchronization.STATUS_ROLLED_BACK;
    } else if (transaction && how === 'rollback') {
      // If going back to the savepoint fails, the whole transaction has to go.
      transaction.rollbackOnly = true;
      if (savepoint) await transaction.connection.rollback(savepoint);
      transaction.rollbackOnly = !savepoint;
    }
  } catch (error) {
    throw error instanceof SQLException ? new TransactionSystemException(`JDBC ${how} failed`, error) : error;
  } finally {
    status.leave();
    if (owns) connection?.close();
    for (const each of owns && outcome === TransactionSynchronization.STATUS_COMMITTED ? synchronizations : [])
      await each.afterCommit?.();
    for (const each of owns ? synchronizations : []) await each.afterCompletion?.(outcome);
  }
}
