import { DatabaseError, fault } from '../sql/errors';
import { sameName, type TableDefinition } from '../sql/syntax';
import { type Cell, narrow } from '../sql/types';
import type { Schema } from './schema';
import type { RowEvent } from './tables';
import type { Transaction, Transactions } from './transactions';
import { stored, textOf } from './values';

/** What a session has set or done that a statement can depend on. */
export interface SessionState {
  checksForeignKeys: boolean;
  /** A dump may insert the key 0 as it is. */
  keepsZeroKeys: boolean;
  lastInsertId: number | bigint;
}

type Whole = number | bigint;

const successor = (id: Whole): Whole => narrow(BigInt(id) + 1n);

/** One run of one statement: what the rewritten SQL and the triggers call back into. */
export class Execution {
  /** The first key that it generated. */
  insertId: Whole = 0;
  /** The value last given to each column, for the message about a duplicate. */
  readonly #latest: Cell[] = [];
  /** How many values each column has been given, which is the number of the row. */
  readonly #rows: number[] = [];
  #undoCounter?: () => void;

  constructor(
    readonly schema: Schema,
    readonly transactions: Transactions,
    readonly transaction: Transaction,
    readonly session: SessionState,
    readonly parameters: readonly Cell[],
  ) {}

  perform(name: string, args: Cell[]): Cell | boolean | undefined {
    const [first, second] = args as string[];
    switch (name) {
      case 'store':
        return this.#store(this.schema.table(first), Number(second), args[2]);
      case 'key':
        return this.#key(this.schema.table(first), Number(second), args[2]);
      case 'row id':
        return this.#count(this.schema.table(first), '_rowid_');
      case 'lock':
      case 'share':
        // Nulls never collide in a key.
        if (!args.includes(null))
          this.transactions.lock(this.transaction, args.join('\0').toLowerCase(), name === 'share');
        return true;
      case 'changed':
        return this.transaction.changes.push({
          table: this.schema.table(first),
          event: second as RowEvent,
          values: args.slice(2),
        });
      case 'checks keys':
        return this.session.checksForeignKeys;
      case 'last id':
        return this.session.lastInsertId;
      case 'parameter':
        return this.parameters[Number(first)];
      default:
        throw REFUSALS[name](first);
    }
  }

  #store(table: TableDefinition, index: number, value: Cell): Cell {
    const column = table.columns[index];
    const kept = (this.#latest[index] = stored(column, value, (this.#rows[index] = (this.#rows[index] ?? 0) + 1)));
    if (column.autoIncrement && kept !== null && (kept as Whole) >= this.schema.nextId(table, column.name)) {
      this.schema.setNextId(table, column.name, successor(kept as Whole));
    }
    return kept;
  }

  #key(table: TableDefinition, index: number, value: Cell): Cell {
    const isGiven = value !== null && (this.session.keepsZeroKeys || String(value) !== '0');
    if (isGiven) return this.#store(table, index, value);
    const id = this.#count(table, table.columns[index].name);
    this.insertId ||= id;
    return this.#store(table, index, id);
  }

  #count(table: TableDefinition, column: string): Whole {
    const id = this.schema.nextId(table, column);
    this.#undoCounter ??= () => this.schema.setNextId(table, column, id);
    this.schema.setNextId(table, column, successor(id));
    return id;
  }

  /** Tidies up after an error, and gives it as MySQL would word it. */
  failed(error: unknown, table: TableDefinition | undefined): unknown {
    const reachedTable = error instanceof DatabaseError && (error.is('duplicateKey') || error.is('noParent'));
    if (!reachedTable) this.#undoCounter?.();
    if (!table || !(error instanceof DatabaseError) || !error.is('duplicateKey')) return error;
    const clashing = error.message.replace(/.*?: /, '');
    const key = table.keys.find(
      ({ unique, columns }) => unique && sameName(columns.map((name) => `${table.name}.${name}`).join(', '), clashing),
    );
    const entry = key?.columns.map((name) =>
      textOf(this.#latest[table.columns.findIndex((column) => column.name === name)] ?? ''),
    );
    return fault('duplicateKey', `Duplicate entry '${entry?.join('-') ?? ''}' for key '${key?.name ?? clashing}'`);
  }
}

const REFUSALS: Record<string, (detail: string) => DatabaseError> = {
  'no parent': (key) => fault('noParent', `Cannot add or update a child row: a foreign key constraint fails ${key}`),
  referenced: (key) =>
    fault('referenced', `Cannot delete or update a parent row: a foreign key constraint fails ${key}`),
  'check failed': (table) => fault('check', `A CHECK constraint failed for \`${table}\``),
  'several rows': () => fault('severalRows', 'Subquery returns more than 1 row'),
  'negative limit': (amount) => fault('syntax', `You have an error in your SQL syntax near '${amount}'`),
};
