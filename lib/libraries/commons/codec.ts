import { createHash } from 'node:crypto';
import { bytesOf } from '../../jdk/io/bytes';
import type { InputStream } from '../../jdk/io/streams';
import { Exception } from '../../jdk/lang/exceptions';
import type { bytes, char } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';

/** Text counts as UTF-8. */
export function digestOf(algorithm: string, data: string | bytes | InputStream): Buffer {
  const hash = createHash(algorithm);
  for (const chunk of typeof data === 'string' || ArrayBuffer.isView(data) ? [data] : data.chunksLeft())
    hash.update(chunk);
  return hash.digest();
}

/** @java org.apache.commons.codec.digest.DigestUtils */
export class CodecDigestUtils {
  static md5Hex(data: string): string;
  static md5Hex(data: bytes): string;
  static md5Hex(data: InputStream): string;
  static md5Hex(data: string | bytes | InputStream): string {
    return digestOf('md5', data).toString('hex');
  }

  static md5(data: string): bytes;
  static md5(data: bytes): bytes;
  static md5(data: InputStream): bytes;
  static md5(data: string | bytes | InputStream): bytes {
    return bytesOf(digestOf('md5', data));
  }

  static sha1Hex(data: string): string;
  static sha1Hex(data: bytes): string;
  static sha1Hex(data: InputStream): string;
  static sha1Hex(data: string | bytes | InputStream): string {
    return digestOf('sha1', data).toString('hex');
  }

  static sha256Hex(data: string): string;
  static sha256Hex(data: bytes): string;
  static sha256Hex(data: InputStream): string;
  static sha256Hex(data: string | bytes | InputStream): string {
    return digestOf('sha256', data).toString('hex');
  }

  static sha256(data: string): bytes;
  static sha256(data: bytes): bytes;
  static sha256(data: InputStream): bytes;
  static sha256(data: string | bytes | InputStream): bytes {
    return bytesOf(digestOf('sha256', data));
  }

  static sha512Hex(data: string): string;
  static sha512Hex(data: bytes): string;
  static sha512Hex(data: InputStream): string;
  static sha512Hex(data: string | bytes | InputStream): string {
    return digestOf('sha512', data).toString('hex');
  }

  static shaHex(data: string): string {
    return CodecDigestUtils.sha1Hex(data);
  }
}

/** @java org.apache.commons.codec.binary.Base64 */
export class CodecBase64 {
  static encodeBase64String(data: bytes): string {
    return bufferOf(data).toString('base64');
  }

  static encodeBase64URLSafeString(data: bytes): string {
    return bufferOf(data).toString('base64url');
  }

  static encodeBase64(data: bytes): bytes {
    return bytesOf(Buffer.from(CodecBase64.encodeBase64String(data)));
  }

  /** Takes both alphabets, and passes over any other character. */
  static decodeBase64(data: string): bytes;
  static decodeBase64(data: bytes): bytes;
  static decodeBase64(data: string | bytes): bytes {
    return bytesOf(Buffer.from(typeof data === 'string' ? data : bufferOf(data).toString('latin1'), 'base64'));
  }

  encode(data: bytes): bytes {
    return CodecBase64.encodeBase64(data);
  }

  encodeToString(data: bytes): string {
    return CodecBase64.encodeBase64String(data);
  }

  decode(data: string): bytes;
  decode(data: bytes): bytes;
  decode(data: string | bytes): bytes {
    return CodecBase64.decodeBase64(data as string);
  }
}

/** @java org.apache.commons.codec.DecoderException */
export class DecoderException extends Exception {}

/** @java org.apache.commons.codec.binary.Hex */
export class Hex {
  static encodeHexString(data: bytes): string {
    return bufferOf(data).toString('hex');
  }

  static encodeHex(data: bytes): char[] {
    return Hex.encodeHexString(data).split('');
  }

  static decodeHex(digits: string): bytes;
  static decodeHex(digits: char[]): bytes;
  static decodeHex(digits: string | char[]): bytes {
    const written = [digits].flat().join('');
    if (written.length % 2 !== 0 || /[^\da-f]/i.test(written))
      throw new DecoderException('not pairs of hexadecimal digits');
    return bytesOf(Buffer.from(written, 'hex'));
  }
}
