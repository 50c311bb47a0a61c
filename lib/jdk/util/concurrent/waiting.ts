import type { long } from '../../../reflect/aliases';
import { after, type Awaitable, mustBlock } from '../../../reflect/awaitable';
import { classPath } from '../../../reflect/class-path';
import { currentStrand } from '../../../reflect/strand';
import { InterruptedException } from '../../lang/exceptions';

const LONGEST_TIMER = 2 ** 31 - 1;

/** What waiting needs to know of a Java thread. Each request has one, and each started `Thread`. */
export class Task {
  isDaemon = false;
  activity: 'RUNNABLE' | 'BLOCKED' | 'WAITING' | 'TIMED_WAITING' = 'RUNNABLE';
  #isInterrupted = false;
  /** Set while the task waits. */
  wake?: () => void;

  static current(): Task {
    const strand = currentStrand();
    return (strand.get(Task) ?? strand.set(Task, new Task()).get(Task)) as Task;
  }

  get isInterrupted(): boolean {
    return this.#isInterrupted;
  }

  interrupt(): void {
    if (this.wake) this.wake();
    else this.#isInterrupted = true;
  }

  takeInterrupt(): boolean {
    const was = this.#isInterrupted;
    this.#isInterrupted = false;
    return was;
  }
}

/** Never fires early, nor once the app that set it has stopped. The result cancels it. */
function startTimer(millis: number, isDaemon: boolean, fire: () => void): () => void {
  const [app, due] = [classPath(), performance.now() + millis];
  let timer: NodeJS.Timeout;
  const arm = (): void => {
    timer = setTimeout(check, Math.min(Math.ceil(due - performance.now()), LONGEST_TIMER));
    if (isDaemon) timer.unref();
  };
  const check = (): void => {
    if (classPath() === app) (performance.now() < due ? arm : fire)();
  };
  arm();
  return () => clearTimeout(timer);
}

export interface Patience {
  /** Without it, for ever. */
  readonly millis?: long;
  readonly ignoresInterrupts?: boolean;
  readonly whenInterrupted?: string;
  readonly forMonitor?: boolean;
}

/** The tasks that wait for one thing, in the order that they came. Every blocking call is made of this. */
export class WaitQueue {
  readonly #waiters = new Set<() => void>();

  get length(): number {
    return this.#waiters.size;
  }

  /** Waits until `claim` succeeds, which is tried now and at each `signal`. False when the time ran out. */
  until(
    claim: () => boolean,
    { millis = Infinity, ignoresInterrupts, whenInterrupted, forMonitor }: Patience = {},
  ): Awaitable<boolean> {
    const task = Task.current();
    if (!ignoresInterrupts && task.takeInterrupt()) throw new InterruptedException(whenInterrupted ?? null);
    if (claim()) return true;
    if (mustBlock() && millis !== Infinity) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(millis));
      return false;
    }
    // Under `now` this is refused, and nobody must be left to claim anything later.
    if (mustBlock()) return new Promise(() => {});
    return new Promise((resolve, reject) => {
      const end = (settle: () => void): void => {
        this.#waiters.delete(retry);
        task.wake = undefined;
        task.activity = 'RUNNABLE';
        cancelTimer?.();
        settle();
      };
      const retry = (): void => {
        if (claim()) end(() => resolve(true));
      };
      const cancelTimer =
        millis === Infinity ? undefined : startTimer(Number(millis), task.isDaemon, () => end(() => resolve(false)));
      if (!ignoresInterrupts) task.wake = () => end(() => reject(new InterruptedException(whenInterrupted ?? null)));
      task.activity = forMonitor ? 'BLOCKED' : cancelTimer ? 'TIMED_WAITING' : 'WAITING';
      this.#waiters.add(retry);
    });
  }

  signal(): void {
    for (const retry of this.#waiters) retry();
  }
}

export const ignore = (): void => {};

/** Lets the other tasks run. */
export const giveWay = (): Awaitable<void> =>
  mustBlock() ? undefined : new Promise((resolve) => setImmediate(resolve));

/** The answer to a question that loops spin on. A "no" lets the others run first, or it could never change. */
export const polled = (answer: boolean): Awaitable<boolean> => answer || after(giveWay(), () => false);
