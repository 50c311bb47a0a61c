import { fault } from '../sql/errors';
import { PRIMARY } from '../sql/parse-definition';
import { type ColumnDefinition, type ForeignKey, type Reaction, sameName, type TableDefinition } from '../sql/syntax';
import { isWhole, type SqlType } from '../sql/types';
import { condition } from './rewrite-expression';
import { fieldsOf, type Rewriting } from './scope';
import { effect, quoteName, quoteText } from './typed';

export function columnNamed(table: TableDefinition, name: string): ColumnDefinition {
  const column = table.columns.find((each) => sameName(each.name, name));
  if (!column) throw fault('unknownColumn', `Unknown column '${name}' in '${table.name}'`);
  return column;
}

const primaryKeyOf = (table: TableDefinition): readonly string[] | undefined =>
  table.keys.find(({ name }) => name === PRIMARY)?.columns;
export const hasPrimaryKey = (table: TableDefinition): boolean => primaryKeyOf(table) !== undefined;

const qualified = (alias: string, names: readonly string[]): string[] =>
  names.map((name) => `${alias}.${quoteName(name)}`);
const listOf = (names: readonly string[]): string => names.map(quoteName).join(', ');

/** What tells a row from the others. */
export const identityOf = (table: TableDefinition, alias: string): string[] =>
  qualified(alias, primaryKeyOf(table) ?? ['_rowid_']);

/** The name under which a row is locked, which its identity completes. */
export const rowLock = (table: TableDefinition): string => quoteText(`${table.name}.${PRIMARY}`);

/** Checks a definition, and fills in what MySQL implies. */
export function complete(table: TableDefinition): void {
  const twin = table.columns.find((column) => columnNamed(table, column.name) !== column);
  if (twin) throw fault('duplicateColumn', `Duplicate column name '${twin.name}'`);
  if (table.keys.filter(({ name }) => name === PRIMARY).length > 1)
    throw fault('syntax', 'Multiple primary key defined');
  for (const key of [...table.keys, ...table.foreignKeys])
    key.columns = key.columns.map((name) => columnNamed(table, name).name);
  for (const name of primaryKeyOf(table) ?? []) columnNamed(table, name).notNull = true;
}

function storage(type: SqlType): string {
  if (isWhole(type)) return 'INTEGER';
  if (type.kind === 'decimal') return 'NUMERIC';
  if (type.kind === 'float' || type.kind === 'double') return 'REAL';
  return type.kind === 'blob' ? 'BLOB' : type.kind === 'text' && !type.binary ? 'TEXT COLLATE NOCASE' : 'TEXT';
}

/** SQLite is told only types and keys. Defaults are written into each statement, and triggers do the rest. */
export function createTable(table: TableDefinition): string {
  const columns = table.columns.map(({ name, type }) => `${quoteName(name)} ${storage(type)}`);
  const keys = table.keys
    .filter(({ unique }) => unique)
    .map((key) => `${key.name === PRIMARY ? 'PRIMARY KEY' : 'UNIQUE'} (${listOf(key.columns)})`);
  // Without a row id, rows lie in the order of their primary key, as InnoDB's do.
  return `CREATE TABLE ${quoteName(table.name)} (${[...columns, ...keys].join(', ')})${hasPrimaryKey(table) ? ' WITHOUT ROWID' : ''}`;
}

export function createIndexes(table: TableDefinition): string[] {
  const lists = [...table.keys.filter(({ unique }) => !unique), ...table.foreignKeys].map(({ columns }) =>
    listOf(columns),
  );
  return [...new Set(lists)].map(
    (list, index) => `CREATE INDEX ${quoteName(`${table.name} ${index}`)} ON ${quoteName(table.name)} (${list})`,
  );
}

export type RowEvent = 'insert' | 'update' | 'delete';

const storedColumns = (table: TableDefinition): string[] => [
  ...table.columns.map(({ name }) => name),
  ...(hasPrimaryKey(table) ? [] : ['_rowid_']),
];

/** Makes a change again, from the values that its trigger reported. */
export function redoStatement(table: TableDefinition, event: RowEvent): string {
  const [name, columns] = [quoteName(table.name), storedColumns(table)];
  const marks = columns.map(() => '?').join(', ');
  const where = `WHERE ${identityOf(table, name)
    .map((column) => `${column} = ?`)
    .join(' AND ')}`;
  if (event === 'insert') return `INSERT INTO ${name} (${listOf(columns)}) VALUES (${marks})`;
  return event === 'delete'
    ? `DELETE FROM ${name} ${where}`
    : `UPDATE ${name} SET (${listOf(columns)}) = (${marks}) ${where}`;
}

const pairwise = (left: readonly string[], operator: string, right: readonly string[], glue: string): string =>
  left.map((each, index) => `${each} ${operator} ${right[index]}`).join(glue);

interface Reference {
  readonly child: TableDefinition;
  readonly key: ForeignKey;
  readonly parent?: TableDefinition;
  readonly parentColumns: readonly string[];
}

const describe = ({ child, key }: Reference): string =>
  quoteText(`(\`${child.name}\`, CONSTRAINT \`${key.name}\`, to \`${key.parent}\`)`);
const referenceLock = ({ child, key }: Reference): string => quoteText(`${child.name}>${key.columns.join()}`);
const CHECKING = effect('checks keys');

function checkParent(reference: Reference, event: RowEvent): string[] {
  const { key, parent, parentColumns } = reference;
  const values = qualified('new', key.columns);
  const moved = event === 'update' ? ` AND (${pairwise(values, 'IS NOT', qualified('old', key.columns), ' OR ')})` : '';
  const applies = `${values.map((value) => `${value} IS NOT NULL`).join(' AND ')}${moved} AND ${CHECKING}`;
  const found = parent
    ? `EXISTS (SELECT 1 FROM ${quoteName(parent.name)} AS _p WHERE ${pairwise(qualified('_p', parentColumns), '=', values, ' AND ')})`
    : '0';
  return [
    `SELECT ${effect('share', referenceLock(reference), ...values)} WHERE ${applies}`,
    `SELECT ${effect('no parent', describe(reference))} WHERE ${applies} AND NOT ${found}`,
  ];
}

function reactToParent(reference: Reference, event: RowEvent): string[] {
  const { child, key, parentColumns } = reference;
  const [before, after] = [qualified('old', parentColumns), qualified('new', parentColumns)];
  const applies = event === 'update' ? `(${pairwise(before, 'IS NOT', after, ' OR ')}) AND ${CHECKING}` : CHECKING;
  const [table, columns] = [quoteName(child.name), key.columns.map(quoteName)];
  const children = `${applies} AND ${pairwise(columns, '=', before, ' AND ')}`;
  const set = (values: readonly string[]): string =>
    `UPDATE ${table} SET ${pairwise(columns, '=', values, ', ')} WHERE ${children}`;
  const reactions: Record<Reaction, string> = {
    restrict: `SELECT ${effect('referenced', describe(reference))} FROM ${table} WHERE ${children}`,
    cascade: event === 'update' ? set(after) : `DELETE FROM ${table} WHERE ${children}`,
    'set null': set(columns.map(() => 'NULL')),
  };
  return [
    `SELECT ${effect('lock', referenceLock(reference), ...before)} WHERE ${applies}`,
    reactions[event === 'update' ? key.onUpdate : key.onDelete],
  ];
}

/** The triggers that lock and report each changed row, and hold it to the table's checks and foreign keys. */
export function createTriggers(
  table: TableDefinition,
  all: readonly TableDefinition[],
  rewriting: Rewriting,
): string[] {
  const references = all.flatMap((child) =>
    child.foreignKeys.map((key): Reference => {
      const parent = all.find(({ name }) => sameName(name, key.parent));
      return {
        child,
        key,
        parent,
        parentColumns: key.parentColumns.length > 0 ? key.parentColumns : ((parent && primaryKeyOf(parent)) ?? []),
      };
    }),
  );
  const scope = { rewriting, fields: fieldsOf({ definition: table, name: table.name, alias: 'new' }) };
  const locks = (row: string): string[] => [
    effect('lock', rowLock(table), ...identityOf(table, row)),
    ...table.keys
      .filter(({ unique, name }) => unique && name !== PRIMARY)
      .map(({ columns }) => effect('lock', quoteText(`${table.name}.${columns.join()}`), ...qualified(row, columns))),
  ];
  return (['insert', 'update', 'delete'] as const).flatMap((event) => {
    const [hasOld, hasNew] = [event !== 'insert', event !== 'delete'];
    const values = [
      ...(hasNew ? qualified('new', storedColumns(table)) : []),
      ...(hasOld ? identityOf(table, 'old') : []),
    ];
    const differs =
      event === 'update'
        ? table.columns
            .map(({ name }) => `old.${quoteName(name)} COLLATE BINARY IS NOT new.${quoteName(name)}`)
            .join(' OR ')
        : '1';
    const trigger = (time: string, steps: string[]): string =>
      `CREATE TEMP TRIGGER ${quoteName(`${table.name} ${time} ${event}`)} ${time} ${event} ON ${quoteName(table.name)} WHEN ${effect('live')} BEGIN ${steps.join('; ')}; END`;
    return [
      // Before SQLite looks for a duplicate, which another transaction may be about to take away.
      trigger('BEFORE', [`SELECT ${[...(hasOld ? locks('old') : []), ...(hasNew ? locks('new') : [])].join(', ')}`]),
      trigger('AFTER', [
        `SELECT ${effect('changed', quoteText(table.name), quoteText(event), ...values)} WHERE ${differs}`,
        ...(hasNew
          ? table.checks.map(
              (check) => `SELECT ${effect('check failed', quoteText(table.name))} WHERE NOT ${condition(check, scope)}`,
            )
          : []),
        ...(hasNew
          ? references.filter(({ child }) => child === table).flatMap((each) => checkParent(each, event))
          : []),
        ...(hasOld
          ? references.filter(({ parent }) => parent === table).flatMap((each) => reactToParent(each, event))
          : []),
      ]),
    ];
  });
}
