import type { int, long } from '../../../reflect/aliases';
import { after, attempt, type Awaitable } from '../../../reflect/awaitable';
import { IllegalMonitorStateException } from '../../lang/exceptions';
import { millisOf, type TimeUnit } from './time-unit';
import { ignore, type Patience, Task, WaitQueue } from './waiting';

/** Who holds a lock, and how often. One task may hold it alone, or several may share it. */
export class Mutex {
  readonly waiting = new WaitQueue();
  owner?: Task;
  holds = 0;
  readonly #sharers = new Map<Task, int>();

  get isIdle(): boolean {
    return !this.owner && this.waiting.length === 0;
  }

  get shares(): int {
    return [...this.#sharers.values()].reduce((sum, holds) => sum + holds, 0);
  }

  claim(task: Task, shared: boolean, holds = 1): boolean {
    if (this.owner ? this.owner !== task : !shared && this.#sharers.size > 0) return false;
    if (shared) this.#sharers.set(task, (this.#sharers.get(task) ?? 0) + 1);
    else [this.owner, this.holds] = [task, this.holds + holds];
    return true;
  }

  acquire(shared: boolean, patience: Patience, holds = 1): Awaitable<boolean> {
    const task = Task.current();
    return this.waiting.until(() => this.claim(task, shared, holds), patience);
  }

  release(task: Task, shared: boolean, holds = 1): void {
    const left = (shared ? (this.#sharers.get(task) ?? 0) : this.owner === task ? this.holds : 0) - holds;
    if (left < 0 || holds === 0) throw new IllegalMonitorStateException('current thread is not owner');
    if (!shared) [this.owner, this.holds] = [left > 0 ? task : undefined, left];
    else if (left > 0) this.#sharers.set(task, left);
    else this.#sharers.delete(task);
    this.waiting.signal();
  }
}

/** @java java.util.concurrent.locks.Condition */
export class Condition {
  readonly #mutex: Mutex;
  readonly #waiting = new WaitQueue();
  #wakeUps = 0;

  /** @internal */
  constructor(mutex: Mutex) {
    this.#mutex = mutex;
  }

  /** @internal */
  get isIdle(): boolean {
    return this.#waiting.length === 0;
  }

  /** Gives the lock up while it waits, and has it again however the wait ends. @internal */
  pause(millis: long | undefined): Awaitable<boolean> {
    const { holds } = this.#mutex;
    this.#mutex.release(Task.current(), false, holds);
    const retake = <T>(then: () => T): Awaitable<T> =>
      after(this.#mutex.acquire(false, { ignoresInterrupts: true }, holds), then);
    return attempt(
      () => this.#waiting.until(() => this.#wakeUps > 0 && this.#wakeUps-- > 0, { millis }),
      (signalled) => retake(() => signalled),
      (error) =>
        retake(() => {
          throw error;
        }),
    );
  }

  /** @internal */
  wake(count: number): void {
    this.#wakeUps = count;
    this.#waiting.signal();
    this.#wakeUps = 0;
  }

  await(): Awaitable<void>;
  await(time: long, unit: TimeUnit): Awaitable<boolean>;
  await(time?: long, unit?: TimeUnit): Awaitable<boolean | void> {
    return this.pause(millisOf(time, unit));
  }

  signal(): void {
    this.wake(1);
  }

  signalAll(): void {
    this.wake(Infinity);
  }
}

/** @java java.util.concurrent.locks.Lock @interface @strand */
export abstract class JavaLock {
  abstract lock(): Awaitable<void>;
  abstract lockInterruptibly(): Awaitable<void>;
  abstract tryLock(): boolean;
  /** @java tryLock */
  abstract tryLockFor(time: long, unit: TimeUnit): Awaitable<boolean>;
  abstract unlock(): void;
  abstract newCondition(): Condition;
}

class MutexLock extends JavaLock {
  /** @internal */
  constructor(
    /** @internal */
    readonly mutex: Mutex,
    private readonly shared = false,
  ) {
    super();
  }

  lock(): Awaitable<void> {
    return after(this.mutex.acquire(this.shared, { ignoresInterrupts: true }), ignore);
  }

  lockInterruptibly(): Awaitable<void> {
    return after(this.mutex.acquire(this.shared, {}), ignore);
  }

  tryLock(): boolean {
    return this.mutex.claim(Task.current(), this.shared);
  }

  /** @java tryLock */
  tryLockFor(time: long, unit: TimeUnit): Awaitable<boolean> {
    return this.mutex.acquire(this.shared, { millis: millisOf(time, unit) });
  }

  unlock(): void {
    this.mutex.release(Task.current(), this.shared);
  }

  newCondition(): Condition {
    return new Condition(this.mutex);
  }
}

/** Always fair. @java java.util.concurrent.locks.ReentrantLock @strand */
export class ReentrantLock extends MutexLock {
  constructor(private readonly fair = false) {
    super(new Mutex());
  }

  isFair(): boolean {
    return this.fair;
  }

  hasQueuedThreads(): boolean {
    return this.getQueueLength() > 0;
  }

  isLocked(): boolean {
    return this.mutex.holds > 0;
  }

  isHeldByCurrentThread(): boolean {
    return this.mutex.owner === Task.current();
  }

  getHoldCount(): int {
    return this.isHeldByCurrentThread() ? this.mutex.holds : 0;
  }

  getQueueLength(): int {
    return this.mutex.waiting.length;
  }
}

/** @java java.util.concurrent.locks.ReadWriteLock @interface */
export abstract class ReadWriteLock {
  abstract readLock(): JavaLock;
  abstract writeLock(): JavaLock;
}

/** @java java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock */
export class ReadLock extends MutexLock {}

/** @java java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock */
export class WriteLock extends MutexLock {}

/** @java java.util.concurrent.locks.ReentrantReadWriteLock @strand */
export class ReentrantReadWriteLock extends ReadWriteLock {
  readonly #write = new WriteLock(new Mutex());
  readonly #read = new ReadLock(this.#write.mutex, true);

  constructor(_fair?: boolean) {
    super();
  }

  readLock(): ReadLock {
    return this.#read;
  }

  writeLock(): WriteLock {
    return this.#write;
  }

  getReadLockCount(): int {
    return this.#read.mutex.shares;
  }

  isWriteLocked(): boolean {
    return this.#write.mutex.holds > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.#write.mutex.owner === Task.current();
  }
}
