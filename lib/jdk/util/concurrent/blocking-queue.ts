import type { int, Lambda, long } from '../../../reflect/aliases';
import { after, type Awaitable } from '../../../reflect/awaitable';
import { type Collection, Cursor, type JavaIterator } from '../collection';
import type { Comparator } from '../comparator';
import { ArrayDeque, PriorityQueue, Queue } from '../queue';
import { millisOf, type TimeUnit } from './time-unit';
import { ignore, WaitQueue } from './waiting';

const UNBOUNDED = 2 ** 31 - 1;

/** @java java.util.concurrent.BlockingQueue */
export abstract class BlockingQueue<E> extends Queue<E> {
  readonly #elements: Queue<E>;
  readonly #takers = new WaitQueue();
  readonly #givers = new WaitQueue();
  readonly #capacity: int;

  /** @internal */
  constructor(capacity: int, elements: Queue<E> = new ArrayDeque()) {
    super();
    this.#elements = elements;
    this.#capacity = capacity;
  }

  size(): int {
    return this.#elements.size();
  }

  remainingCapacity(): int {
    return this.#capacity - this.size();
  }

  iterator(): JavaIterator<E> {
    return new Cursor([...this.#elements], (element) => {
      this.#elements.remove(element);
      this.#givers.signal();
    });
  }

  peek(): E | null {
    return this.#elements.peek();
  }

  offer(element: E): boolean {
    // An element for a task that is waiting already needs no room.
    if (this.remainingCapacity() <= 0 && this.#takers.length === 0) return false;
    this.#elements.add(element);
    this.#takers.signal();
    return true;
  }

  poll(): E | null {
    const head = this.#elements.poll();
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
    const drained = Array.from({ length: Math.min(most, this.size()) }, () => this.#elements.poll()!);
    target.addAll(drained);
    this.#givers.signal();
    return drained.length;
  }
}

/** @java java.util.concurrent.LinkedBlockingQueue */
export class LinkedBlockingQueue<E> extends BlockingQueue<E> {
  constructor(capacity?: int);
  constructor(elements: Collection<E>);
  constructor(initial: int | Collection<E> = UNBOUNDED) {
    super(typeof initial === 'number' ? initial : UNBOUNDED);
    if (typeof initial !== 'number') this.addAll(initial);
  }
}

/** @java java.util.concurrent.PriorityBlockingQueue */
export class PriorityBlockingQueue<E> extends BlockingQueue<E> {
  constructor(capacity?: int, order?: Lambda<Comparator<E>, 'compare'> | null) {
    super(UNBOUNDED, new PriorityQueue<E>(capacity, order));
  }
}

/** Only as a queue, which is how pools use it. @java java.util.concurrent.LinkedBlockingDeque */
export class LinkedBlockingDeque<E> extends LinkedBlockingQueue<E> {}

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
