import { fault, untranslatable } from '../sql/errors';
import { type Call, call, type Expression, type Ordering } from '../sql/syntax';
import {
  BLOB,
  DATE,
  DATETIME,
  decimal,
  DOUBLE,
  INT,
  isDated,
  isExact,
  isWhole,
  LONG,
  NULL,
  numberLiteral,
  type SqlType,
  TEXT,
} from '../sql/types';
import { isIntervalUnit } from './date-functions';
import { acceptsCount, argumentKind, sqlFunction } from './functions';
import { rewriteQuery } from './rewrite-query';
import { resolve, type Scope } from './scope';
import {
  asNumber,
  asText,
  collated,
  commonType,
  comparison,
  convert,
  effect,
  numeric,
  pure,
  quoteText,
  type Typed,
} from './typed';

/** SQLite takes quadratic time over many more, so the rest are asked for one by one. */
const MOST_BOUND_PARAMETERS = 1000;
const LONGEST_REWRITING = 64 * 1024 * 1024;

export function rewrite(node: Expression, scope: Scope): Typed {
  switch (node.kind) {
    case 'null':
      return { sql: 'NULL', type: NULL };
    case 'string':
      if (node.text.includes('\0')) return { sql: `x'${Buffer.from(node.text).toString('hex')}'`, type: BLOB };
      return { sql: quoteText(node.text), type: TEXT };
    case 'hex':
      return { sql: `x'${node.text}'`, type: BLOB };
    case 'number':
      return { sql: `(${node.text})`, type: numberLiteral(node.text).type };
    case 'parameter': {
      const { rewriting } = scope;
      const type = rewriting.parameters[node.index];
      if (!type) throw fault('syntax', "You have an error in your SQL syntax near '?'");
      if (node.index >= MOST_BOUND_PARAMETERS) return { sql: effect('parameter', node.index), type };
      rewriting.bound = Math.max(rewriting.bound, node.index + 1);
      return { sql: `?${node.index + 1}`, type };
    }
    case 'column':
      return resolve(scope, node);
    case 'cast':
      return cast(rewrite(node.value, scope), node.type);
    case 'query': {
      const { sql, columns } = rewriteQuery(node.query, scope);
      if (columns.length !== 1) throw fault('syntax', 'Operand should contain 1 column(s)');
      const only = `iif(count(*) > 1, ${effect('several rows')}, min(c0))`;
      return { sql: `(SELECT ${only} FROM (${sql}))`, type: columns[0].type };
    }
    case 'call': {
      const result = rewriteCall(node, scope);
      // Some rules write an argument twice, which doubles at each level.
      if (result.sql.length > LONGEST_REWRITING) throw untranslatable('an expression of this size');
      return result;
    }
    default:
      throw fault('syntax', `You have an error in your SQL syntax near '${node.kind === 'star' ? '*' : 'DEFAULT'}'`);
  }
}

export const condition = (node: Expression, scope: Scope): string => asNumber(rewrite(node, scope));

/** A bare number would name a column of the result. */
export const sortKey = (value: Typed): string =>
  /^\([-\d]+\)$/.test(value.sql) ? `${value.sql} + 0` : collated(value);

const orderBy = (order: readonly Ordering[] | undefined, scope: Scope): string =>
  order?.length
    ? ` ORDER BY ${order.map(({ by, descending }) => sortKey(rewrite(by, scope)) + (descending ? ' DESC' : '')).join(', ')}`
    : '';

function cast(value: Typed, { kind, length, scale = 0 }: SqlType): Typed {
  if (kind === 'blob') return { sql: `CAST(${asText(value)} AS BLOB)`, type: BLOB };
  if (kind === 'text')
    return { sql: length === undefined ? asText(value) : pure('left', asText(value), length), type: TEXT };
  if (kind === 'float' || kind === 'double') return { sql: asNumber(value), type: DOUBLE };
  if (kind === 'decimal') return { sql: pure('rounded to', asNumber(value), scale), type: decimal(scale) };
  if (isWhole({ kind }))
    return { sql: pure(value.type.kind === 'text' ? 'truncated to' : 'rounded to', asNumber(value), 0), type: LONG };
  return applied(kind === 'date' || kind === 'time' ? kind : 'timestamp', [value]);
}

function applied(name: string, args: readonly Typed[]): Typed {
  const known = sqlFunction(name);
  if (!known) throw untranslatable(`the function ${name.toUpperCase()}`);
  if (!acceptsCount(known, args.length)) throw wrongCount(name);
  const given = args.map((arg, index) => {
    const kind = argumentKind(known, index);
    return kind === 't' ? asText(arg) : kind === 'n' ? asNumber(arg) : arg.sql;
  });
  const binary = known.gives === TEXT && args.some(({ type }) => type.binary);
  return { sql: (known.varies ? effect : pure)(name, ...given), type: binary ? { ...TEXT, binary } : known.gives };
}

const wrongCount = (name: string): Error =>
  fault('syntax', `Incorrect parameter count in the call to ${name.toUpperCase()}`);

function rewriteCall(node: Call, scope: Scope): Typed {
  const { name, over } = node;
  const special = SYNTAX.get(name)?.(node, scope);
  if (special) return special;
  const args = node.args.map((arg) => rewrite(arg, scope));
  const aggregate = AGGREGATES.get(name)?.(args, node, scope);
  if (aggregate) {
    const partition = over?.partition.map((each) => sortKey(rewrite(each, scope))).join(', ');
    const sql =
      aggregate.sql + (over ? ` OVER (${partition && `PARTITION BY ${partition}`}${orderBy(over.order, scope)})` : '');
    return name === 'sum' ? exactly(sql, aggregate.type) : { sql, type: aggregate.type };
  }
  if (over) throw untranslatable(`the window function ${name.toUpperCase()}`);
  const rule = RULES.get(name);
  if (!rule) return applied(name, args);
  if (rule.length > 0 && args.length !== rule.length) throw wrongCount(name);
  return rule(...args);
}

/** Takes away the error that binary arithmetic has added to a decimal. */
const exactly = (sql: string, type: SqlType): Typed => ({
  sql: type.kind === 'decimal' && type.scale ? pure('rounded to', sql, type.scale) : sql,
  type,
});

const truth = (sql: string): Typed => ({ sql: `(${sql})`, type: INT });
const scaleOf = ({ type }: Typed): number => (type.kind === 'decimal' ? (type.scale ?? 0) : 0);

type Rule = (...args: Typed[]) => Typed;

const arithmetic =
  (write: (a: string, b: string, whole: boolean) => string, scale: (a: number, b: number) => number): Rule =>
  (left, right) => {
    const [a, b] = [numeric(left), numeric(right)];
    const whole = isWhole(a.type) && isWhole(b.type);
    const type = whole ? LONG : isExact(a.type) && isExact(b.type) ? decimal(scale(scaleOf(a), scaleOf(b))) : DOUBLE;
    return exactly(write(a.sql, b.sql, whole), type);
  };

const quotientType = (a: Typed, b: Typed): SqlType =>
  isExact(a.type) && isExact(b.type) ? decimal(scaleOf(a) + 4) : DOUBLE;

const compared =
  (operator: string): Rule =>
  (a, b) =>
    truth([a, b].map(comparison([a.type, b.type])).join(` ${operator} `));

/** One of several values, all as their common type. */
function choice(values: readonly Typed[], write: (values: string[], type: SqlType) => string): Typed {
  const type = commonType(values.map((value) => value.type));
  return {
    sql: write(
      values.map((value) => convert(value, type)),
      type,
    ),
    type,
  };
}

function cases(...args: Typed[]): Typed {
  const results = args.filter((_, index) => index % 2 === 1 || index === args.length - 1);
  return choice(results, (values) => {
    const otherwise = values.pop()!;
    return `CASE ${values.map((value, index) => `WHEN ${asNumber(args[index * 2])} THEN ${value}`).join(' ')} ELSE ${otherwise} END`;
  });
}

const coalesce: Rule = (...args) => choice(args, (values) => `coalesce(${values.join(', ')}, NULL)`);
const extreme =
  (name: string): Rule =>
  (...args) => {
    if (args.length < 2) throw wrongCount(name);
    return choice(args, (values, type) => `${name}(${values.map((sql) => collated({ sql, type })).join(', ')})`);
  };
const whole =
  (name: string): Rule =>
  (value) => ({ sql: `${name}(${asNumber(value)})`, type: isExact(value.type) ? LONG : DOUBLE });

/** What is made of the arguments alone. A rule's own length is how many it takes. */
const RULES = new Map<string, Rule>([
  ...['=', '<>', '<', '<=', '>', '>='].map((operator) => [operator, compared(operator)] as const),
  ...['|', '&', '<<', '>>'].map((operator): [string, Rule] => [
    operator,
    (a, b) => ({ sql: `(${asNumber(a)} ${operator} ${asNumber(b)})`, type: LONG }),
  ]),
  ...Object.entries<Rule>({
    '<=>': compared('IS'),
    xor: (a, b) => truth(`(NOT ${asNumber(a)}) <> (NOT ${asNumber(b)})`),
    not: (value) => truth(`NOT ${asNumber(value)}`),
    'is null': ({ sql }) => truth(`${sql} IS NULL`),
    isnull: ({ sql }) => truth(`${sql} IS NULL`),
    'is true': (value) => truth(`${asNumber(value)} IS TRUE`),
    'is false': (value) => truth(`${asNumber(value)} IS FALSE`),
    like: (value, pattern, escape) => {
      const [text, wanted, mark] = [value, pattern, escape].map(asText);
      return truth(
        value.type.binary || pattern.type.binary
          ? pure('like exactly', text, wanted, mark)
          : `${text} LIKE ${wanted} ESCAPE ${mark}`,
      );
    },
    binary: (value) => ({ sql: asText(value), type: { ...TEXT, binary: true } }),
    caseless: (value) => ({ sql: asText(value), type: TEXT }),
    '+': arithmetic((a, b) => `(${a} + ${b})`, Math.max),
    '-': arithmetic((a, b) => `(${a} - ${b})`, Math.max),
    '*': arithmetic(
      (a, b) => `(${a} * ${b})`,
      (a, b) => a + b,
    ),
    '%': arithmetic((a, b, areWhole) => (areWhole ? `(${a} % ${b})` : `mod(${a}, ${b})`), Math.max),
    '/': (a, b) => ({ sql: `(CAST(${asNumber(a)} AS REAL) / ${asNumber(b)})`, type: quotientType(a, b) }),
    div: (a, b) => ({ sql: pure('truncated to', `${asNumber(a)} / ${asNumber(b)}`, 0), type: LONG }),
    negate: (value) => ({ sql: `(- ${asNumber(value)})`, type: commonType([numeric(value).type]) }),
    abs: (value) => ({ sql: `abs(${asNumber(value)})`, type: commonType([numeric(value).type]) }),
    floor: whole('floor'),
    ceil: whole('ceil'),
    ceiling: whole('ceil'),
    case: cases,
    if: (test, yes, no) => cases(test, yes, no),
    coalesce,
    ifnull: (a, b) => coalesce(a, b),
    nvl: (a, b) => coalesce(a, b),
    nullif: (a, b) => ({ sql: `iif(${compared('=')(a, b).sql}, NULL, ${a.sql})`, type: a.type }),
    greatest: extreme('max'),
    least: extreme('min'),
    last_insert_id: (...args) => {
      if (args.length > 0) throw untranslatable('LAST_INSERT_ID with an argument');
      return { sql: effect('last id'), type: LONG };
    },
  }),
]);

type Aggregate = (args: Typed[], node: Call, scope: Scope) => Typed;

const ofOne =
  (result: (value: Typed) => Typed): Aggregate =>
  (args, { name, distinct }) => {
    if (args.length !== 1) throw wrongCount(name);
    const { sql, type } = result(args[0]);
    return { sql: `${name}(${distinct ? 'DISTINCT ' : ''}${sql})`, type };
  };

const rank: Aggregate = (_, { name }) => ({ sql: `${name}()`, type: LONG });
const ordered = ofOne((value) => ({ sql: collated(value), type: commonType([value.type]) }));
const joined = (args: Typed[], glue: string): string => `(${args.map(asText).join(glue)}) COLLATE NOCASE`;

const AGGREGATES = new Map(
  Object.entries<Aggregate>({
    count: (args, { distinct }) => {
      const counted = args.length > 1 ? joined(args, " || x'1f' || ") : args.length === 1 ? collated(args[0]) : '*';
      return { sql: `count(${distinct ? 'DISTINCT ' : ''}${counted})`, type: LONG };
    },
    sum: ofOne((value) => ({ sql: asNumber(value), type: isExact(value.type) ? decimal(scaleOf(value)) : DOUBLE })),
    avg: ofOne((value) => ({ sql: asNumber(value), type: quotientType(value, value) })),
    min: ordered,
    max: ordered,
    group_concat: (args, { distinct, order, separator = ',' }, scope) => {
      if (distinct && separator !== ',') throw untranslatable('GROUP_CONCAT with both DISTINCT and SEPARATOR');
      const values = joined(args, ' || ');
      const sorting = orderBy(order, scope) || (distinct && args.length === 1 ? ` ORDER BY ${sortKey(args[0])}` : '');
      return {
        sql: `group_concat(${distinct ? `DISTINCT ${values}` : `${values}, ${quoteText(separator)}`}${sorting})`,
        type: TEXT,
      };
    },
    row_number: rank,
    rank,
    dense_rank: rank,
  }),
);

type SyntaxRule = (node: Call, scope: Scope) => Typed | undefined;

const isCall = (node: Expression | undefined, name: string): node is Call =>
  node?.kind === 'call' && node.name === name;

/** A chain is written flat, as a `<foreach>` makes long ones. */
const logical: SyntaxRule = (node, scope) => {
  const operands: Expression[] = [];
  let rest: Expression = node;
  for (; isCall(rest, node.name); rest = rest.args[0]) operands.push(rest.args[1]);
  return truth(
    [...operands, rest]
      .reverse()
      .map((operand) => condition(operand, scope))
      .join(` ${node.name.toUpperCase()} `),
  );
};

const moved =
  (sign: string): SyntaxRule =>
  ({ name, args: [start, amount] }, scope) => {
    if (name === '+' && isCall(start, 'interval')) [start, amount] = [amount, start];
    if (!isCall(amount, 'interval') && name.length === 1) return undefined;
    if (!amount) throw wrongCount(name);
    const [count, unitNode] = isCall(amount, 'interval') ? amount.args : [amount];
    const unit = unitNode?.kind === 'string' ? unitNode.text : 'day';
    if (!isIntervalUnit(unit)) throw untranslatable(`the interval unit ${unit.toUpperCase()}`);
    const from = rewrite(start, scope);
    const sql = pure('moved by', from.sql, `${sign} ${condition(count, scope)}`, quoteText(unit));
    if (/second|minute|hour/.test(unit)) return { sql, type: DATETIME };
    if (from.type.kind === 'date') return { sql: pure('date', sql), type: DATE };
    return isDated(from.type)
      ? { sql, type: DATETIME }
      : { sql: `substr(${sql}, 1, iif(length(${from.sql}) > 10, 26, 10))`, type: TEXT };
  };

const rounding: SyntaxRule = ({ name, args: [given, places = { kind: 'number', text: '0' }] }, scope) => {
  if (!given) throw wrongCount(name);
  const value = numeric(rewrite(given, scope));
  if (value.type.kind === 'decimal' && places.kind !== 'number')
    throw untranslatable(`${name.toUpperCase()} to a computed number of places`);
  const scale = places.kind === 'number' ? Math.max(0, Math.trunc(Number(places.text))) : 0;
  const how = name === 'truncate' ? 'truncated to' : isExact(value.type) ? 'rounded to' : 'rounded evenly';
  return {
    sql: pure(how, value.sql, condition(places, scope)),
    type: isWhole(value.type) ? LONG : isExact(value.type) ? decimal(scale) : DOUBLE,
  };
};

function membership({ args: [subject, ...members] }: Call, scope: Scope): Typed {
  const cells = (node: Expression): Typed[] =>
    (isCall(node, 'row') ? node.args : [node]).map((each) => rewrite(each, scope));
  const left = cells(subject);
  const query = members.length === 1 && members[0].kind === 'query' ? rewriteQuery(members[0].query, scope) : undefined;
  const rows = query ? [query.columns.map(({ type }, index) => ({ sql: `c${index}`, type }))] : members.map(cells);
  if (rows.some((row) => row.length !== left.length))
    throw fault('syntax', `Operand should contain ${left.length} column(s)`);
  const converters = left.map(({ type }, index) => comparison([type, ...rows.map((row) => row[index].type)]));
  const write = (row: Typed[]): string => row.map((value, index) => converters[index](value)).join(', ');
  const list = rows.map((row) => `(${write(row)})`).join(', ');
  return truth(
    `(${write(left)}) IN (${query ? `SELECT ${write(rows[0])} FROM (${query.sql})` : left.length > 1 ? `VALUES ${list}` : list})`,
  );
}

/** What has to see how the arguments are written. `undefined` leaves the call to the other tables. */
const SYNTAX = new Map(
  Object.entries<SyntaxRule>({
    and: logical,
    or: logical,
    in: membership,
    exists: ({ args: [node] }, scope) =>
      node.kind === 'query' ? truth(`EXISTS (${rewriteQuery(node.query, scope).sql})`) : undefined,
    '+': moved('+'),
    '-': moved('-'),
    date_add: moved('+'),
    adddate: moved('+'),
    date_sub: moved('-'),
    subdate: moved('-'),
    round: rounding,
    truncate: rounding,
    values: ({ args: [column] }, scope) =>
      column?.kind === 'column' ? resolve(scope, { ...column, table: 'values of' }) : undefined,
    from_unixtime: ({ name, args }, scope) =>
      args.length === 2 ? rewrite(call('date_format', call(name, args[0]), args[1]), scope) : undefined,
    str_to_date: ({ args }, scope) => {
      const { sql } = applied(
        'read as',
        args.map((arg) => rewrite(arg, scope)),
      );
      return args[1].kind === 'string' && !/%[HkisST]/.test(args[1].text)
        ? { sql: pure('date', sql), type: DATE }
        : { sql, type: DATETIME };
    },
  }),
);
