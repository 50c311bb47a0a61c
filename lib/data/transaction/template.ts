import { functionOf, type Lambda } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { apart, type TransactionStatus } from './current';
import { DefaultTransactionDefinition, type TransactionDefinition } from './definition';
import type { PlatformTransactionManager } from './manager';

/** Runs `work` in a transaction. When it fails, `rollsBack` decides what becomes of its changes. */
export function inTransaction<T>(
  manager: PlatformTransactionManager,
  definition: TransactionDefinition,
  work: (status: TransactionStatus) => Awaitable<T>,
  rollsBack: (error: unknown, status: TransactionStatus) => boolean = () => true,
): Promise<T> {
  return apart(async () => {
    const status = await manager.getTransaction(definition);
    let result: T;
    try {
      result = await work(status);
    } catch (error) {
      await (rollsBack(error, status) ? manager.rollback(status) : manager.commit(status));
      throw error;
    }
    await manager.commit(status);
    return result;
  });
}

/** @java org.springframework.transaction.support.TransactionCallback @interface */
export abstract class TransactionCallback<T> {
  abstract doInTransaction(status: TransactionStatus): Awaitable<T>;
}

/** @java org.springframework.transaction.support.TransactionCallbackWithoutResult */
export abstract class TransactionCallbackWithoutResult implements TransactionCallback<unknown> {
  async doInTransaction(status: TransactionStatus): Promise<unknown> {
    await this.doInTransactionWithoutResult(status);
    return null;
  }

  protected abstract doInTransactionWithoutResult(status: TransactionStatus): Awaitable<void>;
}

/** @java org.springframework.transaction.support.TransactionTemplate */
export class TransactionTemplate extends DefaultTransactionDefinition {
  #manager: PlatformTransactionManager | null;

  constructor(
    manager?: PlatformTransactionManager,
    definition: TransactionDefinition = new DefaultTransactionDefinition(),
  ) {
    super(definition.getPropagationBehavior());
    this.setIsolationLevel(definition.getIsolationLevel());
    this.setTimeout(definition.getTimeout());
    this.setReadOnly(definition.isReadOnly());
    this.setName(definition.getName());
    this.#manager = manager ?? null;
  }

  setTransactionManager(manager: PlatformTransactionManager): void {
    this.#manager = manager;
  }

  getTransactionManager(): PlatformTransactionManager | null {
    return this.#manager;
  }

  execute<T>(action: Lambda<TransactionCallback<T>, 'doInTransaction'>): Promise<T> {
    return inTransaction(
      this.#manager!,
      this,
      functionOf<TransactionCallback<T>, 'doInTransaction'>(action, 'doInTransaction'),
    );
  }

  async executeWithoutResult(action: Lambda<TransactionCallback<void>, 'doInTransaction'>): Promise<void> {
    await this.execute(action);
  }
}
