import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import { IllegalStateException } from '../lang/exceptions';
import type { Serializable } from '../lang/interfaces';
import { nonNull } from '../lang/objects';
import { AbstractSet, JavaIterator, type JavaSet } from './collection';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import type { BiConsumer, BiFunction } from './function';
import { entriesOf } from './interop';
import { AbstractMap, type JavaMap, type MapEntry, type SimpleEntry } from './map';

/** Where a map keeps its entries. The store decides their order. */
export interface Store<K, V> {
  readonly size: int;
  /** Grows with each change that must make an iterator fail. */
  readonly modifications: int;
  readonly refusesNull?: boolean;
  find(key: unknown): SimpleEntry<K, V> | undefined;
  /** Adds the key if it is absent, and otherwise returns its entry. `computed` tells `compute` from `put`. */
  add(key: K, value: V, computed: boolean): SimpleEntry<K, V> | undefined;
  delete(entry: SimpleEntry<K, V>, byIterator?: boolean): void;
  clear(): void;
  first(): SimpleEntry<K, V> | undefined;
  after(entry: SimpleEntry<K, V>): SimpleEntry<K, V> | undefined;
  /** An entry was read or written by key. */
  touch?(entry: SimpleEntry<K, V>): void;
  /** This many entries are about to be added. */
  expect?(count: int): void;
  beforeCompute?(): void;
}

/** What every map that can change is made of. */
export abstract class StoredMap<K, V> extends AbstractMap<K, V> implements Serializable {
  readonly #store: Store<K, V>;

  /** @internal */
  constructor(store: Store<K, V>) {
    super();
    this.#store = store;
  }

  /** @internal */
  get entryStore(): Store<K, V> {
    return this.#store;
  }

  /** @internal */
  get failsFast(): boolean {
    return true;
  }

  #put(key: K, value: V, computed: boolean): V | null {
    if (this.#store.refusesNull) nonNull(value);
    const entry = this.#store.add(key, value, computed);
    if (!entry) return null;
    this.#store.touch?.(entry);
    return entry.setValue(value) ?? null;
  }

  override size(): int {
    return this.#store.size;
  }

  override get(key: unknown): V | null {
    const entry = this.#store.find(key);
    if (!entry) return null;
    this.#store.touch?.(entry);
    return entry.value ?? null;
  }

  override containsKey(key: unknown): boolean {
    return this.#store.find(key) !== undefined;
  }

  override put(key: K, value: V): V | null {
    return this.#put(key, value, false);
  }

  override putAll(entries: JavaMap<K, V> | ReadonlyMap<K, V>): void {
    const pairs = [...(entriesOf<K, V>(entries) ?? nonNull(entries))];
    this.#store.expect?.(pairs.length);
    for (const [key, value] of pairs) this.#put(key, value, false);
  }

  override remove(key: unknown): V | null {
    const entry = this.#store.find(key);
    if (entry) this.#store.delete(entry);
    return entry?.value ?? null;
  }

  override clear(): void {
    this.#store.clear();
  }

  override compute(key: K, remapping: Lambda<BiFunction<K, V, V>, 'apply'>): V {
    const store = this.#store;
    store.beforeCompute?.();
    const entry = store.find(key);
    const expected = store.modifications;
    const value = functionOf(remapping, 'apply')(key, (entry?.value ?? null) as V) ?? null;
    if (store.modifications !== expected) throw new ConcurrentModificationException();
    if (value !== null) this.#put(key, value, true);
    else if (entry) store.delete(entry);
    return value as V;
  }

  override forEach(action: Lambda<BiConsumer<K, V>, 'accept'>): void {
    const expected = this.#store.modifications;
    super.forEach(action);
    if (this.#store.modifications !== expected && this.failsFast) throw new ConcurrentModificationException();
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntrySet(this.#store, this.failsFast);
  }

  /** @internal */
  override [Symbol.iterator](): Iterator<[K, V]> {
    const cursor = new EntryCursor(this.#store, this.failsFast);
    return {
      next() {
        if (!cursor.hasNext()) return { value: undefined, done: true };
        const { key, value } = cursor.next();
        return { value: [key, value], done: false };
      },
    };
  }
}

class EntrySet<K, V> extends AbstractSet<MapEntry<K, V>> {
  constructor(
    private readonly store: Store<K, V>,
    private readonly failsFast: boolean,
  ) {
    super();
  }

  size(): int {
    return this.store.size;
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return new EntryCursor(this.store, this.failsFast);
  }
}

class EntryCursor<K, V> extends JavaIterator<MapEntry<K, V>> {
  #ahead?: SimpleEntry<K, V>;
  #last?: SimpleEntry<K, V>;
  #expected: int;

  constructor(
    private readonly store: Store<K, V>,
    private readonly failsFast: boolean,
  ) {
    super();
    this.#ahead = store.first();
    this.#expected = store.modifications;
  }

  #check(): void {
    if (this.store.modifications !== this.#expected && this.failsFast) throw new ConcurrentModificationException();
  }

  hasNext(): boolean {
    return this.#ahead !== undefined;
  }

  next(): SimpleEntry<K, V> {
    this.#check();
    const entry = (this.#last = this.#ahead);
    if (!entry) throw new NoSuchElementException();
    this.#ahead = this.store.after(entry);
    return entry;
  }

  override remove(): void {
    if (!this.#last) throw new IllegalStateException();
    this.#check();
    this.store.delete(this.#last, true);
    this.#last = undefined;
    this.#expected = this.store.modifications;
  }
}
