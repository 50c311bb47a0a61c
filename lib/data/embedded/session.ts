import { type Awaitable, mustBlock } from '../../reflect/awaitable';
import { warn } from '../../source/diagnostic';
import type { Outcome, Session } from '../engine/session';
import { ignoredDatabaseSetting } from '../problems';
import { fault, untranslatable } from '../sql/errors';
import { parse } from '../sql/parse';
import type { Command, Statement } from '../sql/syntax';
import { type Dialect, perStatement, type ScriptStatement, splitScript } from '../sql/tokens';
import type { Parameter } from '../sql/types';
import type { EmbeddedDatabase } from './database';
import type { SessionState } from './execution';
import { Blocked, Transaction } from './transactions';

/** MySQL's default for `innodb_lock_wait_timeout`. */
const LOCK_WAIT_MILLISECONDS = 50_000;
const DONE: Outcome = { count: 0, insertId: 0 };
/** Settings that change nothing here. */
const IDLE_SETTINGS =
  /^(@|names$|character|collation|unique_checks$|sql_notes$|sql_log_bin$|sql_safe_updates$|transaction$)/;

const parsers = {
  mysql: perStatement((sql) => parse(sql, 'mysql')),
  standard: perStatement((sql) => parse(sql, 'standard')),
};

function warnOfIsolation(level: string): void {
  if (level === 'READ COMMITTED') return;
  warn(
    ignoredDatabaseSetting(`a transaction asks for ${level}, and the embedded database runs it at READ COMMITTED`, {
      help: 'lock the rows that must not change with SELECT … FOR UPDATE, or run on MySQL',
    }),
  );
}

export class EmbeddedSession implements Session, SessionState {
  checksForeignKeys = true;
  keepsZeroKeys = false;
  /** Whether one text may hold several statements, as with `allowMultiQueries`. */
  takesSeveral = false;
  lastInsertId: number | bigint = 0;
  #transaction?: Transaction;

  constructor(
    readonly database: EmbeddedDatabase,
    readonly dialect: Dialect,
  ) {}

  get inTransaction(): boolean {
    return this.#transaction !== undefined;
  }

  run(sql: string, parameters: readonly Parameter[] = []): Awaitable<Outcome> {
    const several = this.takesSeveral && sql.includes(';') ? [...splitScript(sql, this.dialect)] : [];
    return several.length > 1 ? this.#runEach(several, parameters) : this.#runOne(sql, parameters);
  }

  /** As on a server, the first result counts. */
  async #runEach(statements: readonly ScriptStatement[], parameters: readonly Parameter[]): Promise<Outcome> {
    const [left, outcomes] = [[...parameters], [] as Outcome[]];
    for (const { sql, tokens } of statements)
      outcomes.push(await this.#runOne(sql, left.splice(0, tokens.filter(({ key }) => key === '?').length)));
    return outcomes[0];
  }

  #runOne(sql: string, parameters: readonly Parameter[]): Awaitable<Outcome> {
    try {
      return this.execute(parsers[this.dialect](sql), parameters);
    } catch (error) {
      if (error instanceof Blocked) return this.#whenFree(error, () => this.#runOne(sql, parameters));
      throw error instanceof RangeError ? untranslatable('a statement of this size') : error;
    }
  }

  execute(statement: Statement, parameters: readonly Parameter[]): Outcome {
    switch (statement.kind) {
      case 'select':
      case 'union':
      case 'with':
      case 'insert':
      case 'update':
      case 'delete':
        return this.database.execute(statement, parameters, this, this.#transaction);
      case 'create':
      case 'view':
      case 'drop':
      case 'truncate':
      case 'alter':
        this.#finish('commit');
        this.database.define(statement, this);
        return DONE;
      default:
        this.#command(statement);
        return DONE;
    }
  }

  #command(command: Command): void {
    if (command.kind === 'begin' || command.kind === 'commit') this.#finish('commit');
    if (command.kind === 'begin') this.#transaction = new Transaction();
    if (command.kind === 'savepoint') this.#transaction?.savepoints.set(command.name, this.#transaction.changes.length);
    if (command.kind === 'release') this.#transaction?.savepoints.delete(command.name);
    if (command.kind === 'set') for (const [name, value] of command.variables) this.#set(name, value);
    if (command.kind !== 'rollback') return;
    if (command.name) this.database.transactions.rollBackTo(this.#transaction ?? new Transaction(), command.name);
    else this.#finish('end');
  }

  #set(name: string, value: string): void {
    if (name === 'foreign_key_checks') this.checksForeignKeys = value !== '0' && value !== 'off';
    else if (name === 'sql_mode') this.keepsZeroKeys = value.includes('no_auto_value_on_zero');
    else if (name === 'isolation') warnOfIsolation(value.toUpperCase());
    else if (!IDLE_SETTINGS.test(name)) throw untranslatable(`setting ${name}`);
  }

  #finish(how: 'commit' | 'end'): void {
    const transaction = this.#transaction;
    this.#transaction = undefined;
    if (transaction && !this.database.closed) this.database.transactions[how](transaction);
    else if (transaction && how === 'commit') throw fault('closed', 'The embedded database is closed');
  }

  /** All who wait for a row wake together, and only the first gets it. The rest wait on without running again. */
  #whenFree(blocked: Blocked, run: () => Awaitable<Outcome>): Awaitable<Outcome> {
    const holder = blocked.holder();
    return holder ? this.#waitFor(holder).then(() => this.#whenFree(blocked, run)) : run();
  }

  #waitFor(holder: Transaction): Promise<void> {
    const own = this.#transaction;
    for (let link: Transaction | undefined = holder; link; link = link.waitsFor) {
      if (link !== own) continue;
      this.#finish('end');
      throw fault('deadlock', 'Deadlock found when trying to get lock; try restarting transaction');
    }
    const timeout = (): Error => fault('lockTimeout', 'Lock wait timeout exceeded; try restarting transaction');
    // While this thread blocks, the holder cannot go on to its end.
    if (mustBlock()) throw timeout();
    if (own) own.waitsFor = holder;
    return new Promise((resolve, reject) => {
      const stop = (settle: () => void): void => {
        if (own) own.waitsFor = undefined;
        holder.waiters.delete(wake);
        clearTimeout(timer);
        settle();
      };
      const wake = (): void => stop(resolve);
      const timer = setTimeout(stop, LOCK_WAIT_MILLISECONDS, () => reject(timeout())).unref();
      holder.waiters.add(wake);
    });
  }

  close(): void {
    this.#finish('end');
  }
}
