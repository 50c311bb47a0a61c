import { bytesOf } from '../../jdk/io/bytes';
import { ByteArrayInputStream, type InputStream, type OutputStream } from '../../jdk/io/streams';
import { text } from '../../jdk/lang/objects';
import { URI } from '../../jdk/net/url';
import { ArrayList } from '../../jdk/util/array-list';
import { elementsOf } from '../../jdk/util/interop';
import { bodyOf } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { bufferOf } from '../../source/charsets';
import { contentTypeOf } from '../mapping/conditions';
import { HttpHeaders } from './http-headers';
import { HttpMethod } from './http-method';
import { codeOf, type HttpStatusCode } from './http-status';
import { MediaType } from './media-type';
import { escapeUrl } from './url-text';

/** @java org.springframework.http.HttpMessage @interface */
export abstract class HttpMessage {
  abstract getHeaders(): HttpHeaders;
}

/** @java org.springframework.http.HttpInputMessage @interface */
export abstract class HttpInputMessage extends HttpMessage {
  abstract getBody(): InputStream;
}

/** @java org.springframework.http.HttpOutputMessage @interface */
export abstract class HttpOutputMessage extends HttpMessage {
  abstract getBody(): OutputStream;
}

/** @java org.springframework.http.server.ServerHttpRequest @interface */
export abstract class ServerHttpRequest extends HttpInputMessage {
  abstract getMethod(): HttpMethod | null;
  abstract getMethodValue(): string;
  abstract getURI(): URI;
}

/** @java org.springframework.http.server.ServerHttpResponse @interface */
export abstract class ServerHttpResponse extends HttpOutputMessage {
  abstract setStatusCode(status: HttpStatusCode): void;
  abstract flush(): void;
}

/** A body that is in memory. */
export class BufferedMessage extends HttpInputMessage {
  #headers?: HttpHeaders;

  constructor(
    readonly content: Buffer,
    readonly contentType: MediaType | null,
  ) {
    super();
  }

  getHeaders(): HttpHeaders {
    return (this.#headers ??= this.readHeaders());
  }

  protected readHeaders(): HttpHeaders {
    const headers = new HttpHeaders();
    headers.setContentType(this.contentType);
    return headers;
  }

  getBody(): InputStream {
    return new ByteArrayInputStream(bytesOf(this.content));
  }
}

export function contentOf(message: HttpInputMessage): Buffer {
  return message instanceof BufferedMessage ? message.content : bufferOf(message.getBody().readAllBytes());
}

export function typeOfMessage(message: HttpInputMessage): MediaType | null {
  return message instanceof BufferedMessage ? message.contentType : message.getHeaders().getContentType();
}

export function headersOf(request: HttpServletRequest): HttpHeaders {
  const headers = new HttpHeaders();
  for (const name of elementsOf<string>(request.getHeaderNames())!)
    headers.put(name, new ArrayList([...elementsOf<string>(request.getHeaders(name))!]));
  return headers;
}

/** A request's body with its headers. A charset that a filter chose counts as part of its type. */
export class RequestMessage extends BufferedMessage {
  readonly #request: HttpServletRequest;

  constructor(request: HttpServletRequest) {
    const written = request.getContentType() ? contentTypeOf(request) : null;
    const charset = request.getCharacterEncoding();
    // The parameters may have been read, or changed by a filter, so a form is put together again from them.
    const isForm =
      request.getMethod() === 'POST' && MediaType.APPLICATION_FORM_URLENCODED.equalsTypeAndSubtype(written);
    super(
      isForm ? Buffer.from(formText(request.getParameterMap())) : bodyOf(request),
      written && charset && !written.charset ? written.with('charset', charset) : written,
    );
    this.#request = request;
  }

  protected override readHeaders(): HttpHeaders {
    const headers = headersOf(this.#request);
    if (this.contentType) headers.setContentType(this.contentType);
    return headers;
  }
}

export function formText(fields: Iterable<[string, Iterable<unknown>]>, charset = 'UTF-8'): string {
  const escape = (part: unknown): string => escapeUrl(text(part), 'form', charset);
  return [...fields]
    .flatMap(([name, values]) => Array.from(values, (value) => `${escape(name)}=${escape(value)}`))
    .join('&');
}

export function uriOf(request: HttpServletRequest): URI {
  const query = request.getQueryString();
  return URI.create(
    `${request.getRequestURL()}${query ? `?${query}` : ''}`.replace(/[ "<>\\^`{|}]/g, encodeURIComponent),
  );
}

/** @java org.springframework.http.server.ServletServerHttpRequest */
export class ServletServerHttpRequest extends ServerHttpRequest {
  readonly #request: HttpServletRequest;
  #headers?: HttpHeaders;

  constructor(request: HttpServletRequest) {
    super();
    this.#request = request;
  }

  getServletRequest(): HttpServletRequest {
    return this.#request;
  }

  getMethod(): HttpMethod | null {
    return HttpMethod.resolve(this.getMethodValue());
  }

  getMethodValue(): string {
    return this.#request.getMethod();
  }

  getURI(): URI {
    return uriOf(this.#request);
  }

  getHeaders(): HttpHeaders {
    return (this.#headers ??= headersOf(this.#request));
  }

  getBody(): InputStream {
    return this.#request.getInputStream();
  }
}

/** Its headers reach the response when the body is asked for. @java org.springframework.http.server.ServletServerHttpResponse */
export class ServletServerHttpResponse extends ServerHttpResponse {
  readonly #response: HttpServletResponse;
  readonly #headers = new HttpHeaders();
  #headersSent = false;

  constructor(response: HttpServletResponse) {
    super();
    this.#response = response;
  }

  getServletResponse(): HttpServletResponse {
    return this.#response;
  }

  setStatusCode(status: HttpStatusCode): void {
    this.#response.setStatus(codeOf(status));
  }

  getHeaders(): HttpHeaders {
    return this.#headers;
  }

  /** @internal */
  sendHeaders(): void {
    if (this.#headersSent) return;
    this.#headersSent = true;
    for (const [name, values] of this.#headers) for (const value of values) this.#response.addHeader(name, value);
  }

  getBody(): OutputStream {
    this.sendHeaders();
    return this.#response.getOutputStream();
  }

  flush(): void {
    this.sendHeaders();
    this.#response.flushBuffer();
  }
}
