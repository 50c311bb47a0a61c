import type { ClassLike, Lambda } from '../../reflect/aliases';
import type { Cloneable } from '../lang/interfaces';
import { compare, nonNull } from '../lang/objects';
import { Collections } from './collections';
import { type Comparator, comparatorOf, orderOf } from './comparator';
import { NoSuchElementException } from './exceptions';
import { JavaMap, type MapEntry, SimpleImmutableEntry } from './map';
import { SortedStore } from './sorted-store';
import { StoredMap } from './stored-map';
import { type NavigableSet, TreeSet } from './tree-set';

/** @java java.util.SortedMap @interface */
export abstract class SortedMap<K, V> extends JavaMap<K, V> {
  abstract comparator(): Comparator<K> | null;
  abstract firstKey(): K;
  abstract lastKey(): K;
  abstract headMap(to: K): SortedMap<K, V>;
  abstract tailMap(from: K): SortedMap<K, V>;
  abstract subMap(from: K, to: K): SortedMap<K, V>;
}

const snapshot = <K, V>(entry: MapEntry<K, V> | undefined): MapEntry<K, V> | null =>
  entry ? new SimpleImmutableEntry(entry.getKey(), entry.getValue()) : null;

/** @java java.util.NavigableMap @interface */
export abstract class NavigableMap<K, V> extends SortedMap<K, V> {
  abstract firstEntry(): MapEntry<K, V> | null;
  abstract ceilingEntry(key: K): MapEntry<K, V> | null;
  abstract higherEntry(key: K): MapEntry<K, V> | null;
  abstract descendingMap(): NavigableMap<K, V>;
  abstract navigableKeySet(): NavigableSet<K>;
  abstract override headMap(to: K, inclusive?: boolean): NavigableMap<K, V>;
  abstract override tailMap(from: K, inclusive?: boolean): NavigableMap<K, V>;
  /** @java subMap */
  abstract range(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;

  subMap(from: K, to: K): SortedMap<K, V> {
    return this.range(from, true, to, false);
  }

  firstKey(): K {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.firstEntry()!.getKey();
  }

  lastKey(): K {
    return this.descendingMap().firstKey();
  }

  lastEntry(): MapEntry<K, V> | null {
    return this.descendingMap().firstEntry();
  }

  floorEntry(key: K): MapEntry<K, V> | null {
    return this.descendingMap().ceilingEntry(key);
  }

  lowerEntry(key: K): MapEntry<K, V> | null {
    return this.descendingMap().higherEntry(key);
  }

  ceilingKey(key: K): K | null {
    return this.ceilingEntry(key)?.getKey() ?? null;
  }

  higherKey(key: K): K | null {
    return this.higherEntry(key)?.getKey() ?? null;
  }

  floorKey(key: K): K | null {
    return this.floorEntry(key)?.getKey() ?? null;
  }

  lowerKey(key: K): K | null {
    return this.lowerEntry(key)?.getKey() ?? null;
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    const first = this.firstEntry();
    if (first) this.remove(first.getKey());
    return first;
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return this.descendingMap().pollFirstEntry();
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }
}

export interface TreeMap<K, V> extends Omit<NavigableMap<K, V>, keyof JavaMap<K, V>> {}

/** @java java.util.TreeMap */
export class TreeMap<K, V> extends StoredMap<K, V> implements NavigableMap<K, V>, Cloneable {
  readonly #store: SortedStore<K, V>;
  readonly #comparator: Comparator<K> | null;

  constructor(order?: Lambda<Comparator<K>, 'compare'> | null);
  constructor(entries: JavaMap<K, V>);
  /** @internal */
  constructor(order: Comparator<K> | null, view: SortedStore<K, V>);
  constructor(initial: JavaMap<K, V> | Lambda<Comparator<K>, 'compare'> | null = null, view?: SortedStore<K, V>) {
    const order = initial instanceof JavaMap ? ((initial as Partial<SortedMap<K, V>>).comparator?.() ?? null) : initial;
    const store = view ?? new SortedStore<K, V>(orderOf(order));
    super(store);
    this.#store = store;
    this.#comparator = comparatorOf(order);
    if (initial instanceof JavaMap) this.putAll(initial);
  }

  comparator(): Comparator<K> | null {
    return this.#comparator;
  }

  firstEntry(): MapEntry<K, V> | null {
    return snapshot(this.#store.first());
  }

  ceilingEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.#store.from(key, true));
  }

  higherEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.#store.from(key, false));
  }

  descendingMap(): NavigableMap<K, V> {
    return new TreeMap(Collections.reverseOrder(this.#comparator), this.#store.reversed());
  }

  navigableKeySet(): NavigableSet<K> {
    return new TreeSet<K>(this);
  }

  headMap(to: K, inclusive = false): NavigableMap<K, V> {
    return new TreeMap(this.#comparator, this.#store.range(undefined, { key: to, inclusive }));
  }

  tailMap(from: K, inclusive = true): NavigableMap<K, V> {
    return new TreeMap(this.#comparator, this.#store.range({ key: from, inclusive }, undefined));
  }

  /** @java subMap */
  range(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    const view = this.#store.range({ key: from, inclusive: fromInclusive }, { key: to, inclusive: toInclusive });
    return new TreeMap(this.#comparator, view);
  }

  clone(): unknown {
    return new TreeMap<K, V>(this);
  }
}

/** @java java.util.EnumMap */
export class EnumMap<K, V> extends StoredMap<K, V> implements Cloneable {
  constructor(keyType: ClassLike<K>);
  constructor(entries: JavaMap<K, V>);
  constructor(initial: ClassLike<K> | JavaMap<K, V>) {
    super(new SortedStore<K, V>((sought, key) => (sought === null ? -1 : compare(sought, key))));
    if (initial instanceof JavaMap) this.putAll(initial);
  }

  override put(key: K, value: V): V | null {
    return super.put(nonNull(key), value);
  }

  clone(): EnumMap<K, V> {
    return new EnumMap<K, V>(this);
  }
}
