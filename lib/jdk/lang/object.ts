import type { int, long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import { monitorOf } from '../util/concurrent/monitor';
import { CloneNotSupportedException } from './exceptions';
import { classOf, equals, hashCode, nonNull, text } from './objects';

/**
 * The methods that every Java value has. No class extends this one; an instance of it is a bare lock or token.
 * @java java.lang.Object
 */
export class JavaObject {
  /** @self */
  static equals(self: unknown, other: unknown): boolean {
    return equals(nonNull(self), other);
  }

  /** @self */
  static hashCode(self: unknown): int {
    return hashCode(nonNull(self));
  }

  /** @self */
  static toString(self: unknown): string {
    return text(nonNull(self));
  }

  /** @self */
  static getClass(self: unknown): Class {
    return classOf(self);
  }

  /** A shallow copy: what `super.clone()` does. @self */
  static clone(self: unknown): unknown {
    if (Array.isArray(self) || self instanceof Int8Array) return self.slice();
    const type = classOf(self);
    if (!type.is('java.lang.Cloneable')) throw new CloneNotSupportedException(type.name);
    return Object.assign(Object.create(Object.getPrototypeOf(self) as object), self);
  }

  /** @self */
  static wait(self: unknown, millis?: long): Awaitable<void> {
    return monitorOf(self).wait(millis);
  }

  /** @self */
  static notify(self: unknown): void {
    monitorOf(self).notify(1);
  }

  /** @self */
  static notifyAll(self: unknown): void {
    monitorOf(self).notify(Infinity);
  }
}
