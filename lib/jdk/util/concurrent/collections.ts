import { type float, functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions';
import { nonNull } from '../../lang/objects';
import { ArrayBackedList } from '../array-list';
import {
  AbstractSet,
  type Collection,
  Cursor,
  type Enumeration,
  type JavaIterator,
  type JavaSet,
  removeNext,
  Steps,
} from '../collection';
import type { BiConsumer, BiFunction, Consumer } from '../function';
import { MapBackedSet } from '../hash-set';
import { powerOfTwoFor } from '../hash-store';
import { ConcurrentStore } from '../hashtable';
import { outOfBounds, type RandomAccess } from '../list';
import { JavaMap } from '../map';
import { ArrayDeque } from '../queue';
import { StoredMap } from '../stored-map';
import { Stream } from '../stream/stream';
import { TreeMap } from '../tree-map';
import { TreeSet } from '../tree-set';

/** @java java.util.concurrent.ConcurrentMap @interface */
export abstract class ConcurrentMap<K, V> extends JavaMap<K, V> {}

/** @java java.util.concurrent.ConcurrentHashMap */
export class ConcurrentHashMap<K, V> extends StoredMap<K, V> implements ConcurrentMap<K, V> {
  constructor(capacity?: int, loadFactor?: float, concurrencyLevel?: int);
  constructor(entries: JavaMap<K, V>);
  constructor(initial?: int | JavaMap<K, V>, loadFactor: float = 0.75) {
    super(new ConcurrentStore(typeof initial === 'number' ? powerOfTwoFor(Math.floor(1 + initial / loadFactor)) : 16));
    if (typeof initial === 'object') this.putAll(initial);
  }

  static newKeySet<K>(capacity?: int): JavaSet<K> {
    return new MapBackedSet(new ConcurrentHashMap<K, unknown>(capacity));
  }

  mappingCount(): long {
    return this.size();
  }

  keys(): Enumeration<K> {
    return new Cursor(this.keySet());
  }

  elements(): Enumeration<V> {
    return new Cursor(this.values());
  }

  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  /** @java forEach */
  forEachMapping(_parallelism: long, action: Lambda<BiConsumer<K, V>, 'accept'>): void {
    this.forEach(action);
  }

  forEachKey(_parallelism: long, action: Lambda<Consumer<K>, 'accept'>): void {
    this.keySet().forEach(action);
  }

  forEachValue(_parallelism: long, action: Lambda<Consumer<V>, 'accept'>): void {
    this.values().forEach(action);
  }

  #results<U>(mapper: Lambda<BiFunction<K, V, U>, 'apply'>): Stream<U> {
    const apply = functionOf(mapper, 'apply');
    return Stream.over(this).flatMap<U>(([key, value]) => Stream.ofNullable(apply(key, value)));
  }

  search<U>(_parallelism: long, finder: Lambda<BiFunction<K, V, U>, 'apply'>): U | null {
    return this.#results(finder).firstElement() ?? null;
  }

  reduce<U>(
    _parallelism: long,
    mapper: Lambda<BiFunction<K, V, U>, 'apply'>,
    reducer: Lambda<BiFunction<U, U, U>, 'apply'>,
  ): U | null {
    return this.#results(mapper).reduce(reducer).orElse(null);
  }

  reduceKeys(_parallelism: long, reducer: Lambda<BiFunction<K, K, K>, 'apply'>): K | null {
    return this.keySet().stream().reduce(reducer).orElse(null);
  }

  reduceValues(_parallelism: long, reducer: Lambda<BiFunction<V, V, V>, 'apply'>): V | null {
    return this.values().stream().reduce(reducer).orElse(null);
  }
}

/** @java java.util.concurrent.ConcurrentSkipListMap */
export class ConcurrentSkipListMap<K, V> extends TreeMap<K, V> implements ConcurrentMap<K, V> {
  override put(key: K, value: V): V | null {
    return super.put(key, nonNull(value));
  }

  /** @internal */
  override get failsFast(): boolean {
    return false;
  }
}

/** @java java.util.concurrent.ConcurrentSkipListSet */
export class ConcurrentSkipListSet<E> extends TreeSet<E> {
  override iterator(): JavaIterator<E> {
    return new Cursor([...new Steps(super.iterator())], (element) => removeNext(super.iterator(), element));
  }
}

/** Its iterators see it as it was when they began. @java java.util.concurrent.CopyOnWriteArrayList */
export class CopyOnWriteArrayList<E> extends ArrayBackedList<E> implements RandomAccess {
  constructor(elements?: Collection<E>);
  constructor(elements: E[]);
  constructor(elements: Iterable<E> = []) {
    super(elements);
  }

  /** @internal */
  override badIndex(index: int): Error {
    return new ArrayIndexOutOfBoundsException(outOfBounds(index, this.size()));
  }

  /** @internal */
  override get modifications(): int {
    return 0;
  }

  addAllAbsent(elements: Collection<E>): int {
    return [...elements].filter((element) => this.addIfAbsent(element)).length;
  }

  addIfAbsent(element: E): boolean {
    return !this.contains(element) && this.add(element);
  }

  override iterator(): JavaIterator<E> {
    return new Cursor([...this.backingArray]);
  }

  /** @internal */
  override [Symbol.iterator](): Iterator<E> {
    return [...this.backingArray].values();
  }
}

/** @java java.util.concurrent.CopyOnWriteArraySet */
export class CopyOnWriteArraySet<E> extends AbstractSet<E> {
  readonly #list = new CopyOnWriteArrayList<E>();

  constructor(elements?: Collection<E>) {
    super();
    if (elements) this.addAll(elements);
  }

  size(): int {
    return this.#list.size();
  }

  iterator(): JavaIterator<E> {
    return new Cursor(this.#list, (element) => this.#list.remove(element));
  }

  override add(element: E): boolean {
    return this.#list.addIfAbsent(element);
  }
}

/** @java java.util.concurrent.ConcurrentLinkedDeque */
export class ConcurrentLinkedDeque<E> extends ArrayDeque<E> {
  override iterator(): JavaIterator<E> {
    return new Cursor([...new Steps(super.iterator())], (element) => removeNext(super.iterator(), element));
  }
}

/** @java java.util.concurrent.ConcurrentLinkedQueue */
export class ConcurrentLinkedQueue<E> extends ConcurrentLinkedDeque<E> {}
