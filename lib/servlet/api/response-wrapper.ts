import type { PrintWriter } from '../../jdk/io/print-writer';
import type { Collection } from '../../jdk/util/collection';
import type { Locale } from '../../jdk/util/locale';
import type { int, long } from '../../reflect/aliases';
import type { Cookie } from './cookie';
import type { ServletOutputStream } from './streams';
import type { HttpServletResponse, ServletResponse } from './response';

/** @java javax.servlet.ServletResponseWrapper */
export class ServletResponseWrapper implements ServletResponse {
  #inner: ServletResponse;

  constructor(response: ServletResponse) {
    this.#inner = response;
  }

  getResponse(): ServletResponse {
    return this.#inner;
  }

  setResponse(response: ServletResponse): void {
    this.#inner = response;
  }

  getCharacterEncoding(): string {
    return this.#inner.getCharacterEncoding();
  }

  setCharacterEncoding(encoding: string | null): void {
    this.#inner.setCharacterEncoding(encoding);
  }

  getContentType(): string | null {
    return this.#inner.getContentType();
  }

  setContentType(type: string | null): void {
    this.#inner.setContentType(type);
  }

  setContentLength(length: int): void {
    this.#inner.setContentLength(length);
  }

  setContentLengthLong(length: long): void {
    this.#inner.setContentLengthLong(length);
  }

  getLocale(): Locale {
    return this.#inner.getLocale();
  }

  setLocale(locale: Locale): void {
    this.#inner.setLocale(locale);
  }

  getOutputStream(): ServletOutputStream {
    return this.#inner.getOutputStream();
  }

  getWriter(): PrintWriter {
    return this.#inner.getWriter();
  }

  getBufferSize(): int {
    return this.#inner.getBufferSize();
  }

  setBufferSize(size: int): void {
    this.#inner.setBufferSize(size);
  }

  flushBuffer(): void {
    this.#inner.flushBuffer();
  }

  isCommitted(): boolean {
    return this.#inner.isCommitted();
  }

  reset(): void {
    this.#inner.reset();
  }

  resetBuffer(): void {
    this.#inner.resetBuffer();
  }
}

/** @java javax.servlet.http.HttpServletResponseWrapper */
export class HttpServletResponseWrapper extends ServletResponseWrapper implements HttpServletResponse {
  constructor(response: HttpServletResponse) {
    super(response);
  }

  get #inner(): HttpServletResponse {
    return this.getResponse() as HttpServletResponse;
  }

  getStatus(): int {
    return this.#inner.getStatus();
  }

  setStatus(status: int): void {
    this.#inner.setStatus(status);
  }

  sendError(status: int, message?: string | null): void {
    this.#inner.sendError(status, message);
  }

  sendRedirect(location: string): void {
    this.#inner.sendRedirect(location);
  }

  addCookie(cookie: Cookie): void {
    this.#inner.addCookie(cookie);
  }

  containsHeader(name: string): boolean {
    return this.#inner.containsHeader(name);
  }

  getHeader(name: string): string | null {
    return this.#inner.getHeader(name);
  }

  getHeaders(name: string): Collection<string> {
    return this.#inner.getHeaders(name);
  }

  getHeaderNames(): Collection<string> {
    return this.#inner.getHeaderNames();
  }

  setHeader(name: string, value: string | null): void {
    this.#inner.setHeader(name, value);
  }

  addHeader(name: string, value: string | null): void {
    this.#inner.addHeader(name, value);
  }

  setIntHeader(name: string, value: int): void {
    this.#inner.setIntHeader(name, value);
  }

  addIntHeader(name: string, value: int): void {
    this.#inner.addIntHeader(name, value);
  }

  setDateHeader(name: string, millis: long): void {
    this.#inner.setDateHeader(name, millis);
  }

  addDateHeader(name: string, millis: long): void {
    this.#inner.addDateHeader(name, millis);
  }

  encodeURL(url: string): string {
    return this.#inner.encodeURL(url);
  }

  encodeRedirectURL(url: string): string {
    return this.#inner.encodeRedirectURL(url);
  }
}
