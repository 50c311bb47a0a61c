import type { int } from '../../reflect/aliases';
import { IOException } from '../io/exceptions';
import type { Closeable } from '../io/streams';
import { Enum } from '../lang/enum';
import { Cursor, JavaIterable, type JavaIterator } from '../util/collection';
import { BasicFileAttributes } from './attributes';
import { Files } from './files';
import { LinkOption } from './options';
import type { Path } from './path';

/** @java java.nio.file.FileVisitResult */
export class FileVisitResult extends Enum<FileVisitResult> {
  static readonly CONTINUE: FileVisitResult = new FileVisitResult();
  static readonly TERMINATE: FileVisitResult = new FileVisitResult();
  static readonly SKIP_SUBTREE: FileVisitResult = new FileVisitResult();
  static readonly SKIP_SIBLINGS: FileVisitResult = new FileVisitResult();
}

/** @java java.nio.file.FileVisitor @interface */
export abstract class FileVisitor<T> {
  abstract preVisitDirectory(folder: T, attributes: BasicFileAttributes): FileVisitResult;
  abstract visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult;
  abstract visitFileFailed(file: T, failure: IOException): FileVisitResult;
  abstract postVisitDirectory(folder: T, failure: IOException | null): FileVisitResult;
}

/** @java java.nio.file.SimpleFileVisitor */
export class SimpleFileVisitor<T> extends FileVisitor<T> {
  preVisitDirectory(_folder: T, _attributes: BasicFileAttributes): FileVisitResult {
    return FileVisitResult.CONTINUE;
  }

  visitFile(_file: T, _attributes: BasicFileAttributes): FileVisitResult {
    return FileVisitResult.CONTINUE;
  }

  visitFileFailed(_file: T, failure: IOException): FileVisitResult {
    throw failure;
  }

  postVisitDirectory(_folder: T, failure: IOException | null): FileVisitResult {
    if (failure) throw failure;
    return FileVisitResult.CONTINUE;
  }
}

/** @java java.nio.file.DirectoryStream */
export class DirectoryStream<T> extends JavaIterable<T> implements Closeable {
  /** @internal */
  constructor(private readonly entries: Iterable<T>) {
    super();
  }

  iterator(): JavaIterator<T> {
    return new Cursor(this.entries);
  }

  /** The folder was read when it was opened. */
  close(): void {}
}

export const attributesOf = (path: Path): BasicFileAttributes =>
  Files.readAttributes(path, BasicFileAttributes, LinkOption.NOFOLLOW_LINKS);

export function* walked(path: Path, depth: int): Generator<Path> {
  yield path;
  if (depth <= 0 || !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) return;
  for (const child of Files.list(path).consume()) yield* walked(child, depth - 1);
}

export function visit(path: Path, visitor: FileVisitor<Path>): FileVisitResult {
  let attributes: BasicFileAttributes;
  let children: Iterable<Path> | undefined;
  try {
    attributes = attributesOf(path);
    if (attributes.isDirectory()) children = Files.list(path).consume();
  } catch (error) {
    if (error instanceof IOException) return visitor.visitFileFailed(path, error);
    throw error;
  }
  if (!children) return visitor.visitFile(path, attributes);
  const entering = visitor.preVisitDirectory(path, attributes);
  if (entering !== FileVisitResult.CONTINUE) return entering;
  for (const child of children) {
    const result = visit(child, visitor);
    if (result === FileVisitResult.TERMINATE) return result;
    if (result === FileVisitResult.SKIP_SIBLINGS) break;
  }
  return visitor.postVisitDirectory(path, null);
}

const GLOB_PARTS: Readonly<Record<string, string>> = { '*': '.*', '?': '.', '{': '(?:', '}': ')' };

/** For the name of one file. */
export function globPattern(glob: string): RegExp {
  const source = glob.replace(/\[!?[^\]]*\]|\\.|,(?=[^{]*\})|\W/gu, (part) => {
    if (part.startsWith('[')) return part.replace('[!', '[^');
    if (part === ',' && glob.includes('{')) return '|';
    return GLOB_PARTS[part] ?? `\\u{${part.replace(/^\\/, '').codePointAt(0)!.toString(16)}}`;
  });
  return new RegExp(`^${source}$`, 'su');
}
