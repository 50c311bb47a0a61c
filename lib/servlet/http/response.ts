import type { ServerResponse } from 'node:http';
import { UnsupportedEncodingException } from '../../jdk/io/exceptions';
import type { PrintWriter } from '../../jdk/io/print-writer';
import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import { Locale } from '../../jdk/util/locale';
import { callerPosition } from '../../reflect/frames';
import { warn } from '../../source/diagnostic';
import { type Cookie, TOKEN } from '../api/cookie';
import type { HttpServletResponse } from '../api/response';
import type { ServletOutputStream } from '../api/streams';
import type { WebApp } from '../container/web-app';
import { lossyCharset, lossyHeader } from '../problems';
import { formatCookie } from './cookies';
import {
  charsetNamed,
  type HeaderList,
  headerNames,
  headerValue,
  headerValues,
  indexOfHeader,
  parseContentType,
  withoutControls,
} from './headers';
import { type Head, Output } from './output';
import { encodeForeign } from './path';
import { ResponseStream, ResponseWriter } from './response-streams';

const LATIN_1 = 'ISO-8859-1';
const BUFFER_SIZE = 8192;

/** The container's own response, under whatever wrappers the app puts round it. */
export class ContainerResponse implements HttpServletResponse, Head {
  readonly output: Output;
  declaredLength = -1;
  hasHighBytes = false;
  /** While above zero an include is running, and may not touch the status or the headers. */
  includeDepth = 0;
  /** Set by `sendError`, for the error page that follows. */
  error?: { readonly message: string | null };
  /** The app has flushed or closed it, so an error page can no longer take its place. */
  flushed = false;
  /** Further output is dropped: after a forward, a redirect, an error or a close. */
  finished = false;
  readonly #app: WebApp;
  #status = 200;
  #headers: HeaderList = [];
  #contentType: string | null = null;
  #charset: string | null = null;
  #charsetChosen = false;
  #locale?: Locale;
  #bufferSize = BUFFER_SIZE;
  #writer?: ResponseWriter;
  #stream?: ResponseStream;
  #usesBytes = false;

  constructor(outgoing: ServerResponse, app: WebApp) {
    this.#app = app;
    this.output = new Output(outgoing, this, app.temporaryFolder);
  }

  isCommitted(): boolean {
    const { size } = this.output;
    // Tomcat's writer has a buffer of characters in front of its buffer of bytes.
    const room = this.#writer ? this.#bufferSize + BUFFER_SIZE : this.#bufferSize;
    return this.finished || this.flushed || size > room || (this.declaredLength > 0 && size >= this.declaredLength);
  }

  get #frozen(): boolean {
    return this.includeDepth > 0 || this.isCommitted();
  }

  #checkOpen(action: string): void {
    if (this.isCommitted()) throw new IllegalStateException(`Cannot ${action} after the response has been committed`);
  }

  getStatus(): number {
    return this.#status;
  }

  setStatus(status: number): void {
    if (!(status >= 100 && status <= 999)) throw new IllegalArgumentException(`${status} is not an HTTP status`);
    if (!this.#frozen) this.#status = status;
  }

  sendError(status: number, message: string | null = null): void {
    if (this.includeDepth > 0) return;
    this.#checkOpen('call sendError()');
    this.setStatus(status);
    this.error = { message };
    this.output.clear();
    this.finished = true;
  }

  sendRedirect(location: string): void {
    if (this.includeDepth > 0) return;
    this.#checkOpen('call sendRedirect()');
    this.output.clear();
    this.#status = 302;
    this.setHeader('Location', location);
    this.finished = true;
  }

  encodeURL(url: string): string {
    return url;
  }

  encodeRedirectURL(url: string): string {
    return url;
  }

  getContentType(): string | null {
    return this.#contentType !== null && this.#charset
      ? `${this.#contentType};charset=${this.#charset}`
      : this.#contentType;
  }

  setContentType(type: string | null): void {
    if (this.#frozen) return;
    const parsed = type === null || type === undefined ? undefined : parseContentType(type);
    this.#contentType = parsed?.withoutCharset ?? null;
    if (!parsed || parsed.charset) this.setCharacterEncoding(parsed?.charset ?? null);
  }

  getCharacterEncoding(): string {
    return this.#charset ?? this.#app.getResponseCharacterEncoding() ?? LATIN_1;
  }

  setCharacterEncoding(encoding: string | null): void {
    if (this.#writer || this.#frozen) return;
    this.#charset = encoding && (charsetNamed(encoding) ? encoding : encodeForeign(encoding));
    this.#charsetChosen = Boolean(encoding);
  }

  charsetFor(text: string, charset: string): string {
    if (charset !== LATIN_1 || !/[^\0-\xff]/.test(text)) return charset;
    const help =
      'name the charset: contentType="text/html;charset=UTF-8" on a page, produces = "text/plain;charset=UTF-8" on a mapping';
    if (!this.#charsetChosen && !this.output.onWire) {
      warn(
        lossyCharset('nobody chose a charset for an answer that Tomcat would fill with ?; it was sent as UTF-8', {
          help,
        }),
      );
      this.#contentType ??= /^\s*</.test(text) ? 'text/html' : 'text/plain';
      this.#charset = 'UTF-8';
    }
    if (!this.#charsetChosen && this.#charset === 'UTF-8') return 'UTF-8';
    warn(lossyCharset('an answer in ISO-8859-1 holds other characters, which became ?', { help }));
    return charset;
  }

  setContentLength(length: number): void {
    if (!this.#frozen) this.declaredLength = Number(length);
  }

  setContentLengthLong(length: number): void {
    this.setContentLength(length);
  }

  getLocale(): Locale {
    return this.#locale ?? Locale.getDefault();
  }

  setLocale(locale: Locale): void {
    if (!this.#frozen) this.#locale = locale;
  }

  addCookie(cookie: Cookie): void {
    if (!this.#frozen) this.addHeader('Set-Cookie', formatCookie(cookie));
  }

  /** Replaces the one set earlier, and works inside an include. */
  setSessionCookie(cookie: Cookie): void {
    const headers = this.#headers;
    const earlier = headers.findIndex(
      (value, i) => headers[i - 1] === 'Set-Cookie' && value.startsWith(`${cookie.getName()}=`),
    );
    if (earlier < 0) headers.push('Set-Cookie', formatCookie(cookie));
    else headers[earlier] = formatCookie(cookie);
  }

  containsHeader(name: string): boolean {
    if (isHeader(name, 'content-type')) return this.#contentType !== null;
    return isHeader(name, 'content-length') ? this.declaredLength >= 0 : indexOfHeader(this.#headers, name) >= 0;
  }

  getHeader(name: string): string | null {
    return headerValue(this.#headers, name);
  }

  getHeaders(name: string): Collection<string> {
    return new ArrayList(headerValues(this.#headers, name));
  }

  getHeaderNames(): Collection<string> {
    return new ArrayList(headerNames(this.#headers));
  }

  setHeader(name: string, value: string | null): void {
    if (value === null || value === undefined || this.#frozen) return;
    for (let index; (index = indexOfHeader(this.#headers, name)) >= 0;) this.#headers.splice(index, 2);
    this.addHeader(name, value);
  }

  addHeader(name: string, value: string | null): void {
    if (!name || value === null || value === undefined || this.#frozen) return;
    if (isHeader(name, 'content-type')) this.setContentType(value);
    else if (isHeader(name, 'content-length')) this.setContentLength(/^\d+$/.test(value) ? Number(value) : -1);
    else if (!TOKEN.test(name))
      warn(
        lossyHeader(`"${name}" cannot be a header's name, and was left out`, {
          at: callerPosition(),
          help: 'use letters, digits and -',
        }),
      );
    // How the body is framed is the container's business.
    else if (!isHeader(name, 'transfer-encoding'))
      this.#headers.push(name, /[^ -~]/.test(value) ? this.#sendable(name, value) : value);
  }

  #sendable(name: string, value: string): string {
    this.hasHighBytes = true;
    const clean = withoutControls(value);
    if (!/[^\0-\xff]/.test(clean)) return clean;
    const help = 'encode the text first, with URLEncoder.encode(text, "UTF-8")';
    warn(
      lossyHeader(`Tomcat cannot send the text in this ${name} header; it was sent as UTF-8`, {
        at: callerPosition(),
        help,
      }),
    );
    return isHeader(name, 'location') ? encodeForeign(clean) : Buffer.from(clean).toString('latin1');
  }

  setIntHeader(name: string, value: number): void {
    this.setHeader(name, `${value}`);
  }

  addIntHeader(name: string, value: number): void {
    this.addHeader(name, `${value}`);
  }

  setDateHeader(name: string, millis: number): void {
    this.setHeader(name, new Date(Number(millis)).toUTCString());
  }

  addDateHeader(name: string, millis: number): void {
    this.addHeader(name, new Date(Number(millis)).toUTCString());
  }

  headersToSend(): HeaderList {
    const headers = this.#headers.slice();
    if (this.#contentType !== null && this.#status !== 304 && this.#status !== 205)
      headers.push('Content-Type', this.getContentType()!);
    if (this.#locale) headers.push('Content-Language', languageHeader(this.#locale));
    return headers;
  }

  /** Claims the body for text, which fixes its charset. */
  getWriter(): PrintWriter {
    if (this.#writer) return this.#writer;
    if (this.#usesBytes) throw new IllegalStateException('getOutputStream() has already been called for this response');
    const encoding = this.getCharacterEncoding();
    const charset = charsetNamed(encoding);
    if (!charset) throw new UnsupportedEncodingException(encoding);
    if (!this.flushed) this.#charset = encoding;
    return (this.#writer = new ResponseWriter(this, charset));
  }

  /** Claims the body for bytes, and returns where they go unless they are to be dropped. */
  claimBytes(): Output | undefined {
    if (this.#writer) throw new IllegalStateException('getWriter() has already been called for this response');
    this.#usesBytes = true;
    return this.finished ? undefined : this.output;
  }

  getOutputStream(): ServletOutputStream {
    this.claimBytes();
    return (this.#stream ??= new ResponseStream(this));
  }

  getBufferSize(): number {
    return this.#bufferSize;
  }

  setBufferSize(size: number): void {
    if (this.output.size > 0 || this.flushed)
      throw new IllegalStateException('Cannot change the buffer size after data has been written');
    this.#bufferSize = Math.max(size, this.#bufferSize);
  }

  flushBuffer(): void {
    if (this.finished) return;
    this.flushed = true;
    this.output.flush();
  }

  close(): void {
    this.flushed ||= !this.finished;
    this.finished = true;
  }

  resetBuffer(): void {
    this.#checkOpen('reset the buffer');
    if (this.output.onWire) throw new IllegalStateException('Cannot reset the buffer after part of it has been sent');
    this.output.clear();
  }

  reset(): void {
    if (this.includeDepth > 0 && !this.isCommitted()) return;
    this.resetBuffer();
    this.withdraw();
  }

  /** Takes back everything, headers too. */
  withdraw(): void {
    this.reopen(200);
    this.#headers = [];
    this.#contentType = this.#charset = null;
    this.#charsetChosen = false;
    this.#locale = undefined;
  }

  /** Empties it for an error page. The headers stay. */
  reopen(status: number): void {
    this.output.clear();
    this.#status = status;
    this.declaredLength = -1;
    this.includeDepth = 0;
    this.finished = this.flushed = this.#usesBytes = false;
    this.#writer = this.error = undefined;
  }
}

const isHeader = (name: string, lowerCase: string): boolean =>
  name.length === lowerCase.length && name.toLowerCase() === lowerCase;

const languageHeaders = new WeakMap<Locale, string>();

const languageHeader = (locale: Locale): string =>
  languageHeaders.get(locale) ?? languageHeaders.set(locale, encodeForeign(locale.toLanguageTag())).get(locale)!;
