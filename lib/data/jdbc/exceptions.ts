import { Exception } from '../../jdk/lang/exceptions';
import type { Throwable } from '../../jdk/lang/throwable';
import type { int } from '../../reflect/aliases';
import { diagnosticOf, explain } from '../../source/diagnostic';
import { DatabaseError } from '../sql/errors';

/** @java java.sql.SQLException */
export class SQLException extends Exception {
  readonly #state: string | null;
  readonly #code: int;

  constructor();
  constructor(reason: string | null);
  constructor(cause: Throwable | null);
  constructor(reason: string | null, cause: Throwable | null);
  constructor(reason: string | null, state: string | null, vendorCode?: int, cause?: Throwable | null);
  constructor(
    first?: string | Throwable | null,
    second?: string | Throwable | null,
    vendorCode = 0,
    cause?: Throwable | null,
  ) {
    super(first as string, typeof second === 'string' ? cause : second);
    this.#state = typeof second === 'string' ? second : null;
    this.#code = vendorCode;
  }

  getSQLState(): string | null {
    return this.#state;
  }

  getErrorCode(): int {
    return this.#code;
  }

  getNextException(): SQLException | null {
    return null;
  }
}

/** @java java.sql.SQLNonTransientException */
export class SQLNonTransientException extends SQLException {}
/** @java java.sql.SQLTransientException */
export class SQLTransientException extends SQLException {}
/** @java java.sql.SQLDataException */
export class SQLDataException extends SQLNonTransientException {}
/** @java java.sql.SQLFeatureNotSupportedException */
export class SQLFeatureNotSupportedException extends SQLNonTransientException {}
/** @java java.sql.SQLIntegrityConstraintViolationException */
export class SQLIntegrityConstraintViolationException extends SQLNonTransientException {}
/** @java java.sql.SQLNonTransientConnectionException */
export class SQLNonTransientConnectionException extends SQLNonTransientException {}
/** @java java.sql.SQLSyntaxErrorException */
export class SQLSyntaxErrorException extends SQLNonTransientException {}
/** @java java.sql.SQLTimeoutException */
export class SQLTimeoutException extends SQLTransientException {}
/** @java java.sql.SQLTransactionRollbackException */
export class SQLTransactionRollbackException extends SQLTransientException {}

/** @java java.sql.SQLWarning */
export class SQLWarning extends SQLException {}
/** @java java.sql.DataTruncation */
export class DataTruncation extends SQLWarning {}
/** @java com.mysql.cj.jdbc.exceptions.MysqlDataTruncation */
export class MysqlDataTruncation extends DataTruncation {}

/** @java java.sql.BatchUpdateException */
export class BatchUpdateException extends SQLException {
  readonly #counts: int[];

  /** @internal */
  constructor(cause: SQLException, counts: int[]) {
    super(cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), cause);
    this.#counts = counts;
  }

  getUpdateCounts(): int[] {
    return this.#counts;
  }
}

/** By SQL state, or by its first two characters. */
const BY_STATE: Record<string, typeof SQLException> = {
  '08': SQLNonTransientConnectionException,
  '22': MysqlDataTruncation,
  '23': SQLIntegrityConstraintViolationException,
  '40': SQLTransactionRollbackException,
  '42': SQLSyntaxErrorException,
  S1T00: SQLTimeoutException,
};

/** What JDBC throws for an engine's error. Any other error stays as it is. */
export function asSqlException(error: unknown): unknown {
  if (!(error instanceof DatabaseError)) return error;
  const { message, state, code } = error;
  const exception = new (BY_STATE[state] ?? BY_STATE[state.slice(0, 2)] ?? SQLException)(message, state, code);
  const diagnostic = diagnosticOf(error);
  return diagnostic ? explain(exception, diagnostic) : exception;
}

export const misuse = (message: string): SQLException => new SQLException(message, 'S1009');
