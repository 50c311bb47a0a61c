import { EOL } from 'node:os';
import { functionOf, type int, type Lambda } from '../../../reflect/aliases';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../../lang/exceptions';
import type { CharSequence, Serializable } from '../../lang/interfaces';
import { implement, nonNull } from '../../lang/objects';
import type { StringBuffer, StringBuilder } from '../../lang/string-builder';
import { type JavaFunction, Predicate } from '../function';
import { Stream } from '../stream/stream';
import { translate, type Translation } from './translate';

const MOST_PATTERNS_KEPT = 500;
const compiled = new Map<string, JavaPattern>();

/** @java java.util.regex.PatternSyntaxException */
export class PatternSyntaxException extends IllegalArgumentException {
  readonly #description: string;
  readonly #pattern: string;
  readonly #index: int;

  constructor(description: string, pattern: string, index: int) {
    const pointer = index >= 0 && index < pattern.length ? [`${' '.repeat(index)}^`] : [];
    super([index >= 0 ? `${description} near index ${index}` : description, pattern, ...pointer].join(EOL));
    this.#description = description;
    this.#pattern = pattern;
    this.#index = index;
  }

  getDescription(): string {
    return this.#description;
  }

  getPattern(): string {
    return this.#pattern;
  }

  getIndex(): int {
    return this.#index;
  }
}

/** @java java.util.regex.Pattern */
export class JavaPattern implements Serializable {
  static readonly UNIX_LINES: int = 1;
  static readonly CASE_INSENSITIVE: int = 2;
  static readonly COMMENTS: int = 4;
  static readonly MULTILINE: int = 8;
  static readonly LITERAL: int = 16;
  static readonly DOTALL: int = 32;
  static readonly UNICODE_CASE: int = 64;
  static readonly UNICODE_CHARACTER_CLASS: int = 256;

  /** @internal */
  readonly translation: Translation;
  readonly #pattern: string;
  readonly #flags: int;
  readonly #regexes = new Map<string, RegExp>();

  private constructor(pattern: string, flags: int) {
    this.#pattern = pattern;
    this.#flags = flags;
    this.translation = translate(pattern, flags);
  }

  static compile(pattern: string, flags: int = 0): JavaPattern {
    let found = compiled.get(nonNull(pattern));
    if (found?.flags() === flags) return found;
    if (compiled.size >= MOST_PATTERNS_KEPT) compiled.clear();
    compiled.set(pattern, (found = new JavaPattern(pattern, flags)));
    return found;
  }

  static matches(pattern: string, input: CharSequence | string): boolean {
    return JavaPattern.compile(pattern).regex('', true).test(input.toString());
  }

  static quote(literal: string): string {
    return `\\Q${literal.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  /** The shared JavaScript expression with these extra flags. @internal */
  regex(extraFlags: string, whole = false): RegExp {
    const key = whole ? `^${extraFlags}` : extraFlags;
    const { source, flags } = this.translation;
    if (!this.#regexes.has(key))
      this.#regexes.set(key, new RegExp(whole ? `^(?:${source})$` : source, flags + extraFlags));
    return this.#regexes.get(key)!;
  }

  matcher(input: CharSequence | string): Matcher {
    return new Matcher(this, input.toString());
  }

  split(input: CharSequence | string, limit: int = 0): string[] {
    const source = input.toString();
    const parts: string[] = [];
    let start = 0;
    for (const { 0: separator, index } of source.matchAll(this.regex('g'))) {
      if (limit > 0 && parts.length === limit - 1) break;
      if (index + separator.length === 0) continue;
      parts.push(source.slice(start, index));
      start = index + separator.length;
    }
    parts.push(source.slice(start));
    if (limit === 0 && parts.length > 1) while (parts.at(-1) === '') parts.pop();
    return parts;
  }

  splitAsStream(input: CharSequence | string): Stream<string> {
    return Stream.over(this.split(input));
  }

  asPredicate(): Predicate<string> {
    return implement(Predicate<string>, 'test', (input) => this.matcher(input).find());
  }

  asMatchPredicate(): Predicate<string> {
    return implement(Predicate<string>, 'test', (input) => this.matcher(input).matches());
  }

  pattern(): string {
    return this.#pattern;
  }

  flags(): int {
    return this.#flags;
  }

  toString(): string {
    return this.#pattern;
  }
}

/** @java java.util.regex.MatchResult @interface */
export abstract class MatchResult {
  abstract group(group?: int): string | null;
  abstract start(group?: int): int;
  abstract end(group?: int): int;
  abstract groupCount(): int;
}

/** @java java.util.regex.Matcher */
export class Matcher extends MatchResult {
  readonly #pattern: JavaPattern;
  #input: string;
  #match: RegExpExecArray | null = null;
  #isWhole = false;
  #searchFrom = 0;
  #appendFrom = 0;

  /** @internal */
  constructor(pattern: JavaPattern, input: string) {
    super();
    this.#pattern = pattern;
    this.#input = input;
  }

  static quoteReplacement(literal: string): string {
    return literal.replace(/[\\$]/g, '\\$&');
  }

  #exec(flags: string, from: int, whole: boolean): RegExpExecArray | null {
    const regex = this.#pattern.regex(flags, whole);
    regex.lastIndex = from;
    return regex.exec(this.#input);
  }

  #search(flags: string, from: int, whole = false): boolean {
    const match = (this.#match = this.#exec(flags, from, whole));
    this.#isWhole = whole;
    if (match) {
      const end = match.index + match[0].length;
      this.#searchFrom = match[0] !== '' ? end : end + (this.#input.codePointAt(end)! > 0xffff ? 2 : 1);
    }
    return match !== null;
  }

  /** JavaScript's number for a group of the current match. */
  #slot(group: int | string, whenUnmatched: string): int {
    if (!this.#match) throw new IllegalStateException(whenUnmatched);
    const { groups, names } = this.#pattern.translation;
    const slot = groups[typeof group === 'string' ? (names.get(group) ?? -1) : group] as int | undefined;
    if (slot !== undefined) return slot;
    throw typeof group === 'string'
      ? new IllegalArgumentException(`No group with name <${group}>`)
      : new IndexOutOfBoundsException(`No group ${group}`);
  }

  /** Keeping each group's place slows every match, so it is matched again when somebody asks. */
  #span(group: int | string): readonly [int, int] {
    const slot = this.#slot(group, 'No match available');
    const { 0: matched, index } = this.#match!;
    return slot === 0
      ? [index, index + matched.length]
      : (this.#exec('yd', index, this.#isWhole)!.indices![slot] ?? [-1, -1]);
  }

  matches(): boolean {
    return this.#search('y', 0, true);
  }

  lookingAt(): boolean {
    return this.#search('y', 0);
  }

  find(from?: int): boolean {
    if (from === undefined) return this.#search('g', this.#searchFrom);
    if (from < 0 || from > this.#input.length) throw new IndexOutOfBoundsException('Illegal start index');
    return this.reset().#search('g', from);
  }

  reset(input: CharSequence | string = this.#input): Matcher {
    this.#input = input.toString();
    this.#match = null;
    this.#searchFrom = this.#appendFrom = 0;
    return this;
  }

  pattern(): JavaPattern {
    return this.#pattern;
  }

  groupCount(): int {
    return this.#pattern.translation.groups.length - 1;
  }

  group(group?: int): string | null;
  group(name: string): string | null;
  group(group: int | string = 0): string | null {
    const slot = this.#slot(group, 'No match found');
    return this.#match![slot] ?? null;
  }

  start(group?: int): int;
  start(name: string): int;
  start(group: int | string = 0): int {
    return this.#span(group)[0];
  }

  end(group?: int): int;
  end(name: string): int;
  end(group: int | string = 0): int {
    return this.#span(group)[1];
  }

  toMatchResult(): MatchResult {
    const copy = new Matcher(this.#pattern, this.#input);
    copy.#match = this.#match;
    copy.#isWhole = this.#isWhole;
    return copy;
  }

  results(): Stream<MatchResult> {
    return Stream.iterateUntilNull(() => (this.find() ? this.toMatchResult() : null));
  }

  #expand(replacement: string): string {
    return replacement.replace(
      /\\([^]?)|\$(?:\{(\w+)\}|(\d+)|[^]?)/g,
      (written, escaped?: string, name?: string, digits?: string) => {
        if (escaped) return escaped;
        if (name) return this.group(name) ?? '';
        if (written === '\\') throw new IllegalArgumentException('character to be escaped is missing');
        if (!digits)
          throw new IllegalArgumentException(
            `Illegal group reference${written === '$' ? ': group index is missing' : ''}`,
          );
        let length = 1;
        while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.groupCount()) length++;
        return (this.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
      },
    );
  }

  /** The text since the last match, and what replaces this one. */
  #replaced(replacement: string): string {
    const [start, end] = this.#span(0);
    const result = this.#input.slice(this.#appendFrom, start) + this.#expand(replacement);
    this.#appendFrom = end;
    return result;
  }

  #replace(replacement: string | Lambda<JavaFunction<MatchResult, string>, 'apply'>, count: number): string {
    let result = '';
    for (this.reset(); count-- > 0 && this.find();) {
      result += this.#replaced(typeof replacement === 'string' ? replacement : functionOf(replacement, 'apply')(this));
    }
    return result + this.#input.slice(this.#appendFrom);
  }

  replaceAll(replacement: string): string;
  replaceAll(replacer: Lambda<JavaFunction<MatchResult, string>, 'apply'>): string;
  replaceAll(replacement: string | Lambda<JavaFunction<MatchResult, string>, 'apply'>): string {
    return this.#replace(replacement, Infinity);
  }

  replaceFirst(replacement: string): string {
    return this.#replace(replacement, 1);
  }

  appendReplacement(out: StringBuffer, replacement: string): Matcher;
  appendReplacement(out: StringBuilder, replacement: string): Matcher;
  appendReplacement(out: StringBuffer | StringBuilder, replacement: string): Matcher {
    out.append(this.#replaced(replacement));
    return this;
  }

  appendTail(out: StringBuffer): StringBuffer;
  appendTail(out: StringBuilder): StringBuilder;
  appendTail(out: StringBuffer | StringBuilder): StringBuffer | StringBuilder {
    return out.append(this.#input.slice(this.#appendFrom));
  }
}
