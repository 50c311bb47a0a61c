import type { int } from '../../../reflect/aliases';
import { namedClass, SHORTHANDS, UNICODE_SHORTHANDS } from './classes';
import { JavaPattern, PatternSyntaxException } from './pattern';

/** A Java pattern in JavaScript's syntax, for the `u` flag. */
export interface Translation {
  readonly source: string;
  readonly flags: string;
  /** JavaScript's number for each of Java's groups. They differ when atomic groups need groups of their own. */
  readonly groups: readonly int[];
  readonly names: ReadonlyMap<string, int>;
}

/** The inside of a class in brackets, or an expression for one character that brackets cannot hold. */
type Characters = { readonly inside: string } | { readonly expression: string };

const FLAG_BITS: Readonly<Record<string, int>> = { d: 1, i: 2, x: 4, m: 8, s: 32, u: 64, U: 256 };
const LITERAL = 16;
const CONTROLS: Readonly<Record<string, int>> = { t: 9, n: 10, r: 13, f: 12, a: 7, e: 27 };
const WORD = '[\\p{L}\\p{Nd}_]';
const WIDEST_FOLDED_RANGE = 2000;

const spelled = (code: int): string =>
  /\w/.test(String.fromCodePoint(code)) ? String.fromCharCode(code) : `\\u{${code.toString(16)}}`;
const expressionOf = (set: Characters): string => ('inside' in set ? `[${set.inside}]` : set.expression);
const negated = (set: Characters): Characters => ({
  expression: 'inside' in set ? `[^${set.inside}]` : `(?:(?!${set.expression})[^])`,
});

function union(sets: Characters[]): Characters {
  if (sets.every((set) => 'inside' in set)) return { inside: sets.map((set) => set.inside).join('') };
  return sets.length === 1 ? sets[0] : { expression: `(?:(?=${sets.map(expressionOf).join('|')})[^])` };
}

/** Flags can change within a Java pattern and not in a JavaScript one, so their effects are spelt out. */
class Translator {
  position = 0;
  groupCount = 0;
  atomicCount = 0;
  /** A back reference is the one thing whose case cannot be spelt out. */
  needsIgnoreCase = false;
  readonly names = new Map<string, int>();

  constructor(
    readonly pattern: string,
    private flags: int,
  ) {}

  fail(description: string, index = this.position - 1): never {
    throw new PatternSyntaxException(description, this.pattern, index);
  }

  private has(flag: string): boolean {
    return (this.flags & FLAG_BITS[flag]) !== 0;
  }

  take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.position;
    const found = syntax.exec(this.pattern);
    if (found) this.position = syntax.lastIndex;
    return found;
  }

  /** The next character that counts, which is not taken. */
  private peek(): string | undefined {
    if (this.has('x')) this.take(/(?:[ \t-\r]|#.*)*/y);
    return this.pattern[this.position];
  }

  private takeCodePoint(): int {
    return this.take(/[^]/uy)![0].codePointAt(0)!;
  }

  alternatives(): string {
    let source = '';
    for (let next; (next = this.peek()) !== undefined && next !== ')';) {
      if (this.take(/\|/y)) source += '|';
      else source += this.quantified(this.atom());
    }
    return source;
  }

  private atomic(source: string): string {
    const name = `a${++this.atomicCount}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private quantified(atom: string | undefined): string {
    if (atom === undefined) return '';
    const next = this.peek();
    const [, count, least, most, mode] = this.take(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y) ?? [];
    if (!count) return next === '{' ? this.fail('Illegal repetition', this.position + 1) : atom;
    if (most && Number(most) < Number(least)) this.fail('Illegal repetition range');
    const repeated = `(?:${atom})${count}`;
    return mode === '+' ? this.atomic(repeated) : repeated + mode;
  }

  private get lineEnd(): string {
    return this.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  private get inputEnd(): string {
    return this.has('d') ? '(?=\\n?$)' : `(?=(?:\\r\\n|[${this.lineEnd}])?$)(?!(?<=\\r)\\n)`;
  }

  /** `undefined` for a change of flags, which cannot be repeated. */
  private atom(): string | undefined {
    const code = this.takeCodePoint();
    const insideBreak = this.has('d') ? '' : '(?!(?<=\\r)\\n)';
    switch (String.fromCodePoint(code)) {
      case '(':
        return this.group();
      case '[':
        return expressionOf(this.bracketed());
      case '.':
        return this.has('s') ? '[^]' : `[^${this.lineEnd}]`;
      case '^':
        return this.has('m') ? `(?<![^${this.lineEnd}])${insideBreak}(?!$)` : '^';
      case '$':
        return this.has('m') ? `(?![^${this.lineEnd}])${insideBreak}` : this.inputEnd;
      case '*':
      case '+':
      case '?':
        return this.fail(`Dangling meta character '${String.fromCharCode(code)}'`);
      case '{':
        this.position--;
        return '';
      case '\\':
        return this.escapedAtom();
      default:
        return this.literal(code);
    }
  }

  private literal(code: int): string {
    const set = this.range(code, code);
    return set.inside === spelled(code) ? set.inside : expressionOf(set);
  }

  private range(from: int, to: int): { inside: string } {
    let inside = from === to ? spelled(from) : `${spelled(from)}-${spelled(to)}`;
    const last = Math.min(to, this.has('u') || this.has('U') ? from + WIDEST_FOLDED_RANGE : 127);
    for (let code = from; this.has('i') && code <= last; code++) {
      const letter = String.fromCodePoint(code);
      const others = [letter.toLowerCase(), letter.toUpperCase()].filter(
        (other) => other !== letter && other.length === letter.length,
      );
      inside += others.map((other) => spelled(other.codePointAt(0)!)).join('');
    }
    return { inside };
  }

  private group(): string | undefined {
    const outerFlags = this.flags;
    let opening = this.take(/\?(?:[:=!>]|<[=!])/y)?.[0];
    const switches = opening ? null : this.take(/\?([dixmsuU]*)(?:-([dixmsuU]*))?([:)])/y);
    if (switches) {
      const bits = (letters = ''): int => letters.split('').reduce((all, letter) => all | FLAG_BITS[letter], 0);
      this.flags = (this.flags | bits(switches[1])) & ~bits(switches[2]);
      if (switches[3] === ')') return undefined;
      opening = '?:';
    } else if (!opening) {
      const name = this.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
      if (!name && this.pattern[this.position] === '?') this.fail('Unknown inline modifier', this.position + 1);
      if (name && this.names.has(name)) this.fail(`Named capturing group <${name}> is already defined`);
      opening = `?<g${++this.groupCount}>`;
      if (name) this.names.set(name, this.groupCount);
    }
    const body = this.alternatives();
    if (!this.take(/\)/y)) this.fail('Unclosed group', this.pattern.length);
    this.flags = outerFlags;
    return opening === '?>' ? this.atomic(body) : `(${opening}${body})`;
  }

  private escapedAtom(): string {
    const anchors: Record<string, string> = {
      A: '^',
      z: '$',
      Z: this.inputEnd,
      b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
      B: `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
      R: `(?:\\r\\n|[${SHORTHANDS.v}])`,
    };
    const anchor = this.take(/[AzZbBR]/y);
    if (anchor) return anchors[anchor[0]];
    const [reference, name] = this.take(this.groupCount > 9 ? /[1-9]\d?|k<(\w+)>/y : /[1-9]|k<(\w+)>/y) ?? [];
    if (reference) {
      this.needsIgnoreCase ||= this.has('i');
      return `\\k<g${name ? (this.names.get(name) ?? this.fail(`named capturing group <${name}> does not exist`)) : reference}>`;
    }
    const escaped = this.escape();
    return typeof escaped === 'number' ? this.literal(escaped) : expressionOf(escaped);
  }

  /** After a backslash: a character, or a set of them. */
  private escape(): int | Characters {
    const shorthand = this.take(/[dwshv]/iy)?.[0];
    const property = shorthand ? null : this.take(/([pP])(?:\{([^}]*)\}|([^{]))/y);
    if (shorthand || property) {
      const name = property?.[2] ?? property?.[3];
      const inside = shorthand
        ? (this.has('U') ? UNICODE_SHORTHANDS : SHORTHANDS)[shorthand.toLowerCase()]
        : namedClass(name!);
      if (inside === undefined) this.fail(`Unknown character property name {${name}}`);
      return /[A-Z]/.test(shorthand ?? property![1]) ? negated({ inside }) : { inside };
    }
    const pair = this.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
    const hex = this.take(/u[\da-fA-F]{4}|x[\da-fA-F]{2}|x\{(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}/y);
    if (hex) return parseInt(hex[0].replace(/^.\{?/, ''), 16);
    const octal = this.take(/0(?:[0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[0], 8);
    if (this.take(/c(?=[^])/y)) return this.takeCodePoint() ^ 64;
    if (this.position === this.pattern.length) this.fail('Unexpected internal error', this.position);
    const letter = this.take(/[a-zA-Z\d]/y)?.[0];
    return letter ? (CONTROLS[letter] ?? this.fail('Illegal/unsupported escape sequence')) : this.takeCodePoint();
  }

  private member(): int | Characters {
    return this.take(/\\/y) ? this.escape() : this.takeCodePoint();
  }

  private bracketed(): Characters {
    const isNegated = this.take(/\^/y) !== null;
    const operands: Characters[][] = [[]];
    for (let isFirst = true; ; isFirst = false) {
      if (this.peek() === undefined) this.fail('Unclosed character class');
      if (!isFirst && this.take(/\]/y)) break;
      if (this.take(/&&/y)) operands.push([]);
      else operands.at(-1)!.push(this.take(/\[/y) ? this.bracketed() : this.span());
    }
    const [all, ...more] = operands.filter((sets) => sets.length > 0).map(union);
    if (!all) this.fail('Bad class syntax');
    const conditions = more.map((set) => `(?=${expressionOf(set)})`).join('');
    const set = conditions ? { expression: `(?:${conditions}${expressionOf(all)})` } : all;
    return isNegated ? negated(set) : set;
  }

  private span(): Characters {
    const from = this.member();
    if (typeof from !== 'number') return from;
    const to = this.take(/-(?=[^[\]])/y) ? this.member() : from;
    if (typeof to !== 'number' || to < from) this.fail('Illegal character range');
    return this.range(from, to);
  }
}

const quoted = (literal: string): string =>
  literal.replace(/[^a-zA-Z]/gu, (other) => `\\x{${other.codePointAt(0)!.toString(16)}}`);

export function translate(pattern: string, flags: int): Translation {
  const unquoted =
    flags & LITERAL
      ? quoted(pattern)
      : pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, literal?: string) =>
          literal === undefined ? escape : quoted(literal),
        );
  const translator = new Translator(unquoted, flags);
  const named = translator.alternatives();
  if (translator.position < unquoted.length) translator.fail("Unmatched closing ')'");
  const order = ['g0', ...Array.from(named.matchAll(/\(\?<(\w+)>/g), ([, name]) => name)];
  const source = named
    .replace(/\(\?<\w+>/g, '(')
    .replace(/\\k<(\w+)>/g, (_, name: string) => (order.includes(name) ? `(?:\\${order.indexOf(name)})` : '[]'));
  const groups = Array.from({ length: translator.groupCount + 1 }, (_, group) => order.indexOf(`g${group}`));
  return { source, flags: translator.needsIgnoreCase ? 'ui' : 'u', groups, names: translator.names };
}

/** A Java pattern as a JavaScript one that finds a match anywhere. */
export function regexOf(pattern: string, flags: int = 0): RegExp {
  return JavaPattern.compile(pattern, flags).regex('');
}

/** A Java pattern as a JavaScript one that must match the whole text. */
export function wholeRegexOf(pattern: string, flags: int = 0): RegExp {
  return JavaPattern.compile(pattern, flags).regex('', true);
}
