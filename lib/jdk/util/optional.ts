import { type double, functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Double } from '../lang/boxes';
import type { Runnable } from '../lang/interfaces';
import { classOf, equals, hashCode, nonNull, text } from '../lang/objects';
import { NoSuchElementException } from './exceptions';
import type { Consumer, JavaFunction, Predicate, Supplier } from './function';
import type {
  DoubleConsumer,
  DoubleSupplier,
  IntConsumer,
  IntSupplier,
  LongConsumer,
  LongSupplier,
} from './primitive-functions';
import { DoubleStream } from './stream/double-stream';
import { IntStream } from './stream/int-stream';
import { LongStream } from './stream/long-stream';
import { Stream } from './stream/stream';

/** What the four kinds of optional share. `C` is the consumer of its values. */
abstract class Maybe<T, C extends { accept(value: T): void }> {
  /** @internal */
  constructor(
    /** @internal */
    readonly content: T | null,
  ) {}

  /** @internal */
  demand(failure?: Lambda<Supplier<unknown>, 'get'>): T {
    if (this.content !== null) return this.content;
    throw failure ? functionOf(failure, 'get')() : new NoSuchElementException('No value present');
  }

  /** @internal */
  get boxedContent(): unknown {
    return this.content;
  }

  isPresent(): boolean {
    return this.content !== null;
  }

  isEmpty(): boolean {
    return this.content === null;
  }

  ifPresent(action: Lambda<C, 'accept'>): void {
    if (this.content !== null) functionOf(action, 'accept')(this.content);
  }

  ifPresentOrElse(action: Lambda<C, 'accept'>, otherwise: Lambda<Runnable, 'run'>): void {
    if (this.content === null) now(functionOf(otherwise, 'run'));
    else this.ifPresent(action);
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && equals(this.content, (other as this).content);
  }

  hashCode(): int {
    return hashCode(this.boxedContent);
  }

  toString(): string {
    return classOf(this).simpleName + (this.content === null ? '.empty' : `[${text(this.boxedContent)}]`);
  }
}

/** @java java.util.Optional */
export class Optional<T> extends Maybe<T, Consumer<T>> {
  static readonly #empty: unknown = new Optional(null);

  static empty<T>(): Optional<T> {
    return Optional.#empty as Optional<T>;
  }

  static of<T>(value: T): Optional<T> {
    return new Optional(nonNull(value));
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return value === null || value === undefined ? Optional.empty() : new Optional<T>(value);
  }

  get(): T {
    return this.demand();
  }

  orElse(other: T | null): T {
    return (this.content ?? other) as T;
  }

  orElseGet(other: Lambda<Supplier<T>, 'get'>): T {
    return this.content ?? functionOf(other, 'get')();
  }

  orElseThrow<X>(failure?: Lambda<Supplier<X>, 'get'>): T {
    return this.demand(failure);
  }

  or(other: Lambda<Supplier<Optional<T>>, 'get'>): Optional<T> {
    return this.content === null ? nonNull(functionOf(other, 'get')()) : this;
  }

  filter(predicate: Lambda<Predicate<T>, 'test'>): Optional<T> {
    return this.content === null || functionOf(predicate, 'test')(this.content) ? this : Optional.empty();
  }

  map<U>(mapper: Lambda<JavaFunction<T, U>, 'apply'>): Optional<U> {
    return Optional.ofNullable(this.content === null ? null : functionOf(mapper, 'apply')(this.content));
  }

  flatMap<U>(mapper: Lambda<JavaFunction<T, Optional<U>>, 'apply'>): Optional<U> {
    return this.content === null ? Optional.empty() : nonNull(functionOf(mapper, 'apply')(this.content));
  }

  stream(): Stream<T> {
    return Stream.ofNullable(this.content);
  }
}

/** @java java.util.OptionalInt */
export class OptionalInt extends Maybe<int, IntConsumer> {
  static empty(): OptionalInt {
    return new OptionalInt(null);
  }

  static of(value: int): OptionalInt {
    return new OptionalInt(value);
  }

  getAsInt(): int {
    return this.demand();
  }

  orElse(other: int): int {
    return this.content ?? other;
  }

  orElseGet(other: Lambda<IntSupplier, 'getAsInt'>): int {
    return this.content ?? functionOf(other, 'getAsInt')();
  }

  orElseThrow<X>(failure?: Lambda<Supplier<X>, 'get'>): int {
    return this.demand(failure);
  }

  stream(): IntStream {
    return IntStream.over(this.content === null ? [] : [this.content]);
  }
}

/** @java java.util.OptionalLong */
export class OptionalLong extends Maybe<long, LongConsumer> {
  static empty(): OptionalLong {
    return new OptionalLong(null);
  }

  static of(value: long): OptionalLong {
    return new OptionalLong(value);
  }

  getAsLong(): long {
    return this.demand();
  }

  orElse(other: long): long {
    return this.content ?? other;
  }

  orElseGet(other: Lambda<LongSupplier, 'getAsLong'>): long {
    return this.content ?? functionOf(other, 'getAsLong')();
  }

  orElseThrow<X>(failure?: Lambda<Supplier<X>, 'get'>): long {
    return this.demand(failure);
  }

  stream(): LongStream {
    return LongStream.over(this.content === null ? [] : [this.content]);
  }
}

/** @java java.util.OptionalDouble */
export class OptionalDouble extends Maybe<double, DoubleConsumer> {
  static empty(): OptionalDouble {
    return new OptionalDouble(null);
  }

  static of(value: double): OptionalDouble {
    return new OptionalDouble(value);
  }

  /** @internal */
  override get boxedContent(): unknown {
    return this.content === null ? null : new Double(this.content);
  }

  getAsDouble(): double {
    return this.demand();
  }

  orElse(other: double): double {
    return this.content ?? other;
  }

  orElseGet(other: Lambda<DoubleSupplier, 'getAsDouble'>): double {
    return this.content ?? functionOf(other, 'getAsDouble')();
  }

  orElseThrow<X>(failure?: Lambda<Supplier<X>, 'get'>): double {
    return this.demand(failure);
  }

  stream(): DoubleStream {
    return DoubleStream.over(this.content === null ? [] : [this.content]);
  }
}
