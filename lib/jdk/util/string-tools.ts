import type { int } from '../../reflect/aliases';
import type { CharSequence } from '../lang/interfaces';
import { nonNull, text } from '../lang/objects';
import type { Enumeration } from './collection';
import { NoSuchElementException } from './exceptions';

/** @java java.util.StringJoiner */
export class StringJoiner {
  readonly #parts: string[] = [];
  readonly #separator: string;
  readonly #prefix: string;
  readonly #suffix: string;
  #whenEmpty?: string;

  constructor(
    separator: CharSequence | string,
    prefix: CharSequence | string = '',
    suffix: CharSequence | string = '',
  ) {
    this.#separator = separator.toString();
    this.#prefix = prefix.toString();
    this.#suffix = suffix.toString();
  }

  add(part: CharSequence | string | null): StringJoiner {
    this.#parts.push(text(part));
    return this;
  }

  merge(other: StringJoiner): StringJoiner {
    return other.#parts.length === 0 ? this : this.add(other.#parts.join(other.#separator));
  }

  setEmptyValue(value: CharSequence | string): StringJoiner {
    this.#whenEmpty = value.toString();
    return this;
  }

  length(): int {
    return this.toString().length;
  }

  toString(): string {
    if (this.#parts.length === 0 && this.#whenEmpty !== undefined) return this.#whenEmpty;
    return this.#prefix + this.#parts.join(this.#separator) + this.#suffix;
  }
}

/** @java java.util.StringTokenizer */
export class StringTokenizer implements Enumeration<unknown> {
  readonly #source: string;
  readonly #returnsDelimiters: boolean;
  #delimiters: string;
  #position = 0;

  constructor(source: string, delimiters = ' \t\n\r\f', returnDelimiters = false) {
    this.#source = nonNull(source);
    this.#delimiters = delimiters;
    this.#returnsDelimiters = returnDelimiters;
  }

  /** The start and end of the first token at or after `start`. */
  #tokenFrom(start: int): [int, int] | undefined {
    const isDelimiter = (index: int): boolean => this.#delimiters.includes(this.#source[index]);
    const { length } = this.#source;
    while (!this.#returnsDelimiters && start < length && isDelimiter(start)) start++;
    let end = start;
    while (end < length && !isDelimiter(end)) end++;
    return start < length ? [start, Math.max(end, start + 1)] : undefined;
  }

  hasMoreTokens(): boolean {
    return this.#tokenFrom(this.#position) !== undefined;
  }

  nextToken(delimiters: string = this.#delimiters): string {
    this.#delimiters = delimiters;
    const token = this.#tokenFrom(this.#position);
    if (!token) throw new NoSuchElementException();
    this.#position = token[1];
    return this.#source.slice(...token);
  }

  countTokens(): int {
    let count = 0;
    for (let token = this.#tokenFrom(this.#position); token; token = this.#tokenFrom(token[1])) count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): unknown {
    return this.nextToken();
  }
}
