// The constructs that dialects build their tables from.
import { ArrayList } from '../jdk/util/array-list';
import type { Expression, Infix, Scope, Term } from './expression';
import { methodCaller } from './calls';
import { missingProperty, perClass } from './members';
import { located, type Parser, type Where } from './parser';
import { nullInExpression } from './problems';

/** How tightly each kind of operator binds. */
export const POWER = {
  sequence: 1,
  assignment: 2,
  conditional: 3,
  or: 4,
  and: 5,
  equality: 6,
  order: 7,
  join: 8,
  sum: 9,
  product: 10,
  exponent: 11,
  unary: 12,
  postfix: 13,
} as const;

type Truth = (value: unknown) => boolean;

export const constant = (value: unknown): Term => Object.assign(() => value, { constant: { value } });

export const KEYWORDS = { true: () => constant(true), false: () => constant(false), null: () => constant(null) };

/** Gives each entry under all of its spellings, which are written with spaces between. */
export function spellings<T>(table: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(table).flatMap(([all, entry]) => all.split(' ').map((one) => [one, entry])));
}

/** Gives a position to what `run` throws. */
export function locating(where: Where, run: Expression): Expression {
  return (scope) => {
    try {
      return run(scope);
    } catch (error) {
      throw located(error, where);
    }
  };
}

export function group(parser: Parser): Term {
  const term = parser.expression();
  parser.expect(')');
  return (scope) => term(scope);
}

export function unary(apply: (value: unknown) => unknown, power: number = POWER.unary): (parser: Parser) => Term {
  return (parser) => {
    const operand = parser.expression(power - 1);
    return (scope) => apply(operand(scope));
  };
}

export function binary(power: number, apply: (left: unknown, right: unknown, scope: Scope) => unknown): Infix {
  const parse: Infix['parse'] = (parser, left, start) => {
    const right = parser.expression(power);
    const where = parser.since(start);
    return (scope) => {
      try {
        return apply(left(scope), right(scope), scope);
      } catch (error) {
        throw located(error, where);
      }
    };
  };
  return { power, parse };
}

/** A binary operator that decides whether its right side is evaluated. */
export function lazy(power: number, join: (left: Term, right: Term) => Expression, rightPower = power): Infix {
  return { power, parse: (parser, left) => join(left, parser.expression(rightPower)) };
}

export const and = (truth: Truth): Infix => lazy(POWER.and, (a, b) => (scope) => truth(a(scope)) && truth(b(scope)));
export const or = (truth: Truth): Infix => lazy(POWER.or, (a, b) => (scope) => truth(a(scope)) || truth(b(scope)));

/** `test ? yes : no`. With `optionalElse`, a missing `no` is null. */
export function conditional(truth: Truth, optionalElse = false): Infix {
  const parse: Infix['parse'] = (parser, test) => {
    const yes = parser.expression(POWER.conditional - 1);
    const hasElse = parser.accept(':');
    if (!hasElse && !optionalElse) throw parser.unexpected(':');
    const no = hasElse ? parser.expression(POWER.conditional - 1) : constant(null);
    return (scope) => (truth(test(scope)) ? yes(scope) : no(scope));
  };
  return { power: POWER.conditional, parse };
}

/** The four operators of order, from a function that gives a negative number, zero, a positive one or NaN. */
export function ordering(order: (a: unknown, b: unknown) => number, [lt, le, gt, ge]: string[]): Record<string, Infix> {
  return spellings({
    [`< ${lt}`]: binary(POWER.order, (a, b) => order(a, b) < 0),
    [`<= ${le}`]: binary(POWER.order, (a, b) => order(a, b) <= 0),
    [`> ${gt}`]: binary(POWER.order, (a, b) => order(a, b) > 0),
    [`>= ${ge}`]: binary(POWER.order, (a, b) => order(a, b) >= 0),
  });
}

export const assignment: Infix = {
  power: POWER.assignment,
  parse(parser, { assign }, start) {
    if (!assign) throw parser.fail('this cannot be assigned to', start, 'to compare, write ==');
    const right = parser.expression(POWER.assignment - 1);
    return (scope) => {
      const value = right(scope);
      assign(scope, value);
      return value;
    };
  },
};

export const evaluateAll = (terms: readonly Expression[], scope: Scope): unknown[] => terms.map((term) => term(scope));

export function listOf(items: Iterable<unknown>): ArrayList<unknown> {
  const list = new ArrayList<unknown>();
  for (const item of items) list.add(item);
  return list;
}

/** What becomes of `.name` and of `.name()` when the value before the dot is null. */
export interface NullRule {
  readonly property: 'null' | 'error';
  readonly method: 'null' | 'error';
}

/** `.name` and `.name(…)`. */
export function member(onNull: NullRule, write?: (target: {}, name: string, value: unknown) => void): Infix {
  const parse: Infix['parse'] = (parser, left, start) => {
    const written = parser.text.slice(start, parser.offset).replace(/\s*\??\.$/, '');
    const nameStart = parser.skipSpace();
    const name = parser.name();
    const where = parser.since(nameStart);
    const isCall = parser.accept('(');
    const absent = (): null => {
      if (onNull[isCall ? 'method' : 'property'] === 'null') return null;
      const help = 'check the name against the model, or test it for null first';
      throw nullInExpression(`${written} is null, so it has no "${name}"`, { at: where(), help });
    };
    if (isCall) return methodCall(parser, left, name, where, absent);
    const assign = write && ((scope: Scope, value: unknown) => write(left(scope) ?? absent() ?? {}, name, value));
    return Object.assign(propertyRead(parser, left, name, where, absent), { assign });
  };
  return { power: POWER.postfix, parse };
}

function propertyRead({ dialect }: Parser, left: Term, name: string, where: Where, absent: () => null): Expression {
  const readerFor = perClass((sample) => dialect.property(sample, name));
  return (scope) => {
    const target = left(scope);
    if (target === null || target === undefined) return absent();
    try {
      const value = readerFor(target)(target);
      if (value === undefined) throw missingProperty(target, name);
      return value;
    } catch (error) {
      throw located(error, where);
    }
  };
}

/** Called after the opening parenthesis. */
export function methodCall(parser: Parser, left: Term, name: string, where: Where, absent: () => null): Expression {
  const args = parser.arguments();
  const call = methodCaller(name, parser.dialect);
  return locating(where, (scope) => {
    const target = left(scope);
    return target === null || target === undefined ? absent() : call(target, evaluateAll(args, scope));
  });
}

/** `[key]` */
export function index(
  read: (target: unknown, key: unknown) => unknown,
  write?: (target: {}, key: unknown, value: unknown) => void,
  key = (parser: Parser): Term => parser.expression(),
): Infix {
  const parse: Infix['parse'] = (parser, left, start) => {
    const right = key(parser);
    parser.expect(']');
    const assign = write && ((scope: Scope, value: unknown) => write(left(scope) ?? {}, right(scope), value));
    return Object.assign(
      locating(parser.since(start), (scope) => read(left(scope), right(scope))),
      { assign },
    );
  };
  return { power: POWER.postfix, parse };
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

/** The character that `code` stands for after a backslash: a letter, or a mark and hexadecimal digits. */
export const unescaped = (code: string): string =>
  code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code);

/** A quoted string, or `undefined` when none is next. Quotes are escaped by a backslash, or else by doubling. */
export function quoted(parser: Parser, escape: 'backslash' | 'doubling'): string | undefined {
  const quote = parser.peek(/['"]/y);
  if (!quote) return undefined;
  const found = parser.match(
    escape === 'doubling' ? /'(?:[^']|'')*'|"(?:[^"]|"")*"/y : /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y,
  );
  if (!found) throw parser.fail('this string is never closed', quote.index, `end it with ${quote[0]}`);
  const body = found[0].slice(1, -1);
  if (escape === 'doubling') return body.replaceAll(quote[0].repeat(2), quote[0]);
  return body.replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, code: string) => unescaped(code));
}

/** A scope that has some names of its own, such as a lambda's parameters, or another `#this`. */
export function innerScope(outer: Scope, lookup: Scope['lookup'], current = outer.current): Scope {
  return {
    lookup,
    current,
    root: outer.root,
    assign: (name, value) => outer.assign?.(name, value),
    variable: (name, where) => outer.variable?.(name, where),
    bean: (name) => outer.bean?.(name),
  };
}
