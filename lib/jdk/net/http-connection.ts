import * as http from 'node:http';
import * as https from 'node:https';
import type { int } from '../../reflect/aliases';
import { FileNotFoundException, IOException } from '../io/exceptions';
import { ByteArrayInputStream, ByteArrayOutputStream, type InputStream, type OutputStream } from '../io/streams';
import {
  ConnectException,
  ProtocolException,
  SocketException,
  SocketTimeoutException,
  UnknownHostException,
} from './exceptions';
import { JavaURL } from './url';
import { URLConnection } from './url-connection';

const MOST_REDIRECTS = 20;

interface Answer {
  readonly head: http.IncomingMessage;
  readonly body: Buffer;
}

const statusLine = ({ httpVersion, statusCode, statusMessage }: http.IncomingMessage): string =>
  `HTTP/${httpVersion} ${statusCode} ${statusMessage}`;

function failureOf(error: NodeJS.ErrnoException, url: JavaURL): Error {
  if (error instanceof IOException) return error;
  if (error.code === 'ENOTFOUND' || error.code === 'EAI_AGAIN') return new UnknownHostException(url.getHost());
  return error.code === 'ECONNREFUSED'
    ? new ConnectException('Connection refused')
    : new SocketException(error.message);
}

/** The request and the answer are each held in memory whole. @java java.net.HttpURLConnection */
export class HttpURLConnection extends URLConnection {
  static readonly HTTP_OK: int = 200;
  static readonly HTTP_CREATED: int = 201;
  static readonly HTTP_ACCEPTED: int = 202;
  static readonly HTTP_NO_CONTENT: int = 204;
  static readonly HTTP_PARTIAL: int = 206;
  static readonly HTTP_MOVED_PERM: int = 301;
  static readonly HTTP_MOVED_TEMP: int = 302;
  static readonly HTTP_SEE_OTHER: int = 303;
  static readonly HTTP_NOT_MODIFIED: int = 304;
  static readonly HTTP_BAD_REQUEST: int = 400;
  static readonly HTTP_UNAUTHORIZED: int = 401;
  static readonly HTTP_FORBIDDEN: int = 403;
  static readonly HTTP_NOT_FOUND: int = 404;
  static readonly HTTP_BAD_METHOD: int = 405;
  static readonly HTTP_CONFLICT: int = 409;
  static readonly HTTP_INTERNAL_ERROR: int = 500;
  static readonly HTTP_BAD_GATEWAY: int = 502;
  static readonly HTTP_UNAVAILABLE: int = 503;

  #method = 'GET';
  #followsRedirects = true;
  #body?: ByteArrayOutputStream;
  #answer?: Promise<Answer>;
  #errorBody?: Buffer;

  #send(): Promise<Answer> {
    const { url, timeouts } = this;
    const headers = Object.fromEntries([...this.requestHeaders.values()].map(({ name, values }) => [name, values]));
    if (this.#body && !this.requestHeaders.has('content-type'))
      headers['Content-Type'] = ['application/x-www-form-urlencoded'];
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => reject(failureOf(error, url));
      const options = {
        method: this.#method,
        headers: { Accept: '*/*', 'User-Agent': 'Java/17', ...headers },
        timeout: timeouts.connect,
        agent: false,
      };
      const request = (url.getProtocol() === 'https' ? https : http).request(url.toString(), options, (head) => {
        const chunks: Buffer[] = [];
        head.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', fail);
        head.on('end', () => resolve({ head, body: Buffer.concat(chunks) }));
      });
      request.setTimeout(timeouts.read, () =>
        request.destroy(new SocketTimeoutException(`${request.socket?.connecting ? 'Connect' : 'Read'} timed out`)),
      );
      request.on('error', fail).end(this.#body?.written);
    });
  }

  async #follow(): Promise<Answer> {
    for (let count = 0; count < MOST_REDIRECTS; count++) {
      const answer = await this.#send();
      const { statusCode = 0, headers } = answer.head;
      if (statusCode >= 400) this.#errorBody = answer.body;
      if (!this.#followsRedirects || !headers.location || ![300, 301, 302, 303, 307].includes(statusCode))
        return answer;
      const next = new JavaURL(this.url, headers.location);
      if (next.getProtocol() !== this.url.getProtocol()) return answer;
      if (next.getAuthority() !== this.url.getAuthority())
        for (const name of ['authorization', 'cookie']) this.requestHeaders.delete(name);
      if (this.#method === 'POST' && statusCode !== 307) [this.#method, this.#body] = ['GET', undefined];
      this.url = next;
    }
    throw new ProtocolException(`Server redirected too many  times (${MOST_REDIRECTS})`);
  }

  #exchange(): Promise<Answer> {
    return (this.#answer ??= this.#follow());
  }

  setRequestMethod(method: string): void {
    if (!/^(GET|POST|HEAD|OPTIONS|PUT|DELETE|TRACE)$/.test(method))
      throw new ProtocolException(`Invalid HTTP method: ${method}`);
    this.#method = method;
  }

  getRequestMethod(): string {
    return this.#method;
  }

  setInstanceFollowRedirects(follows: boolean): void {
    this.#followsRedirects = follows;
  }

  override getOutputStream(): OutputStream {
    if (!this.doOutput)
      throw new ProtocolException('cannot write to a URLConnection if doOutput=false - call setDoOutput(true)');
    if (this.#answer) throw new ProtocolException('Cannot write output after reading input.');
    if (this.#method === 'GET') this.#method = 'POST';
    return (this.#body ??= new ByteArrayOutputStream());
  }

  async getResponseCode(): Promise<int> {
    return (await this.#exchange()).head.statusCode!;
  }

  async getResponseMessage(): Promise<string | null> {
    return (await this.#exchange()).head.statusMessage || null;
  }

  async getInputStream(): Promise<InputStream> {
    const code = await this.getResponseCode();
    if (code === 404 || code === 410) throw new FileNotFoundException(this.url.toString());
    if (code >= 400)
      throw new IOException(`Server returned HTTP response code: ${code} for URL: ${this.url.toString()}`);
    return new ByteArrayInputStream((await this.#exchange()).body);
  }

  getErrorStream(): InputStream | null {
    return this.#errorBody?.length ? new ByteArrayInputStream(this.#errorBody) : null;
  }

  async getHeaderField(name: string | null): Promise<string | null> {
    const { head } = await this.#exchange();
    return name === null ? statusLine(head) : (head.headersDistinct[name.toLowerCase()]?.at(-1) ?? null);
  }

  /** @internal */
  override async headerPairs(): Promise<[string | null, string][]> {
    const { head } = await this.#exchange();
    const names = head.rawHeaders.filter((_, index) => index % 2 === 0);
    return [
      [null, statusLine(head)],
      ...names.map((name, index): [string, string] => [name, head.rawHeaders[2 * index + 1]]),
    ];
  }

  /** Each exchange has closed its own connection. */
  disconnect(): void {}
}
