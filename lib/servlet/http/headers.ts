import { Locale } from '../../jdk/util/locale';
import { canonicalCharset } from '../../source/charsets';

/** Names and values in turn, as Node takes and gives them. */
export type HeaderList = string[];

export function indexOfHeader(headers: HeaderList, name: string, from = 0): number {
  for (let i = from; i < headers.length; i += 2) {
    const other = headers[i];
    if (other.length === name.length && (other === name || other.toLowerCase() === name.toLowerCase())) return i;
  }
  return -1;
}

export function headerValue(headers: HeaderList, name: string): string | null {
  const index = indexOfHeader(headers, name);
  return index < 0 ? null : headers[index + 1];
}

export const headerValues = (headers: HeaderList, name: string): string[] =>
  headers.filter((_, i) => i % 2 === 1 && headers[i - 1].toLowerCase() === name.toLowerCase());

export const headerNames = (headers: HeaderList): string[] => [...new Set(headers.filter((_, i) => i % 2 === 0))];

/** A parameter of a header such as `form-data; name="a"`, without its quotes. Backslashes stay: old browsers send paths. */
export function headerParameter(header: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of header.matchAll(
    /;\s*([^\s=;]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g,
  )) {
    if (key.toLowerCase() === name) return quoted?.replaceAll('\\"', '"') ?? bare.trim();
  }
  return undefined;
}

const MOST_REMEMBERED = 256;

/** For text that an app repeats on every request. Clients can choose it too, so the memory is bounded. */
function memoised<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(text, (value = compute(text)));
    }
    return value;
  };
}

export const charsetNamed = memoised(canonicalCharset);

export interface ContentType {
  /** `text/html`, in lower case. */
  readonly media: string;
  /** As written, less the charset. */
  readonly withoutCharset: string;
  readonly charset?: string;
}

export const parseContentType = memoised((header): ContentType => {
  const charset = headerParameter(header, 'charset') || undefined;
  return {
    media: header.split(';', 1)[0].trim().toLowerCase(),
    withoutCharset: withoutControls(
      charset
        ? header
            .replace(/;\s*charset\s*=[^;]*/i, '')
            .replace(/;\s+/g, ';')
            .trim()
        : header,
    ).replace(/[^\0-\x7f]/g, '?'),
    charset,
  };
});

export const withoutControls = (value: string): string => value.replace(/[\0-\x08\n-\x1f\x7f]/g, ' ');

/** The languages of an `Accept-Language`, best first. */
export const acceptedLocales = memoised((header): readonly Locale[] =>
  header
    .split(',')
    .map((item) => ({ tag: item.split(';', 1)[0].trim(), quality: Number(headerParameter(item, 'q') ?? 1) }))
    .filter(({ tag, quality }) => quality > 0 && /^[\w*-]+$/.test(tag))
    .sort((a, b) => b.quality - a.quality)
    .map(({ tag }) => Locale.forLanguageTag(tag)),
);
