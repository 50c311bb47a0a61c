import type { Engine, Outcome, ResultColumn } from '../engine/session';
import { fault, untranslatable } from '../sql/errors';
import type { Definition, Delete, Insert, Query, TableDefinition, Update } from '../sql/syntax';
import type { Dialect } from '../sql/tokens';
import { BLOB, type Cell, Digits, LONG, NULL, numberLiteral, type Parameter, type SqlType, TEXT } from '../sql/types';
import { Execution, type SessionState } from './execution';
import { rewriteDelete, rewriteInsert, rewriteUpdate } from './rewrite-change';
import { rewriteQuery } from './rewrite-query';
import { Schema } from './schema';
import { Rewriting } from './scope';
import { EmbeddedSession } from './session';
import { Sqlite } from './sqlite';
import { Blocked, Transaction, Transactions } from './transactions';
import { cellReader } from './values';

export type Manipulation = Query | Insert | Update | Delete;

interface Plan {
  readonly sql: string;
  readonly bound: number;
  /** Of a query. */
  readonly columns?: readonly ResultColumn[];
  /** Of a change. */
  readonly table?: TableDefinition;
}

const MOST_PLANS_OF_A_STATEMENT = 64;

/** Drivers write a parameter into the statement as a literal, so it has the type of one. */
function literal(value: Parameter): { type: SqlType; value: Cell } {
  if (value instanceof Digits) return numberLiteral(value.text);
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return numberLiteral(String(value));
  if (typeof value !== 'string')
    return { value, type: value === null ? NULL : value instanceof Uint8Array ? BLOB : LONG };
  if (value.includes('\0')) throw untranslatable('text with a NUL character');
  return { value, type: TEXT };
}

/** SQLite made to answer as MySQL does. */
export class EmbeddedDatabase implements Engine {
  readonly sqlite: Sqlite;
  readonly schema: Schema;
  readonly transactions: Transactions;
  /** What to do about a table or a column that is missing. */
  schemaHelp = 'check the scripts that make the tables';
  closed = false;
  #plans = new WeakMap<Manipulation, Map<string, Plan>>();
  #execution?: Execution;
  readonly #onClose?: () => void;

  /** Without a file it lives in memory. */
  constructor(file?: string, onClose?: () => void) {
    this.#onClose = onClose;
    this.sqlite = new Sqlite(file, (name, args) =>
      name === 'live' ? !this.transactions.redoing : this.#execution!.perform(name, args),
    );
    this.transactions = new Transactions(this.sqlite);
    this.schema = new Schema(this.sqlite);
  }

  open(dialect: Dialect = 'mysql'): EmbeddedSession {
    return new EmbeddedSession(this, dialect);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.sqlite.close();
    this.#onClose?.();
  }

  /** Throws `Blocked` while any transaction has changed rows. */
  define(statement: Definition, session: SessionState): void {
    if (this.transactions.anyHolder) throw new Blocked(() => this.transactions.anyHolder);
    this.transactions.enter(undefined);
    this.#plans = new WeakMap();
    const execution = (this.#execution = new Execution(this.schema, this.transactions, new Transaction(), session, []));
    try {
      this.schema.define(statement);
    } catch (error) {
      throw execution.failed(error, undefined);
    }
  }

  /** Without a transaction it commits at once. Throws `Blocked`, having changed nothing, when a row is locked. */
  execute(
    statement: Manipulation,
    parameters: readonly Parameter[],
    session: SessionState,
    open?: Transaction,
  ): Outcome {
    const literals = parameters.map(literal);
    const plan = this.#plan(
      statement,
      literals.map(({ type }) => type),
    );
    const values = literals.map(({ value }) => value);
    const transaction = open ?? new Transaction();
    const before = transaction.changes.length;
    if (plan.table && before === 0) {
      this.transactions.enter(undefined);
      this.schema.ensureTriggers();
    }
    this.transactions.enter(plan.table || before > 0 ? open : undefined);
    const execution = (this.#execution = new Execution(this.schema, this.transactions, transaction, session, values));
    try {
      if (plan.columns) return this.#query(plan.sql, plan.columns, values.slice(0, plan.bound));
      const matched = this.sqlite.run(plan.sql, values.slice(0, plan.bound));
      const events = transaction.changes.slice(before).filter(({ table }) => table === plan.table);
      // An insert that replaces or updates a row counts it twice.
      const extra = statement.kind === 'insert' ? events.filter(({ event }) => event !== 'insert').length : 0;
      const insertId = events.some(({ event }) => event === 'insert') ? execution.insertId : 0;
      session.lastInsertId = insertId || session.lastInsertId;
      return { count: matched + extra, insertId: insertId || givenKey(statement, events.at(-1)) };
    } catch (error) {
      transaction.changes.length = before;
      throw execution.failed(error, plan.table);
    } finally {
      if (!open) this.transactions.end(transaction);
    }
  }

  #query(sql: string, columns: readonly ResultColumn[], values: Cell[]): Outcome {
    const rows = this.sqlite.rows(sql, values);
    columns.forEach(({ type }, index) => {
      const read = cellReader(type);
      if (read) for (const row of rows) if (row[index] !== null) row[index] = read(row[index]);
    });
    return { columns, rows, count: -1, insertId: 0 };
  }

  #plan(statement: Manipulation, types: readonly SqlType[]): Plan {
    if (this.closed) throw fault('closed', 'The embedded database is closed');
    const plans = this.#plans.get(statement) ?? this.#plans.set(statement, new Map()).get(statement)!;
    const signature = types.map(({ kind, scale }) => scale ?? kind).join();
    let plan = plans.get(signature);
    if (plan) return plan;
    const scope = { rewriting: new Rewriting(this.schema, types), fields: [] };
    const rewritten =
      statement.kind === 'insert'
        ? rewriteInsert(statement, scope)
        : statement.kind === 'update'
          ? rewriteUpdate(statement, scope)
          : statement.kind === 'delete'
            ? rewriteDelete(statement, scope)
            : rewriteQuery(statement, scope);
    if (plans.size >= MOST_PLANS_OF_A_STATEMENT) plans.clear();
    plans.set(signature, (plan = { ...rewritten, bound: scope.rewriting.bound }));
    return plan;
  }
}

/** MySQL also reports a key that the insert gave itself. */
function givenKey(statement: Manipulation, last: Transaction['changes'][number] | undefined): number | bigint {
  if (statement.kind !== 'insert' || !last) return 0;
  return (last.values[last.table.columns.findIndex(({ autoIncrement }) => autoIncrement)] ?? 0) as number | bigint;
}
