import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { isFile } from '../../source/files';
import { shortPath } from '../../source/render';
import { SourceFile } from '../../source/source-file';
import { say } from '../../source/terminal';
import { type InferredTable, inferTables } from './tables';

const INTRODUCTION = `-- beanery worked these tables out from the project's mappers, SQL and classes, as the project has no schema.
-- Edit them as you like, and add INSERT statements for a first user or sample rows.
-- Once you have, this file is left alone; delete it to have it worked out again.
`;

const seal = (body: string): string => `-- ${createHash('sha256').update(body).digest('hex').slice(0, 12)}\n`;
const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

function createTable({ name, columns, isOnlyRead }: InferredTable): string {
  const lines = columns.map(
    ({ name: column, type, isKey }) =>
      `  ${quoted(column)} ${type}${isKey ? `${type.endsWith('INT') ? ' AUTO_INCREMENT' : ''} PRIMARY KEY` : ''}`,
  );
  const given = columns.filter(({ type, isKey }) => !(isKey && type.endsWith('INT')));
  const sample = `INSERT INTO ${quoted(name)} (${given.map((column) => quoted(column.name)).join(', ')}) VALUES (${given.map(() => 'NULL').join(', ')});`;
  const hint = isOnlyRead
    ? `-- The app never adds rows to this table, so it may need some from you:\n-- ${sample}\n`
    : '';
  return `\nCREATE TABLE ${quoted(name)} (\n${lines.join(',\n')}\n);\n${hint}`;
}

/** The schema of a project that ships none. It follows the code until the user edits it. */
export function inferredSchema(file: string): SourceFile {
  const existing = isFile(file) ? SourceFile.read(file) : undefined;
  const sealed = (body: string): string => INTRODUCTION + seal(body) + body;
  if (existing && existing.text !== sealed(existing.text.slice(INTRODUCTION.length + seal('').length))) return existing;
  const tables = inferTables();
  const text = sealed(tables.map(createTable).join(''));
  if (text !== existing?.text) {
    writeFileSync(file, text);
    const names = tables.map(({ name }) => name).join(', ') || 'none';
    say(
      `the project has no schema, so its tables were worked out from its code (${names}); read and edit them in ${shortPath(file)}`,
    );
    const empty = tables.filter(({ isOnlyRead }) => isOnlyRead).map(({ name }) => name);
    if (empty.length > 0)
      say(`the app never adds rows to ${empty.join(', ')}: if it needs some, such as a user to log in, add them there`);
  }
  return new SourceFile(file, text);
}
