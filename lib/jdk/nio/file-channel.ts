import { fstatSync, readSync, writeSync } from 'node:fs';
import type { int, long } from '../../reflect/aliases';
import { bytesOf } from '../io/bytes';
import type { OpenFile } from '../io/file-streams';
import { type Closeable, InputStream, OutputStream } from '../io/streams';
import { IllegalStateException } from '../lang/exceptions';
import type { ByteBuffer } from './byte-buffer';

const CHUNK = 64 * 1024;

/** The channel of a file stream, as far as copying a file needs it. @java java.nio.channels.FileChannel */
export class FileChannel implements Closeable {
  /** @internal */
  constructor(
    private readonly file: OpenFile,
    private readonly stream: InputStream | OutputStream,
  ) {}

  get #input(): InputStream {
    if (this.stream instanceof InputStream) return this.stream;
    throw new IllegalStateException('the channel is not open for reading');
  }

  get #output(): OutputStream {
    if (this.stream instanceof OutputStream) return this.stream;
    throw new IllegalStateException('the channel is not open for writing');
  }

  size(): long {
    return this.file.use((descriptor) => fstatSync(descriptor)).size;
  }

  read(target: ByteBuffer): int {
    const count = this.#input.readInto(target.array(), target.position(), target.remaining());
    target.position(target.position() + Math.max(count, 0));
    return count;
  }

  write(source: ByteBuffer): int {
    const data = source.take(source.remaining());
    this.#output.write(data);
    return data.length;
  }

  transferTo(position: long, count: long, target: FileChannel): long {
    const chunk = bytesOf(Buffer.allocUnsafe(CHUNK));
    let done = 0;
    for (let read = 1; read > 0 && done < count; done += read) {
      read = this.file.use((descriptor) =>
        readSync(descriptor, chunk, 0, Math.min(CHUNK, Number(count) - done), position + done),
      );
      target.#output.writePart(chunk, 0, read);
    }
    return done;
  }

  transferFrom(source: FileChannel, position: long, count: long): long {
    let done = 0;
    for (const chunk of source.#input.chunksLeft(Number(count))) {
      done += this.file.use((descriptor) => writeSync(descriptor, chunk, 0, chunk.length, position + done));
    }
    return done;
  }

  close(): void {
    this.stream.close();
  }
}
