import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import { IllegalArgumentException, UnsupportedOperationException } from '../lang/exceptions';
import type { Serializable } from '../lang/interfaces';
import { equals, hashCode, nonNull, text } from '../lang/objects';
import { AbstractCollection, AbstractSet, type Collection, JavaIterator, type JavaSet } from './collection';
import { Comparator } from './comparator';
import type { BiConsumer, BiFunction, JavaFunction } from './function';
import { LinkedHashMap } from './hash-map';
import { ImmutableMap } from './immutable';
import { entriesOf } from './interop';

/** @java java.util.Map$Entry @interface */
export abstract class MapEntry<K, V> {
  static comparingByKey<K, V>(order?: Lambda<Comparator<K>, 'compare'>): Comparator<MapEntry<K, V>> {
    return Comparator.comparing((entry: MapEntry<K, V>) => entry.getKey(), order);
  }

  static comparingByValue<K, V>(order?: Lambda<Comparator<V>, 'compare'>): Comparator<MapEntry<K, V>> {
    return Comparator.comparing((entry: MapEntry<K, V>) => entry.getValue(), order);
  }

  static copyOf<K, V>(entry: MapEntry<K, V>): MapEntry<K, V> {
    return JavaMap.entry(entry.getKey(), entry.getValue());
  }

  abstract getKey(): K;
  abstract getValue(): V;
  abstract setValue(value: V): V;

  equals(other: unknown): boolean {
    return (
      other instanceof MapEntry && equals(this.getKey(), other.getKey()) && equals(this.getValue(), other.getValue())
    );
  }

  hashCode(): int {
    return hashCode(this.getKey()) ^ hashCode(this.getValue());
  }

  toString(): string {
    return `${text(this.getKey())}=${text(this.getValue())}`;
  }
}

/** @java java.util.AbstractMap$SimpleEntry */
export class SimpleEntry<K, V> extends MapEntry<K, V> implements Serializable {
  constructor(
    /** @internal */
    readonly key: K,
    /** @internal */
    public value: V,
  ) {
    super();
  }

  /** @java <init> */
  static of<K, V>(entry: MapEntry<K, V>): SimpleEntry<K, V> {
    return new this(entry.getKey(), entry.getValue());
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }
}

/** @java java.util.AbstractMap$SimpleImmutableEntry */
export class SimpleImmutableEntry<K, V> extends SimpleEntry<K, V> {
  override setValue(_value: V): V {
    throw new UnsupportedOperationException();
  }
}

function immutableMap<K, V>(entries: Iterable<readonly [K, V]>): JavaMap<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (const [key, value] of entries) {
    if (map.put(nonNull(key), nonNull(value)) !== null)
      throw new IllegalArgumentException(`duplicate key: ${text(key)}`);
  }
  return new ImmutableMap(map);
}

/** Everything follows from `entrySet`. In JavaScript it iterates as `[key, value]` pairs. @java java.util.Map @interface */
export abstract class JavaMap<K, V> {
  // prettier-ignore
  static of<K, V>(
    k1?: K, v1?: V, k2?: K, v2?: V, k3?: K, v3?: V, k4?: K, v4?: V, k5?: K, v5?: V,
    k6?: K, v6?: V, k7?: K, v7?: V, k8?: K, v8?: V, k9?: K, v9?: V, k10?: K, v10?: V,
  ): JavaMap<K, V>;
  static of<K, V>(...flat: unknown[]): JavaMap<K, V> {
    return immutableMap(
      Array.from({ length: flat.length / 2 }, (_, index) => [flat[2 * index] as K, flat[2 * index + 1] as V]),
    );
  }

  static ofEntries<K, V>(...entries: MapEntry<K, V>[]): JavaMap<K, V> {
    return immutableMap(entries.map((entry) => [entry.getKey(), entry.getValue()]));
  }

  static copyOf<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return immutableMap(map);
  }

  static entry<K, V>(key: K, value: V): MapEntry<K, V> {
    return new SimpleImmutableEntry(nonNull(key), nonNull(value));
  }

  abstract entrySet(): JavaSet<MapEntry<K, V>>;

  size(): int {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  get(key: unknown): V | null {
    for (const [candidate, value] of this) if (equals(key, candidate)) return value;
    return null;
  }

  containsKey(key: unknown): boolean {
    return [...this].some(([candidate]) => equals(key, candidate));
  }

  containsValue(value: unknown): boolean {
    return this.values().contains(value);
  }

  put(_key: K, _value: V): V | null {
    throw new UnsupportedOperationException();
  }

  putAll(entries: JavaMap<K, V> | ReadonlyMap<K, V>): void {
    for (const [key, value] of entriesOf<K, V>(entries) ?? nonNull(entries)) this.put(key, value);
  }

  remove(key: unknown): V | null {
    const value = this.get(key);
    this.entrySet().removeIf((entry) => equals(key, entry.getKey()));
    return value;
  }

  /** @java remove */
  removeIfEqual(key: unknown, value: unknown): boolean {
    const matches = this.containsKey(key) && equals(this.get(key), value);
    if (matches) this.remove(key);
    return matches;
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): JavaSet<K> {
    return new KeySet(this);
  }

  values(): Collection<V> {
    return new Values(this);
  }

  getOrDefault(key: unknown, otherwise: V): V {
    return this.get(key) ?? (this.containsKey(key) ? (null as V) : otherwise);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  replace(key: K, value: V): V | null {
    return this.containsKey(key) ? this.put(key, value) : null;
  }

  /** @java replace */
  replaceIfEqual(key: K, expected: V, value: V): boolean {
    const matches = this.containsKey(key) && equals(this.get(key), expected);
    if (matches) this.put(key, value);
    return matches;
  }

  replaceAll(replacer: Lambda<BiFunction<K, V, V>, 'apply'>): void {
    const apply = functionOf(replacer, 'apply');
    for (const entry of this.entrySet()) entry.setValue(apply(entry.getKey(), entry.getValue()));
  }

  forEach(action: Lambda<BiConsumer<K, V>, 'accept'>): void {
    const accept = functionOf(action, 'accept');
    for (const entry of this.entrySet()) accept(entry.getKey(), entry.getValue());
  }

  compute(key: K, remapping: Lambda<BiFunction<K, V, V>, 'apply'>): V {
    const value = functionOf(remapping, 'apply')(key, this.get(key) as V) ?? null;
    if (value === null) this.remove(key);
    else this.put(key, value);
    return value as V;
  }

  computeIfAbsent(key: K, mapping: Lambda<JavaFunction<K, V>, 'apply'>): V {
    return this.compute(key, (_, value) => value ?? functionOf(mapping, 'apply')(key));
  }

  computeIfPresent(key: K, remapping: Lambda<BiFunction<K, V, V>, 'apply'>): V | null {
    return this.get(key) === null ? null : this.compute(key, remapping);
  }

  merge(key: K, value: V, remapping: Lambda<BiFunction<V, V, V>, 'apply'>): V {
    nonNull(value);
    return this.compute(key, (_, old) => (old === null ? value : functionOf(remapping, 'apply')(old, value)));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaMap) || other.size() !== this.size()) return false;
    return [...this].every(([key, value]) => other.containsKey(key) && equals(value, other.get(key)));
  }

  hashCode(): int {
    return this.entrySet().hashCode();
  }

  toString(): string {
    const show = (value: unknown): string => (value === this ? '(this Map)' : text(value));
    return `{${Array.from(this, ([key, value]) => `${show(key)}=${show(value)}`).join(', ')}}`;
  }

  /** @internal */
  toJSON(): Record<string, V> {
    return Object.fromEntries(Array.from(this, ([key, value]) => [text(key), value]));
  }

  /** @internal */
  [Symbol.iterator](): Iterator<[K, V]> {
    const entries = this.entrySet().iterator();
    return {
      next() {
        if (!entries.hasNext()) return { value: undefined, done: true };
        const entry = entries.next();
        return { value: [entry.getKey(), entry.getValue()], done: false };
      },
    };
  }
}

/** @java java.util.AbstractMap */
export abstract class AbstractMap<K, V> extends JavaMap<K, V> {}

/** An iterator that gives a part of each element of another. */
export class Projection<S, E> extends JavaIterator<E> {
  constructor(
    private readonly source: JavaIterator<S>,
    private readonly part: (element: S) => E,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.part(this.source.next());
  }

  override remove(): void {
    this.source.remove!();
  }
}

export class KeySet<K> extends AbstractSet<K> {
  readonly #map: JavaMap<K, unknown>;

  constructor(map: JavaMap<K, unknown>) {
    super();
    this.#map = map;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JavaIterator<K> {
    return new Projection(this.#map.entrySet().iterator(), (entry) => entry.getKey());
  }

  override contains(key: unknown): boolean {
    return this.#map.containsKey(key);
  }

  override remove(key: unknown): boolean {
    const present = this.#map.containsKey(key);
    if (present) this.#map.remove(key);
    return present;
  }

  override clear(): void {
    this.#map.clear();
  }
}

class Values<V> extends AbstractCollection<V> {
  static readonly shownAs: string = 'java.util.HashMap$Values';

  constructor(private readonly map: JavaMap<unknown, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<V> {
    return new Projection(this.map.entrySet().iterator(), (entry) => entry.getValue());
  }
}
