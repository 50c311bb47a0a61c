import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { type Cookie, TOKEN } from '../api/cookie';

const NOT_IN_VALUE = /[\0-\x20",;\\\x7f]/;
const unquoted = (value: string): string => (/^".*"$/.test(value) ? value.slice(1, -1) : value);

/** The names and values of a `Cookie` header. As on Tomcat, a malformed one is left out and the rest are kept. */
export function parseCookies(header: string): [name: string, value: string][] {
  const cookies: [string, string][] = [];
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=');
    const name = (equals < 0 ? pair : pair.slice(0, equals)).trim();
    const value = equals < 0 ? '' : unquoted(pair.slice(equals + 1).replace(/^[ \t]+|[ \t]$/g, ''));
    if (!TOKEN.test(name) || NOT_IN_VALUE.test(value)) continue;
    cookies.push([name, /[\x80-\xff]/.test(value) ? Buffer.from(value, 'latin1').toString() : value]);
  }
  return cookies;
}

/** A `Set-Cookie` value, with a byte in each character. */
export function formatCookie(cookie: Cookie): string {
  const [value, domain, path, maxAge] = [
    cookie.getValue() ?? '',
    cookie.getDomain(),
    cookie.getPath(),
    cookie.getMaxAge(),
  ];
  const illegal = NOT_IN_VALUE.exec(unquoted(value));
  if (illegal) {
    throw new IllegalArgumentException(
      `An invalid character [${illegal[0].charCodeAt(0)}] was present in the Cookie value`,
    );
  }
  if (domain && !/^[a-z\d]([a-z\d.-]*[a-z\d])?$/i.test(domain))
    throw new IllegalArgumentException(`A cookie's domain cannot be [${domain}]`);
  if (path && /[^\x20-\x7e]|;/.test(path)) throw new IllegalArgumentException(`A cookie's path cannot be [${path}]`);
  const expires = new Date(maxAge === 0 ? 10_000 : Date.now() + maxAge * 1000);
  return [
    `${cookie.getName()}=${Buffer.from(value).toString('latin1')}`,
    maxAge >= 0 && `Max-Age=${maxAge}; Expires=${expires.toUTCString()}`,
    domain && `Domain=${domain}`,
    path && `Path=${path}`,
    cookie.getSecure() && 'Secure',
    cookie.isHttpOnly() && 'HttpOnly',
  ]
    .filter(Boolean)
    .join('; ');
}
