import { bytesOf } from '../../jdk/io/bytes';
import { Charset } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { long } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { decode, encode } from '../../source/charsets';
import { MediaType } from '../http/media-type';
import { contentOf, type HttpInputMessage, type HttpOutputMessage, typeOfMessage } from '../http/messages';

/** @java org.springframework.http.converter.HttpMessageConverter @interface */
export abstract class HttpMessageConverter<T = unknown> {
  abstract canRead(type: Class, mediaType: MediaType | null): boolean;
  abstract canWrite(type: Class, mediaType: MediaType | null): boolean;
  abstract getSupportedMediaTypes(): List<MediaType>;
  abstract read(type: Class<T>, message: HttpInputMessage): T;
  abstract write(value: T, contentType: MediaType | null, message: HttpOutputMessage): Awaitable<void>;
}

/** @java org.springframework.http.converter.AbstractHttpMessageConverter */
export abstract class AbstractHttpMessageConverter<T = unknown> extends HttpMessageConverter<T> {
  #mediaTypes: MediaType[];
  /** @internal */
  defaultCharset?: string;

  constructor(...mediaTypes: MediaType[]);
  constructor(defaultCharset: Charset, ...mediaTypes: MediaType[]);
  constructor(...args: (MediaType | Charset)[]) {
    super();
    this.#mediaTypes = args.filter((each) => each instanceof MediaType);
    if (args.length > this.#mediaTypes.length) this.defaultCharset = (args[0] as Charset).name();
  }

  protected abstract supports(type: Class): boolean;
  protected abstract readInternal(type: Class<T>, message: HttpInputMessage): T;
  protected abstract writeInternal(value: T, message: HttpOutputMessage): Awaitable<void>;

  setSupportedMediaTypes(mediaTypes: List<MediaType> | MediaType[]): void {
    this.#mediaTypes = [...mediaTypes];
  }

  getSupportedMediaTypes(): List<MediaType> {
    return new ArrayList([...this.#mediaTypes]);
  }

  setDefaultCharset(charset: Charset | null): void {
    this.defaultCharset = charset?.name();
  }

  getDefaultCharset(): Charset | null {
    return this.defaultCharset ? Charset.forName(this.defaultCharset) : null;
  }

  canRead(type: Class, mediaType: MediaType | null): boolean {
    return this.supports(type) && (!mediaType || this.#mediaTypes.some((own) => own.includes(mediaType)));
  }

  canWrite(type: Class, mediaType: MediaType | null): boolean {
    return this.supports(type) && (!mediaType || this.#mediaTypes.some((own) => own.isCompatibleWith(mediaType)));
  }

  read(type: Class<T>, message: HttpInputMessage): T {
    return this.readInternal(type, message);
  }

  /** With the type's arguments, which a `Class` has lost. @internal */
  readAs(type: Type, message: HttpInputMessage): T {
    return this.read(type.raw as Class<T>, message);
  }

  write(value: T, contentType: MediaType | null, message: HttpOutputMessage): Awaitable<void> {
    const headers = message.getHeaders();
    if (!headers.containsKey('Content-Type')) headers.setContentType(this.completeType(contentType, value));
    const length = headers.containsKey('Content-Length')
      ? null
      : this.getContentLength(value, headers.getContentType());
    if (length !== null) headers.setContentLength(length);
    return after(this.writeInternal(value, message), () => message.getBody().flush());
  }

  /** The negotiated type as it is sent: concrete, and with the converter's charset. @internal */
  completeType(chosen: MediaType | null, value: T): MediaType | null {
    const isVague = !chosen?.isConcrete() || chosen.equals(MediaType.APPLICATION_OCTET_STREAM);
    const type = (isVague ? this.getDefaultContentType(value) : null) ?? chosen;
    return type && !type.charset && this.defaultCharset ? type.with('charset', this.defaultCharset) : type;
  }

  protected getDefaultContentType(_value: T): MediaType | null {
    return this.#mediaTypes[0] ?? null;
  }

  protected getContentLength(_value: T, _contentType: MediaType | null): long | null {
    return null;
  }
}

/** A converter whose bodies are text. The dispatcher prepares its functions once and writes their result directly. */
export abstract class TextConverter<T = unknown> extends AbstractHttpMessageConverter<T> {
  /** `view` is the class that `@JsonView` names. */
  abstract textWriter(type: Type, view?: Class): (value: T) => string;
  abstract textReader(type: Type): (text: string) => T;

  charsetFor(type: MediaType | null): string {
    return type?.charset ?? this.defaultCharset ?? 'UTF-8';
  }

  override readAs(type: Type, message: HttpInputMessage): T {
    return this.textReader(type)(decode(contentOf(message), this.charsetFor(typeOfMessage(message))));
  }

  protected readInternal(type: Class<T>, message: HttpInputMessage): T {
    return this.readAs(new Type(type), message);
  }

  protected writeInternal(value: T, message: HttpOutputMessage): Awaitable<void> {
    const written = this.textWriter(new Type(Class.ofValue(value)))(value);
    message.getBody().write(bytesOf(encode(written, this.charsetFor(message.getHeaders().getContentType()))));
  }
}
