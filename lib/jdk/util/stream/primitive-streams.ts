import { type double, functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { Double } from '../../lang/boxes';
import { compareDoubles, longSum } from '../../lang/numbers';
import { compare } from '../../lang/objects';
import { Cursor } from '../collection';
import type { BiConsumer, Supplier } from '../function';
import { OptionalDouble, OptionalInt, OptionalLong } from '../optional';
import type {
  DoubleBinaryOperator,
  DoubleConsumer,
  DoubleFunction,
  DoublePredicate,
  DoubleSupplier,
  DoubleToIntFunction,
  DoubleToLongFunction,
  DoubleUnaryOperator,
  IntBinaryOperator,
  IntConsumer,
  IntFunction,
  IntPredicate,
  IntSupplier,
  IntToDoubleFunction,
  IntToLongFunction,
  IntUnaryOperator,
  LongBinaryOperator,
  LongConsumer,
  LongFunction,
  LongPredicate,
  LongSupplier,
  LongToDoubleFunction,
  LongToIntFunction,
  LongUnaryOperator,
  ObjDoubleConsumer,
  ObjIntConsumer,
  ObjLongConsumer,
} from '../primitive-functions';
import { BaseStream, generated, iterated } from './base-stream';
import { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from './statistics';
import { Stream } from './stream';

function* counting(from: long, to: long, closed: boolean): Generator<long> {
  for (let value = from; value < to; value = longSum(value, 1)) yield value;
  if (closed && from <= to) yield to;
}

/** `O` is the optional of its numbers. */
abstract class NumberStream<
  T extends number,
  S,
  P extends { test(value: T): boolean },
  C extends { accept(value: T): void },
  O,
> extends BaseStream<T, S, P, C> {
  /** @internal */
  abstract optional(value: number | undefined): O;
  /** @internal */
  abstract summaryStatistics(): { getCount(): long; getAverage(): double };

  findFirst(): O {
    return this.optional(this.firstElement());
  }

  findAny(): O {
    return this.findFirst();
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return new OptionalDouble(statistics.getCount() === 0 ? null : statistics.getAverage());
  }
}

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

/** @java java.util.stream.LongStream */
export class LongStream extends NumberStream<long, LongStream, LongPredicate, LongConsumer, OptionalLong> {
  /** @internal */
  static over(values: Iterable<long>): LongStream {
    return new LongStream(values);
  }

  static empty(): LongStream {
    return new LongStream([]);
  }

  static of(...values: long[]): LongStream {
    return new LongStream(values);
  }

  static range(from: long, to: long): LongStream {
    return new LongStream(counting(from, to, false));
  }

  static rangeClosed(from: long, to: long): LongStream {
    return new LongStream(counting(from, to, true));
  }

  static iterate(seed: long, next: Lambda<LongUnaryOperator, 'applyAsLong'>): LongStream {
    return new LongStream(iterated(seed, functionOf(next, 'applyAsLong')));
  }

  /** @java iterate */
  static iterateWhile(
    seed: long,
    goesOn: Lambda<LongPredicate, 'test'>,
    next: Lambda<LongUnaryOperator, 'applyAsLong'>,
  ): LongStream {
    return LongStream.iterate(seed, next).takeWhile(goesOn);
  }

  static generate(supplier: Lambda<LongSupplier, 'getAsLong'>): LongStream {
    return new LongStream(generated(functionOf(supplier, 'getAsLong')));
  }

  static concat(first: LongStream, second: LongStream): LongStream {
    return first.followedBy(second);
  }

  map(mapper: Lambda<LongUnaryOperator, 'applyAsLong'>): LongStream {
    return this.mappedInto(LongStream, functionOf(mapper, 'applyAsLong'));
  }

  flatMap(mapper: Lambda<LongFunction<LongStream>, 'apply'>): LongStream {
    return this.flattenedInto(LongStream, functionOf(mapper, 'apply'));
  }

  mapToObj<R>(mapper: Lambda<LongFunction<R>, 'apply'>): Stream<R> {
    return this.mappedInto(Stream<R>, functionOf(mapper, 'apply'));
  }

  mapToInt(mapper: Lambda<LongToIntFunction, 'applyAsInt'>): IntStream {
    return this.mappedInto(IntStream, functionOf(mapper, 'applyAsInt'));
  }

  mapToDouble(mapper: Lambda<LongToDoubleFunction, 'applyAsDouble'>): DoubleStream {
    return this.mappedInto(DoubleStream, functionOf(mapper, 'applyAsDouble'));
  }

  asDoubleStream(): DoubleStream {
    return this.mapToDouble(Number);
  }

  boxed(): Stream<long> {
    return this.mapToObj((value) => value);
  }

  /** @internal */
  optional(value: long | undefined): OptionalLong {
    return new OptionalLong(value ?? null);
  }

  sorted(): LongStream {
    return this.sortedBy(compare);
  }

  toArray(): long[] {
    return [...this.consume()];
  }

  reduce(operator: Lambda<LongBinaryOperator, 'applyAsLong'>): OptionalLong {
    return this.optional(this.folded(functionOf(operator, 'applyAsLong')));
  }

  /** @java reduce */
  reduceFrom(identity: long, operator: Lambda<LongBinaryOperator, 'applyAsLong'>): long {
    return this.folded(functionOf(operator, 'applyAsLong'), identity)!;
  }

  min(): OptionalLong {
    return this.reduce((a, b) => (b < a ? b : a));
  }

  max(): OptionalLong {
    return this.reduce((a, b) => (b > a ? b : a));
  }

  sum(): long {
    return this.summaryStatistics().getSum();
  }

  summaryStatistics(): LongSummaryStatistics {
    const statistics = new LongSummaryStatistics();
    this.forEach(statistics);
    return statistics;
  }

  collect<R>(
    supplier: Lambda<Supplier<R>, 'get'>,
    accumulator: Lambda<ObjLongConsumer<R>, 'accept'>,
    combiner: Lambda<BiConsumer<R, R>, 'accept'>,
  ): R {
    return Stream.over(this.consume()).collectInto(supplier, functionOf(accumulator, 'accept'), combiner);
  }
}

/** @java java.util.stream.DoubleStream */
export class DoubleStream extends NumberStream<double, DoubleStream, DoublePredicate, DoubleConsumer, OptionalDouble> {
  /** @internal */
  static over(values: Iterable<double>): DoubleStream {
    return new DoubleStream(values);
  }

  static empty(): DoubleStream {
    return new DoubleStream([]);
  }

  static of(...values: double[]): DoubleStream {
    return new DoubleStream(values);
  }

  static iterate(seed: double, next: Lambda<DoubleUnaryOperator, 'applyAsDouble'>): DoubleStream {
    return new DoubleStream(iterated(seed, functionOf(next, 'applyAsDouble')));
  }

  /** @java iterate */
  static iterateWhile(
    seed: double,
    goesOn: Lambda<DoublePredicate, 'test'>,
    next: Lambda<DoubleUnaryOperator, 'applyAsDouble'>,
  ): DoubleStream {
    return DoubleStream.iterate(seed, next).takeWhile(goesOn);
  }

  static generate(supplier: Lambda<DoubleSupplier, 'getAsDouble'>): DoubleStream {
    return new DoubleStream(generated(functionOf(supplier, 'getAsDouble')));
  }

  static concat(first: DoubleStream, second: DoubleStream): DoubleStream {
    return first.followedBy(second);
  }

  map(mapper: Lambda<DoubleUnaryOperator, 'applyAsDouble'>): DoubleStream {
    return this.mappedInto(DoubleStream, functionOf(mapper, 'applyAsDouble'));
  }

  flatMap(mapper: Lambda<DoubleFunction<DoubleStream>, 'apply'>): DoubleStream {
    return this.flattenedInto(DoubleStream, functionOf(mapper, 'apply'));
  }

  mapToObj<R>(mapper: Lambda<DoubleFunction<R>, 'apply'>): Stream<R> {
    return this.mappedInto(Stream<R>, functionOf(mapper, 'apply'));
  }

  mapToInt(mapper: Lambda<DoubleToIntFunction, 'applyAsInt'>): IntStream {
    return this.mappedInto(IntStream, functionOf(mapper, 'applyAsInt'));
  }

  mapToLong(mapper: Lambda<DoubleToLongFunction, 'applyAsLong'>): LongStream {
    return this.mappedInto(LongStream, functionOf(mapper, 'applyAsLong'));
  }

  boxed(): Stream<Double> {
    return this.mapToObj((value) => new Double(value));
  }

  /** @internal */
  optional(value: double | undefined): OptionalDouble {
    return new OptionalDouble(value ?? null);
  }

  sorted(): DoubleStream {
    return this.sortedBy(compareDoubles);
  }

  override distinct(): DoubleStream {
    return this.boxed().distinct().mapToDouble(Number);
  }

  toArray(): double[] {
    return [...this.consume()];
  }

  reduce(operator: Lambda<DoubleBinaryOperator, 'applyAsDouble'>): OptionalDouble {
    return this.optional(this.folded(functionOf(operator, 'applyAsDouble')));
  }

  /** @java reduce */
  reduceFrom(identity: double, operator: Lambda<DoubleBinaryOperator, 'applyAsDouble'>): double {
    return this.folded(functionOf(operator, 'applyAsDouble'), identity)!;
  }

  min(): OptionalDouble {
    return this.reduce((a, b) => Math.min(a, b));
  }

  max(): OptionalDouble {
    return this.reduce((a, b) => Math.max(a, b));
  }

  sum(): double {
    return this.summaryStatistics().getSum();
  }

  summaryStatistics(): DoubleSummaryStatistics {
    const statistics = new DoubleSummaryStatistics();
    this.forEach(statistics);
    return statistics;
  }

  collect<R>(
    supplier: Lambda<Supplier<R>, 'get'>,
    accumulator: Lambda<ObjDoubleConsumer<R>, 'accept'>,
    combiner: Lambda<BiConsumer<R, R>, 'accept'>,
  ): R {
    return Stream.over(this.consume()).collectInto(supplier, functionOf(accumulator, 'accept'), combiner);
  }
}
