import type { ResultColumn } from '../engine/session';
import { fault, untranslatable } from '../sql/errors';
import {
  call,
  type Expression,
  type Ordering,
  type Query,
  sameName,
  type Select,
  type Selection,
  type Source,
  type Union,
} from '../sql/syntax';
import { isWhole } from '../sql/types';
import { condition, rewrite, sortKey } from './rewrite-expression';
import { type Field, fieldsOf, type Relation, resolve, type Scope } from './scope';
import { identityOf, rowLock } from './tables';
import { collated, commonType, convert, effect, quoteName, type Typed } from './typed';

/** Its columns are called `c0`, `c1` and so on. */
export interface RewrittenQuery {
  readonly sql: string;
  readonly columns: readonly ResultColumn[];
}

export interface From {
  readonly sql: string;
  readonly fields: readonly Field[];
  readonly relations: readonly Relation[];
}

export function rewriteQuery(query: Query, outer: Scope): RewrittenQuery {
  if (query.kind === 'with')
    return rewriteQuery(query.query, { ...outer, views: [...(outer.views ?? []), ...query.views] });
  return query.kind === 'union' ? rewriteUnion(query, outer) : rewriteSelect(query, outer);
}

export function rewriteFrom(source: Source, outer: Scope): From {
  if (source.kind === 'join') return rewriteJoin(source, outer);
  if (source.kind === 'derived') return derived(rewriteQuery(source.query, outer), source.alias, outer);
  const { rewriting, views = [] } = outer;
  const name = source.alias ?? source.name;
  const index = views.findLastIndex((view) => sameName(view.name, source.name));
  const view = views[index] ?? rewriting.catalogue.view(source.name);
  if (view) {
    const query = rewriteQuery(view.query, { rewriting, fields: [], views: views.slice(0, Math.max(index, 0)) });
    return derived(query, name, outer, view.columns);
  }
  const relation = { definition: rewriting.catalogue.table(source.name), name, alias: rewriting.newAlias() };
  return {
    sql: `${quoteName(relation.definition.name)} AS ${relation.alias}`,
    fields: fieldsOf(relation),
    relations: [relation],
  };
}

function derived(
  { sql, columns }: RewrittenQuery,
  table: string,
  { rewriting }: Scope,
  names?: readonly string[],
): From {
  const alias = rewriting.newAlias();
  const fields = columns.map(({ label, type }, index) => ({
    name: names?.[index] ?? label,
    table,
    type,
    sql: `${alias}.c${index}`,
  }));
  return { sql: `(${sql}) AS ${alias}`, fields, relations: [] };
}

function rewriteJoin(join: Extract<Source, { kind: 'join' }>, outer: Scope): From {
  const [left, right] = [rewriteFrom(join.left, outer), rewriteFrom(join.right, outer)];
  const isShared = ({ name, merged }: Field): boolean =>
    !merged && right.fields.some((other) => sameName(other.name, name));
  const shared = join.using === 'natural' ? left.fields.filter(isShared).map(({ name }) => name) : (join.using ?? []);
  const pairs = shared.map((name) =>
    [left, right].map(({ fields }) => resolve({ rewriting: outer.rewriting, fields }, { kind: 'column', name })),
  );
  const rest = [...left.fields, ...right.fields].map((field) =>
    pairs.flat().includes(field) ? { ...field, merged: true } : field,
  );
  const fields = [...pairs.map((pair) => ({ ...pair[join.type === 'right' ? 1 : 0], table: '' })), ...rest];
  const tests = pairs.map((pair) =>
    call('=', ...pair.map(({ table, name }): Expression => ({ kind: 'column', table, name }))),
  );
  const on = [...tests, ...(join.on ? [join.on] : [])].map((test) => condition(test, { ...outer, fields, outer }));
  const operand = join.right.kind === 'join' ? `(${right.sql})` : right.sql;
  return {
    sql: `${left.sql} ${join.type.toUpperCase()} JOIN ${operand} ON ${on.join(' AND ') || 1}`,
    fields,
    relations: [...left.relations, ...right.relations],
  };
}

interface Item extends Typed, ResultColumn {}

function rewriteItems(select: Select, scope: Scope): Item[] {
  return select.items.flatMap(({ value, label }): Item[] => {
    if (value.kind !== 'star') return [{ name: label, table: '', ...rewrite(value, scope), label }];
    const { table } = value;
    const fields = scope.fields.filter((field) => (table ? sameName(field.table, table) : !field.merged));
    if (fields.length === 0) throw fault('unknownTable', table ? `Unknown table '${table}'` : 'No tables used');
    return fields.map((field) => ({ ...field, label: field.name }));
  });
}

function rewriteSelect(select: Select, outer: Scope): RewrittenQuery {
  const from = select.from && rewriteFrom(select.from, outer);
  const scope: Scope = { ...outer, fields: from?.fields ?? [], outer };
  const items = rewriteItems(select, scope);
  const labels = items.map((item): Field => ({ ...item, name: item.label, table: '' }));
  const labelsFirst: Scope = { ...outer, fields: labels, outer: scope };
  const columnsFirst: Scope = { ...scope, outer: { ...outer, fields: labels, outer } };
  const sorted = (by: Expression, preferred: Scope): string => {
    if (by.kind === 'number') return sortKey(itemAt(by.text, items));
    const isAmbiguous = by.kind === 'column' && scope.fields.filter(({ name }) => sameName(name, by.name)).length > 1;
    return sortKey(rewrite(by, by.kind !== 'column' ? columnsFirst : isAmbiguous ? labelsFirst : preferred));
  };
  const groups = select.groups?.map(({ by }) => sorted(by, columnsFirst));
  // MySQL sorts by the groups when nothing else is asked for.
  const order = select.order
    ? select.order.map(({ by, descending }) => directed(sorted(by, labelsFirst), descending))
    : groups?.map((group, index) => directed(group, select.groups![index].descending));

  let where = select.where ? condition(select.where, scope) : '1';
  for (const relation of select.locks && from ? from.relations : []) {
    where += ` AND iif(${where}, ${effect('lock', rowLock(relation.definition), ...identityOf(relation.definition, relation.alias))}, 0)`;
  }
  const clauses = [
    `SELECT ${select.distinct ? 'DISTINCT ' : ''}${items.map((item, index) => `${collated(item)} AS c${index}`).join(', ')}`,
    from && `FROM ${from.sql}`,
    `WHERE ${where}`,
    groups && `GROUP BY ${groups.join(', ')}`,
  ];
  if (select.having) {
    const test = condition(select.having, havingScope(select, scope, labels));
    const aggregates =
      groups || /\b(count|sum|avg|min|max|group_concat)\(/.test(test + items.map(({ sql }) => sql).join());
    clauses.push(`${aggregates ? 'HAVING' : 'AND'} ${test}`);
  }
  return {
    sql: clauses.filter(Boolean).join(' ') + ending(order, select.limit, scope),
    columns: items.map(({ label, name, table, type }) => ({ label, name, table, type })),
  };
}

/** In `HAVING` a label hides a column of the same name, except inside an aggregate, and for a grouped column. */
function havingScope({ having, groups = [] }: Select, scope: Scope, labels: readonly Field[]): Scope {
  const kept = new Set(groups.map(({ by }) => (by.kind === 'column' ? by.name.toLowerCase() : '')));
  const visit = (node: Expression, inAggregate: boolean): void => {
    if (node.kind === 'column' && inAggregate) kept.add(node.name.toLowerCase());
    if (node.kind !== 'call') return;
    for (const arg of node.args) visit(arg, inAggregate || /^(count|sum|avg|min|max|group_concat)$/.test(node.name));
  };
  visit(having!, false);
  const hides = ({ name }: Field): boolean =>
    !kept.has(name.toLowerCase()) || scope.fields.filter((field) => sameName(field.name, name)).length !== 1;
  return { ...scope, fields: labels.filter(hides), outer: scope };
}

function itemAt<T>(position: string, items: readonly T[]): T {
  const item = items[Number(position) - 1];
  if (!item) throw fault('unknownColumn', `Unknown column '${position}'`);
  return item;
}

const directed = (key: string, descending: boolean): string => (descending ? `${key} DESC` : key);

export const rewriteOrder = (order: readonly Ordering[] | undefined, scope: Scope): string[] | undefined =>
  order?.map(({ by, descending }) => directed(sortKey(rewrite(by, scope)), descending));

export function ending(order: readonly string[] | undefined, limit: Selection['limit'], scope: Scope): string {
  const amount = (node: Expression): string => {
    const { sql, type } = rewrite(node, scope);
    if (!isWhole(type)) throw fault('syntax', 'You have an error in your SQL syntax: LIMIT takes whole numbers');
    return node.kind === 'parameter' ? `iif(${sql} < 0, ${effect('negative limit', sql)}, ${sql})` : sql;
  };
  const bounds = limit ? ` LIMIT ${amount(limit.count)}${limit.offset ? ` OFFSET ${amount(limit.offset)}` : ''}` : '';
  return (order ? ` ORDER BY ${order.join(', ')}` : '') + bounds;
}

function rewriteUnion({ parts, order, limit }: Union, outer: Scope): RewrittenQuery {
  if (parts.length > 2 && parts.some(({ operator }) => operator === 'intersect'))
    throw untranslatable('INTERSECT in a chain');
  const queries = parts.map(({ query }) => rewriteQuery(query, outer));
  if (queries.some(({ columns }) => columns.length !== queries[0].columns.length)) {
    throw fault('columnCount', 'The used SELECT statements have a different number of columns');
  }
  const columns = queries[0].columns.map(({ label }, index) => ({
    label,
    name: label,
    table: '',
    type: commonType(queries.map((query) => query.columns[index].type)),
  }));
  const terms = queries.map((query, part) => {
    const values = columns.map(({ type }, index) => {
      const sql = convert({ sql: `c${index}`, type: query.columns[index].type }, type);
      return `${collated({ sql, type })} AS c${index}`;
    });
    return `${parts[part].operator} SELECT ${values.join(', ')} FROM (${query.sql})`;
  });
  const from = derived({ sql: terms.join(' '), columns }, '', outer);
  const scope = { ...outer, fields: from.fields, outer };
  const keyOf = (by: Expression): Typed => (by.kind === 'number' ? itemAt(by.text, from.fields) : rewrite(by, scope));
  const sorting = order?.map(({ by, descending }) => directed(sortKey(keyOf(by)), descending));
  return { sql: `SELECT * FROM ${from.sql} WHERE 1${ending(sorting, limit, scope)}`, columns };
}
