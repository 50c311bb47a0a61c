import { setFlagsFromString } from 'node:v8';
import type { Database, Statement } from 'node-sqlite3-wasm';
import { DatabaseError, fault } from '../sql/errors';
import type { Cell } from '../sql/types';
import { sqlFunction } from './functions';

export type Effect = (name: string, args: Cell[]) => Cell | boolean | undefined;

const MOST_PREPARED = 500;

function compute(name: string, args: Cell[]): Cell | boolean | undefined {
  const { run, seesNull } = sqlFunction(name)!;
  return !seesNull && args.includes(null) ? null : run(...(args as never[]));
}

/** The one connection to SQLite, with its prepared statements. What our functions throw comes out as it was thrown. */
export class Sqlite {
  readonly #database: Database;
  readonly #prepared = new Map<string, Statement>();
  #thrown?: unknown;
  /** One of our functions may run a statement from inside another. */
  #running = 0;

  /** `effect` answers the names that `functions.ts` does not have. */
  constructor(file: string | undefined, effect: Effect) {
    // The optimizing compiler costs more memory and time than it wins back here.
    setFlagsFromString('--liftoff-only');
    this.#database = new (require('node-sqlite3-wasm') as typeof import('node-sqlite3-wasm')).Database(file);
    this.#define('_pure', true, compute);
    this.#define('_do', false, (name, args) => (sqlFunction(name) ? compute(name, args) : effect(name, args)));
    // With a rollback journal this build of SQLite would not recover from a crash: it mistakes its own lock for a writer's.
    this.exec(
      'PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA recursive_triggers = ON',
    );
  }

  #define(name: string, deterministic: boolean, body: Effect): void {
    const dispatch = (...[called, ...args]: Cell[]): Cell | boolean => {
      try {
        return body(called as string, args) ?? null;
      } catch (error) {
        this.#thrown = error;
        throw error;
      }
    };
    this.#database.function(name, Object.defineProperty(dispatch, 'length', { value: -1 }), { deterministic });
  }

  #failure(error: unknown): unknown {
    const thrown = this.#thrown ?? error;
    this.#thrown = undefined;
    if (!(thrown instanceof Error) || thrown instanceof DatabaseError) return thrown;
    if (thrown.message.startsWith('UNIQUE constraint')) return fault('duplicateKey', thrown.message);
    if (/disk|I\/O|malformed|not a database|readonly/.test(thrown.message))
      return new DatabaseError(thrown.message, 1030, 'HY000');
    return fault('untranslatable', `The embedded database cannot run this: ${thrown.message}`);
  }

  get inTransaction(): boolean {
    return this.#database.inTransaction;
  }

  exec(sql: string): void {
    try {
      this.#database.exec(sql);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #use<T>(sql: string, work: (statement: Statement) => T): T {
    if (this.#running++ === 0 && this.#prepared.size >= MOST_PREPARED) this.forget();
    try {
      return work(this.#prepared.get(sql) ?? this.#prepared.set(sql, this.#database.prepare(sql)).get(sql)!);
    } catch (error) {
      // The first reset after a failure repeats the error, and the package would then refuse to bind again. Preparing
      // anew compiles the table's triggers, which is too slow for a statement that has only met a lock.
      const statement = this.#prepared.get(sql) as { _reset?: () => void } | undefined;
      if (statement?._reset) statement._reset();
      else this.#finalize(sql);
      throw this.#failure(error);
    } finally {
      this.#running--;
    }
  }

  rows(sql: string, values: Cell[] = []): Cell[][] {
    return this.#use(sql, (statement) => statement.all(values).map((row) => Object.values(row) as Cell[]));
  }

  /** Gives the number of rows that it matched. */
  run(sql: string, values: Cell[] = []): number {
    return this.#use(sql, (statement) => statement.run(values).changes);
  }

  #finalize(sql: string): void {
    try {
      this.#prepared.get(sql)?.finalize();
    } catch {
      // It repeats the statement's last error.
    }
    this.#prepared.delete(sql);
  }

  forget(): void {
    for (const sql of this.#prepared.keys()) this.#finalize(sql);
  }

  close(): void {
    this.forget();
    this.#database.close();
  }
}
