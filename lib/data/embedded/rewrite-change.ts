import { fault, untranslatable } from '../sql/errors';
import {
  type Assignment,
  call,
  type ColumnDefinition,
  type Delete,
  type Expression,
  type Insert,
  sameName,
  type TableDefinition,
  type Update,
} from '../sql/syntax';
import { isDated, isNumeric, NULL } from '../sql/types';
import { condition, rewrite } from './rewrite-expression';
import { ending, type From, rewriteFrom, rewriteOrder, rewriteQuery } from './rewrite-query';
import { type Field, fieldsOf, type Relation, resolve, type Scope } from './scope';
import { columnNamed, hasPrimaryKey, identityOf } from './tables';
import { asNumber, asText, effect, quoteName, quoteText, type Typed } from './typed';

export interface RewrittenChange {
  readonly sql: string;
  readonly table: TableDefinition;
}

const NOTHING: Typed = { sql: 'NULL', type: NULL };
const now = (): Expression => call('now', { kind: 'number', text: '6' });

/** The value as the column takes it: checked, converted, and with a generated key where one is due. */
function store(table: TableDefinition, column: ColumnDefinition, value: Typed, inserting: boolean): string {
  const fromTime = isDated(value.type) && isNumeric(column.type);
  const given = column.type.kind === 'text' ? asText(value) : fromTime ? asNumber(value) : value.sql;
  return effect(
    inserting && column.autoIncrement ? 'key' : 'store',
    quoteText(table.name),
    table.columns.indexOf(column),
    given,
  );
}

function defaultOf(column: ColumnDefinition, { rewriting }: Scope): Typed {
  if (column.default) return rewrite(column.default, { rewriting, fields: [] });
  if (!column.notNull || column.autoIncrement) return NOTHING;
  if (column.type.kind === 'timestamp') return rewrite(now(), { rewriting, fields: [] });
  if (column.type.choices) return rewrite({ kind: 'string', text: column.type.choices[0] }, { rewriting, fields: [] });
  throw fault('noDefault', `Field '${column.name}' doesn't have a default value`);
}

function valueFor(column: ColumnDefinition, node: Expression, scope: Scope): Typed {
  const value = node.kind === 'default' ? defaultOf(column, scope) : rewrite(node, scope);
  // Null sets a TIMESTAMP that cannot be null to the present.
  return value.type.kind === 'null' && column.notNull && column.type.kind === 'timestamp'
    ? rewrite(now(), scope)
    : value;
}

export function rewriteInsert(insert: Insert, scope: Scope): RewrittenChange {
  const table = scope.rewriting.catalogue.table(insert.table);
  const named = insert.columns?.map((name) => columnNamed(table, name)) ?? table.columns;
  const twice = named.find((column, index) => named.indexOf(column) !== index);
  if (twice) throw fault('syntax', `Column '${twice.name}' specified twice`);
  const places = table.columns.map((column) => named.indexOf(column));
  const ownRowId = hasPrimaryKey(table) ? [] : [effect('row id', quoteText(table.name))];
  const row = (count: number, valueAt: (index: number) => Typed): string => {
    if (count !== named.length) throw fault('columnCount', "Column count doesn't match value count");
    const values = table.columns.map((column, index) =>
      store(table, column, places[index] < 0 ? defaultOf(column, scope) : valueAt(places[index]), true),
    );
    return [...values, ...ownRowId].join(', ');
  };
  let rows: string;
  if ('kind' in insert.rows) {
    const { sql, columns } = rewriteQuery(insert.rows, scope);
    rows = `SELECT ${row(columns.length, (index) => ({ sql: `c${index}`, type: columns[index].type }))} FROM (${sql}) WHERE 1`;
  } else {
    const written = insert.rows.map(
      (values) => `(${row(values.length, (index) => valueFor(named[index], values[index], scope))})`,
    );
    rows = `VALUES ${written.join(', ')}`;
  }
  const { onDuplicate } = insert;
  const relation = { definition: table, name: table.name, alias: scope.rewriting.newAlias() };
  let conflict = onDuplicate === 'ignore' ? ' ON CONFLICT DO NOTHING' : '';
  if (typeof onDuplicate === 'object') {
    const proposed = fieldsOf({ definition: table, name: 'values of', alias: 'excluded' }).map((field) => ({
      ...field,
      merged: true,
    }));
    const values = assign(relation, onDuplicate, { ...scope, fields: [...fieldsOf(relation), ...proposed] });
    conflict = ` ON CONFLICT DO UPDATE SET ${[...values].map(([name, sql]) => `${name} = ${sql}`).join(', ')}`;
  }
  const names = [...table.columns.map(({ name }) => quoteName(name)), ...ownRowId.map(() => '_rowid_')].join(', ');
  const verb = onDuplicate === 'replace' ? 'REPLACE' : 'INSERT';
  return { sql: `${verb} INTO ${quoteName(table.name)} AS ${relation.alias} (${names}) ${rows}${conflict}`, table };
}

/** The new values by quoted column name. Each assignment sees what those before it have assigned. */
function assign(relation: Relation, assignments: readonly Assignment[], scope: Scope): Map<string, string> {
  const table = relation.definition;
  const values = new Map<string, string>();
  const own = (name: string): string => `${relation.alias}.${quoteName(name)}`;
  const assigned = (field: Field): Field =>
    field.sql === own(field.name) ? { ...field, sql: values.get(quoteName(field.name)) ?? field.sql } : field;
  for (const { column: name, value } of assignments) {
    const target = resolve(scope, name);
    if (target.sql !== own(target.name)) throw untranslatable('updating several tables at once');
    const column = columnNamed(table, target.name);
    const current = { ...scope, fields: scope.fields.map(assigned) };
    values.set(quoteName(column.name), store(table, column, valueFor(column, value, current), false));
  }
  const changed = [...values]
    .map(([name, sql]) => `${relation.alias}.${name} COLLATE BINARY IS NOT ${sql}`)
    .join(' OR ');
  for (const column of table.columns) {
    if (!column.stamped || values.has(quoteName(column.name))) continue;
    values.set(
      quoteName(column.name),
      `iif(${changed}, ${store(table, column, rewrite(now(), scope), false)}, ${own(column.name)})`,
    );
  }
  return values;
}

function relationNamed(from: From, name: string | undefined): Relation {
  const relation = from.relations.find((each) => name === undefined || sameName(each.name, name));
  if (!relation) throw untranslatable('changing rows through a view or a derived table');
  return relation;
}

function selection(change: Update | Delete, scope: Scope): string {
  const where = change.where ? condition(change.where, scope) : '1';
  return `WHERE ${where}${ending(change.limit && rewriteOrder(change.order, scope), change.limit, scope)}`;
}

export function rewriteUpdate(update: Update, outer: Scope): RewrittenChange {
  const from = rewriteFrom(update.from, outer);
  const scope = { ...outer, fields: from.fields };
  const relation = relationNamed(from, resolve(scope, update.assignments[0].column).table || undefined);
  const table = relation.definition;
  const values = [...assign(relation, update.assignments, scope)];
  if (update.from.kind === 'table' && !update.limit) {
    return {
      sql: `UPDATE ${from.sql} SET ${values.map(([name, sql]) => `${name} = ${sql}`).join(', ')} ${selection(update, scope)}`,
      table,
    };
  }
  const keys = identityOf(table, relation.alias).map((sql, index) => `${sql} AS k${index}`);
  const found = `SELECT ${[...keys, ...values.map(([, sql], index) => `${sql} AS v${index}`)].join(', ')} FROM ${from.sql} ${selection(update, scope)}`;
  const settings = values.map(([name], index) => `${name} = _found.v${index}`).join(', ');
  const same = identityOf(table, '_target')
    .map((sql, index) => `${sql} = _found.k${index}`)
    .join(' AND ');
  return {
    sql: `UPDATE ${quoteName(table.name)} AS _target SET ${settings} FROM (${found}) AS _found WHERE ${same}`,
    table,
  };
}

export function rewriteDelete(deletion: Delete, outer: Scope): RewrittenChange {
  const from = rewriteFrom(deletion.from, outer);
  const { definition: table, alias } = relationNamed(from, deletion.target);
  const chosen = `FROM ${from.sql} ${selection(deletion, { ...outer, fields: from.fields })}`;
  if (deletion.from.kind === 'table' && !deletion.limit) return { sql: `DELETE ${chosen}`, table };
  const [outside, inside] = ['_target', alias].map((each) => identityOf(table, each).join(', '));
  return {
    sql: `DELETE FROM ${quoteName(table.name)} AS _target WHERE (${outside}) IN (SELECT ${inside} ${chosen})`,
    table,
  };
}

/** Fills a table with the rows of its former self. */
export function copyRows(
  table: TableDefinition,
  former: TableDefinition,
  renamed: ReadonlyMap<string, string>,
  scope: Scope,
): string {
  const fields = fieldsOf({ definition: former, name: former.name, alias: '_old' });
  const values = table.columns.map((column) => {
    const old = fields.find(({ name }) => sameName(name, renamed.get(column.name) ?? column.name));
    const blank: Expression = {
      kind: 'string',
      text: isNumeric(column.type) ? '0' : isDated(column.type) ? '0000-00-00' : '',
    };
    const required = column.notNull && !column.default && !column.autoIncrement;
    return store(table, column, old ?? (required ? rewrite(blank, scope) : defaultOf(column, scope)), true);
  });
  return `INSERT INTO ${quoteName(table.name)} SELECT ${values.join(', ')} FROM _former AS _old`;
}
