import type { int } from '../../reflect/aliases';
import { type HashEntry, HashStore } from './hash-store';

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
