import type { char, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { IntStream } from '../util/stream/int-stream';
import { compare } from './objects';
import { JavaString } from './string';

/** @java java.io.Serializable @interface */
export abstract class Serializable {}

/** @java java.lang.Cloneable @interface */
export abstract class Cloneable {}

/** @java java.lang.AutoCloseable @interface */
export abstract class AutoCloseable {
  abstract close(): Awaitable<void>;
}

/** @java java.lang.Runnable @interface */
export abstract class Runnable {
  abstract run(): Awaitable<void>;
}

/** @java java.lang.Comparable @interface */
export abstract class Comparable<T> {
  /** For a receiver that may be a string or a number. @self */
  static compareTo(self: unknown, other: unknown): int {
    return compare(self, other);
  }

  abstract compareTo(other: T): int;
}

/** The static methods are for a receiver that may be a string. @java java.lang.CharSequence @interface */
export abstract class CharSequence {
  /** @self */
  static length(self: CharSequence | string): int {
    return typeof self === 'string' ? self.length : self.length();
  }

  /** @self */
  static isEmpty(self: CharSequence | string): boolean {
    return CharSequence.length(self) === 0;
  }

  /** @self */
  static charAt(self: CharSequence | string, index: int): char {
    return typeof self === 'string' ? JavaString.charAt(self, index) : self.charAt(index);
  }

  /** @self */
  static subSequence(self: CharSequence | string, start: int, end: int): CharSequence | string {
    return typeof self === 'string' ? JavaString.substring(self, start, end) : self.subSequence(start, end);
  }

  /** @self */
  static chars(self: CharSequence | string): IntStream {
    return JavaString.chars(self.toString());
  }

  /** @self */
  static codePoints(self: CharSequence | string): IntStream {
    return JavaString.codePoints(self.toString());
  }

  static compare(a: CharSequence | string, b: CharSequence | string): int {
    return compare(a.toString(), b.toString());
  }

  abstract length(): int;
  abstract charAt(index: int): char;
  abstract subSequence(start: int, end: int): CharSequence | string;
}

/** @java java.lang.Appendable @interface */
export abstract class Appendable {
  abstract append(value: unknown): Appendable;
}

/** @java java.lang.Void */
export class Void {
  static get TYPE(): Class {
    return Class.forName('void');
  }
}
