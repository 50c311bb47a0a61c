import { availableParallelism } from 'node:os';
import { functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { after, attempt, type Awaitable } from '../../../reflect/awaitable';
import { IllegalArgumentException, InterruptedException } from '../../lang/exceptions';
import type { Runnable } from '../../lang/interfaces';
import { implement } from '../../lang/objects';
import { Thread } from '../../lang/thread';
import { ArrayList } from '../array-list';
import type { Collection } from '../collection';
import type { List } from '../list';
import { LinkedBlockingQueue, SynchronousQueue } from './blocking-queue';
import { Callable, FutureTask, type JavaFuture } from './future';
import { type ScheduledExecutorService, ScheduledThreadPoolExecutor } from './scheduling';
import { ThreadPoolExecutor } from './thread-pool';
import { millisOf, TimeUnit } from './time-unit';
import { ignore } from './waiting';

/** @java java.util.concurrent.Executor @interface */
export abstract class Executor {
  abstract execute(work: Lambda<Runnable, 'run'>): void;
}

/** @java java.util.concurrent.ThreadFactory @interface */
export abstract class ThreadFactory {
  abstract newThread(work: Runnable): Thread;
}

/** @java java.util.concurrent.ExecutorService @interface */
export abstract class ExecutorService extends Executor {
  abstract shutdown(): void;
  abstract shutdownNow(): List<Runnable>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): Awaitable<boolean>;
  abstract awaitTermination(time: long, unit: TimeUnit): Awaitable<boolean>;

  submit<T>(work: Lambda<Callable<T>, 'call'>): JavaFuture<T> {
    const future = new FutureTask(work);
    this.execute(future);
    return future;
  }

  /** @java submit */
  submitRunnable<T>(work: Lambda<Runnable, 'run'>, result: T | null = null): JavaFuture<T> {
    return this.submit<T>(Executors.callable(work, result));
  }

  invokeAll<T>(works: Collection<Callable<T>>): Promise<List<JavaFuture<T>>>;
  invokeAll<T>(works: Collection<Callable<T>>, time: long, unit: TimeUnit): Promise<List<JavaFuture<T>>>;
  async invokeAll<T>(works: Collection<Callable<T>>, time?: long, unit?: TimeUnit): Promise<List<JavaFuture<T>>> {
    const deadline = performance.now() + (millisOf(time, unit) ?? Infinity);
    const futures = Array.from(works, (work) => this.submit<T>(work) as FutureTask<T>);
    for (const future of futures) {
      await attempt(() => future.result((failure) => failure, deadline - performance.now()), ignore, rethrowInterrupt);
    }
    for (const future of futures) future.cancel(true);
    return ArrayList.over<JavaFuture<T>>(futures);
  }

  async invokeAny<T>(works: Collection<Callable<T>>): Promise<T> {
    if (works.isEmpty()) throw new IllegalArgumentException();
    const service = new ExecutorCompletionService<T>(this);
    const futures = Array.from(works, (work) => service.submit(work));
    for (let left = futures.length; ; left--) {
      const future = (await service.take()) as FutureTask<T>;
      if (future.outcome!.failure && left > 1) continue;
      for (const other of futures) other.cancel(true);
      return future.get();
    }
  }
}

/** @java java.util.concurrent.CompletionService @interface */
export abstract class CompletionService<V> {
  abstract submit(work: Lambda<Callable<V>, 'call'>): JavaFuture<V>;
  abstract take(): Awaitable<JavaFuture<V>>;
  abstract poll(): JavaFuture<V> | null;
}

/** @java java.util.concurrent.ExecutorCompletionService */
export class ExecutorCompletionService<V> extends CompletionService<V> {
  readonly #done = new LinkedBlockingQueue<JavaFuture<V>>();

  constructor(private readonly executor: Executor) {
    super();
  }

  submit(work: Lambda<Callable<V>, 'call'>): JavaFuture<V> {
    const future = new FutureTask<V>(work);
    future.whenSettled(() => this.#done.add(future));
    this.executor.execute(future);
    return future;
  }

  take(): Awaitable<JavaFuture<V>> {
    return this.#done.take();
  }

  poll(): JavaFuture<V> | null {
    return this.#done.poll();
  }
}

function rethrowInterrupt(error: unknown): void {
  if (error instanceof InterruptedException) throw error;
}

let poolCount = 0;

/** @java java.util.concurrent.Executors @strand */
export class Executors {
  static defaultThreadFactory(): ThreadFactory {
    const pool = ++poolCount;
    let count = 0;
    return implement(ThreadFactory, 'newThread', (work) => new Thread(work, `pool-${pool}-thread-${++count}`));
  }

  static newFixedThreadPool(size: int, factory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue(), factory);
  }

  static newSingleThreadExecutor(factory?: ThreadFactory): ExecutorService {
    return Executors.newFixedThreadPool(1, factory);
  }

  static newCachedThreadPool(factory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(0, 2 ** 31 - 1, 0, TimeUnit.SECONDS, new SynchronousQueue(), factory);
  }

  static newWorkStealingPool(size: int = availableParallelism()): ExecutorService {
    return Executors.newFixedThreadPool(size);
  }

  static callable<T>(work: Lambda<Runnable, 'run'>, result: T | null = null): Callable<T> {
    return implement(Callable<T>, 'call', () => after(functionOf(work, 'run')(), () => result as T));
  }

  static newScheduledThreadPool(size: int, factory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(size, factory);
  }

  static newSingleThreadScheduledExecutor(factory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(1, factory);
  }
}
