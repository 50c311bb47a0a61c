import { readFileSync, statSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { FileNotFoundException } from '../../jdk/io/exceptions';
import { JavaFile } from '../../jdk/io/file';
import { FileInputStream, FileOutputStream } from '../../jdk/io/file-streams';
import { ByteArrayInputStream, type InputStream, type OutputStream } from '../../jdk/io/streams';
import type { ClassLoader } from '../../jdk/lang/class-loader';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { hashCode } from '../../jdk/lang/objects';
import type { JavaURL, URI } from '../../jdk/net/url';
import type { Path } from '../../jdk/nio/path';
import type { bytes, int, long } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { callerPosition } from '../../reflect/frames';
import { bufferOf } from '../../source/charsets';
import { isFile, isFolder } from '../../source/files';
import { unsupported } from '../../source/problems';

/** @java org.springframework.core.io.InputStreamSource @interface */
export abstract class InputStreamSource {
  abstract getInputStream(): InputStream;
}

/** @java org.springframework.core.io.Resource @interface */
export abstract class SpringResource extends InputStreamSource {
  abstract getDescription(): string;

  /** Where it is on disk, or would be. @internal */
  get file(): string | undefined {
    return undefined;
  }

  /** All of it. @internal */
  read(): Buffer {
    if (this.file !== undefined) return readFileSync(this.#existingFile());
    const stream = this.getInputStream();
    try {
      return bufferOf(stream.readAllBytes());
    } finally {
      stream.close();
    }
  }

  #existingFile(): string {
    if (this.file !== undefined && isFile(this.file)) return this.file;
    throw new FileNotFoundException(`${this.getDescription()} cannot be opened because it does not exist`);
  }

  getInputStream(): InputStream {
    return new FileInputStream(this.#existingFile());
  }

  exists(): boolean {
    return this.file !== undefined && (isFile(this.file) || isFolder(this.file));
  }

  isReadable(): boolean {
    return this.file === undefined ? this.exists() : isFile(this.file);
  }

  isOpen(): boolean {
    return false;
  }

  isFile(): boolean {
    return this.file !== undefined;
  }

  getFile(): JavaFile {
    if (this.file !== undefined) return new JavaFile(this.file);
    throw new FileNotFoundException(`${this.getDescription()} cannot be resolved to absolute file path`);
  }

  getURI(): URI {
    return this.getFile().toURI();
  }

  getURL(): JavaURL {
    return this.getURI().toURL();
  }

  getFilename(): string | null {
    return this.file === undefined ? null : basename(this.file);
  }

  contentLength(): long {
    return this.file === undefined ? this.read().length : statSync(this.#existingFile()).size;
  }

  lastModified(): long {
    return Math.floor(statSync(this.#existingFile()).mtimeMs);
  }

  createRelative(_path: string): SpringResource {
    throw new FileNotFoundException(`Cannot create a relative resource for ${this.getDescription()}`);
  }

  override toString(): string {
    return this.getDescription();
  }
}

/** @java org.springframework.core.io.AbstractResource */
export abstract class AbstractResource extends SpringResource {
  equals(other: unknown): boolean {
    return other instanceof SpringResource && other.getDescription() === this.getDescription();
  }

  hashCode(): int {
    return hashCode(this.getDescription());
  }
}

/** `path` beside the file `base`, or within it when that ends in a slash. */
export function besides(base: string, path: string): string {
  return posix.join(base.slice(0, base.lastIndexOf('/') + 1), path);
}

/** @java org.springframework.core.io.ClassPathResource */
export class ClassPathResource extends AbstractResource {
  readonly #path: string;

  constructor(path: string);
  constructor(path: string, nextTo: Class | null);
  constructor(path: string, loader: ClassLoader | null);
  constructor(path: string, nextTo?: unknown) {
    super();
    const whole =
      nextTo instanceof Class && !path.startsWith('/') ? besides(nextTo.name.replaceAll('.', '/'), path) : path;
    this.#path = posix.normalize(`/${whole.replaceAll('\\', '/')}`).slice(1);
  }

  /** @internal */
  override get file(): string | undefined {
    const { resources, roots = [] } = classPath() ?? {};
    return resources?.get(this.#path) ?? roots.map((root) => join(root, this.#path)).find(isFolder);
  }

  /** @internal */
  override read(): Buffer {
    if (this.file === undefined) this.getInputStream();
    return super.read();
  }

  getPath(): string {
    return this.#path;
  }

  override getFilename(): string {
    return posix.basename(this.#path);
  }

  override createRelative(path: string): SpringResource {
    return new ClassPathResource(besides(this.#path, path));
  }

  getDescription(): string {
    return `class path resource [${this.#path}]`;
  }
}

/** @java org.springframework.core.io.FileSystemResource */
export class FileSystemResource extends AbstractResource {
  readonly #path: string;

  constructor(path: string);
  constructor(file: JavaFile);
  constructor(path: Path);
  constructor(path: string | JavaFile | Path) {
    super();
    this.#path = String(path).replaceAll('\\', '/');
  }

  /** @internal */
  override get file(): string {
    return new JavaFile(this.#path).getAbsolutePath();
  }

  getPath(): string {
    return this.#path;
  }

  getOutputStream(): OutputStream {
    return new FileOutputStream(this.file);
  }

  override createRelative(path: string): SpringResource {
    return new FileSystemResource(besides(this.#path, path));
  }

  getDescription(): string {
    return `file [${this.file}]`;
  }
}

/**
 * For `file:` URLs. Nothing is fetched from the network.
 * @java org.springframework.core.io.UrlResource
 */
export class UrlResource extends FileSystemResource {
  readonly #url: string;

  constructor(url: string);
  constructor(url: URI);
  constructor(url: JavaURL);
  constructor(given: string | URI | JavaURL) {
    const url = String(given);
    if (!url.startsWith('file:')) {
      throw unsupported(`beanery does not load a resource from ${url}`, {
        at: callerPosition(),
        help: 'use a classpath: or file: location',
      });
    }
    super(unescape(url.replace(/^file:(\/\/(?=\/|[a-z]:))?(\/(?=[a-z]:))?/i, '')));
    this.#url = url;
  }

  override getDescription(): string {
    return `URL [${this.#url}]`;
  }
}

/** @java org.springframework.core.io.ByteArrayResource */
export class ByteArrayResource extends AbstractResource {
  readonly #content: bytes;
  readonly #description: string;

  constructor(content: bytes, description: string = 'resource loaded from byte array') {
    super();
    this.#content = content;
    this.#description = description;
  }

  getByteArray(): bytes {
    return this.#content;
  }

  override getInputStream(): InputStream {
    return new ByteArrayInputStream(this.#content);
  }

  override exists(): boolean {
    return true;
  }

  override contentLength(): long {
    return this.#content.length;
  }

  getDescription(): string {
    return `Byte array resource [${this.#description}]`;
  }
}

/** @java org.springframework.core.io.InputStreamResource */
export class InputStreamResource extends AbstractResource {
  #stream?: InputStream;
  readonly #description: string;

  constructor(stream: InputStream, description: string = 'resource loaded through InputStream') {
    super();
    this.#stream = stream;
    this.#description = description;
  }

  override getInputStream(): InputStream {
    const stream = this.#stream;
    if (!stream) throw new IllegalStateException('an InputStreamResource can be read only once');
    this.#stream = undefined;
    return stream;
  }

  override exists(): boolean {
    return true;
  }

  override isOpen(): boolean {
    return true;
  }

  getDescription(): string {
    return `InputStream resource [${this.#description}]`;
  }
}
