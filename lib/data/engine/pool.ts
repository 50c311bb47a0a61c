import { userInfo } from 'node:os';
import { attempt, type Awaitable } from '../../reflect/awaitable';
import { explain } from '../../source/diagnostic';
import { poolExhausted, unreachableDatabase } from '../problems';
import { DatabaseError, fault } from '../sql/errors';
import type { Parameter } from '../sql/types';
import { BlockingLink } from './blocking';
import { MysqlLink } from './mysql';
import type { Engine, Outcome, Session } from './session';
import type { ServerAddress } from './url';

export interface PoolLimits {
  readonly size: number;
  /** How long a request waits for a free connection. */
  readonly waitMilliseconds: number;
}

const MOST_IDLE = 32;

/** A connection while somebody has it. */
class Loan implements Session {
  constructor(
    readonly link: MysqlLink,
    readonly giveBack: (link: MysqlLink) => void,
  ) {}

  get inTransaction(): boolean {
    return this.link.inTransaction;
  }

  get canBlock(): boolean {
    return this.link.canBlock;
  }

  run(sql: string, parameters: readonly Parameter[], seconds?: number): Awaitable<Outcome> {
    return this.link.run(sql, parameters, seconds);
  }

  close(): void {
    const { link, giveBack } = this;
    if (link.broken || (!link.inTransaction && link.pending === 0)) return giveBack(link);
    const done = (): void => giveBack(link);
    void attempt(() => link.run('ROLLBACK', []), done, done);
  }
}

/** Connections to one server. One that breaks is dropped, so the pool heals when the server is back. */
export class Pool implements Engine {
  readonly #idle: MysqlLink[] = [];
  readonly #waiting = new Set<() => void>();
  readonly #address: ServerAddress;
  readonly #limits: PoolLimits;
  #lent = 0;
  #closed = false;
  readonly #idleBlocking: BlockingLink[] = [];

  constructor(address: ServerAddress, limits: PoolLimits) {
    this.#address = address;
    this.#limits = limits;
  }

  open(): Awaitable<Session> {
    if (this.#closed) throw fault('closed', 'The data source is closed');
    if (this.#lent >= this.#limits.size) return this.#turn().then(() => this.#take());
    this.#lent++;
    return this.#take();
  }

  #take(): Awaitable<Session> {
    for (let link; (link = this.#idle.pop());) if (!link.broken) return this.#lend(link);
    return MysqlLink.open(this.#address).then(
      (link) => this.#lend(link),
      (error: unknown) => {
        this.#free();
        throw this.#unreachable(error);
      },
    );
  }

  /** Waits until somebody hands over their place. */
  #turn(): Promise<void> {
    const { size, waitMilliseconds } = this.#limits;
    return new Promise((resolve, reject) => {
      const wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.#waiting.delete(wake);
        const message = `all ${size} connections of the pool stayed in use for ${waitMilliseconds} ms`;
        reject(
          fault(
            'unreachable',
            message,
            poolExhausted(message, { help: 'close each Connection and SqlSession after use, or enlarge the pool' }),
          ),
        );
      }, waitMilliseconds);
      this.#waiting.add(wake);
    });
  }

  #free(): void {
    const [wake] = this.#waiting;
    if (this.#waiting.delete(wake)) wake();
    else this.#lent--;
  }

  #lend(link: MysqlLink): Session {
    return new Loan(link, this.#giveBack);
  }

  readonly #giveBack = (link: MysqlLink): void => {
    const reusable =
      !link.broken && !link.tainted && !link.inTransaction && !this.#closed && this.#idle.length < MOST_IDLE;
    if (reusable) this.#idle.push(link);
    else link.destroy();
    this.#free();
  };

  openBlocking(): Session {
    const link = this.#idleBlocking.pop() ?? new BlockingLink(this.#address);
    return {
      get inTransaction() {
        return link.inTransaction;
      },
      run: (sql, parameters) => link.run(sql, parameters, (error) => this.#unreachable(error)),
      close: () => {
        if (link.inTransaction) link.send('ROLLBACK');
        if (this.#closed) link.close();
        else this.#idleBlocking.push(link);
      },
    };
  }

  #unreachable(error: unknown): unknown {
    if (!(error instanceof DatabaseError)) return error;
    const { host, port, user } = this.#address;
    const message = `cannot connect to MySQL at ${host}:${port} as user "${user}": ${error.message}`;
    const remedy = error.code === 0 ? 'start the server' : "correct the data source's URL, user or password";
    const notes =
      error.code !== 0 && user === ownUserName()
        ? [
            "that is the name of this computer's user: ${username} and ${user} come from the environment first, so call the key jdbc.username",
          ]
        : [];
    const help = `${remedy}, or run without one: beanery run --embedded-db auto`;
    return explain(
      new DatabaseError(message, error.code, error.code === 0 ? '08001' : error.state),
      unreachableDatabase(message, { notes, help }),
    );
  }

  close(): void {
    this.#closed = true;
    for (const link of this.#idle.splice(0)) link.destroy();
    for (const link of this.#idleBlocking.splice(0)) link.close();
  }
}

function ownUserName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    return undefined;
  }
}
