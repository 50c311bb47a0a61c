import { equals, hashCode, text } from '../../jdk/lang/objects';
import type { URI } from '../../jdk/net/url';
import type { Consumer } from '../../jdk/util/function';
import type { Optional } from '../../jdk/util/optional';
import type { MultiValueMap } from '../../libraries/spring/multi-value-map';
import { functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { CacheControl } from './cache-control';
import { HttpHeaders } from './http-headers';
import type { HttpMethod } from './http-method';
import { codeOf, HttpStatus, type HttpStatusCode } from './http-status';
import type { MediaType } from './media-type';

const isHeaders = (value: unknown): boolean =>
  value !== null && value !== undefined && Class.ofValue(value).is('org.springframework.util.MultiValueMap');

/** @java org.springframework.http.HttpEntity */
export class HttpEntity<T = unknown> {
  readonly #body: T | null;
  readonly #headers = new HttpHeaders();

  constructor();
  constructor(headers: MultiValueMap<string, string>);
  constructor(body: T | null);
  constructor(body: T | null, headers: MultiValueMap<string, string> | Record<string, string> | null);
  constructor(first?: unknown, second?: unknown) {
    const [body, headers] = second === undefined && isHeaders(first) ? [null, first] : [first, second];
    this.#body = (body as T) ?? null;
    if (headers) this.#headers.addEvery(headers);
  }

  getHeaders(): HttpHeaders {
    return this.#headers;
  }

  getBody(): T | null {
    return this.#body;
  }

  hasBody(): boolean {
    return this.#body !== null;
  }

  /** @internal */
  describe(lead: string): string {
    return `<${lead}${this.hasBody() ? `${text(this.#body)},` : ''}${this.#headers}>`;
  }

  toString(): string {
    return this.describe('');
  }

  equals(other: unknown): boolean {
    return (
      other instanceof HttpEntity &&
      other.constructor === this.constructor &&
      equals(other.#body, this.#body) &&
      other.#headers.equals(this.#headers)
    );
  }

  hashCode(): int {
    return this.hasBody() ? hashCode(this.#body) : 0;
  }
}

/** @java org.springframework.http.RequestEntity */
export class RequestEntity<T = unknown> extends HttpEntity<T> {
  constructor(
    body: T | null,
    headers: MultiValueMap<string, string> | null,
    private readonly method: HttpMethod | null,
    private readonly url: URI,
  ) {
    super(body, headers);
  }

  getMethod(): HttpMethod | null {
    return this.method;
  }

  getUrl(): URI {
    return this.url;
  }

  override toString(): string {
    return this.describe(`${this.method} ${this.url},`);
  }
}

/** @java org.springframework.http.ResponseEntity */
export class ResponseEntity<T = unknown> extends HttpEntity<T> {
  readonly #status: int;

  constructor(status: HttpStatusCode | int);
  constructor(headers: MultiValueMap<string, string>, status: HttpStatusCode | int);
  constructor(body: T | null, status: HttpStatusCode | int);
  constructor(
    body: T | null,
    headers: MultiValueMap<string, string> | Record<string, string> | null,
    status: HttpStatusCode,
  );
  constructor(body: T | null, headers: MultiValueMap<string, string> | Record<string, string> | null, status: int);
  constructor(...args: unknown[]) {
    const status = args.pop() as HttpStatusCode | int;
    super(...(args as [T]));
    this.#status = codeOf(status);
  }

  static status(status: HttpStatusCode): BodyBuilder;
  static status(status: int): BodyBuilder;
  static status(status: HttpStatusCode | int): BodyBuilder {
    return new BodyBuilder(codeOf(status));
  }

  static ok(): BodyBuilder;
  static ok<T>(body: T | null): ResponseEntity<T>;
  static ok<T>(...body: T[]): BodyBuilder | ResponseEntity<T> {
    return body.length === 0 ? new BodyBuilder(200) : new ResponseEntity(body[0], null, 200);
  }

  static of<T>(body: Optional<T>): ResponseEntity<T> {
    return ResponseEntity.ofNullable(body.isPresent() ? body.get() : null);
  }

  static ofNullable<T>(body: T | null | undefined): ResponseEntity<T> {
    return new ResponseEntity(body ?? null, null, body === null || body === undefined ? 404 : 200);
  }

  static created(location: URI | string): BodyBuilder {
    return new BodyBuilder(201).location(location);
  }

  static accepted(): BodyBuilder {
    return new BodyBuilder(202);
  }

  static noContent(): BodyBuilder {
    return new BodyBuilder(204);
  }

  static badRequest(): BodyBuilder {
    return new BodyBuilder(400);
  }

  static notFound(): BodyBuilder {
    return new BodyBuilder(404);
  }

  static unprocessableEntity(): BodyBuilder {
    return new BodyBuilder(422);
  }

  static internalServerError(): BodyBuilder {
    return new BodyBuilder(500);
  }

  getStatusCode(): HttpStatus {
    return HttpStatus.of(this.#status);
  }

  getStatusCodeValue(): int {
    return this.#status;
  }

  override toString(): string {
    const known = HttpStatus.resolve(this.#status);
    return this.describe(known ? `${known} ${known.getReasonPhrase()},` : `${this.#status},`);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && (other as ResponseEntity).#status === this.#status;
  }
}

/** @java org.springframework.http.ResponseEntity$HeadersBuilder */
export abstract class HeadersBuilder<B> {
  readonly #status: int;
  readonly #headers = new HttpHeaders();

  constructor(status: int) {
    this.#status = status;
  }

  /** @internal */
  protected with(change: (headers: HttpHeaders) => void): B {
    change(this.#headers);
    return this as unknown as B;
  }

  /** @internal */
  protected entityOf<T>(body: T | null): ResponseEntity<T> {
    return new ResponseEntity(body, this.#headers, this.#status);
  }

  header(name: string, ...values: string[]): B {
    return this.with((own) => own.addEvery({ [name]: values }));
  }

  headers(headers: HttpHeaders | null): B;
  headers(change: Lambda<Consumer<HttpHeaders>, 'accept'>): B;
  headers(given: HttpHeaders | null | Lambda<Consumer<HttpHeaders>, 'accept'>): B {
    return this.with(
      given === null || given instanceof HttpHeaders
        ? (own) => given && own.putAll(given)
        : functionOf(given, 'accept'),
    );
  }

  allow(...methods: HttpMethod[]): B {
    return this.with((own) => own.setAllow(methods));
  }

  eTag(tag: string): B {
    return this.with((own) => own.setETag(/^(W\/)?"/.test(tag) ? tag : `"${tag}"`));
  }

  lastModified(millis: long): B {
    return this.with((own) => own.setLastModified(millis));
  }

  location(location: URI | string): B {
    return this.with((own) => own.setLocation(location));
  }

  cacheControl(control: CacheControl): B {
    return this.with((own) => own.setCacheControl(control));
  }

  varyBy(...names: string[]): B {
    return this.header('Vary', names.join(', '));
  }

  build<T>(): ResponseEntity<T> {
    return this.entityOf<T>(null);
  }
}

/** @java org.springframework.http.ResponseEntity$BodyBuilder */
export class BodyBuilder extends HeadersBuilder<BodyBuilder> {
  contentLength(length: long): BodyBuilder {
    return this.with((own) => own.setContentLength(length));
  }

  contentType(type: MediaType | string): BodyBuilder {
    return this.with((own) => own.setContentType(type));
  }

  body<T>(body: T | null): ResponseEntity<T> {
    return this.entityOf(body);
  }
}
