import { posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { callerPosition } from '../../reflect/frames';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { IOException } from '../io/exceptions';
import type { InputStream } from '../io/streams';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Comparable, Serializable } from '../lang/interfaces';
import { compareStrings, stringHash } from '../lang/objects';
import { MalformedURLException, URISyntaxException } from './exceptions';
import { HttpURLConnection } from './http-connection';
import { FileConnection, type URLConnection } from './url-connection';
import { percentDecoded, percentEncoded } from './url-coding';

interface Parts {
  readonly scheme?: string | null;
  readonly authority?: string | null;
  readonly path: string;
  readonly query?: string | null;
  readonly fragment?: string | null;
}

const PARTS =
  /^(?:(?<scheme>[^:/?#]+):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/ds;
const AUTHORITY = /^(?:([^@]*)@)?(\[[^\]]*\]|[^:@]*)(?::(\d*))?$/;
const ILLEGAL = /[\p{Cc}\p{Z}"#<>\\^`{|}]|%(?![\da-fA-F]{2})/u;
const DEFAULT_PORTS: Readonly<Record<string, int>> = { http: 80, https: 443, ftp: 21, file: -1, jar: -1, mailto: -1 };

const partsOf = (source: string): Parts => ({ path: '', ...PARTS.exec(source)!.groups });
const marked = (before: string, part: string | null | undefined, after = ''): string =>
  part === null || part === undefined ? '' : before + part + after;
const joined = ({ scheme, authority, path, query, fragment }: Parts): string =>
  marked('', scheme, ':') + marked('//', authority) + path + marked('?', query) + marked('#', fragment);
const decoded = (part: string | null): string | null => part && percentDecoded(part, 'UTF-8');
const quoted = (part: string | null, also: string): string | null =>
  part &&
  part.replace(new RegExp(`${ILLEGAL.source}|[${also}]`, 'gu'), (character) => percentEncoded(character, 'UTF-8'));

function withoutDots(path: string): string {
  const normal = path && posix.normalize(/(^|\/)\.\.?$/.test(path) ? `${path}/` : path);
  return normal === './' ? '' : normal;
}

function resolved(base: Parts, reference: Parts): Parts {
  if (reference.scheme) return reference;
  if (reference.authority !== undefined) return { ...reference, scheme: base.scheme };
  if (!reference.path && reference.query === undefined && reference.fragment !== undefined)
    return { ...base, fragment: reference.fragment };
  const folder = base.path.replace(/[^/]*$/, '') || (base.authority ? '/' : '');
  const path = reference.path.startsWith('/') ? reference.path : withoutDots(folder + reference.path);
  return { ...base, path, query: reference.query, fragment: reference.fragment };
}

/** What a URI and a URL share. */
abstract class Locator implements Serializable {
  /** @internal */
  constructor(
    /** @internal */
    readonly parts: Parts,
  ) {}

  get #server(): (string | undefined)[] {
    return AUTHORITY.exec(this.parts.authority ?? '') ?? [];
  }

  getAuthority(): string | null {
    return this.parts.authority || null;
  }

  getUserInfo(): string | null {
    return this.#server[1] ?? null;
  }

  getHost(): string | null {
    return this.#server[2] || null;
  }

  getPort(): int {
    return Number(this.#server[3] || -1);
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && other.toString() === this.toString();
  }

  hashCode(): int {
    return stringHash(this.toString());
  }

  toString(): string {
    return joined(this.parts);
  }
}

function checkedParts(source: string): Parts {
  if (source.startsWith(':')) throw new URISyntaxException(source, 'Expected scheme name', 0);
  const { groups, indices } = PARTS.exec(source)!;
  for (const [name, part] of Object.entries<string | undefined>(groups!)) {
    const fault =
      part?.search(
        name === 'scheme'
          ? /^[^a-z]|[^a-z\d+.-]/i
          : name === 'path'
            ? new RegExp(`${ILLEGAL.source}|[[\\]]`, 'u')
            : ILLEGAL,
      ) ?? -1;
    if (fault < 0) continue;
    const reason =
      name !== 'scheme' && part![fault] === '%'
        ? 'Malformed escape pair'
        : `Illegal character in ${name === 'scheme' ? 'scheme name' : name}`;
    throw new URISyntaxException(source, reason, indices!.groups![name][0] + (name === 'authority' ? 0 : fault));
  }
  return partsOf(source);
}

function composed(args: (string | int | null)[]): string {
  if (args.length === 7) {
    const [scheme, user, host, port, ...rest] = args as [string, string, string, int, ...string[]];
    return composed([scheme, host && marked('', user, '@') + host + (port === -1 ? '' : `:${port}`), ...rest]);
  }
  const parts = args as (string | null)[];
  if (parts.length === 3)
    return marked('', parts[0], ':') + (quoted(parts[1], '') ?? '') + marked('#', quoted(parts[2], ''));
  const [scheme, authority, path, query, fragment] =
    parts.length === 4 ? [...parts.slice(0, 3), null, parts[3]] : parts;
  return joined({
    scheme,
    authority,
    path: quoted(path, '%?[\\]') ?? '',
    query: quoted(query, ''),
    fragment: quoted(fragment, ''),
  });
}

/** @java java.net.URI */
export class URI extends Locator implements Comparable<URI> {
  constructor(source: string);
  constructor(scheme: string | null, specificPart: string | null, fragment: string | null);
  constructor(scheme: string | null, host: string | null, path: string | null, fragment: string | null);
  constructor(
    scheme: string | null,
    authority: string | null,
    path: string | null,
    query: string | null,
    fragment: string | null,
  );
  constructor(
    scheme: string | null,
    user: string | null,
    host: string | null,
    port: int,
    path: string | null,
    query: string | null,
    fragment: string | null,
  );
  constructor(...args: (string | int | null)[]) {
    super(checkedParts(args.length === 1 ? (args[0] as string) : composed(args)));
  }

  static create(source: string): URI {
    try {
      return new URI(source);
    } catch (error) {
      throw error instanceof URISyntaxException ? new IllegalArgumentException(error.getMessage(), error) : error;
    }
  }

  isAbsolute(): boolean {
    return this.getScheme() !== null;
  }

  isOpaque(): boolean {
    return this.isAbsolute() && !this.getRawSchemeSpecificPart().startsWith('/');
  }

  getScheme(): string | null {
    return this.parts.scheme ?? null;
  }

  getRawSchemeSpecificPart(): string {
    return joined({ ...this.parts, scheme: null, fragment: null });
  }

  getSchemeSpecificPart(): string {
    return decoded(this.getRawSchemeSpecificPart())!;
  }

  getRawPath(): string | null {
    return this.isOpaque() ? null : this.parts.path;
  }

  getPath(): string | null {
    return decoded(this.getRawPath());
  }

  getRawQuery(): string | null {
    return this.isOpaque() ? null : (this.parts.query ?? null);
  }

  getQuery(): string | null {
    return decoded(this.getRawQuery());
  }

  getRawFragment(): string | null {
    return this.parts.fragment ?? null;
  }

  getFragment(): string | null {
    return decoded(this.getRawFragment());
  }

  normalize(): URI {
    return this.isOpaque() ? this : new URI(joined({ ...this.parts, path: withoutDots(this.parts.path) }));
  }

  resolve(reference: URI): URI;
  resolve(reference: string): URI;
  resolve(reference: URI | string): URI {
    return new URI(joined(resolved(this.parts, URI.create(reference.toString()).parts)));
  }

  relativize(other: URI): URI {
    const [base, { scheme, authority, path, query, fragment }] = [this.normalize().parts, other.normalize().parts];
    const folder = base.path.replace(/\/?$/, '/');
    if (scheme !== base.scheme || authority !== base.authority || !`${path}/`.startsWith(folder)) return other;
    return new URI(joined({ path: path.slice(folder.length), query, fragment }));
  }

  toURL(): JavaURL {
    if (!this.isAbsolute()) throw new IllegalArgumentException('URI is not absolute');
    return new JavaURL(this.toString());
  }

  toASCIIString(): string {
    return this.toString().replace(/[^\0-\x7f]+/g, (run) => percentEncoded(run.normalize(), 'UTF-8'));
  }

  compareTo(other: URI): int {
    return compareStrings(this.toString(), other.toString());
  }
}

function urlParts(first: JavaURL | string | null, ...rest: (string | int)[]): Parts {
  const [host, port] = rest;
  const source =
    rest.length < 2
      ? String(host ?? first)
      : `${String(first)}://${host}${typeof port === 'number' && port !== -1 ? `:${port}` : ''}${rest.at(-1)}`;
  const parts = first instanceof JavaURL ? resolved(first.parts, partsOf(source.trim())) : partsOf(source.trim());
  const scheme = parts.scheme?.toLowerCase();
  if (!scheme || !/^[a-z][a-z\d+.-]*$/.test(scheme)) throw new MalformedURLException(`no protocol: ${source}`);
  if (!Object.hasOwn(DEFAULT_PORTS, scheme)) throw new MalformedURLException(`unknown protocol: ${scheme}`);
  return { ...parts, scheme, authority: parts.authority || undefined };
}

/** @java java.net.URL */
export class JavaURL extends Locator {
  constructor(source: string);
  constructor(context: JavaURL | null, reference: string);
  constructor(protocol: string, host: string, file: string);
  constructor(protocol: string, host: string, port: int, file: string);
  constructor(first: JavaURL | string | null, ...rest: (string | int)[]) {
    super(urlParts(first, ...rest));
  }

  /** @internal */
  static ofFile(path: string): JavaURL {
    return new JavaURL(pathToFileURL(path).href);
  }

  /** The path of a `file:` URL. @internal */
  get file(): string | undefined {
    return this.getProtocol() === 'file' ? fileURLToPath(this.toString()) : undefined;
  }

  getProtocol(): string {
    return this.parts.scheme!;
  }

  override getHost(): string {
    return super.getHost() ?? '';
  }

  getDefaultPort(): int {
    return DEFAULT_PORTS[this.getProtocol()];
  }

  getPath(): string {
    return this.parts.path;
  }

  getQuery(): string | null {
    return this.parts.query ?? null;
  }

  getFile(): string {
    return this.parts.path + marked('?', this.parts.query);
  }

  getRef(): string | null {
    return this.parts.fragment ?? null;
  }

  toURI(): URI {
    return new URI(this.toString());
  }

  toExternalForm(): string {
    return this.toString();
  }

  openConnection(): URLConnection {
    if (this.file !== undefined) return new FileConnection(this);
    if (/^https?$/.test(this.getProtocol())) return new HttpURLConnection(this);
    const message = `beanery opens file:, http: and https: URLs, and this is ${this.getProtocol()}:`;
    throw explain(
      new IOException(message),
      unsupported(message, { at: callerPosition(), help: 'fetch it from a TypeScript class' }),
    );
  }

  openStream(): Awaitable<InputStream> {
    return this.openConnection().getInputStream();
  }
}
