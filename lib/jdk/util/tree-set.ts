import type { ClassLike, Lambda } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Enum } from '../lang/enum';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Cloneable } from '../lang/interfaces';
import { compare, text } from '../lang/objects';
import { Collection, type JavaIterator, JavaSet } from './collection';
import type { Comparator } from './comparator';
import { MapBackedSet } from './hash-set';
import { EnumMap, type NavigableMap, TreeMap } from './tree-map';

/** @java java.util.SortedSet @interface */
export abstract class SortedSet<E> extends JavaSet<E> {
  abstract comparator(): Comparator<E> | null;
  abstract first(): E;
  abstract last(): E;
  abstract headSet(to: E): SortedSet<E>;
  abstract tailSet(from: E): SortedSet<E>;
  abstract subSet(from: E, to: E): SortedSet<E>;
}

/** @java java.util.NavigableSet @interface */
export abstract class NavigableSet<E> extends SortedSet<E> {
  abstract lower(element: E): E | null;
  abstract floor(element: E): E | null;
  abstract ceiling(element: E): E | null;
  abstract higher(element: E): E | null;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract descendingSet(): NavigableSet<E>;
  abstract descendingIterator(): JavaIterator<E>;
  abstract override headSet(to: E, inclusive?: boolean): NavigableSet<E>;
  abstract override tailSet(from: E, inclusive?: boolean): NavigableSet<E>;
  /** @java subSet */
  abstract range(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
}

/** @java java.util.TreeSet */
export class TreeSet<E> extends MapBackedSet<E> implements NavigableSet<E>, Cloneable {
  readonly #map: NavigableMap<E, unknown>;

  constructor(order?: Lambda<Comparator<E>, 'compare'> | null);
  constructor(elements: Collection<E>);
  /** @internal */
  constructor(view: NavigableMap<E, unknown>);
  constructor(initial: Collection<E> | NavigableMap<E, unknown> | Lambda<Comparator<E>, 'compare'> | null = null) {
    const order =
      initial instanceof Collection ? (initial instanceof SortedSet ? initial.comparator() : null) : initial;
    const map = order instanceof TreeMap ? order : new TreeMap<E, unknown>(order as Comparator<E>);
    super(map);
    this.#map = map;
    if (initial instanceof Collection) this.addAll(initial);
  }

  comparator(): Comparator<E> | null {
    return this.#map.comparator();
  }

  first(): E {
    return this.#map.firstKey();
  }

  last(): E {
    return this.#map.lastKey();
  }

  lower(element: E): E | null {
    return this.#map.lowerKey(element);
  }

  floor(element: E): E | null {
    return this.#map.floorKey(element);
  }

  ceiling(element: E): E | null {
    return this.#map.ceilingKey(element);
  }

  higher(element: E): E | null {
    return this.#map.higherKey(element);
  }

  pollFirst(): E | null {
    return this.#map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): E | null {
    return this.#map.pollLastEntry()?.getKey() ?? null;
  }

  descendingSet(): NavigableSet<E> {
    return this.#map.descendingKeySet();
  }

  descendingIterator(): JavaIterator<E> {
    return this.descendingSet().iterator();
  }

  headSet(to: E, inclusive = false): NavigableSet<E> {
    return this.#map.headMap(to, inclusive).navigableKeySet();
  }

  tailSet(from: E, inclusive = true): NavigableSet<E> {
    return this.#map.tailMap(from, inclusive).navigableKeySet();
  }

  subSet(from: E, to: E): SortedSet<E> {
    return this.range(from, true, to, false);
  }

  /** @java subSet */
  range(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return this.#map.range(from, fromInclusive, to, toInclusive).navigableKeySet();
  }

  clone(): unknown {
    return new TreeSet<E>(this);
  }
}

const typeOf = <E>(constant: E): Class<E> => (constant as Enum<E>).getDeclaringClass();

/** @java java.util.EnumSet */
export class EnumSet<E> extends MapBackedSet<E> implements Cloneable {
  readonly #type: Class<E>;

  private constructor(type: Class<E>, includes: (constant: E) => boolean) {
    super(new EnumMap<E, unknown>(type));
    this.#type = type;
    this.addAll([...type.enumConstants!.values()].filter(includes));
  }

  static noneOf<E>(type: ClassLike<E>): EnumSet<E> {
    return new EnumSet(Class.of(type), () => false);
  }

  static allOf<E>(type: ClassLike<E>): EnumSet<E> {
    return new EnumSet(Class.of(type), () => true);
  }

  static of<E>(first: E, ...rest: E[]): EnumSet<E> {
    return new EnumSet(typeOf(first), (constant) => constant === first || rest.includes(constant));
  }

  static range<E>(from: E, to: E): EnumSet<E> {
    if (compare(from, to) > 0) throw new IllegalArgumentException(`${text(from)} > ${text(to)}`);
    return new EnumSet(typeOf(from), (constant) => compare(from, constant) <= 0 && compare(constant, to) <= 0);
  }

  static copyOf<E>(constants: Collection<E>): EnumSet<E> {
    if (constants instanceof EnumSet) return constants.clone();
    if (constants.isEmpty()) throw new IllegalArgumentException('Collection is empty');
    return new EnumSet(typeOf(constants.iterator().next()), (constant) => constants.contains(constant));
  }

  static complementOf<E>(set: EnumSet<E>): EnumSet<E> {
    return new EnumSet(set.#type, (constant) => !set.contains(constant));
  }

  clone(): EnumSet<E> {
    return new EnumSet(this.#type, (constant) => this.contains(constant));
  }
}
