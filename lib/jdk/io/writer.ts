import { EOL } from 'node:os';
import type { char, int } from '../../reflect/aliases';
import { encode } from '../../source/charsets';
import type { Appendable, CharSequence } from '../lang/interfaces';
import { nonNull, text } from '../lang/objects';
import { JavaString } from '../lang/string';
import { StringBuffer } from '../lang/string-builder';
import { type Charset, charsetName, historicalName } from '../nio/charset';
import { checkRegion } from './bytes';
import { IOException } from './exceptions';
import type { Closeable, Flushable, OutputStream } from './streams';

const BUFFER_SIZE = 8192;

/**
 * A subclass overrides `writeText`, or Java's `write(char[], int, int)`. Callers use `write`.
 * @java java.io.Writer
 */
export abstract class Writer implements Appendable, Closeable, Flushable {
  /** @internal */
  writeText(value: string): void {
    this.writeCharRange(value.split(''), 0, value.length);
  }

  write(value: string): void {
    this.writeSubstring(value, 0, value.length);
  }

  /** @java write */
  writeSubstring(value: string, offset: int, length: int): void {
    this.writeText(
      offset === 0 && length === value.length ? value : JavaString.substring(value, offset, offset + length),
    );
  }

  /** @java write */
  writeChar(code: int): void {
    this.writeText(String.fromCharCode(code));
  }

  /** @java write */
  writeChars(chars: char[]): void {
    this.writeCharRange(chars, 0, chars.length);
  }

  /** @java write */
  writeCharRange(chars: char[], offset: int, length: int): void {
    checkRegion(offset, length, chars.length);
    this.writeText(chars.slice(offset, offset + length).join(''));
  }

  append(value: unknown): Writer {
    this.write(text(value));
    return this;
  }

  /** @java append */
  appendRange(value: CharSequence | string, start: int, end: int): Writer {
    return this.append(JavaString.substring(text(value), start, end));
  }

  flush(): void {}

  close(): void {}
}

/** @java java.io.StringWriter */
export class StringWriter extends Writer {
  readonly #buffer = new StringBuffer();

  constructor(_capacity?: int) {
    super();
  }

  /** @internal */
  override writeText(value: string): void {
    this.#buffer.append(value);
  }

  getBuffer(): StringBuffer {
    return this.#buffer;
  }

  override toString(): string {
    return this.#buffer.toString();
  }
}

/** @java java.io.CharArrayWriter */
export class CharArrayWriter extends Writer {
  #text = '';

  constructor(_capacity?: int) {
    super();
  }

  /** @internal */
  override writeText(value: string): void {
    this.#text += value;
  }

  size(): int {
    return this.#text.length;
  }

  reset(): void {
    this.#text = '';
  }

  writeTo(out: Writer): void {
    out.write(this.#text);
  }

  toCharArray(): char[] {
    return this.#text.split('');
  }

  override toString(): string {
    return this.#text;
  }
}

/** Holds text back until it is flushed or there is enough, and then hands it on. */
abstract class HoldingWriter extends Writer {
  readonly #target: Closeable & Flushable;
  readonly #size: int;
  #pending = '';
  #closed = false;

  constructor(target: Closeable & Flushable, size: int) {
    super();
    this.#target = nonNull(target);
    this.#size = size;
  }

  /** @internal */
  abstract handOn(value: string): void;

  #drain(): void {
    if (this.#closed) throw new IOException('Stream closed');
    // Half of a surrogate pair cannot be encoded yet.
    const end = this.#pending.length - Number(/[\ud800-\udbff]/.test(this.#pending.at(-1) ?? ''));
    const ready = this.#pending.slice(0, end);
    this.#pending = this.#pending.slice(end);
    if (ready) this.handOn(ready);
  }

  /** @internal */
  override writeText(value: string): void {
    this.#pending += value;
    if (this.#closed || this.#pending.length >= this.#size) this.#drain();
  }

  override flush(): void {
    this.#drain();
    this.#target.flush();
  }

  override close(): void {
    if (this.#closed) return;
    try {
      this.flush();
    } finally {
      this.#closed = true;
      this.#target.close();
    }
  }
}

/** @java java.io.OutputStreamWriter */
export class OutputStreamWriter extends HoldingWriter {
  readonly #out: OutputStream;
  #charset: string;

  constructor(out: OutputStream, charset?: Charset);
  constructor(out: OutputStream, charset: string);
  constructor(out: OutputStream, charset?: Charset | string) {
    super(out, BUFFER_SIZE);
    this.#out = out;
    this.#charset = charsetName(charset);
  }

  /** @internal */
  handOn(value: string): void {
    this.#out.write(encode(value, this.#charset));
    // The byte order mark is written once.
    if (this.#charset === 'UTF-16') this.#charset = 'UTF-16BE';
  }

  getEncoding(): string {
    return historicalName(this.#charset);
  }
}

/** @java java.io.BufferedWriter */
export class BufferedWriter extends HoldingWriter {
  readonly #out: Writer;

  constructor(out: Writer, size: int = BUFFER_SIZE) {
    super(out, size);
    this.#out = out;
  }

  /** @internal */
  handOn(value: string): void {
    this.#out.write(value);
  }

  newLine(): void {
    this.write(EOL);
  }
}

/** @java java.io.FilterWriter */
export abstract class FilterWriter extends Writer {
  constructor(protected out: Writer) {
    super();
  }

  /** @internal */
  override writeText(value: string): void {
    this.out.write(value);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.out.close();
  }
}
