import { EOL } from 'node:os';
import type { bytes } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { bytesOf } from '../io/bytes';
import { IllegalArgumentException } from '../lang/exceptions';

type Dialect = 'basic' | 'url' | 'mime';

/** @java java.util.Base64$Encoder */
export class Base64Encoder {
  /** @internal */
  constructor(
    private readonly dialect: Dialect,
    private readonly padded = true,
  ) {}

  withoutPadding(): Base64Encoder {
    return new Base64Encoder(this.dialect, false);
  }

  encodeToString(data: bytes): string {
    let encoded = bufferOf(data).toString('base64');
    if (!this.padded) encoded = encoded.replace(/==?$/, '');
    if (this.dialect === 'url') return encoded.replaceAll('+', '-').replaceAll('/', '_');
    return this.dialect === 'mime' ? encoded.replace(/.{76}(?!$)/g, '$&\r\n') : encoded;
  }

  encode(data: bytes): bytes {
    return bytesOf(Buffer.from(this.encodeToString(data), 'latin1'));
  }
}

/** @java java.util.Base64$Decoder */
export class Base64Decoder {
  /** @internal */
  constructor(private readonly dialect: Dialect) {}

  decode(encoded: string): bytes;
  decode(encoded: bytes): bytes;
  decode(encoded: string | bytes): bytes {
    let source = typeof encoded === 'string' ? encoded : bufferOf(encoded).toString('latin1');
    if (this.dialect === 'mime') source = source.replace(/[^A-Za-z\d+/=]/g, '');
    const end = source.search(this.dialect === 'url' ? /[^\w-]|$/ : /[^A-Za-z\d+/]|$/);
    const fault = faultIn(source, end);
    if (fault) throw new IllegalArgumentException(fault);
    return bytesOf(Buffer.from(source, 'base64'));
  }
}

/** `end` is where the digits end. */
function faultIn(source: string, end: number): string | undefined {
  const [rest, spare] = [source.slice(end), end % 4];
  if (source.length === 1) return 'Input byte[] should at least have 2 bytes for base64 bytes';
  if (rest !== '' && rest[0] !== '=')
    return `Illegal base64 character ${(rest > '\xff' ? 63 : (rest.charCodeAt(0) << 24) >> 24).toString(16)}`;
  if (spare === 1) return 'Last unit does not have enough valid bits';
  if (rest === '') return undefined;
  if (spare === 0 || !rest.startsWith('='.repeat(4 - spare))) return 'Input byte array has wrong 4-byte ending unit';
  return rest.length > 4 - spare ? `Input byte array has incorrect ending byte at ${end + 4 - spare}` : undefined;
}

/** @java java.util.Base64 */
export class Base64 {
  static getEncoder(): Base64Encoder {
    return new Base64Encoder('basic');
  }

  static getDecoder(): Base64Decoder {
    return new Base64Decoder('basic');
  }

  static getUrlEncoder(): Base64Encoder {
    return new Base64Encoder('url');
  }

  static getUrlDecoder(): Base64Decoder {
    return new Base64Decoder('url');
  }

  static getMimeEncoder(): Base64Encoder {
    return new Base64Encoder('mime');
  }

  static getMimeDecoder(): Base64Decoder {
    return new Base64Decoder('mime');
  }
}

/** Gone since Java 9, but older tutorials use it. @java sun.misc.BASE64Encoder */
export class BASE64Encoder {
  encode(data: bytes): string {
    return Base64.getEncoder()
      .encodeToString(data)
      .replace(/.{75}[^=]/g, `$&${EOL}`);
  }

  encodeBuffer(data: bytes): string {
    return Base64.getEncoder()
      .encodeToString(data)
      .replace(/.{1,76}/g, `$&${EOL}`);
  }
}

/** @java sun.misc.BASE64Decoder */
export class BASE64Decoder {
  decodeBuffer(encoded: string): bytes {
    return bytesOf(Buffer.from(encoded, 'base64'));
  }
}
