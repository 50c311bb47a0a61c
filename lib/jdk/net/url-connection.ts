import { posix } from 'node:path';
import type { int, long } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { JavaFile } from '../io/file';
import { FileInputStream } from '../io/file-streams';
import type { InputStream, OutputStream } from '../io/streams';
import { IllegalArgumentException } from '../lang/exceptions';
import { ArrayList } from '../util/array-list';
import { HashMap } from '../util/hash-map';
import type { List } from '../util/list';
import type { JavaMap } from '../util/map';
import { ProtocolException } from './exceptions';
import type { JavaURL } from './url';

// prettier-ignore
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  txt: 'text/plain', java: 'text/plain', htm: 'text/html', html: 'text/html', css: 'text/css', csv: 'text/csv',
  js: 'text/javascript', md: 'text/markdown', json: 'application/json', xml: 'application/xml', pdf: 'application/pdf',
  zip: 'application/zip', gz: 'application/gzip', tar: 'application/x-tar', jar: 'application/java-archive',
  gif: 'image/gif', jpg: 'image/jpeg', jpeg: 'image/jpeg', png: 'image/png', bmp: 'image/bmp', svg: 'image/svg+xml',
  webp: 'image/webp', tif: 'image/tiff', tiff: 'image/tiff', mp3: 'audio/mpeg', wav: 'audio/x-wav', mp4: 'video/mp4',
  doc: 'application/msword', xls: 'application/vnd.ms-excel', ppt: 'application/vnd.ms-powerpoint',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
};

/** @java java.net.URLConnection */
export abstract class URLConnection {
  /** In milliseconds, where 0 is for ever. @internal */
  readonly timeouts = { connect: 0, read: 0 };
  /** By lower-case name. @internal */
  readonly requestHeaders = new Map<string, { name: string; values: string[] }>();
  protected doOutput = false;

  constructor(protected url: JavaURL) {}

  static guessContentTypeFromName(name: string): string | null {
    const extension = posix.extname(name).slice(1).toLowerCase();
    return Object.hasOwn(CONTENT_TYPES, extension) ? CONTENT_TYPES[extension] : null;
  }

  abstract getInputStream(): Awaitable<InputStream>;
  abstract getHeaderField(name: string | null): Awaitable<string | null>;

  /** Nothing is opened until the answer is asked for. */
  connect(): void {}

  getURL(): JavaURL {
    return this.url;
  }

  getOutputStream(): OutputStream {
    throw new ProtocolException("protocol doesn't support output");
  }

  /** @internal */
  headerPairs(): Awaitable<[string | null, string][]> {
    return [];
  }

  async getHeaderFields(): Promise<JavaMap<string, List<string>>> {
    const fields = new HashMap<string, List<string>>();
    for (const [name, value] of await this.headerPairs())
      fields.computeIfAbsent(name as string, () => new ArrayList()).addAt(0, value);
    return fields;
  }

  getContentType(): Awaitable<string | null> {
    return this.getHeaderField('content-type');
  }

  getContentEncoding(): Awaitable<string | null> {
    return this.getHeaderField('content-encoding');
  }

  getContentLength(): Awaitable<int> {
    return after(this.getContentLengthLong(), (length) => (length < 2 ** 31 ? length : -1));
  }

  getContentLengthLong(): Awaitable<long> {
    return after(this.getHeaderField('content-length'), (length) => Number(length ?? -1));
  }

  getHeaderFieldInt(name: string, otherwise: int): Awaitable<int> {
    return after(this.getHeaderField(name), (value) => (/^-?\d{1,9}$/.test(value ?? '') ? Number(value) : otherwise));
  }

  getLastModified(): Awaitable<long> {
    return after(this.getHeaderField('last-modified'), (date) => Date.parse(date ?? '') || 0);
  }

  getConnectTimeout(): int {
    return this.timeouts.connect;
  }

  getReadTimeout(): int {
    return this.timeouts.read;
  }

  setRequestProperty(name: string, value: string): void {
    this.requestHeaders.delete(name.toLowerCase());
    this.addRequestProperty(name, value);
  }

  addRequestProperty(name: string, value: string): void {
    if (/[\r\n]/.test(name + value))
      throw new IllegalArgumentException(`Illegal character(s) in message header value: ${value}`);
    const values = this.requestHeaders.get(name.toLowerCase())?.values ?? [];
    this.requestHeaders.set(name.toLowerCase(), { name, values: [...values, value ?? ''] });
  }

  getRequestProperty(name: string): string | null {
    return this.requestHeaders.get(name.toLowerCase())?.values.at(-1) ?? null;
  }

  setConnectTimeout(millis: int): void {
    this.timeouts.connect = millis;
  }

  setReadTimeout(millis: int): void {
    this.timeouts.read = millis;
  }

  setDoOutput(doOutput: boolean): void {
    this.doOutput = doOutput;
  }

  /** The answer can always be read. */
  setDoInput(_doInput: boolean): void {}

  /** As in Java, there is no cache unless one is installed. */
  setUseCaches(_useCaches: boolean): void {}
}

export class FileConnection extends URLConnection {
  getInputStream(): InputStream {
    return new FileInputStream(this.url.file!);
  }

  getHeaderField(name: string | null): string | null {
    const file = new JavaFile(this.url.file!);
    if (name?.toLowerCase() === 'content-length') return String(file.length());
    return name?.toLowerCase() === 'content-type'
      ? (URLConnection.guessContentTypeFromName(file.getName()) ?? 'content/unknown')
      : null;
  }
}
