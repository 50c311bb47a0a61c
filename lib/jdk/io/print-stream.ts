import { EOL } from 'node:os';
import type { char } from '../../reflect/aliases';
import { encode } from '../../source/charsets';
import type { Appendable } from '../lang/interfaces';
import { nonNull, text } from '../lang/objects';
import { JavaString } from '../lang/string';
import { type Charset, charsetName } from '../nio/charset';
import type { Locale } from '../util/locale';
import { IOException } from './exceptions';
import type { JavaFile } from './file';
import { FileOutputStream } from './file-streams';
import { OutputStream } from './streams';

/** As in Java, a failure to write is not thrown but kept for `checkError`. @java java.io.PrintStream */
export class PrintStream extends OutputStream implements Appendable {
  protected out: OutputStream;
  readonly #autoFlush: boolean;
  readonly #charset: string;
  #failed = false;

  constructor(out: OutputStream, autoFlush?: boolean, charset?: string);
  constructor(out: OutputStream, autoFlush: boolean, charset: Charset);
  constructor(file: JavaFile, charset?: string);
  constructor(fileName: string, charset?: string);
  constructor(target: OutputStream | JavaFile | string, option?: boolean | string, charset?: Charset | string) {
    super();
    this.#autoFlush = option === true;
    this.#charset = charsetName(typeof option === 'string' ? option : charset);
    this.out = target instanceof OutputStream ? target : new FileOutputStream(nonNull(target) as string);
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.#failed = true;
    }
  }

  /** @internal */
  writeText(value: string): void {
    this.write(encode(value, this.#charset));
  }

  /** @internal */
  override writeBuffer(data: Buffer): void {
    this.#attempt(() => this.out.write(data));
    if (this.#autoFlush) this.flush();
  }

  override flush(): void {
    this.#attempt(() => this.out.flush());
  }

  override close(): void {
    this.#attempt(() => this.out.close());
  }

  append(value: unknown): PrintStream {
    this.print(value);
    return this;
  }

  print(value: unknown): void {
    this.writeText(text(value));
  }

  /** @java print */
  printChars(chars: char[]): void {
    this.print(chars.join(''));
  }

  println(): void;
  println(value: unknown): void;
  println(...value: unknown[]): void {
    this.writeText(value.length === 0 ? EOL : text(value[0]) + EOL);
  }

  /** @java println */
  printlnChars(chars: char[]): void {
    this.println(chars.join(''));
  }

  printf(pattern: string, ...args: unknown[]): PrintStream;
  printf(locale: Locale, pattern: string, ...args: unknown[]): PrintStream;
  printf(first: Locale | string, ...rest: unknown[]): PrintStream {
    this.print(JavaString.format(first as string, ...rest));
    return this;
  }

  format(pattern: string, ...args: unknown[]): PrintStream;
  format(locale: Locale, pattern: string, ...args: unknown[]): PrintStream;
  format(first: Locale | string, ...rest: unknown[]): PrintStream {
    return this.printf(first as string, ...rest);
  }

  checkError(): boolean {
    this.flush();
    return this.#failed;
  }
}

class ProcessOutput extends OutputStream {
  constructor(private readonly channel: 'stdout' | 'stderr') {
    super();
  }

  override writeBuffer(data: Buffer): void {
    process[this.channel].write(Buffer.from(data));
  }
}

/** Writes straight to the process's own stream, so that it keeps its order with `console.log`. */
export class StandardStream extends PrintStream {
  constructor(private readonly channel: 'stdout' | 'stderr') {
    super(new ProcessOutput(channel));
  }

  override writeText(value: string): void {
    process[this.channel].write(value.replace(/\p{Surrogate}/gu, '?'));
  }
}
