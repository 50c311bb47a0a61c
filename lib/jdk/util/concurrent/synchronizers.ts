import { functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { after, type Awaitable } from '../../../reflect/awaitable';
import { IllegalArgumentException } from '../../lang/exceptions';
import type { Runnable } from '../../lang/interfaces';
import { BrokenBarrierException, TimeoutException } from './exceptions';
import { millisOf, type TimeUnit } from './time-unit';
import { ignore, WaitQueue } from './waiting';

/** @java java.util.concurrent.CountDownLatch */
export class CountDownLatch {
  readonly #waiting = new WaitQueue();
  #count: int;

  constructor(count: int) {
    if (count < 0) throw new IllegalArgumentException('count < 0');
    this.#count = count;
  }

  getCount(): long {
    return this.#count;
  }

  countDown(): void {
    if (this.#count > 0 && --this.#count === 0) this.#waiting.signal();
  }

  await(): Awaitable<void>;
  await(time: long, unit: TimeUnit): Awaitable<boolean>;
  await(time?: long, unit?: TimeUnit): Awaitable<boolean | void> {
    return this.#waiting.until(() => this.#count === 0, { millis: millisOf(time, unit) });
  }
}

/** @java java.util.concurrent.Semaphore */
export class Semaphore {
  readonly #waiting = new WaitQueue();
  #permits: int;

  constructor(permits: int, _fair?: boolean) {
    this.#permits = permits;
  }

  availablePermits(): int {
    return this.#permits;
  }

  tryAcquire(count: int = 1): boolean {
    if (count > this.#permits) return false;
    this.#permits -= count;
    return true;
  }

  /** @java tryAcquire */
  tryAcquireFor(time: long, unit: TimeUnit): Awaitable<boolean> {
    return this.tryAcquireSeveralFor(1, time, unit);
  }

  /** @java tryAcquire */
  tryAcquireSeveralFor(count: int, time: long, unit: TimeUnit): Awaitable<boolean> {
    return this.#waiting.until(() => this.tryAcquire(count), { millis: millisOf(time, unit) });
  }

  acquireUninterruptibly(count: int = 1): Awaitable<void> {
    return after(
      this.#waiting.until(() => this.tryAcquire(count), { ignoresInterrupts: true }),
      ignore,
    );
  }

  drainPermits(): int {
    const permits = this.#permits;
    this.#permits = 0;
    return permits;
  }

  getQueueLength(): int {
    return this.#waiting.length;
  }

  acquire(count: int = 1): Awaitable<void> {
    return after(
      this.#waiting.until(() => this.tryAcquire(count)),
      ignore,
    );
  }

  release(count: int = 1): void {
    this.#permits += count;
    this.#waiting.signal();
  }
}

/** One use of a barrier. */
interface Round {
  arrived: int;
  end?: 'passed' | 'broken';
}

/** @java java.util.concurrent.CyclicBarrier */
export class CyclicBarrier {
  readonly #waiting = new WaitQueue();
  readonly #parties: int;
  readonly #action?: Runnable['run'];
  #round: Round = { arrived: 0 };

  constructor(parties: int, action?: Lambda<Runnable, 'run'> | null) {
    if (parties <= 0) throw new IllegalArgumentException();
    this.#parties = parties;
    if (action) this.#action = functionOf(action, 'run');
  }

  #end(round: Round, end: Round['end']): void {
    round.end ??= end;
    if (round.end === 'passed' && round === this.#round) this.#round = { arrived: 0 };
    this.#waiting.signal();
  }

  await(): Promise<int>;
  await(time: long, unit: TimeUnit): Promise<int>;
  async await(time?: long, unit?: TimeUnit): Promise<int> {
    const round = this.#round;
    const missing = this.#parties - ++round.arrived;
    try {
      if (missing === 0 && !round.end) {
        await this.#action?.();
        this.#end(round, 'passed');
      }
      const hasEnded = await this.#waiting.until(() => round.end !== undefined, { millis: millisOf(time, unit) });
      if (round.end === 'passed') return missing;
      throw hasEnded ? new BrokenBarrierException() : new TimeoutException();
    } finally {
      this.#end(round, 'broken');
    }
  }

  reset(): void {
    this.#end(this.#round, 'broken');
    this.#round = { arrived: 0 };
  }

  isBroken(): boolean {
    return this.#round.end === 'broken';
  }

  getParties(): int {
    return this.#parties;
  }

  getNumberWaiting(): int {
    return this.#waiting.length;
  }
}
