import type { byte, bytes, char, double, float, int, long, short } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { checkRegion } from '../io/bytes';
import { IllegalArgumentException } from '../lang/exceptions';
import { longOf } from '../lang/numbers';
import { BufferOverflowException, BufferUnderflowException } from './exceptions';

/** Always on the heap, and big-endian. @java java.nio.ByteBuffer */
export class ByteBuffer {
  readonly #data: bytes;
  #position = 0;
  #limit: int;

  private constructor(data: bytes) {
    this.#data = data;
    this.#limit = data.length;
  }

  static allocate(capacity: int): ByteBuffer {
    if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return new ByteBuffer(new Int8Array(capacity));
  }

  static allocateDirect(capacity: int): ByteBuffer {
    return ByteBuffer.allocate(capacity);
  }

  static wrap(data: bytes, offset: int = 0, length: int = data.length): ByteBuffer {
    checkRegion(offset, length, data.length);
    return new ByteBuffer(data).#window(offset, offset + length);
  }

  #window(position: int, limit: int): this {
    if (position < 0 || position > limit || limit > this.#data.length) {
      throw new IllegalArgumentException(`position ${position} and limit ${limit} do not fit ${this.#data.length}`);
    }
    this.#position = position;
    this.#limit = limit;
    return this;
  }

  /** The next bytes, or those at `index`, over the same memory. @internal */
  take(length: int, index?: int): Buffer {
    if (index !== undefined) checkRegion(index, length, this.#limit);
    else if (length > this.remaining()) throw new BufferUnderflowException();
    const start = index ?? (this.#position += length) - length;
    return bufferOf(this.#data).subarray(start, start + length);
  }

  #put(length: int, fill: (room: Buffer) => void): this {
    if (length > this.remaining()) throw new BufferOverflowException();
    fill(this.take(length));
    return this;
  }

  array(): bytes {
    return this.#data;
  }

  hasArray(): boolean {
    return true;
  }

  capacity(): int {
    return this.#data.length;
  }

  position(): int;
  position(position: int): ByteBuffer;
  position(position?: int): int | ByteBuffer {
    return position === undefined ? this.#position : this.#window(position, this.#limit);
  }

  limit(): int;
  limit(limit: int): ByteBuffer;
  limit(limit?: int): int | ByteBuffer {
    return limit === undefined ? this.#limit : this.#window(Math.min(this.#position, limit), limit);
  }

  remaining(): int {
    return this.#limit - this.#position;
  }

  hasRemaining(): boolean {
    return this.#position < this.#limit;
  }

  flip(): ByteBuffer {
    return this.#window(0, this.#position);
  }

  rewind(): ByteBuffer {
    return this.#window(0, this.#limit);
  }

  clear(): ByteBuffer {
    return this.#window(0, this.#data.length);
  }

  compact(): ByteBuffer {
    this.#data.copyWithin(0, this.#position, this.#limit);
    return this.#window(this.remaining(), this.#data.length);
  }

  get(index?: int): byte;
  get(target: bytes, offset?: int, length?: int): ByteBuffer;
  get(target?: int | bytes, offset = 0, length?: int): byte | ByteBuffer {
    if (typeof target !== 'object') return this.take(1, target).readInt8();
    target.set(this.take(length ?? target.length), offset);
    return this;
  }

  put(value: byte): ByteBuffer;
  put(index: int, value: byte): ByteBuffer;
  put(source: ByteBuffer): ByteBuffer;
  put(source: bytes, offset?: int, length?: int): ByteBuffer;
  put(source: int | bytes | ByteBuffer, second?: int, length?: int): ByteBuffer {
    if (source instanceof ByteBuffer)
      return this.#put(source.remaining(), (room) => room.set(source.take(room.length)));
    if (typeof source === 'object') {
      return this.#put(length ?? source.length, (room) => room.set(source.subarray(second).subarray(0, room.length)));
    }
    if (second === undefined) return this.#put(1, (room) => room.writeInt8(source));
    this.take(1, source).writeInt8(second);
    return this;
  }

  getChar(index?: int): char {
    return String.fromCharCode(this.take(2, index).readUInt16BE());
  }

  getShort(index?: int): short {
    return this.take(2, index).readInt16BE();
  }

  getInt(index?: int): int {
    return this.take(4, index).readInt32BE();
  }

  getLong(index?: int): long {
    return longOf(this.take(8, index).readBigInt64BE());
  }

  getFloat(index?: int): float {
    return this.take(4, index).readFloatBE();
  }

  getDouble(index?: int): double {
    return this.take(8, index).readDoubleBE();
  }

  putChar(value: char): ByteBuffer {
    return this.#put(2, (room) => room.writeUInt16BE(value.charCodeAt(0)));
  }

  putShort(value: short): ByteBuffer {
    return this.#put(2, (room) => room.writeInt16BE(value));
  }

  putInt(value: int): ByteBuffer {
    return this.#put(4, (room) => room.writeInt32BE(value));
  }

  putLong(value: long): ByteBuffer {
    return this.#put(8, (room) => room.writeBigInt64BE(BigInt(value)));
  }

  putFloat(value: float): ByteBuffer {
    return this.#put(4, (room) => room.writeFloatBE(value));
  }

  putDouble(value: double): ByteBuffer {
    return this.#put(8, (room) => room.writeDoubleBE(value));
  }

  toString(): string {
    return `java.nio.HeapByteBuffer[pos=${this.#position} lim=${this.#limit} cap=${this.#data.length}]`;
  }
}

/** Only as the result of `Charset.decode`. @java java.nio.CharBuffer */
export class CharBuffer {
  readonly #text: string;

  /** @internal */
  constructor(value: string) {
    this.#text = value;
  }

  length(): int {
    return this.#text.length;
  }

  array(): char[] {
    return this.#text.split('');
  }

  toString(): string {
    return this.#text;
  }
}
