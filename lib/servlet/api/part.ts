import type { InputStream } from '../../jdk/io/streams';
import type { Collection } from '../../jdk/util/collection';
import type { int, long } from '../../reflect/aliases';

/**
 * @java javax.servlet.http.Part
 * @interface
 */
export abstract class Part {
  abstract getName(): string;
  abstract getSubmittedFileName(): string | null;
  abstract getContentType(): string | null;
  abstract getSize(): long;
  abstract getInputStream(): InputStream;
  abstract getHeader(name: string): string | null;
  abstract getHeaders(name: string): Collection<string>;
  abstract getHeaderNames(): Collection<string>;
  abstract write(fileName: string): void;
  abstract delete(): void;
}

/** @java javax.servlet.MultipartConfigElement */
export class MultipartConfigElement {
  readonly #location: string;
  readonly #maxFileSize: long;
  readonly #maxRequestSize: long;
  readonly #fileSizeThreshold: int;

  constructor(location: string | null);
  constructor(location: string | null, maxFileSize: long, maxRequestSize: long, fileSizeThreshold: int);
  constructor(location: string | null, maxFileSize: long = -1, maxRequestSize: long = -1, fileSizeThreshold: int = 0) {
    this.#location = location ?? '';
    this.#maxFileSize = maxFileSize;
    this.#maxRequestSize = maxRequestSize;
    this.#fileSizeThreshold = Math.max(0, fileSizeThreshold);
  }

  getLocation(): string {
    return this.#location;
  }

  getMaxFileSize(): long {
    return this.#maxFileSize;
  }

  getMaxRequestSize(): long {
    return this.#maxRequestSize;
  }

  getFileSizeThreshold(): int {
    return this.#fileSizeThreshold;
  }
}
