import { statSync } from 'node:fs';

const MOST_KEPT = 10_000;

/** What was made from files, such as compiled templates, by the name that each was asked for under. */
export class FileCache<T> {
  readonly #entries = new Map<string, { file: string; stamp: string; value: T }>();

  /** `find` gives the name's file. With `checks`, a file that has changed or gone is noticed. */
  get(name: string, checks: boolean, find: () => string | undefined, make: (file: string) => T): T | undefined {
    const known = this.#entries.get(name);
    if (known && !checks) return known.value;
    const file = find();
    const stats = file === undefined ? undefined : statSync(file, { throwIfNoEntry: false });
    if (file === undefined || !stats?.isFile()) return undefined;
    const stamp = `${stats.mtimeMs} ${stats.size}`;
    if (known?.file === file && known.stamp === stamp) return known.value;
    // A view's name may come from a client, and one file has many spellings.
    if (this.#entries.size >= MOST_KEPT) this.clear();
    const value = make(file);
    this.#entries.set(name, { file, stamp, value });
    return value;
  }

  clear(): void {
    this.#entries.clear();
  }
}
