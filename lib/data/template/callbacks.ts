import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { Connection } from '../jdbc/connection';
import type { ResultSet } from '../jdbc/result-set';
import type { PreparedStatement, Statement } from '../jdbc/statement';

/**
 * @java org.springframework.jdbc.core.RowMapper
 * @interface
 */
export abstract class RowMapper<T> {
  abstract mapRow(rs: ResultSet, rowNum: int): Awaitable<T>;
}

/**
 * @java org.springframework.jdbc.core.RowCallbackHandler
 * @interface
 */
export abstract class RowCallbackHandler {
  abstract processRow(rs: ResultSet): Awaitable<void>;
}

/**
 * @java org.springframework.jdbc.core.ResultSetExtractor
 * @interface
 */
export abstract class ResultSetExtractor<T> {
  abstract extractData(rs: ResultSet): Awaitable<T>;
}

/**
 * @java org.springframework.jdbc.core.ConnectionCallback
 * @interface
 */
export abstract class ConnectionCallback<T> {
  abstract doInConnection(connection: Connection): Awaitable<T>;
}

/**
 * @java org.springframework.jdbc.core.PreparedStatementCallback
 * @interface
 */
export abstract class PreparedStatementCallback<T> {
  abstract doInPreparedStatement(statement: PreparedStatement): Awaitable<T>;
}

/**
 * @java org.springframework.jdbc.core.PreparedStatementCreator
 * @interface
 */
export abstract class PreparedStatementCreator {
  abstract createPreparedStatement(connection: Connection): Awaitable<PreparedStatement>;
}

/**
 * @java org.springframework.jdbc.core.PreparedStatementSetter
 * @interface
 */
export abstract class PreparedStatementSetter {
  abstract setValues(statement: PreparedStatement): Awaitable<void>;
}

/**
 * @java org.springframework.jdbc.core.BatchPreparedStatementSetter
 * @interface
 */
export abstract class BatchPreparedStatementSetter {
  abstract setValues(statement: PreparedStatement, index: int): Awaitable<void>;
  abstract getBatchSize(): int;
}

/**
 * @java org.springframework.jdbc.core.ParameterizedPreparedStatementSetter
 * @interface
 */
export abstract class ParameterizedPreparedStatementSetter<T> {
  abstract setValues(statement: PreparedStatement, argument: T): Awaitable<void>;
}

/**
 * @java org.springframework.jdbc.core.StatementCallback
 * @interface
 */
export abstract class StatementCallback<T> {
  abstract doInStatement(statement: Statement): Awaitable<T>;
}
