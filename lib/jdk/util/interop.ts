import type { int } from '../../reflect/aliases';
import { arrayClasses } from '../../reflect/class';
import { boxed } from '../lang/boxes';
import { isObjectLiteral } from '../lang/objects';
import { ArrayList } from './array-list';
import { AbstractSet, Cursor, Enumeration, JavaIterator, type JavaSet, remaining, Steps } from './collection';
import { AbstractMap, JavaMap, type MapEntry, SimpleEntry } from './map';

/**
 * The elements of an array, a Java or JavaScript collection, an iterator or an enumeration.
 * `undefined` for anything else, maps and strings included.
 * @public
 */
export function elementsOf<E = unknown>(value: unknown): Iterable<E> | undefined {
  if (Array.isArray(value)) {
    const elementType = arrayClasses.get(value)?.component?.name;
    return (elementType ? value.map((element) => boxed(element, elementType)) : value) as E[];
  }
  if (typeof value !== 'object' || value === null) return undefined;
  if (Symbol.iterator in value)
    return value instanceof Map || value instanceof JavaMap ? undefined : (value as Iterable<E>);
  if ('hasNext' in value && value instanceof JavaIterator) return new Steps(value as JavaIterator<E>);
  return 'hasMoreElements' in value && value instanceof Enumeration ? remaining(value as Enumeration<E>) : undefined;
}

/** The `[key, value]` pairs of a Java or JavaScript map, or of an object literal. `undefined` for anything else. */
export function entriesOf<K = unknown, V = unknown>(value: unknown): Iterable<[K, V]> | undefined {
  if (isObjectLiteral(value)) return Object.entries(value) as [K, V][];
  return value instanceof Map || value instanceof JavaMap ? (value as Iterable<[K, V]>) : undefined;
}

/** A live Java view of a JavaScript array, `Set` or `Map`. Any other value stays as it is. */
export function asJava(value: unknown): unknown {
  if (Array.isArray(value)) return ArrayList.over(value);
  return value instanceof Map ? new MapView(value) : value instanceof Set ? new SetView(value) : value;
}

export function enumerationOf<E>(elements: Iterable<E>): Enumeration<E> {
  return new Cursor(elements);
}

export class SetView<E> extends AbstractSet<E> {
  constructor(private readonly source: Set<E>) {
    super();
  }

  size(): int {
    return this.source.size;
  }

  iterator(): JavaIterator<E> {
    return new Cursor(this.source, (element) => this.source.delete(element));
  }

  override contains(sought: unknown): boolean {
    return this.source.has(sought as E);
  }

  override add(element: E): boolean {
    return this.source.size < this.source.add(element).size;
  }
}

export class MapView<K, V> extends AbstractMap<K, V> {
  constructor(private readonly source: Map<K, V>) {
    super();
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntriesView(this.source);
  }

  override get(key: unknown): V | null {
    return this.source.get(key as K) ?? null;
  }

  override containsKey(key: unknown): boolean {
    return this.source.has(key as K);
  }

  override put(key: K, value: V): V | null {
    const previous = this.get(key);
    this.source.set(key, value);
    return previous;
  }

  override remove(key: unknown): V | null {
    const previous = this.get(key);
    this.source.delete(key as K);
    return previous;
  }

  override [Symbol.iterator](): Iterator<[K, V]> {
    return this.source.entries();
  }
}

class EntriesView<K, V> extends AbstractSet<MapEntry<K, V>> {
  constructor(private readonly source: Map<K, V>) {
    super();
  }

  size(): int {
    return this.source.size;
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    const entries = Array.from(this.source.keys(), (key) => new EntryView(this.source, key));
    return new Cursor<MapEntry<K, V>>(entries, (entry) => this.source.delete(entry.getKey()));
  }
}

class EntryView<K, V> extends SimpleEntry<K, V> {
  constructor(
    private readonly source: Map<K, V>,
    key: K,
  ) {
    super(key, source.get(key)!);
  }

  override setValue(value: V): V {
    this.source.set(this.key, value);
    return super.setValue(value);
  }
}
