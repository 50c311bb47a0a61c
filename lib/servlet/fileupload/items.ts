import type { JavaFile } from '../../jdk/io/file';
import type { InputStream } from '../../jdk/io/streams';
import { charsetName } from '../../jdk/nio/charset';
import type { bytes, int, long } from '../../reflect/aliases';
import { parseContentType } from '../http/headers';
import type { UploadedPart } from '../http/part';

/**
 * @java org.apache.commons.fileupload.FileItemStream
 * @interface
 */
export abstract class FileItemStream {
  abstract getFieldName(): string;
  /** The file's name as the client sent it; `null` for a field. */
  abstract getName(): string | null;
  abstract getContentType(): string | null;
  abstract isFormField(): boolean;
  abstract openStream(): InputStream;
}

/**
 * @java org.apache.commons.fileupload.FileItem
 * @interface
 */
export abstract class FileItem extends FileItemStream {
  abstract getInputStream(): InputStream;
  abstract getSize(): long;
  abstract get(): bytes;
  abstract getString(encoding?: string): string;
  abstract isInMemory(): boolean;
  abstract write(file: JavaFile): void;
  abstract delete(): void;
}

/** @java org.apache.commons.fileupload.disk.DiskFileItem */
export class DiskFileItem extends FileItem {
  readonly #part: UploadedPart;

  /** @internal */
  constructor(part: UploadedPart) {
    super();
    this.#part = part;
  }

  getFieldName(): string {
    return this.#part.getName();
  }

  getName(): string | null {
    return this.#part.getSubmittedFileName();
  }

  getContentType(): string | null {
    return this.#part.getContentType();
  }

  isFormField(): boolean {
    return this.getName() === null;
  }

  openStream(): InputStream {
    return this.#part.getInputStream();
  }

  getInputStream(): InputStream {
    return this.#part.getInputStream();
  }

  getSize(): long {
    return this.#part.getSize();
  }

  get(): bytes {
    return new Int8Array(this.#part.bytes());
  }

  getString(encoding?: string): string {
    return this.#part.text(
      charsetName(encoding ?? parseContentType(this.getContentType() ?? '').charset ?? 'ISO-8859-1'),
    );
  }

  isInMemory(): boolean {
    return this.#part.inMemory;
  }

  write(file: JavaFile): void {
    this.#part.saveTo(file.getAbsolutePath());
  }

  delete(): void {
    this.#part.delete();
  }
}

/**
 * @java org.apache.commons.fileupload.FileItemFactory
 * @interface
 */
export abstract class FileItemFactory {}

/**
 * The container has read the upload before the app runs, so its limit `memoryPerBody` decides what is on disk.
 * @java org.apache.commons.fileupload.disk.DiskFileItemFactory
 */
export class DiskFileItemFactory extends FileItemFactory {
  static readonly DEFAULT_SIZE_THRESHOLD: int = 10240;
  #threshold: int;
  #repository: JavaFile | null;

  constructor(threshold: int = DiskFileItemFactory.DEFAULT_SIZE_THRESHOLD, repository: JavaFile | null = null) {
    super();
    this.#threshold = threshold;
    this.#repository = repository;
  }

  getSizeThreshold(): int {
    return this.#threshold;
  }

  setSizeThreshold(threshold: int): void {
    this.#threshold = threshold;
  }

  getRepository(): JavaFile | null {
    return this.#repository;
  }

  setRepository(repository: JavaFile | null): void {
    this.#repository = repository;
  }
}

/** @java org.apache.commons.fileupload.FileItemIterator */
export class FileItemIterator {
  readonly #left: FileItem[];

  /** @internal */
  constructor(items: FileItem[]) {
    this.#left = items;
  }

  hasNext(): boolean {
    return this.#left.length > 0;
  }

  next(): FileItemStream {
    return this.#left.shift()!;
  }
}
