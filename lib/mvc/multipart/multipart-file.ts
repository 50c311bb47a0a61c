import { ByteArrayResource, InputStreamSource, type SpringResource } from '../../beans/resources/resource';
import { bytesOf } from '../../jdk/io/bytes';
import { JavaFile } from '../../jdk/io/file';
import type { InputStream } from '../../jdk/io/streams';
import type { Path } from '../../jdk/nio/path';
import type { bytes, long } from '../../reflect/aliases';
import { DiskFileItem, type FileItem } from '../../servlet/fileupload/items';
import type { UploadedPart } from '../../servlet/http/part';

/** @java org.springframework.web.multipart.MultipartFile @interface */
export abstract class MultipartFile extends InputStreamSource {
  abstract getName(): string;
  abstract getOriginalFilename(): string;
  abstract getContentType(): string | null;
  abstract isEmpty(): boolean;
  abstract getSize(): long;
  abstract getBytes(): bytes;
  abstract transferTo(destination: JavaFile | string): void;
  abstract transferTo(destination: Path): void;

  getResource(): SpringResource {
    return Object.assign(new ByteArrayResource(this.getBytes()), { getFilename: () => this.getOriginalFilename() });
  }
}

/** @java org.springframework.web.multipart.commons.CommonsMultipartFile */
export class CommonsMultipartFile extends MultipartFile {
  /** @internal */
  readonly part: UploadedPart;
  readonly #keepsPath: boolean;
  readonly #isStandard: boolean;

  /** @internal */
  constructor(part: UploadedPart, keepsPath: boolean, isStandard: boolean) {
    super();
    this.part = part;
    this.#keepsPath = keepsPath;
    this.#isStandard = isStandard;
  }

  getName(): string {
    return this.part.getName();
  }

  getOriginalFilename(): string {
    const sent = this.part.getSubmittedFileName() ?? '';
    return this.#keepsPath ? sent : sent.slice(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
  }

  getFileItem(): FileItem {
    return new DiskFileItem(this.part);
  }

  getContentType(): string | null {
    return this.part.getContentType();
  }

  isEmpty(): boolean {
    return this.getSize() === 0;
  }

  getSize(): long {
    return this.part.getSize();
  }

  getBytes(): bytes {
    return bytesOf(this.part.bytes());
  }

  getInputStream(): InputStream {
    return this.part.getInputStream();
  }

  transferTo(destination: JavaFile | string): void;
  transferTo(destination: Path): void;
  transferTo(destination: JavaFile | Path | string): void {
    // The container takes a relative path from its upload folder, and Commons from the working directory.
    if (this.#isStandard && destination instanceof JavaFile) this.part.write(destination.getPath());
    else this.part.saveTo(new JavaFile(String(destination)).getAbsolutePath());
  }

  override toString(): string {
    return `MultipartFile[field="${this.getName()}", filename=${this.getOriginalFilename()}, contentType=${this.getContentType()}, size=${this.getSize()}]`;
  }
}
