import { randomInt } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as paths from 'node:path';
import { fileURLToPath } from 'node:url';
import { type char, functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Comparable, Serializable } from '../lang/interfaces';
import { compareStrings, nonNull, stringHash } from '../lang/objects';
import { type JavaURL, URI } from '../net/url';
import { Path } from '../nio/path';
import { IOException } from './exceptions';

const WINDOWS = paths.sep === '\\';

/** Single separators of this system, and none at the end. Dots stay. */
export function tidyPath(path: string): string {
  const single = WINDOWS
    ? path
        .replace(/^[\\/](?=[a-z]:)/i, '')
        .replaceAll('/', '\\')
        .replace(/(?<=.)\\+/g, '\\')
    : path.replace(/\/+/g, '/');
  return single.endsWith(paths.sep) && single !== paths.parse(single).root ? single.slice(0, -1) : single;
}

export function parentPath(path: string): string | null {
  const rootLength = paths.parse(path).root.length;
  const end = Math.max(path.lastIndexOf(paths.sep), rootLength);
  return end === 0 || path.length === rootLength ? null : path.slice(0, end);
}

export const absolutePath = (path: string): string =>
  paths.isAbsolute(path) ? path : tidyPath(process.cwd() + paths.sep + path);

/** What tells two paths apart: on Windows their case does not. */
export const pathKey = (path: string): string => (WINDOWS ? path.toLowerCase() : path);

/** The result of a call to the file system, or `undefined` if it failed. */
export function quietly<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export const succeeds = (call: () => unknown): boolean => quietly(() => [call()]) !== undefined;
export const statsOf = (path: string): fs.Stats | undefined =>
  quietly(() => fs.statSync(path, { throwIfNoEntry: false }));
export const temporaryName = (prefix: string, suffix: string): string => `${prefix}${randomInt(2 ** 47)}${suffix}`;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EACCES: 'Permission denied',
  EPERM: 'Operation not permitted',
  EISDIR: 'Is a directory',
  ENOTDIR: 'Not a directory',
  ENOSPC: 'No space left on device',
  EROFS: 'Read-only file system',
  ENAMETOOLONG: 'File name too long',
  EMFILE: 'Too many open files',
};

/** A system error in the words of the C library, which are the ones Java shows. */
export const reasonOf = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

let deletedAtExit: string[] | undefined;

/** @java java.io.FilenameFilter @interface */
export abstract class FilenameFilter {
  abstract accept(folder: JavaFile, name: string): boolean;
}

/** @java java.io.FileFilter @interface */
export abstract class FileFilter {
  abstract accept(file: JavaFile): boolean;
}

/** @java java.io.File */
export class JavaFile implements Comparable<JavaFile>, Serializable {
  static readonly separator: string = paths.sep;
  static readonly separatorChar: char = paths.sep;
  static readonly pathSeparator: string = paths.delimiter;
  static readonly pathSeparatorChar: char = paths.delimiter;

  readonly #path: string;

  constructor(path: string);
  constructor(parent: string | null, child: string);
  constructor(parent: JavaFile | null, child: string);
  constructor(uri: URI);
  constructor(first: string | JavaFile | URI | null, child?: string) {
    if (child !== undefined) {
      this.#path = tidyPath(first === null ? nonNull(child) : first.toString() + paths.sep + nonNull(child));
    } else if (typeof first === 'string') this.#path = tidyPath(first);
    else if ((nonNull(first) as URI).getScheme() === 'file') this.#path = tidyPath(fileURLToPath(first!.toString()));
    else throw new IllegalArgumentException('URI scheme is not "file"');
  }

  static createTempFile(prefix: string, suffix: string | null, folder: JavaFile | null = null): JavaFile {
    if (prefix.length < 3)
      throw new IllegalArgumentException(`Prefix string "${prefix}" too short: length must be at least 3`);
    const name = temporaryName(paths.basename(prefix), suffix ?? '.tmp');
    if (name !== paths.basename(name)) throw new IOException(`Unable to create temporary file, ${name}`);
    const file = new JavaFile(folder?.getPath() ?? tmpdir(), name);
    return file.createNewFile() ? file : JavaFile.createTempFile(prefix, suffix, folder);
  }

  getPath(): string {
    return this.#path;
  }

  getName(): string {
    return paths.basename(this.#path);
  }

  getParent(): string | null {
    return parentPath(this.#path);
  }

  getParentFile(): JavaFile | null {
    const parent = this.getParent();
    return parent === null ? null : new JavaFile(parent);
  }

  isAbsolute(): boolean {
    return paths.isAbsolute(this.#path);
  }

  getAbsolutePath(): string {
    return absolutePath(this.#path);
  }

  getAbsoluteFile(): JavaFile {
    return new JavaFile(this.getAbsolutePath());
  }

  getCanonicalPath(): string {
    const real = quietly(() => fs.realpathSync.native(this.getAbsolutePath()));
    const parent = this.getAbsoluteFile().getParentFile();
    return real ?? (parent ? paths.join(parent.getCanonicalPath(), this.getName()) : this.getAbsolutePath());
  }

  getCanonicalFile(): JavaFile {
    return new JavaFile(this.getCanonicalPath());
  }

  exists(): boolean {
    return statsOf(this.#path) !== undefined;
  }

  isFile(): boolean {
    return statsOf(this.#path)?.isFile() ?? false;
  }

  isDirectory(): boolean {
    return statsOf(this.#path)?.isDirectory() ?? false;
  }

  isHidden(): boolean {
    return this.getName().startsWith('.');
  }

  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.R_OK));
  }

  canWrite(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.W_OK));
  }

  canExecute(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.X_OK));
  }

  #permit(permission: int, granted: boolean, ownerOnly: boolean): boolean {
    const bits = permission * (ownerOnly ? 0o100 : 0o111);
    return succeeds(() => fs.chmodSync(this.#path, (fs.statSync(this.#path).mode & ~bits) | (granted ? bits : 0)));
  }

  setReadable(readable: boolean, ownerOnly = true): boolean {
    return this.#permit(4, readable, ownerOnly);
  }

  setWritable(writable: boolean, ownerOnly = true): boolean {
    return this.#permit(2, writable, ownerOnly);
  }

  setReadOnly(): boolean {
    return this.setWritable(false, false);
  }

  setExecutable(executable: boolean, ownerOnly = true): boolean {
    return this.#permit(1, executable, ownerOnly);
  }

  length(): long {
    return statsOf(this.#path)?.size ?? 0;
  }

  lastModified(): long {
    return Math.floor(statsOf(this.#path)?.mtimeMs ?? 0);
  }

  setLastModified(time: long): boolean {
    return succeeds(() => fs.utimesSync(this.#path, fs.statSync(this.#path).atime, new Date(time)));
  }

  createNewFile(): boolean {
    try {
      fs.writeFileSync(this.#path, '', { flag: 'wx' });
      return true;
    } catch (error) {
      if (this.exists()) return false;
      throw new IOException(reasonOf(error));
    }
  }

  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.#path));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.#path, { recursive: true }));
  }

  delete(): boolean {
    return succeeds(() => fs.unlinkSync(this.#path)) || succeeds(() => fs.rmdirSync(this.#path));
  }

  deleteOnExit(): void {
    if (!deletedAtExit)
      process.once('exit', () => deletedAtExit!.reverse().forEach((path) => new JavaFile(path).delete()));
    (deletedAtExit ??= []).push(this.getAbsolutePath());
  }

  renameTo(target: JavaFile): boolean {
    const to = target.getPath();
    return succeeds(() => fs.renameSync(this.#path, to));
  }

  list(filter: Lambda<FilenameFilter, 'accept'> | null = null): string[] | null {
    const names = quietly(() => fs.readdirSync(this.#path));
    return names?.filter((name) => !filter || functionOf(filter, 'accept')(this, name)) ?? null;
  }

  listFiles(filter?: Lambda<FilenameFilter, 'accept'> | null): JavaFile[] | null {
    return this.list(filter)?.map((name) => new JavaFile(this, name)) ?? null;
  }

  /** @java listFiles */
  listFilesWhere(filter: Lambda<FileFilter, 'accept'> | null): JavaFile[] | null {
    return this.listFiles()?.filter((file) => !filter || functionOf(filter, 'accept')(file)) ?? null;
  }

  toPath(): Path {
    return Path.of(this.#path);
  }

  toURI(): URI {
    const path = this.getAbsolutePath()
      .replaceAll(paths.sep, '/')
      .replace(/^(?!\/)/, '/');
    return new URI('file', null, this.isDirectory() && path !== '/' ? `${path}/` : path, null);
  }

  toURL(): JavaURL {
    return this.toURI().toURL();
  }

  compareTo(other: JavaFile): int {
    return compareStrings(pathKey(this.#path), pathKey(other.#path));
  }

  equals(other: unknown): boolean {
    return other instanceof JavaFile && this.compareTo(other) === 0;
  }

  hashCode(): int {
    return stringHash(pathKey(this.#path)) ^ 1234321;
  }

  toString(): string {
    return this.#path;
  }

  #space(blocks: 'blocks' | 'bfree' | 'bavail'): long {
    const stats = quietly(() => fs.statfsSync(this.getAbsolutePath()));
    return stats ? stats[blocks] * stats.bsize : 0;
  }

  getTotalSpace(): long {
    return this.#space('blocks');
  }

  getFreeSpace(): long {
    return this.#space('bfree');
  }

  getUsableSpace(): long {
    return this.#space('bavail');
  }
}
