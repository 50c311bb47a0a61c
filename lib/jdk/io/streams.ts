import type { bytes, int, long } from '../../reflect/aliases';
import { bufferOf, decode } from '../../source/charsets';
import { AutoCloseable } from '../lang/interfaces';
import { type Charset, charsetName } from '../nio/charset';
import { bytesOf, checkRegion } from './bytes';
import { EOFException, IOException } from './exceptions';

const CHUNK = 64 * 1024;

/** @java java.io.Closeable @interface */
export abstract class Closeable extends AutoCloseable {
  abstract override close(): void;
}

/** @java java.io.Flushable @interface */
export abstract class Flushable {
  abstract flush(): void;
}

/**
 * A subclass overrides `read` or `readInto`. Each overload has a name of its own, so that overriding one leaves the rest.
 * @java java.io.InputStream
 */
export abstract class InputStream implements Closeable {
  static nullInputStream(): InputStream {
    return new ByteArrayInputStream(new Int8Array(0));
  }

  read(): int {
    const one = new Int8Array(1);
    return this.readInto(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  /** @java read */
  readBytes(target: bytes): int {
    return this.readInto(target, 0, target.length);
  }

  /** @java read */
  readInto(target: bytes, offset: int, length: int): int {
    checkRegion(offset, length, target.length);
    let count = 0;
    for (let next; count < length && (next = this.read()) !== -1;) target[offset + count++] = next;
    return count > 0 || length === 0 ? count : -1;
  }

  /** Pieces of what is left, up to `limit` bytes in all. Each piece is the caller's to keep. @internal */
  *chunksLeft(limit = Infinity): Generator<Buffer> {
    for (let size = 4096; limit > 0; size = Math.min(size * 4, CHUNK)) {
      const chunk = Buffer.allocUnsafeSlow(Math.min(size, limit));
      const count = this.readInto(bytesOf(chunk), 0, chunk.length);
      if (count < 0) return;
      limit -= count;
      yield chunk.subarray(0, count);
    }
  }

  readAllBytes(): bytes {
    return this.readNBytes(Infinity);
  }

  readNBytes(length: int): bytes {
    return bytesOf(Buffer.concat([...this.chunksLeft(Number(length))]));
  }

  /** @java readNBytes */
  readNBytesInto(target: bytes, offset: int, length: int): int {
    checkRegion(offset, length, target.length);
    const read = this.readNBytes(length);
    target.set(read, offset);
    return read.length;
  }

  transferTo(out: OutputStream): long {
    let total = 0;
    for (const chunk of this.chunksLeft()) {
      out.writePart(bytesOf(chunk), 0, chunk.length);
      total += chunk.length;
    }
    return total;
  }

  skip(count: long): long {
    let skipped = 0;
    for (const chunk of this.chunksLeft(Number(count))) skipped += chunk.length;
    return skipped;
  }

  skipNBytes(count: long): void {
    if (this.skip(count) < count) throw new EOFException();
  }

  available(): int {
    return 0;
  }

  markSupported(): boolean {
    return false;
  }

  mark(_readLimit: int): void {}

  reset(): void {
    throw new IOException('mark/reset not supported');
  }

  close(): void {}
}

/**
 * A subclass overrides `writeBuffer`, or Java's `write(int)`. Callers use `write`, which goes through every overload.
 * @java java.io.OutputStream
 */
export abstract class OutputStream implements Closeable, Flushable {
  static nullOutputStream(): OutputStream {
    return new Sink();
  }

  /** The buffer is only lent: its owner may fill it again. @internal */
  writeBuffer(data: Buffer): void {
    for (const byte of bytesOf(data)) this.writeOne(byte);
  }

  /** @java write */
  writeOne(byte: int): void {
    this.writeBuffer(Buffer.of(byte));
  }

  write(data: bytes | Uint8Array): void {
    this.writePart(data instanceof Int8Array ? data : bytesOf(data), 0, data.length);
  }

  /** @java write */
  writePart(data: bytes, offset: int, length: int): void {
    checkRegion(offset, length, data.length);
    this.writeBuffer(Buffer.from(data.buffer, data.byteOffset + offset, length));
  }

  flush(): void {}

  close(): void {}
}

class Sink extends OutputStream {
  override writeBuffer(): void {}
}

/** @java java.io.ByteArrayInputStream */
export class ByteArrayInputStream extends InputStream {
  readonly #data: bytes;
  #position = 0;
  #mark = 0;

  constructor(data: bytes | Uint8Array, offset: int = 0, length: int = data.length) {
    super();
    this.#data = bytesOf(data).subarray(offset, offset + length);
  }

  override read(): int {
    return this.#position < this.#data.length ? this.#data[this.#position++] & 0xff : -1;
  }

  /** @java read */
  override readInto(target: bytes, offset: int, length: int): int {
    checkRegion(offset, length, target.length);
    if (this.#position >= this.#data.length) return -1;
    const piece = this.#data.subarray(this.#position, this.#position + length);
    target.set(piece, offset);
    this.#position += piece.length;
    return piece.length;
  }

  override available(): int {
    return this.#data.length - this.#position;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readLimit: int): void {
    this.#mark = this.#position;
  }

  override reset(): void {
    this.#position = this.#mark;
  }
}

/** @java java.io.ByteArrayOutputStream */
export class ByteArrayOutputStream extends OutputStream {
  #data: Buffer;
  #size = 0;

  constructor(capacity: int = 256) {
    super();
    this.#data = Buffer.allocUnsafe(capacity);
  }

  /** What has been written, without a copy. @internal */
  get written(): Buffer {
    return this.#data.subarray(0, this.#size);
  }

  /** @internal */
  override writeBuffer(data: Buffer): void {
    const size = this.#size + data.length;
    if (size > this.#data.length) this.#data = Buffer.concat([this.written], Math.max(size, 2 * this.#data.length));
    this.#data.set(data, this.#size);
    this.#size = size;
  }

  writeBytes(data: bytes): void {
    this.writeBuffer(bufferOf(data));
  }

  writeTo(out: OutputStream): void {
    out.write(this.written);
  }

  size(): int {
    return this.#size;
  }

  reset(): void {
    this.#size = 0;
  }

  toByteArray(): bytes {
    return new Int8Array(this.written);
  }

  override toString(): string {
    return this.toText('UTF-8');
  }

  /** @java toString */
  toText(charset: string): string;
  toText(charset: Charset): string;
  toText(charset: Charset | string): string {
    return decode(this.written, charsetName(charset));
  }
}
