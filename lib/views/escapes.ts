import { encode } from '../source/charsets';

const SIGNIFICANT = /[&<>"']/;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const BY_CODE = Array.from({ length: 63 }, (_, code) => ENTITIES[String.fromCharCode(code)] ?? '');

/** Escapes the five characters that mean something in markup, and no others. A loop is much faster here than `replace`. */
export function escapeMarkup(text: string): string {
  if (!SIGNIFICANT.test(text)) return text;
  let escaped = '';
  let done = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const entity = code < BY_CODE.length && BY_CODE[code];
    if (!entity) continue;
    escaped += text.slice(done, index) + entity;
    done = index + 1;
  }
  return escaped + text.slice(done);
}

export const escapeXml = (text: string): string => escapeMarkup(text).replaceAll('&#39;', '&apos;');

export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

export const shortEscape = (unit: string): string => unicodeEscape(unit).replace('u00', 'x');

/** What each part of a URI may hold besides letters, digits and `-._~`. */
export const URI_PARTS = {
  path: /[^\w.~!$&'()*+,;=:@/-]+/g,
  segment: /[^\w.~!$&'()*+,;=:@-]+/g,
  /** As Spring encodes a parameter: `+` stays. */
  parameter: /[^\w.~!$'()*+,;:@/?-]+/g,
  strictParameter: /[^\w.~!$'()*,;:@/?-]+/g,
  fragment: /[^\w.~!$&'()*+,;=:@/?-]+/g,
};

/** Percent-encodes what `unsafe` matches. */
export const percentEncode = (text: string, unsafe: RegExp, charset = 'UTF-8'): string =>
  text.replace(unsafe, (run) => encode(run, charset).toString('hex').toUpperCase().replace(/../g, '%$&'));
