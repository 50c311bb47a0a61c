import { fault } from '../sql/errors';
import type { TableDefinition } from '../sql/syntax';
import type { Cell } from '../sql/types';
import type { Sqlite } from './sqlite';
import { redoStatement, type RowEvent } from './tables';

export interface RowChange {
  readonly table: TableDefinition;
  readonly event: RowEvent;
  readonly values: Cell[];
}

export class Transaction {
  readonly changes: RowChange[] = [];
  /** How many changes there were at each. */
  readonly savepoints = new Map<string, number>();
  readonly locks: string[] = [];
  /** Called when it ends. */
  readonly waiters = new Set<() => void>();
  waitsFor?: Transaction;
}

/** Thrown through SQLite to abandon a statement, which runs again when `holder` names nobody any more. */
export class Blocked {
  constructor(readonly holder: () => Transaction | undefined) {}
}

interface Lock {
  shared: boolean;
  readonly holders: Set<Transaction>;
}

/**
 * Lets many transactions be open on SQLite's one connection, at READ COMMITTED with row locks.
 *
 * Only one has its changes in SQLite at a time. When anybody else runs a statement they are rolled back, and they are
 * made again from the transaction's own list when its turn comes. Its locks keep those rows as it found them.
 */
export class Transactions {
  /** Triggers keep quiet while changes are made again. */
  redoing = false;
  readonly #sqlite: Sqlite;
  readonly #locks = new Map<string, Lock>();
  #inside?: Transaction;

  constructor(sqlite: Sqlite) {
    this.#sqlite = sqlite;
  }

  /** Makes SQLite show what is committed, and what `transaction` has changed. */
  enter(transaction?: Transaction): void {
    if (this.#inside === transaction && this.#sqlite.inTransaction === (transaction !== undefined)) return;
    this.#inside = undefined;
    if (this.#sqlite.inTransaction) this.#sqlite.run('ROLLBACK');
    if (!transaction) return;
    this.#sqlite.run('BEGIN');
    this.redoing = true;
    try {
      for (const { table, event, values } of transaction.changes) this.#sqlite.run(redoStatement(table, event), values);
    } finally {
      this.redoing = false;
    }
    this.#inside = transaction;
  }

  #rival(transaction: Transaction, name: string, shared: boolean): Transaction | undefined {
    const lock = this.#locks.get(name);
    if (!lock || (shared && lock.shared)) return undefined;
    for (const holder of lock.holders) if (holder !== transaction) return holder;
  }

  lock(transaction: Transaction, name: string, shared: boolean): void {
    if (this.#rival(transaction, name, shared)) throw new Blocked(() => this.#rival(transaction, name, shared));
    const lock = this.#locks.get(name) ?? this.#locks.set(name, { shared, holders: new Set() }).get(name)!;
    lock.shared &&= shared;
    if (!lock.holders.has(transaction)) transaction.locks.push(name);
    lock.holders.add(transaction);
  }

  /** Any open transaction that has locked a row. */
  get anyHolder(): Transaction | undefined {
    const [lock] = this.#locks.values();
    const [holder] = lock?.holders ?? [];
    return holder;
  }

  commit(transaction: Transaction): void {
    try {
      if (transaction.changes.length === 0) return;
      this.enter(transaction);
      this.#sqlite.run('COMMIT');
    } finally {
      this.end(transaction);
    }
  }

  rollBackTo(transaction: Transaction, savepoint: string): void {
    const length = transaction.savepoints.get(savepoint);
    if (length === undefined) throw fault('unknownSavepoint', `SAVEPOINT ${savepoint} does not exist`);
    transaction.changes.length = length;
    for (const [name, later] of transaction.savepoints) if (later > length) transaction.savepoints.delete(name);
    if (this.#inside === transaction) this.enter(undefined);
  }

  /** Drops what it has not committed, and frees its locks. */
  end(transaction: Transaction): void {
    if (this.#inside === transaction) this.enter(undefined);
    for (const name of transaction.locks.splice(0)) {
      const { holders } = this.#locks.get(name)!;
      holders.delete(transaction);
      if (holders.size === 0) this.#locks.delete(name);
    }
    for (const wake of transaction.waiters) wake();
  }
}
