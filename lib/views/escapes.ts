import { encode } from '../source/charsets';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const SIGNIFICANT = /[&<>"']/;

/** Escapes the five characters that mean something in markup, and no others. */
export const escapeMarkup = (text: string): string =>
  SIGNIFICANT.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character]) : text;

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
