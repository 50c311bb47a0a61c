// OGNL, as MyBatis uses it in dynamic SQL.
import { Enum } from '../jdk/lang/enum';
import { NumberFormatException } from '../jdk/lang/exceptions';
import { compare, equals, text } from '../jdk/lang/objects';
import { RoundingMode } from '../jdk/math/rounding-mode';
import { elementsOf } from '../jdk/util/interop';
import { Class } from '../reflect/class';
import { explain } from '../source/diagnostic';
import { methodCaller } from './calls';
import { convert, describe } from './conversions';
import { OgnlException } from './exceptions';
import { causeOf, type Dialect, type Infix, type Term } from './expression';
import {
  absent,
  beanReader,
  entryOf,
  itemOf,
  keyReader,
  type Reader,
  requireProperty,
  shapeOf,
  sizeOf,
} from './members';
import {
  arithmetic,
  compareNumbers,
  isNumber,
  negate,
  type Operator,
  parseNumber,
  SUFFIXED_NUMBER,
  suffixedNumber,
  toDouble,
} from './numbers';
import { NAME, type Parser } from './parser';
import { nullInExpression, wrongOperand } from './problems';
import { construction } from './spel';
import {
  binary,
  conditional,
  constant,
  evaluateAll,
  group,
  index,
  KEYWORDS,
  lazy,
  listOf,
  member,
  methodCall,
  POWER,
  quoted,
  spellings,
  unary,
} from './syntax';
import { findType, typeName } from './types';

/** `'a'` in single quotes. It is a number in a comparison, where `"a"` is a text. */
class CharacterLiteral {
  constructor(readonly character: string) {}

  toString(): string {
    return this.character;
  }
}

/** What MyBatis takes for true in `test="…"`. */
export function ognlBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  return isNumber(value) ? toDouble(value) !== 0 : value !== null && value !== undefined;
}

/** Inside an expression a text is true only if it says so. */
const truth = (value: unknown): boolean => (typeof value === 'string' ? /^true$/i.test(value) : ognlBoolean(value));
const isNumeric = (value: unknown): boolean =>
  isNumber(value) || typeof value === 'boolean' || value instanceof CharacterLiteral;

function number(value: unknown): unknown {
  if (isNumber(value)) return value;
  if (value instanceof CharacterLiteral) return value.character.charCodeAt(0);
  if (value === null || typeof value === 'boolean') return Number(value);
  const written = text(value).trim();
  const parsed = written === '' ? 0 : parseNumber(written);
  if (parsed !== undefined) return parsed;
  const help = `a single character in single quotes counts as a number; write "x" or 'x'.toString() for a text`;
  const exception = new NumberFormatException(`For input string: "${written}"`);
  throw explain(exception, wrongOperand(`${describe(value)} is used as a number`, { help }));
}

function order(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (isNumeric(a) || isNumeric(b)) return compareNumbers(number(a), number(b));
  if (a instanceof Enum !== b instanceof Enum && typeof a !== typeof b) return compare(text(a), text(b));
  if (a !== null && b !== null && typeof a === typeof b) return compare(a, b);
  throw wrongOperand(`invalid comparison of ${describe(a)} and ${describe(b)}`, { help: 'test only for != null' });
}

function same(a: unknown, b: unknown): boolean {
  if (a === null || b === null) return a === b;
  if (equals(a, b)) return true;
  return !isNumeric(a) && !isNumeric(b) && typeof a === typeof b ? false : order(a, b) === 0;
}

const contains = (value: unknown, items: unknown): boolean =>
  items !== null && [...elementsOf(items)!].some((item) => same(value, item));

/** The operators see a character literal as such; everything else sees a string. */
function operator(power: number, apply: (a: unknown, b: unknown) => unknown): Infix {
  const marked = (term: Term): Term =>
    characters.has(term) ? constant(new CharacterLiteral(term.constant!.value as string)) : term;
  const parse: Infix['parse'] = (parser, left) => {
    const [a, b] = [marked(left), marked(parser.expression(power))];
    return (scope) => apply(a(scope), b(scope));
  };
  return { power, parse };
}

const characters = new WeakSet<Term>();

function calculation(symbol: Operator, power: number): Infix {
  const apply = arithmetic(symbol, (a, b) => a.divide(b, RoundingMode.HALF_EVEN));
  const joins = (a: unknown, b: unknown): boolean => symbol === '+' && !(isNumber(a) && isNumber(b));
  return binary(power, (a, b) => (joins(a, b) ? text(a) + text(b) : apply(number(a), number(b))));
}

function item(target: unknown, key: unknown): unknown {
  if (target === null)
    throw nullInExpression('there is nothing to index: the value is null', { help: 'test it for null first' });
  const shape = shapeOf(target as {});
  if (shape === 'map' || shape === 'record') return entryOf(target as {}, key) ?? null;
  if (typeof key === 'string') return requireProperty(target as {}, key, OGNL);
  const found = shape === 'array' || shape === 'list' ? itemOf(target as {}, toDouble(number(key))) : undefined;
  if (found === undefined) throw wrongOperand(`there is no item ${text(key)}`, { help: 'check the size first' });
  return found;
}

/** `@Class@member`; `@@member` is of Math. */
function staticMember(parser: Parser, start: number): Term {
  const type = parser.peek(/@/y) ? () => findType('Math') : typeName(parser);
  parser.expect('@');
  return access.parse(parser, type, start);
}

function atom(parser: Parser): Term | undefined {
  const start = parser.skipSpace();
  const digits = parser.match(SUFFIXED_NUMBER);
  const literal = digits ? suffixedNumber(digits) : quoted(parser, 'backslash');
  if (literal !== undefined) {
    const term = constant(literal);
    if (parser.text[start] === "'" && (literal as string).length === 1) characters.add(term);
    return term;
  }
  const name = parser.match(NAME)?.[0];
  if (name === undefined) return undefined;
  const where = parser.since(start);
  if (!parser.accept('(')) return (scope) => scope.lookup(name) ?? null;
  return methodCall(
    parser,
    (scope) => scope.root ?? scope.lookup('_parameter'),
    name,
    where,
    () => null,
  );
}

const access = member({ property: 'error', method: 'error' });
const PSEUDO_PROPERTIES = new Map([
  ...['size', 'isEmpty', 'iterator', 'keySet', 'values'].map((name) => [name, name] as const),
  ['keys', 'keySet'],
  ['length', 'size'],
]);

export const OGNL: Dialect = {
  name: 'OGNL',
  prefix: {
    ...KEYWORDS,
    ...spellings({ '! not': unary((value) => !truth(value)) }),
    '-': unary((value) => negate(number(value))),
    '+': unary(number),
    '(': group,
    '@': staticMember,
    new: construction,
    '#': (parser) => {
      const name = parser.name();
      return (scope) => (/^(this|root)$/.test(name) ? scope.root : scope.variable?.(name)) ?? null;
    },
    '{': (parser) => {
      const items = parser.arguments('}');
      return (scope) => listOf(evaluateAll(items, scope));
    },
  },
  infix: spellings({
    '?': conditional(truth),
    // Both give the operand that decided, and not a boolean.
    '|| or': lazy(POWER.or, (a, b) => (scope) => {
      const value = a(scope);
      return truth(value) ? value : b(scope);
    }),
    '&& and': lazy(POWER.and, (a, b) => (scope) => {
      const value = a(scope);
      return truth(value) ? b(scope) : value;
    }),
    '| bor': binary(POWER.and + 0.3, (a, b) => toDouble(number(a)) | toDouble(number(b))),
    '& band': binary(POWER.and + 0.6, (a, b) => toDouble(number(a)) & toDouble(number(b))),
    '== eq': operator(POWER.equality, same),
    '!= neq': operator(POWER.equality, (a, b) => !same(a, b)),
    '< lt': operator(POWER.order, (a, b) => order(a, b) < 0),
    '<= lte': operator(POWER.order, (a, b) => order(a, b) <= 0),
    '> gt': operator(POWER.order, (a, b) => order(a, b) > 0),
    '>= gte': operator(POWER.order, (a, b) => order(a, b) >= 0),
    in: binary(POWER.order, contains),
    not: {
      power: POWER.order,
      parse(parser, left, start) {
        parser.expect('in');
        return binary(POWER.order, (value, items) => !contains(value, items)).parse(parser, left, start);
      },
    },
    instanceof: {
      power: POWER.order,
      parse(parser, left) {
        const type = typeName(parser);
        return (scope) => type().type.isInstance(left(scope));
      },
    },
    '+': calculation('+', POWER.sum),
    '-': calculation('-', POWER.sum),
    '*': calculation('*', POWER.product),
    '/': calculation('/', POWER.product),
    '%': calculation('%', POWER.product),
    '.': access,
    '[': index(item),
  }),
  atom,
  property(sample, name) {
    const shape = shapeOf(sample);
    const isKeyed = shape === 'map' || shape === 'record';
    const method =
      shape === 'bean' || shape === 'record' || (isKeyed && name === 'length')
        ? undefined
        : PSEUDO_PROPERTIES.get(name);
    if (method === 'size') return sizeOf;
    if (method === undefined)
      return isKeyed ? keyReader(sample, name) : (beanReader(sample, name, true) ?? fieldReader(sample, name));
    const call = methodCaller(method, OGNL);
    return (target) => call(target, []);
  },
  coerce: convert,
  text: (value) => (value === null ? '' : text(value)),
  exception: (fault) => new OgnlException(fault.message, causeOf(fault)),
};

/** MyBatis lets OGNL read a field that has no getter, whatever its visibility. */
function fieldReader(sample: {}, name: string): Reader {
  const field = Class.ofValue(sample).fields.find((each) => each.name === name && each.declaringClass.isOwn);
  return field ? (target) => field.read(target) : absent;
}
