import type { BigDecimal } from '../../jdk/math/big-decimal';
import type { SqlDate, SqlTime, Timestamp } from '../../jdk/time/sql-dates';
import type { byte, bytes, ClassLike, double, float, int, long, short } from '../../reflect/aliases';
import type { Outcome, Rows } from '../engine/session';
import { outline } from '../sql/tokens';
import type { Parameter } from '../sql/types';
import type { Connection, RunOptions } from './connection';
import { misuse } from './exceptions';
import type { SqlBlob, SqlClob } from './large-objects';
import { ResultSet } from './result-set';
import { PreparedStatement } from './statement';

export interface CallOutcome extends Outcome {
  /** Stands on a row with a column for each parameter. */
  readonly outputs: ResultSet;
}

/** Runs `{call p(?)}` or `{? = call f(?)}`. A parameter whose position is among `outs` travels in a variable. */
export async function callProcedure(
  connection: Connection,
  written: string,
  parameters: readonly Parameter[],
  outs: ReadonlySet<number>,
  options?: RunOptions,
): Promise<CallOutcome> {
  const variables = parameters.map((_, index) => (outs.has(index) ? `@beanery_${index}` : undefined));
  const sql = outline(written)
    .pieces.reduce((sum, piece, index) => sum + (variables[index - 1] ?? '?') + piece)
    .replace(/^\s*\{(.*)\}\s*$/s, '$1')
    .replace(/^\s*(@\w+)\s*=\s*call\b/i, 'DO $1 :=');
  for (const index of outs) await connection.run(`DO ${variables[index]} := ?`, [parameters[index]], options);
  const given = parameters.filter((_, index) => !outs.has(index));
  const outcome = await connection.run(sql, given, options);
  const read = `SELECT ${variables.map((name) => name ?? 'NULL').join(', ')}`;
  const rows = outs.size > 0 ? ((await connection.run(read, [], options)) as Rows) : { columns: [], rows: [[]] };
  const outputs = new ResultSet(rows, connection.options);
  outputs.next();
  return { ...outcome, outputs };
}

/** @java java.sql.CallableStatement */
export class CallableStatement extends PreparedStatement {
  readonly #outs = new Set<number>();
  #outputs?: ResultSet;

  registerOutParameter(index: int, _sqlType: int, _scale?: int): void {
    this.setParameter(index, this.parameters[index - 1] ?? null);
    this.#outs.add(index - 1);
  }

  /** @internal */
  protected override async send(sql: string, parameters: readonly Parameter[], options: RunOptions): Promise<Outcome> {
    const outcome = await callProcedure(this.getConnection(), sql, parameters, this.#outs, options);
    this.#outputs = outcome.outputs;
    return outcome;
  }

  get #row(): ResultSet {
    if (!this.#outputs) throw misuse('No output parameters returned by procedure.');
    return this.#outputs;
  }

  wasNull(): boolean {
    return this.#row.wasNull();
  }

  getString(index: int): string | null {
    return this.#row.getString(index);
  }

  getNString(index: int): string | null {
    return this.#row.getNString(index);
  }

  getBoolean(index: int): boolean {
    return this.#row.getBoolean(index);
  }

  getByte(index: int): byte {
    return this.#row.getByte(index);
  }

  getShort(index: int): short {
    return this.#row.getShort(index);
  }

  getInt(index: int): int {
    return this.#row.getInt(index);
  }

  getLong(index: int): long {
    return this.#row.getLong(index);
  }

  getFloat(index: int): float {
    return this.#row.getFloat(index);
  }

  getDouble(index: int): double {
    return this.#row.getDouble(index);
  }

  getBigDecimal(index: int): BigDecimal | null {
    return this.#row.getBigDecimal(index);
  }

  getBytes(index: int): bytes | null {
    return this.#row.getBytes(index);
  }

  getDate(index: int): SqlDate | null {
    return this.#row.getDate(index);
  }

  getTime(index: int): SqlTime | null {
    return this.#row.getTime(index);
  }

  getTimestamp(index: int): Timestamp | null {
    return this.#row.getTimestamp(index);
  }

  getBlob(index: int): SqlBlob | null {
    return this.#row.getBlob(index);
  }

  getClob(index: int): SqlClob | null {
    return this.#row.getClob(index);
  }

  getObject(index: int): unknown;
  getObject<T>(index: int, type: ClassLike<T>): T | null;
  getObject(index: int, type?: ClassLike): unknown {
    return this.#row.getObject(index, type!);
  }
}
