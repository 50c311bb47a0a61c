import { problem } from '../source/diagnostic';

export const unreachableDatabase = problem(
  'unreachable-database',
  'The database server does not answer, or refuses the user.',
);
export const badDatabaseUrl = problem(
  'bad-database-url',
  'A data source has no JDBC URL, or one that beanery cannot serve.',
);
export const ignoredDatabaseSetting = problem(
  'ignored-database-setting',
  'A setting of a data source or of MyBatis has no effect in beanery.',
);
export const poolExhausted = problem(
  'pool-exhausted',
  'Every connection of a pool stayed in use for as long as a request may wait.',
);
export const failedSql = problem(
  'failed-sql',
  'The database refused a statement as malformed, or for a missing table or column.',
);
export const untranslatableSql = problem(
  'untranslatable-sql',
  'The embedded database cannot run a statement exactly as MySQL would.',
);
export const missingSchema = problem('missing-schema', 'The file given to `--embedded-db` does not exist.');
export const changedSchema = problem(
  'changed-schema',
  'The schema has changed, so the embedded database was made anew and its old data set aside.',
);
export const databaseInUse = problem('database-in-use', 'Another process has the embedded database open.');
export const unreadableDatabase = problem(
  'unreadable-database',
  'The stored embedded database is damaged, or has a format that this version does not know.',
);
export const noRollback = problem(
  'no-rollback',
  'A method failed and its writes stayed, since no transaction covered it or the exception is a checked one.',
);
export const unfinishedTransaction = problem(
  'unfinished-transaction',
  'A request began a transaction, and ended without committing it or rolling it back.',
);
export const missingTransactionManager = problem(
  'missing-transaction-manager',
  'Transactions are switched on, but no single transaction manager is there to run them.',
);
export const badMapper = problem(
  'bad-mapper',
  "A mapper or MyBatis's configuration is inconsistent, or names something that does not exist.",
);
export const unknownStatement = problem('unknown-statement', 'No loaded mapper has the statement that was called.');
export const unknownSqlParameter = problem(
  'unknown-sql-parameter',
  'A `#{}` or a test in a mapper names something that the parameters do not have.',
);
export const uncommittedSession = problem(
  'uncommitted-session',
  'An `SqlSession` was closed with changes that were never committed.',
);
