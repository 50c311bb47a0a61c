import { availableParallelism } from 'node:os';
import type { int } from '../../../reflect/aliases';
import { attempt, type Awaitable } from '../../../reflect/awaitable';
import { Thread } from '../../lang/thread';
import { toThrowable } from '../../lang/throwable';
import type { Collection } from '../collection';
import { LinkedBlockingQueue } from './blocking-queue';
import { Settleable } from './future';
import { ThreadPoolExecutor } from './thread-pool';
import { TimeUnit } from './time-unit';

/** Whoever joins a task that has not begun does it in place. @java java.util.concurrent.ForkJoinTask @strand */
export abstract class ForkJoinTask<V> extends Settleable<V> {
  #hasBegun = false;

  static invokeAll(...tasks: ForkJoinTask<unknown>[]): Promise<void>;
  static invokeAll(tasks: Collection<ForkJoinTask<unknown>>): Promise<void>;
  static async invokeAll(...given: (ForkJoinTask<unknown> | Collection<ForkJoinTask<unknown>>)[]): Promise<void> {
    const tasks = given.flatMap((each) => (each instanceof ForkJoinTask ? [each] : [...each]));
    for (const task of tasks) await task.join();
  }

  /** @internal */
  abstract perform(): Awaitable<V>;

  /** @internal */
  hurry(): void {
    if (this.#hasBegun) return;
    this.#hasBegun = true;
    void attempt(
      () => this.perform(),
      (value) => this.settle(value, null),
      (error) => this.settle(null, toThrowable(error)),
    );
  }

  fork(): ForkJoinTask<V> {
    new Thread(() => this.hurry(), 'ForkJoinPool.commonPool-worker-1').start();
    return this;
  }

  join(): Awaitable<V> {
    this.hurry();
    return this.result((failure) => failure);
  }

  invoke(): Awaitable<V> {
    return this.join();
  }
}

/** @java java.util.concurrent.RecursiveTask @strand */
export abstract class RecursiveTask<V> extends ForkJoinTask<V> {
  protected abstract compute(): Awaitable<V>;

  /** @internal */
  perform(): Awaitable<V> {
    return this.compute();
  }
}

/** @java java.util.concurrent.RecursiveAction @strand */
export abstract class RecursiveAction extends ForkJoinTask<void> {
  protected abstract compute(): Awaitable<void>;

  /** @internal */
  perform(): Awaitable<void> {
    return this.compute();
  }
}

/** @java java.util.concurrent.ForkJoinPool @strand */
export class ForkJoinPool extends ThreadPoolExecutor {
  constructor(parallelism: int = availableParallelism()) {
    super(parallelism, parallelism, 0, TimeUnit.SECONDS, new LinkedBlockingQueue());
  }

  /** Nobody may shut the common pool down, so each caller has its own. */
  static commonPool(): ForkJoinPool {
    return new ForkJoinPool();
  }

  getParallelism(): int {
    return this.getCorePoolSize();
  }

  invoke<T>(task: ForkJoinTask<T>): Awaitable<T> {
    return task.invoke();
  }

  /** @java submit */
  submitTask<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    return task.fork();
  }
}
