// JSP's expression language, version 3.
import { Enum } from '../jdk/lang/enum';
import { compare, equals, text } from '../jdk/lang/objects';
import { BigDecimal } from '../jdk/math/big-decimal';
import { RoundingMode } from '../jdk/math/rounding-mode';
import { HashMap } from '../jdk/util/hash-map';
import { HashSet } from '../jdk/util/hash-set';
import type { Type } from '../reflect/type';
import { unsupported } from '../source/problems';
import {
  convert,
  enumConstant,
  isBooleanType,
  isCharacterType,
  isPrimitive,
  misfit,
  NUMBER_TYPES,
} from './conversions';
import { elStream } from './el-stream';
import { ELException, PropertyNotFoundException } from './exceptions';
import { causeOf, type Dialect, type Infix, type Term } from './expression';
import {
  absent,
  beanReader,
  entryOf,
  itemOf,
  keyReader,
  requireProperty,
  shapeOf,
  sizeOf,
  writeMember,
} from './members';
import {
  arithmetic,
  compareNumbers,
  isNumber,
  negate,
  type Operator,
  parseNumber,
  Rank,
  rankOf,
  toDouble,
  widerRank,
} from './numbers';
import { NAME, type Parser } from './parser';
import { unknownMember } from './problems';
import {
  and,
  assignment,
  binary,
  conditional,
  constant,
  evaluateAll,
  group,
  index,
  innerScope,
  KEYWORDS,
  listOf,
  locating,
  member,
  or,
  ordering,
  POWER,
  quoted,
  spellings,
  unary,
} from './syntax';
import { findType, TypeReference } from './types';

export function elText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  return typeof value === 'object' && value instanceof Enum ? value.name() : text(value);
}

export function elBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (value === null || value === undefined) return false;
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  throw misfit(value, 'true or false', 'compare it with something, or test it with "empty"');
}

export function elEmpty(value: unknown): boolean {
  return value === null || value === undefined || value === '' || sizeOf(value) === 0;
}

/** Null and the empty string are zero. A `char` is a string here, so one that is no digit counts as its code. */
function elNumber(value: unknown): unknown {
  if (isNumber(value)) return value;
  if (value === null || value === undefined || value === '') return 0;
  const parsed = typeof value === 'string' && (parseNumber(value) ?? (value.length === 1 && value.charCodeAt(0)));
  if (parsed === false) throw misfit(value, 'a number', 'to join texts, write += or two expressions side by side');
  return parsed;
}

export function elCoerce(value: unknown, type: Type): unknown {
  const { name } = type;
  if (name === 'java.lang.String') return elText(value);
  const isBlank = value === '' ? !type.raw.isInstance('') : value === null || value === undefined;
  if (!isBlank) return convert(value, type);
  if (value !== '' && !isPrimitive(name)) return null;
  if (isBooleanType(name)) return false;
  return NUMBER_TYPES.has(name) || isCharacterType(name) ? convert(0, type) : null;
}

/** Beside a BigDecimal, a double counts with all of its binary digits. */
const widened = (number: unknown, rank: Rank): unknown =>
  rank === Rank.decimal && (rankOf(number) === Rank.double || rankOf(number) === Rank.float)
    ? new BigDecimal(toDouble(number))
    : number;

function calculation(operator: Operator, power: number): Infix {
  const apply = arithmetic(operator, (a, b) => a.divide(b, RoundingMode.HALF_UP));
  return binary(power, (left, right) => {
    if (operator !== '/' && typeof left === 'number' && typeof right === 'number') return apply(left, right);
    if (left === null && right === null) return 0;
    const a = elNumber(left);
    const b = elNumber(right);
    let rank = widerRank(a, b);
    const isBig = rank === Rank.decimal || rankOf(a) === Rank.big || rankOf(b) === Rank.big;
    if (operator === '/' || rank >= Rank.float) rank = isBig && operator !== '%' ? Rank.decimal : Rank.double;
    return apply(widened(a, rank), widened(b, rank), rank);
  });
}

export function elEquals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === typeof b && typeof a !== 'object') return false;
  if (a === null || a === undefined || b === null || b === undefined) return (a ?? null) === (b ?? null);
  const rank = widerRank(a, b);
  if (rank === Rank.decimal) return equals(asDecimal(a), asDecimal(b));
  if (rank !== Rank.none) return compareNumbers(elNumber(a), elNumber(b)) === 0;
  if (typeof a === 'boolean' || typeof b === 'boolean') return elBoolean(a) === elBoolean(b);
  if (typeof a !== 'string' && typeof b !== 'string') return equals(a, b);
  const [name, other] = typeof a === 'string' ? [a, b] : [b as string, a];
  if (!(other instanceof Enum)) return name === elText(other);
  return name !== '' && enumConstant(other.getDeclaringClass(), name) === other;
}

function asDecimal(value: unknown): unknown {
  const number = typeof value === 'string' && value ? value : widened(elNumber(value), Rank.decimal);
  return rankOf(number) === Rank.decimal ? number : new BigDecimal(String(number));
}

export function elCompare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (a === null || b === null) return NaN;
  if (isNumber(a) || isNumber(b)) return compareNumbers(elNumber(a), elNumber(b));
  return typeof a === 'string' || typeof b === 'string' ? compare(elText(a), elText(b)) : compare(a, b);
}

function item(target: unknown, key: unknown): unknown {
  if (target === null || key === null) return null;
  const shape = shapeOf(target as {});
  if (shape === 'map' || shape === 'record') return entryOf(target as {}, key) ?? null;
  if (shape !== 'array' && shape !== 'list') return requireProperty(target as {}, elText(key), EL);
  const position = typeof key === 'string' ? parseNumber(key) : key;
  if (!isNumber(position)) throw misfit(key, 'an index');
  return itemOf(target as {}, Math.trunc(toDouble(position))) ?? null;
}

const write = (target: {}, key: unknown, value: unknown): void => writeMember(target, key, value, EL);

function lambda(parser: Parser, parameters: readonly string[]): Term {
  const body = parser.expression(POWER.assignment);
  return (scope) =>
    (...args: unknown[]) => {
      const lookup = (name: string): unknown =>
        parameters.includes(name) ? (args[parameters.indexOf(name)] ?? null) : scope.lookup(name);
      return body(innerScope(scope, lookup));
    };
}

function parenthesis(parser: Parser): Term {
  const parameters = parser.match(/([\w$,\s]*)\)\s*->/y)?.[1];
  return parameters === undefined ? group(parser) : lambda(parser, parameters.match(/[\w$]+/g) ?? []);
}

function braces(parser: Parser): Term {
  const items = parser.list('}', () => [parser.expression(), ...(parser.accept(':') ? [parser.expression()] : [])]);
  if (items.length === 0 || items.some((pair) => pair.length === 1)) {
    return (scope) => new HashSet(listOf(items.map(([element]) => element(scope))));
  }
  return (scope) => {
    const map = new HashMap<unknown, unknown>();
    for (const [key, value] of items) map.put(key(scope), value(scope));
    return map;
  };
}

function functionCall(parser: Parser): Term | undefined {
  const call = parser.peek(/([\w$]+)(\s*):(\s*)([\w$]+)\s*\(/y);
  if (!call) return undefined;
  const [whole, prefix, before, after, name] = call;
  const apply = parser.options.functions?.(prefix, name);
  // `a ? b : c(d)` looks the same.
  if (!apply && (before || after)) return undefined;
  parser.offset = call.index + whole.length;
  if (!apply) {
    throw unknownMember(`there is no function ${prefix}:${name}`, {
      at: parser.position(call.index, whole.length - 1),
      help: `check its spelling, and that the page has a taglib directive with prefix="${prefix}"`,
    });
  }
  const args = parser.arguments();
  return locating(parser.since(call.index), (scope) => apply(evaluateAll(args, scope)) ?? null);
}

function identifier(parser: Parser): Term | undefined {
  const name = parser.match(NAME)?.[0];
  if (name === undefined) return undefined;
  if (Object.hasOwn(EL.infix, name) || name === 'instanceof') {
    throw parser.fail(
      `"${name}" is a reserved word`,
      parser.offset - name.length,
      'put a value before it, or rename it',
    );
  }
  if (parser.accept('->')) return lambda(parser, [name]);
  const assign: Term['assign'] = (scope, value) => {
    if (!scope.assign) throw unsupported(`"${name}" cannot be assigned here`, { help: 'remove the assignment' });
    scope.assign(name, value);
  };
  if (!/^\p{Lu}/u.test(name) || !parser.peek(/[.(]/y))
    return Object.assign<Term, object>((scope) => scope.lookup(name) ?? null, { assign });
  const { findClass } = parser.options;
  let type: TypeReference | null | undefined;
  const find = (imported = findClass?.(name)): TypeReference | undefined =>
    findType(imported?.name ?? `java.lang.${name}`);
  return (scope) => scope.lookup(name) ?? (type === undefined ? (type = find() ?? null) : type);
}

const invocation: Infix = {
  power: POWER.postfix,
  parse(parser, left, start) {
    const args = parser.arguments();
    return locating(parser.since(start), (scope) => {
      const callee = left(scope);
      if (callee instanceof TypeReference) return callee.create(evaluateAll(args, scope), EL);
      if (typeof callee !== 'function')
        throw misfit(callee, 'a function', 'a function of a tag library needs its prefix');
      return callee(...evaluateAll(args, scope)) ?? null;
    });
  },
};

const access = member({ property: 'null', method: 'null' }, write);

/** EL has streams of its own, with other methods than Java's. */
const dot: Infix = {
  power: POWER.postfix,
  parse(parser, left, start) {
    if (!parser.match(/stream\s*\(\s*\)/y)) return access.parse(parser, left, start);
    return (scope) => elStream(left(scope));
  },
};

export const EL: Dialect = {
  name: 'EL',
  prefix: {
    ...KEYWORDS,
    ...spellings({ '! not': unary((value) => !elBoolean(value)) }),
    '-': unary((value) => negate(elNumber(value))),
    empty: unary(elEmpty),
    '(': parenthesis,
    '{': braces,
    '[': (parser) => {
      const items = parser.arguments(']');
      return (scope) => listOf(evaluateAll(items, scope));
    },
  },
  infix: {
    ...spellings({
      '|| or': or(elBoolean),
      '&& and': and(elBoolean),
      '== eq': binary(POWER.equality, elEquals),
      '!= ne': binary(POWER.equality, (a, b) => !elEquals(a, b)),
      '/ div': calculation('/', POWER.product),
      '% mod': calculation('%', POWER.product),
    }),
    ...ordering(elCompare, ['lt', 'le', 'gt', 'ge']),
    ';': binary(POWER.sequence, (_, last) => last),
    '=': assignment,
    '?': conditional(elBoolean),
    '+=': binary(POWER.join, (a, b) => elText(a) + elText(b)),
    '+': calculation('+', POWER.sum),
    '-': calculation('-', POWER.sum),
    '*': calculation('*', POWER.product),
    '.': dot,
    '[': index(item, write),
    '(': invocation,
  },
  atom(parser) {
    const digits = parser.match(/(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy)?.[0];
    const literal = digits === undefined ? quoted(parser, 'backslash') : parseNumber(digits);
    return literal === undefined ? (functionCall(parser) ?? identifier(parser)) : constant(literal);
  },
  property(sample, name) {
    const shape = shapeOf(sample);
    if (shape === 'map' || shape === 'record') return keyReader(sample, name);
    return shape === 'array' || shape === 'list' ? absent : (beanReader(sample, name, false) ?? absent);
  },
  coerce: elCoerce,
  text: elText,
  exception: (fault) =>
    new (fault.code === unknownMember.code ? PropertyNotFoundException : ELException)(fault.message, causeOf(fault)),
};
