import { type DatabaseError, fault, untranslatable } from './errors';
import type { Dialect, Token } from './tokens';

/** The words that cannot be a name without quotes, as far as that decides how a statement reads. */
export const RESERVED: ReadonlySet<string> = new Set(
  `add all alter and as asc between by case check collate column constraint create cross default delete desc describe
  distinct div drop else except exists false for force foreign from group having ignore in index inner insert intersect
  interval into is join key left like limit lock mod natural not null on or order outer primary references regexp right
  rlike select set straight_join table then true union unique update use using values when where with xor`.split(/\s+/),
);

const DEEPEST_NESTING = 100;

/** The parsers' place in a statement's tokens. */
export class Cursor {
  index = 0;
  /** How many `?` have been read. */
  parameters = 0;
  #depth = 0;
  readonly #end: Token;

  constructor(
    readonly sql: string,
    readonly tokens: readonly Token[],
    readonly dialect: Dialect,
  ) {
    const end = tokens.at(-1)?.end ?? 0;
    this.#end = { kind: 'end', text: '', key: '', start: end, end };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.#end;
  }

  get atEnd(): boolean {
    return this.peek().kind === 'end' || this.sees(';');
  }

  next(): Token {
    if (this.peek().kind === 'end') throw this.error();
    return this.tokens[this.index++];
  }

  /** Whether these keywords or symbols come next, in this order. */
  sees(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  take(...keys: string[]): boolean {
    const found = this.sees(...keys);
    if (found) this.index += keys.length;
    return found;
  }

  /** Takes whichever of these comes next. */
  takeAny<K extends string>(...keys: K[]): K | undefined {
    return keys.find((key) => this.take(key));
  }

  expect(...keys: string[]): void {
    for (const key of keys) if (!this.take(key)) throw this.error();
  }

  get seesName(): boolean {
    const { kind, key } = this.peek();
    return kind === 'name' || (kind === 'word' && !RESERVED.has(key));
  }

  name(): string {
    if (!this.seesName) throw this.error();
    return this.next().text;
  }

  /** A table's name without that of its database: the embedded engine has only one. */
  tableName(): string {
    const name = this.name();
    return this.take('.') ? this.next().text : name;
  }

  text(kind: 'string' | 'number'): string {
    if (this.peek().kind !== kind) throw this.error();
    return this.next().text;
  }

  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  inParentheses<T>(content: () => T): T {
    this.expect('(');
    const result = this.nested(content);
    this.expect(')');
    return result;
  }

  nested<T>(content: () => T): T {
    if (++this.#depth > DEEPEST_NESTING) throw untranslatable(`nesting deeper than ${DEEPEST_NESTING}`);
    const result = content();
    this.#depth--;
    return result;
  }

  /** Moves to the next `,` or `)` of this level, or to the end. */
  skipItem(): void {
    for (let depth = 0; !this.atEnd && (depth > 0 || !(this.sees(',') || this.sees(')')));) {
      const { key } = this.next();
      depth += key === '(' ? 1 : key === ')' ? -1 : 0;
    }
  }

  skipRest(): void {
    while (!this.atEnd) this.index++;
  }

  error(): DatabaseError {
    const { start } = this.peek();
    const near = this.sql.slice(start, Math.min(start + 80, this.#end.end));
    return fault('syntax', `You have an error in your SQL syntax near '${near}'`);
  }
}
