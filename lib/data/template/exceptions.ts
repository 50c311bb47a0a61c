import { NestedRuntimeException } from '../../beans/exceptions';
import type { int } from '../../reflect/aliases';
import { SQLException } from '../jdbc/exceptions';

/** @java org.springframework.dao.DataAccessException */
export abstract class DataAccessException extends NestedRuntimeException {}
/** @java org.springframework.dao.NonTransientDataAccessException */
export abstract class NonTransientDataAccessException extends DataAccessException {}
/** @java org.springframework.dao.TransientDataAccessException */
export abstract class TransientDataAccessException extends DataAccessException {}
/** @java org.springframework.dao.DataIntegrityViolationException */
export class DataIntegrityViolationException extends NonTransientDataAccessException {}
/** @java org.springframework.dao.DuplicateKeyException */
export class DuplicateKeyException extends DataIntegrityViolationException {}
/** @java org.springframework.dao.DataAccessResourceFailureException */
export class DataAccessResourceFailureException extends NonTransientDataAccessException {}
/** @java org.springframework.jdbc.CannotGetJdbcConnectionException */
export class CannotGetJdbcConnectionException extends DataAccessResourceFailureException {}
/** @java org.springframework.dao.DataRetrievalFailureException */
export class DataRetrievalFailureException extends NonTransientDataAccessException {}
/** @java org.springframework.jdbc.IncorrectResultSetColumnCountException */
export class IncorrectResultSetColumnCountException extends DataRetrievalFailureException {}
/** @java org.springframework.dao.InvalidDataAccessApiUsageException */
export class InvalidDataAccessApiUsageException extends NonTransientDataAccessException {}
/** @java org.springframework.dao.InvalidDataAccessResourceUsageException */
export class InvalidDataAccessResourceUsageException extends NonTransientDataAccessException {}
/** @java org.springframework.jdbc.BadSqlGrammarException */
export class BadSqlGrammarException extends InvalidDataAccessResourceUsageException {
  readonly #sql: string;

  constructor(task: string, sql: string, cause: SQLException) {
    super(`${task}; bad SQL grammar [${sql}]`, cause);
    this.#sql = sql;
  }

  getSql(): string {
    return this.#sql;
  }

  getSQLException(): SQLException {
    return this.getCause() as SQLException;
  }
}
/** @java org.springframework.dao.UncategorizedDataAccessException */
export abstract class UncategorizedDataAccessException extends NonTransientDataAccessException {}
/** @java org.springframework.jdbc.UncategorizedSQLException */
export class UncategorizedSQLException extends UncategorizedDataAccessException {}
/** @java org.springframework.dao.TransientDataAccessResourceException */
export class TransientDataAccessResourceException extends TransientDataAccessException {}
/** @java org.springframework.dao.QueryTimeoutException */
export class QueryTimeoutException extends TransientDataAccessException {}
/** @java org.springframework.dao.ConcurrencyFailureException */
export class ConcurrencyFailureException extends TransientDataAccessException {}
/** @java org.springframework.dao.OptimisticLockingFailureException */
export class OptimisticLockingFailureException extends ConcurrencyFailureException {}
/** @java org.springframework.dao.PessimisticLockingFailureException */
export class PessimisticLockingFailureException extends ConcurrencyFailureException {}
/** @java org.springframework.dao.CannotAcquireLockException */
export class CannotAcquireLockException extends PessimisticLockingFailureException {}
/** @java org.springframework.dao.DeadlockLoserDataAccessException */
export class DeadlockLoserDataAccessException extends PessimisticLockingFailureException {}

/** @java org.springframework.dao.IncorrectResultSizeDataAccessException */
export class IncorrectResultSizeDataAccessException extends DataRetrievalFailureException {
  readonly #expected: int;
  readonly #actual: int;

  constructor(expectedSize: int, actualSize?: int);
  constructor(message: string, expectedSize: int, actualSize?: int);
  constructor(...args: (string | int | undefined)[]) {
    const message = typeof args[0] === 'string' ? (args.shift() as string) : undefined;
    const [expected, actual = -1] = args as int[];
    super(message ?? `Incorrect result size: expected ${expected}${actual < 0 ? '' : `, actual ${actual}`}`);
    this.#expected = expected;
    this.#actual = actual;
  }

  getExpectedSize(): int {
    return this.#expected;
  }

  getActualSize(): int {
    return this.#actual;
  }
}

/** @java org.springframework.dao.EmptyResultDataAccessException */
export class EmptyResultDataAccessException extends IncorrectResultSizeDataAccessException {
  constructor(expectedSize: int);
  constructor(message: string, expectedSize: int);
  constructor(...args: (string | int)[]) {
    super(...(args as [string, int]), 0);
  }
}

type Kind = (new (message: string, cause: SQLException) => DataAccessException) | 'grammar';

/** By MySQL's error number, by SQL state, or by the state's first two characters. */
const TRANSLATIONS: Record<string, Kind> = {
  '#1062': DuplicateKeyException,
  '#1205': CannotAcquireLockException,
  '#1213': DeadlockLoserDataAccessException,
  '#1364': DataIntegrityViolationException,
  '#1366': DataIntegrityViolationException,
  S1T00: QueryTimeoutException,
  '01': DataIntegrityViolationException,
  '07': 'grammar',
  '08': DataAccessResourceFailureException,
  '21': 'grammar',
  '22': DataIntegrityViolationException,
  '23': DataIntegrityViolationException,
  '40': ConcurrencyFailureException,
  '42': 'grammar',
  S0: 'grammar',
  S1: TransientDataAccessResourceException,
};

/** Spring's exception for JDBC's. Any other error stays as it is. */
export function translate(error: unknown, task: string, sql?: string): unknown {
  if (!(error instanceof SQLException)) return error;
  const state = error.getSQLState() ?? '';
  const kind = TRANSLATIONS[`#${error.getErrorCode()}`] ?? TRANSLATIONS[state] ?? TRANSLATIONS[state.slice(0, 2)];
  if (kind === 'grammar') return new BadSqlGrammarException(task, sql ?? '', error);
  const statement = sql === undefined ? '' : `SQL [${sql}]; `;
  if (kind) return new kind(`${task}; ${statement}${error.getMessage()}`, error);
  const codes = `SQL state [${error.getSQLState()}]; error code [${error.getErrorCode()}]`;
  const place = sql === undefined ? '' : ` for SQL [${sql}]`;
  return new UncategorizedSQLException(
    `${task}; uncategorized SQLException${place}; ${codes}; ${error.getMessage()}`,
    error,
  );
}
