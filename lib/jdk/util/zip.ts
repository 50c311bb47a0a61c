import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { bytes, int, long } from '../../reflect/aliases';
import { bufferOf, decode, encode } from '../../source/charsets';
import { IOException } from '../io/exceptions';
import type { JavaFile } from '../io/file';
import { FilterInputStream } from '../io/filter-streams';
import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  type Closeable,
  InputStream,
  type OutputStream,
} from '../io/streams';
import { type Charset, charsetName } from '../nio/charset';
import { Files } from '../nio/files';
import { Path } from '../nio/path';
import type { Enumeration } from './collection';
import { crc32, PackingStream, unpacked, ZipException } from './compression';
import { enumerationOf } from './interop';
import { Stream } from './stream/stream';

const [LOCAL_HEADER, CENTRAL_HEADER, DIRECTORY_END] = [0x04034b50, 0x02014b50, 0x06054b50];
const [VERSION, UTF8_NAMES, DEFLATED] = [20, 0x800, 8];

/** Little-endian numbers, each with its width in bytes. */
function fields(...numbers: (readonly [value: number, width: 2 | 4])[]): Buffer {
  const packed = numbers.map(([value, width]) => {
    if (value >= 2 ** (8 * width)) throw new ZipException('the archive is too large for a ZIP file without ZIP64');
    const field = Buffer.alloc(width);
    field.writeUIntLE(value, 0, width);
    return field;
  });
  return Buffer.concat(packed);
}

function dosTime(millis: long): number {
  const time = new Date(millis);
  const day = (Math.max(time.getFullYear() - 1980, 0) << 9) | ((time.getMonth() + 1) << 5) | time.getDate();
  return day * 0x10000 + ((time.getHours() << 11) | (time.getMinutes() << 5) | (time.getSeconds() >> 1));
}

/** @java java.util.zip.ZipEntry */
export class ZipEntry {
  #time: long = -1;
  #size: long = -1;

  constructor(private readonly name: string) {}

  getName(): string {
    return this.name;
  }

  isDirectory(): boolean {
    return this.name.endsWith('/');
  }

  getTime(): long {
    return this.#time;
  }

  setTime(time: long): void {
    this.#time = time;
  }

  getSize(): long {
    return this.#size;
  }

  setSize(size: long): void {
    this.#size = size;
  }

  toString(): string {
    return this.name;
  }
}

/** @java java.util.zip.ZipOutputStream */
export class ZipOutputStream extends PackingStream {
  readonly #charset: string;
  /** Each entry's record in the central directory, by name. Gone once finished. */
  #directory?: Map<string, Buffer> = new Map();
  #entry?: ZipEntry;
  #offset = 0;
  #level = -1;

  constructor(out: OutputStream, charset?: Charset) {
    super(out);
    this.#charset = charsetName(charset);
  }

  setLevel(level: int): void {
    this.#level = level;
  }

  putNextEntry(entry: ZipEntry): void {
    this.closeEntry();
    if (!this.#directory) throw new IOException('Stream closed');
    if (this.#directory.has(entry.getName())) throw new ZipException(`duplicate entry: ${entry.getName()}`);
    this.#entry = entry;
    this.gathered = new ByteArrayOutputStream();
  }

  closeEntry(): void {
    const [entry, data] = [this.#entry, this.gathered?.written];
    if (!entry || !data) return;
    this.#entry = this.gathered = undefined;
    const [name, packed] = [encode(entry.getName(), this.#charset), deflateRawSync(data, { level: this.#level })];
    const [flags, time] = [
      this.#charset === 'UTF-8' ? UTF8_NAMES : 0,
      dosTime(entry.getTime() < 0 ? Date.now() : entry.getTime()),
    ];
    // prettier-ignore
    const common = fields(
      [VERSION, 2], [flags, 2], [DEFLATED, 2], [time, 4], [crc32(data), 4], [packed.length, 4], [data.length, 4],
      [name.length, 2], [0, 2],
    );
    const place = fields([0, 2], [0, 2], [0, 2], [0, 4], [this.#offset, 4]);
    this.#directory!.set(
      entry.getName(),
      Buffer.concat([fields([CENTRAL_HEADER, 4], [VERSION, 2]), common, place, name]),
    );
    const record = Buffer.concat([fields([LOCAL_HEADER, 4]), common, name, packed]);
    this.out.write(record);
    this.#offset += record.length;
  }

  finish(): void {
    this.closeEntry();
    if (!this.#directory) return;
    const [count, directory] = [this.#directory.size, Buffer.concat([...this.#directory.values()])];
    this.#directory = undefined;
    const end = fields(
      [DIRECTORY_END, 4],
      [0, 4],
      [count, 2],
      [count, 2],
      [directory.length, 4],
      [this.#offset, 4],
      [0, 2],
    );
    this.out.write(Buffer.concat([directory, end]));
  }
}

/** It reads the whole archive, and finds the entries by its central directory. @java java.util.zip.ZipInputStream */
export class ZipInputStream extends FilterInputStream {
  readonly #source: InputStream;
  readonly #entries: Generator<ZipEntry>;

  constructor(source: InputStream, charset?: Charset) {
    super(InputStream.nullInputStream());
    this.#source = source;
    this.#entries = this.#read(charsetName(charset));
  }

  *#read(charset: string): Generator<ZipEntry> {
    const archive = bufferOf(this.#source.readAllBytes());
    const number = (at: int, width: int): number => {
      if (at + width > archive.length) throw new ZipException('the archive is cut short');
      return archive.readUIntLE(at, width);
    };
    const end = archive.lastIndexOf(fields([DIRECTORY_END, 4]));
    for (let at = end < 0 ? -1 : number(end + 16, 4); at >= 0 && number(at, 4) === CENTRAL_HEADER;) {
      const [local, nameEnd] = [number(at + 42, 4), at + 46 + number(at + 28, 2)];
      const start = local + 30 + number(local + 26, 2) + number(local + 28, 2);
      const [data, size] = [archive.subarray(start, start + number(at + 20, 4)), number(at + 24, 4)];
      const entry = new ZipEntry(
        decode(archive.subarray(at + 46, nameEnd), number(at + 8, 2) & UTF8_NAMES ? 'UTF-8' : charset),
      );
      entry.setSize(size);
      this.in = unpacked(() =>
        number(at + 10, 2) === DEFLATED ? inflateRawSync(data, { maxOutputLength: size || 1 }) : data,
      );
      yield entry;
      at = nameEnd + number(at + 30, 2) + number(at + 32, 2);
    }
  }

  getNextEntry(): ZipEntry | null {
    this.closeEntry();
    return (this.#entries.next().value as ZipEntry | undefined) ?? null;
  }

  closeEntry(): void {
    this.in = InputStream.nullInputStream();
  }

  override close(): void {
    this.#source.close();
  }
}

/** It unpacks every entry when it is opened. @java java.util.zip.ZipFile */
export class ZipFile implements Closeable {
  readonly #entries = new Map<string, { entry: ZipEntry; data: bytes }>();

  constructor(file: JavaFile, charset?: Charset);
  constructor(path: string, charset?: Charset);
  constructor(file: JavaFile | string, charset?: Charset) {
    const archive = new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(Path.of(file.toString()))), charset);
    for (let entry; (entry = archive.getNextEntry());)
      this.#entries.set(entry.getName(), { entry, data: archive.readAllBytes() });
  }

  size(): int {
    return this.#entries.size;
  }

  stream(): Stream<ZipEntry> {
    return Stream.over(Array.from(this.#entries.values(), ({ entry }) => entry));
  }

  entries(): Enumeration<ZipEntry> {
    return enumerationOf(this.stream().consume());
  }

  getEntry(name: string): ZipEntry | null {
    return this.#entries.get(name)?.entry ?? null;
  }

  getInputStream(entry: ZipEntry): InputStream | null {
    const data = this.#entries.get(entry.getName())?.data;
    return data ? new ByteArrayInputStream(data) : null;
  }

  close(): void {
    this.#entries.clear();
  }
}
