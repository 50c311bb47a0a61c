import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { stringHash } from '../../jdk/lang/objects';
import { Charset } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import { entriesOf, MapView } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { double, int } from '../../reflect/aliases';
import { canonicalCharset } from '../../source/charsets';

/** @java org.springframework.http.InvalidMediaTypeException */
export class InvalidMediaTypeException extends IllegalArgumentException {
  constructor(text: string, reason: string) {
    super(`Invalid mime type "${text}": ${reason}`);
  }
}

const ESSENCE = /^([\w!#$%&'*+.^`|~-]+)\/([\w!#$%&'*+.^`|~-]+)$/;
const unquote = (value: string): string => value.replace(/^(["'])(.*)\1$/, '$2');

/** The items of a header between separators that are not in quotes. */
export function splitHeader(text: string, separator: ',' | ';'): string[] {
  const item = separator === ',' ? /(?:"[^"]*"?|[^",])+/g : /(?:"[^"]*"?|[^";])+/g;
  return (text.match(item) ?? []).map((each) => each.trim()).filter(Boolean);
}

/** @java org.springframework.http.MediaType */
export class MediaType {
  static readonly ALL_VALUE = '*/*';
  static readonly APPLICATION_ATOM_XML_VALUE = 'application/atom+xml';
  static readonly APPLICATION_FORM_URLENCODED_VALUE = 'application/x-www-form-urlencoded';
  static readonly APPLICATION_JSON_VALUE = 'application/json';
  static readonly APPLICATION_JSON_UTF8_VALUE = 'application/json;charset=UTF-8';
  static readonly APPLICATION_OCTET_STREAM_VALUE = 'application/octet-stream';
  static readonly APPLICATION_PDF_VALUE = 'application/pdf';
  static readonly APPLICATION_PROBLEM_JSON_VALUE = 'application/problem+json';
  static readonly APPLICATION_XHTML_XML_VALUE = 'application/xhtml+xml';
  static readonly APPLICATION_XML_VALUE = 'application/xml';
  static readonly IMAGE_GIF_VALUE = 'image/gif';
  static readonly IMAGE_JPEG_VALUE = 'image/jpeg';
  static readonly IMAGE_PNG_VALUE = 'image/png';
  static readonly MULTIPART_FORM_DATA_VALUE = 'multipart/form-data';
  static readonly TEXT_EVENT_STREAM_VALUE = 'text/event-stream';
  static readonly TEXT_HTML_VALUE = 'text/html';
  static readonly TEXT_MARKDOWN_VALUE = 'text/markdown';
  static readonly TEXT_PLAIN_VALUE = 'text/plain';
  static readonly TEXT_XML_VALUE = 'text/xml';

  static readonly ALL: MediaType = MediaType.valueOf(MediaType.ALL_VALUE);
  static readonly APPLICATION_ATOM_XML: MediaType = MediaType.valueOf(MediaType.APPLICATION_ATOM_XML_VALUE);
  static readonly APPLICATION_FORM_URLENCODED: MediaType = MediaType.valueOf(
    MediaType.APPLICATION_FORM_URLENCODED_VALUE,
  );
  static readonly APPLICATION_JSON: MediaType = MediaType.valueOf(MediaType.APPLICATION_JSON_VALUE);
  static readonly APPLICATION_JSON_UTF8: MediaType = MediaType.valueOf(MediaType.APPLICATION_JSON_UTF8_VALUE);
  static readonly APPLICATION_OCTET_STREAM: MediaType = MediaType.valueOf(MediaType.APPLICATION_OCTET_STREAM_VALUE);
  static readonly APPLICATION_PDF: MediaType = MediaType.valueOf(MediaType.APPLICATION_PDF_VALUE);
  static readonly APPLICATION_PROBLEM_JSON: MediaType = MediaType.valueOf(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
  static readonly APPLICATION_XHTML_XML: MediaType = MediaType.valueOf(MediaType.APPLICATION_XHTML_XML_VALUE);
  static readonly APPLICATION_XML: MediaType = MediaType.valueOf(MediaType.APPLICATION_XML_VALUE);
  static readonly IMAGE_GIF: MediaType = MediaType.valueOf(MediaType.IMAGE_GIF_VALUE);
  static readonly IMAGE_JPEG: MediaType = MediaType.valueOf(MediaType.IMAGE_JPEG_VALUE);
  static readonly IMAGE_PNG: MediaType = MediaType.valueOf(MediaType.IMAGE_PNG_VALUE);
  static readonly MULTIPART_FORM_DATA: MediaType = MediaType.valueOf(MediaType.MULTIPART_FORM_DATA_VALUE);
  static readonly TEXT_EVENT_STREAM: MediaType = MediaType.valueOf(MediaType.TEXT_EVENT_STREAM_VALUE);
  static readonly TEXT_HTML: MediaType = MediaType.valueOf(MediaType.TEXT_HTML_VALUE);
  static readonly TEXT_MARKDOWN: MediaType = MediaType.valueOf(MediaType.TEXT_MARKDOWN_VALUE);
  static readonly TEXT_PLAIN: MediaType = MediaType.valueOf(MediaType.TEXT_PLAIN_VALUE);
  static readonly TEXT_XML: MediaType = MediaType.valueOf(MediaType.TEXT_XML_VALUE);

  readonly #type: string;
  readonly #subtype: string;
  readonly #parameters = new Map<string, string>();

  constructor(type: string, subtype?: string);
  constructor(type: string, subtype: string, charset: Charset);
  constructor(type: string, subtype: string, quality: double);
  constructor(type: string, subtype: string, parameters: JavaMap<string, string> | Map<string, string>);
  constructor(other: MediaType, charset: Charset);
  constructor(other: MediaType, parameters: JavaMap<string, string> | Map<string, string>);
  constructor(first: string | MediaType, second?: unknown, third?: unknown) {
    const copies = typeof first !== 'string';
    const extra = copies ? second : third;
    this.#type = copies ? first.#type : first.toLowerCase();
    this.#subtype = copies ? first.#subtype : ((second as string | undefined) ?? '*').toLowerCase();
    if (extra === undefined || extra === null) return;
    if (typeof extra === 'number') this.#parameters.set('q', String(extra));
    else if (extra instanceof Charset) {
      this.#parameters = new Map(copies ? first.#parameters : []).set('charset', extra.name());
    } else for (const [name, value] of entriesOf(extra)!) this.#parameters.set(String(name), String(value));
  }

  static valueOf(text: string): MediaType {
    const [essence = '', ...parameters] = text.includes(';') ? splitHeader(text, ';') : [text.trim()];
    const [, type, subtype] = ESSENCE.exec(essence === '*' ? '*/*' : essence) ?? [];
    if (!type || (type === '*' && subtype !== '*')) throw new InvalidMediaTypeException(text, 'expected type/subtype');
    const parsed = new MediaType(type, subtype);
    for (const parameter of parameters) {
      const equals = parameter.indexOf('=');
      if (equals < 0) continue;
      const [name, value] = [parameter.slice(0, equals).trim().toLowerCase(), parameter.slice(equals + 1).trim()];
      if (name === 'charset' && !canonicalCharset(unquote(value))) {
        throw new InvalidMediaTypeException(text, `unsupported charset '${value}'`);
      }
      parsed.#parameters.set(name, value);
    }
    const quality = parsed.getQualityValue();
    if (!(quality >= 0 && quality <= 1)) throw new InvalidMediaTypeException(text, 'q must be between 0 and 1');
    return parsed;
  }

  static parseMediaType(text: string): MediaType {
    return MediaType.valueOf(text);
  }

  static parseMediaTypes(text: string | null): List<MediaType> {
    return new ArrayList(mediaTypesIn(text ?? ''));
  }

  getType(): string {
    return this.#type;
  }

  getSubtype(): string {
    return this.#subtype;
  }

  getParameter(name: string): string | null {
    return this.#parameters.get(name.toLowerCase()) ?? null;
  }

  /** @internal */
  get charset(): string | undefined {
    const written = this.#parameters.get('charset');
    return written && canonicalCharset(unquote(written));
  }

  /** Its name before Spring 4.3. */
  getCharSet(): Charset | null {
    return this.getCharset();
  }

  getCharset(): Charset | null {
    return this.charset ? Charset.forName(this.charset) : null;
  }

  getQualityValue(): double {
    return Number(unquote(this.#parameters.get('q') ?? '1'));
  }

  isWildcardType(): boolean {
    return this.#type === '*';
  }

  isWildcardSubtype(): boolean {
    return this.#subtype === '*' || this.#subtype.startsWith('*+');
  }

  isConcrete(): boolean {
    return !this.isWildcardType() && !this.isWildcardSubtype();
  }

  includes(other: MediaType | null): boolean {
    if (!other) return false;
    if (this.isWildcardType()) return true;
    if (this.#type !== other.#type) return false;
    return (
      this.#subtype === other.#subtype || (this.isWildcardSubtype() && other.#subtype.endsWith(this.#subtype.slice(1)))
    );
  }

  isCompatibleWith(other: MediaType | null): boolean {
    return other !== null && (this.includes(other) || other.includes(this));
  }

  equalsTypeAndSubtype(other: MediaType | null): boolean {
    return other !== null && this.#type === other.#type && this.#subtype === other.#subtype;
  }

  /** A copy with one parameter set, or removed. @internal */
  with(name: string, value: string | null | undefined): MediaType {
    const copy = new MediaType(this.#type, this.#subtype);
    for (const [key, own] of this.#parameters) if (key !== name) copy.#parameters.set(key, own);
    if (value) copy.#parameters.set(name, value);
    return copy;
  }

  removeQualityValue(): MediaType {
    return this.with('q', null);
  }

  /** Negative when this says more than the other, and 0 when they are of unrelated types. @internal */
  compareSpecificity(other: MediaType): number {
    const wilder = Number(this.isWildcardType()) - Number(other.isWildcardType());
    if (wilder !== 0 || this.#type !== other.#type) return wilder;
    const wilderSubtype = Number(this.isWildcardSubtype()) - Number(other.isWildcardSubtype());
    if (wilderSubtype !== 0 || this.#subtype !== other.#subtype) return wilderSubtype;
    return other.getQualityValue() - this.getQualityValue() || other.#parameters.size - this.#parameters.size;
  }

  equals(other: unknown): boolean {
    return other instanceof MediaType && other.toString().toLowerCase() === this.toString().toLowerCase();
  }

  hashCode(): int {
    return stringHash(this.toString().toLowerCase());
  }

  toString(): string {
    let text = `${this.#type}/${this.#subtype}`;
    for (const [name, value] of this.#parameters) text += `;${name}=${value}`;
    return text;
  }

  getParameters(): JavaMap<string, string> {
    return new MapView(new Map(this.#parameters));
  }
}

export function mediaTypesIn(text: string): MediaType[] {
  return splitHeader(text, ',').map((each) => MediaType.valueOf(each));
}

/** The order in which a client's types are tried. */
export function byPreference(a: MediaType, b: MediaType): number {
  return a.compareSpecificity(b) || b.getQualityValue() - a.getQualityValue();
}
