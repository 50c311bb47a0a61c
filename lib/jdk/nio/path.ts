import { realpathSync } from 'node:fs';
import * as paths from 'node:path';
import type { int } from '../../reflect/aliases';
import { absolutePath, JavaFile, parentPath, pathKey, tidyPath } from '../io/file';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Comparable } from '../lang/interfaces';
import { compareStrings, nonNull, stringHash } from '../lang/objects';
import { URI } from '../net/url';
import { Cursor, JavaIterable, type JavaIterator } from '../util/collection';
import { InvalidPathException } from './exceptions';
import { onFile } from './files';

const pathOf = (given: Path | string): Path => (typeof given === 'string' ? Path.of(given) : nonNull(given));
const sameNames = (a: string[], b: string[]): boolean => pathKey(a.join('/')) === pathKey(b.join('/'));

/** @java java.nio.file.Path */
export class Path extends JavaIterable<Path> implements Comparable<Path> {
  readonly #path: string;

  private constructor(path: string) {
    super();
    if (path.includes('\0')) throw new InvalidPathException(`Nul character not allowed: ${path}`);
    this.#path = tidyPath(path);
  }

  static of(first: string, ...more: string[]): Path;
  static of(uri: URI): Path;
  static of(first: string | URI, ...more: string[]): Path {
    if (typeof first !== 'string') return new JavaFile(first).toPath();
    return new Path([first, ...more].filter((part) => nonNull(part) !== '').join(paths.sep));
  }

  get #root(): string {
    return paths.parse(this.#path).root;
  }

  get #names(): string[] {
    return this.#path !== '' && this.#path === this.#root ? [] : this.#path.slice(this.#root.length).split(paths.sep);
  }

  isAbsolute(): boolean {
    return paths.isAbsolute(this.#path);
  }

  getRoot(): Path | null {
    return this.#root ? new Path(this.#root) : null;
  }

  getParent(): Path | null {
    const parent = parentPath(this.#path);
    return parent === null ? null : new Path(parent);
  }

  getFileName(): Path | null {
    return this.#names.length === 0 ? null : this.getName(this.#names.length - 1);
  }

  getNameCount(): int {
    return this.#names.length;
  }

  getName(index: int): Path {
    return this.subpath(index, index + 1);
  }

  subpath(begin: int, end: int): Path {
    if (begin < 0 || begin >= end || end > this.#names.length) throw new IllegalArgumentException();
    return new Path(this.#names.slice(begin, end).join(paths.sep));
  }

  iterator(): JavaIterator<Path> {
    return new Cursor(this.#names.map((name) => new Path(name)));
  }

  startsWith(other: Path): boolean;
  startsWith(other: string): boolean;
  startsWith(given: Path | string): boolean {
    const other = pathOf(given);
    return (
      pathKey(other.#root) === pathKey(this.#root) && sameNames(this.#names.slice(0, other.#names.length), other.#names)
    );
  }

  endsWith(other: Path): boolean;
  endsWith(other: string): boolean;
  endsWith(given: Path | string): boolean {
    const other = pathOf(given);
    return other.#root ? this.equals(other) : sameNames(this.#names.slice(-other.#names.length), other.#names);
  }

  normalize(): Path {
    const normal = tidyPath(paths.normalize(this.#path));
    return new Path(normal === '.' ? '' : normal);
  }

  resolve(other: Path): Path;
  resolve(other: string): Path;
  resolve(given: Path | string): Path {
    const other = pathOf(given);
    return other.isAbsolute() ? other : Path.of(this.#path, other.#path);
  }

  resolveSibling(other: Path): Path;
  resolveSibling(other: string): Path;
  resolveSibling(other: Path | string): Path {
    return this.getParent()?.resolve(pathOf(other)) ?? pathOf(other);
  }

  relativize(other: Path): Path {
    if (other.isAbsolute() !== this.isAbsolute())
      throw new IllegalArgumentException("'other' is different type of Path");
    return new Path(paths.relative(this.#path, other.#path));
  }

  toAbsolutePath(): Path {
    return new Path(absolutePath(this.#path));
  }

  toRealPath(): Path {
    return new Path(onFile(this, (path) => realpathSync.native(path)));
  }

  toFile(): JavaFile {
    return new JavaFile(this.#path);
  }

  toUri(): URI {
    return URI.create(this.toFile().toURI().toASCIIString().replace('file:', 'file://'));
  }

  compareTo(other: Path): int {
    return compareStrings(pathKey(this.#path), pathKey(other.#path));
  }

  equals(other: unknown): boolean {
    return other instanceof Path && this.compareTo(other) === 0;
  }

  hashCode(): int {
    return stringHash(pathKey(this.#path));
  }

  override toString(): string {
    return this.#path;
  }
}

/** @java java.nio.file.Paths */
export class Paths {
  static get(first: string, ...more: string[]): Path;
  static get(uri: URI): Path;
  static get(first: string | URI, ...more: string[]): Path {
    return Path.of(first as string, ...more);
  }
}
