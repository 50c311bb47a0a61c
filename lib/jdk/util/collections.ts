import type { int, Lambda } from '../../reflect/aliases';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../lang/exceptions';
import { equals } from '../lang/objects';
import { ArrayList } from './array-list';
import { search } from './arrays';
import { type Collection, Cursor, type Enumeration, type JavaIterator, type JavaSet, remaining } from './collection';
import { Comparator, comparatorOf, orderOf } from './comparator';
import { NoSuchElementException } from './exceptions';
import { HashMap } from './hash-map';
import { MapBackedSet } from './hash-set';
import { EmptyList, EmptyMap, EmptySet, SingletonList } from './immutable';
import type { List } from './list';
import type { JavaMap } from './map';
import { Random } from './random';
import type { SortedMap } from './tree-map';
import type { SortedSet } from './tree-set';
import {
  UnmodifiableCollection,
  UnmodifiableList,
  UnmodifiableMap,
  UnmodifiableSet,
  UnmodifiableSortedMap,
  UnmodifiableSortedSet,
} from './unmodifiable';

function rewrite<T>(list: List<T>, elements: T[]): void {
  elements.forEach((element, index) => list.set(index, element));
}

function startsOf(list: List<unknown>, part: List<unknown>): int[] {
  const places = Array.from({ length: list.size() - part.size() + 1 }, (_, start) => start);
  return places.filter((start) => list.subList(start, start + part.size()).equals(part));
}

/** Only one task runs at a time, so every collection is its own synchronized view. @java java.util.Collections */
export class Collections {
  static readonly EMPTY_LIST: List<unknown> = new EmptyList();
  static readonly EMPTY_SET: JavaSet<unknown> = new EmptySet();
  static readonly EMPTY_MAP: JavaMap<unknown, unknown> = new EmptyMap();

  static emptyList<T>(): List<T> {
    return Collections.EMPTY_LIST as List<T>;
  }

  static emptySet<T>(): JavaSet<T> {
    return Collections.EMPTY_SET as JavaSet<T>;
  }

  static emptyMap<K, V>(): JavaMap<K, V> {
    return Collections.EMPTY_MAP as JavaMap<K, V>;
  }

  static emptyIterator<T>(): JavaIterator<T> {
    return new Cursor<T>([]);
  }

  static emptyEnumeration<T>(): Enumeration<T> {
    return new Cursor<T>([]);
  }

  static singleton<T>(element: T): JavaSet<T> {
    return new UnmodifiableSet(ArrayList.over([element]));
  }

  static singletonList<T>(element: T): List<T> {
    return new SingletonList(element);
  }

  static singletonMap<K, V>(key: K, value: V): JavaMap<K, V> {
    return new UnmodifiableMap(new HashMap(new Map([[key, value]])));
  }

  static nCopies<T>(count: int, element: T): List<T> {
    if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new UnmodifiableList(ArrayList.over(Array.from({ length: count }, () => element)));
  }

  static unmodifiableCollection<T>(collection: Collection<T>): Collection<T> {
    return new UnmodifiableCollection(collection);
  }

  static unmodifiableList<T>(list: List<T>): List<T> {
    return new UnmodifiableList(list);
  }

  static unmodifiableSet<T>(set: JavaSet<T>): JavaSet<T> {
    return new UnmodifiableSet(set);
  }

  static unmodifiableMap<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return new UnmodifiableMap(map);
  }

  static unmodifiableSortedSet<T>(set: SortedSet<T>): SortedSet<T> {
    return new UnmodifiableSortedSet(set);
  }

  static unmodifiableSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return new UnmodifiableSortedMap(map);
  }

  static synchronizedCollection<T>(collection: Collection<T>): Collection<T> {
    return collection;
  }

  static synchronizedList<T>(list: List<T>): List<T> {
    return list;
  }

  static synchronizedSet<T>(set: JavaSet<T>): JavaSet<T> {
    return set;
  }

  static synchronizedMap<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return map;
  }

  static synchronizedSortedSet<T>(set: SortedSet<T>): SortedSet<T> {
    return set;
  }

  static synchronizedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return map;
  }

  static newSetFromMap<T>(map: JavaMap<T, boolean>): JavaSet<T> {
    if (!map.isEmpty()) throw new IllegalArgumentException('Map is non-empty');
    return new MapBackedSet(map);
  }

  static enumeration<T>(elements: Collection<T>): Enumeration<T> {
    return new Cursor(elements);
  }

  static list<T>(enumeration: Enumeration<T>): ArrayList<T> {
    return new ArrayList(remaining(enumeration));
  }

  static addAll<T>(collection: Collection<T>, ...elements: T[]): boolean {
    return collection.addAll(ArrayList.over(elements));
  }

  static sort<T>(list: List<T>, order: Lambda<Comparator<T>, 'compare'> | null = null): void {
    list.sort(order);
  }

  static reverseOrder<T>(order: Lambda<Comparator<T>, 'compare'> | null = null): Comparator<T> {
    return comparatorOf(order)?.reversed!() ?? Comparator.reverseOrder();
  }

  static binarySearch<T>(list: List<T>, key: T, order?: Lambda<Comparator<T>, 'compare'> | null): int {
    return search(list.size(), (index) => list.get(index), key, orderOf(order));
  }

  static min<T>(elements: Collection<T>, order?: Lambda<Comparator<T>, 'compare'> | null): T {
    if (elements.isEmpty()) throw new NoSuchElementException();
    const compare = orderOf(order);
    return [...elements].reduce((least, next) => (compare(next, least) < 0 ? next : least));
  }

  static max<T>(elements: Collection<T>, order?: Lambda<Comparator<T>, 'compare'> | null): T {
    const compare = orderOf(order);
    return Collections.min(elements, (a, b) => -compare(a, b));
  }

  static frequency(elements: Collection<unknown>, sought: unknown): int {
    return [...elements].filter((element) => equals(sought, element)).length;
  }

  static indexOfSubList(list: List<unknown>, part: List<unknown>): int {
    return startsOf(list, part)[0] ?? -1;
  }

  static lastIndexOfSubList(list: List<unknown>, part: List<unknown>): int {
    return startsOf(list, part).at(-1) ?? -1;
  }

  static disjoint(first: Collection<unknown>, second: Collection<unknown>): boolean {
    return ![...first].some((element) => second.contains(element));
  }

  static reverse(list: List<unknown>): void {
    if (list.size() > 1) rewrite(list, [...list].reverse());
  }

  static swap(list: List<unknown>, first: int, second: int): void {
    list.set(first, list.set(second, list.get(first)));
  }

  static shuffle(list: List<unknown>, random: Random = new Random()): void {
    for (let size = list.size(); size > 1; size--) Collections.swap(list, size - 1, random.nextInt(size));
  }

  static rotate(list: List<unknown>, distance: int): void {
    const elements = [...list];
    const cut = -distance % elements.length;
    rewrite(list, [...elements.slice(cut), ...elements.slice(0, cut)]);
  }

  static fill<T>(list: List<T>, element: T): void {
    rewrite(list, [...list].fill(element));
  }

  static copy<T>(target: List<T>, source: List<T>): void {
    if (source.size() > target.size()) throw new IndexOutOfBoundsException('Source does not fit in dest');
    rewrite(target, [...source]);
  }

  static replaceAll<T>(list: List<T>, sought: T, replacement: T): boolean {
    const found = list.contains(sought);
    if (found) list.replaceAll((element) => (equals(sought, element) ? replacement : element));
    return found;
  }
}
