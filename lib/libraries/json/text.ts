import type { Json } from './parser';

export type Quote = (text: string) => string;

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** Makes a function that writes a JSON string. `more` is the inside of a character class: what else to escape. */
export function quoting(more = '', hexDigits: 'upper' | 'lower' = 'upper'): Quote {
  const [any, each] = ['', 'g'].map((flags) => new RegExp(String.raw`["\\\0-\x1f${more}]`, flags));
  const escape = (character: string): string => {
    const hex = character.charCodeAt(0).toString(16).padStart(4, '0');
    return SHORT_ESCAPES[character] ?? `\\u${hexDigits === 'upper' ? hex.toUpperCase() : hex}`;
  };
  return (text) => `"${any.test(text) ? text.replace(each, escape) : text}"`;
}

const plainQuote = quoting();

export function jsonText(json: Json, quote: Quote = plainQuote): string {
  if (Array.isArray(json)) return `[${json.map((element) => jsonText(element, quote)).join(',')}]`;
  if (json instanceof Map)
    return `{${Array.from(json, ([name, value]) => `${quote(name)}:${jsonText(value, quote)}`).join(',')}}`;
  return typeof json === 'string' ? quote(json) : String(json);
}

export interface Indentation {
  readonly step: string;
  readonly colon: string;
  /** Between the brackets of an empty object or array. */
  readonly gap: string;
  /** Arrays keep their elements on one line, with spaces between. */
  readonly flatArrays?: boolean;
}

/** What stands between two of these is not indented. Written JSON has no control characters of its own. */
export const KEEP_FLAT = '\0';

/** Lays compact JSON out on lines. */
export function indent(compact: string, { step, colon, gap, flatArrays }: Indentation): string {
  const breaks = ['\n'];
  let margin = '\n';
  return compact.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\0[^\0]*\0|\{\}|\[\]|[[\]{}:,]/g, (token) => {
    if (token === ':') return colon;
    if (token === ',') return `,${breaks.at(-1)}`;
    if (token === '{}' || token === '[]') return token[0] + gap + token[1];
    if (token.length > 1) return token.replaceAll(KEEP_FLAT, '');
    const isFlat = flatArrays && (token === '[' || token === ']');
    if (token === '{' || token === '[') {
      breaks.push(isFlat ? ' ' : (margin += step));
      return token + breaks.at(-1);
    }
    breaks.pop();
    return (isFlat ? ' ' : (margin = margin.slice(0, -step.length))) + token;
  });
}
