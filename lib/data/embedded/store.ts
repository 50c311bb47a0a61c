import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { warn } from '../../source/diagnostic';
import { shortPath } from '../../source/render';
import type { SourceFile } from '../../source/source-file';
import { changedSchema, unreadableDatabase } from '../problems';
import { tokenize } from '../sql/tokens';
import { EmbeddedDatabase } from './database';
import { claim } from './owner';
import { loadScript } from './script';
import { Sqlite } from './sqlite';

/** Raise it when what is stored changes its meaning, and convert the older format here. */
const FORMAT_VERSION = 1;

const hash = (parts: Iterable<string>): string =>
  [...parts].reduce((sum, part) => sum.update(`${part}\0`), createHash('sha256')).digest('hex');

/** Comments and white space are no change of a schema. The text is compared first, as that is quick. */
function fingerprints(scripts: readonly SourceFile[]): { text: string; tokens: () => string } {
  return {
    text: hash(scripts.map(({ text }) => text)),
    tokens: () => hash(scripts.flatMap(({ text }) => tokenize(text).map((token) => token.text))),
  };
}

/** Opens the database that is kept in `folder`, and first makes it from the scripts if there is none of them yet. */
export function openStore(folder: string, scripts: readonly SourceFile[]): EmbeddedDatabase {
  mkdirSync(folder, { recursive: true });
  const release = claim(join(folder, 'owner.json'));
  try {
    const file = join(folder, 'database.sqlite');
    // A process that was killed leaves SQLite's own lock behind.
    rmSync(`${file}.lock`, { recursive: true, force: true });
    if (!existsSync(file) || !isMadeFrom(file, scripts)) rebuild(folder, file, scripts);
    return new EmbeddedDatabase(file, release);
  } catch (error) {
    release();
    throw error;
  }
}

function isMadeFrom(file: string, scripts: readonly SourceFile[]): boolean {
  let sqlite: Sqlite | undefined;
  try {
    sqlite = new Sqlite(file, () => null);
    const [[version]] = sqlite.rows('PRAGMA user_version');
    if (version !== FORMAT_VERSION)
      throw new Error(`its format is version ${version}, and this beanery reads ${FORMAT_VERSION}`);
    const [[text, tokens]] = sqlite.rows('SELECT text, tokens FROM _beanery_source');
    const now = fingerprints(scripts);
    return text === now.text || tokens === now.tokens();
  } catch (cause) {
    throw unreadableDatabase(`cannot read ${shortPath(file)}: ${(cause as Error).message}`, {
      help: 'use the version of beanery that wrote it, or move the file away to start with fresh data',
    });
  } finally {
    sqlite?.close();
  }
}

/** The old data is touched only once the new database is complete. */
function rebuild(folder: string, file: string, scripts: readonly SourceFile[]): void {
  const draft = join(folder, 'draft.sqlite');
  const remove = (path: string, ...suffixes: string[]): void => {
    for (const suffix of suffixes) rmSync(path + suffix, { recursive: true, force: true });
  };
  remove(draft, '', '-wal', '.lock');
  const database = new EmbeddedDatabase(draft);
  try {
    for (const script of scripts) loadScript(database, script);
    const { text, tokens } = fingerprints(scripts);
    database.sqlite.exec(`CREATE TABLE _beanery_source AS SELECT '${text}' AS text, '${tokens()}' AS tokens`);
    database.sqlite.exec(`PRAGMA user_version = ${FORMAT_VERSION}`);
  } finally {
    database.close();
  }
  if (existsSync(file)) {
    const backup = join(folder, `before-${new Date().toISOString().replace(/\D/g, '')}.sqlite`);
    renameSync(file, backup);
    warn(
      changedSchema(
        `the schema has changed, so the embedded database starts anew; its old data is kept in ${shortPath(backup)}`,
        {
          at: scripts[0]?.at(0),
          help: 'to go back, undo the change and rename that file to database.sqlite',
        },
      ),
    );
  }
  remove(file, '-wal');
  renameSync(draft, file);
}
