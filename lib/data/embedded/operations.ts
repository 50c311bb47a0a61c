// Operators, casts and functions of values, which need to know nothing of the statement round them.
import { fault, untranslatable } from '../sql/errors';
import { BLOB, decimal, DOUBLE, INT, isExact, isWhole, LONG, type SqlType, TEXT } from '../sql/types';
import { acceptsCount, argumentKind, sqlFunction } from './functions';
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
  type Typed,
} from './typed';

export function cast(value: Typed, { kind, length, scale = 0 }: SqlType): Typed {
  if (kind === 'blob') return { sql: `CAST(${asText(value)} AS BLOB)`, type: BLOB };
  if (kind === 'text')
    return { sql: length === undefined ? asText(value) : pure('left', asText(value), length), type: TEXT };
  if (kind === 'float' || kind === 'double') return { sql: asNumber(value), type: DOUBLE };
  if (kind === 'decimal') return { sql: pure('rounded to', asNumber(value), scale), type: decimal(scale) };
  if (isWhole({ kind }))
    return { sql: pure(value.type.kind === 'text' ? 'truncated to' : 'rounded to', asNumber(value), 0), type: LONG };
  return applied(kind === 'date' || kind === 'time' ? kind : 'timestamp', [value]);
}

export function applied(name: string, args: readonly Typed[]): Typed {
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

export const wrongCount = (name: string): Error =>
  fault('syntax', `Incorrect parameter count in the call to ${name.toUpperCase()}`);

/** Takes away the error that binary arithmetic has added to a decimal. */
export const exactly = (sql: string, type: SqlType): Typed => ({
  sql: type.kind === 'decimal' && type.scale ? pure('rounded to', sql, type.scale) : sql,
  type,
});

export const truth = (sql: string): Typed => ({ sql: `(${sql})`, type: INT });
export const scaleOf = ({ type }: Typed): number => (type.kind === 'decimal' ? (type.scale ?? 0) : 0);

type Rule = (...args: Typed[]) => Typed;

const arithmetic =
  (write: (a: string, b: string, whole: boolean) => string, scale: (a: number, b: number) => number): Rule =>
  (left, right) => {
    const [a, b] = [numeric(left), numeric(right)];
    const whole = isWhole(a.type) && isWhole(b.type);
    const type = whole ? LONG : isExact(a.type) && isExact(b.type) ? decimal(scale(scaleOf(a), scaleOf(b))) : DOUBLE;
    return exactly(write(a.sql, b.sql, whole), type);
  };

export const quotientType = (a: Typed, b: Typed): SqlType =>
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
export const RULES = new Map<string, Rule>([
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
