import { StringDecoder } from 'node:string_decoder';
import iconv from 'iconv-lite';
import type { char, int, long } from '../../reflect/aliases';
import { nonNull } from '../lang/objects';
import { type Charset, charsetName, historicalName } from '../nio/charset';
import { Stream } from '../util/stream/stream';
import { bytesOf, checkRegion } from './bytes';
import { IOException } from './exceptions';
import type { Closeable, InputStream } from './streams';
import type { Writer } from './writer';

const CHUNK = 8192;

/** A subclass overrides `readChunk`, or Java's `read(char[], int, int)`. @java java.io.Reader */
export abstract class Reader implements Closeable {
  #pending = '';
  #position = 0;
  /** Where the mark is in what is pending, or -1. */
  #mark = -1;
  #markLimit = 0;
  #closed = false;

  /** The next piece of text, of any length, or null at the end. @internal */
  readChunk(): string | null {
    const chars: char[] = Array.from({ length: 1024 }, () => '\0');
    const count = this.readCharRange(chars, 0, chars.length);
    return count < 0 ? null : chars.slice(0, count).join('');
  }

  /** Whether there is something to read. */
  #fill(): boolean {
    if (this.#closed) throw new IOException('Stream closed');
    while (this.#position === this.#pending.length) {
      const chunk = this.readChunk();
      if (chunk === null) return false;
      if (this.#position - this.#mark > Math.max(this.#markLimit, CHUNK)) this.#mark = -1;
      const kept = this.#mark < 0 ? '' : this.#pending.slice(this.#mark);
      this.#pending = kept + chunk;
      this.#position = kept.length;
      this.#mark = Math.min(this.#mark, 0);
    }
    return true;
  }

  /** At most `limit` characters of what is at hand, or null at the end. @internal */
  takeText(limit = Infinity): string | null {
    if (!this.#fill()) return null;
    const piece = this.#pending.slice(this.#position, this.#position + limit);
    this.#position += piece.length;
    return piece;
  }

  /** All that is left. @internal */
  readAll(): string {
    let all = '';
    for (let piece; (piece = this.takeText()) !== null;) all += piece;
    return all;
  }

  /** @internal */
  takeLine(): string | null {
    const lineEnd = /[\r\n]/g;
    let line: string | null = null;
    while (this.#fill()) {
      lineEnd.lastIndex = this.#position;
      const found = lineEnd.exec(this.#pending);
      line = (line ?? '') + this.takeText(found ? found.index - this.#position : Infinity)!;
      if (!found) continue;
      this.#position++;
      if (found[0] === '\r' && this.#fill() && this.#pending[this.#position] === '\n') this.#position++;
      break;
    }
    return line;
  }

  read(): int {
    return this.#fill() ? this.#pending.charCodeAt(this.#position++) : -1;
  }

  /** @java read */
  readChars(target: char[]): int {
    return this.readCharRange(target, 0, target.length);
  }

  /** @java read */
  readCharRange(target: char[], offset: int, length: int): int {
    checkRegion(offset, length, target.length);
    let count = 0;
    for (let piece; count < length && (piece = this.takeText(length - count)) !== null;) {
      for (let index = 0; index < piece.length; index++) target[offset + count++] = piece[index];
    }
    return count > 0 || length === 0 ? count : -1;
  }

  skip(count: long): long {
    let skipped = 0;
    for (let piece; skipped < count && (piece = this.takeText(Number(count) - skipped)) !== null;)
      skipped += piece.length;
    return skipped;
  }

  transferTo(out: Writer): long {
    const all = this.readAll();
    out.write(all);
    return all.length;
  }

  ready(): boolean {
    return this.#fill();
  }

  markSupported(): boolean {
    return true;
  }

  mark(readLimit: int): void {
    this.#mark = this.#position;
    this.#markLimit = readLimit;
  }

  reset(): void {
    if (this.#mark < 0) throw new IOException('Stream not marked');
    this.#position = this.#mark;
  }

  close(): void {
    this.#closed = true;
  }
}

/** @java java.io.StringReader */
export class StringReader extends Reader {
  #source: string | null;

  constructor(source: string) {
    super();
    this.#source = nonNull(source);
    this.mark(Infinity);
  }

  /** @internal */
  override readChunk(): string | null {
    const source = this.#source;
    this.#source = null;
    return source;
  }
}

/** @java java.io.CharArrayReader */
export class CharArrayReader extends StringReader {
  constructor(chars: char[], offset: int = 0, length: int = chars.length) {
    super(chars.slice(offset, offset + length).join(''));
  }
}

/** @java java.io.InputStreamReader */
export class InputStreamReader extends Reader {
  readonly #source: InputStream;
  readonly #charset: string;
  #decoder?: { write(data: Buffer): string; end(): string | undefined };

  constructor(source: InputStream, charset?: Charset);
  constructor(source: InputStream, charset: string);
  constructor(source: InputStream, charset?: Charset | string) {
    super();
    this.#source = nonNull(source);
    const name = (this.#charset = charsetName(charset));
    if (name === 'UTF-8' || name === 'ISO-8859-1')
      this.#decoder = new StringDecoder(name === 'UTF-8' ? 'utf8' : 'latin1');
    else this.#decoder = iconv.getDecoder(name, { stripBOM: name === 'UTF-16', defaultEncoding: 'utf16be' });
  }

  getEncoding(): string {
    return historicalName(this.#charset);
  }

  /** @internal */
  override readChunk(): string | null {
    const decoder = this.#decoder;
    if (!decoder) return null;
    const data = Buffer.allocUnsafe(CHUNK);
    const count = this.#source.readInto(bytesOf(data), 0, CHUNK);
    if (count >= 0) return decoder.write(data.subarray(0, count));
    this.#decoder = undefined;
    return decoder.end() ?? null;
  }

  override close(): void {
    super.close();
    this.#source.close();
  }
}

/** @java java.io.BufferedReader */
export class BufferedReader extends Reader {
  readonly #source: Reader;

  constructor(source: Reader, _size?: int) {
    super();
    this.#source = nonNull(source);
  }

  /** @internal */
  override readChunk(): string | null {
    return this.#source.takeText();
  }

  readLine(): string | null {
    return this.takeLine();
  }

  lines(): Stream<string> {
    return Stream.iterateUntilNull(() => this.readLine());
  }

  override close(): void {
    super.close();
    this.#source.close();
  }
}

/** @java java.io.LineNumberReader */
export class LineNumberReader extends BufferedReader {
  #lineNumber = 0;

  override readLine(): string | null {
    const line = super.readLine();
    if (line !== null) this.#lineNumber++;
    return line;
  }

  getLineNumber(): int {
    return this.#lineNumber;
  }

  setLineNumber(lineNumber: int): void {
    this.#lineNumber = lineNumber;
  }
}

/** @java java.io.FilterReader */
export abstract class FilterReader extends Reader {
  protected in: Reader;

  constructor(source: Reader) {
    super();
    this.in = nonNull(source);
  }

  override read(): int {
    return this.in.read();
  }

  /** @java read */
  override readCharRange(target: char[], offset: int, length: int): int {
    return this.in.readCharRange(target, offset, length);
  }

  override close(): void {
    this.in.close();
  }
}

/** @java java.io.PushbackReader */
export class PushbackReader extends FilterReader {
  readonly #unread: char[] = [];

  constructor(
    source: Reader,
    private readonly size: int = 1,
  ) {
    super(source);
  }

  unread(code: int): void;
  unread(chars: char[]): void;
  unread(given: int | char[]): void {
    const chars = typeof given === 'number' ? [String.fromCharCode(given)] : given;
    if (this.#unread.length + chars.length > this.size) throw new IOException('Pushback buffer overflow');
    this.#unread.unshift(...chars);
  }

  override read(): int {
    return this.#unread.shift()?.charCodeAt(0) ?? super.read();
  }

  /** @java read */
  override readCharRange(target: char[], offset: int, length: int): int {
    const first = this.#unread.splice(0, length);
    target.splice(offset, first.length, ...first);
    const count = super.readCharRange(target, offset + first.length, length - first.length);
    return first.length > 0 ? first.length + Math.max(count, 0) : count;
  }
}
