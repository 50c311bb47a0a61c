import { Cursor } from './cursor';
import { untranslatable } from './errors';
import { parseAlter, parseCreate, parseDrop } from './parse-definition';
import { parseExpression, parseUnary } from './parse-expression';
import { parseEnding, parseQuery, parseSources, parseWhere, seesQuery } from './parse-query';
import type { Assignment, Command, Delete, Insert, Statement, Update } from './syntax';
import { type Dialect, type Token, tokenize } from './tokens';

/** Reads one statement of MySQL's dialect, or throws a `DatabaseError`. */
export function parse(
  sql: string,
  dialect: Dialect = 'mysql',
  tokens: readonly Token[] = tokenize(sql, dialect),
): Statement {
  const cursor = new Cursor(sql, tokens, dialect);
  const { key, text } = cursor.peek();
  const parser = STATEMENTS.get(key);
  if (OTHER_STATEMENTS.has(key)) throw untranslatable(`${text.toUpperCase()} statements`);
  if (parser) cursor.next();
  const statement = (parser ?? parseQuery)(cursor, key);
  while (cursor.take(';'));
  if (cursor.peek().kind !== 'end') throw cursor.error();
  return statement;
}

function parseAssignments(cursor: Cursor): Assignment[] {
  return cursor.list(() => {
    if (!cursor.seesName) throw cursor.error();
    const column = parseUnary(cursor);
    if (column.kind !== 'column') throw cursor.error();
    cursor.expect('=');
    return { column, value: parseExpression(cursor) };
  });
}

function parseInsert(cursor: Cursor, verb: string): Insert {
  const policy = verb === 'replace' ? verb : cursor.takeAny('ignore');
  cursor.take('into');
  const table = cursor.tableName();
  let columns: readonly string[] | undefined;
  let rows: Insert['rows'];
  if (cursor.take('(', ')')) columns = [];
  else if (cursor.sees('(') && !seesQuery(cursor)) {
    columns = cursor.inParentheses(() => cursor.list(() => cursor.tableName()));
  }
  if (cursor.takeAny('values', 'value')) {
    rows = cursor.list(() =>
      cursor.inParentheses(() => (cursor.sees(')') ? [] : cursor.list(() => parseExpression(cursor)))),
    );
    if (rows[0].length === 0) columns ??= [];
  } else if (!columns && cursor.take('set')) {
    const assignments = parseAssignments(cursor);
    columns = assignments.map(({ column }) => column.name);
    rows = [assignments.map(({ value }) => value)];
  } else rows = parseQuery(cursor);
  const onDuplicate = cursor.take('on', 'duplicate', 'key', 'update') ? parseAssignments(cursor) : policy;
  return { kind: 'insert', table, columns, rows, onDuplicate };
}

function parseUpdate(cursor: Cursor): Update {
  const from = parseSources(cursor);
  cursor.expect('set');
  return {
    kind: 'update',
    from,
    assignments: parseAssignments(cursor),
    where: parseWhere(cursor),
    ...parseEnding(cursor),
  };
}

function parseDelete(cursor: Cursor): Delete {
  const target = cursor.seesName ? cursor.name() : undefined;
  if (target) cursor.take('.', '*');
  if (target && cursor.sees(',')) throw untranslatable('deleting from several tables at once');
  cursor.expect('from');
  return { kind: 'delete', target, from: parseSources(cursor), where: parseWhere(cursor), ...parseEnding(cursor) };
}

function parseLevel(cursor: Cursor): string {
  const { key } = cursor.next();
  return key === 'serializable' ? key : `${key} ${cursor.next().key}`;
}

function parseSet(cursor: Cursor): Command {
  const variables = new Map<string, string>();
  cursor.list(() => {
    cursor.takeAny('session', 'global', 'local');
    const name = cursor
      .next()
      .text.toLowerCase()
      .replace(/^@@(\w+\.)?/, '');
    if (cursor.take('isolation', 'level')) return void variables.set('isolation', parseLevel(cursor));
    cursor.takeAny('=', ':=');
    variables.set(name, cursor.peek().text.toLowerCase());
    cursor.skipItem();
  });
  return { kind: 'set', variables };
}

function skipped(cursor: Cursor): Command {
  cursor.skipRest();
  return { kind: 'nothing' };
}

const STATEMENTS = new Map<string, (cursor: Cursor, verb: string) => Statement>(
  Object.entries({
    insert: parseInsert,
    replace: parseInsert,
    update: parseUpdate,
    delete: parseDelete,
    create: parseCreate,
    alter: parseAlter,
    drop: parseDrop,
    truncate: (cursor: Cursor): Statement => (cursor.take('table'), { kind: 'truncate', name: cursor.tableName() }),
    set: parseSet,
    begin: (cursor: Cursor): Command => (cursor.take('work'), { kind: 'begin' }),
    start: (cursor: Cursor): Command => (cursor.expect('transaction'), { kind: 'begin' }),
    commit: (cursor: Cursor): Command => (cursor.take('work'), { kind: 'commit' }),
    rollback: (cursor: Cursor): Command => ({
      kind: 'rollback',
      name: cursor.take('to') ? (cursor.take('savepoint'), cursor.name()) : undefined,
    }),
    savepoint: (cursor: Cursor): Command => ({ kind: 'savepoint', name: cursor.name() }),
    release: (cursor: Cursor): Command => (cursor.expect('savepoint'), { kind: 'release', name: cursor.name() }),
    // There is one database, with no users and no server to tune.
    use: skipped,
    lock: skipped,
    unlock: skipped,
    grant: skipped,
    flush: skipped,
  }),
);

const OTHER_STATEMENTS = new Set(
  'call do show desc describe explain rename load merge prepare execute analyze optimize source'.split(' '),
);
