import { ByteArrayResource, type SpringResource } from '../../beans/resources/resource';
import { bytesOf } from '../../jdk/io/bytes';
import { castFailure } from '../../jdk/lang/objects';
import { type Charset, StandardCharsets } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import { LinkedMultiValueMap, type MultiValueMap } from '../../libraries/spring/multi-value-map';
import { springHas } from '../../libraries/spring/versions';
import type { bytes, long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import { parseForm } from '../../servlet/http/form';
import { MediaType } from '../http/media-type';
import { MediaTypeFactory } from '../http/media-type-factory';
import { contentOf, formText, type HttpInputMessage, type HttpOutputMessage } from '../http/messages';
import { AbstractHttpMessageConverter, TextConverter } from './api';

/** @java org.springframework.http.converter.StringHttpMessageConverter */
export class StringHttpMessageConverter extends TextConverter<string> {
  static get DEFAULT_CHARSET(): Charset {
    return StandardCharsets.ISO_8859_1;
  }

  /** Whether the charset is ISO-8859-1 only because nobody chose one. @internal */
  charsetIsUnchosen: boolean;

  constructor(defaultCharset?: Charset) {
    super(MediaType.TEXT_PLAIN, MediaType.ALL);
    this.defaultCharset = defaultCharset?.name() ?? 'ISO-8859-1';
    this.charsetIsUnchosen = !defaultCharset;
  }

  override setDefaultCharset(charset: Charset | null): void {
    super.setDefaultCharset(charset);
    this.charsetIsUnchosen = false;
  }

  /** The header would list the charsets of a JVM, so it is never written. */
  setWriteAcceptCharset(_writes: boolean): void {}

  protected supports(type: Class): boolean {
    return type.name === 'java.lang.String';
  }

  /** @internal */
  override charsetFor(type: MediaType | null): string {
    return type?.charset ?? (impliesUtf8(type) ? 'UTF-8' : super.charsetFor(type));
  }

  /** @internal */
  override completeType(chosen: MediaType | null, value: string): MediaType | null {
    return impliesUtf8(chosen) && chosen!.isConcrete() ? chosen : super.completeType(chosen, value);
  }

  /** @internal */
  textWriter(): (value: string) => string {
    return asItIs;
  }

  /** @internal */
  textReader(): (text: string) => string {
    return asItIs;
  }
}

function asItIs(value: string): string {
  if (typeof value !== 'string') throw castFailure(value, 'java.lang.String');
  return value;
}

const impliesUtf8 = (type: MediaType | null): boolean =>
  springHas('jsonStringInUtf8') && MediaType.APPLICATION_JSON.isCompatibleWith(type);

/** @java org.springframework.http.converter.ByteArrayHttpMessageConverter */
export class ByteArrayHttpMessageConverter extends AbstractHttpMessageConverter<bytes> {
  constructor() {
    super(MediaType.APPLICATION_OCTET_STREAM, MediaType.ALL);
  }

  protected supports(type: Class): boolean {
    return type.name === 'byte[]' || type.name === 'js.Buffer';
  }

  protected readInternal(type: Class, message: HttpInputMessage): bytes {
    return type.name === 'js.Buffer' ? (contentOf(message) as unknown as bytes) : bytesOf(contentOf(message));
  }

  protected override getContentLength(value: bytes): long | null {
    return value.length;
  }

  protected writeInternal(value: bytes, message: HttpOutputMessage): void {
    message.getBody().write(value);
  }
}

/** @java org.springframework.http.converter.ResourceHttpMessageConverter */
export class ResourceHttpMessageConverter extends AbstractHttpMessageConverter<SpringResource> {
  constructor() {
    super(MediaType.ALL);
  }

  protected supports(type: Class): boolean {
    return type.is('org.springframework.core.io.Resource');
  }

  protected readInternal(_type: Class, message: HttpInputMessage): SpringResource {
    return new ByteArrayResource(bytesOf(contentOf(message)));
  }

  protected override getDefaultContentType(resource: SpringResource): MediaType {
    return MediaTypeFactory.getMediaType(resource).orElse(MediaType.APPLICATION_OCTET_STREAM);
  }

  protected override getContentLength(resource: SpringResource): long | null {
    return resource.isOpen() ? null : resource.contentLength();
  }

  protected writeInternal(resource: SpringResource, message: HttpOutputMessage): Awaitable<void> {
    const stream = resource.getInputStream();
    try {
      stream.transferTo(message.getBody());
    } finally {
      stream.close();
    }
  }
}

/** @java org.springframework.http.converter.FormHttpMessageConverter */
export class FormHttpMessageConverter extends TextConverter<MultiValueMap<string, string>> {
  constructor() {
    super(MediaType.APPLICATION_FORM_URLENCODED);
    this.defaultCharset = 'UTF-8';
  }

  protected supports(type: Class): boolean {
    return type.is('org.springframework.util.MultiValueMap');
  }

  /** @internal */
  textWriter(): (fields: MultiValueMap<string, string>) => string {
    return (fields) => formText(fields, this.defaultCharset);
  }

  /** @internal */
  textReader(): (text: string) => MultiValueMap<string, string> {
    return (written) => {
      const fields = new LinkedMultiValueMap<string, string>();
      for (const [name, values] of parseForm(written, this.defaultCharset!)) fields.put(name, new ArrayList(values));
      return fields;
    };
  }

  setCharset(charset: Charset): void {
    this.setDefaultCharset(charset);
  }
}

/** @java org.springframework.http.converter.support.AllEncompassingFormHttpMessageConverter */
export class AllEncompassingFormHttpMessageConverter extends FormHttpMessageConverter {}

/** @java org.springframework.http.converter.xml.XmlAwareFormHttpMessageConverter */
export class XmlAwareFormHttpMessageConverter extends FormHttpMessageConverter {}
