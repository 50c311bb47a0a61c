import { functionOf, type Lambda } from '../../../reflect/aliases';
import { ArrayList } from '../array-list';
import type { Spliterator } from '../collection';
import { type Comparator, orderOf } from '../comparator';
import {
  type BiConsumer,
  type BiFunction,
  BinaryOperator,
  type Consumer,
  type JavaFunction,
  type Predicate,
  type Supplier,
  type UnaryOperator,
} from '../function';
import type { List } from '../list';
import { Optional } from '../optional';
import type { IntFunction, ToDoubleFunction, ToIntFunction, ToLongFunction } from '../primitive-functions';
import { UnmodifiableList } from '../unmodifiable';
import { BaseStream, generated, iterated } from './base-stream';
import { type Collector, gather } from './collector';
import { DoubleStream } from './double-stream';
import { IntStream } from './int-stream';
import { LongStream } from './long-stream';

const optionalOf = <T>(value: T | undefined): Optional<T> =>
  value === undefined ? Optional.empty() : Optional.of(value);

/** @java java.util.stream.Stream */
export class Stream<T> extends BaseStream<T, Stream<T>, Predicate<T>, Consumer<T>> {
  /** @internal */
  static over<T>(elements: Iterable<T>): Stream<T> {
    return new Stream(elements);
  }

  /** @internal */
  static iterateUntilNull<T>(next: () => T | null): Stream<T> {
    return new Stream(generated(next) as Iterable<T>).takeWhile((value) => value !== null);
  }

  static builder<T>(): StreamBuilder<T> {
    return new StreamBuilder();
  }

  static empty<T>(): Stream<T> {
    return new Stream<T>([]);
  }

  static of<T>(...elements: T[]): Stream<T> {
    return new Stream(elements);
  }

  static ofNullable<T>(element: T | null): Stream<T> {
    return new Stream(element === null ? [] : [element]);
  }

  static iterate<T>(seed: T, next: Lambda<UnaryOperator<T>, 'apply'>): Stream<T> {
    return new Stream(iterated(seed, functionOf(next, 'apply')));
  }

  /** @java iterate */
  static iterateWhile<T>(
    seed: T,
    goesOn: Lambda<Predicate<T>, 'test'>,
    next: Lambda<UnaryOperator<T>, 'apply'>,
  ): Stream<T> {
    return Stream.iterate(seed, next).takeWhile(goesOn);
  }

  static generate<T>(supplier: Lambda<Supplier<T>, 'get'>): Stream<T> {
    return new Stream(generated(functionOf(supplier, 'get')));
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return first.followedBy(second);
  }

  map<R>(mapper: Lambda<JavaFunction<T, R>, 'apply'>): Stream<R> {
    return this.mappedInto(Stream<R>, functionOf(mapper, 'apply'));
  }

  mapToInt(mapper: Lambda<ToIntFunction<T>, 'applyAsInt'>): IntStream {
    return this.mappedInto(IntStream, functionOf(mapper, 'applyAsInt'));
  }

  mapToLong(mapper: Lambda<ToLongFunction<T>, 'applyAsLong'>): LongStream {
    return this.mappedInto(LongStream, functionOf(mapper, 'applyAsLong'));
  }

  mapToDouble(mapper: Lambda<ToDoubleFunction<T>, 'applyAsDouble'>): DoubleStream {
    return this.mappedInto(DoubleStream, functionOf(mapper, 'applyAsDouble'));
  }

  flatMap<R>(mapper: Lambda<JavaFunction<T, Stream<R>>, 'apply'>): Stream<R> {
    return this.flattenedInto(Stream<R>, functionOf(mapper, 'apply'));
  }

  flatMapToInt(mapper: Lambda<JavaFunction<T, IntStream>, 'apply'>): IntStream {
    return this.flattenedInto(IntStream, functionOf(mapper, 'apply'));
  }

  flatMapToLong(mapper: Lambda<JavaFunction<T, LongStream>, 'apply'>): LongStream {
    return this.flattenedInto(LongStream, functionOf(mapper, 'apply'));
  }

  flatMapToDouble(mapper: Lambda<JavaFunction<T, DoubleStream>, 'apply'>): DoubleStream {
    return this.flattenedInto(DoubleStream, functionOf(mapper, 'apply'));
  }

  mapMulti<R>(mapper: Lambda<BiConsumer<T, Consumer<R>>, 'accept'>): Stream<R> {
    return this.flatMap<R>((element) => {
      const builder = Stream.builder<R>();
      functionOf(mapper, 'accept')(element, builder);
      return builder.build();
    });
  }

  sorted(order?: Lambda<Comparator<T>, 'compare'>): Stream<T> {
    return this.sortedBy(orderOf(order));
  }

  findFirst(): Optional<T> {
    return optionalOf(this.firstElement());
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  min(order: Lambda<Comparator<T>, 'compare'>): Optional<T> {
    return this.reduce(BinaryOperator.minBy(order));
  }

  max(order: Lambda<Comparator<T>, 'compare'>): Optional<T> {
    return this.reduce(BinaryOperator.maxBy(order));
  }

  reduce(operator: Lambda<BinaryOperator<T>, 'apply'>): Optional<T> {
    return optionalOf(this.folded(functionOf(operator, 'apply')));
  }

  /** @java reduce */
  reduceFrom(identity: T, operator: Lambda<BinaryOperator<T>, 'apply'>): T;
  reduceFrom<U>(
    identity: U,
    step: Lambda<BiFunction<U, T, U>, 'apply'>,
    combiner: Lambda<BinaryOperator<U>, 'apply'>,
  ): U;
  reduceFrom<U>(identity: U, step: Lambda<BiFunction<U, T, U>, 'apply'>): U {
    return this.folded(functionOf(step, 'apply'), identity)!;
  }

  collect<A, R>(collector: Collector<T, A, R>): R {
    return gather(collector, this.consume());
  }

  /** @java collect */
  collectInto<R>(
    supplier: Lambda<Supplier<R>, 'get'>,
    accumulator: Lambda<BiConsumer<R, T>, 'accept'>,
    _combiner: Lambda<BiConsumer<R, R>, 'accept'>,
  ): R {
    const result = functionOf(supplier, 'get')();
    this.forEach((element) => functionOf(accumulator, 'accept')(result, element));
    return result;
  }

  toList(): List<T> {
    return new UnmodifiableList(ArrayList.over([...this.consume()]));
  }

  toArray(): unknown[];
  toArray<A>(generator: Lambda<IntFunction<A[]>, 'apply'>): A[];
  toArray(): unknown[] {
    return [...this.consume()];
  }
}

/** @java java.util.stream.Stream$Builder */
export class StreamBuilder<T> implements Consumer<T> {
  readonly #elements: T[] = [];

  accept(element: T): void {
    this.#elements.push(element);
  }

  add(element: T): StreamBuilder<T> {
    this.accept(element);
    return this;
  }

  build(): Stream<T> {
    return new Stream(this.#elements);
  }
}

/** @java java.util.stream.StreamSupport */
export class StreamSupport {
  static stream<T>(spliterator: Spliterator<T>, _parallel: boolean): Stream<T> {
    return new Stream(spliterator.source);
  }
}
