import type { int, long } from '../../../reflect/aliases';
import { after, type Awaitable } from '../../../reflect/awaitable';
import { nonNull } from '../../lang/objects';
import { type Collection, Cursor, type JavaIterator } from '../collection';
import { Queue } from '../queue';
import { millisOf, type TimeUnit } from './time-unit';
import { ignore, WaitQueue } from './waiting';

/** @java java.util.concurrent.BlockingQueue */
export abstract class BlockingQueue<E> extends Queue<E> {
  readonly #elements: E[] = [];
  readonly #takers = new WaitQueue();
  readonly #givers = new WaitQueue();
  readonly #capacity: int;

  /** @internal */
  constructor(capacity: int) {
    super();
    this.#capacity = capacity;
  }

  size(): int {
    return this.#elements.length;
  }

  remainingCapacity(): int {
    return this.#capacity - this.size();
  }

  iterator(): JavaIterator<E> {
    return new Cursor([...this.#elements], (element) => {
      const index = this.#elements.indexOf(element);
      if (index >= 0) this.#elements.splice(index, 1);
      this.#givers.signal();
    });
  }

  peek(): E | null {
    return this.#elements[0] ?? null;
  }

  offer(element: E): boolean {
    // An element for a task that is waiting already needs no room.
    if (this.remainingCapacity() <= 0 && this.#takers.length === 0) return false;
    this.#elements.push(nonNull(element));
    this.#takers.signal();
    return true;
  }

  poll(): E | null {
    const head = this.#elements.shift() ?? null;
    if (head !== null) queueMicrotask(() => this.#givers.signal());
    return head;
  }

  /** @java offer */
  offerFor(element: E, time: long, unit: TimeUnit): Awaitable<boolean> {
    return this.#givers.until(() => this.offer(element), { millis: millisOf(time, unit) });
  }

  /** @java poll */
  pollFor(time: long, unit: TimeUnit): Awaitable<E | null> {
    return this.#next(millisOf(time, unit));
  }

  #next(millis?: long): Awaitable<E | null> {
    let head: E | null = null;
    const arrival = this.#takers.until(() => (head = this.poll()) !== null, { millis });
    this.#givers.signal();
    return after(arrival, () => head);
  }

  put(element: E): Awaitable<void> {
    return after(
      this.#givers.until(() => this.offer(element)),
      ignore,
    );
  }

  take(): Awaitable<E> {
    return this.#next() as Awaitable<E>;
  }

  drainTo(target: Collection<E>, most: int = Infinity): int {
    const drained = this.#elements.splice(0, most);
    target.addAll(drained);
    this.#givers.signal();
    return drained.length;
  }
}

/** @java java.util.concurrent.LinkedBlockingQueue */
export class LinkedBlockingQueue<E> extends BlockingQueue<E> {
  constructor(capacity: int = 2 ** 31 - 1) {
    super(capacity);
  }
}

/** @java java.util.concurrent.ArrayBlockingQueue */
export class ArrayBlockingQueue<E> extends BlockingQueue<E> {
  constructor(capacity: int, _fair?: boolean) {
    super(capacity);
  }
}

/** @java java.util.concurrent.SynchronousQueue */
export class SynchronousQueue<E> extends BlockingQueue<E> {
  constructor(_fair?: boolean) {
    super(0);
  }
}
