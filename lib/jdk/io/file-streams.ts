import { close, closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import type { bytes, int } from '../../reflect/aliases';
import type { Charset } from '../nio/charset';
import { FileChannel } from '../nio/file-channel';
import { checkRegion } from './bytes';
import { FileNotFoundException, IOException } from './exceptions';
import { type JavaFile, reasonOf, tidyPath } from './file';
import { InputStreamReader } from './reader';
import { InputStream, OutputStream } from './streams';
import { OutputStreamWriter } from './writer';

/** Tutorials often forget to close a file, and rely on the collector as Java does. */
const forgotten = new FinalizationRegistry<int>((descriptor) => close(descriptor, () => {}));

export class OpenFile {
  #descriptor?: int;

  /** A number is a descriptor that is open already. */
  constructor(file: JavaFile | string | int, flags: string | int) {
    const path = tidyPath(file.toString());
    try {
      this.#descriptor = typeof file === 'number' ? file : openSync(path, flags);
    } catch (error) {
      throw new FileNotFoundException(path.includes('\0') ? 'Invalid file path' : `${path} (${reasonOf(error)})`);
    }
    forgotten.register(this, this.#descriptor, this);
    if (!fstatSync(this.#descriptor).isDirectory()) return;
    this.close();
    throw new FileNotFoundException(`${path} (Is a directory)`);
  }

  use<T>(call: (descriptor: int) => T): T {
    if (this.#descriptor === undefined) throw new IOException('Stream Closed');
    try {
      return call(this.#descriptor);
    } catch (error) {
      throw new IOException(reasonOf(error));
    }
  }

  close(): void {
    if (this.#descriptor === undefined) return;
    forgotten.unregister(this);
    closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

/** @java java.io.FileInputStream */
export class FileInputStream extends InputStream {
  readonly #file: OpenFile;
  #position = 0;

  constructor(file: JavaFile);
  constructor(path: string);
  constructor(file: JavaFile | string) {
    super();
    this.#file = new OpenFile(file, 'r');
  }

  /** @java read */
  override readInto(target: bytes, offset: int, length: int): int {
    checkRegion(offset, length, target.length);
    if (length === 0) return 0;
    const count = this.#file.use((descriptor) => readSync(descriptor, target, offset, length, null));
    this.#position += count;
    return count || -1;
  }

  override available(): int {
    const { size } = this.#file.use((descriptor) => fstatSync(descriptor));
    return Math.max(0, Math.min(size - this.#position, 2 ** 31 - 1));
  }

  override close(): void {
    this.#file.close();
  }

  getChannel(): FileChannel {
    return new FileChannel(this.#file, this);
  }
}

/** @java java.io.FileOutputStream */
export class FileOutputStream extends OutputStream {
  readonly #file: OpenFile;

  constructor(file: JavaFile, append?: boolean);
  constructor(path: string, append?: boolean);
  /** @internal */
  constructor(descriptor: int);
  constructor(file: JavaFile | string | int, append = false) {
    super();
    this.#file = new OpenFile(file, append ? 'a' : 'w');
  }

  /** @internal */
  override writeBuffer(data: Buffer): void {
    for (let done = 0; done < data.length;) done += this.#file.use((descriptor) => writeSync(descriptor, data, done));
  }

  override close(): void {
    this.#file.close();
  }

  getChannel(): FileChannel {
    return new FileChannel(this.#file, this);
  }
}

/** @java java.io.FileReader */
export class FileReader extends InputStreamReader {
  constructor(file: JavaFile, charset?: Charset);
  constructor(path: string, charset?: Charset);
  constructor(file: JavaFile | string, charset?: Charset) {
    super(new FileInputStream(file as string), charset);
  }
}

/** @java java.io.FileWriter */
export class FileWriter extends OutputStreamWriter {
  constructor(file: JavaFile, append?: boolean);
  constructor(path: string, append?: boolean);
  constructor(file: JavaFile, charset: Charset, append?: boolean);
  constructor(path: string, charset: Charset, append?: boolean);
  constructor(file: JavaFile | string, option?: Charset | boolean, append = option === true) {
    super(new FileOutputStream(file as string, append), typeof option === 'object' ? option : undefined);
  }
}
