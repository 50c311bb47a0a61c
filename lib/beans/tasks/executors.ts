import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { Runnable } from '../../jdk/lang/interfaces';
import { implement } from '../../jdk/lang/objects';
import { Thread } from '../../jdk/lang/thread';
import { LinkedBlockingQueue, SynchronousQueue } from '../../jdk/util/concurrent/blocking-queue';
import { Executor, ThreadFactory } from '../../jdk/util/concurrent/executors';
import { type Callable, FutureTask, type JavaFuture, Settleable } from '../../jdk/util/concurrent/future';
import { ScheduledThreadPoolExecutor } from '../../jdk/util/concurrent/scheduling';
import { AbortPolicy, type RejectedExecutionHandler, ThreadPoolExecutor } from '../../jdk/util/concurrent/thread-pool';
import { TimeUnit } from '../../jdk/util/concurrent/time-unit';
import type { int, Lambda } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { enableStrands } from '../../reflect/strand';
import type { BeanNameAware, DisposableBean, InitializingBean } from '../lifecycle';

const UNBOUNDED = 2 ** 31 - 1;

/** @java org.springframework.core.task.TaskExecutor @interface */
export abstract class TaskExecutor extends Executor {}

/** @java org.springframework.core.task.AsyncTaskExecutor @interface */
export abstract class AsyncTaskExecutor extends TaskExecutor {
  submit<T>(work: Lambda<Callable<T>, 'call'>): JavaFuture<T> {
    const future = new FutureTask(work);
    this.execute(future);
    return future;
  }

  /** @java submit */
  submitRunnable(work: Lambda<Runnable, 'run'>): JavaFuture<unknown> {
    const future = new FutureTask<unknown>(work, null);
    this.execute(future);
    return future;
  }
}

/** Numbers its threads after a prefix. */
export abstract class NamingExecutor extends AsyncTaskExecutor {
  /** @internal */
  protected prefix?: string;
  #count = 0;

  setThreadNamePrefix(prefix: string): void {
    this.prefix = prefix;
  }

  getThreadNamePrefix(): string {
    return this.prefix ?? `${Class.ofValue(this).simpleName}-`;
  }

  createThread(work: Lambda<Runnable, 'run'>): Thread {
    enableStrands();
    return new Thread(work, `${this.getThreadNamePrefix()}${++this.#count}`);
  }
}

/** @java org.springframework.core.task.SimpleAsyncTaskExecutor @strand */
export class SimpleAsyncTaskExecutor extends NamingExecutor {
  constructor(threadNamePrefix?: string) {
    super();
    this.prefix = threadNamePrefix;
  }

  execute(work: Lambda<Runnable, 'run'>): void {
    this.createThread(work).start();
  }
}

/** A pool that opens and closes with its context. */
export abstract class PoolBean<P extends ThreadPoolExecutor>
  extends NamingExecutor
  implements BeanNameAware, InitializingBean, DisposableBean
{
  #pool?: P;
  #finishesWork = false;
  #secondsToWait = 0;

  /** @internal */
  protected abstract open(threads: ThreadFactory): P;

  /** @internal */
  get pool(): P {
    if (!this.#pool) throw new IllegalStateException(`${Class.ofValue(this).simpleName} not initialized`);
    return this.#pool;
  }

  setBeanName(name: string): void {
    this.prefix ??= `${name}-`;
  }

  setWaitForTasksToCompleteOnShutdown(waits: boolean): void {
    this.#finishesWork = waits;
  }

  setAwaitTerminationSeconds(seconds: int): void {
    this.#secondsToWait = seconds;
  }

  initialize(): void {
    this.#pool = this.open(implement(ThreadFactory, 'newThread', (work) => this.createThread(work)));
  }

  afterPropertiesSet(): void {
    this.initialize();
  }

  execute(work: Lambda<Runnable, 'run'>): void {
    this.pool.execute(work);
  }

  getActiveCount(): int {
    return this.#pool?.getActiveCount() ?? 0;
  }

  getPoolSize(): int {
    return this.#pool?.getPoolSize() ?? 0;
  }

  shutdown(): void {
    if (this.#finishesWork) this.#pool?.shutdown();
    else this.#pool?.shutdownNow();
  }

  async destroy(): Promise<void> {
    this.shutdown();
    if (this.#secondsToWait > 0) await this.#pool?.awaitTermination(this.#secondsToWait, TimeUnit.SECONDS);
  }
}

/** @java org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor @strand */
export class ThreadPoolTaskExecutor extends PoolBean<ThreadPoolExecutor> {
  #coreSize = 1;
  #largestSize = UNBOUNDED;
  #capacity = UNBOUNDED;
  #whenRejected: RejectedExecutionHandler = new AbortPolicy();

  /** @internal */
  protected open(threads: ThreadFactory): ThreadPoolExecutor {
    const queue =
      this.#capacity > 0 ? new LinkedBlockingQueue<Runnable>(this.#capacity) : new SynchronousQueue<Runnable>();
    return new ThreadPoolExecutor(
      this.#coreSize,
      this.#largestSize,
      0,
      TimeUnit.SECONDS,
      queue,
      threads,
      this.#whenRejected,
    );
  }

  setCorePoolSize(size: int): void {
    this.#coreSize = size;
  }

  getCorePoolSize(): int {
    return this.#coreSize;
  }

  setMaxPoolSize(size: int): void {
    this.#largestSize = size;
  }

  getMaxPoolSize(): int {
    return this.#largestSize;
  }

  setQueueCapacity(capacity: int): void {
    this.#capacity = capacity;
  }

  setRejectedExecutionHandler(handler: RejectedExecutionHandler): void {
    this.#whenRejected = handler;
  }

  getThreadPoolExecutor(): ThreadPoolExecutor {
    return this.pool;
  }

  // A worker ends as soon as it is idle, since starting one costs nothing.
  setKeepAliveSeconds(_seconds: int): void {}
  setAllowCoreThreadTimeOut(_allowed: boolean): void {}
}

/** @java org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler @strand */
export class ThreadPoolTaskScheduler extends PoolBean<ScheduledThreadPoolExecutor> {
  #size = 1;

  /** @internal */
  protected open(threads: ThreadFactory): ScheduledThreadPoolExecutor {
    return new ScheduledThreadPoolExecutor(this.#size, threads);
  }

  setPoolSize(size: int): void {
    this.#size = size;
  }

  getScheduledThreadPoolExecutor(): ScheduledThreadPoolExecutor {
    return this.pool;
  }
}

/** @java org.springframework.scheduling.annotation.AsyncResult */
export class AsyncResult<V> extends Settleable<V> {
  constructor(value: V | null) {
    super();
    this.settle(value, null);
  }

  static forValue<V>(value: V): AsyncResult<V> {
    return new AsyncResult(value);
  }

  /** @internal */
  hurry(): void {}
}
