import { EOL } from 'node:os';
import type { char } from '../../reflect/aliases';
import { nonNull, text } from '../lang/objects';
import { JavaString } from '../lang/string';
import type { Charset } from '../nio/charset';
import type { Locale } from '../util/locale';
import { IOException } from './exceptions';
import type { JavaFile } from './file';
import { FileOutputStream } from './file-streams';
import { OutputStream } from './streams';
import { OutputStreamWriter, Writer } from './writer';

/** As in Java, a failure to write is not thrown but kept for `checkError`. @java java.io.PrintWriter */
export class PrintWriter extends Writer {
  protected out: Writer;
  readonly #autoFlush: boolean;
  #failed = false;

  constructor(out: Writer, autoFlush?: boolean);
  constructor(out: OutputStream, autoFlush?: boolean, charset?: Charset);
  constructor(file: JavaFile, charset?: string);
  constructor(file: JavaFile, charset: Charset);
  constructor(fileName: string, charset?: string);
  constructor(fileName: string, charset: Charset);
  constructor(
    target: Writer | OutputStream | JavaFile | string,
    option?: boolean | string | Charset,
    charset?: Charset,
  ) {
    super();
    this.#autoFlush = option === true;
    if (target instanceof Writer) this.out = target;
    else if (target instanceof OutputStream) this.out = new OutputStreamWriter(target, charset);
    else this.out = new OutputStreamWriter(new FileOutputStream(nonNull(target) as string), option as Charset);
  }

  #note(error: unknown): void {
    if (!(error instanceof IOException)) throw error;
    this.#failed = true;
  }

  /** @internal */
  override writeText(value: string): void {
    try {
      this.out.write(value);
    } catch (error) {
      this.#note(error);
    }
  }

  override flush(): void {
    try {
      this.out.flush();
    } catch (error) {
      this.#note(error);
    }
  }

  override close(): void {
    try {
      this.out.close();
    } catch (error) {
      this.#note(error);
    }
  }

  override append(value: unknown): PrintWriter {
    this.print(value);
    return this;
  }

  print(value: unknown): void {
    this.write(text(value));
  }

  /** @java print */
  printChars(chars: char[]): void {
    this.print(chars.join(''));
  }

  println(): void;
  println(value: unknown): void;
  println(...value: unknown[]): void {
    this.write(value.length === 0 ? EOL : text(value[0]) + EOL);
    if (this.#autoFlush) this.flush();
  }

  /** @java println */
  printlnChars(chars: char[]): void {
    this.println(chars.join(''));
  }

  printf(pattern: string, ...args: unknown[]): PrintWriter;
  printf(locale: Locale, pattern: string, ...args: unknown[]): PrintWriter;
  printf(first: Locale | string, ...rest: unknown[]): PrintWriter {
    this.print(JavaString.format(first as string, ...rest));
    if (this.#autoFlush) this.flush();
    return this;
  }

  format(pattern: string, ...args: unknown[]): PrintWriter;
  format(locale: Locale, pattern: string, ...args: unknown[]): PrintWriter;
  format(first: Locale | string, ...rest: unknown[]): PrintWriter {
    return this.printf(first as string, ...rest);
  }

  checkError(): boolean {
    this.flush();
    return this.#failed;
  }
}
