import { type Reader, StringReader } from '../../jdk/io/reader';
import { ByteArrayInputStream, type InputStream } from '../../jdk/io/streams';
import type { bytes, int, long } from '../../reflect/aliases';

/** @java java.sql.Blob */
export class SqlBlob {
  readonly #content: bytes;

  /** @internal */
  constructor(content: bytes) {
    this.#content = content;
  }

  length(): long {
    return this.#content.length;
  }

  getBytes(position: long, length: int): bytes {
    return this.#content.slice(position - 1, position - 1 + length);
  }

  getBinaryStream(): InputStream {
    return new ByteArrayInputStream(this.#content);
  }
}

/** @java java.sql.Clob */
export class SqlClob {
  readonly #content: string;

  /** @internal */
  constructor(content: string) {
    this.#content = content;
  }

  length(): long {
    return this.#content.length;
  }

  getSubString(position: long, length: int): string {
    return this.#content.slice(position - 1, position - 1 + length);
  }

  getCharacterStream(): Reader {
    return new StringReader(this.#content);
  }
}
