import type { Cursor } from './cursor';
import { untranslatable } from './errors';
import { parseExpression } from './parse-expression';
import type { Expression, Ordering, Query, Select, Selection, Source, View } from './syntax';

export function seesQuery(cursor: Cursor): boolean {
  let ahead = 0;
  while (cursor.peek(ahead).key === '(') ahead++;
  return ['select', 'with'].includes(cursor.peek(ahead).key);
}

export const parseNames = (cursor: Cursor): string[] => cursor.inParentheses(() => cursor.list(() => cursor.name()));

export function parseView(cursor: Cursor): View {
  const name = cursor.tableName();
  const columns = cursor.sees('(') ? parseNames(cursor) : undefined;
  cursor.expect('as');
  return { name, columns, query: cursor.nested(() => parseTerm(cursor, true)) };
}

export function parseQuery(cursor: Cursor): Query {
  if (cursor.take('with')) {
    if (cursor.sees('recursive')) throw untranslatable('WITH RECURSIVE');
    return {
      kind: 'with',
      views: cursor.list(() => parseView(cursor)),
      query: cursor.nested(() => parseQuery(cursor)),
    };
  }
  const isBare = !cursor.sees('(');
  const parts = [{ operator: '', query: parseTerm(cursor) }];
  for (let operator; (operator = cursor.takeAny('union', 'except', 'intersect'));) {
    const all = cursor.takeAny('all', 'distinct') === 'all';
    parts.push({ operator: all ? `${operator} all` : operator, query: parseTerm(cursor) });
  }
  const ending = parseEnding(cursor);
  const locks =
    cursor.take('for', 'update') || cursor.take('for', 'share') || cursor.take('lock', 'in', 'share', 'mode');
  const [{ query }] = parts;
  if (parts.length === 1 && isBare) return { ...(query as Select), ...ending, locks };
  if (locks) throw untranslatable('locking the rows of a UNION');
  return parts.length === 1 && !ending.order && !ending.limit ? query : { kind: 'union', parts, ...ending };
}

function parseTerm(cursor: Cursor, whole = false): Query {
  if (cursor.sees('(')) return cursor.inParentheses(() => parseQuery(cursor));
  if (whole) return parseQuery(cursor);
  cursor.expect('select');
  const distinct = cursor.takeAny('distinct', 'all') === 'distinct';
  cursor.takeAny('sql_no_cache', 'sql_cache', 'straight_join');
  if (cursor.sees('sql_calc_found_rows')) throw untranslatable('SQL_CALC_FOUND_ROWS');
  const items = cursor.list(() => parseItem(cursor));
  const from = cursor.take('from') && !cursor.take('dual') ? parseSources(cursor) : undefined;
  const where = parseWhere(cursor);
  const groups = cursor.take('group', 'by') ? parseOrderings(cursor) : undefined;
  if (cursor.sees('with', 'rollup')) throw untranslatable('WITH ROLLUP');
  const having = cursor.take('having') ? parseExpression(cursor) : undefined;
  return { kind: 'select', distinct, items, from, where, groups, having };
}

function parseItem(cursor: Cursor): Select['items'][number] {
  if (cursor.take('*')) return { value: { kind: 'star' }, label: '*' };
  const { start } = cursor.peek();
  const value = parseExpression(cursor);
  const written = cursor.sql.slice(start, cursor.peek(-1).end);
  const alias = parseAlias(cursor);
  const label = alias ?? (value.kind === 'column' ? value.name : value.kind === 'string' ? value.text : written);
  return { value, label, aliased: alias !== undefined };
}

function parseAlias(cursor: Cursor): string | undefined {
  const announced = cursor.take('as');
  if (cursor.peek().kind === 'string') return cursor.next().text;
  return announced || cursor.seesName ? cursor.name() : undefined;
}

export const parseWhere = (cursor: Cursor): Expression | undefined =>
  cursor.take('where') ? parseExpression(cursor) : undefined;

export const parseOrderings = (cursor: Cursor): Ordering[] =>
  cursor.list(() => ({ by: parseExpression(cursor), descending: cursor.takeAny('asc', 'desc') === 'desc' }));

export function parseEnding(cursor: Cursor): Pick<Selection, 'order' | 'limit'> {
  const order = cursor.take('order', 'by') ? parseOrderings(cursor) : undefined;
  if (!cursor.take('limit')) return { order };
  const amount = (): Expression =>
    cursor.take('?')
      ? { kind: 'parameter', index: cursor.parameters++ }
      : { kind: 'number', text: cursor.text('number') };
  const first = amount();
  if (cursor.take(',')) return { order, limit: { offset: first, count: amount() } };
  return { order, limit: { count: first, offset: cursor.take('offset') ? amount() : undefined } };
}

export function parseSources(cursor: Cursor): Source {
  return cursor.list(() => parseJoins(cursor)).reduce((left, right) => ({ kind: 'join', type: 'inner', left, right }));
}

function parseJoins(cursor: Cursor): Source {
  let left = parseSource(cursor);
  for (;;) {
    const natural = cursor.take('natural');
    const side = cursor.takeAny('left', 'right', 'inner', 'cross');
    const type = side === 'left' || side === 'right' ? side : 'inner';
    if (type !== 'inner') cursor.take('outer');
    if (natural || side) cursor.expect('join');
    else if (!cursor.takeAny('join', 'straight_join')) return left;
    const right = parseSource(cursor);
    const on = cursor.take('on') ? parseExpression(cursor) : undefined;
    const using = natural ? 'natural' : !on && cursor.take('using') ? parseNames(cursor) : undefined;
    if (type !== 'inner' && !on && !using) throw cursor.error();
    left = { kind: 'join', type, left, right, on, using };
  }
}

function parseSource(cursor: Cursor): Source {
  if (cursor.sees('(')) {
    if (!seesQuery(cursor)) return cursor.inParentheses(() => parseSources(cursor));
    const query = cursor.inParentheses(() => parseQuery(cursor));
    cursor.take('as');
    return { kind: 'derived', query, alias: cursor.name() };
  }
  const name = cursor.tableName();
  const alias = cursor.take('as') || cursor.seesName ? cursor.name() : undefined;
  // Index hints change the plan, never the rows.
  while (cursor.takeAny('use', 'force', 'ignore')) {
    cursor.next();
    cursor.inParentheses(() => cursor.list(() => cursor.next()));
  }
  return { kind: 'table', name, alias };
}
