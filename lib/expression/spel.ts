// Spring's expression language.
import { compare, equals, text } from '../jdk/lang/objects';
import { JavaString } from '../jdk/lang/string';
import { RoundingMode } from '../jdk/math/rounding-mode';
import { elementsOf } from '../jdk/util/interop';
import { capitalize } from '../reflect/property';
import { Type } from '../reflect/type';
import { findCaller, hasMethod } from './calls';
import { convert, describe, misfit } from './conversions';
import { SpelEvaluationException } from './exceptions';
import { causeOf, type Dialect, type Scope, type Term } from './expression';
import {
  absent,
  asJava,
  beanReader,
  entryOf,
  keyReader,
  perClass,
  type Reader,
  requireProperty,
  shapeOf,
  sizeOf,
} from './members';
import {
  arithmetic,
  compareNumbers,
  double,
  isNumber,
  long,
  negate,
  type Operator,
  Rank,
  rankOf,
  SUFFIXED_NUMBER,
  suffixedNumber,
  toDecimal,
  toDouble,
  widerRank,
} from './numbers';
import { NAME, type Parser } from './parser';
import { unknownMember, wrongOperand } from './problems';
import { braces, brackets, item, SELECTIONS, write } from './spel-collections';
import {
  and,
  assignment,
  binary,
  conditional,
  constant,
  evaluateAll,
  group,
  index,
  KEYWORDS,
  lazy,
  locating,
  member,
  methodCall,
  or,
  ordering,
  POWER,
  quoted,
  spellings,
  unary,
} from './syntax';
import { typeName, TypeReference } from './types';

export function truth(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string' && /^\s*(true|on|yes|1|false|off|no|0)\s*$/i.test(value))
    return /true|on|yes|1/i.test(value);
  throw misfit(value, 'true or false', 'compare it with something, as in "x != null"');
}

/** Spring's conversion service lists a collection's items with commas. */
function spelText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return text(value);
  return /array|list|collection/.test(shapeOf(value))
    ? Array.from(elementsOf(value)!, spelText).join(',')
    : text(value);
}

function number(value: unknown): unknown {
  if (!isNumber(value)) throw misfit(value, 'a number');
  return value;
}

function calculation(operator: Operator): (a: unknown, b: unknown) => unknown {
  const apply = arithmetic(operator, (a, b) => a.divide(b, Math.max(a.scale(), b.scale()), RoundingMode.HALF_EVEN));
  return (a, b) => apply(number(a), number(b));
}

const [add, multiply] = [calculation('+'), calculation('*')];

function power(base: unknown, exponent: unknown): unknown {
  if (rankOf(base) === Rank.decimal) return toDecimal(base).pow(toDouble(number(exponent)));
  const result = toDouble(number(base)) ** toDouble(number(exponent));
  return widerRank(base, exponent) > Rank.big || !Number.isFinite(result)
    ? double(result)
    : long(BigInt(Math.trunc(result)));
}

const same = (a: unknown, b: unknown): boolean =>
  a === b || (isNumber(a) && isNumber(b) ? compareNumbers(a, b) === 0 : equals(classOr(a), classOr(b)));
const classOr = (value: unknown): unknown => (value instanceof TypeReference ? value.type : value);

function order(a: unknown, b: unknown): number {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b);
  if (isNumber(a) || isNumber(b) || typeof a !== typeof b) {
    throw wrongOperand(`${describe(a)} cannot be compared with ${describe(b)}`, { help: 'convert one of them first' });
  }
  return compare(a, b);
}

const thisOf = (scope: Scope): unknown => (scope.current === undefined ? (scope.root ?? null) : scope.current);

function variable(parser: Parser, start: number): Term {
  const name = parser.name();
  const where = parser.since(start);
  if (name === 'this') return thisOf;
  return name === 'root' ? (scope) => scope.root ?? null : (scope) => scope.variable?.(name, where) ?? null;
}

function bean(parser: Parser, start: number, mark = ''): Term {
  const name = mark + (quoted(parser, 'doubling') ?? parser.name());
  return locating(parser.since(start), (scope) => {
    const found = scope.bean?.(name);
    if (found === undefined) throw unknownMember(`there is no bean "${name}"`, { help: 'check its id' });
    return found;
  });
}

export function construction(parser: Parser, start: number): Term {
  const type = typeName(parser);
  if (parser.match(/\[\s*\]\s*\{/y)) {
    const items = parser.arguments('}');
    return (scope) => items.map((each) => convert(each(scope), new Type(type().type)));
  }
  parser.expect('(');
  const args = parser.arguments();
  return locating(parser.since(start), (scope) => type().create(evaluateAll(args, scope), parser.dialect));
}

/** A name of the scope, or else a member of `#this`. */
function bareName(parser: Parser): Term | undefined {
  const start = parser.skipSpace();
  const name = parser.match(NAME)?.[0];
  if (name === undefined) return undefined;
  const where = parser.since(start);
  const unknown = (): never => {
    throw unknownMember(`nothing is called "${name}" here`, {
      at: where(),
      help: 'check the spelling; a text needs quotes',
    });
  };
  if (name === 'T' && parser.accept('(')) {
    const type = typeName(parser);
    parser.expect(')');
    return type;
  }
  if (parser.accept('(')) return methodCall(parser, thisOf, name, where, unknown);
  const readerFor = perClass((sample) => SPEL.property(sample, name));
  const ofThis = locating(where, (scope) => {
    const target = thisOf(scope) ?? unknown();
    const value = readerFor(target)(target);
    return value === undefined ? requireProperty(target, name, SPEL) : value;
  });
  const read: Term = (scope) => {
    const value = scope.lookup(name);
    return value === undefined ? ofThis(scope) : value;
  };
  return Object.assign(read, { identifier: name });
}

/** Spring is lenient: `Name` finds `getName()`, and `size` finds `size()`. */
function javaProperty(sample: {}, name: string): Reader {
  if (name === 'length' && shapeOf(sample) === 'array') return sizeOf;
  const read = beanReader(sample, name, true);
  if (read) return read;
  const method = [`get${capitalize(name)}`, `is${capitalize(name)}`, name].find((each) => hasMethod(sample, each, 0));
  const call = method && findCaller(asJava(sample), method, SPEL);
  return call ? (target) => call(asJava(target), []) : absent;
}

export const SPEL: Dialect = {
  name: 'SpEL',
  ignoresCase: true,
  prefix: {
    ...KEYWORDS,
    ...spellings({ '! not': unary((value) => !truth(value)) }),
    '-': unary((value) => negate(number(value))),
    '+': unary(number),
    '(': group,
    '{': braces,
    '#': variable,
    '@': (parser, start) => bean(parser, start),
    '&': (parser, start) => bean(parser, start, '&'),
    '[': (parser, start) => index(item).parse(parser, thisOf, start),
    new: construction,
  },
  infix: {
    ...spellings({
      '|| or': or(truth),
      '&& and': and(truth),
      '== eq': binary(POWER.order, same),
      '!= ne': binary(POWER.order, (a, b) => !same(a, b)),
      '/ div': binary(POWER.product, calculation('/')),
      '% mod': binary(POWER.product, calculation('%')),
    }),
    ...ordering(order, ['lt', 'le', 'gt', 'ge']),
    ...SELECTIONS,
    '=': assignment,
    '?': conditional(truth),
    '?:': lazy(
      POWER.conditional,
      (left, right) => (scope) => {
        const value = left(scope);
        return value === null || value === '' ? right(scope) : value;
      },
      POWER.assignment,
    ),
    matches: binary(POWER.order, (subject, pattern) => {
      if (subject === null) throw misfit(subject, 'a text');
      return JavaString.matches(spelText(subject), text(pattern));
    }),
    instanceof: binary(POWER.order, (value, type) => {
      if (!(type instanceof TypeReference)) throw misfit(type, 'a class', 'write the class as T(name)');
      return type.type.isInstance(value);
    }),
    between: binary(POWER.order, (value, ends) => order(value, item(ends, 0)) >= 0 && order(value, item(ends, 1)) <= 0),
    '+': binary(POWER.sum, (a, b) =>
      typeof a === 'string' || typeof b === 'string' ? spelText(a) + spelText(b) : add(a, b),
    ),
    '-': binary(POWER.sum, calculation('-')),
    '*': binary(POWER.product, (a, b) =>
      typeof a === 'string' && typeof b === 'number' ? a.repeat(b) : multiply(a, b),
    ),
    '^': binary(POWER.exponent, power),
    '.': member({ property: 'error', method: 'error' }, write),
    '?.': member({ property: 'null', method: 'null' }),
    '[': brackets,
  },
  atom(parser) {
    const digits = parser.match(SUFFIXED_NUMBER);
    const literal = digits ? suffixedNumber(digits) : quoted(parser, 'doubling');
    return literal === undefined ? bareName(parser) : constant(literal);
  },
  property(sample, name) {
    const shape = shapeOf(sample);
    if (shape === 'record') return keyReader(sample, name);
    if (shape !== 'map') return javaProperty(sample, name);
    let ofMap: Reader | undefined;
    return (target) => {
      const value = entryOf(target, name);
      return value === undefined ? (ofMap ??= javaProperty(target, name))(target) : value;
    };
  },
  coerce: (value, type) =>
    type.name === 'java.lang.String' && value !== null ? spelText(value) : convert(value, type),
  text: (value) => (value === null ? '' : spelText(value)),
  exception: (fault) => new SpelEvaluationException(fault.message, causeOf(fault)),
};
