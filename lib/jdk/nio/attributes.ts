import type { Stats } from 'node:fs';
import type { int, long } from '../../reflect/aliases';
import type { Comparable } from '../lang/interfaces';
import { Instant } from '../time/instant';

/** To the millisecond. @java java.nio.file.attribute.FileTime */
export class FileTime implements Comparable<FileTime> {
  private constructor(private readonly millis: long) {}

  static fromMillis(millis: long): FileTime {
    return new FileTime(Math.floor(millis));
  }

  static from(instant: Instant): FileTime {
    return new FileTime(instant.toEpochMilli());
  }

  toMillis(): long {
    return this.millis;
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.millis);
  }

  compareTo(other: FileTime): int {
    return Math.sign(this.millis - other.millis);
  }

  equals(other: unknown): boolean {
    return other instanceof FileTime && other.millis === this.millis;
  }

  hashCode(): int {
    return this.toInstant().hashCode();
  }

  toString(): string {
    return this.toInstant()
      .toString()
      .replace(/(\.\d*?)0+Z/, '$1Z');
  }
}

/** @java java.nio.file.attribute.BasicFileAttributes */
export class BasicFileAttributes {
  /** @internal */
  constructor(private readonly stats: Stats) {}

  size(): long {
    return this.stats.size;
  }

  isDirectory(): boolean {
    return this.stats.isDirectory();
  }

  isRegularFile(): boolean {
    return this.stats.isFile();
  }

  isSymbolicLink(): boolean {
    return this.stats.isSymbolicLink();
  }

  creationTime(): FileTime {
    return FileTime.fromMillis(this.stats.birthtimeMs);
  }

  lastModifiedTime(): FileTime {
    return FileTime.fromMillis(Math.round(this.stats.mtimeMs));
  }

  lastAccessTime(): FileTime {
    return FileTime.fromMillis(this.stats.atimeMs);
  }
}
