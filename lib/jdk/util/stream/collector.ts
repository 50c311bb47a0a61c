import { functionOf, type Lambda } from '../../../reflect/aliases';
import { Enum } from '../../lang/enum';
import { implement } from '../../lang/objects';
import { JavaSet } from '../collection';
import { BiConsumer, BinaryOperator, JavaFunction, Supplier } from '../function';

/** Streams are sequential, so these change nothing. @java java.util.stream.Collector$Characteristics */
export class Characteristics extends Enum<Characteristics> {
  static readonly CONCURRENT: Characteristics = new Characteristics();
  static readonly UNORDERED: Characteristics = new Characteristics();
  static readonly IDENTITY_FINISH: Characteristics = new Characteristics();
}

/** @java java.util.stream.Collector @interface */
export abstract class Collector<T, A, R> {
  static of<T, R>(
    supplier: Lambda<Supplier<R>, 'get'>,
    accumulator: Lambda<BiConsumer<R, T>, 'accept'>,
    combiner: Lambda<BinaryOperator<R>, 'apply'>,
    ..._characteristics: Characteristics[]
  ): Collector<T, R, R> {
    return Collector.finishing<T, R, R>(supplier, accumulator, combiner, (result) => result);
  }

  /** @java of */
  static finishing<T, A, R>(
    supplier: Lambda<Supplier<A>, 'get'>,
    accumulator: Lambda<BiConsumer<A, T>, 'accept'>,
    _combiner: Lambda<BinaryOperator<A>, 'apply'>,
    finisher: Lambda<JavaFunction<A, R>, 'apply'>,
    ..._characteristics: Characteristics[]
  ): Collector<T, A, R> {
    return new Gatherer((elements) => {
      const [container, accept] = [functionOf(supplier, 'get')(), functionOf(accumulator, 'accept')];
      for (const element of elements) accept(container, element);
      return functionOf(finisher, 'apply')(container);
    });
  }

  abstract supplier(): Supplier<A>;
  abstract accumulator(): BiConsumer<A, T>;
  abstract combiner(): BinaryOperator<A>;
  abstract finisher(): JavaFunction<A, R>;
  abstract characteristics(): JavaSet<Characteristics>;
}

/** A collector that is a function of all the elements. To whoever takes it apart, its container is an array of them. */
export class Gatherer<T, A, R> extends Collector<T, A, R> {
  constructor(readonly fromAll: (elements: Iterable<T>) => R) {
    super();
  }

  supplier(): Supplier<A> {
    return implement(Supplier<A>, 'get', () => [] as A);
  }

  accumulator(): BiConsumer<A, T> {
    return implement(BiConsumer<A, T>, 'accept', (elements, element) => (elements as T[]).push(element));
  }

  combiner(): BinaryOperator<A> {
    return implement(BinaryOperator<A>, 'apply', (first, second) => [first, second].flat() as A);
  }

  finisher(): JavaFunction<A, R> {
    return implement(JavaFunction<A, R>, 'apply', (elements) => this.fromAll(elements as T[]));
  }

  characteristics(): JavaSet<Characteristics> {
    return JavaSet.of();
  }
}

export function gather<T, A, R>(collector: Collector<T, A, R>, elements: Iterable<T>): R {
  if (collector instanceof Gatherer) return (collector as Gatherer<T, A, R>).fromAll(elements);
  const isFinished = collector.characteristics().contains(Characteristics.IDENTITY_FINISH);
  const finisher = isFinished ? (container: A) => container as unknown as R : collector.finisher();
  const own = Collector.finishing<T, A, R>(collector.supplier(), collector.accumulator(), (first) => first, finisher);
  return gather(own, elements);
}
