import { AbstractMap, type MapEntry } from '../../jdk/util/map';
import type { JavaSet } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { int } from '../../reflect/aliases';

/** Keeps its keys as they were written, and finds them in any letter case. @java org.springframework.util.LinkedCaseInsensitiveMap */
export class LinkedCaseInsensitiveMap<V> extends AbstractMap<string, V> {
  readonly #entries = new LinkedHashMap<string, V>();
  readonly #spellings = new Map<string, string>();

  constructor(_capacity?: int) {
    super();
  }

  #spelling(key: unknown): unknown {
    return typeof key === 'string' ? (this.#spellings.get(key.toLowerCase()) ?? key) : key;
  }

  entrySet(): JavaSet<MapEntry<string, V>> {
    return this.#entries.entrySet();
  }

  override get(key: unknown): V | null {
    return this.#entries.get(this.#spelling(key));
  }

  override containsKey(key: unknown): boolean {
    return this.#entries.containsKey(this.#spelling(key));
  }

  override remove(key: unknown): V | null {
    return this.#entries.remove(this.#spelling(key));
  }

  override put(key: string, value: V): V | null {
    const replaced = this.#spelling(key) === key ? null : this.remove(key);
    this.#spellings.set(key.toLowerCase(), key);
    return this.#entries.put(key, value) ?? replaced;
  }

  override [Symbol.iterator](): Iterator<[string, V]> {
    return this.#entries[Symbol.iterator]();
  }
}
