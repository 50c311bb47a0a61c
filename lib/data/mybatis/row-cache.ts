import type { List } from '../../jdk/util/list';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { Outcome } from '../engine/session';

/** Keeps the values that were used last. With no `milliseconds` it is cleared only by a change. */
class Recent<T> {
  #entries = new Map<string, T>();
  #clearedAt = Date.now();

  constructor(
    readonly size: number,
    readonly milliseconds: number,
  ) {}

  clear(): void {
    this.#entries = new Map();
    this.#clearedAt = Date.now();
  }

  get(key: string, fetch: () => Awaitable<T>): Awaitable<T> {
    if (this.milliseconds > 0 && Date.now() - this.#clearedAt > this.milliseconds) this.clear();
    // What arrives after a change goes into the map that the change has dropped.
    const entries = this.#entries;
    return after(entries.get(key) ?? fetch(), (value) => {
      entries.delete(key);
      if (entries.size >= this.size) entries.delete(entries.keys().next().value!);
      entries.set(key, value);
      return value;
    });
  }
}

/** A namespace's second-level cache. It holds rows, so each reader gets objects of its own, unless it is read-only. */
export class RowCache {
  readonly rows: Recent<Outcome>;
  readonly objects?: Recent<List<unknown>>;

  constructor(size: number, milliseconds: number, isReadOnly: boolean) {
    this.rows = new Recent(size, milliseconds);
    if (isReadOnly) this.objects = new Recent(size, milliseconds);
  }

  clear(): void {
    this.rows.clear();
    this.objects?.clear();
  }
}
