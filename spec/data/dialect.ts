import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Connection } from '../../lib/data/jdbc/connection';
import { SQLException } from '../../lib/data/jdbc/exceptions';
import { splitScript } from '../../lib/data/sql/tokens';
import { Class } from '../../lib/reflect/class';

export const RECORDING = join(__dirname, 'fixtures', 'dialect.json');

/** Engines differ in whether a computed whole number is an Integer or a Long, also between versions of MySQL. */
function described(value: unknown): string {
  if (value === null) return 'null';
  return `${String(value)}:${Class.ofValue(value).simpleName.replace(/^(Integer|Long)$/, 'whole')}`;
}

async function answerTo(connection: Connection, sql: string): Promise<string[]> {
  const statement = connection.createStatement();
  try {
    if (!(await statement.execute(sql)))
      return /^(insert|update|delete|replace)/.test(sql) ? [`${statement.getUpdateCount()} rows`] : [];
  } catch (error) {
    if (error instanceof SQLException) return [`error ${error.getErrorCode()}`];
    throw error;
  }
  const rs = statement.getResultSet()!;
  const lines = [rs.data.columns.map(({ label }) => label).join(' | ')];
  while (rs.next()) lines.push(rs.data.columns.map((_, index) => described(rs.getObject(index + 1))).join(' | '));
  return lines;
}

/** What an engine answers to each statement of `dialect.sql`. */
export async function answersOf(connection: Connection): Promise<string[][]> {
  const script = readFileSync(join(__dirname, 'fixtures', 'dialect.sql'), 'utf8');
  const answers: string[][] = [];
  for (const { start, tokens } of splitScript(script)) {
    const sql = script.slice(start, tokens.at(-1)!.end);
    answers.push([sql.split('\n')[0], ...(await answerTo(connection, sql))]);
  }
  return answers;
}
