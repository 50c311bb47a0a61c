import { decode, encode } from '../../source/charsets';
import { IllegalArgumentException } from '../lang/exceptions';
import { type Charset, charsetName } from '../nio/charset';

export const percentEncoded = (value: string, charset: string): string =>
  encode(value, charset).toString('hex').toUpperCase().replace(/../g, '%$&');

export const percentDecoded = (value: string, charset: string): string =>
  value.replace(/(?:%[\da-f]{2})+/gi, (run) => decode(Buffer.from(run.replaceAll('%', ''), 'hex'), charset));

/** @java java.net.URLEncoder */
export class URLEncoder {
  static encode(value: string, charset?: string): string;
  static encode(value: string, charset: Charset): string;
  static encode(value: string, charset?: Charset | string): string {
    const name = charsetName(charset);
    return value.replace(/[^\w.* -]+/g, (run) => percentEncoded(run, name)).replaceAll(' ', '+');
  }
}

/** @java java.net.URLDecoder */
export class URLDecoder {
  static decode(value: string, charset?: string): string;
  static decode(value: string, charset: Charset): string;
  static decode(value: string, charset?: Charset | string): string {
    const name = charsetName(charset);
    const broken = /%(?![\da-f]{2})(..)?/is.exec(value)?.[0];
    if (broken === undefined) return percentDecoded(value.replaceAll('+', ' '), name);
    if (broken === '%') throw new IllegalArgumentException('URLDecoder: Incomplete trailing escape (%) pattern');
    const where = `Error at index ${/^%[\da-f]/i.test(broken) ? 1 : 0} in: "${broken.slice(1)}"`;
    throw new IllegalArgumentException(`URLDecoder: Illegal hex characters in escape (%) pattern - ${where}`);
  }
}
