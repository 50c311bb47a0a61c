import { type Cursor, RESERVED } from './cursor';
import { untranslatable } from './errors';
import { parseType } from './parse-type';
import { parseOrderings, parseQuery, seesQuery } from './parse-query';
import { type Call, call, type Expression } from './syntax';
import { DATE, DATETIME, type SqlType, TIME } from './types';

/** Binary operators, the loosest first. */
const LEVELS = [
  ['or', '||'],
  ['xor'],
  ['and', '&&'],
  ['=', '<=>', '<>', '!=', '<', '<=', '>', '>=', 'is', 'not', 'in', 'between', 'like', 'regexp', 'rlike'],
  ['|'],
  ['&'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%', 'div', 'mod'],
  ['^'],
];
const COMPARISON = 3;
const LEVEL_OF = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const SYNONYMS = new Map(Object.entries({ '||': 'or', '&&': 'and', '!=': '<>', mod: '%', rlike: 'regexp' }));
const CLOCKS = new Set(['current_timestamp', 'current_date', 'current_time', 'localtime', 'localtimestamp']);
const RESERVED_FUNCTIONS = new Set(['left', 'right', 'mod', 'insert', 'values']);
const TYPED_LITERALS = new Map<string, SqlType>(Object.entries({ date: DATE, time: TIME, timestamp: DATETIME }));

const string = (text: string): Expression => ({ kind: 'string', text });
const number = (value: number | bigint): Expression => ({ kind: 'number', text: String(value) });

export function parseExpression(cursor: Cursor, loosest = 0): Expression {
  let left = cursor.nested(() => parseUnary(cursor));
  for (;;) {
    const { key } = cursor.peek();
    const joinsText = key === '||' && cursor.dialect === 'standard';
    const level = LEVEL_OF.get(joinsText ? '+' : key);
    if (level === undefined || level < loosest || cursor.sees('not', 'null')) return left;
    if (level === COMPARISON) {
      left = parseComparison(cursor, left);
      continue;
    }
    cursor.next();
    left = call(joinsText ? 'concat' : (SYNONYMS.get(key) ?? key), left, parseExpression(cursor, level + 1));
  }
}

function parseComparison(cursor: Cursor, left: Expression): Expression {
  const operand = (): Expression => parseExpression(cursor, COMPARISON + 1);
  if (cursor.take('is')) {
    const negated = cursor.take('not');
    const what = cursor.takeAny('null', 'true', 'false');
    if (!what) throw cursor.error();
    return negated ? call('not', call(`is ${what}`, left)) : call(`is ${what}`, left);
  }
  if (cursor.take('not')) {
    if (!['in', 'between', 'like', 'regexp', 'rlike'].includes(cursor.peek().key)) throw cursor.error();
    return call('not', parseComparison(cursor, left));
  }
  const { key } = cursor.next();
  const members = (): Expression[] =>
    cursor.inParentheses(() => (seesQuery(cursor) ? [subquery(cursor)] : cursor.list(() => parseExpression(cursor))));
  if (key === 'in' || (key === '=' && (cursor.take('any') || cursor.take('some')))) {
    return { kind: 'call', name: 'in', args: [left, ...members()] };
  }
  const quantifier = ['any', 'some', 'all'].find((word) => cursor.sees(word, '(') && cursor.next());
  if (quantifier) return call(quantifier === 'all' ? 'for all' : 'for any', left, string(key), ...members());
  const right = operand();
  if (key === 'like') return call(key, left, right, cursor.take('escape') ? operand() : string('\\'));
  if (key !== 'between') return call(SYNONYMS.get(key) ?? key, left, right);
  cursor.expect('and');
  return call('and', call('>=', left, right), call('<=', left, operand()));
}

const subquery = (cursor: Cursor): Expression => ({ kind: 'query', query: parseQuery(cursor) });

export function parseUnary(cursor: Cursor): Expression {
  if (cursor.take('not')) return call('not', parseExpression(cursor, COMPARISON));
  const operator = cursor.takeAny('-', '+', '!', 'binary');
  if (operator) {
    const value = cursor.nested(() => parseUnary(cursor));
    if (operator === '-' && value.kind === 'number' && !value.text.startsWith('-')) {
      return { kind: 'number', text: `-${value.text}` };
    }
    return operator === '+' ? value : call({ '-': 'negate', '!': 'not', binary: 'binary' }[operator], value);
  }
  const value = parsePrimary(cursor);
  if (!cursor.take('collate')) return value;
  return call(/_(bin|cs)$/i.test(cursor.next().text) ? 'binary' : 'caseless', value);
}

/** Neighbouring strings are one. Drivers paste parameters in as text, so `"%"?"%"` is one too. */
function parseStrings(cursor: Cursor): Expression {
  const parts: Expression[] = [];
  for (;;) {
    const last = parts.at(-1);
    if (cursor.take('?')) parts.push({ kind: 'parameter', index: cursor.parameters++ });
    else if (cursor.peek().kind !== 'string') return parts.length === 1 ? parts[0] : call('concat', ...parts);
    else if (last?.kind === 'string') parts[parts.length - 1] = string(last.text + cursor.next().text);
    else parts.push(string(cursor.next().text));
  }
}

function parsePrimary(cursor: Cursor): Expression {
  const { kind, key, text } = cursor.peek();
  const following = cursor.peek(1);
  if (kind === 'string' || key === '?') return parseStrings(cursor);
  if (kind === 'number') return { kind, text: cursor.next().text };
  if (kind === 'bits') {
    const digits = cursor.next().text.replace(/^0x|^.'|'$/gi, '');
    if (/^b/i.test(text)) return number(BigInt(`0b0${digits}`));
    return { kind: 'hex', text: digits.length % 2 === 0 ? digits : `0${digits}` };
  }
  if (kind === 'variable') {
    if (!/^@@(session\.)?(identity|last_insert_id)$/i.test(cursor.next().text))
      throw untranslatable(`the variable ${text}`);
    return call('last_insert_id');
  }
  if (key === '(') {
    return cursor.inParentheses(() => {
      if (cursor.sees('select') || cursor.sees('with')) return subquery(cursor);
      const values = cursor.list(() => parseExpression(cursor));
      return values.length === 1 ? values[0] : call('row', ...values);
    });
  }
  if (following.kind === 'string' || following.kind === 'bits') {
    const type = TYPED_LITERALS.get(key);
    if (type && cursor.next()) return { kind: 'cast', value: parsePrimary(cursor), type };
    if (/^(n|_binary|_utf8\w*|_gbk|_latin1)$/.test(key) && cursor.next()) return parsePrimary(cursor);
  }
  if (cursor.take('null')) return { kind: 'null' };
  if (cursor.take('default')) return { kind: 'default' };
  if (cursor.takeAny('true', 'false')) return number(key === 'true' ? 1 : 0);
  if (cursor.take('case')) return parseCase(cursor);
  if (cursor.take('exists'))
    return call(
      key,
      cursor.inParentheses(() => subquery(cursor)),
    );
  if (cursor.take('interval')) return call(key, parseExpression(cursor), string(cursor.next().key));
  if (kind === 'word' && following.key === '(' && (!RESERVED.has(key) || RESERVED_FUNCTIONS.has(key))) {
    cursor.next();
    const value = cursor.inParentheses(() => (SPECIAL_ARGUMENTS.get(key) ?? parseArguments)(cursor, key));
    return value.kind === 'call' && cursor.take('over') ? { ...value, over: parseWindow(cursor) } : value;
  }
  if (CLOCKS.has(key)) return call(cursor.next().key);
  const path = [cursor.name()];
  while (cursor.take('.')) {
    if (cursor.take('*')) return { kind: 'star', table: path.at(-1) };
    if (!['word', 'name'].includes(cursor.peek().kind)) throw cursor.error();
    path.push(cursor.next().text);
  }
  return { kind: 'column', table: path.at(-2), name: path.at(-1)! };
}

/** The arguments are conditions and results in turn, and last the result for all else. */
function parseCase(cursor: Cursor): Expression {
  const subject = cursor.sees('when') ? undefined : parseExpression(cursor);
  const args: Expression[] = [];
  do {
    cursor.expect('when');
    const test = parseExpression(cursor);
    cursor.expect('then');
    args.push(subject ? call('=', subject, test) : test, parseExpression(cursor));
  } while (cursor.sees('when'));
  args.push(cursor.take('else') ? parseExpression(cursor) : { kind: 'null' });
  cursor.expect('end');
  return call('case', ...args);
}

function parseArguments(cursor: Cursor, name: string): Expression {
  if (cursor.sees(')') || (name === 'count' && cursor.take('*'))) return call(name);
  const distinct = cursor.takeAny('distinct', 'all') === 'distinct';
  const args = [parseExpression(cursor)];
  while (cursor.takeAny(',', 'from', 'for')) args.push(parseExpression(cursor));
  const order = cursor.take('order', 'by') ? parseOrderings(cursor) : undefined;
  const separator = cursor.take('separator') ? cursor.text('string') : undefined;
  return { kind: 'call', name: SYNONYMS.get(name) ?? name, args, distinct, order, separator };
}

function parseWindow(cursor: Cursor): Call['over'] {
  return cursor.inParentheses(() => {
    const partition = cursor.take('partition', 'by') ? cursor.list(() => parseExpression(cursor)) : [];
    const order = cursor.take('order', 'by') ? parseOrderings(cursor) : [];
    if (cursor.sees('rows') || cursor.sees('range')) throw untranslatable('window frames');
    return { partition, order };
  });
}

function parseCast(cursor: Cursor): Expression {
  const value = parseExpression(cursor);
  if (cursor.take('using')) {
    const charset = cursor.next().text.toLowerCase();
    return call(charset.startsWith('gb') ? 'as gbk' : 'concat', value);
  }
  if (!cursor.takeAny('as', ',')) throw cursor.error();
  return { kind: 'cast', value, type: parseType(cursor) };
}

function parseWithUnit(cursor: Cursor, name: string): Call {
  const unit = cursor.next().key;
  cursor.expect(name === 'extract' ? 'from' : ',');
  const args = cursor.list(() => parseExpression(cursor));
  return name === 'extract' ? call(unit, ...args) : call(name, string(unit), ...args);
}

const SPECIAL_ARGUMENTS = new Map<string, (cursor: Cursor, name: string) => Expression>([
  ['cast', parseCast],
  ['convert', parseCast],
  ['extract', parseWithUnit],
  ['timestampdiff', parseWithUnit],
  [
    'timestampadd',
    (cursor, name) => {
      const [unit, amount, start] = parseWithUnit(cursor, name).args;
      if (!start) throw cursor.error();
      return call('date_add', start, call('interval', amount, unit));
    },
  ],
  [
    'position',
    (cursor) => {
      const part = parseExpression(cursor, COMPARISON + 1);
      cursor.expect('in');
      return call('locate', part, parseExpression(cursor));
    },
  ],
  [
    'trim',
    (cursor) => {
      const side = cursor.takeAny('both', 'leading', 'trailing') ?? 'both';
      const first = cursor.sees('from') ? string(' ') : parseExpression(cursor);
      const [text, part] = cursor.take('from') ? [parseExpression(cursor), first] : [first, string(' ')];
      return call('trim', text, part, string(side));
    },
  ],
]);
