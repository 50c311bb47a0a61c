import { EOL } from 'node:os';
import { bytesOf } from '../../jdk/io/bytes';
import { IOException } from '../../jdk/io/exceptions';
import { BufferedReader, Reader, StringReader } from '../../jdk/io/reader';
import { ByteArrayInputStream, type Closeable, type InputStream, type OutputStream } from '../../jdk/io/streams';
import { Writer } from '../../jdk/io/writer';
import { type Charset, charsetName } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { bytes, int, long } from '../../reflect/aliases';
import { decode, encode } from '../../source/charsets';

export const encoded = (value: string, charset?: Charset | string | null): bytes =>
  bytesOf(encode(value, charsetName(charset ?? undefined)));

/** Nothing here closes a stream unless its name says so. @java org.apache.commons.io.IOUtils */
export class IOUtils {
  static readonly EOF: int = -1;
  static readonly LINE_SEPARATOR: string = EOL;

  static copy(source: InputStream, target: OutputStream): int;
  static copy(source: InputStream, target: OutputStream, bufferSize: int): long;
  static copy(source: Reader, target: Writer): int;
  static copy(source: InputStream, target: Writer, charset?: Charset): int;
  static copy(source: InputStream, target: Writer, charset: string | null): int;
  static copy(
    source: InputStream | Reader,
    target: OutputStream | Writer,
    charset?: Charset | string | int | null,
  ): int {
    if (target instanceof Writer)
      return (
        source instanceof Reader ? source : new StringReader(IOUtils.toString(source, charset as Charset))
      ).transferTo(target);
    return (source as InputStream).transferTo(target);
  }

  static copyLarge(source: InputStream, target: OutputStream): long {
    return source.transferTo(target);
  }

  static toByteArray(source: InputStream): bytes {
    return source.readAllBytes();
  }

  static toString(source: Reader): string;
  static toString(source: InputStream, charset?: Charset): string;
  static toString(source: InputStream, charset: string | null): string;
  static toString(source: bytes, charset: string | null): string;
  static toString(source: InputStream | Reader | bytes, charset?: Charset | string | null): string {
    if (source instanceof Reader) return source.readAll();
    return decode(ArrayBuffer.isView(source) ? source : source.readAllBytes(), charsetName(charset ?? undefined));
  }

  static readLines(source: Reader): List<string>;
  static readLines(source: InputStream, charset?: Charset): List<string>;
  static readLines(source: InputStream, charset: string | null): List<string>;
  static readLines(source: InputStream | Reader, charset?: Charset | string | null): List<string> {
    const reader = new BufferedReader(new StringReader(IOUtils.toString(source as InputStream, charset as Charset)));
    const lines = new ArrayList<string>();
    for (let line; (line = reader.readLine()) !== null;) lines.add(line);
    return lines;
  }

  static toInputStream(value: string, charset?: Charset): InputStream;
  static toInputStream(value: string, charset: string | null): InputStream;
  static toInputStream(value: string, charset?: Charset | string | null): InputStream {
    return new ByteArrayInputStream(encoded(value, charset));
  }

  static write(data: bytes | null, target: OutputStream): void;
  static write(data: string | null, target: Writer): void;
  static write(data: string | null, target: OutputStream, charset?: Charset): void;
  static write(data: string | null, target: OutputStream, charset: string | null): void;
  static write(data: bytes | string | null, target: OutputStream | Writer, charset?: Charset | string | null): void {
    if (data === null) return;
    if (target instanceof Writer) target.write(data as string);
    else target.write(typeof data === 'string' ? encoded(data, charset) : data);
  }

  static closeQuietly(...streams: (Closeable | null)[]): void {
    for (const stream of streams) {
      try {
        stream?.close();
      } catch (error) {
        if (!(error instanceof IOException)) throw error;
      }
    }
  }
}
