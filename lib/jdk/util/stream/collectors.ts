import { functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { Double } from '../../lang/boxes';
import { IllegalStateException, NullPointerException } from '../../lang/exceptions';
import type { CharSequence } from '../../lang/interfaces';
import { nonNull, text } from '../../lang/objects';
import { ArrayList } from '../array-list';
import { type Collection, JavaSet } from '../collection';
import type { Comparator } from '../comparator';
import { ConcurrentHashMap, type ConcurrentMap } from '../concurrent/collections';
import type { BiFunction, BinaryOperator, JavaFunction, Predicate, Supplier } from '../function';
import { HashMap, LinkedHashMap } from '../hash-map';
import { HashSet } from '../hash-set';
import { List } from '../list';
import { JavaMap } from '../map';
import type { Optional } from '../optional';
import type { ToDoubleFunction, ToIntFunction, ToLongFunction } from '../primitive-functions';
import { Collector, gather, Gatherer } from './collector';
import type { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from './statistics';
import { Stream } from './stream';

const streaming = <T, R>(finish: (stream: Stream<T>) => R): Collector<T, unknown, R> =>
  new Gatherer((elements) => finish(Stream.over(elements)));

/** @java java.util.stream.Collectors */
export class Collectors {
  static toList<T>(): Collector<T, unknown, List<T>> {
    return new Gatherer((elements) => new ArrayList(elements));
  }

  static toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return new Gatherer((elements) => List.copyOf(new ArrayList(elements)));
  }

  static toSet<T>(): Collector<T, unknown, JavaSet<T>> {
    return Collectors.toCollection(() => new HashSet<T>());
  }

  static toUnmodifiableSet<T>(): Collector<T, unknown, JavaSet<T>> {
    return new Gatherer((elements) => JavaSet.copyOf(new ArrayList(elements)));
  }

  static toCollection<T, C extends Collection<T>>(factory: Lambda<Supplier<C>, 'get'>): Collector<T, unknown, C> {
    return Collector.of<T, C>(
      factory,
      (collection, element) => collection.add(element),
      (first) => first,
    );
  }

  static joining<T>(
    separator: CharSequence | string = '',
    prefix: CharSequence | string = '',
    suffix: CharSequence | string = '',
  ): Collector<T, unknown, string> {
    return new Gatherer((elements) => text(prefix) + Array.from(elements, text).join(text(separator)) + text(suffix));
  }

  static counting<T>(): Collector<T, unknown, long> {
    return new Gatherer((elements) => [...elements].length);
  }

  static minBy<T>(order: Lambda<Comparator<T>, 'compare'>): Collector<T, unknown, Optional<T>> {
    return streaming((stream) => stream.min(order));
  }

  static maxBy<T>(order: Lambda<Comparator<T>, 'compare'>): Collector<T, unknown, Optional<T>> {
    return streaming((stream) => stream.max(order));
  }

  static summingInt<T>(mapper: Lambda<ToIntFunction<T>, 'applyAsInt'>): Collector<T, unknown, int> {
    return streaming((stream) => stream.mapToInt(mapper).sum());
  }

  static averagingInt<T>(mapper: Lambda<ToIntFunction<T>, 'applyAsInt'>): Collector<T, unknown, Double> {
    return streaming((stream) => new Double(stream.mapToInt(mapper).average().orElse(0)));
  }

  static summarizingInt<T>(
    mapper: Lambda<ToIntFunction<T>, 'applyAsInt'>,
  ): Collector<T, unknown, IntSummaryStatistics> {
    return streaming((stream) => stream.mapToInt(mapper).summaryStatistics());
  }

  static summingLong<T>(mapper: Lambda<ToLongFunction<T>, 'applyAsLong'>): Collector<T, unknown, long> {
    return streaming((stream) => stream.mapToLong(mapper).sum());
  }

  static averagingLong<T>(mapper: Lambda<ToLongFunction<T>, 'applyAsLong'>): Collector<T, unknown, Double> {
    return streaming((stream) => new Double(stream.mapToLong(mapper).average().orElse(0)));
  }

  static summarizingLong<T>(
    mapper: Lambda<ToLongFunction<T>, 'applyAsLong'>,
  ): Collector<T, unknown, LongSummaryStatistics> {
    return streaming((stream) => stream.mapToLong(mapper).summaryStatistics());
  }

  static summingDouble<T>(mapper: Lambda<ToDoubleFunction<T>, 'applyAsDouble'>): Collector<T, unknown, Double> {
    return streaming((stream) => new Double(stream.mapToDouble(mapper).sum()));
  }

  static averagingDouble<T>(mapper: Lambda<ToDoubleFunction<T>, 'applyAsDouble'>): Collector<T, unknown, Double> {
    return streaming((stream) => new Double(stream.mapToDouble(mapper).average().orElse(0)));
  }

  static summarizingDouble<T>(
    mapper: Lambda<ToDoubleFunction<T>, 'applyAsDouble'>,
  ): Collector<T, unknown, DoubleSummaryStatistics> {
    return streaming((stream) => stream.mapToDouble(mapper).summaryStatistics());
  }

  static reducing<T>(operator: Lambda<BinaryOperator<T>, 'apply'>): Collector<T, unknown, Optional<T>> {
    return streaming((stream) => stream.reduce(operator));
  }

  /** @java reducing */
  static reducingFrom<T>(identity: T, operator: Lambda<BinaryOperator<T>, 'apply'>): Collector<T, unknown, T> {
    return streaming((stream) => stream.reduceFrom(identity, operator));
  }

  /** @java reducing */
  static reducingMapped<T, U>(
    identity: U,
    mapper: Lambda<JavaFunction<T, U>, 'apply'>,
    operator: Lambda<BinaryOperator<U>, 'apply'>,
  ): Collector<T, unknown, U> {
    return streaming((stream) => stream.map(mapper).reduceFrom(identity, operator));
  }

  static mapping<T, U, A, R>(
    mapper: Lambda<JavaFunction<T, U>, 'apply'>,
    next: Collector<U, A, R>,
  ): Collector<T, unknown, R> {
    return streaming((stream) => stream.map(mapper).collect(next));
  }

  static flatMapping<T, U, A, R>(
    mapper: Lambda<JavaFunction<T, Stream<U>>, 'apply'>,
    next: Collector<U, A, R>,
  ): Collector<T, unknown, R> {
    return streaming((stream) => stream.flatMap(mapper).collect(next));
  }

  static filtering<T, A, R>(
    predicate: Lambda<Predicate<T>, 'test'>,
    next: Collector<T, A, R>,
  ): Collector<T, unknown, R> {
    return streaming((stream) => stream.filter(predicate).collect(next));
  }

  static collectingAndThen<T, A, R, F>(
    first: Collector<T, A, R>,
    finisher: Lambda<JavaFunction<R, F>, 'apply'>,
  ): Collector<T, A, F> {
    return new Gatherer((elements) => functionOf(finisher, 'apply')(gather(first, elements)));
  }

  static teeing<T, X, Y, R>(
    first: Collector<T, unknown, X>,
    second: Collector<T, unknown, Y>,
    merger: Lambda<BiFunction<X, Y, R>, 'apply'>,
  ): Collector<T, unknown, R> {
    return new Gatherer(([...elements]) =>
      functionOf(merger, 'apply')(gather(first, elements), gather(second, elements)),
    );
  }

  static groupingBy<T, K>(classifier: Lambda<JavaFunction<T, K>, 'apply'>): Collector<T, unknown, JavaMap<K, List<T>>>;
  static groupingBy<T, K, A, D>(
    classifier: Lambda<JavaFunction<T, K>, 'apply'>,
    next: Collector<T, A, D>,
  ): Collector<T, unknown, JavaMap<K, D>>;
  static groupingBy<T, K>(
    classifier: Lambda<JavaFunction<T, K>, 'apply'>,
    next: Collector<T, unknown, unknown> = Collectors.toList(),
  ): Collector<T, unknown, JavaMap<K, unknown>> {
    return Collectors.groupingInto(classifier, () => new HashMap<K, unknown>(), next);
  }

  /** @java groupingBy */
  static groupingInto<T, K, A, D, M extends JavaMap<K, D>>(
    classifier: Lambda<JavaFunction<T, K>, 'apply'>,
    factory: Lambda<Supplier<M>, 'get'>,
    next: Collector<T, A, D>,
  ): Collector<T, unknown, M> {
    const keyOf = functionOf(classifier, 'apply');
    return new Gatherer((elements) => {
      const groups = functionOf(factory, 'get')() as JavaMap<K, unknown>;
      for (const element of elements) {
        const key = keyOf(element) ?? null;
        if (key === null) throw new NullPointerException('element cannot be mapped to a null key');
        (groups.computeIfAbsent(key, () => []) as T[]).push(element);
      }
      groups.replaceAll((_, group) => gather(next, group as T[]));
      return groups as M;
    });
  }

  static groupingByConcurrent<T, K>(
    classifier: Lambda<JavaFunction<T, K>, 'apply'>,
  ): Collector<T, unknown, ConcurrentMap<K, List<T>>>;
  static groupingByConcurrent<T, K, A, D>(
    classifier: Lambda<JavaFunction<T, K>, 'apply'>,
    next: Collector<T, A, D>,
  ): Collector<T, unknown, ConcurrentMap<K, D>>;
  static groupingByConcurrent<T, K>(
    classifier: Lambda<JavaFunction<T, K>, 'apply'>,
    next: Collector<T, unknown, unknown> = Collectors.toList(),
  ): Collector<T, unknown, ConcurrentMap<K, unknown>> {
    return Collectors.groupingInto(classifier, () => new ConcurrentHashMap<K, unknown>(), next);
  }

  static partitioningBy<T>(predicate: Lambda<Predicate<T>, 'test'>): Collector<T, unknown, JavaMap<boolean, List<T>>>;
  static partitioningBy<T, A, D>(
    predicate: Lambda<Predicate<T>, 'test'>,
    next: Collector<T, A, D>,
  ): Collector<T, unknown, JavaMap<boolean, D>>;
  static partitioningBy<T>(
    predicate: Lambda<Predicate<T>, 'test'>,
    next: Collector<T, unknown, unknown> = Collectors.toList(),
  ): Collector<T, unknown, JavaMap<boolean, unknown>> {
    const test = functionOf(predicate, 'test');
    return new Gatherer((elements) => {
      const sides: T[][] = [[], []];
      for (const element of elements) sides[Number(test(element))].push(element);
      return new LinkedHashMap(new Map(sides.map((side, index) => [index === 1, gather(next, side)])));
    });
  }

  static toMap<T, K, U>(
    key: Lambda<JavaFunction<T, K>, 'apply'>,
    value: Lambda<JavaFunction<T, U>, 'apply'>,
    merger?: Lambda<BinaryOperator<U>, 'apply'>,
  ): Collector<T, unknown, JavaMap<K, U>> {
    return Collectors.intoMap(key, value, merger, () => new HashMap<K, U>());
  }

  static toConcurrentMap<T, K, U>(
    key: Lambda<JavaFunction<T, K>, 'apply'>,
    value: Lambda<JavaFunction<T, U>, 'apply'>,
    merger?: Lambda<BinaryOperator<U>, 'apply'>,
  ): Collector<T, unknown, ConcurrentMap<K, U>> {
    return Collectors.intoMap(key, value, merger, () => new ConcurrentHashMap<K, U>());
  }

  static toUnmodifiableMap<T, K, U>(
    key: Lambda<JavaFunction<T, K>, 'apply'>,
    value: Lambda<JavaFunction<T, U>, 'apply'>,
    merger?: Lambda<BinaryOperator<U>, 'apply'>,
  ): Collector<T, unknown, JavaMap<K, U>> {
    return Collectors.collectingAndThen(Collectors.toMap(key, value, merger), (map) => JavaMap.copyOf(map));
  }

  /** @java toMap */
  static intoMap<T, K, U, M extends JavaMap<K, U>>(
    key: Lambda<JavaFunction<T, K>, 'apply'>,
    value: Lambda<JavaFunction<T, U>, 'apply'>,
    merger: Lambda<BinaryOperator<U>, 'apply'> | undefined,
    factory: Lambda<Supplier<M>, 'get'>,
  ): Collector<T, unknown, M> {
    const [keyOf, valueOf] = [functionOf(key, 'apply'), functionOf(value, 'apply')];
    return new Gatherer((elements) => {
      const map = functionOf(factory, 'get')();
      for (const element of elements) {
        const [newKey, newValue] = [keyOf(element), nonNull(valueOf(element))];
        const old = merger ? void map.merge(newKey, newValue, merger) : map.putIfAbsent(newKey, newValue);
        if (old === null || old === undefined) continue;
        throw new IllegalStateException(
          `Duplicate key ${text(newKey)} (attempted merging values ${text(old)} and ${text(newValue)})`,
        );
      }
      return map;
    });
  }
}
