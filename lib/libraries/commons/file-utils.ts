import { Arrays } from '../../jdk/util/arrays';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { sep } from 'node:path';
import { FileNotFoundException, IOException } from '../../jdk/io/exceptions';
import { JavaFile, succeeds } from '../../jdk/io/file';
import { FileInputStream, FileOutputStream } from '../../jdk/io/file-streams';
import type { InputStream, OutputStream } from '../../jdk/io/streams';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Charset } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import type { List } from '../../jdk/util/list';
import type { bytes, char, int, long } from '../../reflect/aliases';
import { collapseSteps, isNull, joined } from '../texts';
import { text } from '../../jdk/lang/objects';
import { encoded, IOUtils } from './io-utils';

export function closing<C extends { close(): void }, T>(stream: C, use: (stream: C) => T): T {
  try {
    return use(stream);
  } finally {
    stream.close();
  }
}

function existing(file: JavaFile, kind?: 'folder'): JavaFile {
  if (!file.exists()) throw new FileNotFoundException(`File '${file}' does not exist`);
  if (kind && !file.isDirectory()) throw new IllegalArgumentException(`'${file}' is not a directory`);
  return file;
}

const filesIn = (folder: JavaFile): JavaFile[] => existing(folder, 'folder').listFiles() ?? [];
const UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB', 'PB', 'EB'];

/** Whatever writes a file makes its folders first. @java org.apache.commons.io.FileUtils */
export class FileUtils {
  static readonly ONE_KB: long = 1024;
  static readonly ONE_MB: long = 1_048_576;
  static readonly ONE_GB: long = 1_073_741_824;

  static getFile(...names: string[]): JavaFile {
    return new JavaFile(names.join(sep));
  }

  static getTempDirectoryPath(): string {
    return tmpdir();
  }

  static getTempDirectory(): JavaFile {
    return new JavaFile(tmpdir());
  }

  static openInputStream(file: JavaFile): FileInputStream {
    return new FileInputStream(file);
  }

  static openOutputStream(file: JavaFile, append: boolean = false): FileOutputStream {
    FileUtils.forceMkdirParent(file);
    return new FileOutputStream(file, append);
  }

  static readFileToByteArray(file: JavaFile): bytes {
    return closing(new FileInputStream(file), (stream) => stream.readAllBytes());
  }

  static readFileToString(file: JavaFile, charset?: Charset): string;
  static readFileToString(file: JavaFile, charset: string | null): string;
  static readFileToString(file: JavaFile, charset?: Charset | string | null): string {
    return IOUtils.toString(FileUtils.readFileToByteArray(file), charset as string);
  }

  static readLines(file: JavaFile, charset?: Charset): List<string>;
  static readLines(file: JavaFile, charset: string | null): List<string>;
  static readLines(file: JavaFile, charset?: Charset | string | null): List<string> {
    return closing(new FileInputStream(file), (stream) => IOUtils.readLines(stream, charset as string));
  }

  static writeByteArrayToFile(file: JavaFile, data: bytes, append: boolean = false): void {
    closing(FileUtils.openOutputStream(file, append), (stream) => stream.write(data));
  }

  static writeStringToFile(file: JavaFile, data: string | null, charset?: Charset, append?: boolean): void;
  static writeStringToFile(file: JavaFile, data: string | null, charset: string | null, append?: boolean): void;
  static writeStringToFile(
    file: JavaFile,
    data: string | null,
    charset?: Charset | string | null,
    append?: boolean,
  ): void {
    FileUtils.writeByteArrayToFile(file, encoded(data ?? '', charset), append);
  }

  static write(file: JavaFile, data: string | null, charset?: Charset, append?: boolean): void;
  static write(file: JavaFile, data: string | null, charset: string | null, append?: boolean): void;
  static write(file: JavaFile, data: string | null, charset?: Charset | string | null, append?: boolean): void {
    FileUtils.writeStringToFile(file, data, charset as string, append);
  }

  static writeLines(file: JavaFile, lines: Collection<unknown>, append: boolean = false): void {
    FileUtils.write(
      file,
      joined(lines, '', (line) => text(line ?? '') + IOUtils.LINE_SEPARATOR),
      null,
      append,
    );
  }

  static copyToFile(source: InputStream, file: JavaFile): void {
    closing(FileUtils.openOutputStream(file), (target) => source.transferTo(target));
  }

  static copyInputStreamToFile(source: InputStream, file: JavaFile): void {
    closing(source, () => FileUtils.copyToFile(source, file));
  }

  static copyFile(source: JavaFile, target: JavaFile): void;
  static copyFile(source: JavaFile, target: OutputStream): long;
  static copyFile(source: JavaFile, target: JavaFile | OutputStream): long | void {
    if (!(target instanceof JavaFile))
      return closing(new FileInputStream(source), (stream) => stream.transferTo(target));
    if (source.getCanonicalPath() === target.getCanonicalPath())
      throw new IllegalArgumentException(`'${source}' and '${target}' are the same file`);
    FileUtils.copyInputStreamToFile(new FileInputStream(source), target);
    target.setLastModified(source.lastModified());
  }

  static copyFileToDirectory(source: JavaFile, folder: JavaFile): void {
    FileUtils.copyFile(source, new JavaFile(folder, source.getName()));
  }

  static copyDirectory(source: JavaFile, target: JavaFile): void {
    // Listed first, in case the target lies inside the source.
    const files = filesIn(source).filter(
      (file) => !(target.getCanonicalPath() + sep).startsWith(file.getCanonicalPath() + sep),
    );
    FileUtils.forceMkdir(target);
    for (const file of files) {
      if (file.isDirectory()) FileUtils.copyDirectory(file, new JavaFile(target, file.getName()));
      else FileUtils.copyFileToDirectory(file, target);
    }
  }

  static moveFile(source: JavaFile, target: JavaFile): void {
    if (target.exists()) throw new IOException(`Destination '${target}' already exists`);
    if (existing(source).renameTo(target)) return;
    FileUtils.copyFile(source, target);
    FileUtils.forceDelete(source);
  }

  static touch(file: JavaFile): void {
    FileUtils.openOutputStream(file, true).close();
    file.setLastModified(Date.now());
  }

  static forceMkdir(folder: JavaFile): void {
    if (!folder.mkdirs() && !folder.isDirectory()) throw new IOException(`Cannot create directory '${folder}'.`);
  }

  static forceMkdirParent(file: JavaFile): void {
    FileUtils.forceMkdir(file.getAbsoluteFile().getParentFile() ?? file);
  }

  static deleteQuietly(file: JavaFile | null): boolean {
    return file !== null && file.exists() && succeeds(() => rmSync(file.getPath(), { recursive: true }));
  }

  static forceDelete(file: JavaFile): void {
    if (!FileUtils.deleteQuietly(existing(file))) throw new IOException(`Unable to delete file: ${file}`);
  }

  static deleteDirectory(folder: JavaFile): void {
    if (folder.exists()) FileUtils.forceDelete(existing(folder, 'folder'));
  }

  static cleanDirectory(folder: JavaFile): void {
    for (const file of filesIn(folder)) FileUtils.forceDelete(file);
  }

  static listFiles(folder: JavaFile, extensions: string[] | null, recursive: boolean): Collection<JavaFile> {
    const inside = (file: JavaFile): JavaFile[] => (recursive ? [...FileUtils.listFiles(file, extensions, true)] : []);
    const wanted = (file: JavaFile): boolean =>
      extensions?.some((extension) => file.getName().endsWith(`.${extension}`)) ?? true;
    return ArrayList.over(
      filesIn(folder).flatMap((file) => (file.isDirectory() ? inside(file) : [file].filter(wanted))),
    );
  }

  static sizeOf(file: JavaFile): long {
    return file.isDirectory() ? FileUtils.sizeOfDirectory(file) : existing(file).length();
  }

  static sizeOfDirectory(folder: JavaFile): long {
    return filesIn(folder).reduce((sum, file) => sum + FileUtils.sizeOf(file), 0);
  }

  static byteCountToDisplaySize(size: long): string {
    const power = Math.max(
      0,
      UNITS.findLastIndex((_, index) => size >= 1024 ** index),
    );
    return `${Math.trunc(Number(size) / 1024 ** power)} ${UNITS[power]}`;
  }

  static contentEquals(file: JavaFile, other: JavaFile): boolean {
    if (!file.exists() || !other.exists()) return file.exists() === other.exists();
    return (
      file.length() === other.length() &&
      Arrays.equals(FileUtils.readFileToByteArray(file), FileUtils.readFileToByteArray(other))
    );
  }

  static moveFileToDirectory(file: JavaFile, folder: JavaFile, makesFolder: boolean): void {
    FileUtils.moveFile(file, new JavaFile(makesFolder ? folder : existing(folder, 'folder'), file.getName()));
  }
}

const PREFIX = /^(?:[A-Za-z]:[/\\]?|[/\\]{2}[^/\\]+[/\\]|[/\\]|~[^/\\]*[/\\])?/;

/** Takes both kinds of separator, on any system. @java org.apache.commons.io.FilenameUtils */
export class FilenameUtils {
  static readonly EXTENSION_SEPARATOR: char = '.';

  static indexOfLastSeparator(path: string | null): int {
    return isNull(path) ? -1 : Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  }

  static getName(path: string | null): string | null {
    if (path?.includes('\0')) throw new IllegalArgumentException('Null byte present in file/path name');
    return path && path.slice(FilenameUtils.indexOfLastSeparator(path) + 1);
  }

  static getBaseName(path: string | null): string | null {
    return FilenameUtils.removeExtension(FilenameUtils.getName(path));
  }

  static getExtension(path: string | null): string | null {
    return path && path.slice(FilenameUtils.removeExtension(path)!.length + 1);
  }

  static removeExtension(path: string | null): string | null {
    return path && path.lastIndexOf('.') > FilenameUtils.indexOfLastSeparator(path)
      ? path.slice(0, path.lastIndexOf('.'))
      : path;
  }

  static isExtension(path: string | null, ...extensions: string[]): boolean;
  static isExtension(path: string | null, extensions: Collection<string>): boolean;
  static isExtension(path: string | null, ...extensions: (string | Collection<string>)[]): boolean {
    return (
      !isNull(path) &&
      extensions
        .flatMap((each) => (typeof each === 'string' ? [each] : [...each]))
        .includes(FilenameUtils.getExtension(path)!)
    );
  }

  static getFullPath(path: string | null): string | null {
    return path && path.slice(0, FilenameUtils.indexOfLastSeparator(path) + 1);
  }

  static getPath(path: string | null): string | null {
    return path && FilenameUtils.getFullPath(path)!.replace(PREFIX, '');
  }

  static separatorsToUnix(path: string | null): string | null {
    return path && path.replaceAll('\\', '/');
  }

  static separatorsToSystem(path: string | null): string | null {
    return path && path.replace(/[/\\]/g, sep);
  }

  /** Null when `..` would lead above the start. */
  static normalize(path: string | null, unixSeparator: boolean = sep === '/'): string | null {
    if (!path) return path;
    const [prefix] = PREFIX.exec(path)!;
    const written = path
      .slice(prefix.length)
      .split(/[/\\]+/)
      .filter((step, index) => step || index > 0);
    const steps = collapseSteps(/^\.\.?$/.test(written.at(-1) ?? '') ? [...written, ''] : written);
    return steps[0] === '..' ? null : (prefix + steps.join('/')).replace(/[/\\]/g, unixSeparator ? '/' : '\\');
  }

  static concat(base: string | null, path: string): string | null {
    return FilenameUtils.normalize(PREFIX.exec(path)![0] || base === '' ? path : base && `${base}/${path}`);
  }
}
