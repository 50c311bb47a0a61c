import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { EOL, tmpdir } from 'node:os';
import { type bytes, type ClassLike, functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { decode, encode } from '../../source/charsets';
import { bytesOf } from '../io/bytes';
import { IOException } from '../io/exceptions';
import { quietly, reasonOf, statsOf, temporaryName } from '../io/file';
import { FileInputStream, FileOutputStream } from '../io/file-streams';
import { BufferedReader, InputStreamReader } from '../io/reader';
import { InputStream, OutputStream } from '../io/streams';
import { BufferedWriter, OutputStreamWriter } from '../io/writer';
import { IllegalArgumentException } from '../lang/exceptions';
import type { CharSequence } from '../lang/interfaces';
import { text } from '../lang/objects';
import { JavaString } from '../lang/string';
import { URLConnection } from '../net/url-connection';
import { ArrayList } from '../util/array-list';
import { Arrays } from '../util/arrays';
import type { JavaIterable } from '../util/collection';
import type { BiPredicate } from '../util/function';
import type { List } from '../util/list';
import { Stream } from '../util/stream/stream';
import { BasicFileAttributes, type FileTime } from './attributes';
import { Charset, charsetName } from './charset';
import {
  AccessDeniedException,
  DirectoryNotEmptyException,
  FileAlreadyExistsException,
  FileSystemException,
  MalformedInputException,
  NoSuchFileException,
  NotDirectoryException,
} from './exceptions';
import { type CopyOption, LinkOption, type OpenOption, StandardCopyOption, StandardOpenOption } from './options';
import { Path } from './path';
import { attributesOf, DirectoryStream, type FileVisitor, globPattern, visit, walked } from './walking';

/** Calls the file system, and throws what Java would when that fails. */
export function onFile<T>(path: Path, call: (path: string) => T): T {
  const name = path.toString();
  try {
    return call(name || '.');
  } catch (error) {
    if (error instanceof IOException) throw error;
    const failures: Record<string, typeof FileSystemException> = {
      ENOENT: NoSuchFileException,
      EEXIST: FileAlreadyExistsException,
      EACCES: AccessDeniedException,
      ENOTEMPTY: DirectoryNotEmptyException,
    };
    const failure = failures[(error as NodeJS.ErrnoException).code ?? ''];
    throw failure ? new failure(name) : new FileSystemException(`${name}: ${reasonOf(error)}`);
  }
}

function openFlags(options: OpenOption[]): int {
  const { O_WRONLY, O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = fs.constants;
  const flags: Record<string, int> = {
    APPEND: O_APPEND,
    TRUNCATE_EXISTING: O_TRUNC,
    CREATE: O_CREAT,
    CREATE_NEW: O_CREAT | O_EXCL,
  };
  return options.reduce<int>(
    (all, option) => all | (flags[text(option)] ?? 0),
    O_WRONLY | (options.length === 0 ? O_CREAT | O_TRUNC : 0),
  );
}

/** A charset may stand before the options. */
function charsetAndOptions(rest: (Charset | OpenOption)[]): [Charset | undefined, OpenOption[]] {
  return rest[0] instanceof Charset ? [rest[0], rest.slice(1)] : [undefined, rest];
}

function using<S extends InputStream | OutputStream, T>(stream: S, work: (stream: S) => T): T {
  try {
    return work(stream);
  } finally {
    stream.close();
  }
}

/** False when source and target are one file, and so there is nothing to do. */
function makeWay(source: Path | InputStream, target: Path, options: CopyOption[]): boolean {
  if (source instanceof Path) onFile(source, fs.statSync);
  if (!Files.exists(target)) return true;
  if (source instanceof Path && Files.isSameFile(source, target)) return false;
  if (options.includes(StandardCopyOption.REPLACE_EXISTING)) Files.delete(target);
  else if (!options.includes(StandardCopyOption.ATOMIC_MOVE)) throw new FileAlreadyExistsException(target.toString());
  return true;
}

const statsWith = (path: Path, options: LinkOption[]): fs.Stats | undefined =>
  options.length > 0 ? quietly(() => fs.lstatSync(path.toString() || '.')) : statsOf(path.toString() || '.');

/** @java java.nio.file.Files */
export class Files {
  static exists(path: Path, ...options: LinkOption[]): boolean {
    return statsWith(path, options) !== undefined;
  }

  static notExists(path: Path, ...options: LinkOption[]): boolean {
    return !Files.exists(path, ...options);
  }

  static isDirectory(path: Path, ...options: LinkOption[]): boolean {
    return statsWith(path, options)?.isDirectory() ?? false;
  }

  static isRegularFile(path: Path, ...options: LinkOption[]): boolean {
    return statsWith(path, options)?.isFile() ?? false;
  }

  static isReadable(path: Path): boolean {
    return path.toFile().canRead();
  }

  static isWritable(path: Path): boolean {
    return path.toFile().canWrite();
  }

  static isHidden(path: Path): boolean {
    return path.toFile().isHidden();
  }

  static isSameFile(first: Path, second: Path): boolean {
    return first.equals(second) || first.toRealPath().equals(second.toRealPath());
  }

  static size(path: Path): long {
    return onFile(path, (name) => fs.statSync(name)).size;
  }

  static isSymbolicLink(path: Path): boolean {
    return statsWith(path, [LinkOption.NOFOLLOW_LINKS])?.isSymbolicLink() ?? false;
  }

  static readAttributes(path: Path, _type: ClassLike, ...options: LinkOption[]): BasicFileAttributes {
    return new BasicFileAttributes(
      onFile(path, (name) => (options.length > 0 ? fs.lstatSync(name) : fs.statSync(name))),
    );
  }

  static getLastModifiedTime(path: Path, ...options: LinkOption[]): FileTime {
    return Files.readAttributes(path, BasicFileAttributes, ...options).lastModifiedTime();
  }

  static setLastModifiedTime(path: Path, time: FileTime): Path {
    onFile(path, (name) => fs.utimesSync(name, fs.statSync(name).atime, time.toMillis() / 1000));
    return path;
  }

  static mismatch(first: Path, second: Path): long {
    return Arrays.mismatch(Files.readAllBytes(first), Files.readAllBytes(second));
  }

  static probeContentType(path: Path): string | null {
    return URLConnection.guessContentTypeFromName(path.toString());
  }

  static createFile(path: Path): Path {
    return Files.write(path, new Int8Array(0), StandardOpenOption.CREATE_NEW);
  }

  static createDirectory(path: Path): Path {
    onFile(path, fs.mkdirSync);
    return path;
  }

  static createDirectories(path: Path): Path {
    onFile(path, (name) => fs.mkdirSync(name, { recursive: true }));
    return path;
  }

  static createTempFile(prefix: string | null, suffix: string | null): Path {
    return Files.createTempFileIn(Path.of(tmpdir()), prefix, suffix);
  }

  /** @java createTempFile */
  static createTempFileIn(folder: Path, prefix: string | null, suffix: string | null): Path {
    const path = temporaryPath(folder, prefix, suffix ?? '.tmp');
    onFile(path, (name) => fs.writeFileSync(name, '', { flag: 'wx', mode: 0o600 }));
    return path;
  }

  static createTempDirectory(prefix: string | null): Path {
    return Files.createTempDirectoryIn(Path.of(tmpdir()), prefix);
  }

  /** @java createTempDirectory */
  static createTempDirectoryIn(folder: Path, prefix: string | null): Path {
    const path = temporaryPath(folder, prefix, '');
    onFile(path, (name) => fs.mkdirSync(name, 0o700));
    return path;
  }

  static delete(path: Path): void {
    onFile(path, Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? fs.rmdirSync : fs.unlinkSync);
  }

  static deleteIfExists(path: Path): boolean {
    const exists = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    if (exists) Files.delete(path);
    return exists;
  }

  static copy(source: Path, target: Path, ...options: CopyOption[]): Path;
  static copy(source: InputStream, target: Path, ...options: CopyOption[]): long;
  static copy(source: Path, target: OutputStream): long;
  static copy(source: Path | InputStream, target: Path | OutputStream, ...options: CopyOption[]): Path | long {
    if (target instanceof OutputStream)
      return using(Files.newInputStream(source as Path), (input) => input.transferTo(target));
    if (!makeWay(source, target, options)) return target;
    if (source instanceof InputStream) return using(Files.newOutputStream(target), (out) => source.transferTo(out));
    if (Files.isDirectory(source)) Files.createDirectory(target);
    else onFile(target, (name) => fs.copyFileSync(source.toString(), name));
    if (options.includes(StandardCopyOption.COPY_ATTRIBUTES))
      target.toFile().setLastModified(source.toFile().lastModified());
    return target;
  }

  static move(source: Path, target: Path, ...options: CopyOption[]): Path {
    if (!makeWay(source, target, options) || source.toFile().renameTo(target.toFile())) return target;
    // A rename cannot cross file systems.
    Files.copy(source, target, StandardCopyOption.COPY_ATTRIBUTES);
    Files.delete(source);
    return target;
  }

  static newInputStream(path: Path, ..._options: OpenOption[]): InputStream {
    onFile(path, (name) => fs.accessSync(name, fs.constants.R_OK));
    return new FileInputStream(path.toString());
  }

  static newOutputStream(path: Path, ...options: OpenOption[]): OutputStream {
    return new FileOutputStream(onFile(path, (name) => fs.openSync(name, openFlags(options))));
  }

  static newBufferedReader(path: Path, charset?: Charset): BufferedReader {
    return new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
  }

  static newBufferedWriter(path: Path, ...options: OpenOption[]): BufferedWriter;
  static newBufferedWriter(path: Path, charset: Charset, ...options: OpenOption[]): BufferedWriter;
  static newBufferedWriter(path: Path, ...rest: (Charset | OpenOption)[]): BufferedWriter {
    const [charset, options] = charsetAndOptions(rest);
    return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path, ...options), charset));
  }

  static readAllBytes(path: Path): bytes {
    return bytesOf(onFile(path, (name) => fs.readFileSync(name)));
  }

  static readString(path: Path, charset?: Charset): string {
    const data = Files.readAllBytes(path);
    if (charsetName(charset) === 'UTF-8' && !isUtf8(data)) throw new MalformedInputException('Input length = 1');
    return decode(data, charsetName(charset));
  }

  static lines(path: Path, charset?: Charset): Stream<string> {
    return JavaString.lines(Files.readString(path, charset));
  }

  static readAllLines(path: Path, charset?: Charset): List<string> {
    return new ArrayList(Files.lines(path, charset).consume());
  }

  static write(path: Path, data: bytes, ...options: OpenOption[]): Path {
    using(Files.newOutputStream(path, ...options), (out) => out.write(data));
    return path;
  }

  /** @java write */
  static writeLines(path: Path, lines: JavaIterable<unknown>, ...options: OpenOption[]): Path;
  static writeLines(path: Path, lines: JavaIterable<unknown>, charset: Charset, ...options: OpenOption[]): Path;
  static writeLines(path: Path, lines: JavaIterable<unknown>, ...rest: (Charset | OpenOption)[]): Path {
    return Files.writeString(path, Array.from(lines, (line) => text(line) + EOL).join(''), ...rest);
  }

  static writeString(path: Path, content: CharSequence | string, ...options: OpenOption[]): Path;
  static writeString(path: Path, content: CharSequence | string, charset: Charset, ...options: OpenOption[]): Path;
  static writeString(path: Path, content: CharSequence | string, ...rest: (Charset | OpenOption)[]): Path {
    const [charset, options] = charsetAndOptions(rest);
    return Files.write(path, bytesOf(encode(content.toString(), charsetName(charset))), ...options);
  }

  static list(folder: Path): Stream<Path> {
    if (Files.isRegularFile(folder)) throw new NotDirectoryException(folder.toString());
    return Stream.over(onFile(folder, (name) => fs.readdirSync(name)).map((name) => folder.resolve(name)));
  }

  static walk(start: Path, depth: int = Infinity): Stream<Path> {
    onFile(start, fs.lstatSync);
    return Stream.over(walked(start, depth));
  }

  static find(start: Path, depth: int, matcher: Lambda<BiPredicate<Path, BasicFileAttributes>, 'test'>): Stream<Path> {
    return Files.walk(start, depth).filter((path) => functionOf(matcher, 'test')(path, attributesOf(path)));
  }

  static walkFileTree(start: Path, visitor: FileVisitor<Path>): Path {
    visit(start, visitor);
    return start;
  }

  static newDirectoryStream(folder: Path, glob = '*'): DirectoryStream<Path> {
    const pattern = globPattern(glob);
    return new DirectoryStream(
      Files.list(folder)
        .filter((path) => pattern.test(text(path.getFileName())))
        .consume(),
    );
  }
}

function temporaryPath(folder: Path, prefix: string | null, suffix: string): Path {
  const name = Path.of(temporaryName(prefix ?? '', suffix));
  if (name.getParent()) throw new IllegalArgumentException('Invalid prefix or suffix');
  return folder.resolve(name);
}
