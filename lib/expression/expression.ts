import { type Throwable, toThrowable } from '../jdk/lang/throwable';
import type { Class } from '../reflect/class';
import type { Type } from '../reflect/type';
import { type Diagnostic, explain } from '../source/diagnostic';
import type { Position } from '../source/position';
import type { Reader } from './members';
import { located, Parser, type Where } from './parser';

/** Where an expression finds its names. */
export interface Scope {
  /** `undefined` when nobody has the name. */
  lookup(name: string): unknown;
  assign?(name: string, value: unknown): void;
  /** `#name` */
  variable?(name: string, where?: Where): unknown;
  /** `@name` */
  bean?(name: string): unknown;
  /** `#root`. Its properties and methods are tried after `lookup`. */
  readonly root?: unknown;
  /** `#this`, where it is not the root. */
  readonly current?: unknown;
}

/** Never returns `undefined`. */
export type Expression = (scope: Scope) => unknown;

/** An expression, with what an enclosing one may want to know of it. */
export interface Term extends Expression {
  /** It is this bare name. */
  readonly identifier?: string;
  /** It is this literal. */
  readonly constant?: { readonly value: unknown };
  readonly assign?: (scope: Scope, value: unknown) => void;
}

export interface Infix {
  /** The higher, the tighter it binds. */
  readonly power: number;
  /** Called after the operator's token. `start` is where `left` began. */
  readonly parse: (parser: Parser, left: Term, start: number) => Term;
}

/** An expression language. The parser and the evaluator are the same for all; only these tables differ. */
export interface Dialect {
  readonly name: string;
  /** What a token does at the start of an operand. */
  readonly prefix: Readonly<Record<string, (parser: Parser, start: number) => Term>>;
  /** What a token does after an operand. */
  readonly infix: Readonly<Record<string, Infix>>;
  /** Any other operand: a number, a string or a name. */
  readonly atom: (parser: Parser) => Term | undefined;
  /** `AND` is `and`. */
  readonly ignoresCase?: boolean;
  /** How `.name` is read from values of the sample's class. */
  readonly property: (sample: {}, name: string) => Reader;
  /** Fits an argument to a parameter. */
  readonly coerce: (value: unknown, type: Type) => unknown;
  /** A value among literal text. */
  readonly text: (value: unknown) => string;
  /** What Java code sees when an evaluation fails. */
  readonly exception: (fault: Diagnostic) => Error;
}

export interface CompileOptions {
  /** The place of the text's first character. */
  readonly at?: Position;
  /** EL's `prefix:name(…)`. */
  readonly functions?: (prefix: string, name: string) => ((args: unknown[]) => unknown) | undefined;
  /** A class by its simple name, besides those of `java.lang`. */
  readonly findClass?: (simpleName: string) => Class | undefined;
}

/** Compiles the text between the delimiters. Throws a diagnostic when it is malformed. */
export function compile(dialect: Dialect, text: string, options: CompileOptions = {}): Expression {
  const parser = new Parser(dialect, text, options);
  return guarded(dialect, parser.whole(), parser.since(0));
}

/** Turns whatever `term` throws into the dialect's exception, explained with a position. */
export function guarded(dialect: Dialect, term: Expression, where: Where): Expression {
  return (scope) => {
    try {
      return term(scope);
    } catch (error) {
      const fault = located(error, where);
      throw explain(dialect.exception(fault), fault);
    }
  };
}

/** The index of the `}` that closes an expression whose text starts at `from`, or -1. */
export function endOfExpression(text: string, from: number, backslashEscapes = true): number {
  let depth = 0;
  let quote = '';
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (quote) {
      if (character === quote) quote = '';
      else if (character === '\\' && backslashEscapes) index++;
    } else if (character === '"' || character === "'") quote = character;
    else if (character === '{') depth++;
    else if (character === '}' && depth-- === 0) return index;
  }
  return -1;
}

/** Text with expressions in it. One that stands alone gives its value, and any other mixture a string. */
export function compileTemplate(
  dialect: Dialect,
  text: string,
  open: string,
  options: CompileOptions = {},
): Expression {
  const parser = new Parser(dialect, text, options);
  const parts: (string | Expression)[] = [];
  for (let start; (start = text.indexOf(open, parser.offset)) >= 0;) {
    if (start > parser.offset) parts.push(text.slice(parser.offset, start));
    parser.offset = start + open.length;
    const term = parser.expression();
    parser.expect('}');
    parts.push(guarded(dialect, term, parser.since(start)));
  }
  if (parser.offset < text.length) parts.push(text.slice(parser.offset));
  const [first] = parts;
  if (parts.length === 1 && typeof first === 'function') return first;
  return (scope) => {
    let result = '';
    for (const part of parts) result += typeof part === 'string' ? part : dialect.text(part(scope));
    return result;
  };
}

/** The exception that a fault was made from, if any. */
export const causeOf = (fault: Diagnostic): Throwable | null =>
  fault.cause === undefined ? null : toThrowable(fault.cause);
