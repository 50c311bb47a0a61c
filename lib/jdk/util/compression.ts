import { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import type { bytes, int, long } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { EOFException, IOException } from '../io/exceptions';
import { FilterInputStream, FilterOutputStream } from '../io/filter-streams';
import { ByteArrayInputStream, ByteArrayOutputStream, type InputStream, type OutputStream } from '../io/streams';

/** @java java.util.zip.ZipException */
export class ZipException extends IOException {}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export const crc32 = (data: Uint8Array, start = 0): long =>
  ~data.reduce((crc, byte) => (crc >>> 8) ^ CRC_TABLE[(crc ^ byte) & 0xff], ~start) >>> 0;

export function unpacked(unpack: () => Buffer): InputStream {
  try {
    return new ByteArrayInputStream(unpack());
  } catch (error) {
    const isCut = (error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR';
    throw isCut ? new EOFException('Unexpected end of ZLIB input stream') : new ZipException((error as Error).message);
  }
}

/** @java java.util.zip.CRC32 */
export class CRC32 {
  #value = 0;

  update(data: bytes, offset?: int, length?: int): void;
  update(byte: int): void;
  update(given: bytes | int, offset = 0, length = Infinity): void {
    const data = typeof given === 'number' ? Int8Array.of(given) : given;
    this.#value = crc32(bufferOf(data).subarray(offset, offset + length), this.#value);
  }

  getValue(): long {
    return this.#value;
  }

  reset(): void {
    this.#value = 0;
  }
}

/** Gathers what is written, to be compressed in one piece. */
export abstract class PackingStream extends FilterOutputStream {
  /** @internal */
  gathered?: ByteArrayOutputStream;

  abstract finish(): void;

  /** @java write */
  override writeOne(byte: int): void {
    this.writeBuffer(Buffer.of(byte));
  }

  /** @internal */
  override writeBuffer(data: Buffer): void {
    if (!this.gathered) throw new ZipException('no current ZIP entry');
    this.gathered.writeBuffer(data);
  }

  override close(): void {
    this.finish();
    super.close();
  }
}

/** @java java.util.zip.DeflaterOutputStream */
export class DeflaterOutputStream extends PackingStream {
  constructor(out: OutputStream) {
    super(out);
    this.gathered = new ByteArrayOutputStream();
  }

  /** @internal */
  pack(data: Buffer): Buffer {
    return deflateSync(data);
  }

  finish(): void {
    if (this.gathered) this.out.write(this.pack(this.gathered.written));
    this.gathered = undefined;
  }
}

/** @java java.util.zip.GZIPOutputStream */
export class GZIPOutputStream extends DeflaterOutputStream {
  constructor(out: OutputStream, _size?: int) {
    super(out);
  }

  /** @internal */
  override pack(data: Buffer): Buffer {
    return gzipSync(data);
  }
}

/** @java java.util.zip.InflaterInputStream */
export class InflaterInputStream extends FilterInputStream {
  readonly #source: InputStream;

  constructor(source: InputStream);
  /** @internal */
  constructor(source: InputStream, unpack: (data: Buffer) => Buffer);
  constructor(source: InputStream, unpack: (data: Buffer) => Buffer = inflateSync) {
    const data = bufferOf(source.readAllBytes());
    super(unpacked(() => unpack(data)));
    this.#source = source;
  }

  override close(): void {
    this.#source.close();
  }
}

/** @java java.util.zip.GZIPInputStream */
export class GZIPInputStream extends InflaterInputStream {
  constructor(source: InputStream, _size?: int) {
    super(source, (data) => {
      if (data.length >= 2 && data.readUInt16LE() !== 0x8b1f) throw new ZipException('Not in GZIP format');
      return gunzipSync(data);
    });
  }
}
