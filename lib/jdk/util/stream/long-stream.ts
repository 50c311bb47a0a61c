import { functionOf, type Lambda, type long } from '../../../reflect/aliases';
import { compare } from '../../lang/objects';
import type { BiConsumer, Supplier } from '../function';
import { OptionalLong } from '../optional';
import type {
  LongBinaryOperator,
  LongConsumer,
  LongFunction,
  LongPredicate,
  LongSupplier,
  LongToDoubleFunction,
  LongToIntFunction,
  LongUnaryOperator,
  ObjLongConsumer,
} from '../primitive-functions';
import { generated, iterated } from './base-stream';
import { DoubleStream } from './double-stream';
import { IntStream } from './int-stream';
import { counting, NumberStream } from './number-stream';
import { LongSummaryStatistics } from './statistics';
import { Stream } from './stream';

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
