import type { double, float, int, long } from '../../reflect/aliases';
import { JavaFile } from '../io/file';
import { FileInputStream } from '../io/file-streams';
import { InputStreamReader, Reader, StringReader } from '../io/reader';
import type { Closeable, InputStream } from '../io/streams';
import { IllegalStateException, NumberFormatException } from '../lang/exceptions';
import { parseFloating, parseWhole } from '../lang/numbers';
import { BigDecimal } from '../math/big-decimal';
import type { Charset } from '../nio/charset';
import { Path } from '../nio/path';
import type { JavaIterator } from './collection';
import { InputMismatchException, NoSuchElementException } from './exceptions';
import { JavaPattern } from './regex/pattern';
import { Stream } from './stream/stream';

const ungrouped = (token: string): string =>
  /^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(token) ? token.replaceAll(',', '') : token;
const asWhole =
  (radix: int, bits: 32 | 64) =>
  (token: string): long =>
    parseWhole(ungrouped(token), radix, bits);
const asDecimal = (token: string): BigDecimal => new BigDecimal(ungrouped(token));
const asDouble = (token: string): double => parseFloating(/\d[df]$/i.test(token) ? '?' : ungrouped(token));

const patternOf = (given: string | JavaPattern): JavaPattern =>
  typeof given === 'string' ? JavaPattern.compile(given) : given;

function asBoolean(token: string): boolean {
  if (!/^(true|false)$/i.test(token)) throw new NumberFormatException();
  return token.length === 4;
}

/** It reads all of its source on first use. @java java.util.Scanner */
export class Scanner implements JavaIterator<string>, Closeable {
  #reader?: Reader;
  #content?: string;
  #position = 0;
  #delimiter = JavaPattern.compile('\\p{javaWhitespace}+');

  constructor(source: string);
  constructor(source: Reader);
  constructor(source: InputStream, charset?: string);
  constructor(source: InputStream, charset: Charset);
  constructor(source: JavaFile, charset?: string);
  constructor(source: JavaFile, charset: Charset);
  constructor(source: Path, charset?: string);
  constructor(source: Path, charset: Charset);
  constructor(source: string | Reader | InputStream | JavaFile | Path, charset?: Charset | string) {
    if (typeof source === 'string') source = new StringReader(source);
    if (source instanceof JavaFile || source instanceof Path) source = new FileInputStream(source.toString());
    this.#reader = source instanceof Reader ? source : new InputStreamReader(source, charset as string);
  }

  get #text(): string {
    if (!this.#reader) throw new IllegalStateException('Scanner closed');
    return (this.#content ??= this.#reader.readAll());
  }

  #peek(): { token: string; end: int } | undefined {
    const matcher = this.#delimiter.matcher(this.#text);
    const start = matcher.find(this.#position) && matcher.start() === this.#position ? matcher.end() : this.#position;
    if (start === this.#text.length) return undefined;
    const found = matcher.find(start) && (matcher.end() > start || matcher.find());
    const end = found ? matcher.start() : this.#text.length;
    return { token: this.#text.slice(start, end), end };
  }

  /** `undefined` when there is no token, or it is not of that kind. */
  #peekAs<T>(parse: (token: string) => T): T | undefined {
    const next = this.#peek();
    try {
      return next && parse(next.token);
    } catch (error) {
      if (error instanceof NumberFormatException) return undefined;
      throw error;
    }
  }

  #nextAs<T>(parse: (token: string) => T): T {
    const value = this.#peekAs(parse);
    if (value === undefined && this.hasNext()) throw new InputMismatchException();
    this.next();
    return value!;
  }

  useDelimiter(pattern: string): Scanner;
  useDelimiter(pattern: JavaPattern): Scanner;
  useDelimiter(pattern: string | JavaPattern): Scanner {
    this.#delimiter = patternOf(pattern);
    return this;
  }

  hasNext(pattern?: string): boolean;
  hasNext(pattern: JavaPattern): boolean;
  hasNext(pattern?: string | JavaPattern): boolean {
    const next = this.#peek();
    return next !== undefined && (pattern === undefined || patternOf(pattern).matcher(next.token).matches());
  }

  next(pattern?: string): string;
  next(pattern: JavaPattern): string;
  next(pattern?: string | JavaPattern): string {
    const next = this.#peek();
    if (!next) throw new NoSuchElementException();
    if (pattern !== undefined && !this.hasNext(pattern as string)) throw new InputMismatchException();
    this.#position = next.end;
    return next.token;
  }

  hasNextLine(): boolean {
    return this.#position < this.#text.length;
  }

  nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException('No line found');
    const pattern = /([^\r\n\u0085\u2028\u2029]*)(?:\r\n|[^]|$)/y;
    pattern.lastIndex = this.#position;
    const [, line] = pattern.exec(this.#text)!;
    this.#position = pattern.lastIndex;
    return line;
  }

  hasNextInt(radix: int = 10): boolean {
    return this.#peekAs(asWhole(radix, 32)) !== undefined;
  }

  nextInt(radix: int = 10): int {
    return this.#nextAs(asWhole(radix, 32));
  }

  hasNextLong(radix: int = 10): boolean {
    return this.#peekAs(asWhole(radix, 64)) !== undefined;
  }

  nextLong(radix: int = 10): long {
    return this.#nextAs(asWhole(radix, 64));
  }

  hasNextDouble(): boolean {
    return this.#peekAs(asDouble) !== undefined;
  }

  nextDouble(): double {
    return this.#nextAs(asDouble);
  }

  hasNextBoolean(): boolean {
    return this.#peekAs(asBoolean) !== undefined;
  }

  nextBoolean(): boolean {
    return this.#nextAs(asBoolean);
  }

  nextFloat(): float {
    return Math.fround(this.nextDouble());
  }

  hasNextFloat(): boolean {
    return this.hasNextDouble();
  }

  hasNextBigDecimal(): boolean {
    return this.#peekAs(asDecimal) !== undefined;
  }

  nextBigDecimal(): BigDecimal {
    return this.#nextAs(asDecimal);
  }

  findInLine(pattern: string): string | null {
    const matcher = patternOf(pattern).matcher(/.*/.exec(this.#text.slice(this.#position))![0]);
    if (!matcher.find()) return null;
    this.#position += matcher.end();
    return matcher.group();
  }

  tokens(): Stream<string> {
    return Stream.iterateUntilNull(() => (this.hasNext() ? this.next() : null));
  }

  close(): void {
    this.#reader?.close();
    this.#reader = undefined;
  }
}
