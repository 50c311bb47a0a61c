import type { float, int, long } from '../../../reflect/aliases';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions';
import { ArrayBackedList } from '../array-list';
import { AbstractSet, type Collection, Cursor, type Enumeration, type JavaIterator, type JavaSet } from '../collection';
import { MapBackedSet } from '../hash-set';
import { powerOfTwoFor } from '../hash-store';
import { ConcurrentStore } from '../hashtable';
import { outOfBounds, type RandomAccess } from '../list';
import { JavaMap } from '../map';
import { ArrayDeque } from '../queue';
import { StoredMap } from '../stored-map';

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
  /** @internal */
  override [Symbol.iterator](): Iterator<E> {
    return Array.from({ [Symbol.iterator]: () => super[Symbol.iterator]() }).values();
  }
}

/** @java java.util.concurrent.ConcurrentLinkedQueue */
export class ConcurrentLinkedQueue<E> extends ConcurrentLinkedDeque<E> {}
