import { resolve } from 'node:path';
import { FileNotFoundException } from '../../jdk/io/exceptions';
import type { InputStream } from '../../jdk/io/streams';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import { decode } from '../../source/charsets';
import type { Part } from '../api/part';
import { charsetNamed, headerNames, headerParameter, headerValue, headerValues, type HeaderList } from './headers';
import { SpoolInput } from './input';
import { unescapeBytes } from './path';
import type { Spool } from './spool';

/** A part as it arrived. Its headers hold a byte in each character, since their charset is chosen later. */
export interface RawPart {
  readonly headers: HeaderList;
  readonly content: Spool;
}

export class UploadedPart implements Part {
  readonly #headers: HeaderList;
  readonly #content: Spool;
  readonly #folder: () => string;

  /** `folder` is what a relative name given to `write` starts from. */
  constructor({ headers, content }: RawPart, charset: string, folder: () => string) {
    this.#headers = headers.map((text) => decode(Buffer.from(text, 'latin1'), charset));
    this.#content = content;
    this.#folder = folder;
  }

  #disposition(parameter: string): string | undefined {
    return headerParameter(this.getHeader('Content-Disposition') ?? '', parameter);
  }

  getName(): string {
    return this.#disposition('name')?.trim() ?? '';
  }

  getSubmittedFileName(): string | null {
    const [, label, escaped] = /^([^']+)'[^']*'(.*)/.exec(this.#disposition('filename*') ?? '') ?? [];
    const [charset, bytes] = label ? [charsetNamed(label), unescapeBytes(escaped)] : [];
    return charset && bytes ? decode(bytes, charset) : (this.#disposition('filename')?.trim() ?? null);
  }

  getContentType(): string | null {
    return this.getHeader('Content-Type');
  }

  getSize(): number {
    return this.#content.size;
  }

  getInputStream(): InputStream {
    return new SpoolInput([this.#content]);
  }

  getHeader(name: string): string | null {
    return headerValue(this.#headers, name);
  }

  getHeaders(name: string): Collection<string> {
    return new ArrayList(headerValues(this.#headers, name));
  }

  getHeaderNames(): Collection<string> {
    return new ArrayList(headerNames(this.#headers).map((name) => name.toLowerCase()));
  }

  write(fileName: string): void {
    this.saveTo(resolve(this.#folder(), fileName));
  }

  delete(): void {
    this.#content.discard();
  }

  get inMemory(): boolean {
    return this.#content.inMemory;
  }

  bytes(): Buffer {
    return this.#content.bytes();
  }

  text(charset: string): string {
    return decode(this.bytes(), charset);
  }

  saveTo(path: string): void {
    try {
      this.#content.saveTo(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new FileNotFoundException(`${path} (${code === 'ENOENT' ? 'No such file or directory' : code})`);
    }
  }
}
