import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFile } from '../../source/files';
import { shortPath } from '../../source/render';
import { SourceFile } from '../../source/source-file';
import { say } from '../../source/terminal';
import type { EmbeddedOptions } from '../engine/databases';
import { inferredSchema } from '../inference/schema-file';
import { missingSchema } from '../problems';
import type { EmbeddedDatabase } from './database';
import { chooseScripts } from './choose-scripts';
import { openStore } from './store';

/** The database behind `--embedded-db`. */
export function openProjectDatabase({ source, projectRoot, stateFolder }: EmbeddedOptions): EmbeddedDatabase {
  mkdirSync(stateFolder, { recursive: true });
  if (!existsSync(join(stateFolder, '.gitignore'))) writeFileSync(join(stateFolder, '.gitignore'), '*\n');
  const scripts =
    source === 'auto'
      ? (chooseScripts(projectRoot) ?? [inferredSchema(join(stateFolder, 'schema.sql'))])
      : [SourceFile.read(named(source, projectRoot))];
  const folder = join(stateFolder, 'data');
  const database = openStore(folder, scripts);
  const names = scripts.map(({ path }) => shortPath(path)).join(', ') || "the app's own scripts";
  database.schemaHelp = `the embedded database has the tables of ${names}: add what is missing there`;
  say(`embedded database: the tables of ${names}, with the data in ${shortPath(folder)}`);
  return database;
}

function named(source: string, projectRoot: string): string {
  const file = [resolve(source), resolve(projectRoot, source)].find(isFile);
  if (file) return file;
  throw missingSchema(`there is no file ${source}`, {
    help: 'give --embedded-db the path of an SQL dump, or "auto" to have beanery find or work out the tables',
  });
}
