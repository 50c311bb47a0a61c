import { functionOf, type int, type Lambda } from '../../../reflect/aliases';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../../lang/exceptions';
import type { CharSequence } from '../../lang/interfaces';
import type { StringBuffer, StringBuilder } from '../../lang/string-builder';
import type { JavaFunction } from '../function';
import { Stream } from '../stream/stream';
import type { JavaPattern } from './pattern';

/** @java java.util.regex.MatchResult @interface */
export abstract class MatchResult {
  abstract group(group?: int): string | null;
  abstract start(group?: int): int;
  abstract end(group?: int): int;
  abstract groupCount(): int;
}

/** @java java.util.regex.Matcher */
export class Matcher extends MatchResult {
  #pattern: JavaPattern;
  #input: string;
  /** The part of the input that is searched, and where it starts. Matches have their places in it. */
  #region: string;
  #regionStart = 0;
  #match: RegExpExecArray | null = null;
  #isWhole = false;
  #searchFrom = 0;
  #appendFrom = 0;

  /** @internal */
  constructor(pattern: JavaPattern, input: string) {
    super();
    this.#pattern = pattern;
    this.#input = this.#region = input;
  }

  static quoteReplacement(literal: string): string {
    return literal.replace(/[\\$]/g, '\\$&');
  }

  #exec(flags: string, from: int, whole: boolean): RegExpExecArray | null {
    const regex = this.#pattern.regex(flags, whole);
    regex.lastIndex = from;
    return regex.exec(this.#region);
  }

  #search(flags: string, from: int, whole = false): boolean {
    const match = (this.#match = this.#exec(flags, from, whole));
    this.#isWhole = whole;
    if (match) {
      const end = match.index + match[0].length;
      this.#searchFrom = match[0] !== '' ? end : end + (this.#region.codePointAt(end)! > 0xffff ? 2 : 1);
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
    const span = slot === 0 ? [index, index + matched.length] : this.#exec('yd', index, this.#isWhole)!.indices![slot];
    return span ? [span[0] + this.#regionStart, span[1] + this.#regionStart] : [-1, -1];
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
    this.#input = this.#region = input.toString();
    this.#match = null;
    this.#regionStart = this.#searchFrom = this.#appendFrom = 0;
    return this;
  }

  region(start: int, end: int): Matcher {
    const fault = [start, end].findIndex((index) => index < 0 || index > this.#input.length);
    if (fault >= 0 || start > end) throw new IndexOutOfBoundsException(['start', 'end'][fault] ?? 'start > end');
    this.reset().#region = this.#input.slice(start, end);
    this.#regionStart = start;
    return this;
  }

  regionStart(): int {
    return this.#regionStart;
  }

  regionEnd(): int {
    return this.#regionStart + this.#region.length;
  }

  usePattern(pattern: JavaPattern): Matcher {
    this.#pattern = pattern;
    this.#match = null;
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
    const copy = new Matcher(this.#pattern, this.#input).region(this.regionStart(), this.regionEnd());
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

  replaceFirst(replacement: string): string;
  replaceFirst(replacer: Lambda<JavaFunction<MatchResult, string>, 'apply'>): string;
  replaceFirst(replacement: string | Lambda<JavaFunction<MatchResult, string>, 'apply'>): string {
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
