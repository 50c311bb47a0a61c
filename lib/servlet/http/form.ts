import { IllegalStateException } from '../../jdk/lang/exceptions';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { decode } from '../../source/charsets';
import { unescapeBytes } from './path';

export type Parameters = Map<string, string[]>;

/** What `getParameterMap` gives. Its arrays are copies, which the app may change. */
export class ParameterMap extends LinkedHashMap<string, string[]> {
  constructor(parameters: Parameters) {
    super();
    for (const [name, values] of parameters) super.put(name, values.slice());
  }

  override put(): never {
    return this.clear();
  }

  override putAll(): never {
    return this.clear();
  }

  override remove(): never {
    return this.clear();
  }

  override clear(): never {
    throw new IllegalStateException("A request's parameter map is locked; change a copy of it");
  }
}

const ENCODED = /[%+\x80-\xff]/;
/** Short everyday text, which the built-in decoder is sure to take without throwing. */
const SOUND_UTF8 = /^(?:[^%\x80-\xff]|%[0-7][\dA-F]|%E[1-9A-CEF](?:%[89AB][\dA-F]){2}){0,200}$/;

function decodeComponent(text: string, charset: string): string | undefined {
  if (!ENCODED.test(text)) return text;
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text;
  if (charset === 'UTF-8' && SOUND_UTF8.test(spaced)) return decodeURIComponent(spaced);
  const bytes = unescapeBytes(spaced);
  return bytes && decode(bytes, charset);
}

export function addParameter(parameters: Parameters, name: string, value: string): void {
  const values = parameters.get(name);
  if (values) values.push(value);
  else parameters.set(name, [value]);
}

/** `text` holds a byte in each character. As on Tomcat, a pair with no name or with a broken escape is left out. */
export function parseForm(text: string, charset: string, into: Parameters = new Map()): Parameters {
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    const pair = text.slice(start, end);
    const equals = pair.indexOf('=');
    const name = decodeComponent(equals < 0 ? pair : pair.slice(0, equals), charset);
    const value = equals < 0 ? '' : decodeComponent(pair.slice(equals + 1), charset);
    if (name && value !== undefined) addParameter(into, name, value);
  }
  return into;
}

/** Whether `text` has more than `limit` pieces between its separators. */
export function hasMorePieces(text: string, separator: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let pieces = 0;
  for (let start = 0, end; start < text.length && pieces <= limit; start = end + 1) {
    end = text.indexOf(separator, start);
    if (end < 0) end = text.length;
    if (end > start) pieces++;
  }
  return pieces > limit;
}
