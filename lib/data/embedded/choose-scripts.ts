import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isOwnFolder, listFiles } from '../../source/files';
import { SourceFile } from '../../source/source-file';
import { inferTables } from '../inference/tables';

const isSource = (folder: string): boolean => !/^(target|build|out|bin)$/.test(folder);
const SCHEMA_FOLDER = /^(sqls?|db|databases?|docs?|scripts?|schema|数据库.*)$/i;
const ELSEWHERE = /oracle|postgres|pgsql|sql_?server|mssql|hsql|derby|db2|(^|[^a-z])(h2|test)([^a-z]|$)/i;
const DEEPEST_MODULE = 4;

const tablesNamedAfter = (verb: string, { text }: SourceFile): string[] =>
  Array.from(
    text.matchAll(new RegExp(`^[ \\t]*${verb}\\s+(?:if\\s+not\\s+exists\\s+)?([^\\s(]+)`, 'gim')),
    ([, name]) => name.replace(/.*\.|[`"]/g, '').toLowerCase(),
  );

const tablesOf = (script: SourceFile): string[] => tablesNamedAfter('create\\s+table', script);

function scriptsUnder(root: string, enter: (name: string) => boolean): SourceFile[] {
  const paths = listFiles(root, (name) => isOwnFolder(name) && enter(name)).filter((path) => /\.sql$/i.test(path));
  const likely = paths.filter((path) => !ELSEWHERE.test(path));
  return (likely.length > 0 ? likely : paths).map((path) => SourceFile.read(join(root, path)));
}

/** The folders above a module, up to its repository's root. */
function foldersAbove(root: string): string[] {
  const folders: string[] = [];
  for (let folder = root; !existsSync(join(folder, '.git')); folders.push(folder)) {
    if (folders.length === DEEPEST_MODULE || dirname(folder) === folder)
      return folders.slice(0, 1).filter((parent) => existsSync(join(parent, 'pom.xml')));
    folder = dirname(folder);
  }
  return folders;
}

/** Those that make tables, the fullest first and no table twice, and then those that only fill them. */
function inOrder(scripts: readonly SourceFile[]): SourceFile[] {
  const made = new Set<string>();
  const schemas = scripts
    .toSorted((a, b) => tablesOf(b).length - tablesOf(a).length || b.text.length - a.text.length)
    .filter((script) => {
      const tables = tablesOf(script);
      if (tables.length === 0 || tables.some((table) => made.has(table))) return false;
      for (const table of tables) made.add(table);
      return true;
    });
  const fills = scripts.filter((script) => {
    const tables = tablesNamedAfter('(?:insert\\s+into|alter\\s+table)', script);
    return tablesOf(script).length === 0 && tables.length > 0 && tables.every((table) => made.has(table));
  });
  return [...scripts.filter((script) => schemas.includes(script)), ...fills];
}

/** Whether the app's configuration names the script, and so runs it at each start. */
function isRunByApp(script: SourceFile, root: string): boolean {
  const files = listFiles(root, (name) => isOwnFolder(name) && isSource(name)).filter((path) =>
    /\.(xml|java|ts)$/.test(path),
  );
  const mention = new RegExp(`script[^\\n]*["'/:]${basename(script.path).replace(/\W/g, '\\$&')}["']`, 'i');
  return files.some((path) => !/(^|\/)test\//.test(path) && mention.test(readFileSync(join(root, path), 'latin1')));
}

/** The scripts that make the project's tables, or `undefined` when it has none. */
export function chooseScripts(projectRoot: string): SourceFile[] | undefined {
  const found = scriptsUnder(projectRoot, isSource);
  if (found.some((script) => tablesOf(script).length > 0 && isRunByApp(script, projectRoot))) return [];
  const own = inOrder(found);
  if (own.length > 0) return own.filter((script) => !isRunByApp(script, projectRoot));
  // A course keeps one dump for all its modules, so only one that has this module's tables counts.
  for (const folder of foldersAbove(projectRoot)) {
    const nearby = scriptsUnder(folder, (name) => SCHEMA_FOLDER.test(name));
    const needed = nearby.length > 0 ? inferTables().map(({ name }) => name.toLowerCase()) : [];
    const shared = inOrder(
      nearby.filter(
        (script) => tablesOf(script).length === 0 || tablesOf(script).some((table) => needed.includes(table)),
      ),
    );
    if (shared.length > 0 && needed.every((table) => shared.flatMap(tablesOf).includes(table))) return shared;
  }
  return undefined;
}
