import { warn } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { failedSql, untranslatableSql } from '../problems';
import { DatabaseError } from '../sql/errors';
import { parse } from '../sql/parse';
import type { Expression, Insert, Statement } from '../sql/syntax';
import { splitScript } from '../sql/tokens';
import { Digits, type Parameter } from '../sql/types';
import type { EmbeddedDatabase } from './database';
import type { EmbeddedSession } from './session';

/** Runs a dump. Foreign keys are not checked meanwhile, as dumps list their tables by name. */
export function loadScript(database: EmbeddedDatabase, script: SourceFile): void {
  const session = database.open();
  const shapes = new Map<string, Insert>();
  for (const { tokens, start } of splitScript(script.text)) {
    const at = script.at(start, tokens[0].text.length);
    session.checksForeignKeys = false;
    try {
      const statement = parse(script.text, 'mysql', tokens);
      if (!insertRows(session, statement, shapes)) session.execute(statement, []);
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
      const [{ key }] = tokens;
      const isRoutine = /CREATE (TRIGGER|PROCEDURE|FUNCTION|EVENT)/.test(error.message);
      // What only sets up the server, or only prints, leaves no trace in the tables.
      if (['set', 'select', 'show', 'desc', 'describe', 'explain'].includes(key)) continue;
      const help = 'rewrite or remove the statement, or run on MySQL without --embedded-db';
      if (isRoutine) warn(untranslatableSql(`${error.message}; it was left out`, { at, help }));
      else if (error.is('untranslatable')) throw untranslatableSql(error.message, { at, help });
      else throw failedSql(error.message, { at, help: 'correct the statement in this file' });
    }
  }
  session.execute({ kind: 'commit' }, []);
}

function constantOf(value: Expression): Parameter | undefined {
  if (value.kind === 'number') return new Digits(value.text);
  return value.kind === 'null' ? null : value.kind === 'string' && !value.text.includes('\0') ? value.text : undefined;
}

/** Most of a dump is rows of constants. As parameters, they share one prepared statement for each table. */
function insertRows(session: EmbeddedSession, statement: Statement, shapes: Map<string, Insert>): boolean {
  if (statement.kind !== 'insert' || 'kind' in statement.rows || statement.onDuplicate) return false;
  const rows = statement.rows.map((row) => row.map(constantOf));
  if (rows.some((row) => row.includes(undefined))) return false;
  for (const row of rows as Parameter[][]) {
    const key = JSON.stringify([statement.table, statement.columns, row.length]);
    if (!shapes.has(key))
      shapes.set(key, { ...statement, rows: [row.map((_, index) => ({ kind: 'parameter', index }))] });
    session.execute(shapes.get(key)!, row);
  }
  return true;
}
