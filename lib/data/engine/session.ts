import type { Awaitable } from '../../reflect/awaitable';
import type { Cell, Parameter, SqlType } from '../sql/types';

export interface ResultColumn {
  /** Its alias, or else its name. */
  readonly label: string;
  readonly name: string;
  /** The alias or name of its table, or the empty string. */
  readonly table: string;
  readonly type: SqlType;
}

export interface Rows {
  readonly columns: readonly ResultColumn[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface Outcome extends Partial<Rows> {
  /** The rows that a change matched, or -1 for a query. */
  readonly count: number;
  /** The first key that an insert generated, or 0. */
  readonly insertId: number | bigint;
}

/** One conversation with an engine. Transactions are begun and ended by SQL. It fails with a `DatabaseError`. */
export interface Session {
  readonly inTransaction: boolean;
  /** Whether `run` can answer without pausing inside `now`. Absent when it always can. */
  readonly canBlock?: boolean;
  /** `seconds` bounds the wait for a server's answer. */
  run(sql: string, parameters: readonly Parameter[], seconds?: number): Awaitable<Outcome>;
  /** Gives the session up, and rolls back what it has not committed. */
  close(): void;
}

/** MySQL behind a pool, or the embedded database. */
export interface Engine {
  open(): Awaitable<Session>;
  /** For an engine whose `open` may have to wait: a session that never pauses, and blocks the process instead. */
  openBlocking?(): Session;
  close(): void;
}
