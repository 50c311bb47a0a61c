import type { char, int } from '../../reflect/aliases';
import { canonicalCharset, decode, encode } from '../../source/charsets';
import { bytesOf } from '../io/bytes';
import { UnsupportedEncodingException } from '../io/exceptions';
import { IllegalArgumentException } from '../lang/exceptions';
import type { CharSequence, Comparable } from '../lang/interfaces';
import { compareStrings, nonNull, stringHash } from '../lang/objects';
import { ByteBuffer, CharBuffer } from './byte-buffer';
import { IllegalCharsetNameException, UnsupportedCharsetException } from './exceptions';

/** The canonical name of a charset as Java's I/O takes it: an object, a name, or nothing for UTF-8. */
export function charsetName(charset: Charset | string | undefined): string {
  if (charset === undefined) return 'UTF-8';
  if (typeof charset !== 'string') return nonNull(charset).name();
  const name = canonicalCharset(charset);
  if (name === undefined) throw new UnsupportedEncodingException(charset);
  return name;
}

/** What readers and writers call their charset. */
export const historicalName = (name: string): string =>
  ({ 'UTF-8': 'UTF8', 'ISO-8859-1': 'ISO8859_1', 'US-ASCII': 'ASCII' })[name] ?? name;

const charsets = new Map<string, Charset>();

/** @java java.nio.charset.Charset */
export class Charset implements Comparable<Charset> {
  readonly #name: string;

  private constructor(name: string) {
    this.#name = name;
  }

  static forName(name: string): Charset {
    if (!Charset.isSupported(name)) throw new UnsupportedCharsetException(name);
    const canonical = canonicalCharset(name)!;
    return charsets.get(canonical) ?? charsets.set(canonical, new Charset(canonical)).get(canonical)!;
  }

  static isSupported(name: string): boolean {
    if (name === null) throw new IllegalArgumentException('Null charset name');
    if (!/^[a-z\d][\w.:+-]*$/i.test(name)) throw new IllegalCharsetNameException(name);
    return canonicalCharset(name) !== undefined;
  }

  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  name(): string {
    return this.#name;
  }

  newEncoder(): CharsetEncoder {
    return new CharsetEncoder(this.#name);
  }

  displayName(): string {
    return this.#name;
  }

  encode(value: string): ByteBuffer {
    return ByteBuffer.wrap(bytesOf(encode(value, this.#name)));
  }

  decode(data: ByteBuffer): CharBuffer {
    return new CharBuffer(decode(data.take(data.remaining()), this.#name));
  }

  compareTo(other: Charset): int {
    return compareStrings(this.#name.toLowerCase(), other.#name.toLowerCase());
  }

  hashCode(): int {
    return stringHash(this.#name);
  }

  toString(): string {
    return this.#name;
  }
}

/** Only for asking what a charset can hold. @java java.nio.charset.CharsetEncoder */
export class CharsetEncoder {
  /** @internal */
  constructor(private readonly name: string) {}

  canEncode(value: char): boolean;
  canEncode(value: CharSequence | string): boolean;
  canEncode(value: CharSequence | string): boolean {
    return decode(encode(value.toString(), this.name), this.name) === value.toString();
  }
}

/** @java java.nio.charset.StandardCharsets */
export class StandardCharsets {
  static readonly UTF_8: Charset = Charset.forName('UTF-8');
  static readonly ISO_8859_1: Charset = Charset.forName('ISO-8859-1');
  static readonly US_ASCII: Charset = Charset.forName('US-ASCII');
  static readonly UTF_16: Charset = Charset.forName('UTF-16');
  static readonly UTF_16BE: Charset = Charset.forName('UTF-16BE');
  static readonly UTF_16LE: Charset = Charset.forName('UTF-16LE');
}
