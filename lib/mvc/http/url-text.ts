import { decode, encode } from '../../source/charsets';

/** What each part of a URL must escape. */
const UNSAFE = {
  form: /[^\w.*\- ]+/g,
  strict: /[^\w.~-]+/g,
  attribute: /[^\w!#$&+.^`|~-]+/g,
  segment: /[^\w.~!$&'()*+,;=:@-]+/g,
  path: /[^\w.~!$&'()*+,;=:@/-]+/g,
  query: /[^\w.~!$&'()*+,;=:@/?-]+/g,
  queryParameter: /[^\w.~!$'()*+,;:@/?-]+/g,
};

export type UrlPart = keyof typeof UNSAFE;

export function escapeUrl(text: string, part: UrlPart, charset = 'UTF-8'): string {
  const escaped = text.replace(UNSAFE[part], (run) =>
    encode(run, charset).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return part === 'form' ? escaped.replaceAll(' ', '+') : escaped;
}

/** Leaves `+`, and a `%` that starts no escape, as they are. */
export function unescapeUrl(text: string, charset = 'UTF-8'): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => decode(Buffer.from(run.replaceAll('%', ''), 'hex'), charset));
}
