import { IllegalArgumentException } from '../jdk/lang/exceptions';

export type PropertyLookup = (key: string) => string | undefined;

export interface PlaceholderSyntax {
  readonly prefix: string;
  readonly suffix: string;
  readonly separator: string | null;
}

export const USUAL_SYNTAX: PlaceholderSyntax = { prefix: '${', suffix: '}', separator: ':' };

/** Replaces `${key}` and `${key:default}`, also within keys and values. `missing` may throw; else the text stays. */
export function fillPlaceholders(
  written: string,
  lookup: PropertyLookup,
  missing?: (key: string, written: string) => void,
  syntax = USUAL_SYNTAX,
): string {
  const { prefix, suffix, separator } = syntax;
  const fill = (source: string, path: readonly string[]): string => {
    let [result, done] = ['', 0];
    for (let start; (start = source.indexOf(prefix, done)) >= 0;) {
      const end = closing(source, start + prefix.length, syntax);
      if (end < 0) break;
      const inside = source.slice(start + prefix.length, end);
      if (path.includes(inside)) throw new IllegalArgumentException(`the placeholder '${inside}' refers to itself`);
      const key = fill(inside, [...path, inside]);
      const split = separator ? key.indexOf(separator) : -1;
      const value =
        lookup(key) ?? (split < 0 ? undefined : (lookup(key.slice(0, split)) ?? key.slice(split + separator!.length)));
      if (value === undefined) missing?.(key, source);
      result +=
        source.slice(done, start) + (value === undefined ? prefix + inside + suffix : fill(value, [...path, inside]));
      done = end + suffix.length;
    }
    return result + source.slice(done);
  };
  return fill(written, []);
}

function closing(source: string, from: number, { prefix, suffix }: PlaceholderSyntax): number {
  const opener = { '}': '{', ']': '[', ')': '(' }[suffix] ?? prefix;
  for (let [index, depth] = [from, 0]; index < source.length; index++) {
    if (source.startsWith(suffix, index)) {
      if (depth-- === 0) return index;
    } else if (source.startsWith(opener, index)) depth++;
  }
  return -1;
}

export function missingPlaceholder(key: string, written: string): IllegalArgumentException {
  return new IllegalArgumentException(`Could not resolve placeholder '${key}' in value "${written}"`);
}
