import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { nonNull } from '../lang/objects';

/** @java java.util.Observer @interface */
export abstract class Observer {
  abstract update(source: Observable, argument: unknown): Awaitable<void>;
}

/** @java java.util.Observable */
export class Observable {
  readonly #observers = new Set<Observer>();
  #changed = false;

  addObserver(observer: Observer): void {
    this.#observers.add(nonNull(observer));
  }

  deleteObserver(observer: Observer): void {
    this.#observers.delete(observer);
  }

  deleteObservers(): void {
    this.#observers.clear();
  }

  countObservers(): int {
    return this.#observers.size;
  }

  hasChanged(): boolean {
    return this.#changed;
  }

  protected setChanged(): void {
    this.#changed = true;
  }

  protected clearChanged(): void {
    this.#changed = false;
  }

  /** The last to be added is told first. */
  async notifyObservers(argument: unknown = null): Promise<void> {
    if (!this.#changed) return;
    this.clearChanged();
    for (const observer of [...this.#observers].reverse()) await observer.update(this, argument);
  }
}
