// Thymeleaf's standard expressions: what stands round and between `${…}`, `*{…}`, `#{…}`, `@{…}` and `~{…}`.
import { describe } from '../../expression/conversions';
import {
  causeOf,
  compile,
  type Dialect,
  endOfExpression,
  type Expression,
  type Infix,
  type Term,
} from '../../expression/expression';
import { isNumber, type Operator, parseNumber } from '../../expression/numbers';
import { Parser } from '../../expression/parser';
import { SPEL } from '../../expression/spel';
import {
  and,
  binary,
  conditional,
  constant,
  evaluateAll,
  lazy,
  locating,
  or,
  ordering,
  POWER,
  spellings,
  unary,
} from '../../expression/syntax';
import { text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { Diagnostic } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { compileFormatted } from '../forms/formatted';
import { unsafeTemplate } from '../problems';
import type { Context } from './context';
import { deferred } from './deferred';
import { TemplateProcessingException } from './exceptions';
import { fragmentExpression } from './fragments';
import { type Link, prepareLink } from './links';
import type { Template } from './template';
import { asNumber, calculate, NO_OPERATION, order, same, truth, written } from './values';

/** Where an expression stands. */
export interface Site {
  readonly template: Template;
  readonly at?: Position;
  /** Its result is not escaped for where it goes: `markup` may not read parameters, and `script` no text at all. */
  readonly unescaped?: 'markup' | 'script';
}

export type Assignment = readonly [name: Term, value: Term | undefined];

export const TOKEN = /[\p{L}\p{N}_.[\]\u00b7-]+/uy;
const tokens = new WeakSet<Term>();
/** Text that `+` joins even if it reads as a number. */
const literals = new WeakSet<Term>();
const marked = (kind: WeakSet<Term>, term: Term): Term => (kind.add(term), term);

export class StandardParser extends Parser {
  constructor(
    text: string,
    readonly site: Site,
  ) {
    super(STANDARD, text, { at: site.at });
  }

  /** A parser for a part of the text. */
  part(start: number, end: number): StandardParser {
    return new StandardParser(this.text.slice(start, end), { ...this.site, at: this.position(start) });
  }

  /** Takes the rest of something in braces, and gives a parser for what is inside. */
  braced(start: number): StandardParser {
    const end = endOfExpression(this.text, this.offset, false);
    if (end < 0) throw this.fail('this { is never closed', start, 'check its quotes, and end it with }');
    const inside = this.part(this.offset, end);
    this.offset = end + 1;
    return inside;
  }

  /** The rest of the text as items between commas. */
  all<T>(item: () => T): T[] {
    const items: T[] = [];
    if (this.skipSpace() === this.text.length) return items;
    do items.push(item());
    while (this.accept(','));
    if (this.skipSpace() < this.text.length) throw this.unexpected('a comma');
    return items;
  }

  /** `a=1, b` */
  assignments(): Assignment[] {
    return this.all(() => [this.expression(), this.accept('=') ? this.expression() : undefined]);
  }

  /** Splits `name(…)` into its two parts. */
  withArguments(): [name: StandardParser, args: StandardParser | undefined] {
    const end = this.text.trimEnd().length - 1;
    let depth = 0;
    let quoted = false;
    for (let index = end; index > 0 && this.text[end] === ')'; index--) {
      const character = this.text[index];
      if (character === "'" && this.text[index - 1] !== '\\') quoted = !quoted;
      else if (!quoted && character === ')') depth++;
      else if (!quoted && character === '(' && --depth === 0 && this.text.slice(0, index).trim()) {
        return [this.part(0, index), this.part(index + 1, end)];
      }
    }
    return [this, undefined];
  }

  /** The whole text as an expression if it is one, and else `undefined`. */
  attempt(): Term | undefined {
    try {
      return this.whole();
    } catch (error) {
      if (error instanceof Diagnostic && error.code === 'malformed-expression') return undefined;
      throw error;
    }
  }

  /** A link's address, a message's key or a template's name, which need no quotes. */
  nameOrExpression(): Term {
    return (/['|{]/.test(this.text) ? this.attempt() : undefined) ?? constant(this.text.trim());
  }
}

const variable =
  (selects: boolean) =>
  (outer: Parser, start: number): Term => {
    const parser = outer as StandardParser;
    const inside = parser.braced(start);
    const { unescaped } = parser.site;
    const where = parser.since(start);
    const converts = /^\{[^]*\}$/.test(inside.text);
    const { text: source, options } = converts ? inside.part(1, inside.text.length - 1) : inside;
    const refuse = (message: string, help: string): Diagnostic => unsafeTemplate(message, { at: where(), help });
    const read = deferred((): Expression => {
      if (
        unescaped &&
        /(?<![\w.'])param\s*[.[]|#(request|httpServletRequest)\.(getParameter|getQueryString|queryString|parameterMap)/.test(
          source,
        )
      ) {
        throw refuse(
          'request parameters may not be used where the result is not escaped',
          'write it with th:text, or put it into the model',
        );
      }
      if (!converts) {
        const run = compile(SPEL, source, options);
        return selects ? (scope) => run((scope as Context).selected) : run;
      }
      const run = compileFormatted(source, options);
      return (scope) => run(selects ? (scope as Context).selected : scope, (scope as Context).rendering);
    });
    if (unescaped !== 'script') return read;
    return (scope) => {
      const value = read(scope);
      if (value === null || typeof value === 'boolean' || isNumber(value)) return value;
      throw refuse(
        `an event handler takes only numbers and booleans from variables, and this is ${describe(value)}`,
        'inline it, as in th:onclick="pick([[${name}]])", or pass it in a data- attribute',
      );
    };
  };

function message(parser: Parser, start: number): Term {
  const [name, rest] = (parser as StandardParser).braced(start).withArguments();
  const code = name.nameOrExpression();
  const args = rest?.all(() => rest.expression()) ?? [];
  return (scope) => messageOrMark(scope as Context, text(code(scope)), evaluateAll(args, scope));
}

export const messageOrMark = ({ rendering }: Context, code: string, args: unknown[]): string =>
  rendering.message(code, args) ?? `??${code}_${text(rendering.locale)}??`;

function link(parser: Parser, start: number): Term {
  const [name, rest] = (parser as StandardParser).braced(start).withArguments();
  const base = name.nameOrExpression();
  // Parameters are encoded, so they may come from anywhere.
  const parameters = rest ? new StandardParser(rest.text, { ...rest.site, unescaped: undefined }).assignments() : [];
  const keys = parameters.map(([key]) => key);
  const isFixed = [base, ...keys].every((term) => term.constant);
  let prepared: Link | undefined;
  return locating(parser.since(start), (scope) => {
    if (!prepared || !isFixed) prepared = prepareLink(written(base(scope)).trim(), evaluateAll(keys, scope).map(text));
    return prepared(
      parameters.map(([, value]) => value?.(scope)),
      (scope as Context).rendering.request,
    );
  });
}

function substitution(parser: Parser, start: number): Term {
  const parts: Term[] = [];
  const plain = /([^]*?)(\||[$*#@]\{)/y;
  for (;;) {
    plain.lastIndex = parser.offset;
    const [, before, mark] = plain.exec(parser.text) ?? [];
    if (!mark) throw parser.fail('this | is never closed', start, 'end the text with |');
    parser.offset = plain.lastIndex;
    if (before) parts.push(constant(before));
    if (mark === '|') break;
    parts.push(STANDARD.prefix[mark](parser, parser.offset - 2));
  }
  if (parts.length === 1 && !parts[0].constant) return parts[0];
  return marked(literals, (scope) => {
    let joined = '';
    for (const part of parts) joined += text(part(scope));
    return joined;
  });
}

const add = calculate('+');

const sum: Infix = {
  power: POWER.sum,
  parse(parser, left) {
    const right = parser.expression(POWER.sum);
    if (literals.has(left) || literals.has(right))
      return marked(literals, (scope) => text(left(scope)) + text(right(scope)));
    return (scope) => {
      const [a, b] = [left(scope), right(scope)];
      return asNumber(a) === undefined || asNumber(b) === undefined ? text(a) + text(b) : add(a, b);
    };
  },
};

/** A bare word is no operand, which is how `a/b` comes to be a path. */
function calculation(operator: Operator, power: number): Infix {
  const { parse } = binary(power, calculate(operator));
  return {
    power,
    parse(parser, left, start) {
      if (tokens.has(left) || parser.peek(/[\p{L}_.]/uy))
        throw parser.fail('a word cannot be calculated with', start, 'put text in single quotes');
      return parse(parser, left, start);
    },
  };
}

const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['_', NO_OPERATION],
]);
const not = unary((value) => !truth(value));
const subtract = calculate('-');

function atom(parser: Parser): Term | undefined {
  const quoted = parser.match(/'((?:[^'\\]|\\[^])*)'/y)?.[1];
  if (quoted !== undefined) return marked(literals, constant(quoted.replace(/\\(['\\])/g, '$1')));
  const digits = parser.match(/\d+(\.\d+)?(?![\p{L}\p{N}_.[\]]|-[\d.-]*[\p{L}_])/uy);
  if (digits) return constant(digits[1] ? new BigDecimal(digits[0]) : parseNumber(digits[0]));
  const word = parser.match(TOKEN)?.[0];
  if (word === undefined) return undefined;
  if (word === 'not' && parser.peek(/[^,)}:=]/y)) return not(parser);
  return WORDS.has(word.toLowerCase()) ? constant(WORDS.get(word.toLowerCase())) : marked(tokens, constant(word));
}

const STANDARD: Dialect = {
  ...SPEL,
  name: 'Thymeleaf',
  prefix: {
    '${': variable(false),
    '*{': variable(true),
    '#{': message,
    '@{': link,
    '~{': (parser, start) => fragmentExpression((parser as StandardParser).braced(start), false),
    '|': substitution,
    '!': not,
    '-': unary((value) => subtract(0, value)),
    '(': (parser) => {
      const term = parser.expression();
      parser.expect(')');
      return term;
    },
  },
  infix: {
    ...spellings({
      or: or(truth),
      and: and(truth),
      '== eq': binary(POWER.equality, same),
      '!= ne neq': binary(POWER.equality, (a, b) => !same(a, b)),
      '/ div': calculation('/', POWER.product),
      '% mod': calculation('%', POWER.product),
    }),
    ...ordering(order, ['lt', 'le', 'gt', 'ge']),
    '?': conditional(truth, true),
    '?:': lazy(POWER.conditional, (value, otherwise) => (scope) => value(scope) ?? otherwise(scope), POWER.assignment),
    '+': sum,
    '-': calculation('-', POWER.sum),
    '*': calculation('*', POWER.product),
  },
  atom,
  exception: (fault) => new TemplateProcessingException(fault.message, causeOf(fault)),
};

const MOST_VARIANTS = 1000;

/** Compiles an attribute's value with `read`. Parts between `__` are evaluated first, and each outcome is compiled once. */
export function preprocessed<R>(
  source: string,
  site: Site,
  read: (parser: StandardParser) => (context: Context) => R,
): (context: Context) => R {
  const parts = source.split(/__(.*?)__/s);
  const compiled = (value: string): ((context: Context) => R) =>
    read(new StandardParser(value.replaceAll('\\_\\_', '__'), site));
  if (parts.length === 1) return deferred(() => compiled(source));
  const pieces = parts.map((part, index) =>
    index % 2 ? deferred(() => new StandardParser(part, site).whole()) : constant(part),
  );
  const variants = new Map<string, (context: Context) => R>();
  return (context) => {
    const variant = pieces.map((piece) => text(piece(context))).join('');
    if (variants.size > MOST_VARIANTS) variants.clear();
    return (variants.get(variant) ?? variants.set(variant, compiled(variant)).get(variant)!)(context);
  };
}
