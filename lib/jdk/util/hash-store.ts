import type { float, int } from '../../reflect/aliases';
import { callerPosition } from '../../reflect/frames';
import { warn } from '../../source/diagnostic';
import { longOf } from '../lang/numbers';
import { classOf, compare, equals, hashCode } from '../lang/objects';
import { SimpleEntry } from './map';
import { collidingKeys } from './problems';
import { RedBlackTree } from './red-black-tree';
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
/** When a tree is split, a half no larger than this is a chain again. */
const SMALLEST_TREE = 6;
/** Only keys that were chosen to collide make a chain this long. */
const FLOODED_CHAIN = 32;

/** Keys with one hash that cannot be compared have no fixed order in Java either. */
function treeOrder(a: HashEntry<unknown, unknown>, b: HashEntry<unknown, unknown>): number {
  if (a.hash !== b.hash || a.key === null || b.key === null) return a.hash - b.hash;
  const type = classOf(a.key);
  return type === classOf(b.key) && type.is('java.lang.Comparable')
    ? compare(a.key, b.key)
    : compare(type.name, classOf(b.key).name);
}

/** Buckets laid out as `HashMap` lays them out, because pages and JSON show that order. */
export class HashStore<K, V> implements Store<K, V> {
  size = 0;
  modifications = 0;
  protected buckets: (HashEntry<K, V> | undefined)[] = [];
  /** Once flooded, string keys are found here, so that the time stays linear. */
  private strings: Map<unknown, HashEntry<K, V>> | undefined = undefined;

  /** By slot, the buckets that Java has made trees of. They are still searched as chains, but ordered as there. */
  private trees: Map<int, RedBlackTree<HashEntry<K, V>>> | undefined = undefined;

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
    if (depth >= FLOODED_CHAIN) {
      this.strings ??= new Map(this.entries().map((each) => [each.key, each]));
      this.trees = undefined;
    }
    this.strings?.set(key, entry);
    this.size++;
    this.place(entry, tail, depth, computed);
    return undefined;
  }

  /** Links a new entry into its bucket, whose `depth` entries end with `tail`. */
  protected place(entry: HashEntry<K, V>, tail: HashEntry<K, V> | undefined, depth: int, computed: boolean): void {
    this.modifications++;
    const tree = this.trees?.get(this.slotOf(entry.hash));
    const previous = tree ? tree.add(entry) : computed ? undefined : tail;
    if (previous) [entry.next, previous.next] = [previous.next, entry];
    else this.prepend(entry);
    if (tree) this.moveToFront(tree.root);
    else if (depth >= LONGEST_CHAIN - Number(computed)) {
      if (this.buckets.length < SMALL_TABLE) this.grow();
      else if (!this.strings) this.plantTree(this.slotOf(entry.hash));
    }
    if (!computed && this.size > this.threshold) this.grow();
  }

  protected chainAt(slot: int): HashEntry<K, V>[] {
    const chain: HashEntry<K, V>[] = [];
    for (let entry = this.buckets[slot]; entry; entry = entry.next) chain.push(entry);
    return chain;
  }

  private plantTree(slot: int): void {
    const tree = new RedBlackTree<HashEntry<K, V>>(treeOrder);
    for (const entry of this.chainAt(slot)) tree.add(entry);
    (this.trees ??= new Map()).set(slot, tree);
    this.moveToFront(tree.root);
  }

  private moveToFront(entry: HashEntry<K, V>): void {
    this.unchain(entry);
    this.prepend(entry);
  }

  /** False if it has gone already. */
  private unchain(entry: HashEntry<K, V>): boolean {
    const slot = this.slotOf(entry.hash);
    let before = this.buckets[slot];
    if (before === entry) this.buckets[slot] = entry.next;
    else {
      while (before && before.next !== entry) before = before.next;
      if (before) before.next = entry.next;
    }
    return before !== undefined;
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
    const trees = this.trees ?? [];
    this.trees = undefined;
    for (const [slot, tree] of trees) {
      const halves = [slot, slot + this.buckets.length / 2].filter((half) => this.buckets[half]);
      for (const half of halves.filter((each) => this.chainAt(each).length > SMALLEST_TREE)) {
        if (halves.length > 1) this.plantTree(half);
        else (this.trees ??= new Map()).set(half, tree);
      }
    }
  }

  expect(count: int): void {
    if (count === 0) return;
    if (this.buckets.length > 0) while (count > this.threshold) this.grow();
    else this.capacity = Math.max(this.capacity ?? 0, powerOfTwoFor(Math.floor(count / this.loadFactor + 1)));
  }

  beforeCompute(): void {
    if (this.size > this.threshold) this.grow();
  }

  delete(entry: HashEntry<K, V>, byIterator = false): void {
    if (!this.unchain(entry)) return;
    const slot = this.slotOf(entry.hash);
    const tree = this.trees?.get(slot);
    if (tree && (!this.buckets[slot] || (tree.isSmall && !byIterator))) this.trees!.delete(slot);
    else if (tree) {
      tree.delete(entry);
      if (!byIterator) this.moveToFront(tree.root);
    }
    this.strings?.delete(entry.key);
    this.size--;
    this.modifications++;
  }

  clear(): void {
    this.buckets.fill(undefined);
    this.strings = undefined;
    this.trees = undefined;
    this.size = 0;
    this.modifications++;
  }

  first(): HashEntry<K, V> | undefined {
    if (this.strings) {
      warn(
        collidingKeys(`more than ${FLOODED_CHAIN} keys share a hash bucket, so Java may list them in another order`, {
          at: callerPosition(),
          help: 'use a LinkedHashMap or a TreeMap if the order matters',
        }),
      );
    }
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
