import type { Awaitable } from '../../reflect/awaitable';

/** Destroys the latest bean first, and any bean after those that use it. */
export class Disposals {
  readonly #destroyers = new Map<string | symbol, () => Promise<void>>();
  readonly #users = new Map<string | symbol, Set<string>>();

  add(name: string | symbol, destroy: () => Promise<void>): void {
    this.#destroyers.set(name, destroy);
  }

  noteUse(name: string, user: string): void {
    this.#users.set(name, (this.#users.get(name) ?? new Set<string>()).add(user));
  }

  async destroyAll(): Promise<void> {
    for (const name of [...this.#destroyers.keys()].reverse()) await this.#destroy(name);
  }

  async #destroy(name: string | symbol): Promise<void> {
    const [destroy, users = []] = [this.#destroyers.get(name), this.#users.get(name)];
    this.#destroyers.delete(name);
    this.#users.delete(name);
    await freshStack();
    for (const user of users) await this.#destroy(user);
    await destroy?.();
  }
}

/** Awaiting this unwinds the stack, outside `now`, so that a chain of beans may be of any length. */
export const freshStack = (): Awaitable<void> => undefined;
