import type { int, Lambda, long } from '../../../reflect/aliases';
import { type Awaitable, mustBlock, now } from '../../../reflect/awaitable';
import { IllegalArgumentException } from '../../lang/exceptions';
import { Runnable } from '../../lang/interfaces';
import { implement, nonNull, text } from '../../lang/objects';
import { Thread } from '../../lang/thread';
import { ArrayList } from '../array-list';
import type { List } from '../list';
import type { BlockingQueue } from './blocking-queue';
import { RejectedExecutionException } from './exceptions';
import { Executors, ExecutorService, ThreadFactory } from './executors';
import { millisOf, type TimeUnit } from './time-unit';
import { polled, WaitQueue } from './waiting';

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

/** @java java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy */
export class DiscardOldestPolicy extends RejectedExecutionHandler {
  rejectedExecution(work: Runnable, executor: ThreadPoolExecutor): void {
    if (!executor.isShutdown() && executor.getQueue().poll()) executor.execute(work);
  }
}

/** Its workers end when the queue is empty, since starting one costs nothing. @java java.util.concurrent.ThreadPoolExecutor @strand */
export class ThreadPoolExecutor extends ExecutorService {
  readonly #workers = new Set<Thread>();
  readonly #termination = new WaitQueue();
  readonly #coreSize: int;
  readonly #largestSize: int;
  readonly #queue: BlockingQueue<Runnable>;
  readonly #factory: ThreadFactory;
  #whenRejected: RejectedExecutionHandler;
  #isShutDown = false;
  #completed = 0;
  #mostWorkers = 0;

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
    this.#mostWorkers = Math.max(this.#mostWorkers, this.#workers.size);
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

  getLargestPoolSize(): int {
    return this.#mostWorkers;
  }

  getTaskCount(): long {
    return this.#completed + this.#workers.size + this.#queue.size();
  }

  setRejectedExecutionHandler(handler: RejectedExecutionHandler): void {
    this.#whenRejected = nonNull(handler);
  }
}

