import { Diagnostic, diagnosticOf } from '../source/diagnostic';
import { limit } from '../source/limits';
import type { Position } from '../source/position';
import type { CompileOptions, Dialect, Term } from './expression';
import { expressionFailed, expressionTooLarge, malformedExpression } from './problems';

/** A position that is worked out only if something fails. */
export type Where = () => Position | undefined;

export const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const DEEPEST_NESTING = 200;

/** Precedence climbing over a dialect's tables. It builds closures as it goes, so there is no tree. */
export class Parser {
  offset = 0;
  #depth = 0;
  /** Where the outermost expression began. */
  #began = 0;
  readonly #longest = limit('expressionLength');

  constructor(
    readonly dialect: Dialect,
    readonly text: string,
    readonly options: CompileOptions = {},
  ) {}

  /** The rest of the text as one expression. */
  whole(): Term {
    const term = this.expression();
    if (this.skipSpace() < this.text.length) throw this.unexpected('an operator, or the end of the expression');
    return term;
  }

  /** An operand with the operators that bind tighter than `power`. */
  expression(power = 0): Term {
    const start = this.skipSpace();
    if (this.#depth === 0) this.#began = start;
    if (++this.#depth > DEEPEST_NESTING) throw this.#tooLarge(`nests more than ${DEEPEST_NESTING} deep`, 'split it up');
    let term = this.#operand(start);
    for (;;) {
      if (this.offset - this.#began > this.#longest) {
        throw this.#tooLarge(
          `is longer than ${this.#longest} characters`,
          'raise the limit with --limit expressionLength=N',
        );
      }
      const before = this.offset;
      const infix = this.#take(this.dialect.infix);
      if (infix && infix.power > power && !this.endsAt(before)) term = infix.parse(this, term, start);
      else {
        this.offset = before;
        this.#depth--;
        return term;
      }
    }
  }

  /** Whether the enclosing language claims what follows `offset`, though it looks like an operator. */
  protected endsAt(_offset: number): boolean {
    return false;
  }

  /** Items between commas, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.accept(close)) return items;
    do items.push(item());
    while (this.accept(','));
    this.expect(close);
    return items;
  }

  /** The rest of an argument list. */
  arguments(close = ')'): Term[] {
    return this.list(close, () => this.expression());
  }

  skipSpace(): number {
    while (this.text.charCodeAt(this.offset) <= 32) this.offset++;
    return this.offset;
  }

  /** What a sticky pattern matches next, without taking it. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    const before = this.offset;
    pattern.lastIndex = this.skipSpace();
    this.offset = before;
    return pattern.exec(this.text) ?? undefined;
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.peek(pattern);
    if (found) this.offset = found.index + found[0].length;
    return found;
  }

  accept(symbol: string): boolean {
    const before = this.offset;
    const found = this.text.startsWith(symbol, this.skipSpace());
    this.offset = found ? this.offset + symbol.length : before;
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(symbol);
  }

  name(pattern = NAME): string {
    const found = this.match(pattern);
    if (!found) throw this.unexpected('a name');
    return found[0];
  }

  /** The text from `start` to here. */
  since(start: number): Where {
    const end = this.offset;
    return () => this.position(start, end - start);
  }

  position(offset: number, length?: number): Position | undefined {
    const { at } = this.options;
    if (!at) return undefined;
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    const column = lines.at(-1)!.length + (lines.length > 1 ? 1 : at.column);
    return { file: at.file, line: at.line + lines.length - 1, column, ...(length ? { length } : {}) };
  }

  fail(message: string, start: number, help?: string): Diagnostic {
    return malformedExpression(message, { at: this.position(start, this.offset - start), help });
  }

  unexpected(wanted: string): Diagnostic {
    const start = this.skipSpace();
    const found = this.match(NAME)?.[0] ?? this.match(/[^]/uy)?.[0];
    const message = found === undefined ? 'ends too soon' : `has "${found}" where it makes no sense`;
    return this.fail(`this ${this.dialect.name} expression ${message}`, start, `write ${wanted} here`);
  }

  #tooLarge(fault: string, help: string): Diagnostic {
    return expressionTooLarge(`this expression ${fault}`, { at: this.position(this.#began), help });
  }

  #operand(start: number): Term {
    const prefix = this.#take(this.dialect.prefix);
    const term = prefix ? prefix(this, start) : this.dialect.atom(this);
    if (!term) throw this.unexpected('a value');
    return term;
  }

  /** Takes the next word, or the longest symbol, if the table has it. */
  #take<T>(table: Readonly<Record<string, T>>): T | undefined {
    const start = this.skipSpace();
    const word = this.peek(NAME)?.[0];
    const tokens = [10, 5, 4, 3, 2, 1].map((length) => this.text.slice(start, start + length));
    const candidates = !word || word === '$' ? tokens : this.dialect.ignoresCase ? [word, word.toLowerCase()] : [word];
    const token = candidates.find((candidate) => Object.hasOwn(table, candidate));
    if (token === undefined) return undefined;
    this.offset += token.length;
    return table[token];
  }
}

/** Whatever was thrown, as a diagnostic with a position. The innermost position stays. */
export function located(error: unknown, where: Where): Diagnostic {
  if (error instanceof Diagnostic) return error.at ? error : placed(error, where, error.cause);
  const explanation = diagnosticOf(error);
  return explanation && !explanation.at
    ? placed(explanation, where, error)
    : expressionFailed(String(error), { at: where(), cause: error });
}

const placed = ({ code, message, help, notes }: Diagnostic, where: Where, cause: unknown): Diagnostic =>
  new Diagnostic(code, message, { at: where(), help, notes, cause });
