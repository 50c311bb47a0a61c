import { misfit } from '../../../expression/conversions';
import { elCoerce, elText } from '../../../expression/el';
import { sizeOf } from '../../../expression/members';
import { JavaString } from '../../../jdk/lang/string';
import { elementsOf } from '../../../jdk/util/interop';
import { Type } from '../../../reflect/type';
import type { ElFunction } from '../compiler/libraries';

const ESCAPES = Object.assign(Array<string>(63).fill(''), {
  34: '&#034;',
  38: '&amp;',
  39: '&#039;',
  60: '&lt;',
  62: '&gt;',
});

/** A loop, because pages call this for every cell and `replace` takes three times as long. */
export function escapeXml(text: string): string {
  let escaped = '';
  let from = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ESCAPES.length || ESCAPES[code] === '') continue;
    escaped += text.slice(from, index) + ESCAPES[code];
    from = index + 1;
  }
  return from === 0 ? text : escaped + text.slice(from);
}

/** As `StringTokenizer` cuts: at any of the characters, with no empty pieces. */
export const tokens = (text: string, delimiters: string): string[] =>
  text.split(new RegExp(`[${delimiters.replace(/[\\\]^-]/g, '\\$&')}]`)).filter(Boolean);

const onText =
  (work: (...texts: string[]) => unknown): ElFunction =>
  (args) => {
    if (args.length !== work.length)
      throw misfit(args.length, `${work.length}, the number of arguments that the function takes`);
    return work(...args.map(elText));
  };

const toInt = (value: unknown): number => elCoerce(value, Type.of('int')) as number;

export const functions = new Map<string, ElFunction>(
  Object.entries({
    contains: onText((text, part) => text.includes(part)),
    containsIgnoreCase: onText((text, part) => text.toUpperCase().includes(part.toUpperCase())),
    startsWith: onText((text, part) => text.startsWith(part)),
    endsWith: onText((text, part) => text.endsWith(part)),
    indexOf: onText((text, part) => text.indexOf(part)),
    escapeXml: onText(escapeXml),
    replace: onText((text, before, after) => (before === '' ? text : text.split(before).join(after))),
    split: onText((text, delimiters) => (text === '' ? [''] : tokens(text, delimiters))),
    substringAfter: onText((text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '')),
    substringBefore: onText((text, part) => text.slice(0, Math.max(0, text.indexOf(part)))),
    toLowerCase: onText((text) => text.toLowerCase()),
    toUpperCase: onText((text) => text.toUpperCase()),
    trim: onText((text) => JavaString.trim(text)),
    substring: ([text, begin, end]: unknown[]) =>
      elText(text).slice(Math.max(0, toInt(begin)), toInt(end) < 0 ? undefined : toInt(end)),
    join([items, separator]: unknown[]) {
      if (items !== null && !Array.isArray(items))
        throw misfit(items, 'an array', 'fn:join takes only a String[]; use <c:forEach> for a list');
      return (items ?? []).map(elText).join(elText(separator));
    },
    length([value]: unknown[]) {
      if (value === null || typeof value === 'string') return value?.length ?? 0;
      const size = sizeOf(value as object) ?? (elementsOf(value) && [...elementsOf(value)!].length);
      if (size === undefined) throw misfit(value, 'a text, a collection or an array');
      return size;
    },
  }),
);
