import type { bytes, int } from '../../reflect/aliases';
import { type Enumeration, remaining } from '../util/collection';
import { checkRegion } from './bytes';
import { IOException } from './exceptions';
import { ByteArrayOutputStream, InputStream, OutputStream } from './streams';

export const BUFFER_SIZE = 8192;

/** @java java.io.FilterInputStream */
export class FilterInputStream extends InputStream {
  protected in: InputStream;

  constructor(source: InputStream) {
    super();
    this.in = source;
  }

  override read(): int {
    return this.in.read();
  }

  /** @java read */
  override readInto(target: bytes, offset: int, length: int): int {
    return this.in.readInto(target, offset, length);
  }

  override available(): int {
    return this.in.available();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  override mark(readLimit: int): void {
    this.in.mark(readLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override close(): void {
    this.in?.close();
  }
}

/** @java java.io.FilterOutputStream */
export class FilterOutputStream extends OutputStream {
  #closed = false;

  constructor(protected out: OutputStream) {
    super();
  }

  /** @java write */
  override writeOne(byte: int): void {
    this.out.writeOne(byte);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.flush();
    } finally {
      this.out.close();
    }
  }
}

/** @java java.io.BufferedInputStream */
export class BufferedInputStream extends FilterInputStream {
  readonly #size: int;
  #data: bytes | undefined = new Int8Array(0);
  #position = 0;
  #mark = -1;
  #markLimit = 0;

  constructor(source: InputStream, size: int = BUFFER_SIZE) {
    super(source);
    this.#size = size;
  }

  get #buffer(): bytes {
    if (!this.#data || !this.in) throw new IOException('Stream closed');
    return this.#data;
  }

  /** Whether there is something to read. What lies past the mark is kept. */
  #fill(): boolean {
    const old = this.#buffer;
    if (this.#position < old.length) return true;
    if (old.length - this.#mark > Math.max(this.#markLimit, this.#size)) this.#mark = -1;
    const kept = old.subarray(this.#mark < 0 ? old.length : this.#mark);
    const data = new Int8Array(2 * kept.length + this.#size);
    data.set(kept);
    const count = this.in.readInto(data, kept.length, data.length - kept.length);
    this.#data = data.subarray(0, kept.length + Math.max(count, 0));
    this.#position = kept.length;
    this.#mark = Math.min(this.#mark, 0);
    return count > 0;
  }

  override read(): int {
    return this.#fill() ? this.#buffer[this.#position++] & 0xff : -1;
  }

  /** @java read */
  override readInto(target: bytes, offset: int, length: int): int {
    checkRegion(offset, length, target.length);
    if (length >= this.#size && this.#mark < 0 && this.#position === this.#buffer.length)
      return super.readInto(target, offset, length);
    let count = 0;
    while (count < length && this.#fill()) {
      const piece = this.#buffer.subarray(this.#position, this.#position + length - count);
      target.set(piece, offset + count);
      this.#position += piece.length;
      count += piece.length;
    }
    return count > 0 || length === 0 ? count : -1;
  }

  override available(): int {
    return this.#buffer.length - this.#position + this.in.available();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    this.#mark = this.#position;
    this.#markLimit = readLimit;
  }

  override reset(): void {
    if (this.#mark < 0) throw new IOException('Resetting to invalid mark');
    this.#position = this.#mark;
  }

  override close(): void {
    this.#data = undefined;
    super.close();
  }
}

/** @java java.io.BufferedOutputStream */
export class BufferedOutputStream extends FilterOutputStream {
  readonly #pending = new ByteArrayOutputStream();
  readonly #size: int;

  constructor(out: OutputStream, size: int = BUFFER_SIZE) {
    super(out);
    this.#size = size;
  }

  #drain(): void {
    if (this.#pending.size() > 0) this.#pending.writeTo(this.out);
    this.#pending.reset();
  }

  /** @java write */
  override writeOne(byte: int): void {
    this.writeBuffer(Buffer.of(byte));
  }

  /** @internal */
  override writeBuffer(data: Buffer): void {
    if (this.#pending.size() + data.length > this.#size) this.#drain();
    (data.length >= this.#size ? this.out : this.#pending).write(data);
  }

  override flush(): void {
    this.#drain();
    super.flush();
  }
}

/** @java java.io.PushbackInputStream */
export class PushbackInputStream extends FilterInputStream {
  readonly #unread: int[] = [];

  constructor(
    source: InputStream,
    private readonly size: int = 1,
  ) {
    super(source);
  }

  unread(byte: int): void;
  unread(data: bytes, offset?: int, length?: int): void;
  unread(given: bytes | int, offset = 0, length = Infinity): void {
    const data = typeof given === 'number' ? [given] : given.subarray(offset, offset + length);
    if (this.#unread.length + data.length > this.size) throw new IOException('Push back buffer is full');
    this.#unread.unshift(...data);
  }

  override read(): int {
    return this.#unread.length > 0 ? this.#unread.shift()! & 0xff : super.read();
  }

  /** @java read */
  override readInto(target: bytes, offset: int, length: int): int {
    const first = this.#unread.splice(0, length);
    target.set(first, offset);
    const count = super.readInto(target, offset + first.length, length - first.length);
    return first.length > 0 ? first.length + Math.max(count, 0) : count;
  }

  override available(): int {
    return this.#unread.length + super.available();
  }
}

/** @java java.io.SequenceInputStream */
export class SequenceInputStream extends InputStream {
  readonly #sources: InputStream[];

  constructor(first: InputStream, second: InputStream);
  constructor(sources: Enumeration<InputStream>);
  constructor(first: InputStream | Enumeration<InputStream>, second?: InputStream) {
    super();
    this.#sources = first instanceof InputStream ? [first, second!] : [...remaining(first)];
  }

  /** @java read */
  override readInto(target: bytes, offset: int, length: int): int {
    for (; this.#sources.length > 0; this.#sources.shift()!.close()) {
      const count = this.#sources[0].readInto(target, offset, length);
      if (count >= 0) return count;
    }
    return -1;
  }

  override close(): void {
    for (const source of this.#sources.splice(0)) source.close();
  }
}
