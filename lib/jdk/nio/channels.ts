import type { int } from '../../reflect/aliases';
import { type Closeable, InputStream, OutputStream } from '../io/streams';
import { IllegalStateException } from '../lang/exceptions';
import type { ByteBuffer } from './byte-buffer';

/** @java java.nio.channels.ReadableByteChannel @interface */
export abstract class ReadableByteChannel implements Closeable {
  abstract read(target: ByteBuffer): int;
  abstract close(): void;
}

/** @java java.nio.channels.WritableByteChannel @interface */
export abstract class WritableByteChannel implements Closeable {
  abstract write(source: ByteBuffer): int;
  abstract close(): void;
}

export class StreamChannel implements ReadableByteChannel, WritableByteChannel {
  /** @internal */
  constructor(private readonly stream: InputStream | OutputStream) {}

  get #input(): InputStream {
    if (this.stream instanceof InputStream) return this.stream;
    throw new IllegalStateException('the channel is not open for reading');
  }

  get #output(): OutputStream {
    if (this.stream instanceof OutputStream) return this.stream;
    throw new IllegalStateException('the channel is not open for writing');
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

  close(): void {
    this.stream.close();
  }
}

/** @java java.nio.channels.Channels */
export class Channels {
  static newChannel(source: InputStream): ReadableByteChannel;
  static newChannel(out: OutputStream): WritableByteChannel;
  static newChannel(stream: InputStream | OutputStream): StreamChannel {
    return new StreamChannel(stream);
  }
}
