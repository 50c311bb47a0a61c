import { fault, untranslatable } from '../sql/errors';
import { type Call, call, type Expression, type Ordering } from '../sql/syntax';
import {
  BLOB,
  DATE,
  DATETIME,
  decimal,
  DOUBLE,
  isDated,
  isExact,
  isWhole,
  LONG,
  NULL,
  numberLiteral,
  TEXT,
} from '../sql/types';
import { isIntervalUnit } from './date-functions';
import { applied, cast, exactly, quotientType, RULES, scaleOf, truth, wrongCount } from './operations';
import { rewriteQuery } from './rewrite-query';
import { resolve, type Scope } from './scope';
import {
  asNumber,
  asText,
  collated,
  commonType,
  comparison,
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

type Aggregate = (args: Typed[], node: Call, scope: Scope) => Typed;

const ofOne =
  (result: (value: Typed) => Typed): Aggregate =>
  (args, { name, distinct }) => {
    if (args.length !== 1) throw wrongCount(name);
    const { sql, type } = result(args[0]);
    return { sql: `${name}(${distinct ? 'DISTINCT ' : ''}${sql})`, type };
  };

const rank: Aggregate = (_, { name }) => ({ sql: `${name}()`, type: LONG });
const neighbour: Aggregate = (args, { name }) => {
  if (args.length === 0) throw wrongCount(name);
  return { sql: `${name}(${args.map(({ sql }) => sql).join(', ')})`, type: args[0].type };
};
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
      const values = joined(args, ' || ');
      const sorting = orderBy(order, scope) || (distinct && args.length === 1 ? ` ORDER BY ${sortKey(args[0])}` : '');
      if (!distinct) return { sql: `group_concat(${values}, ${quoteText(separator)}${sorting})`, type: TEXT };
      // SQLite joins distinct values only with commas, so a mark after each value tells those from the values' own.
      const marked = `group_concat(DISTINCT (${values} || char(31)) COLLATE NOCASE${sorting})`;
      return { sql: `rtrim(replace(${marked}, char(31) || ',', ${quoteText(separator)}), char(31))`, type: TEXT };
    },
    lag: neighbour,
    lead: neighbour,
    first_value: neighbour,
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

/** One row whose comparison gives `decisive` settles `ANY` or `ALL`. Failing that, a null leaves it unknown. */
const quantified =
  (decisive: 0 | 1): SyntaxRule =>
  ({ args: [subject, operator, rows] }, scope) => {
    const compare = operator.kind === 'string' && RULES.get(operator.text.replace('!=', '<>'));
    if (!compare || rows.kind !== 'query') throw fault('syntax', 'ANY and ALL take a comparison and a subquery');
    const { sql, columns } = rewriteQuery(rows.query, scope);
    if (columns.length !== 1) throw fault('syntax', 'Operand should contain 1 column(s)');
    const test = compare(rewrite(subject, scope), { sql: 'c0', type: columns[0].type }).sql;
    const some = (result: string | number): string => `EXISTS (SELECT 1 FROM (${sql}) WHERE ${test} IS ${result})`;
    return truth(
      `CASE WHEN ${some(decisive)} THEN ${decisive} WHEN ${some('NULL')} THEN NULL ELSE ${1 - decisive} END`,
    );
  };

/** What has to see how the arguments are written. `undefined` leaves the call to the other tables. */
const SYNTAX = new Map(
  Object.entries<SyntaxRule>({
    and: logical,
    or: logical,
    in: membership,
    'for all': quantified(0),
    'for any': quantified(1),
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
