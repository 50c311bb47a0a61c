import { functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { after, attempt, type Awaitable, mustBlock, now } from '../../../reflect/awaitable';
import { IllegalArgumentException, InterruptedException } from '../../lang/exceptions';
import { Runnable } from '../../lang/interfaces';
import { implement, nonNull, text } from '../../lang/objects';
import { Thread } from '../../lang/thread';
import { ArrayList } from '../array-list';
import type { Collection } from '../collection';
import type { List } from '../list';
import { type BlockingQueue, LinkedBlockingQueue, SynchronousQueue } from './blocking-queue';
import { RejectedExecutionException } from './exceptions';
import { type Callable, type JavaFuture, FutureTask } from './future';
import { type ScheduledExecutorService, ScheduledThreadPoolExecutor } from './scheduling';
import { millisOf, TimeUnit } from './time-unit';
import { ignore, polled, WaitQueue } from './waiting';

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
    return this.submit<T>(() => after(functionOf(work, 'run')(), () => result as T));
  }

  async invokeAll<T>(works: Collection<Callable<T>>): Promise<List<JavaFuture<T>>> {
    const futures = Array.from(works, (work) => this.submit<T>(work));
    for (const future of futures) await attempt(() => future.get(), ignore, rethrowInterrupt);
    return ArrayList.over(futures);
  }
}

function rethrowInterrupt(error: unknown): void {
  if (error instanceof InterruptedException) throw error;
}

/** @java java.util.concurrent.RejectedExecutionHandler @interface */
export abstract class RejectedExecutionHandler {
  abstract rejectedExecution(work: Runnable, executor: ThreadPoolExecutor): void;
}

/** @java java.util.concurrent.ThreadPoolExecutor$AbortPolicy */
export class AbortPolicy extends RejectedExecutionHandler {
  rejectedExecution(work: Runnable, executor: ThreadPoolExecutor): void {
    throw new RejectedExecutionException(`Task ${text(work)} rejected from ${text(executor)}`);
  }
}

/** @java java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy */
export class CallerRunsPolicy extends RejectedExecutionHandler {
  rejectedExecution(work: Runnable, executor: ThreadPoolExecutor): void {
    if (!executor.isShutdown()) now(() => work.run());
  }
}

/** @java java.util.concurrent.ThreadPoolExecutor$DiscardPolicy */
export class DiscardPolicy extends RejectedExecutionHandler {
  rejectedExecution(_work: Runnable, _executor: ThreadPoolExecutor): void {}
}

/** Its workers end when the queue is empty, since starting one costs nothing. @java java.util.concurrent.ThreadPoolExecutor @strand */
export class ThreadPoolExecutor extends ExecutorService {
  readonly #workers = new Set<Thread>();
  readonly #termination = new WaitQueue();
  readonly #coreSize: int;
  readonly #largestSize: int;
  readonly #queue: BlockingQueue<Runnable>;
  readonly #factory: ThreadFactory;
  readonly #whenRejected: RejectedExecutionHandler;
  #isShutDown = false;
  #completed = 0;

  constructor(
    coreSize: int,
    largestSize: int,
    keepAlive: long,
    unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    factory?: ThreadFactory,
    handler?: RejectedExecutionHandler,
  );
  constructor(
    coreSize: int,
    largestSize: int,
    keepAlive: long,
    unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    handler: RejectedExecutionHandler,
  );
  constructor(
    coreSize: int,
    largestSize: int,
    _keepAlive: long,
    _unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    ...options: (ThreadFactory | RejectedExecutionHandler | undefined)[]
  ) {
    super();
    if (coreSize < 0 || largestSize <= 0 || largestSize < coreSize) throw new IllegalArgumentException();
    this.#coreSize = coreSize;
    this.#largestSize = largestSize;
    this.#queue = nonNull(queue);
    this.#factory = options.find((option) => option instanceof ThreadFactory) ?? Executors.defaultThreadFactory();
    this.#whenRejected = options.find((option) => option instanceof RejectedExecutionHandler) ?? new AbortPolicy();
  }

  #startWorker(first: Runnable | null): void {
    const loop = async (): Promise<void> => {
      try {
        for (let work = first ?? this.#queue.poll(); work; work = this.#queue.poll()) {
          await work.run();
          this.#completed++;
          Thread.interrupted();
        }
      } finally {
        this.#workers.delete(worker);
        if (!this.#queue.isEmpty()) this.#startWorker(null);
        this.#termination.signal();
      }
    };
    const worker = this.#factory.newThread(implement(Runnable, 'run', loop));
    this.#workers.add(worker);
    worker.start();
  }

  execute(given: Lambda<Runnable, 'run'>): void {
    const work = typeof given === 'function' ? implement(Runnable, 'run', given) : nonNull(given);
    if (this.#isShutDown) this.#whenRejected.rejectedExecution(work, this);
    else if (this.#workers.size < Math.max(this.#coreSize, 1)) this.#startWorker(work);
    else if (this.#queue.offer(work)) return;
    else if (this.#workers.size < this.#largestSize) this.#startWorker(work);
    else this.#whenRejected.rejectedExecution(work, this);
  }

  shutdown(): void {
    this.#isShutDown = true;
    this.#termination.signal();
  }

  shutdownNow(): List<Runnable> {
    const waiting = new ArrayList<Runnable>();
    this.#queue.drainTo(waiting);
    for (const worker of this.#workers) worker.interrupt();
    this.shutdown();
    return waiting;
  }

  isShutdown(): boolean {
    return this.#isShutDown;
  }

  get #hasEnded(): boolean {
    return this.#isShutDown && this.#workers.size === 0;
  }

  isTerminated(): Awaitable<boolean> {
    if (mustBlock()) for (const worker of this.#workers) worker.hurry();
    return polled(this.#hasEnded);
  }

  awaitTermination(time: long, unit: TimeUnit): Awaitable<boolean> {
    if (mustBlock()) for (const worker of this.#workers) worker.hurry();
    return this.#termination.until(() => this.#hasEnded, { millis: millisOf(time, unit) });
  }

  /** Idle workers always end. */
  allowCoreThreadTimeOut(_allowed: boolean): void {}

  getCorePoolSize(): int {
    return this.#coreSize;
  }

  getMaximumPoolSize(): int {
    return this.#largestSize;
  }

  getPoolSize(): int {
    return this.#workers.size;
  }

  getActiveCount(): int {
    return this.#workers.size;
  }

  getCompletedTaskCount(): long {
    return this.#completed;
  }

  getQueue(): BlockingQueue<Runnable> {
    return this.#queue;
  }
}

let poolCount = 0;

/** @java java.util.concurrent.Executors @strand */
export class Executors {
  /** A new worker takes the lowest number that is free, as if it were an old one that had been idle. */
  static defaultThreadFactory(): ThreadFactory {
    const pool = ++poolCount;
    const threads: Thread[] = [];
    return implement(ThreadFactory, 'newThread', (work) => {
      const free = threads.findIndex((thread) => !thread.isAlive());
      const index = free < 0 ? threads.length : free;
      return (threads[index] = new Thread(work, `pool-${pool}-thread-${index + 1}`));
    });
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

  static newScheduledThreadPool(size: int, factory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(size, factory);
  }

  static newSingleThreadScheduledExecutor(factory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(1, factory);
  }
}
