import { type double, functionOf, type Lambda } from '../../../reflect/aliases';
import { Double } from '../../lang/boxes';
import { compareDoubles } from '../../lang/numbers';
import type { BiConsumer, Supplier } from '../function';
import { OptionalDouble } from '../optional';
import type {
  DoubleBinaryOperator,
  DoubleConsumer,
  DoubleFunction,
  DoublePredicate,
  DoubleSupplier,
  DoubleToIntFunction,
  DoubleToLongFunction,
  DoubleUnaryOperator,
  ObjDoubleConsumer,
} from '../primitive-functions';
import { generated, iterated } from './base-stream';
import { IntStream } from './int-stream';
import { LongStream } from './long-stream';
import { NumberStream } from './number-stream';
import { DoubleSummaryStatistics } from './statistics';
import { Stream } from './stream';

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
