import { after, type Awaitable } from '../../reflect/awaitable';
import type { Outcome } from '../engine/session';

/** A namespace's second-level cache. It holds rows, so each reader gets objects of its own. */
export class RowCache {
  #entries = new Map<string, Outcome>();
  #clearedAt = Date.now();

  /** With no `milliseconds` it is cleared only by a change. */
  constructor(
    readonly size: number,
    readonly milliseconds: number,
  ) {}

  clear(): void {
    this.#entries = new Map();
    this.#clearedAt = Date.now();
  }

  rows(key: string, fetch: () => Awaitable<Outcome>): Awaitable<Outcome> {
    if (this.milliseconds > 0 && Date.now() - this.#clearedAt > this.milliseconds) this.clear();
    // Rows that arrive after a change go into the map that it has dropped.
    const entries = this.#entries;
    return after(entries.get(key) ?? fetch(), (outcome) => {
      entries.delete(key);
      if (entries.size >= this.size) entries.delete(entries.keys().next().value!);
      entries.set(key, outcome);
      return outcome;
    });
  }
}
