import type { float, int } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Cloneable } from '../lang/interfaces';
import { HashStore, powerOfTwoFor } from './hash-store';
import { LinkedStore } from './linked-store';
import type { JavaMap, MapEntry } from './map';
import { StoredMap } from './stored-map';

function tableSizeFor(capacity: unknown): int | undefined {
  if (typeof capacity !== 'number') return undefined;
  if (capacity < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
  return powerOfTwoFor(capacity);
}

/** @java java.util.HashMap */
export class HashMap<K, V> extends StoredMap<K, V> implements Cloneable {
  constructor(capacity?: int, loadFactor?: float);
  constructor(entries: JavaMap<K, V> | ReadonlyMap<K, V>);
  constructor(initial?: int | JavaMap<K, V> | ReadonlyMap<K, V>, loadFactor?: float) {
    super(new new.target.storeClass<K, V>(tableSizeFor(initial), loadFactor));
    if (typeof initial === 'object') super.putAll(initial);
  }

  /** @internal */
  static readonly storeClass: typeof HashStore = HashStore;

  clone(): unknown {
    return new HashMap(this);
  }
}

/** @java java.util.LinkedHashMap */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  constructor(capacity?: int, loadFactor?: float, accessOrder?: boolean);
  constructor(entries: JavaMap<K, V> | ReadonlyMap<K, V>);
  constructor(initial?: int | JavaMap<K, V> | ReadonlyMap<K, V>, loadFactor?: float, accessOrder = false) {
    super(initial as int, loadFactor);
    const store = this.entryStore as LinkedStore<K, V>;
    store.byUse = accessOrder;
    if (this.removeEldestEntry !== LinkedHashMap.prototype.removeEldestEntry) {
      store.evicts = (eldest) => this.removeEldestEntry(eldest);
    }
  }

  /** @internal */
  static override readonly storeClass: typeof HashStore = LinkedStore;

  protected removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  override clone(): unknown {
    return new LinkedHashMap(this);
  }
}
