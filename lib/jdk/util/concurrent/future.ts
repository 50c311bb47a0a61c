import { functionOf, type Lambda, type long } from '../../../reflect/aliases';
import { after, attempt, type Awaitable, mustBlock } from '../../../reflect/awaitable';
import type { Runnable } from '../../lang/interfaces';
import { type Throwable, toThrowable } from '../../lang/throwable';
import { CancellationException, CompletionException, ExecutionException, TimeoutException } from './exceptions';
import { millisOf, type TimeUnit } from './time-unit';
import { ignore, polled, Task, WaitQueue } from './waiting';

/** @java java.util.concurrent.Callable @interface */
export abstract class Callable<V> {
  abstract call(): Awaitable<V>;
}

/** @java java.util.concurrent.Future @interface */
export abstract class JavaFuture<V> {
  abstract get(): Awaitable<V>;
  /** @java get */
  abstract getWithin(time: long, unit: TimeUnit): Awaitable<V>;
  abstract cancel(interrupt: boolean): boolean;
  abstract isCancelled(): boolean;
  abstract isDone(): Awaitable<boolean>;
}

export interface Outcome<V> {
  readonly value: V | null;
  readonly failure: Throwable | null;
}

/** A future that is settled once. */
export abstract class Settleable<V> extends JavaFuture<V> {
  readonly #waiting = new WaitQueue();
  readonly #listeners: (() => void)[] = [];
  #outcome?: Outcome<V>;

  /** Does the work here if no task has begun it, for a caller that cannot wait. @internal */
  abstract hurry(): void;

  /** @internal */
  get outcome(): Outcome<V> | undefined {
    return this.#outcome;
  }

  /** @internal */
  settle(value: V | null, failure: Throwable | null): boolean {
    if (this.#outcome) return false;
    this.#outcome = { value: value ?? null, failure };
    this.#waiting.signal();
    for (const listener of this.#listeners.splice(0).reverse()) listener();
    return true;
  }

  /** @internal */
  whenSettled(listener: (outcome: Outcome<V>) => void): void {
    if (this.#outcome) listener(this.#outcome);
    else this.#listeners.push(() => listener(this.#outcome!));
  }

  /** For the container, when a handler returns a future. @internal */
  toPromise(): Promise<V | null> {
    return new Promise((resolve, reject) =>
      this.whenSettled(({ value, failure }) => (failure ? reject(failure) : resolve(value))),
    );
  }

  /** @internal */
  result(wrap: (failure: Throwable) => Throwable, millis?: long): Awaitable<V> {
    if (mustBlock()) this.hurry();
    return after(
      this.#waiting.until(() => this.isSettled, { millis, ignoresInterrupts: this.isSettled }),
      () => {
        if (!this.#outcome) throw new TimeoutException();
        const { value, failure } = this.#outcome;
        if (failure) throw this.isCancelled() ? failure : wrap(failure);
        return value as V;
      },
    );
  }

  get(): Awaitable<V> {
    return this.result(executionFailure);
  }

  /** @java get */
  getWithin(time: long, unit: TimeUnit): Awaitable<V> {
    return this.result(executionFailure, millisOf(time, unit));
  }

  cancel(_interrupt: boolean): boolean {
    return this.settle(null, new CancellationException());
  }

  isCancelled(): boolean {
    return this.#outcome?.failure instanceof CancellationException;
  }

  /** @internal */
  get isSettled(): boolean {
    return this.#outcome !== undefined;
  }

  isDone(): Awaitable<boolean> {
    if (mustBlock()) this.hurry();
    return polled(this.isSettled);
  }
}

const executionFailure = (failure: Throwable): Throwable =>
  new ExecutionException((failure instanceof CompletionException && failure.getCause()) || failure);

/** @java java.util.concurrent.FutureTask */
export class FutureTask<V> extends Settleable<V> implements Runnable {
  readonly #work: () => Awaitable<V>;
  #runner?: Task;

  constructor(work: Lambda<Callable<V>, 'call'>);
  constructor(work: Lambda<Runnable, 'run'>, result: V);
  constructor(work: Lambda<Callable<V>, 'call'> | Lambda<Runnable, 'run'>, result?: V) {
    super();
    this.#work =
      result === undefined
        ? functionOf(work as Callable<V>, 'call')
        : () => after(functionOf(work as Runnable, 'run')(), () => result);
  }

  /** @internal */
  hurry(): void {
    void this.run();
  }

  run(): Awaitable<void> {
    if (this.#runner || this.isSettled) return undefined;
    this.#runner = Task.current();
    return after(
      attempt(
        this.#work,
        (value) => this.settle(value, null),
        (error) => this.settle(null, toThrowable(error)),
      ),
      ignore,
    );
  }

  override cancel(interrupt: boolean): boolean {
    const cancelled = super.cancel(interrupt);
    if (cancelled && interrupt) this.#runner?.interrupt();
    return cancelled;
  }
}
