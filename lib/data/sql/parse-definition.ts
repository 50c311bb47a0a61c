import type { Cursor } from './cursor';
import { fault, untranslatable } from './errors';
import { parseExpression, parseUnary } from './parse-expression';
import { parseNames, parseView, seesQuery } from './parse-query';
import { parseType } from './parse-type';
import {
  type ColumnDefinition,
  type Definition,
  type ForeignKey,
  type Reaction,
  sameName,
  type Statement,
  type TableDefinition,
} from './syntax';

export const PRIMARY = 'PRIMARY';

type Change = Extract<Definition, { kind: 'alter' }>['change'];

export const emptyTable = (name: string): TableDefinition => ({
  name,
  columns: [],
  keys: [],
  foreignKeys: [],
  checks: [],
});

function skipped(cursor: Cursor): Statement {
  cursor.skipRest();
  return { kind: 'nothing' };
}

export function parseCreate(cursor: Cursor): Statement {
  if (cursor.takeAny('database', 'schema', 'user')) return skipped(cursor);
  const unique = cursor.takeAny('unique', 'fulltext') === 'unique';
  if (cursor.take('index')) {
    cursor.take('if', 'not', 'exists');
    const name = cursor.name();
    cursor.expect('on');
    const table = cursor.tableName();
    const key = { name, columns: parseKeyColumns(cursor), unique };
    cursor.skipRest();
    return { kind: 'alter', name: table, change: ({ keys }) => keys.push(key) };
  }
  cursor.takeAny('memory', 'cached');
  if (cursor.take('table')) return parseTable(cursor);
  if (cursor.sees('sequence')) throw untranslatable('sequences');
  // A dump says who defined a view, and how, before the word itself.
  while (
    !cursor.atEnd &&
    !['view', 'trigger', 'procedure', 'function', 'event', 'temporary'].includes(cursor.peek().key)
  ) {
    cursor.next();
  }
  if (cursor.take('view')) return { kind: 'view', view: parseView(cursor) };
  throw cursor.atEnd ? cursor.error() : untranslatable(`CREATE ${cursor.peek().text.toUpperCase()}`);
}

function parseTable(cursor: Cursor): Definition {
  const ifAbsent = cursor.take('if', 'not', 'exists');
  const table = emptyTable(cursor.tableName());
  if (cursor.take('like')) return { kind: 'create', table, ifAbsent, like: cursor.tableName() };
  if (cursor.sees('as') || seesQuery(cursor)) throw untranslatable('CREATE TABLE with a query');
  cursor.inParentheses(() => cursor.list(() => parseElement(cursor, table)));
  while (!cursor.atEnd) parseOption(cursor, table);
  return { kind: 'create', table, ifAbsent };
}

const OPTIONS = new Set(
  `engine type charset comment row_format pack_keys checksum delay_key_write avg_row_length max_rows min_rows
  key_block_size stats_persistent stats_auto_recalc algorithm lock`.split(/\s+/),
);

function parseOption(cursor: Cursor, table: TableDefinition): void {
  if (cursor.takeAny('default', ',')) return;
  if (cursor.take('partition')) return cursor.skipRest();
  const { key } = cursor.peek();
  if (!cursor.take('character', 'set')) {
    if (key !== 'auto_increment' && key !== 'collate' && !OPTIONS.has(key)) throw cursor.error();
    cursor.next();
  }
  cursor.take('=');
  const { text } = cursor.next();
  if (key === 'auto_increment') table.firstId = Number(text) || 1;
  if (key !== 'collate') return;
  for (const column of table.columns) column.type = { binary: isBinary(text), ...column.type };
}

const isBinary = (collation: string): boolean => /_(bin|cs)$/i.test(collation);

function parseKeyColumns(cursor: Cursor): string[] {
  return cursor.inParentheses(() =>
    cursor.list(() => {
      const name = cursor.name();
      cursor.skipItem();
      return name;
    }),
  );
}

/** Adds a column, a key or a constraint to the table. */
function parseElement(cursor: Cursor, table: TableDefinition): void {
  const named = cursor.take('constraint') && cursor.seesName ? cursor.name() : undefined;
  const isSearchIndex = ['fulltext', 'spatial'].some((word) => cursor.sees(word, 'key') || cursor.sees(word, 'index'));
  const kind = isSearchIndex
    ? cursor.next().key
    : cursor.takeAny('primary', 'unique', 'foreign', 'key', 'index', 'check');
  if (!kind) return parseColumn(cursor, table);
  if (kind === 'check') return void table.checks.push(cursor.inParentheses(() => parseExpression(cursor)));
  cursor.takeAny('key', 'index');
  const ownName = cursor.seesName ? cursor.name() : undefined;
  if (cursor.take('using')) cursor.next();
  const columns = parseKeyColumns(cursor);
  const name = named ?? ownName ?? columns[0];
  if (kind === 'foreign') table.foreignKeys.push({ name, columns, ...parseReference(cursor) });
  else
    table.keys.push({
      name: kind === 'primary' ? PRIMARY : name,
      columns,
      unique: kind === 'primary' || kind === 'unique',
    });
  cursor.skipItem();
}

function parseReference(cursor: Cursor): Omit<ForeignKey, 'name' | 'columns'> {
  cursor.expect('references');
  const parent = cursor.tableName();
  const parentColumns = cursor.sees('(') ? parseNames(cursor) : [];
  const reactions: Record<string, Reaction> = { delete: 'restrict', update: 'restrict' };
  while (cursor.take('on')) {
    const event = cursor.next().key;
    if (cursor.take('cascade')) reactions[event] = 'cascade';
    else if (cursor.take('set', 'null')) reactions[event] = 'set null';
    else if (!cursor.take('restrict')) cursor.expect('no', 'action');
  }
  return { parent, parentColumns, onDelete: reactions.delete, onUpdate: reactions.update };
}

function parseColumn(cursor: Cursor, table: TableDefinition): void {
  const name = cursor.name();
  const addKey = (keyName: string): unknown => table.keys.push({ name: keyName, columns: [name], unique: true });
  const typeName = cursor.peek().key;
  const column: ColumnDefinition = {
    name,
    type: parseType(cursor),
    autoIncrement: /^(identity|serial)$/.test(typeName),
  };
  table.columns.push(column);
  while (!cursor.atEnd && ![',', ')', 'first', 'after'].includes(cursor.peek().key)) {
    if (cursor.take('not', 'null')) column.notNull = true;
    else if (cursor.take('default')) column.default = parseUnary(cursor);
    else if (cursor.take('on', 'update')) column.stamped = Boolean(parseUnary(cursor));
    else if (cursor.take('primary', 'key') || cursor.take('key')) addKey(PRIMARY);
    else if (cursor.take('unique', 'key') || cursor.take('unique')) addKey(name);
    else if (cursor.take('collate')) column.type = { ...column.type, binary: isBinary(cursor.next().text) };
    else if (cursor.take('character', 'set') || cursor.takeAny('charset', 'comment', 'constraint')) cursor.next();
    else if (cursor.take('check')) table.checks.push(cursor.inParentheses(() => parseExpression(cursor)));
    else if (cursor.sees('references')) {
      const reference = parseReference(cursor);
      // MySQL reads a reference that is written beside its column, and ignores it.
      if (cursor.dialect === 'standard') table.foreignKeys.push({ name, columns: [name], ...reference });
    } else if (parseIdentity(cursor, table)) column.autoIncrement = true;
    else cursor.expect('null');
  }
}

function parseIdentity(cursor: Cursor, table: TableDefinition): boolean {
  if (cursor.take('generated', 'by', 'default') || cursor.take('generated', 'always') || cursor.sees('as')) {
    if (!cursor.take('as', 'identity')) throw untranslatable('generated columns');
  } else if (!cursor.takeAny('auto_increment', 'identity')) return false;
  if (!cursor.sees('(')) return true;
  cursor.inParentheses(() => {
    cursor.take('start', 'with');
    table.firstId = Number(cursor.text('number'));
    cursor.list(() => cursor.skipItem());
  });
  return true;
}

export function parseDrop(cursor: Cursor): Statement {
  if (cursor.take('index')) {
    const name = cursor.name();
    cursor.expect('on');
    return { kind: 'alter', name: cursor.tableName(), change: dropKey(name) };
  }
  if (cursor.takeAny('database', 'schema', 'user', 'trigger', 'procedure', 'function', 'event')) return skipped(cursor);
  if (!cursor.takeAny('table', 'view')) throw cursor.error();
  const before = cursor.take('if', 'exists');
  const names = cursor.list(() => cursor.tableName());
  const ifPresent = cursor.take('if', 'exists') || before;
  cursor.takeAny('cascade', 'restrict');
  return { kind: 'drop', names, ifPresent };
}

const dropKey =
  (name: string): Change =>
  (table) => {
    table.keys = table.keys.filter((key) => !sameName(key.name, name));
  };

export function parseAlter(cursor: Cursor): Statement {
  if (cursor.takeAny('database', 'schema', 'user')) return skipped(cursor);
  cursor.expect('table');
  const name = cursor.tableName();
  if (cursor.takeAny('disable', 'enable', 'convert')) return skipped(cursor);
  const changes = cursor.list(() => parseChange(cursor));
  return { kind: 'alter', name, change: (table, renamed) => changes.forEach((change) => change(table, renamed)) };
}

function indexOf(table: TableDefinition, name: string): number {
  const index = table.columns.findIndex((column) => sameName(column.name, name));
  if (index < 0) throw fault('unknownColumn', `Unknown column '${name}' in '${table.name}'`);
  return index;
}

function parseChange(cursor: Cursor): Change {
  const verb = cursor.takeAny('add', 'modify', 'change', 'drop', 'rename');
  if (verb === 'drop') return parseRemoval(cursor);
  if (verb === 'rename') {
    if (cursor.sees('column')) throw untranslatable('RENAME COLUMN');
    cursor.takeAny('to', 'as');
    const name = cursor.tableName();
    return (table) => (table.name = name);
  }
  const added = emptyTable('');
  if (!verb) {
    do parseOption(cursor, added);
    while (!cursor.atEnd && !cursor.sees(','));
    return (table) => (table.firstId = added.firstId ?? table.firstId);
  }
  cursor.take('column');
  const replaced = verb === 'change' ? cursor.name() : verb === 'modify' ? cursor.peek().text : undefined;
  if (cursor.sees('(')) cursor.inParentheses(() => cursor.list(() => parseElement(cursor, added)));
  else (replaced === undefined ? parseElement : parseColumn)(cursor, added);
  const first = cursor.take('first');
  const after = cursor.take('after') ? cursor.name() : undefined;
  return (table, renamed) => {
    let place = table.columns.length;
    if (replaced !== undefined) {
      const [{ name }] = added.columns;
      table.columns.splice((place = indexOf(table, replaced)), 1);
      renamed.set(name, replaced);
      for (const key of [...table.keys, ...table.foreignKeys]) {
        key.columns = key.columns.map((column) => (sameName(column, replaced) ? name : column));
      }
    }
    table.columns.splice(first ? 0 : after ? indexOf(table, after) + 1 : place, 0, ...added.columns);
    table.keys.push(...added.keys);
    table.foreignKeys.push(...added.foreignKeys);
    table.checks.push(...added.checks);
  };
}

function parseRemoval(cursor: Cursor): Change {
  if (cursor.take('primary', 'key')) return dropKey(PRIMARY);
  if (cursor.takeAny('index', 'key')) return dropKey(cursor.name());
  const isReference = cursor.take('foreign', 'key') || cursor.take('constraint');
  cursor.take('column');
  const name = cursor.name();
  if (isReference) return (table) => (table.foreignKeys = table.foreignKeys.filter((key) => !sameName(key.name, name)));
  return (table) => {
    table.columns.splice(indexOf(table, name), 1);
    for (const key of table.keys) key.columns = key.columns.filter((column) => !sameName(column, name));
    table.keys = table.keys.filter(({ columns }) => columns.length > 0);
  };
}
