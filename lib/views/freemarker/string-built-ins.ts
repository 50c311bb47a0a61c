import { misfit } from '../../expression/conversions';
import { parseNumber } from '../../expression/numbers';
import { JavaString } from '../../jdk/lang/string';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { regexOf } from '../../jdk/util/regex/translate';
import { canonicalCharset } from '../../source/charsets';
import { escapeMarkup, escapeXml, percentEncode, shortEscape, unicodeEscape } from '../escapes';
import type { BuiltIn } from './built-ins';
import { ExpressionParser, FTL } from './dialect';
import { escapeRtf } from './escaping';
import { asInt, asString, Match, wholeMatches } from './values';

/** A search text as a Java pattern. The flag `r` says that it is one already. */
function patternOf(search: unknown, flags: unknown = '', isPattern = asString(flags).includes('r')): string {
  const modes = asString(flags).replace(/[^ims]/g, '');
  return (
    (modes && `(?${modes})`) +
    (isPattern ? asString(search) : asString(search).replace(/[^\w\s\u0080-\uffff]/g, '\\$&'))
  );
}

function occurrences(text: string, pattern: string): RegExpExecArray[] {
  const regex = regexOf(pattern);
  return [...text.matchAll(new RegExp(regex, `${regex.flags.replace(/[gy]/g, '')}g`))];
}

const kept =
  (side: 'before' | 'after', last: boolean): BuiltIn<string> =>
  (text, [search, flags]) => {
    const match = occurrences(text, patternOf(search, flags)).at(last ? -1 : 0);
    if (!match) return side === 'before' ? text : '';
    return side === 'before' ? text.slice(0, match.index) : text.slice(match.index + match[0].length);
  };

const CONTROLS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\b': '\\b', '\f': '\\f' };

const scriptEscape =
  (unsafe: RegExp, code: (character: string) => string): BuiltIn<string> =>
  (text) =>
    text.replace(
      unsafe,
      (character) => CONTROLS[character] ?? (/["'\\/]/.test(character) ? `\\${character}` : code(character)),
    );

const byteEscape = (character: string): string => (character === '>' ? '\\>' : shortEscape(character));

const urlEscape =
  (unsafe: RegExp): BuiltIn<string> =>
  (text, [given], { settings: { values } }) => {
    const charset = canonicalCharset(asString(given ?? (values.url_escaping_charset || values.output_encoding)));
    if (!charset) throw misfit(given ?? '', 'a charset', 'write ?url("UTF-8"), or set url_escaping_charset');
    return percentEncode(text, unsafe, charset);
  };

/** A cut at a word's end is preferred while it keeps `share` of the length. Only there a space comes before the mark. */
const truncating =
  (share: number): BuiltIn<string> =>
  (text, [given, mark]) => {
    const length = asInt(given);
    if (text.length <= length) return text;
    const end = asString(mark ?? '[...]');
    const room = length - end.length;
    const endsWord = (size: number): boolean => /^\S\s$/.test(text.slice(size - 1, size + 1));
    for (let size = room - 1; size >= Math.max(1, Math.ceil(length * share) - end.length - 1); size--) {
      if (endsWord(size)) return `${text.slice(0, size)} ${end}`;
    }
    if (share === 0 || room < 1) return end;
    const cut = text.slice(0, endsWord(room) ? room - 1 : room).trimEnd();
    if (endsWord(cut.length)) return `${cut} ${end}`;
    return (/^[.…]/.test(end) ? cut.replace(/[.…]+$/, '') : cut) + end;
  };

const matches: BuiltIn<string> = (text, [search, flags]) => {
  const matchOf = (groups: readonly (string | undefined)[]): Match =>
    new Match(Array.from(groups, (group) => group ?? ''));
  const all = occurrences(text, patternOf(search, flags, true)).map(matchOf);
  const [whole] = occurrences(text, patternOf(`\\A(?:${asString(search)})\\z`, flags, true));
  wholeMatches.set(all, whole ? matchOf(whole) : null);
  return all;
};

const html: BuiltIn<string> = (text, _, { settings }) =>
  settings.isSince(20) ? escapeMarkup(text) : escapeMarkup(text).replaceAll('&#39;', "'");

export const STRING_BUILT_INS: Readonly<Record<string, BuiltIn<string>>> = {
  length: (text) => text.length,
  upper_case: (text) => text.toUpperCase(),
  lower_case: (text) => text.toLowerCase(),
  c_upper_case: (text) => text.toUpperCase(),
  c_lower_case: (text) => text.toLowerCase(),
  cap_first: (text) => text.replace(/\S/, (first) => first.toUpperCase()),
  uncap_first: (text) => text.replace(/\S/, (first) => first.toLowerCase()),
  capitalize: (text) => text.toLowerCase().replace(/(?<!\S)\S/g, (first) => first.toUpperCase()),
  trim: (text) => JavaString.trim(text),
  chop_linebreak: (text) => text.replace(/(\r\n?|\n)$/, ''),
  word_list: (text) => text.match(/\S+/g) ?? [],
  contains: (text, [part]) => text.includes(asString(part)),
  starts_with: (text, [part]) => text.startsWith(asString(part)),
  ends_with: (text, [part]) => text.endsWith(asString(part)),
  index_of: (text, [part, from = 0]) => text.indexOf(asString(part), asInt(from)),
  last_index_of: (text, [part, from = text.length]) => text.lastIndexOf(asString(part), asInt(from)),
  substring: (text, [start, end = text.length]) => JavaString.substring(text, asInt(start), asInt(end)),
  left_pad: (text, [width, filler = ' ']) => text.padStart(asInt(width), asString(filler)),
  right_pad: (text, [width, filler = ' ']) => text + ''.padEnd(asInt(width), asString(filler)).slice(text.length),
  remove_beginning: (text, [part]) => (text.startsWith(asString(part)) ? text.slice(asString(part).length) : text),
  remove_ending: (text, [part]) =>
    text.endsWith(asString(part)) ? text.slice(0, text.length - asString(part).length) : text,
  ensure_starts_with(text, [search, prefix, flags = prefix === undefined ? '' : 'r']) {
    return occurrences(text, patternOf(search, flags))[0]?.index === 0 ? text : asString(prefix ?? search) + text;
  },
  ensure_ends_with: (text, [part]) => (text.endsWith(asString(part)) ? text : text + asString(part)),
  keep_before: kept('before', false),
  keep_before_last: kept('before', true),
  keep_after: kept('after', false),
  keep_after_last: kept('after', true),
  truncate: truncating(0.75),
  truncate_w: truncating(0),
  truncate_c: truncating(Infinity),
  replace(text, [search, replacement, flags = '']) {
    const literal = asString(flags).includes('r')
      ? asString(replacement)
      : asString(replacement).replace(/[\\$]/g, '\\$&');
    return JavaString[asString(flags).includes('f') ? 'replaceFirst' : 'replaceAll'](
      text,
      patternOf(search, flags),
      literal,
    );
  },
  split: (text, [separator, flags]) =>
    flags === undefined ? text.split(asString(separator)) : JavaString.split(text, patternOf(separator, flags)),
  matches,
  number(text) {
    if (parseNumber(text) === undefined) throw misfit(text, 'a number');
    return /^-?\d+$/.test(text) ? parseNumber(text) : new BigDecimal(text);
  },
  boolean(text) {
    if (text !== 'true' && text !== 'false') throw misfit(text, 'true or false');
    return text === 'true';
  },
  eval: (text, _, environment) => new ExpressionParser(FTL, text).whole()(environment),
  eval_json: (text) => JSON.parse(text) as unknown,
  html,
  web_safe: html,
  rtf: escapeRtf,
  xhtml: escapeMarkup,
  xml: escapeXml,
  url: urlEscape(/[^\w.!~'()*-]+/g),
  url_path: urlEscape(/[^\w.!~'()*/-]+/g),
  j_string: scriptEscape(/["\\\0-\x1f]/g, (character) => unicodeEscape(character).toLowerCase()),
  js_string: scriptEscape(
    /["'\\\0-\x1f\x7f-\x9f\u2028\u2029]|(?<=^|<)\/|(?<=^[\]-]?|\]\]|--)>|<(?=[!?]|$)/g,
    byteEscape,
  ),
  json_string: scriptEscape(
    /["\\\0-\x1f\x7f-\x9f\u2028\u2029]|(?<=^|<)\/|(?<=^[\]-]?|\]\]|--)>|<(?=[!?]|$)/g,
    unicodeEscape,
  ),
};
