import { constants, fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import type { byte, bytes, char, double, int, long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import { implement } from '../lang/objects';
import { checkRegion } from './bytes';
import { DataInputStream, DataOutputStream } from './data-streams';
import { EOFException, IOException } from './exceptions';
import type { JavaFile } from './file';
import { OpenFile } from './file-streams';
import { type Closeable, InputStream, OutputStream } from './streams';

const LINE_FEED = 10;

/** @java java.io.RandomAccessFile */
export class RandomAccessFile implements Closeable {
  readonly #file: OpenFile;
  readonly #in = new DataInputStream(implement(InputStream, 'readInto', (...args) => this.read(...args)));
  readonly #out = new DataOutputStream(implement(OutputStream, 'writePart', (...args) => this.write(...args)));
  #position = 0;

  constructor(file: JavaFile, mode: string);
  constructor(path: string, mode: string);
  constructor(file: JavaFile | string, mode: string) {
    if (!/^r(w[sd]?)?$/.test(mode))
      throw new IllegalArgumentException(`Illegal mode "${mode}" must be one of "r", "rw", "rws", or "rwd"`);
    this.#file = new OpenFile(file, mode === 'r' ? constants.O_RDONLY : constants.O_RDWR | constants.O_CREAT);
  }

  getFilePointer(): long {
    return this.#position;
  }

  seek(position: long): void {
    if (position < 0) throw new IOException('Negative seek offset');
    this.#position = Number(position);
  }

  length(): long {
    return this.#file.use((descriptor) => fstatSync(descriptor)).size;
  }

  setLength(length: long): void {
    this.#file.use((descriptor) => ftruncateSync(descriptor, Number(length)));
    this.#position = Math.min(this.#position, Number(length));
  }

  read(): int;
  read(target: bytes, offset?: int, length?: int): int;
  read(target?: bytes, offset = 0, length = target?.length ?? 1): int {
    const into = target ?? new Int8Array(1);
    checkRegion(offset, length, into.length);
    const count = this.#file.use((descriptor) => readSync(descriptor, into, offset, length, this.#position));
    this.#position += count;
    return count === 0 && length > 0 ? -1 : target ? count : into[0] & 0xff;
  }

  readFully(target: bytes, offset: int = 0, length: int = target.length): void {
    if (this.read(target, offset, length) < length) throw new EOFException();
  }

  write(byte: int): void;
  write(data: bytes, offset?: int, length?: int): void;
  write(given: bytes | int, offset = 0, length?: int): void {
    const data = typeof given === 'number' ? Int8Array.of(given) : given;
    checkRegion(offset, (length ??= data.length), data.length);
    this.#position += this.#file.use((descriptor) => writeSync(descriptor, data, offset, length, this.#position));
  }

  skipBytes(count: int): int {
    const skipped = Math.max(0, Math.min(count, this.length() - this.#position));
    this.#position += skipped;
    return skipped;
  }

  /** Each byte is one character. */
  readLine(): string | null {
    let [line, next] = ['', this.read()];
    if (next < 0) return null;
    for (; next >= 0 && next !== LINE_FEED; next = this.read()) line += String.fromCharCode(next);
    return line.replace(/\r$/, '');
  }

  writeBytes(value: string): void {
    this.#out.writeBytes(value);
  }

  writeChars(value: string): void {
    this.#out.writeChars(value);
  }

  readBoolean(): boolean {
    return this.#in.readBoolean();
  }

  writeBoolean(value: boolean): void {
    this.#out.writeBoolean(value);
  }

  readByte(): byte {
    return this.#in.readByte();
  }

  writeByte(value: int): void {
    this.#out.writeByte(value);
  }

  readChar(): char {
    return this.#in.readChar();
  }

  writeChar(value: int): void {
    this.#out.writeChar(value);
  }

  readInt(): int {
    return this.#in.readInt();
  }

  writeInt(value: int): void {
    this.#out.writeInt(value);
  }

  readLong(): long {
    return this.#in.readLong();
  }

  writeLong(value: long): void {
    this.#out.writeLong(value);
  }

  readDouble(): double {
    return this.#in.readDouble();
  }

  writeDouble(value: double): void {
    this.#out.writeDouble(value);
  }

  readUTF(): string {
    return this.#in.readUTF();
  }

  writeUTF(value: string): void {
    this.#out.writeUTF(value);
  }

  close(): void {
    this.#file.close();
  }
}
