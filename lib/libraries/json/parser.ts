import { limit } from '../../source/limits';
import { JsonFailure } from './failure';

/** A number that JavaScript would not keep as it was written: one with a fraction, an exponent or many digits. */
export class JsonNumber {
  /** `isDecimal` marks a `BigDecimal` on its way from one object to another. */
  constructor(
    readonly text: string,
    readonly isDecimal = false,
  ) {}

  get isWhole(): boolean {
    return !this.isDecimal && /^-?\d+$/.test(this.text);
  }

  toString(): string {
    return this.text;
  }
}

/** Objects are maps, which keep `"10"` before `"2"` and have no `__proto__`. */
export type Json = null | boolean | string | number | JsonNumber | Json[] | Map<string, Json>;

export const DECIMAL_MARK = 'M';

/** What is accepted beyond the standard. */
export interface Syntax {
  readonly singleQuotes?: boolean;
  readonly unquotedNames?: boolean;
  readonly unquotedText?: boolean;
  readonly comments?: boolean;
  readonly trailingCommas?: boolean;
  readonly controlCharacters?: boolean;
  readonly anyEscape?: boolean;
  readonly leadingZeros?: boolean;
  /** Whatever follows the first value is left unread. */
  readonly trailingText?: boolean;
  readonly decimalMarks?: boolean;
}

const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);
const WORDS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const NUMBER = /-?\d+(\.\d+)?([eE][+-]?\d+)?/y;
const WORD = /[^\s,:[\]{}"'\\/;#=]+/y;
const COMMENT = /\/\/[^\n]*|\/\*[^]*?\*\//y;
const DIGITS_OF_A_SAFE_INTEGER = 15;
const [QUOTE, BACKSLASH, SPACE] = [0x22, 0x5c, 0x20];

/** `undefined` when the text holds no value at all. */
export function parseJson(text: string, syntax: Syntax): Json | undefined {
  const parser = new Parser(text, syntax);
  if (parser.peek() === '') return undefined;
  const value = parser.value(0);
  if (!syntax.trailingText && parser.peek() !== '') throw parser.unexpected('the end');
  return value;
}

class Parser {
  private index = 0;
  private readonly deepest = limit('jsonDepth');

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
  ) {}

  /** The next character that is not white space, or the empty string. */
  peek(): string {
    for (;;) {
      const next = this.text.charAt(this.index);
      if (next === ' ' || next === '\n' || next === '\r' || next === '\t') this.index++;
      else if (next !== '/' || !this.syntax.comments || !this.take(COMMENT)) return next;
    }
  }

  value(depth: number): Json {
    const next = this.peek();
    if (next === '"' || (next === "'" && this.syntax.singleQuotes)) return this.string();
    if (next === '{' || next === '[') {
      if (depth >= this.deepest)
        throw this.failure(`JSON is nested more than ${this.deepest} deep`, 'raise --limit jsonDepth');
      this.index++;
      return next === '{' ? this.object(depth + 1) : this.array(depth + 1);
    }
    const start = this.index;
    const number = this.number();
    if (number !== undefined && !(this.syntax.unquotedText && this.take(WORD))) return number;
    this.index = start;
    const word = this.take(WORD) ?? '';
    if (WORDS.has(word)) return WORDS.get(word)!;
    if (word && this.syntax.unquotedText) return word;
    this.index = start;
    throw this.unexpected('a value');
  }

  private object(depth: number): Json {
    const members = new Map<string, Json>();
    for (let more = !this.skip('}'); more; more = this.goesOn('}')) {
      const next = this.peek();
      const isQuoted = next === '"' || (next === "'" && this.syntax.singleQuotes);
      const name = isQuoted ? this.string() : this.syntax.unquotedNames ? this.take(WORD) : undefined;
      if (name === undefined) throw this.unexpected('a name in double quotes');
      if (!this.skip(':')) throw this.unexpected('a colon');
      members.set(name, this.value(depth));
    }
    return members;
  }

  private array(depth: number): Json {
    const elements: Json[] = [];
    for (let more = !this.skip(']'); more; more = this.goesOn(']')) elements.push(this.value(depth));
    return elements;
  }

  private goesOn(closer: string): boolean {
    if (this.skip(',')) return !(this.syntax.trailingCommas && this.skip(closer));
    if (this.skip(closer)) return false;
    throw this.unexpected(`a comma or ${closer}`);
  }

  private string(): string {
    const { text } = this;
    const closer = text.charCodeAt(this.index);
    let value = '';
    let from = this.index + 1;
    for (let index = from; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > QUOTE && code !== BACKSLASH && code !== closer) continue;
      this.index = index;
      if (code === closer) return (this.index++, value + text.slice(from, index));
      if (code < SPACE && !this.syntax.controlCharacters)
        throw this.failure('a line break or a control character stands in a string', 'escape it, as in \\n');
      if (code !== BACKSLASH) continue;
      value += text.slice(from, index) + this.escape();
      from = this.index;
      index = from - 1;
    }
    this.index = text.length;
    throw this.unexpected('a closing quote');
  }

  private escape(): string {
    const letter = this.text.charAt(++this.index);
    const digits = letter === 'u' ? this.take(/u[\da-fA-F]{4}/y) : undefined;
    if (digits) return String.fromCharCode(parseInt(digits.slice(1), 16));
    const isAllowed = letter !== 'u' && (this.syntax.anyEscape || (letter === "'" && this.syntax.singleQuotes));
    if (!ESCAPES.has(letter) && !isAllowed) throw this.unexpected('an escape such as \\n or \\u00e9');
    this.index++;
    return ESCAPES.get(letter) ?? letter;
  }

  private number(): Json | undefined {
    NUMBER.lastIndex = this.index;
    const found = NUMBER.exec(this.text);
    if (!found) return undefined;
    const [written, fraction, exponent] = found;
    if (written.length > DIGITS_OF_A_SAFE_INTEGER && written.replace(/\D/g, '').length > limit('numberDigits')) {
      throw this.failure(`a number has more than ${limit('numberDigits')} digits`, 'raise --limit numberDigits');
    }
    if (/^-?0\d/.test(written) && !this.syntax.leadingZeros) {
      if (this.syntax.unquotedText) return undefined;
      throw this.failure('a number starts with 0', 'drop the zero, or send a string');
    }
    this.index += written.length;
    if (this.syntax.decimalMarks && this.skip(DECIMAL_MARK)) return new JsonNumber(written, true);
    return fraction || exponent || written.length > DIGITS_OF_A_SAFE_INTEGER
      ? new JsonNumber(written)
      : Number(written) || 0;
  }

  private skip(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.index++;
    return found;
  }

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.index;
    const found = sticky.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  unexpected(wanted: string): JsonFailure {
    const found = this.index < this.text.length ? `character '${this.text[this.index]}'` : 'end-of-input';
    return this.failure(`Unexpected ${found}: expected ${wanted}`, 'send JSON, as JSON.stringify writes it');
  }

  private failure(message: string, help: string): JsonFailure {
    const lines = this.text.slice(0, this.index).split('\n');
    return new JsonFailure('syntax', `${message} at line ${lines.length}, column ${lines.at(-1)!.length + 1}`, {
      help,
    });
  }
}
