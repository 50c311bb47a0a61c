import { malformedProperties } from './problems';
import type { SourceFile } from './source-file';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
// A comment ends at its line's end; an entry goes on past a backslash there.
const LOGICAL_LINE = /[ \t\f]*(?:[#!][^\r\n]*|((?:[^\\\r\n]+|\\\r\n|\\[^]|\\$)+))/g;
const KEY_AND_VALUE = /^((?:[^\\=: \t\f]|\\[^])*)[ \t\f]*[=:]?[ \t\f]*([^]*)$/;

/** The entries of a `.properties` file, in the order written. */
export function parseProperties(source: SourceFile): Map<string, string> {
  const entries = new Map<string, string>();
  for (const { 1: written, index } of source.text.matchAll(LOGICAL_LINE)) {
    const line = written?.replace(/\\(?:\r\n?|\n|$)[ \t\f]*|(\\[^])/g, '$1');
    if (!line || /^[ \t\f]*$/.test(line)) continue;
    const unescape = (text: string): string =>
      text.replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, escape: string) => {
        if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
        if (escape !== 'u') return ESCAPES[escape] ?? escape;
        throw malformedProperties('\\u must be followed by four hexadecimal digits', {
          at: source.at(index, written.length),
          help: 'write a backslash as \\\\, or use / in a path',
        });
      });
    const [, key, value] = KEY_AND_VALUE.exec(line)!;
    entries.set(unescape(key), unescape(value));
  }
  return entries;
}
