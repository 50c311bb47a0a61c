import type { int } from '../../reflect/aliases';
import { UnsupportedOperationException } from '../lang/exceptions';
import type { Serializable } from '../lang/interfaces';
import { nonNull } from '../lang/objects';
import {
  AbstractCollection,
  AbstractSet,
  type Collection,
  Cursor,
  type JavaIterator,
  type JavaSet,
} from './collection';
import type { Comparator } from './comparator';
import { AbstractList, type List } from './list';
import { AbstractMap, type JavaMap, type MapEntry, SimpleImmutableEntry } from './map';
import type { SortedMap } from './tree-map';
import type { SortedSet } from './tree-set';

/** Each of these methods throws, even when it would have changed nothing. */
function refuse(type: { prototype: object }, methods: string): void {
  const value = (): never => {
    throw new UnsupportedOperationException();
  };
  for (const name of methods.split(' ')) Object.defineProperty(type.prototype, name, { value });
}

const COLLECTION_CHANGES = 'add addAll remove removeAll removeIf retainAll clear';

export class UnmodifiableCollection<E> extends AbstractCollection<E> implements Serializable {
  static readonly shownAs: string = 'java.util.Collections$UnmodifiableCollection';

  constructor(private readonly source: Collection<E>) {
    super();
    nonNull(source);
  }

  size(): int {
    return this.source.size();
  }

  iterator(): JavaIterator<E> {
    return new Cursor(this.source);
  }
}
refuse(UnmodifiableCollection, COLLECTION_CHANGES);

export class UnmodifiableSet<E> extends AbstractSet<E> implements Serializable {
  static readonly shownAs: string = 'java.util.Collections$UnmodifiableSet';

  /** `guard` makes an element safe to hand out. */
  constructor(
    private readonly source: Collection<E>,
    private readonly guard?: (element: E) => E,
  ) {
    super();
    nonNull(source);
  }

  size(): int {
    return this.source.size();
  }

  iterator(): JavaIterator<E> {
    return new Cursor(this.guard ? Array.from(this.source, this.guard) : this.source);
  }

  override contains(sought: unknown): boolean {
    return this.source.contains(sought);
  }
}
refuse(UnmodifiableSet, COLLECTION_CHANGES);

export class UnmodifiableList<E> extends AbstractList<E> implements Serializable {
  static readonly shownAs: string = 'java.util.Collections$UnmodifiableRandomAccessList';

  constructor(private readonly source: List<E>) {
    super();
    nonNull(source);
  }

  size(): int {
    return this.source.size();
  }

  get(index: int): E {
    return this.source.get(index);
  }

  override iterator(): JavaIterator<E> {
    return new Cursor(this.source);
  }

  override [Symbol.iterator](): Iterator<E> {
    return this.source[Symbol.iterator]();
  }
}
refuse(UnmodifiableList, `${COLLECTION_CHANGES} addAllAt sort replaceAll`);

export class UnmodifiableMap<K, V> extends AbstractMap<K, V> implements Serializable {
  static readonly shownAs: string = 'java.util.Collections$UnmodifiableMap';

  constructor(private readonly source: JavaMap<K, V>) {
    super();
    nonNull(source);
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new UnmodifiableSet(
      this.source.entrySet(),
      (entry) => new SimpleImmutableEntry(entry.getKey(), entry.getValue()),
    );
  }

  override keySet(): JavaSet<K> {
    return new UnmodifiableSet(this.source.keySet());
  }

  override get(key: unknown): V | null {
    return this.source.get(key);
  }

  override containsKey(key: unknown): boolean {
    return this.source.containsKey(key);
  }
}
refuse(
  UnmodifiableMap,
  'putAll putIfAbsent remove removeIfEqual replace replaceIfEqual replaceAll compute computeIfPresent clear',
);

export class UnmodifiableSortedSet<E> extends UnmodifiableSet<E> implements SortedSet<E> {
  constructor(private readonly sorted: SortedSet<E>) {
    super(sorted);
  }

  comparator(): Comparator<E> | null {
    return this.sorted.comparator();
  }

  first(): E {
    return this.sorted.first();
  }

  last(): E {
    return this.sorted.last();
  }

  headSet(to: E): SortedSet<E> {
    return new UnmodifiableSortedSet(this.sorted.headSet(to));
  }

  tailSet(from: E): SortedSet<E> {
    return new UnmodifiableSortedSet(this.sorted.tailSet(from));
  }

  subSet(from: E, to: E): SortedSet<E> {
    return new UnmodifiableSortedSet(this.sorted.subSet(from, to));
  }
}

export class UnmodifiableSortedMap<K, V> extends UnmodifiableMap<K, V> implements SortedMap<K, V> {
  constructor(private readonly sorted: SortedMap<K, V>) {
    super(sorted);
  }

  comparator(): Comparator<K> | null {
    return this.sorted.comparator();
  }

  firstKey(): K {
    return this.sorted.firstKey();
  }

  lastKey(): K {
    return this.sorted.lastKey();
  }

  headMap(to: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap(this.sorted.headMap(to));
  }

  tailMap(from: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap(this.sorted.tailMap(from));
  }

  subMap(from: K, to: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap(this.sorted.subMap(from, to));
  }
}
