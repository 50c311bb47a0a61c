import type { int } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import { SimpleEntry } from './map';
import type { Store } from './stored-map';

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** A sorted array, or a range of one, seen from either end. `low` and `high` are in ascending terms. */
export class SortedStore<K, V> implements Store<K, V> {
  constructor(
    private readonly order: (a: K, b: K) => int,
    private readonly shared = { entries: [] as SimpleEntry<K, V>[], modifications: 0 },
    private readonly descending = false,
    private readonly low?: Bound<K>,
    private readonly high?: Bound<K>,
  ) {}

  /** How many entries are below the key, or not above it. */
  private rank(key: K, inclusive: boolean): int {
    const { entries } = this.shared;
    let [from, to] = [0, entries.length];
    while (from < to) {
      const middle = (from + to) >>> 1;
      const difference = this.order(key, entries[middle].key);
      if (difference === 0) return middle + Number(inclusive);
      if (difference > 0) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  private get start(): int {
    return this.low ? this.rank(this.low.key, !this.low.inclusive) : 0;
  }

  private get end(): int {
    return this.high ? this.rank(this.high.key, this.high.inclusive) : this.shared.entries.length;
  }

  private at(index: int): SimpleEntry<K, V> | undefined {
    return index >= this.start && index < this.end ? this.shared.entries[index] : undefined;
  }

  private admits(key: K): boolean {
    const { low, high, order } = this;
    return (
      (!low || order(key, low.key) >= Number(!low.inclusive)) &&
      (!high || order(key, high.key) <= -Number(!high.inclusive))
    );
  }

  get size(): int {
    return Math.max(0, this.end - this.start);
  }

  get modifications(): int {
    return this.shared.modifications;
  }

  find(key: unknown): SimpleEntry<K, V> | undefined {
    const entry = this.at(this.rank(key as K, false));
    return entry && this.order(key as K, entry.key) === 0 ? entry : undefined;
  }

  add(key: K, value: V): SimpleEntry<K, V> | undefined {
    if (!this.admits(key)) throw new IllegalArgumentException('key out of range');
    const { entries } = this.shared;
    // Even the first key has to be comparable.
    if (entries.length === 0) this.order(key, key);
    const index = this.rank(key, false);
    if (index < entries.length && this.order(key, entries[index].key) === 0) return entries[index];
    entries.splice(index, 0, new SimpleEntry(key, value));
    this.shared.modifications++;
    return undefined;
  }

  private indexOf(entry: SimpleEntry<K, V>): int {
    const index = this.rank(entry.key, false);
    // A comparator that never says "equal" is a common way to keep duplicates.
    return this.shared.entries[index] === entry ? index : this.shared.entries.indexOf(entry);
  }

  delete(entry: SimpleEntry<K, V>): void {
    this.shared.entries.splice(this.indexOf(entry), 1);
    this.shared.modifications++;
  }

  clear(): void {
    this.shared.entries.splice(this.start, this.size);
    this.shared.modifications++;
  }

  first(): SimpleEntry<K, V> | undefined {
    return this.at(this.descending ? this.end - 1 : this.start);
  }

  after(entry: SimpleEntry<K, V>): SimpleEntry<K, V> | undefined {
    return this.at(this.indexOf(entry) + (this.descending ? -1 : 1));
  }

  /** The first entry past the key, in this view's direction. */
  from(key: K, inclusive: boolean): SimpleEntry<K, V> | undefined {
    if (this.descending) return this.at(Math.min(this.rank(key, inclusive), this.end) - 1);
    return this.at(Math.max(this.rank(key, !inclusive), this.start));
  }

  reversed(): SortedStore<K, V> {
    return new SortedStore(this.order, this.shared, !this.descending, this.low, this.high);
  }

  /** The bounds are in this view's direction. */
  range(from: Bound<K> | undefined, to: Bound<K> | undefined): SortedStore<K, V> {
    const [low, high] = this.descending ? [to, from] : [from, to];
    if (low && high && this.order(low.key, high.key) > 0) throw new IllegalArgumentException('fromKey > toKey');
    const closed = new SortedStore(
      this.order,
      this.shared,
      false,
      ...[this.low, this.high].map((bound) => bound && { ...bound, inclusive: true }),
    );
    for (const [name, bound] of Object.entries({ fromKey: from, toKey: to })) {
      if (bound && !(bound.inclusive ? this : closed).admits(bound.key))
        throw new IllegalArgumentException(`${name} out of range`);
    }
    return new SortedStore(this.order, this.shared, this.descending, low ?? this.low, high ?? this.high);
  }
}
