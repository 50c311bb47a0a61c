import { URI } from '../../jdk/net/url';
import type { Charset } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import type { JavaSet } from '../../jdk/util/collection';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import { LinkedMultiValueMap, type MultiValueMap } from '../../libraries/spring/multi-value-map';
import type { long } from '../../reflect/aliases';
import type { CacheControl } from './cache-control';
import { ContentDisposition } from './content-disposition';
import type { HttpMethod } from './http-method';
import { MediaType } from './media-type';

/** @java org.springframework.http.HttpHeaders */
export class HttpHeaders extends LinkedMultiValueMap<string, string> {
  static readonly ACCEPT = 'Accept';
  static readonly ACCEPT_CHARSET = 'Accept-Charset';
  static readonly ACCEPT_ENCODING = 'Accept-Encoding';
  static readonly ACCEPT_LANGUAGE = 'Accept-Language';
  static readonly ACCEPT_RANGES = 'Accept-Ranges';
  static readonly ACCESS_CONTROL_ALLOW_CREDENTIALS = 'Access-Control-Allow-Credentials';
  static readonly ACCESS_CONTROL_ALLOW_HEADERS = 'Access-Control-Allow-Headers';
  static readonly ACCESS_CONTROL_ALLOW_METHODS = 'Access-Control-Allow-Methods';
  static readonly ACCESS_CONTROL_ALLOW_ORIGIN = 'Access-Control-Allow-Origin';
  static readonly ACCESS_CONTROL_EXPOSE_HEADERS = 'Access-Control-Expose-Headers';
  static readonly ACCESS_CONTROL_MAX_AGE = 'Access-Control-Max-Age';
  static readonly ACCESS_CONTROL_REQUEST_HEADERS = 'Access-Control-Request-Headers';
  static readonly ACCESS_CONTROL_REQUEST_METHOD = 'Access-Control-Request-Method';
  static readonly ALLOW = 'Allow';
  static readonly AUTHORIZATION = 'Authorization';
  static readonly CACHE_CONTROL = 'Cache-Control';
  static readonly CONNECTION = 'Connection';
  static readonly CONTENT_DISPOSITION = 'Content-Disposition';
  static readonly CONTENT_ENCODING = 'Content-Encoding';
  static readonly CONTENT_LANGUAGE = 'Content-Language';
  static readonly CONTENT_LENGTH = 'Content-Length';
  static readonly CONTENT_LOCATION = 'Content-Location';
  static readonly CONTENT_RANGE = 'Content-Range';
  static readonly CONTENT_TYPE = 'Content-Type';
  static readonly COOKIE = 'Cookie';
  static readonly DATE = 'Date';
  static readonly ETAG = 'ETag';
  static readonly EXPIRES = 'Expires';
  static readonly HOST = 'Host';
  static readonly IF_MATCH = 'If-Match';
  static readonly IF_MODIFIED_SINCE = 'If-Modified-Since';
  static readonly IF_NONE_MATCH = 'If-None-Match';
  static readonly LAST_MODIFIED = 'Last-Modified';
  static readonly LOCATION = 'Location';
  static readonly ORIGIN = 'Origin';
  static readonly PRAGMA = 'Pragma';
  static readonly RANGE = 'Range';
  static readonly REFERER = 'Referer';
  static readonly RETRY_AFTER = 'Retry-After';
  static readonly SET_COOKIE = 'Set-Cookie';
  static readonly TRANSFER_ENCODING = 'Transfer-Encoding';
  static readonly USER_AGENT = 'User-Agent';
  static readonly VARY = 'Vary';
  static readonly WWW_AUTHENTICATE = 'WWW-Authenticate';

  /** Each name as it was first written, by its lower case. */
  readonly #spellings = new Map<string, string>();

  constructor(headers?: MultiValueMap<string, string>) {
    super();
    if (headers) this.addEvery(headers);
  }

  /** Takes lists of values or single ones. @internal */
  addEvery(headers: object): void {
    for (const [name, values] of entriesOf<string>(headers)!) {
      for (const value of elementsOf(values) ?? [values]) this.add(name, String(value));
    }
  }

  #key(name: unknown): string {
    return this.#spellings.get(String(name).toLowerCase()) ?? (name as string);
  }

  override get(name: unknown): List<string> | null {
    return super.get(this.#key(name));
  }

  override containsKey(name: unknown): boolean {
    return super.containsKey(this.#key(name));
  }

  override remove(name: unknown): List<string> | null {
    return super.remove(this.#key(name));
  }

  override put(name: string, values: List<string>): List<string> | null {
    const key = this.#key(name);
    this.#spellings.set(key.toLowerCase(), key);
    return super.put(key, values);
  }

  override add(name: string, value: string): void {
    this.put(name, new ArrayList([...(this.get(name) ?? []), value]));
  }

  #setOrRemove(name: string, value: unknown): void {
    if (value === null) this.remove(name);
    else this.set(name, String(value));
  }

  setContentType(type: MediaType | string | null): void {
    this.#setOrRemove('Content-Type', type);
  }

  getContentType(): MediaType | null {
    const written = this.getFirst('Content-Type');
    return written ? MediaType.valueOf(written) : null;
  }

  setContentLength(length: long): void {
    this.set('Content-Length', String(length));
  }

  getContentLength(): long {
    return Number(this.getFirst('Content-Length') ?? -1);
  }

  setContentDisposition(disposition: ContentDisposition): void {
    this.set('Content-Disposition', String(disposition));
  }

  getContentDisposition(): ContentDisposition {
    return ContentDisposition.parse(this.getFirst('Content-Disposition') ?? '');
  }

  setContentDispositionFormData(name: string, filename: string | null, charset?: Charset): void {
    this.setContentDisposition(
      ContentDisposition.formData()
        .name(name)
        .filename(filename ?? '', charset)
        .build(),
    );
  }

  setAccept(types: List<MediaType> | MediaType[]): void {
    this.set('Accept', [...types].join(', '));
  }

  getAccept(): List<MediaType> {
    return MediaType.parseMediaTypes([...(this.get('Accept') ?? [])].join(','));
  }

  setAllow(methods: JavaSet<HttpMethod> | HttpMethod[]): void {
    this.set('Allow', [...methods].join(','));
  }

  setLocation(location: URI | string | null): void {
    this.#setOrRemove(
      'Location',
      location === null ? null : String(location).replace(/[^\0-\x7f]+/g, encodeURIComponent),
    );
  }

  getLocation(): URI | null {
    return this.containsKey('Location') ? URI.create(this.getFirst('Location')!) : null;
  }

  setCacheControl(control: CacheControl): void;
  setCacheControl(control: string | null): void;
  setCacheControl(control: CacheControl | string | null): void {
    this.#setOrRemove('Cache-Control', typeof control === 'string' ? control : (control?.getHeaderValue() ?? null));
  }

  getCacheControl(): string | null {
    return this.getFirst('Cache-Control');
  }

  setPragma(pragma: string | null): void {
    this.#setOrRemove('Pragma', pragma);
  }

  setETag(tag: string | null): void {
    this.#setOrRemove('ETag', tag);
  }

  getETag(): string | null {
    return this.getFirst('ETag');
  }

  setDate(millis: long): void;
  setDate(name: string, millis: long): void;
  setDate(first: string | long, millis?: long): void {
    this.set(millis === undefined ? 'Date' : (first as string), new Date(Number(millis ?? first)).toUTCString());
  }

  getFirstDate(name: string): long {
    const millis = Date.parse(this.getFirst(name) ?? '');
    return Number.isNaN(millis) ? -1 : millis;
  }

  setExpires(millis: long): void {
    this.setDate('Expires', millis);
  }

  setLastModified(millis: long): void {
    this.setDate('Last-Modified', millis);
  }

  getLastModified(): long {
    return this.getFirstDate('Last-Modified');
  }

  getIfModifiedSince(): long {
    return this.getFirstDate('If-Modified-Since');
  }

  getOrigin(): string | null {
    return this.getFirst('Origin');
  }

  setAccessControlAllowOrigin(origin: string | null): void {
    this.#setOrRemove('Access-Control-Allow-Origin', origin);
  }

  setBearerAuth(token: string): void {
    this.set('Authorization', `Bearer ${token}`);
  }

  override toString(): string {
    return `[${Array.from(this, ([name, values]) => `${name}:${Array.from(values, (value) => `"${value}"`).join(', ')}`).join(', ')}]`;
  }

  getOrEmpty(name: string): List<string> {
    return this.get(name) ?? new ArrayList();
  }

  getDate(): long {
    return this.getFirstDate('Date');
  }

  setConnection(connection: string): void {
    this.set('Connection', connection);
  }

  setAccessControlAllowCredentials(allows: boolean): void {
    this.set('Access-Control-Allow-Credentials', String(allows));
  }

  setAccessControlAllowHeaders(names: List<string> | string[]): void {
    this.set('Access-Control-Allow-Headers', [...names].join(', '));
  }

  setAccessControlAllowMethods(methods: List<HttpMethod> | HttpMethod[]): void {
    this.set('Access-Control-Allow-Methods', [...methods].join(','));
  }

  setAccessControlExposeHeaders(names: List<string> | string[]): void {
    this.set('Access-Control-Expose-Headers', [...names].join(', '));
  }

  setAccessControlMaxAge(seconds: long): void {
    this.set('Access-Control-Max-Age', String(seconds));
  }
}
