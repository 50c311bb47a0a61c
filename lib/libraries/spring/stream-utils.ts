import { bytesOf } from '../../jdk/io/bytes';
import { JavaFile } from '../../jdk/io/file';
import { FileInputStream, FileOutputStream } from '../../jdk/io/file-streams';
import { type Reader, StringReader } from '../../jdk/io/reader';
import { ByteArrayInputStream, type InputStream, type OutputStream } from '../../jdk/io/streams';
import type { Writer } from '../../jdk/io/writer';
import type { Charset } from '../../jdk/nio/charset';
import { Base64 } from '../../jdk/util/base64';
import type { bytes, int } from '../../reflect/aliases';
import { digestOf } from '../commons/codec';
import { closing, FileUtils } from '../commons/file-utils';
import { encoded, IOUtils } from '../commons/io-utils';

/** Leaves its streams open. @java org.springframework.util.StreamUtils */
export class StreamUtils {
  static readonly BUFFER_SIZE: int = 4096;

  static copyToByteArray(source: InputStream | null): bytes {
    return source?.readAllBytes() ?? new Int8Array();
  }

  static copyToString(source: InputStream | null, charset: Charset): string {
    return source ? IOUtils.toString(source, charset) : '';
  }

  static copy(source: InputStream, target: OutputStream): int;
  static copy(source: bytes, target: OutputStream): void;
  static copy(source: string, charset: Charset, target: OutputStream): void;
  static copy(
    source: InputStream | bytes | string,
    second: Charset | OutputStream,
    target = second as OutputStream,
  ): int {
    const data = typeof source === 'string' ? encoded(source, second as Charset) : source;
    const count = (ArrayBuffer.isView(data) ? new ByteArrayInputStream(data) : data).transferTo(target);
    target.flush();
    return count;
  }

  static emptyInput(): InputStream {
    return new ByteArrayInputStream(new Int8Array());
  }
}

/** Closes its streams. @java org.springframework.util.FileCopyUtils */
export class FileCopyUtils {
  static readonly BUFFER_SIZE: int = 4096;

  static copy(source: InputStream, target: OutputStream): int;
  static copy(source: bytes, target: OutputStream): void;
  static copy(source: JavaFile, target: JavaFile): int;
  static copy(source: bytes, target: JavaFile): void;
  static copy(source: Reader, target: Writer): int;
  static copy(source: string, target: Writer): void;
  static copy(source: InputStream | bytes | JavaFile | Reader | string, target: OutputStream | JavaFile | Writer): int {
    const opened =
      source instanceof JavaFile
        ? new FileInputStream(source)
        : typeof source === 'string'
          ? new StringReader(source)
          : ArrayBuffer.isView(source)
            ? new ByteArrayInputStream(source)
            : source;
    return closing(opened, () =>
      closing(target instanceof JavaFile ? new FileOutputStream(target) : target, (out) =>
        IOUtils.copy(opened as InputStream, out as OutputStream),
      ),
    );
  }

  static copyToByteArray(source: InputStream | null): bytes;
  static copyToByteArray(source: JavaFile): bytes;
  static copyToByteArray(source: InputStream | JavaFile | null): bytes {
    return source instanceof JavaFile
      ? FileUtils.readFileToByteArray(source)
      : source
        ? closing(source, () => source.readAllBytes())
        : new Int8Array();
  }

  static copyToString(source: Reader | null): string {
    return source ? closing(source, () => source.readAll()) : '';
  }
}

/** @java org.springframework.util.FileSystemUtils */
export class FileSystemUtils {
  static deleteRecursively(file: JavaFile | null): boolean {
    return FileUtils.deleteQuietly(file);
  }

  static copyRecursively(source: JavaFile, target: JavaFile): void {
    if (source.isDirectory()) FileUtils.copyDirectory(source, target);
    else FileUtils.copyFile(source, target);
  }
}

/** @java org.springframework.util.DigestUtils */
export class DigestUtils {
  static md5DigestAsHex(data: bytes): string;
  static md5DigestAsHex(data: InputStream): string;
  static md5DigestAsHex(data: bytes | InputStream): string {
    return digestOf('md5', data).toString('hex');
  }

  static md5Digest(data: bytes): bytes {
    return bytesOf(digestOf('md5', data));
  }
}

/** @java org.springframework.util.Base64Utils */
export class Base64Utils {
  static encode(data: bytes): bytes {
    return Base64.getEncoder().encode(data);
  }

  static decode(data: bytes): bytes {
    return Base64.getDecoder().decode(data);
  }

  static encodeToString(data: bytes): string {
    return Base64.getEncoder().encodeToString(data);
  }

  static decodeFromString(value: string): bytes {
    return Base64.getDecoder().decode(value);
  }

  static encodeToUrlSafeString(data: bytes): string {
    return Base64.getUrlEncoder().encodeToString(data);
  }

  static decodeFromUrlSafeString(value: string): bytes {
    return Base64.getUrlDecoder().decode(value);
  }
}
