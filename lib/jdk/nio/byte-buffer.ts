import type { byte, bytes, char, double, float, int, long, short } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { bytesOf, checkRegion } from '../io/bytes';
import { IllegalArgumentException } from '../lang/exceptions';
import { longOf } from '../lang/numbers';
import { BufferOverflowException, BufferUnderflowException, InvalidMarkException } from './exceptions';

type Placed<T> = [value: T] | [index: int, value: T];

/** @java java.nio.ByteOrder */
export class ByteOrder {
  static readonly BIG_ENDIAN: ByteOrder = new ByteOrder();
  static readonly LITTLE_ENDIAN: ByteOrder = new ByteOrder();

  toString(): string {
    return this === ByteOrder.BIG_ENDIAN ? 'BIG_ENDIAN' : 'LITTLE_ENDIAN';
  }
}

/** Always on the heap. @java java.nio.ByteBuffer */
export class ByteBuffer {
  readonly #data: bytes;
  #position = 0;
  #limit: int;
  #mark = -1;
  #order = ByteOrder.BIG_ENDIAN;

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
    if (this.#mark > position) this.#mark = -1;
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

  get #rest(): Buffer {
    return this.take(this.remaining(), this.#position);
  }

  /** Its bytes, the most significant first. */
  #getNumber(length: int, index?: int): Buffer {
    const data = this.take(length, index);
    return this.#order === ByteOrder.BIG_ENDIAN ? data : Buffer.from(data).reverse();
  }

  #putNumber<T>(length: int, args: Placed<T>, write: (room: Buffer, value: T) => void): this {
    const fill = (room: Buffer): void => {
      write(room, args.at(-1) as T);
      if (this.#order === ByteOrder.LITTLE_ENDIAN) room.reverse();
    };
    if (args.length === 1) return this.#put(length, fill);
    fill(this.take(length, args[0]));
    return this;
  }

  order(): ByteOrder;
  order(order: ByteOrder): ByteBuffer;
  order(order?: ByteOrder): ByteOrder | ByteBuffer {
    if (order) this.#order = order;
    return order ? this : this.#order;
  }

  mark(): ByteBuffer {
    this.#mark = this.#position;
    return this;
  }

  reset(): ByteBuffer {
    if (this.#mark < 0) throw new InvalidMarkException();
    return this.position(this.#mark);
  }

  slice(): ByteBuffer {
    return new ByteBuffer(bytesOf(this.#rest));
  }

  duplicate(): ByteBuffer {
    return new ByteBuffer(this.#data).#window(this.#position, this.#limit);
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
    return String.fromCharCode(this.#getNumber(2, index).readUInt16BE());
  }

  getShort(index?: int): short {
    return this.#getNumber(2, index).readInt16BE();
  }

  getInt(index?: int): int {
    return this.#getNumber(4, index).readInt32BE();
  }

  getLong(index?: int): long {
    return longOf(this.#getNumber(8, index).readBigInt64BE());
  }

  getFloat(index?: int): float {
    return this.#getNumber(4, index).readFloatBE();
  }

  getDouble(index?: int): double {
    return this.#getNumber(8, index).readDoubleBE();
  }

  putChar(value: char): ByteBuffer;
  putChar(index: int, value: char): ByteBuffer;
  putChar(...args: Placed<char>): ByteBuffer {
    return this.#putNumber(2, args, (room, value) => room.writeUInt16BE(value.charCodeAt(0)));
  }

  putShort(value: short): ByteBuffer;
  putShort(index: int, value: short): ByteBuffer;
  putShort(...args: Placed<short>): ByteBuffer {
    return this.#putNumber(2, args, (room, value) => room.writeInt16BE(value));
  }

  putInt(value: int): ByteBuffer;
  putInt(index: int, value: int): ByteBuffer;
  putInt(...args: Placed<int>): ByteBuffer {
    return this.#putNumber(4, args, (room, value) => room.writeInt32BE(value));
  }

  putLong(value: long): ByteBuffer;
  putLong(index: int, value: long): ByteBuffer;
  putLong(...args: Placed<long>): ByteBuffer {
    return this.#putNumber(8, args, (room, value) => room.writeBigInt64BE(BigInt(value)));
  }

  putFloat(value: float): ByteBuffer;
  putFloat(index: int, value: float): ByteBuffer;
  putFloat(...args: Placed<float>): ByteBuffer {
    return this.#putNumber(4, args, (room, value) => room.writeFloatBE(value));
  }

  putDouble(value: double): ByteBuffer;
  putDouble(index: int, value: double): ByteBuffer;
  putDouble(...args: Placed<double>): ByteBuffer {
    return this.#putNumber(8, args, (room, value) => room.writeDoubleBE(value));
  }

  equals(other: unknown): boolean {
    return other instanceof ByteBuffer && this.#rest.equals(other.#rest);
  }

  hashCode(): int {
    return bytesOf(this.#rest).reduceRight((hash, value) => (hash * 31 + value) | 0, 1);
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
