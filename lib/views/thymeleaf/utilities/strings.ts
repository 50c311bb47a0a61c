import { randomInt } from 'node:crypto';
import { misfit } from '../../../expression/conversions';
import { unescaped } from '../../../expression/syntax';
import { text } from '../../../jdk/lang/objects';
import { JavaString } from '../../../jdk/lang/string';
import { HtmlUtils } from '../../../libraries/spring/html-utils';
import { canonicalCharset } from '../../../source/charsets';
import { escapeMarkup, percentEncode, shortEscape, unicodeEscape, URI_PARTS } from '../../escapes';
import { written } from '../values';
import { CONTAINERS, elements, type Functions, nullSafe, whole, withVariants } from './variants';

function required(value: unknown): string {
  if (value === null) throw misfit(null, 'a text', 'test it for null first');
  return text(value);
}

const isBlank = (value: unknown): boolean => written(value).trim() === '';
const anyOf = (characters: unknown): string => required(characters).replace(/[\\\]^-]/g, '\\$&');
const capitalizeWords = (value: string, delimiters?: unknown): string =>
  value.replace(new RegExp(`(?<=^|[${delimiters === undefined ? '\\s' : anyOf(delimiters)}]).`, 'gu'), (first) =>
    first.toUpperCase(),
  );
const sourceEscape =
  (unsafe: RegExp, code: (unit: string) => string) =>
  (value: string): string =>
    JSON.stringify(value)
      .slice(1, -1)
      .replace(unsafe, (unit) => (/['/]/.test(unit) ? `\\${unit}` : code(unit)));

const unescapeSource = (value: string): string =>
  value.replace(/\\(u[\da-f]{4}|x[\da-f]{2}|[^])/gi, (_, code: string) => unescaped(code));

const ONE_BY_ONE: Functions = {
  ...nullSafe(text, {
    toString: (value: string) => value,
    toUpperCase: (value) => value.toUpperCase(),
    toLowerCase: (value) => value.toLowerCase(),
    trim: (value) => JavaString.trim(value),
    capitalize: (value) => value.charAt(0).toUpperCase() + value.slice(1),
    unCapitalize: (value) => value.charAt(0).toLowerCase() + value.slice(1),
    capitalizeWords,
    abbreviate(value, most) {
      if (whole(most) < 3) throw misfit(most, 'a length of 3 or more');
      return value.length <= whole(most) ? value : `${value.slice(0, whole(most) - 3)}...`;
    },
    substring: (value, start, end: unknown = value.length) => JavaString.substring(value, whole(start), whole(end)),
    substringAfter: (value, part) =>
      value.includes(required(part)) ? value.slice(value.indexOf(part) + required(part).length) : null,
    substringBefore: (value, part) => (value.includes(required(part)) ? value.slice(0, value.indexOf(part)) : null),
    prepend: (value, prefix) => required(prefix) + value,
    append: (value, suffix) => value + required(suffix),
    repeat: (value, times) => value.repeat(whole(times)),
    replace: (value, before, after) => value.replaceAll(required(before), () => required(after)),
    multipleReplace: (value, befores, afters) =>
      elements(befores).reduce<string>(
        (done, before, index) => done.split(required(before)).join(required(elements(afters)[index])),
        value,
      ),
    unescapeJava: unescapeSource,
    unescapeJavaScript: unescapeSource,
    escapeXml: escapeMarkup,
    escapeJava: sourceEscape(/[\x7f-\uffff]/g, unicodeEscape),
    escapeJavaScript: sourceEscape(/['&\x7f-\uffff]|(?<=<)\//g, shortEscape),
    unescapeXml: (value) => HtmlUtils.htmlUnescape(value),
  }),
  isEmpty: isBlank,
  defaultString: (value, otherwise) => (isBlank(value) ? text(otherwise) : text(value)),
  length: (value) => required(value).length,
  indexOf: (value, part) => required(value).indexOf(required(part)),
  contains: (value, part) => required(value).includes(required(part)),
  containsIgnoreCase: (value, part) => required(value).toUpperCase().includes(required(part).toUpperCase()),
  startsWith: (value, part) => required(value).startsWith(required(part)),
  endsWith: (value, part) => required(value).endsWith(required(part)),
};

const ALPHANUMERIC = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export const strings: Functions = {
  ...withVariants(ONE_BY_ONE),
  ...Object.fromEntries(
    Object.entries(CONTAINERS).flatMap(([kind, make]) => [
      [
        `${kind}Join`,
        (items: unknown, separator: unknown) => items && elements(items).map(text).join(required(separator)),
      ],
      [
        `${kind}Split`,
        (value: unknown, separators: unknown) =>
          value === null ? null : make(text(value).match(new RegExp(`[^${anyOf(separators)}]+`, 'g')) ?? []),
      ],
    ]),
  ),
  equals: (a, b) => (a === null || b === null ? a === b : text(a) === text(b)),
  equalsIgnoreCase: (a, b) => (a === null || b === null ? a === b : text(a).toLowerCase() === text(b).toLowerCase()),
  concat: (...parts) => parts.map(written).join(''),
  concatReplaceNulls: (otherwise, ...parts: unknown[]) => parts.map((part) => text(part ?? otherwise)).join(''),
  randomAlphanumeric: (count) =>
    Array.from({ length: whole(count) }, () => ALPHANUMERIC[randomInt(ALPHANUMERIC.length)]).join(''),
};

const escaping =
  (unsafe: RegExp) =>
  (value: string, charset: string = 'UTF-8'): string =>
    percentEncode(value, unsafe, canonicalCharset(charset) ?? charset);

export const uris = nullSafe(text, {
  escapePath: escaping(URI_PARTS.path),
  escapePathSegment: escaping(URI_PARTS.segment),
  escapeFragmentId: escaping(URI_PARTS.fragment),
  escapeQueryParam: escaping(URI_PARTS.strictParameter),
  unescapePath: decodeURIComponent,
  unescapePathSegment: decodeURIComponent,
  unescapeFragmentId: decodeURIComponent,
  unescapeQueryParam: (value) => decodeURIComponent(value.replaceAll('+', ' ')),
});
