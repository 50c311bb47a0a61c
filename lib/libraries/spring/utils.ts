import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import { hashCode, identityHash, text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { Arrays } from '../../jdk/util/arrays';
import type { Collection } from '../../jdk/util/collection';
import type { Supplier } from '../../jdk/util/function';
import { elementsOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { Optional } from '../../jdk/util/optional';
import { type ClassLike, type double, functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { hasText, isEmptyValue, isNull, joined } from '../texts';

function check(
  holds: boolean,
  message: string | Lambda<Supplier<string>, 'get'> | undefined,
  Failure = IllegalArgumentException,
): void {
  if (holds) return;
  throw new Failure(
    typeof message === 'string' || isNull(message)
      ? (message ?? '[Assertion failed]')
      : functionOf<Supplier<string>, 'get'>(message, 'get')(),
  );
}

/** @java org.springframework.util.Assert */
export class Assert {
  static isTrue(holds: boolean, message?: string): void;
  static isTrue(holds: boolean, message: Lambda<Supplier<string>, 'get'>): void;
  static isTrue(holds: boolean, message?: string | Lambda<Supplier<string>, 'get'>): void {
    check(holds, message);
  }

  static isNull(value: unknown, message?: string): void {
    check(isNull(value), message);
  }

  static notNull(value: unknown, message?: string): void;
  static notNull(value: unknown, message: Lambda<Supplier<string>, 'get'>): void;
  static notNull(value: unknown, message?: string | Lambda<Supplier<string>, 'get'>): void {
    check(!isNull(value), message);
  }

  static hasLength(value: string | null, message?: string): void {
    check(Boolean(value), message);
  }

  static hasText(value: string | null, message?: string): void;
  static hasText(value: string | null, message: Lambda<Supplier<string>, 'get'>): void;
  static hasText(value: string | null, message?: string | Lambda<Supplier<string>, 'get'>): void {
    check(hasText(value), message);
  }

  static notEmpty(container: unknown, message?: string): void {
    check(!isEmptyValue(container), message);
  }

  static noNullElements(elements: unknown, message?: string): void {
    check(![...(elementsOf(elements) ?? [])].some(isNull), message);
  }

  static isInstanceOf(type: ClassLike, value: unknown, message?: string): void {
    check(Class.of(type).isInstance(value), message);
  }

  static state(holds: boolean, message?: string): void;
  static state(holds: boolean, message: Lambda<Supplier<string>, 'get'>): void;
  static state(holds: boolean, message?: string | Lambda<Supplier<string>, 'get'>): void {
    check(holds, message, IllegalStateException);
  }
}

/** @java org.springframework.util.ObjectUtils */
export class SpringObjectUtils {
  static isEmpty(value: unknown): boolean {
    if (isEmptyValue(value)) return true;
    const type = Class.ofValue(value);
    return type.is('java.util.Optional')
      ? !(value as Optional<unknown>).isPresent()
      : type.is('java.lang.CharSequence') && String(value) === '';
  }

  static isArray(value: unknown): boolean {
    return Array.isArray(value) || value instanceof Int8Array;
  }

  static containsElement(array: unknown[] | null, sought: unknown): boolean {
    return array?.some((each) => SpringObjectUtils.nullSafeEquals(each, sought)) ?? false;
  }

  static nullSafeEquals(value: unknown, other: unknown): boolean {
    return Arrays.deepEquals([value], [other]);
  }

  static nullSafeHashCode(value: unknown): int {
    return Array.isArray(value)
      ? value.reduce((hash: int, each) => (hash * 31 + SpringObjectUtils.nullSafeHashCode(each)) | 0, 7)
      : hashCode(value);
  }

  static nullSafeToString(value: unknown): string {
    return SpringObjectUtils.isArray(value) ? `{${joined(value, ', ')}}` : text(value);
  }

  static getDisplayString(value: unknown): string {
    return isNull(value) ? '' : SpringObjectUtils.nullSafeToString(value);
  }

  static getIdentityHexString(value: unknown): string {
    return identityHash(Object(value) as object).toString(16);
  }

  static identityToString(value: unknown): string {
    return isNull(value) ? '' : `${Class.ofValue(value).name}@${SpringObjectUtils.getIdentityHexString(value)}`;
  }
}

/** @java org.springframework.util.CollectionUtils */
export class SpringCollectionUtils {
  static isEmpty(collection: Collection<unknown> | unknown[] | null): boolean;
  static isEmpty(map: JavaMap<unknown, unknown> | ReadonlyMap<unknown, unknown> | null): boolean;
  static isEmpty(container: unknown): boolean {
    return isEmptyValue(container);
  }

  static arrayToList(array: unknown): List<unknown> {
    return ArrayList.over([...(elementsOf(array) ?? [])]);
  }

  static containsAny(source: Collection<unknown> | null, candidates: Collection<unknown> | null): boolean {
    return [...(candidates ?? [])].some((each) => source?.contains(each));
  }

  static firstElement<T>(elements: Collection<T> | null): T | null {
    return [...(elements ?? [])].at(0) ?? null;
  }

  static lastElement<T>(elements: Collection<T> | null): T | null {
    return [...(elements ?? [])].at(-1) ?? null;
  }
}

/** @java org.springframework.util.StopWatch */
export class StopWatch {
  readonly #tasks: { name: string; nanos: number }[] = [];
  #running?: { name: string; since: number };

  constructor(private readonly id: string = '') {}

  start(name: string = ''): void {
    check(!this.#running, "Can't start StopWatch: it's already running", IllegalStateException);
    this.#running = { name, since: performance.now() };
  }

  stop(): void {
    check(this.isRunning(), "Can't stop StopWatch: it's not running", IllegalStateException);
    this.#tasks.push({
      name: this.#running!.name,
      nanos: Math.round((performance.now() - this.#running!.since) * 1e6),
    });
    this.#running = undefined;
  }

  isRunning(): boolean {
    return this.#running !== undefined;
  }

  getTaskCount(): int {
    return this.#tasks.length;
  }

  getLastTaskTimeMillis(): long {
    return Math.floor((this.#tasks.at(-1)?.nanos ?? 0) / 1e6);
  }

  getTotalTimeNanos(): long {
    return this.#tasks.reduce((sum, { nanos }) => sum + nanos, 0);
  }

  getTotalTimeMillis(): long {
    return Math.floor(this.getTotalTimeNanos() / 1e6);
  }

  getTotalTimeSeconds(): double {
    return this.getTotalTimeNanos() / 1e9;
  }

  shortSummary(): string {
    return `StopWatch '${this.id}': running time = ${this.getTotalTimeNanos()} ns`;
  }

  prettyPrint(): string {
    const share = (nanos: number): string =>
      String(Math.round((100 * nanos) / this.getTotalTimeNanos())).padStart(3, '0');
    const rows = this.#tasks.map(({ name, nanos }) => `${String(nanos).padStart(9, '0')}  ${share(nanos)}%  ${name}`);
    return [this.shortSummary(), '-'.repeat(45), 'ns         %     Task name', '-'.repeat(45), ...rows, ''].join('\n');
  }

  toString(): string {
    return this.shortSummary();
  }
}
