import type { float, int } from '../../reflect/aliases';
import { callerPosition } from '../../reflect/frames';
import { warn } from '../../source/diagnostic';
import { longOf } from '../lang/numbers';
import { equals, hashCode } from '../lang/objects';
import { SimpleEntry } from './map';
import { collidingKeys } from './problems';
import type { Store } from './stored-map';

export class HashEntry<K, V> extends SimpleEntry<K, V> {
  hash: int = 0;
  /** In its bucket. */
  next: HashEntry<K, V> | undefined = undefined;
  /** In a linked map. */
  older: HashEntry<K, V> | undefined = undefined;
  newer: HashEntry<K, V> | undefined = undefined;
}

export const powerOfTwoFor = (size: number): int => (size <= 1 ? 1 : 2 ** Math.min(30, 32 - Math.clz32(size - 1)));

/** Java turns a longer chain into a tree, or grows a table that is smaller than `SMALL_TABLE`. */
const LONGEST_CHAIN = 8;
const SMALL_TABLE = 64;
/** Only keys that were chosen to collide make a chain this long. */
const FLOODED_CHAIN = 32;

/** Buckets laid out as `HashMap` lays them out, because pages and JSON show that order. */
export class HashStore<K, V> implements Store<K, V> {
  size = 0;
  modifications = 0;
  protected buckets: (HashEntry<K, V> | undefined)[] = [];
  /** Once flooded, string keys are found here, so that the time stays linear. */
  private strings: Map<unknown, HashEntry<K, V>> | undefined = undefined;

  /** Java would have made a tree of some bucket, which has an order of its own. */
  private hasTree = false;

  /** Without a `capacity`, the first use chooses one. */
  constructor(
    protected capacity?: int,
    protected readonly loadFactor: float = 0.75,
  ) {}

  protected hashOf(key: unknown): int {
    // A small bigint is the same key as the equal number.
    const hash = hashCode(typeof key === 'bigint' ? longOf(key) : key);
    return hash ^ (hash >>> 16);
  }

  protected slotOf(hash: int): int {
    return hash & (this.buckets.length - 1);
  }

  protected sameKey(sought: unknown, key: K): boolean {
    return equals(sought, key);
  }

  protected get threshold(): int {
    return Math.floor(this.buckets.length * this.loadFactor);
  }

  protected allocate(length: int): void {
    // oxlint-disable-next-line no-new-array
    this.buckets = new Array<undefined>(length);
  }

  find(key: unknown): HashEntry<K, V> | undefined {
    if (this.strings && typeof key === 'string') return this.strings.get(key);
    const hash = this.hashOf(key);
    let entry = this.size === 0 ? undefined : this.buckets[this.slotOf(hash)];
    while (entry && (entry.hash !== hash || (entry.key !== key && !this.sameKey(key, entry.key)))) entry = entry.next;
    return entry;
  }

  add(key: K, value: V, computed: boolean): HashEntry<K, V> | undefined {
    const hash = this.hashOf(key);
    if (this.buckets.length === 0) this.allocate(this.capacity ?? 16);
    let tail: HashEntry<K, V> | undefined;
    let depth = 0;
    if (this.strings && typeof key === 'string') {
      if (this.strings.has(key)) return this.strings.get(key);
    } else {
      for (let entry = this.buckets[this.slotOf(hash)]; entry; tail = entry, entry = entry.next, depth++) {
        if (entry.hash === hash && (entry.key === key || this.sameKey(key, entry.key))) return entry;
      }
    }
    const entry = new HashEntry(key, value);
    entry.hash = hash;
    if (depth >= FLOODED_CHAIN) this.strings ??= new Map(this.entries().map((each) => [each.key, each]));
    this.strings?.set(key, entry);
    this.size++;
    this.place(entry, tail, depth, computed);
    return undefined;
  }

  /** Links a new entry into its bucket, whose `depth` entries end with `tail`. */
  protected place(entry: HashEntry<K, V>, tail: HashEntry<K, V> | undefined, depth: int, computed: boolean): void {
    this.modifications++;
    if (tail && !computed) tail.next = entry;
    else this.prepend(entry);
    if (depth >= LONGEST_CHAIN - Number(computed)) {
      if (this.buckets.length < SMALL_TABLE) this.grow();
      else this.hasTree = true;
    }
    if (!computed && this.size > this.threshold) this.grow();
  }

  protected prepend(entry: HashEntry<K, V>): void {
    const slot = this.slotOf(entry.hash);
    entry.next = this.buckets[slot];
    this.buckets[slot] = entry;
  }

  protected entries(): HashEntry<K, V>[] {
    const entries: HashEntry<K, V>[] = [];
    for (let entry of this.buckets) for (; entry; entry = entry.next) entries.push(entry);
    return entries;
  }

  protected grow(): void {
    const entries = this.entries();
    this.allocate(this.buckets.length * 2);
    for (let index = entries.length - 1; index >= 0; index--) this.prepend(entries[index]);
  }

  expect(count: int): void {
    if (count === 0) return;
    if (this.buckets.length > 0) while (count > this.threshold) this.grow();
    else this.capacity = Math.max(this.capacity ?? 0, powerOfTwoFor(Math.floor(count / this.loadFactor + 1)));
  }

  beforeCompute(): void {
    if (this.size > this.threshold) this.grow();
  }

  delete(entry: HashEntry<K, V>): void {
    const slot = this.slotOf(entry.hash);
    let before = this.buckets[slot];
    if (before === entry) this.buckets[slot] = entry.next;
    else {
      while (before && before.next !== entry) before = before.next;
      if (!before) return;
      before.next = entry.next;
    }
    this.strings?.delete(entry.key);
    this.size--;
    this.modifications++;
  }

  clear(): void {
    this.buckets.fill(undefined);
    this.strings = undefined;
    this.hasTree = false;
    this.size = 0;
    this.modifications++;
  }

  first(): HashEntry<K, V> | undefined {
    if (this.hasTree) {
      warn(
        collidingKeys(`more than ${LONGEST_CHAIN} keys share a hash bucket, so Java would list them in another order`, {
          at: callerPosition(),
          help: 'use a LinkedHashMap or a TreeMap if the order matters',
        }),
      );
    }
    this.hasTree = false;
    return this.firstAfter(-1);
  }

  after(entry: HashEntry<K, V>): HashEntry<K, V> | undefined {
    return entry.next ?? this.firstAfter(this.slotOf(entry.hash));
  }

  private firstAfter(slot: int): HashEntry<K, V> | undefined {
    while (++slot < this.buckets.length) if (this.buckets[slot]) return this.buckets[slot];
    return undefined;
  }
}

/** In the order of insertion, or of use. */
export class LinkedStore<K, V> extends HashStore<K, V> {
  byUse = false;
  /** Asked after each insertion whether the oldest entry must go. */
  evicts: ((oldest: HashEntry<K, V>) => boolean) | undefined = undefined;
  private oldest: HashEntry<K, V> | undefined = undefined;
  private newest: HashEntry<K, V> | undefined = undefined;

  private link(entry: HashEntry<K, V>): void {
    entry.older = this.newest;
    entry.newer = undefined;
    if (this.newest) this.newest.newer = entry;
    else this.oldest = entry;
    this.newest = entry;
  }

  private unlink({ older, newer }: HashEntry<K, V>): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }

  protected override place(entry: HashEntry<K, V>, tail: HashEntry<K, V> | undefined, depth: int): void {
    super.place(entry, tail, depth, false);
    this.link(entry);
    if (this.evicts?.(this.oldest!)) this.delete(this.oldest!);
  }

  touch(entry: HashEntry<K, V>): void {
    if (!this.byUse || entry === this.newest) return;
    this.unlink(entry);
    this.link(entry);
    this.modifications++;
  }

  override delete(entry: HashEntry<K, V>): void {
    super.delete(entry);
    this.unlink(entry);
  }

  override clear(): void {
    super.clear();
    this.oldest = this.newest = undefined;
  }

  override first(): HashEntry<K, V> | undefined {
    return this.oldest;
  }

  override after(entry: HashEntry<K, V>): HashEntry<K, V> | undefined {
    return entry.newer;
  }
}
