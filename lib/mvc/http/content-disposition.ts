import type { Charset } from '../../jdk/nio/charset';
import { splitHeader } from './media-type';
import { escapeUrl, unescapeUrl } from './url-text';

interface Disposition {
  type: string | null;
  name?: string;
  filename?: string;
  charset?: string;
}

/** @java org.springframework.http.ContentDisposition$Builder */
export class ContentDispositionBuilder {
  readonly #parts: Disposition;

  constructor(type: string | null) {
    this.#parts = { type };
  }

  name(name: string): ContentDispositionBuilder {
    this.#parts.name = name;
    return this;
  }

  filename(filename: string, charset?: Charset | string): ContentDispositionBuilder {
    Object.assign(this.#parts, { filename, charset: charset?.toString() });
    return this;
  }

  build(): ContentDisposition {
    return new ContentDisposition({ ...this.#parts });
  }
}

/** @java org.springframework.http.ContentDisposition */
export class ContentDisposition {
  readonly #parts: Disposition;

  /** @internal */
  constructor(parts: Disposition) {
    this.#parts = parts;
  }

  static builder(type: string): ContentDispositionBuilder {
    return new ContentDispositionBuilder(type);
  }

  static attachment(): ContentDispositionBuilder {
    return new ContentDispositionBuilder('attachment');
  }

  static inline(): ContentDispositionBuilder {
    return new ContentDispositionBuilder('inline');
  }

  static formData(): ContentDispositionBuilder {
    return new ContentDispositionBuilder('form-data');
  }

  static parse(header: string): ContentDisposition {
    const [type = null, ...attributes] = splitHeader(header, ';');
    const parts: Disposition = { type };
    for (const attribute of attributes) {
      const [, key, value] = /^(name|filename\*?)\s*=\s*"?(.*?)"?$/.exec(attribute) ?? [];
      if (key === 'name' || key === 'filename') parts[key] ??= value;
      else if (key) Object.assign(parts, { filename: unescapeUrl(value.replace(/^.*'/, '')), charset: 'UTF-8' });
    }
    return new ContentDisposition(parts);
  }

  getType(): string | null {
    return this.#parts.type;
  }

  getName(): string | null {
    return this.#parts.name ?? null;
  }

  getFilename(): string | null {
    return this.#parts.filename ?? null;
  }

  toString(): string {
    const { type, name, filename, charset } = this.#parts;
    const named = `${type ?? ''}${name ? `; name="${name}"` : ''}`;
    if (!filename) return named;
    if (!charset || charset === 'US-ASCII') return `${named}; filename="${filename.replace(/(?<!\\)"|\\$/g, '\\$&')}"`;
    return `${named}; filename*=${charset}''${escapeUrl(filename, 'attribute', charset)}`;
  }

  isAttachment(): boolean {
    return this.getType()?.toLowerCase() === 'attachment';
  }

  isInline(): boolean {
    return this.getType()?.toLowerCase() === 'inline';
  }
}
