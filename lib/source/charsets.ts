import iconv from 'iconv-lite';

const ALIASES: readonly (readonly [canonical: string, spellings: RegExp])[] = [
  ['UTF-8', /^utf-?8$/i],
  ['ISO-8859-1', /^(iso[-_]?8859[-_]?1|8859_1|latin1|l1)$/i],
  ['US-ASCII', /^(us-)?ascii$/i],
  ['UTF-16', /^(utf[-_]?16|unicode)$/i],
  ['UTF-16BE', /^utf[-_]?16be$/i],
  ['UTF-16LE', /^utf[-_]?16le$/i],
  ['GBK', /^(gbk|cp936)$/i],
  ['windows-1252', /^(windows-|cp)1252$/i],
  ['Big5', /^big5$/i],
  ['Shift_JIS', /^(shift[-_]jis|sjis)$/i],
];

/** Java's name for a charset, or `undefined` when there is no such charset. */
export function canonicalCharset(name: string): string | undefined {
  const known = ALIASES.find(([, spellings]) => spellings.test(name));
  if (known) return known[0];
  if (!/^[a-z0-9][\w.:+-]*$/i.test(name) || /^(hex|base64|binary)$/i.test(name)) return undefined;
  if (!iconv.encodingExists(name)) return undefined;
  return /^windows/i.test(name) ? name.toLowerCase() : name.toUpperCase();
}

/** A `Buffer` over the same memory, for a Java `byte[]` or any other view. */
export function bufferOf(bytes: ArrayBufferView): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** `charset` is a canonical name. Malformed input becomes U+FFFD, as in Java. */
export function decode(bytes: ArrayBufferView, charset: string): string {
  const buffer = bufferOf(bytes);
  if (charset === 'UTF-8') return buffer.toString('utf8');
  if (charset === 'ISO-8859-1') return buffer.toString('latin1');
  if (charset === 'UTF-16') return iconv.decode(buffer, buffer[0] === 0xff ? 'UTF-16LE' : 'UTF-16BE');
  return iconv.decode(buffer, charset, { stripBOM: false });
}

/** `charset` is a canonical name. A character that it lacks becomes `?`, as in Java. */
export function encode(text: string, charset: string): Buffer {
  if (charset === 'UTF-8') return Buffer.from(text, 'utf8');
  if (charset === 'ISO-8859-1') return Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1');
  if (charset === 'UTF-16') return iconv.encode(text, 'UTF-16BE', { addBOM: text !== '' });
  return iconv.encode(text, charset);
}
