import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import { checkRegion } from '../io/bytes';
import { IndexOutOfBoundsException, NullPointerException } from '../lang/exceptions';
import { classOf, equals, hashCode, nonNull, text } from '../lang/objects';
import { Arrays } from './arrays';
import { type Comparator, orderOf } from './comparator';
import type { Supplier } from './function';
import { outOfBounds } from './list';

/** @java java.util.Objects */
export class Objects {
  static equals(a: unknown, b: unknown): boolean {
    return equals(a, b);
  }

  static deepEquals(a: unknown, b: unknown): boolean {
    return Arrays.deepEquals([a], [b]);
  }

  static hashCode(value: unknown): int {
    return hashCode(value);
  }

  static hash(...values: unknown[]): int {
    return Arrays.hashCode(values);
  }

  static toString(value: unknown, whenNull: string = 'null'): string {
    return Objects.isNull(value) ? whenNull : text(value);
  }

  static compare<T>(a: T, b: T, order: Lambda<Comparator<T>, 'compare'>): int {
    return a === b ? 0 : orderOf(order)(a, b);
  }

  static isNull(value: unknown): boolean {
    return value === null || value === undefined;
  }

  static nonNull(value: unknown): boolean {
    return !Objects.isNull(value);
  }

  static requireNonNull<T>(value: T | null, message?: string): T;
  static requireNonNull<T>(value: T | null, message: Lambda<Supplier<string>, 'get'>): T;
  static requireNonNull<T>(value: T | null, message?: string | Lambda<Supplier<string>, 'get'>): T {
    if (value !== null && value !== undefined) return value;
    throw new NullPointerException(!message || typeof message === 'string' ? message : functionOf(message, 'get')());
  }

  static requireNonNullElse<T>(value: T | null, otherwise: T): T {
    return value ?? Objects.requireNonNull(otherwise, 'defaultObj');
  }

  static requireNonNullElseGet<T>(value: T | null, otherwise: Lambda<Supplier<T>, 'get'>): T {
    return value ?? nonNull(functionOf(otherwise, 'get')());
  }

  static checkIndex(index: int, length: int): int {
    if (index < 0 || index >= length) throw new IndexOutOfBoundsException(outOfBounds(index, length));
    return index;
  }

  static checkFromToIndex(from: int, to: int, length: int): int {
    if (from >= 0 && from <= to && to <= length) return from;
    throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${length}`);
  }

  static checkFromIndexSize(from: int, size: int, length: int): int {
    checkRegion(from, size, length);
    return from;
  }
}

/** @java java.util.EventListener @interface */
export abstract class JavaEventListener {}

/** @java java.util.EventObject */
export class EventObject {
  constructor(protected source: unknown) {}

  getSource(): unknown {
    return this.source;
  }

  toString(): string {
    return `${classOf(this).name}[source=${text(this.source)}]`;
  }
}
