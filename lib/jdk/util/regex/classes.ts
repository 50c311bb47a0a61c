import { WHITESPACE } from '../../lang/character';

/** What stands between the brackets of a JavaScript class, by the letter of Java's escape. */
export const SHORTHANDS: Readonly<Record<string, string>> = {
  d: '0-9',
  w: 'a-zA-Z0-9_',
  s: ' \\t-\\r',
  h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
  v: '\\n-\\r\\x85\\u2028\\u2029',
};

/** The same under `UNICODE_CHARACTER_CLASS`. */
export const UNICODE_SHORTHANDS: Readonly<Record<string, string>> = {
  ...SHORTHANDS,
  d: '\\p{Nd}',
  w: '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}',
  s: '\\p{White_Space}',
};

const NAMED: Readonly<Record<string, string>> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\x00-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\x00-\\x1f\\x7f',
  XDigit: '0-9a-fA-F',
  Space: SHORTHANDS.s,
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
  javaLetter: '\\p{L}',
  javaDigit: '\\p{Nd}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaWhitespace: WHITESPACE.source.slice(1, -1),
  javaJavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  javaJavaIdentifierPart: '\\p{L}\\p{Nl}\\p{Nd}\\p{Sc}\\p{Pc}\\p{Mn}\\p{Mc}\\p{Cf}',
};

/** JavaScript knows no blocks. These are the ones that validation code names. */
const BLOCKS: Readonly<Record<string, string>> = {
  basiclatin: '\\x00-\\x7f',
  combiningdiacriticalmarks: '\\u0300-\\u036f',
  greek: '\\u0370-\\u03ff',
  cyrillic: '\\u0400-\\u04ff',
  arabic: '\\u0600-\\u06ff',
  generalpunctuation: '\\u2000-\\u206f',
  cjksymbolsandpunctuation: '\\u3000-\\u303f',
  hiragana: '\\u3040-\\u309f',
  katakana: '\\u30a0-\\u30ff',
  cjkunifiedideographs: '\\u4e00-\\u9fff',
  hangulsyllables: '\\uac00-\\ud7af',
  halfwidthandfullwidthforms: '\\uff00-\\uffef',
};

function exists(property: string): boolean {
  try {
    return Boolean(new RegExp(property, 'u'));
  } catch {
    return false;
  }
}

/** What `\p{name}` matches, or `undefined` when there is no such name. */
export function namedClass(name: string): string | undefined {
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  const block = /^(?:In|blk=|block=)(.+)/.exec(name)?.[1].replace(/[ _]/g, '').toLowerCase();
  if (block) return Object.hasOwn(BLOCKS, block) ? BLOCKS[block] : undefined;
  const bare = name.replace(/^(Is|sc=|script=|gc=|general_category=)/, '');
  const titled = bare.toLowerCase().replace(/(^|_)./g, (initial) => initial.toUpperCase());
  const spellings = bare === name && name.length > 2 ? [] : [bare, titled, `Script=${titled}`, bare.toLowerCase()];
  return spellings.map((spelling) => `\\p{${spelling}}`).find(exists);
}
