import { functionOf, type int, type Lambda } from '../../../reflect/aliases';
import { compare } from '../../lang/objects';
import { Cursor } from '../collection';
import type { BiConsumer, Supplier } from '../function';
import { OptionalInt } from '../optional';
import type {
  IntBinaryOperator,
  IntConsumer,
  IntFunction,
  IntPredicate,
  IntSupplier,
  IntToDoubleFunction,
  IntToLongFunction,
  IntUnaryOperator,
  ObjIntConsumer,
} from '../primitive-functions';
import { generated, iterated } from './base-stream';
import { DoubleStream } from './double-stream';
import { LongStream } from './long-stream';
import { counting, NumberStream } from './number-stream';
import { IntSummaryStatistics } from './statistics';
import { Stream } from './stream';

/** @java java.util.PrimitiveIterator @interface */
export abstract class PrimitiveIterator {}

/** @java java.util.PrimitiveIterator$OfInt */
export class IntIterator extends Cursor<int> {
  nextInt(): int {
    return this.next();
  }
}

/** @java java.util.stream.IntStream$Builder */
export class IntStreamBuilder implements IntConsumer {
  readonly #values: int[] = [];

  accept(value: int): void {
    this.#values.push(value);
  }

  add(value: int): IntStreamBuilder {
    this.accept(value);
    return this;
  }

  build(): IntStream {
    return new IntStream(this.#values);
  }
}

/** @java java.util.stream.IntStream */
export class IntStream extends NumberStream<int, IntStream, IntPredicate, IntConsumer, OptionalInt> {
  /** @internal */
  static over(values: Iterable<int>): IntStream {
    return new IntStream(values);
  }

  static builder(): IntStreamBuilder {
    return new IntStreamBuilder();
  }

  static empty(): IntStream {
    return new IntStream([]);
  }

  static of(...values: int[]): IntStream {
    return new IntStream(values);
  }

  static range(from: int, to: int): IntStream {
    return new IntStream(counting(from, to, false));
  }

  static rangeClosed(from: int, to: int): IntStream {
    return new IntStream(counting(from, to, true));
  }

  static iterate(seed: int, next: Lambda<IntUnaryOperator, 'applyAsInt'>): IntStream {
    return new IntStream(iterated(seed, functionOf(next, 'applyAsInt')));
  }

  /** @java iterate */
  static iterateWhile(
    seed: int,
    goesOn: Lambda<IntPredicate, 'test'>,
    next: Lambda<IntUnaryOperator, 'applyAsInt'>,
  ): IntStream {
    return IntStream.iterate(seed, next).takeWhile(goesOn);
  }

  static generate(supplier: Lambda<IntSupplier, 'getAsInt'>): IntStream {
    return new IntStream(generated(functionOf(supplier, 'getAsInt')));
  }

  static concat(first: IntStream, second: IntStream): IntStream {
    return first.followedBy(second);
  }

  map(mapper: Lambda<IntUnaryOperator, 'applyAsInt'>): IntStream {
    return this.mappedInto(IntStream, functionOf(mapper, 'applyAsInt'));
  }

  flatMap(mapper: Lambda<IntFunction<IntStream>, 'apply'>): IntStream {
    return this.flattenedInto(IntStream, functionOf(mapper, 'apply'));
  }

  mapToObj<R>(mapper: Lambda<IntFunction<R>, 'apply'>): Stream<R> {
    return this.mappedInto(Stream<R>, functionOf(mapper, 'apply'));
  }

  mapToLong(mapper: Lambda<IntToLongFunction, 'applyAsLong'>): LongStream {
    return this.mappedInto(LongStream, functionOf(mapper, 'applyAsLong'));
  }

  mapToDouble(mapper: Lambda<IntToDoubleFunction, 'applyAsDouble'>): DoubleStream {
    return this.mappedInto(DoubleStream, functionOf(mapper, 'applyAsDouble'));
  }

  asLongStream(): LongStream {
    return this.mapToLong((value) => value);
  }

  asDoubleStream(): DoubleStream {
    return this.mapToDouble(Number);
  }

  boxed(): Stream<int> {
    return this.mapToObj((value) => value);
  }

  /** @internal */
  optional(value: int | undefined): OptionalInt {
    return new OptionalInt(value ?? null);
  }

  sorted(): IntStream {
    return this.sortedBy(compare);
  }

  override iterator(): IntIterator {
    return new IntIterator(this.consume());
  }

  toArray(): int[] {
    return [...this.consume()];
  }

  reduce(operator: Lambda<IntBinaryOperator, 'applyAsInt'>): OptionalInt {
    return this.optional(this.folded(functionOf(operator, 'applyAsInt')));
  }

  /** @java reduce */
  reduceFrom(identity: int, operator: Lambda<IntBinaryOperator, 'applyAsInt'>): int {
    return this.folded(functionOf(operator, 'applyAsInt'), identity)!;
  }

  min(): OptionalInt {
    return this.reduce((a, b) => (b < a ? b : a));
  }

  max(): OptionalInt {
    return this.reduce((a, b) => (b > a ? b : a));
  }

  sum(): int {
    return this.reduceFrom(0, (a, b) => (a + b) | 0);
  }

  summaryStatistics(): IntSummaryStatistics {
    const statistics = new IntSummaryStatistics();
    this.forEach(statistics);
    return statistics;
  }

  collect<R>(
    supplier: Lambda<Supplier<R>, 'get'>,
    accumulator: Lambda<ObjIntConsumer<R>, 'accept'>,
    combiner: Lambda<BiConsumer<R, R>, 'accept'>,
  ): R {
    return this.boxed().collectInto(supplier, functionOf(accumulator, 'accept'), combiner);
  }
}
