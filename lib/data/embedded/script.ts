import { warn } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { failedSql, untranslatableSql } from '../problems';
import { DatabaseError } from '../sql/errors';
import { parse } from '../sql/parse';
import { splitScript } from '../sql/tokens';
import type { EmbeddedDatabase } from './database';

/** Runs a dump. Foreign keys are not checked meanwhile, as dumps list their tables by name. */
export function loadScript(database: EmbeddedDatabase, script: SourceFile): void {
  const session = database.open();
  for (const { tokens, start } of splitScript(script.text)) {
    const at = script.at(start, tokens[0].text.length);
    session.checksForeignKeys = false;
    try {
      session.execute(parse(script.text, 'mysql', tokens), []);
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
