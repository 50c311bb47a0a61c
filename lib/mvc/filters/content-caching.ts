import { createHash } from 'node:crypto';
import { bytesOf } from '../../jdk/io/bytes';
import { PrintWriter } from '../../jdk/io/print-writer';
import { BufferedReader, InputStreamReader } from '../../jdk/io/reader';
import { ByteArrayInputStream, ByteArrayOutputStream, type InputStream } from '../../jdk/io/streams';
import { OutputStreamWriter } from '../../jdk/io/writer';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { bytes, int, long } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { FilterChain } from '../../servlet/api/filter';
import type { HttpServletRequest } from '../../servlet/api/request';
import { HttpServletRequestWrapper } from '../../servlet/api/request-wrapper';
import type { HttpServletResponse } from '../../servlet/api/response';
import { HttpServletResponseWrapper } from '../../servlet/api/response-wrapper';
import {
  type ReadListener,
  ServletInputStream,
  ServletOutputStream,
  type WriteListener,
} from '../../servlet/api/streams';
import { checkNotModified } from '../dispatcher/requests';
import { MediaType } from '../http/media-type';
import { formText } from '../http/messages';
import { OncePerRequestFilter } from './filters';

class RecordingInput extends ServletInputStream {
  constructor(
    private readonly source: ServletInputStream,
    private readonly record: (read: bytes) => void,
  ) {
    super();
  }

  override readInto(target: bytes, offset: int, length: int): int {
    const count = this.source.readInto(target, offset, length);
    if (count > 0) this.record(target.subarray(offset, offset + count));
    return count;
  }

  isFinished(): boolean {
    return this.source.isFinished();
  }

  isReady(): boolean {
    return this.source.isReady();
  }

  setReadListener(listener: ReadListener): void {
    this.source.setReadListener(listener);
  }
}

/** Remembers as much of the body as has been read. @java org.springframework.web.util.ContentCachingRequestWrapper */
export class ContentCachingRequestWrapper extends HttpServletRequestWrapper {
  readonly #content = new ByteArrayOutputStream();
  readonly #limit: int;
  #input?: ServletInputStream;
  #reader?: BufferedReader;

  constructor(request: HttpServletRequest, limit: int = Infinity) {
    super(request);
    this.#limit = limit;
  }

  override getInputStream(): ServletInputStream {
    return (this.#input ??= new RecordingInput(super.getInputStream(), (read) =>
      this.#content.write(read.subarray(0, this.#limit - this.#content.size())),
    ));
  }

  override getCharacterEncoding(): string {
    return super.getCharacterEncoding() ?? 'ISO-8859-1';
  }

  override getReader(): BufferedReader {
    return (this.#reader ??= new BufferedReader(
      new InputStreamReader(this.getInputStream(), this.getCharacterEncoding()),
    ));
  }

  getContentAsByteArray(): bytes {
    // The container reads a form by itself, so that is put together again from the parameters.
    const isForm =
      this.getMethod() === 'POST' && this.getContentType()?.includes(MediaType.APPLICATION_FORM_URLENCODED_VALUE);
    if (!isForm || this.#content.size() > 0) return this.#content.toByteArray();
    return bytesOf(Buffer.from(formText(this.getParameterMap(), this.getCharacterEncoding())));
  }
}

class HeldOutput extends ServletOutputStream {
  readonly content = new ByteArrayOutputStream();

  override writeBuffer(data: Buffer): void {
    this.content.writeBuffer(data);
  }

  isReady(): boolean {
    return true;
  }

  setWriteListener(_listener: WriteListener): void {
    throw new IllegalStateException('a body that is held back cannot be written without blocking');
  }
}

/** Holds the body back until `copyBodyToResponse`. @java org.springframework.web.util.ContentCachingResponseWrapper */
export class ContentCachingResponseWrapper extends HttpServletResponseWrapper {
  readonly #output = new HeldOutput();
  #writer?: PrintWriter;

  get #content(): ByteArrayOutputStream {
    this.#writer?.flush();
    return this.#output.content;
  }

  override getOutputStream(): ServletOutputStream {
    return this.#output;
  }

  override getWriter(): PrintWriter {
    return (this.#writer ??= new PrintWriter(new OutputStreamWriter(this.#output, this.getCharacterEncoding())));
  }

  /** It would commit the response. */
  override flushBuffer(): void {}

  /** The length is that of what is copied in the end. */
  override setContentLength(_length: int): void {}

  override setContentLengthLong(_length: long): void {}

  override resetBuffer(): void {
    this.#content.reset();
  }

  override reset(): void {
    super.reset();
    this.resetBuffer();
  }

  getStatusCode(): int {
    return this.getStatus();
  }

  getContentSize(): int {
    return this.#content.size();
  }

  getContentAsByteArray(): bytes {
    return this.#content.toByteArray();
  }

  getContentInputStream(): InputStream {
    return new ByteArrayInputStream(this.getContentAsByteArray());
  }

  copyBodyToResponse(): void {
    if (this.getContentSize() === 0) return;
    const response = this.getResponse();
    response.setContentLength(this.getContentSize());
    this.#content.writeTo(response.getOutputStream());
    this.resetBuffer();
    response.flushBuffer();
  }
}

/** Tags an answer with the digest of its body, and spares the client one that it has. @java org.springframework.web.filter.ShallowEtagHeaderFilter */
export class ShallowEtagHeaderFilter extends OncePerRequestFilter {
  #isWeak = false;

  setWriteWeakETag(isWeak: boolean): void {
    this.#isWeak = isWeak;
  }

  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    const held = new ContentCachingResponseWrapper(response);
    return after(chain.doFilter(request, held), () => {
      const succeeded = request.getMethod() === 'GET' && response.getStatus() >= 200 && response.getStatus() < 300;
      if (succeeded && !response.isCommitted() && !response.getHeader('Cache-Control')?.includes('no-store')) {
        const digest = createHash('md5').update(held.getContentAsByteArray()).digest('hex');
        const tag = response.getHeader('ETag') ?? `${this.#isWeak ? 'W/' : ''}"0${digest}"`;
        if (checkNotModified(request, response, tag, -1)) return;
      }
      held.copyBodyToResponse();
    });
  }
}
