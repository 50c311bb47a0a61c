import type { PrintWriter } from '../../jdk/io/print-writer';
import type { Collection } from '../../jdk/util/collection';
import type { Locale } from '../../jdk/util/locale';
import type { int, long } from '../../reflect/aliases';
import type { Cookie } from './cookie';
import type { ServletOutputStream } from './streams';

/**
 * @java javax.servlet.ServletResponse
 * @interface
 */
export abstract class ServletResponse {
  abstract getCharacterEncoding(): string;
  abstract setCharacterEncoding(encoding: string | null): void;
  abstract getContentType(): string | null;
  abstract setContentType(type: string | null): void;
  abstract setContentLength(length: int): void;
  abstract setContentLengthLong(length: long): void;
  abstract getLocale(): Locale;
  abstract setLocale(locale: Locale): void;
  abstract getOutputStream(): ServletOutputStream;
  abstract getWriter(): PrintWriter;
  abstract getBufferSize(): int;
  abstract setBufferSize(size: int): void;
  abstract flushBuffer(): void;
  abstract isCommitted(): boolean;
  abstract reset(): void;
  abstract resetBuffer(): void;
}

/**
 * @java javax.servlet.http.HttpServletResponse
 * @interface
 */
export abstract class HttpServletResponse extends ServletResponse {
  static readonly SC_CONTINUE: int = 100;
  static readonly SC_SWITCHING_PROTOCOLS: int = 101;
  static readonly SC_OK: int = 200;
  static readonly SC_CREATED: int = 201;
  static readonly SC_ACCEPTED: int = 202;
  static readonly SC_NON_AUTHORITATIVE_INFORMATION: int = 203;
  static readonly SC_NO_CONTENT: int = 204;
  static readonly SC_RESET_CONTENT: int = 205;
  static readonly SC_PARTIAL_CONTENT: int = 206;
  static readonly SC_MULTIPLE_CHOICES: int = 300;
  static readonly SC_MOVED_PERMANENTLY: int = 301;
  static readonly SC_MOVED_TEMPORARILY: int = 302;
  static readonly SC_FOUND: int = 302;
  static readonly SC_SEE_OTHER: int = 303;
  static readonly SC_NOT_MODIFIED: int = 304;
  static readonly SC_USE_PROXY: int = 305;
  static readonly SC_TEMPORARY_REDIRECT: int = 307;
  static readonly SC_BAD_REQUEST: int = 400;
  static readonly SC_UNAUTHORIZED: int = 401;
  static readonly SC_PAYMENT_REQUIRED: int = 402;
  static readonly SC_FORBIDDEN: int = 403;
  static readonly SC_NOT_FOUND: int = 404;
  static readonly SC_METHOD_NOT_ALLOWED: int = 405;
  static readonly SC_NOT_ACCEPTABLE: int = 406;
  static readonly SC_PROXY_AUTHENTICATION_REQUIRED: int = 407;
  static readonly SC_REQUEST_TIMEOUT: int = 408;
  static readonly SC_CONFLICT: int = 409;
  static readonly SC_GONE: int = 410;
  static readonly SC_LENGTH_REQUIRED: int = 411;
  static readonly SC_PRECONDITION_FAILED: int = 412;
  static readonly SC_REQUEST_ENTITY_TOO_LARGE: int = 413;
  static readonly SC_REQUEST_URI_TOO_LONG: int = 414;
  static readonly SC_UNSUPPORTED_MEDIA_TYPE: int = 415;
  static readonly SC_REQUESTED_RANGE_NOT_SATISFIABLE: int = 416;
  static readonly SC_EXPECTATION_FAILED: int = 417;
  static readonly SC_INTERNAL_SERVER_ERROR: int = 500;
  static readonly SC_NOT_IMPLEMENTED: int = 501;
  static readonly SC_BAD_GATEWAY: int = 502;
  static readonly SC_SERVICE_UNAVAILABLE: int = 503;
  static readonly SC_GATEWAY_TIMEOUT: int = 504;
  static readonly SC_HTTP_VERSION_NOT_SUPPORTED: int = 505;

  abstract getStatus(): int;
  /** The message is not sent, as on Tomcat. */
  abstract setStatus(status: int, message?: string): void;
  abstract sendError(status: int, message?: string | null): void;
  abstract sendRedirect(location: string): void;
  abstract addCookie(cookie: Cookie): void;
  abstract containsHeader(name: string): boolean;
  abstract getHeader(name: string): string | null;
  abstract getHeaders(name: string): Collection<string>;
  abstract getHeaderNames(): Collection<string>;
  abstract setHeader(name: string, value: string | null): void;
  abstract addHeader(name: string, value: string | null): void;
  abstract setIntHeader(name: string, value: int): void;
  abstract addIntHeader(name: string, value: int): void;
  abstract setDateHeader(name: string, millis: long): void;
  abstract addDateHeader(name: string, millis: long): void;
  abstract encodeURL(url: string): string;
  abstract encodeRedirectURL(url: string): string;

  encodeUrl?(url: string): string {
    return this.encodeURL(url);
  }

  encodeRedirectUrl?(url: string): string {
    return this.encodeRedirectURL(url);
  }
}
