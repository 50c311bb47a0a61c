import { readSync } from 'node:fs';
import type { Socket } from 'node:net';
import { type Connection, createConnection, type FieldPacket, type QueryError, type ResultSetHeader } from 'mysql2';
import { type Awaitable, mustBlock } from '../../reflect/awaitable';
import { DatabaseError, fault } from '../sql/errors';
import { outline } from '../sql/tokens';
import { type Cell, literalOf, narrow, type Parameter, type SqlType } from '../sql/types';
import type { Outcome, ResultColumn } from './session';
import type { ServerAddress } from './url';

const IN_TRANSACTION = 0x1;
const NO_BACKSLASH_ESCAPES = 0x200;
const UNSIGNED = 0x20;
const BINARY_CHARSET = 63;
const CONNECT_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 0.1;
export const LONGEST_BLOCK_MILLISECONDS = 60_000;

/** By the protocol's type number. All others are strings. */
const TYPES: Record<number, readonly [SqlType['kind'], string]> = {
  1: ['int', 'TINYINT'],
  2: ['int', 'SMALLINT'],
  3: ['int', 'INT'],
  4: ['float', 'FLOAT'],
  5: ['double', 'DOUBLE'],
  6: ['null', 'NULL'],
  7: ['timestamp', 'TIMESTAMP'],
  8: ['long', 'BIGINT'],
  9: ['int', 'MEDIUMINT'],
  10: ['date', 'DATE'],
  11: ['time', 'TIME'],
  12: ['datetime', 'DATETIME'],
  13: ['year', 'YEAR'],
  16: ['bit', 'BIT'],
  245: ['text', 'JSON'],
  246: ['decimal', 'DECIMAL'],
};

function columnOf({
  name,
  orgName,
  table,
  columnType = 0,
  characterSet,
  columnLength,
  decimals,
  flags,
}: FieldPacket): ResultColumn {
  const [kind, typeName] =
    TYPES[columnType] ?? (characterSet === BINARY_CHARSET ? ['blob', 'BLOB'] : ['text', 'VARCHAR']);
  const type = {
    kind,
    name: typeName,
    length: columnLength,
    scale: decimals,
    unsigned: (Number(flags) & UNSIGNED) !== 0,
  };
  return { label: name, name: orgName || name, table, type };
}

function outcomeOf(result: unknown, fields: unknown): Outcome {
  if (!Array.isArray(result)) {
    const { affectedRows, insertId } = result as ResultSetHeader;
    return { count: affectedRows, insertId: narrow(BigInt(insertId)) };
  }
  const described = (fields ?? []) as (FieldPacket | FieldPacket[] | undefined)[];
  // Of several results, the first counts.
  if (!described[0] || Array.isArray(described[0])) return outcomeOf(result[0], described[0]);
  const columns = (described as FieldPacket[]).map(columnOf);
  const rows = result as Cell[][];
  columns.forEach(({ type: { kind } }, index) => {
    if (kind !== 'long' && kind !== 'bit') return;
    for (const row of rows) {
      const cell = row[index];
      if (typeof cell === 'string') row[index] = narrow(BigInt(cell));
      else if (cell instanceof Buffer) row[index] = narrow(BigInt(`0x0${cell.toString('hex')}`));
    }
  });
  return { columns, rows, count: -1, insertId: 0 };
}

function errorOf({ message, errno = 0, sqlState, code }: QueryError): DatabaseError {
  if (sqlState?.startsWith('22')) return new DatabaseError(`Data truncation: ${message}`, errno, '22001');
  if (sqlState && errno > 0) return new DatabaseError(message, errno, sqlState);
  if (code === 'PROTOCOL_SEQUENCE_TIMEOUT') return fault('timeout', 'Statement cancelled due to timeout');
  return fault('lost', `Communications link failure: ${message || code}`);
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** `undefined`, after a short pause, when nothing has come yet. Empty when nothing will. */
function readAvailable(descriptor: number): Buffer | undefined {
  const buffer = Buffer.allocUnsafe(4000);
  try {
    return buffer.subarray(0, readSync(descriptor, buffer));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return Buffer.alloc(0);
    Atomics.wait(pause, 0, 0, POLL_MILLISECONDS);
    return undefined;
  }
}

/** One connection to a server. It is always in Unicode, so no byte of a parameter can be mistaken for a quote. */
export class MysqlLink {
  inTransaction = false;
  /** It has been given state, such as a variable, that the next user should not find. */
  tainted = false;
  broken = false;
  /** Statements that are on their way. */
  pending = 0;
  #backslashEscapes = true;
  readonly #connection: Connection;
  readonly #socketTimeout?: number;

  private constructor({ host, port, user, password, database, options }: ServerAddress, secure: boolean) {
    const verifies = options.verifyServerCertificate === 'true' || /^verify/.test(options.sslMode ?? '');
    this.#socketTimeout = Number(options.socketTimeout) || undefined;
    this.#connection = createConnection({
      host,
      port,
      user,
      password,
      database: options.createDatabaseIfNotExist === 'true' ? undefined : database,
      charset: 'utf8mb4_general_ci',
      rowsAsArray: true,
      dateStrings: true,
      jsonStrings: true,
      supportBigNumbers: true,
      multipleStatements: options.allowMultiQueries === 'true',
      connectTimeout: Number(options.connectTimeout) || CONNECT_MILLISECONDS,
      flags: ['-LOCAL_FILES', '-IGNORE_SPACE', ...(options.useAffectedRows === 'true' ? ['-FOUND_ROWS'] : [])],
      ssl: secure ? { rejectUnauthorized: verifies, verifyIdentity: options.sslMode === 'verify_identity' } : undefined,
    });
    for (const event of ['error', 'end']) this.#connection.on(event, () => (this.broken = true));
  }

  static async open(address: ServerAddress): Promise<MysqlLink> {
    const { requireSSL, useSSL, sslMode = '' } = address.options;
    const required = requireSSL === 'true' || /^(required|verify)/.test(sslMode);
    const preferred = required || useSSL === 'true' || sslMode === 'preferred';
    try {
      return await new MysqlLink(address, preferred).#greet(address);
    } catch (error) {
      if (required || !preferred || !/secure connection/.test(String(error))) throw error;
      return new MysqlLink(address, false).#greet(address);
    }
  }

  async #greet({ database, options }: ServerAddress): Promise<this> {
    try {
      await this.run('SET autocommit = 1', []);
      if (database && options.createDatabaseIfNotExist === 'true') {
        const name = `\`${database.replaceAll('`', '``')}\``;
        for (const sql of [`CREATE DATABASE IF NOT EXISTS ${name}`, `USE ${name}`]) await this.run(sql, []);
      }
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.tainted = false;
    return this;
  }

  /** An idle connection does not keep the process alive. */
  get #socket(): Socket {
    return (this.#connection as unknown as { stream: Socket }).stream;
  }

  /** Windows gives a socket no descriptor, and what is read from that of a TLS socket is not plain. */
  get #descriptor(): number {
    const socket = this.#socket as Socket & { encrypted?: boolean; _handle?: { fd?: number } };
    return socket.encrypted ? -1 : (socket._handle?.fd ?? -1);
  }

  get canBlock(): boolean {
    return this.#descriptor >= 0;
  }

  /** Parameters are written in as literals, as Java's driver does by default. */
  run(sql: string, parameters: readonly Parameter[], seconds?: number): Awaitable<Outcome> {
    const { verb, pieces } = outline(sql);
    const text =
      parameters.length === 0
        ? sql
        : pieces.reduce((sum, piece, index) => sum + literalOf(parameters[index - 1], this.#backslashEscapes) + piece);
    this.inTransaction ||= verb === 'start' || verb === 'begin';
    this.tainted ||= verb === 'use' || verb === 'lock' || (verb === 'set' && !/^set transaction/i.test(sql));
    if (mustBlock() && this.canBlock) return this.#runBlocking(text, seconds);
    if (this.pending++ === 0) this.#socket.ref();
    const timeout = seconds ? seconds * 1000 : this.#socketTimeout;
    return new Promise((resolve, reject) => {
      const answer = (failure: QueryError | null, result: unknown, fields: unknown): void => {
        if (--this.pending === 0) this.#socket.unref();
        if (failure) reject(this.#failed(errorOf(failure)));
        else resolve(this.#answered(result, fields));
      };
      // The driver is slow to copy an object of options.
      if (timeout) this.#connection.query({ sql: text, timeout }, answer);
      else this.#connection.query(text, answer);
    });
  }

  /** Feeds the driver from the socket itself, as the event loop cannot turn. */
  #runBlocking(sql: string, seconds?: number): Outcome {
    const results: { fields: unknown; items: unknown[] }[] = [];
    const state: { failure?: QueryError; ended?: boolean } = {};
    this.#connection
      .query(sql)
      .on('fields', (fields) => results.push({ fields, items: [] }))
      .on('result', (item) => results.at(-1)!.items.push(item))
      .on('error', (failure) => (state.failure = failure))
      .on('end', () => (state.ended = true));
    const deadline = Date.now() + (seconds ? seconds * 1000 : LONGEST_BLOCK_MILLISECONDS);
    while (!state.ended && !state.failure) {
      const chunk = readAvailable(this.#descriptor);
      if (chunk?.length === 0) throw this.#failed(fault('lost', 'Communications link failure'));
      if (chunk) this.#socket.emit('data', chunk);
      else if (Date.now() > deadline) throw this.#failed(fault('timeout', 'The server did not answer in time'));
    }
    if (state.failure) throw this.#failed(errorOf(state.failure));
    const [{ fields, items }] = results;
    return this.#answered(fields ? items : items[0], fields);
  }

  #answered(result: unknown, fields: unknown): Outcome {
    const { serverStatus } = result as Partial<ResultSetHeader>;
    if (serverStatus !== undefined) {
      if (this.pending === 0) this.inTransaction = (serverStatus & IN_TRANSACTION) !== 0;
      this.#backslashEscapes = (serverStatus & NO_BACKSLASH_ESCAPES) === 0;
    }
    return outcomeOf(result, fields);
  }

  #failed(error: DatabaseError): DatabaseError {
    if (error.is('deadlock')) this.inTransaction = false;
    if (error.is('timeout') || error.state.startsWith('08')) this.destroy();
    return error;
  }

  destroy(): void {
    this.broken = true;
    this.#socket.unref();
    if (this.pending > 0) this.#socket.destroy();
    else this.#connection.end(() => this.#socket.destroy());
  }
}
