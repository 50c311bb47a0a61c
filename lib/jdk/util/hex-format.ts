import type { byte, bytes } from '../../reflect/aliases';
import { bytesOf } from '../io/bytes';
import { IllegalArgumentException } from '../lang/exceptions';
import type { CharSequence } from '../lang/interfaces';

/** @java java.util.HexFormat */
export class HexFormat {
  private constructor(
    private readonly separator: string,
    private readonly upperCase: boolean,
  ) {}

  static of(): HexFormat {
    return new HexFormat('', false);
  }

  static ofDelimiter(separator: string): HexFormat {
    return new HexFormat(separator, false);
  }

  withUpperCase(): HexFormat {
    return new HexFormat(this.separator, true);
  }

  toHexDigits(value: byte): string {
    const digits = (value & 0xff).toString(16).padStart(2, '0');
    return this.upperCase ? digits.toUpperCase() : digits;
  }

  formatHex(data: bytes): string {
    return Array.from(data, (value) => this.toHexDigits(value)).join(this.separator);
  }

  parseHex(given: CharSequence | string): bytes {
    const source = given.toString();
    const data = bytesOf(Buffer.from(source.replaceAll(this.separator, ''), 'hex'));
    if (this.formatHex(data).toLowerCase() === source.toLowerCase()) return data;
    throw new IllegalArgumentException(`not pairs of hexadecimal digits: ${source}`);
  }
}
