import type { float, int } from '../../reflect/aliases';
import type { Cloneable } from '../lang/interfaces';
import { hashCode, identityHash, nonNull } from '../lang/objects';
import { Cursor, type Enumeration } from './collection';
import { HashMap } from './hash-map';
import { type HashEntry, HashStore, powerOfTwoFor } from './hash-store';
import { LinkedStore } from './linked-store';
import type { JavaMap } from './map';
import { StoredMap } from './stored-map';

/** `Hashtable`'s layout: an odd size, new entries first, and iteration from the last bucket. */
class LegacyStore<K, V> extends HashStore<K, V> {
  readonly refusesNull = true;

  protected override hashOf(key: unknown): int {
    return hashCode(nonNull(key)) & 0x7fffffff;
  }

  protected override slotOf(hash: int): int {
    return this.buckets.length - 1 - (hash % this.buckets.length);
  }

  protected override place(entry: HashEntry<K, V>): void {
    this.modifications++;
    if (this.size > this.threshold) {
      const entries = this.entries();
      this.allocate(this.buckets.length * 2 + 1);
      for (const moved of entries) this.prepend(moved);
    }
    this.prepend(entry);
  }

  override expect(): void {}

  override beforeCompute(): void {}
}

/** `ConcurrentHashMap`'s layout. Its iterators never fail. */
export class ConcurrentStore<K, V> extends HashStore<K, V> {
  readonly refusesNull = true;

  protected override hashOf(key: unknown): int {
    return super.hashOf(nonNull(key));
  }

  protected override place(entry: HashEntry<K, V>, tail: HashEntry<K, V> | undefined): void {
    if (tail) tail.next = entry;
    else this.prepend(entry);
    if (this.size >= this.buckets.length - (this.buckets.length >>> 2)) this.grow();
  }

  /** The last run of a chain that moves to one bucket keeps its order, and what is before it is reversed. */
  protected override grow(): void {
    const old = Array.from(this.buckets, (_, slot) => this.chainAt(slot));
    this.allocate(old.length * 2);
    for (const chain of old) {
      const run = chain.findLastIndex(({ hash }) => (hash ^ chain.at(-1)!.hash) & old.length) + 1;
      for (const moved of [...chain.slice(run).reverse(), ...chain.slice(0, run)]) this.prepend(moved);
    }
  }

  override expect(count: int): void {
    const wanted = powerOfTwoFor(count + (count >>> 1) + 1);
    if (this.buckets.length === 0) this.allocate(Math.max(this.capacity ?? 0, wanted));
    while (wanted > this.buckets.length - (this.buckets.length >>> 2)) this.grow();
  }

  override delete(entry: HashEntry<K, V>): void {
    super.delete(entry);
    this.modifications = 0;
  }

  override clear(): void {
    super.clear();
    this.modifications = 0;
  }
}

/** @java java.util.Hashtable */
export class Hashtable<K, V> extends StoredMap<K, V> implements Cloneable {
  constructor(capacity?: int, loadFactor?: float);
  constructor(entries: JavaMap<K, V>);
  constructor(initial: int | JavaMap<K, V> = 11, loadFactor?: float) {
    const capacity = typeof initial === 'number' ? initial || 1 : Math.max(2 * initial.size(), 11);
    super(new.target.newStore<K, V>(capacity, loadFactor));
    if (typeof initial === 'object') this.putAll(initial);
  }

  /** @internal */
  static newStore<K, V>(capacity: int, loadFactor?: float): HashStore<K, V> {
    return new LegacyStore(capacity, loadFactor);
  }

  keys(): Enumeration<K> {
    return new Cursor([...this.keySet()]);
  }

  elements(): Enumeration<V> {
    return new Cursor([...this.values()]);
  }

  contains(value: unknown): boolean {
    return this.containsValue(nonNull(value));
  }

  clone(): unknown {
    return new Hashtable(this);
  }
}

class IdentityStore<K, V> extends LinkedStore<K, V> {
  protected override hashOf(key: unknown): int {
    return key instanceof Object ? identityHash(key) : hashCode(key);
  }

  protected override sameKey(): boolean {
    return false;
  }
}

/** @java java.util.IdentityHashMap */
export class IdentityHashMap<K, V> extends HashMap<K, V> {
  /** @internal */
  static override readonly storeClass: typeof HashStore = IdentityStore;
}

/** It holds its keys as any other map does, which Java's contract allows. @java java.util.WeakHashMap */
export class WeakHashMap<K, V> extends HashMap<K, V> {}
