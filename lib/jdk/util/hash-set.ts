import type { float, int } from '../../reflect/aliases';
import type { Cloneable, Serializable } from '../lang/interfaces';
import { nonNull } from '../lang/objects';
import type { Collection } from './collection';
import { HashMap, LinkedHashMap } from './hash-map';
import { type JavaMap, KeySet } from './map';

/** A set that is the keys of a map. */
export class MapBackedSet<E> extends KeySet<E> implements Serializable {
  readonly #map: JavaMap<E, unknown>;

  /** @internal */
  constructor(map: JavaMap<E, unknown>) {
    super(map);
    this.#map = map;
  }

  override add(element: E): boolean {
    return this.#map.put(element, true) === null;
  }
}

/** @java java.util.HashSet */
export class HashSet<E> extends MapBackedSet<E> implements Cloneable {
  constructor(capacity?: int, loadFactor?: float);
  constructor(elements: Collection<E> | Iterable<E>);
  constructor(initial?: int | Iterable<E>, loadFactor?: float) {
    const elements = typeof initial === 'object' ? [...nonNull(initial)] : undefined;
    const capacity = elements ? Math.max(Math.floor(elements.length / 0.75) + 1, 16) : (initial as int | undefined);
    super(new new.target.mapClass<E, unknown>(capacity, loadFactor));
    for (const element of elements ?? []) this.add(element);
  }

  /** @internal */
  static readonly mapClass: typeof HashMap = HashMap;

  clone(): unknown {
    return new (this.constructor as typeof HashSet<E>)(this);
  }
}

/** @java java.util.LinkedHashSet */
export class LinkedHashSet<E> extends HashSet<E> {
  /** @internal */
  static override readonly mapClass: typeof HashMap = LinkedHashMap;
}
