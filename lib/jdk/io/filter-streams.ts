import type { byte, bytes, char, double, float, int, long, short } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { longOf } from '../lang/numbers';
import { checkRegion } from './bytes';
import { EOFException, IOException } from './exceptions';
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

/** @java java.io.DataInputStream */
export class DataInputStream extends FilterInputStream {
  #next(length: int): Buffer {
    const data = this.readNBytes(length);
    if (data.length < length) throw new EOFException();
    return bufferOf(data);
  }

  readFully(target: bytes, offset: int = 0, length: int = target.length): void {
    checkRegion(offset, length, target.length);
    target.set(this.#next(length), offset);
  }

  skipBytes(count: int): int {
    return this.skip(count);
  }

  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  readByte(): byte {
    return this.#next(1).readInt8();
  }

  readUnsignedByte(): int {
    return this.#next(1).readUInt8();
  }

  readShort(): short {
    return this.#next(2).readInt16BE();
  }

  readUnsignedShort(): int {
    return this.#next(2).readUInt16BE();
  }

  readChar(): char {
    return String.fromCharCode(this.readUnsignedShort());
  }

  readInt(): int {
    return this.#next(4).readInt32BE();
  }

  readLong(): long {
    return longOf(this.#next(8).readBigInt64BE());
  }

  readFloat(): float {
    return this.#next(4).readFloatBE();
  }

  readDouble(): double {
    return this.#next(8).readDoubleBE();
  }

  readUTF(): string {
    const encoded = this.#next(this.readUnsignedShort()).toString('latin1');
    return encoded.replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (sequence) => {
      const [first, ...rest] = Buffer.from(sequence, 'latin1');
      return String.fromCharCode(rest.reduce((code, byte) => (code << 6) | (byte & 0x3f), first & 0x1f));
    });
  }
}

/** UTF-8 as Java's data streams have it: NUL takes two bytes, and each surrogate three. */
function modifiedUtf8(unit: char): number[] {
  const code = unit.charCodeAt(0);
  if (code > 0 && code < 0x80) return [code];
  const low = 0x80 | (code & 0x3f);
  return code < 0x800 ? [0xc0 | (code >> 6), low] : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), low];
}

/** @java java.io.DataOutputStream */
export class DataOutputStream extends FilterOutputStream {
  #written = 0;

  #put(length: int, fill: (buffer: Buffer) => void): void {
    const buffer = Buffer.alloc(length);
    fill(buffer);
    this.write(buffer);
  }

  /** @internal */
  override writeBuffer(data: Buffer): void {
    this.out.write(data);
    this.#written += data.length;
  }

  /** @java write */
  override writeOne(byte: int): void {
    this.writeBuffer(Buffer.of(byte));
  }

  size(): int {
    return this.#written;
  }

  writeBoolean(value: boolean): void {
    this.writeOne(Number(value));
  }

  writeByte(value: int): void {
    this.writeOne(value);
  }

  writeShort(value: int): void {
    this.write(Buffer.of(value >> 8, value));
  }

  writeChar(value: int): void {
    this.writeShort(value);
  }

  writeInt(value: int): void {
    this.#put(4, (buffer) => buffer.writeInt32BE(value));
  }

  writeLong(value: long): void {
    this.#put(8, (buffer) => buffer.writeBigInt64BE(BigInt(value)));
  }

  writeFloat(value: float): void {
    this.#put(4, (buffer) => buffer.writeFloatBE(value));
  }

  writeDouble(value: double): void {
    this.#put(8, (buffer) => buffer.writeDoubleBE(value));
  }

  writeBytes(value: string): void {
    this.write(Buffer.from(value, 'latin1'));
  }

  writeChars(value: string): void {
    this.write(Buffer.from(value, 'utf16le').swap16());
  }

  writeUTF(value: string): void {
    const encoded = Buffer.from(value.split('').flatMap(modifiedUtf8));
    if (encoded.length > 0xffff) throw new IOException(`encoded string too long: ${encoded.length} bytes`);
    this.writeShort(encoded.length);
    this.write(encoded);
  }
}
