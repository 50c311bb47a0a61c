import type { Cursor } from './cursor';
import { untranslatable } from './errors';
import type { SqlType } from './types';

/** Each type with its defaults, by the names that MySQL, H2 and HSQLDB have for it. The first is its own. */
const FAMILIES: Record<string, SqlType> = {
  tinyint: { kind: 'int' },
  'tinyint bool boolean': { kind: 'int', length: 1 },
  smallint: { kind: 'int' },
  mediumint: { kind: 'int' },
  'int integer identity': { kind: 'int' },
  'bigint serial long signed': { kind: 'long' },
  'bigint unsigned': { kind: 'long', unsigned: true },
  bit: { kind: 'bit', length: 1 },
  'decimal numeric dec fixed number': { kind: 'decimal', length: 10, scale: 0 },
  float: { kind: 'float' },
  'double real': { kind: 'double' },
  'char character nchar': { kind: 'text' },
  'varchar nvarchar varchar2 varchar_ignorecase': { kind: 'text' },
  tinytext: { kind: 'text', length: 255 },
  text: { kind: 'text', length: 65535 },
  'longtext mediumtext clob longvarchar json uuid': { kind: 'text' },
  enum: { kind: 'text' },
  set: { kind: 'text' },
  'varbinary binary': { kind: 'blob' },
  tinyblob: { kind: 'blob', length: 255 },
  blob: { kind: 'blob', length: 65535 },
  'longblob mediumblob longvarbinary': { kind: 'blob' },
  date: { kind: 'date' },
  time: { kind: 'time' },
  datetime: { kind: 'datetime' },
  timestamp: { kind: 'timestamp' },
  year: { kind: 'year' },
};

const TYPES = new Map<string, SqlType>();
for (const [family, type] of Object.entries(FAMILIES)) {
  const names = family.split(' ');
  for (const name of names) if (!TYPES.has(name)) TYPES.set(name, { ...type, name: names[0].toUpperCase() });
}

export function parseType(cursor: Cursor): SqlType {
  const { kind, key, text } = cursor.peek();
  let type = TYPES.get(key);
  if (!type) throw kind === 'word' ? untranslatable(`the type ${text}`) : cursor.error();
  cursor.next();
  if (key.endsWith('signed')) cursor.takeAny('int', 'integer');
  if (cursor.takeAny('precision', 'varying') === 'varying') type = TYPES.get('varchar')!;
  if (key === 'enum' || key === 'set') {
    const choices = cursor.inParentheses(() => cursor.list(() => cursor.text('string')));
    if (key === 'enum') type = { ...type, choices };
  } else if (cursor.sees('(')) {
    const [length, scale] = cursor.inParentheses(() => cursor.list(() => Math.trunc(Number(cursor.text('number')))));
    type = type.kind.includes('time')
      ? { ...type, scale: Math.min(length, 6) }
      : { ...type, length, scale: scale ?? type.scale };
  }
  for (;;) {
    if (cursor.takeAny('unsigned', 'zerofill')) type = { ...type, unsigned: true };
    else if (cursor.take('binary')) type = { ...type, binary: true };
    else if (cursor.take('character', 'set') || cursor.take('charset')) cursor.next();
    else if (!cursor.take('signed')) return type;
  }
}
