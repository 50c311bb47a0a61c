// FreeMarker's expressions, as tables for the shared parser.
import { methodCaller } from '../../expression/calls';
import { convert } from '../../expression/conversions';
import { causeOf, type Dialect, type Infix, type Scope, type Term } from '../../expression/expression';
import { KeyedView, perClass } from '../../expression/members';
import { negate, parseNumber } from '../../expression/numbers';
import { Parser } from '../../expression/parser';
import { nullInExpression } from '../../expression/problems';
import { constant, evaluateAll, lazy, locating, POWER, spellings } from '../../expression/syntax';
import { text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { TimeZone } from '../../jdk/time/time-zone';
import { Diagnostic } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { didYouMean } from '../../source/suggest';
import { builtIn } from './built-ins';
import type { Environment } from './environment';
import type { Escaping } from './escaping';
import { TemplateException } from './exceptions';
import { add, calculate, callFunction, equal, item, propertyOf } from './operations';
import { snakeCase } from './settings';
import { asBoolean, asFlag, asInt, asNumber, KnownDate, NOTHING, order, Range, unwrapped } from './values';

const environmentOf = (scope: Scope): Environment => scope as Environment;
const groups = new WeakSet<Term>();

export const TAG_ENDS = { '>': /\s*\/?>/y, ']': /\s*\/?\]/y };
/** A `-`, a `.` or a `:` may be part of a name, after a backslash. */
export const IDENTIFIER = /[\p{L}_$](?:[\p{L}\p{N}_$]|\\[-.:])*/uy;

export class ExpressionParser extends Parser {
  /** In a tag, and outside any brackets, `closer` ends the expression. */
  inTag = false;
  closer: keyof typeof TAG_ENDS = '>';
  /** Unknown for a text that is parsed on its own. */
  escaping?: Escaping;

  override name(pattern = IDENTIFIER): string {
    return super.name(pattern).replaceAll('\\', '');
  }

  protected override endsAt(offset: number): boolean {
    const end = TAG_ENDS[this.closer];
    end.lastIndex = offset;
    return this.inTag && end.test(this.text);
  }

  bracketed<T>(parse: () => T): T {
    const { inTag } = this;
    this.inTag = false;
    const result = parse();
    this.inTag = inTag;
    return result;
  }

  override list<T>(close: string, item: () => T): T[] {
    return this.bracketed(() => super.list(close, item));
  }

  /** An expression that must not be missing. */
  value(power = 0): Term {
    const start = this.skipSpace();
    return present(this, this.expression(power), start);
  }

  get startsOperand(): boolean {
    return this.peek(/(?!(?:as|in|using|gte?|lte?)\b|!=)[\p{L}\d_$"'([{!.+-]/uy) !== undefined;
  }
}

/** Makes `term`, which ends at `end`, fail where its value is missing. */
export function present(parser: Parser, term: Term, start: number, end = parser.offset): Term {
  if (term.constant) return term;
  return (scope) => {
    const value = term(scope);
    if (value !== null || environmentOf(scope).settings.classic) return value;
    const written = parser.text.slice(start, end).trim();
    throw nullInExpression(`${written} is null or missing`, {
      at: parser.position(start, written.length),
      help: `give it a default with ${written}!"…", or test it with ${written}??`,
    });
  };
}

/** In parentheses any step may be missing; without them only the last. */
export function tolerant(term: Term): Term {
  if (!groups.has(term)) return term;
  return (scope) => {
    try {
      return term(scope);
    } catch (error) {
      if (error instanceof Diagnostic && error.code === nullInExpression.code) return null;
      throw error;
    }
  };
}

export const truth = (value: unknown, scope: Scope): boolean =>
  environmentOf(scope).settings.classic && typeof asFlag(value) !== 'boolean'
    ? value !== null && value !== ''
    : asBoolean(value);

/** Where the operand before the operator that was just taken ends. */
const endOfLeft = ({ text, offset }: Parser, start: number): number =>
  start + text.slice(start, offset).replace(/(\b[gl]te?|[^\p{L}\d_$)\]}"']+)$/u, '').length;

function operator(power: number, apply: (a: unknown, b: unknown, environment: Environment) => unknown): Infix {
  const parse: Infix['parse'] = (parser, operand, start) => {
    const left = present(parser, operand, start, endOfLeft(parser, start));
    const right = (parser as ExpressionParser).value(power);
    return locating(parser.since(start), (scope) => apply(left(scope), right(scope), environmentOf(scope)));
  };
  return { power, parse };
}

function range(size: (distance: number, end: number) => number, adaptive = false): Infix {
  const parse: Infix['parse'] = (outer, left, start) => {
    const parser = outer as ExpressionParser;
    const right = parser.startsOperand ? parser.value(POWER.join) : undefined;
    return locating(parser.since(start), (scope) => {
      const first = asInt(left(scope));
      if (!right) return new Range(first, Infinity, 1, true);
      const end = asInt(right(scope));
      return new Range(first, size(Math.abs(end - first), end), (adaptive ? end : end - first) < 0 ? -1 : 1, adaptive);
    });
  };
  return { power: POWER.join, parse };
}

const dot: Infix['parse'] = (parser, operand, start) => {
  const left = present(parser, operand, start, parser.offset - 1);
  const name = parser.name();
  if (!parser.match(/\(/y)) {
    const readerFor = perClass((sample) => propertyOf(sample, name));
    return locating(parser.since(start), (scope) => {
      const target = left(scope) as {} | null;
      return target === null ? null : readerFor(target)(target);
    });
  }
  const args = parser.arguments();
  const callMethod = methodCaller(name, FTL);
  return locating(parser.since(start), (scope) => {
    const target = left(scope) as {} | null;
    const defined = target instanceof Map ? (target.get(name) as unknown) : undefined;
    if (defined) return callFunction(defined, evaluateAll(args, scope), environmentOf(scope));
    return target === null ? null : callMethod(target, evaluateAll(args, scope).map(unwrapped));
  });
};

const ESCAPED: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  l: '<',
  g: '>',
  a: '&',
};

function stringLiteral(parser: Parser): Term | undefined {
  const raw = parser.match(/r(?:"([^"]*)"|'([^']*)')/y);
  if (raw) return constant(raw[1] ?? raw[2]);
  const found = parser.match(/"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y);
  if (!found) return undefined;
  const body = found[0]
    .slice(1, -1)
    .replace(/\\(x[\da-fA-F]{1,4}|[^])/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
    );
  if (!found[0].includes('${')) return constant(body);
  const inner = new ExpressionParser(FTL, body, { at: parser.position(found.index + 1) });
  const parts: Term[] = [];
  for (let start; (start = body.indexOf('${', inner.offset)) >= 0; inner.expect('}')) {
    parts.push(constant(body.slice(inner.offset, start)));
    inner.offset = start + 2;
    parts.push(inner.value());
  }
  parts.push(constant(body.slice(inner.offset)));
  return (scope) => parts.reduce<unknown>((joined, part) => add(joined, part(scope), environmentOf(scope)), '');
}

function atom(parser: Parser): Term | undefined {
  const digits = parser.match(/\d+(\.\d+)?/y);
  if (digits) return constant(digits[1] ? new BigDecimal(digits[0]) : parseNumber(digits[0]));
  const literal = stringLiteral(parser);
  if (literal || !parser.peek(IDENTIFIER)) return literal;
  const name = parser.name();
  return parser.accept('->')
    ? lambda(parser, name)
    : Object.assign((scope: Scope) => scope.lookup(name), { identifier: name });
}

function lambda(parser: Parser, name: string): Term {
  const body = parser.expression();
  return (scope) => (value: unknown) => environmentOf(scope).binding([name], [value], () => body(scope));
}

const SPECIAL_VARIABLES: Readonly<Record<string, (environment: Environment) => unknown>> = {
  now: () => new KnownDate(new Date(), 'datetime'),
  locale: ({ settings }) => text(settings.locale),
  locale_object: ({ settings }) => settings.locale,
  lang: ({ settings }) => settings.locale.getLanguage(),
  version: () => '2.3.32',
  time_zone: ({ settings }) => settings.values.time_zone || TimeZone.getDefault().getID(),
  output_encoding: ({ settings }) => settings.values.output_encoding || null,
  url_escaping_charset: ({ settings }) => settings.values.url_escaping_charset || null,
  incompatible_improvements: ({ settings }) => settings.values.incompatible_improvements,
  main: ({ main }) => main,
  namespace: ({ place }) => place.namespace,
  template_name: ({ template }) => template.getName(),
  main_template_name: ({ template }) => template.getName(),
  vars: (environment) => viewOf((name) => environment.lookup(name)),
  globals: ({ globals, model }) => viewOf((name) => globals.get(name) ?? model(name)),
  data_model: ({ model }) => viewOf(model),
  error: ({ globals }) => globals.get('.error') ?? null,
};

const viewOf = (get: (name: string) => unknown): KeyedView =>
  new KeyedView(get, () => {
    throw unsupported('the variables of a template cannot be listed', { help: 'put them into a map of their own' });
  });

function specialVariable(parser: Parser, start: number): Term {
  const name = snakeCase(parser.name());
  if (Object.hasOwn(SPECIAL_VARIABLES, name)) return (scope) => SPECIAL_VARIABLES[name](environmentOf(scope));
  const known = Object.keys(SPECIAL_VARIABLES);
  throw parser.fail(
    `there is no special variable .${name}`,
    start,
    didYouMean(name, known) ?? `beanery has ${known.join(', ')}`,
  );
}

const sign =
  (apply: (value: unknown, scope: Scope) => unknown) =>
  (parser: Parser): Term => {
    const operand = (parser as ExpressionParser).value(POWER.unary);
    return (scope) => apply(operand(scope), scope);
  };

const postfix = (parse: Infix['parse']): Infix => ({ power: POWER.postfix, parse });

export const FTL: Dialect = {
  name: 'FreeMarker',
  prefix: {
    true: () => constant(true),
    false: () => constant(false),
    '!': sign((value, scope) => !truth(value, scope)),
    '-': sign((value) => negate(asNumber(value))),
    '+': sign(asNumber),
    '.': specialVariable,
    '(': (parser) => {
      const parameter = parser.match(/([\w$]+)\s*\)\s*->/y)?.[1];
      if (parameter) return lambda(parser, parameter);
      const inner = (parser as ExpressionParser).bracketed(() => parser.expression());
      parser.expect(')');
      const term: Term = (scope) => inner(scope);
      groups.add(term);
      return term;
    },
    '[': (parser) => {
      const items = parser.list(']', () => (parser as ExpressionParser).value());
      return (scope) => evaluateAll(items, scope);
    },
    '{': (parser) => {
      const entry = (key = parser.expression()): Term[] => (
        parser.expect(':'),
        [key, (parser as ExpressionParser).value()]
      );
      const entries = parser.list('}', () => entry());
      return (scope) => new Map(entries.map(([key, value]) => [text(key(scope)), value(scope)]));
    },
  },
  infix: spellings({
    '|| |': lazy(POWER.or, (a, b) => (scope) => truth(a(scope), scope) || truth(b(scope), scope)),
    '&& & \\and &amp;&amp;': lazy(POWER.and, (a, b) => (scope) => truth(a(scope), scope) && truth(b(scope), scope)),
    '== =': operator(POWER.equality, equal),
    '!=': operator(POWER.equality, (a, b, environment) => !equal(a, b, environment)),
    '< lt \\lt &lt;': operator(POWER.order, (a, b) => order(a, b) < 0),
    '<= lte \\lte &lt;=': operator(POWER.order, (a, b) => order(a, b) <= 0),
    '> gt \\gt &gt;': operator(POWER.order, (a, b) => order(a, b) > 0),
    '>= gte \\gte &gt;=': operator(POWER.order, (a, b) => order(a, b) >= 0),
    '..': range((distance) => distance + 1),
    '..< ..!': range((distance) => distance),
    '..*': range((_, length) => Math.abs(length), true),
    '+': operator(POWER.sum, add),
    '-': operator(POWER.sum, calculate('-')),
    '*': operator(POWER.product, calculate('*')),
    '/': operator(POWER.product, calculate('/')),
    '%': operator(POWER.product, calculate('%')),
    '.': postfix(dot),
    '?': postfix((parser, left, start) => builtIn(parser as ExpressionParser, left, start)),
    '??': postfix((_, operand) => {
      const left = tolerant(operand);
      return (scope) => left(scope) !== null;
    }),
    '!': postfix((parser, operand) => {
      const left = tolerant(operand);
      const otherwise = (parser as ExpressionParser).startsOperand ? parser.expression() : constant(NOTHING);
      return (scope) => left(scope) ?? otherwise(scope);
    }),
    '[': postfix((outer, operand, start) => {
      const parser = outer as ExpressionParser;
      const left = present(parser, operand, start, parser.offset - 1);
      const key = parser.bracketed(() => parser.value());
      parser.expect(']');
      return locating(parser.since(start), (scope) => item(left(scope), key(scope), environmentOf(scope)));
    }),
    '(': postfix((parser, operand, start) => {
      const left = present(parser, operand, start, parser.offset - 1);
      const args = parser.arguments();
      return locating(parser.since(start), (scope) =>
        callFunction(left(scope), evaluateAll(args, scope), environmentOf(scope)),
      );
    }),
  }),
  atom,
  property: propertyOf,
  coerce: convert,
  text,
  exception: (fault) => new TemplateException(fault.message, causeOf(fault)),
};
