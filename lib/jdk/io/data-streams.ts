import type { byte, bytes, char, double, float, int, long, short } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { longOf } from '../lang/numbers';
import { checkRegion } from './bytes';
import { EOFException, UTFDataFormatException } from './exceptions';
import { FilterInputStream, FilterOutputStream } from './filter-streams';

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
    if (encoded.length > 0xffff) throw new UTFDataFormatException(`encoded string too long: ${encoded.length} bytes`);
    this.writeShort(encoded.length);
    this.write(encoded);
  }
}
