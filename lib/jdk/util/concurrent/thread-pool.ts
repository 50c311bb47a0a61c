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

interface Worker {
  readonly thread: Thread;
  first: Runnable | null;
}

/** An idle worker's task ends, and is begun again for the next work. @java java.util.concurrent.ThreadPoolExecutor @strand */
export class ThreadPoolExecutor extends ExecutorService {
  readonly #busy = new Set<Thread>();
  readonly #idle: Worker[] = [];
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

  async #work(worker: Worker): Promise<void> {
    try {
      for (let work = worker.first ?? this.#queue.poll(); work; work = this.#queue.poll()) {
        worker.first = null;
        await work.run();
        this.#completed++;
        Thread.interrupted();
      }
      this.#idle.push(worker);
    } finally {
      this.#busy.delete(worker.thread);
      if (!this.#queue.isEmpty()) this.#startWorker(null);
      this.#termination.signal();
    }
  }

  #startWorker(first: Runnable | null): void {
    const worker: Worker = {
      first,
      thread: this.#factory.newThread(implement(Runnable, 'run', () => this.#work(worker))),
    };
    this.#busy.add(worker.thread);
    this.#mostWorkers = Math.max(this.#mostWorkers, this.getPoolSize());
    worker.thread.start();
  }

  /** False when none is idle. */
  #wakeWorker(first: Runnable): boolean {
    const worker = this.#idle.shift();
    if (!worker) return false;
    worker.first = first;
    this.#busy.add(worker.thread);
    worker.thread.resume();
    return true;
  }

  execute(given: Lambda<Runnable, 'run'>): void {
    const work = typeof given === 'function' ? implement(Runnable, 'run', given) : nonNull(given);
    if (this.#isShutDown) this.#whenRejected.rejectedExecution(work, this);
    else if (this.getPoolSize() < Math.max(this.#coreSize, 1)) this.#startWorker(work);
    else if (this.#wakeWorker(work) || this.#queue.offer(work)) return;
    else if (this.#busy.size < this.#largestSize) this.#startWorker(work);
    else this.#whenRejected.rejectedExecution(work, this);
  }

  shutdown(): void {
    this.#isShutDown = true;
    this.#termination.signal();
  }

  shutdownNow(): List<Runnable> {
    const waiting = new ArrayList<Runnable>();
    this.#queue.drainTo(waiting);
    for (const worker of this.#busy) worker.interrupt();
    this.shutdown();
    return waiting;
  }

  isShutdown(): boolean {
    return this.#isShutDown;
  }

  get #hasEnded(): boolean {
    return this.#isShutDown && this.#busy.size === 0;
  }

  isTerminated(): Awaitable<boolean> {
    if (mustBlock()) for (const worker of this.#busy) worker.hurry();
    return polled(this.#hasEnded);
  }

  awaitTermination(time: long, unit: TimeUnit): Awaitable<boolean> {
    if (mustBlock()) for (const worker of this.#busy) worker.hurry();
    return this.#termination.until(() => this.#hasEnded, { millis: millisOf(time, unit) });
  }

  /** An idle worker costs nothing, and so is kept. */
  allowCoreThreadTimeOut(_allowed: boolean): void {}

  getCorePoolSize(): int {
    return this.#coreSize;
  }

  getMaximumPoolSize(): int {
    return this.#largestSize;
  }

  getPoolSize(): int {
    return this.#busy.size + (this.#isShutDown ? 0 : this.#idle.length);
  }

  getActiveCount(): int {
    return this.#busy.size;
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
    return this.#completed + this.#busy.size + this.#queue.size();
  }

  setRejectedExecutionHandler(handler: RejectedExecutionHandler): void {
    this.#whenRejected = nonNull(handler);
  }
}
