import { functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import type { Awaitable } from '../../../reflect/awaitable';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions';
import type { Runnable } from '../../lang/interfaces';
import { implement } from '../../lang/objects';
import { reportUncaught, Thread } from '../../lang/thread';
import { toThrowable } from '../../lang/throwable';
import type { JavaDate } from '../../time/date';
import type { List } from '../list';
import { LinkedBlockingQueue } from './blocking-queue';
import { RejectedExecutionException } from './exceptions';
import { ExecutorService, ThreadFactory } from './executors';
import { type Callable, FutureTask, Settleable } from './future';
import { ThreadPoolExecutor } from './thread-pool';
import { millisOf, TimeUnit } from './time-unit';
import { WaitQueue } from './waiting';

/** In milliseconds. A fixed rate counts from each start, and a fixed delay from each end. */
interface Repetition {
  readonly every: number;
  readonly atFixedRate: boolean;
}

/** @java java.util.concurrent.ScheduledFuture */
export class ScheduledFuture<V> extends Settleable<V> {
  #due: number;

  /** @internal */
  constructor(pool: ExecutorService, work: () => Awaitable<V>, delay: number, repetition?: Repetition) {
    super();
    if (repetition && repetition.every <= 0) throw new IllegalArgumentException('Non-positive period.');
    this.#due = performance.now() + delay;
    const clock = new Thread(() => this.#keepTime(pool, work, repetition), 'scheduler');
    clock.setDaemon(true);
    clock.start();
  }

  async #keepTime(pool: ExecutorService, work: () => Awaitable<V>, repetition?: Repetition): Promise<void> {
    const cancellation = new WaitQueue();
    this.whenSettled(() => cancellation.signal());
    while (!(await cancellation.until(() => this.isSettled, { millis: this.#due - performance.now() }))) {
      const run = new FutureTask<V>(work);
      pool.execute(run);
      try {
        const value = await run.toPromise();
        if (repetition) this.#due = (repetition.atFixedRate ? this.#due : performance.now()) + repetition.every;
        else this.settle(value, null);
      } catch (error) {
        this.settle(null, toThrowable(error));
      }
    }
  }

  /** @internal */
  hurry(): void {}

  getDelay(unit: TimeUnit): long {
    return unit.convert(Math.round(this.#due - performance.now()), TimeUnit.MILLISECONDS);
  }
}

/** @java java.util.concurrent.ScheduledExecutorService @interface */
export abstract class ScheduledExecutorService extends ExecutorService {
  /** @internal */
  abstract plan<V>(work: () => Awaitable<V>, delay: number, repetition?: Repetition): ScheduledFuture<V>;

  schedule<V>(work: Lambda<Callable<V>, 'call'>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    return this.plan(functionOf(work, 'call'), millisOf(delay, unit)!);
  }

  /** @java schedule */
  scheduleRunnable(work: Lambda<Runnable, 'run'>, delay: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.plan<unknown>(functionOf(work, 'run'), millisOf(delay, unit)!);
  }

  scheduleAtFixedRate(
    work: Lambda<Runnable, 'run'>,
    delay: long,
    period: long,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.plan<unknown>(functionOf(work, 'run'), millisOf(delay, unit)!, {
      every: millisOf(period, unit)!,
      atFixedRate: true,
    });
  }

  scheduleWithFixedDelay(
    work: Lambda<Runnable, 'run'>,
    delay: long,
    pause: long,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.plan<unknown>(functionOf(work, 'run'), millisOf(delay, unit)!, {
      every: millisOf(pause, unit)!,
      atFixedRate: false,
    });
  }
}

export interface ScheduledThreadPoolExecutor extends Omit<ScheduledExecutorService, keyof ExecutorService> {}

/** @java java.util.concurrent.ScheduledThreadPoolExecutor @strand */
export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
  /** Each with whether it repeats. */
  readonly #planned = new Map<ScheduledFuture<unknown>, boolean>();
  #isClosing = false;

  constructor(size: int, factory?: ThreadFactory) {
    super(size, Math.max(size, 1), 0, TimeUnit.SECONDS, new LinkedBlockingQueue(), factory);
  }

  /** @internal */
  plan<V>(work: () => Awaitable<V>, delay: number, repetition?: Repetition): ScheduledFuture<V> {
    if (this.#isClosing) throw new RejectedExecutionException('the executor has been shut down');
    const future = new ScheduledFuture(this, work, delay, repetition);
    this.#planned.set(future as ScheduledFuture<unknown>, repetition !== undefined);
    future.whenSettled(() => {
      this.#planned.delete(future as ScheduledFuture<unknown>);
      if (this.#isClosing) this.shutdown();
    });
    return future;
  }

  /** What is planned to run once still runs. */
  override shutdown(): void {
    this.#isClosing = true;
    for (const [future, repeats] of this.#planned) if (repeats) future.cancel(false);
    if (this.#planned.size === 0) super.shutdown();
  }

  override shutdownNow(): List<Runnable> {
    for (const future of this.#planned.keys()) future.cancel(false);
    return super.shutdownNow();
  }

  override isShutdown(): boolean {
    return this.#isClosing;
  }
}

const plans = new WeakMap<TimerTask, ScheduledFuture<unknown> | 'cancelled'>();

/** @java java.util.TimerTask */
export abstract class TimerTask implements Runnable {
  abstract run(): Awaitable<void>;

  cancel(): boolean {
    const plan = plans.get(this);
    plans.set(this, 'cancelled');
    return typeof plan === 'object' && plan.cancel(false);
  }
}

let timerCount = 0;

/** @java java.util.Timer @strand */
export class Timer {
  readonly #pool: ScheduledThreadPoolExecutor;
  readonly #name: string;

  constructor(isDaemon?: boolean);
  constructor(name: string, isDaemon?: boolean);
  constructor(name?: string | boolean) {
    this.#name = typeof name === 'string' ? name : `Timer-${timerCount++}`;
    this.#pool = new ScheduledThreadPoolExecutor(
      1,
      implement(ThreadFactory, 'newThread', (work) => new Thread(work, this.#name)),
    );
  }

  #plan(task: TimerTask, when: long | Date, repetition?: Repetition): void {
    if (typeof when === 'number' && when < 0) throw new IllegalArgumentException('Negative delay.');
    if (this.#pool.isShutdown()) throw new IllegalStateException('Timer already cancelled.');
    if (plans.has(task)) throw new IllegalStateException('Task already scheduled or cancelled');
    const future = this.#pool.plan<unknown>(
      () => task.run(),
      when instanceof Date ? when.getTime() - Date.now() : Number(when),
      repetition,
    );
    plans.set(task, future);
    // As in Java, a task that throws ends the timer.
    future.whenSettled(({ failure }) => {
      if (!failure || future.isCancelled()) return;
      reportUncaught(this.#name, failure);
      this.cancel();
    });
  }

  schedule(task: TimerTask, delay: long, period?: long): void;
  schedule(task: TimerTask, time: JavaDate, period?: long): void;
  schedule(task: TimerTask, when: long | Date, period?: long): void {
    this.#plan(task, when, period === undefined ? undefined : { every: period, atFixedRate: false });
  }

  scheduleAtFixedRate(task: TimerTask, delay: long, period: long): void;
  scheduleAtFixedRate(task: TimerTask, time: JavaDate, period: long): void;
  scheduleAtFixedRate(task: TimerTask, when: long | Date, period: long): void {
    this.#plan(task, when, { every: period, atFixedRate: true });
  }

  cancel(): void {
    this.#pool.shutdownNow();
  }
}
