import { EOL } from 'node:os';
import type { int } from '../../../reflect/aliases';
import { IllegalArgumentException } from '../../lang/exceptions';
import type { CharSequence, Serializable } from '../../lang/interfaces';
import { implement, nonNull } from '../../lang/objects';
import { Predicate } from '../function';
import { Stream } from '../stream/stream';
import { Matcher } from './matcher';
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
