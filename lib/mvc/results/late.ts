import type { Runnable } from '../../jdk/lang/interfaces';
import { toThrowable } from '../../jdk/lang/throwable';
import type { Callable, JavaFuture } from '../../jdk/util/concurrent/future';
import { functionOf, type Lambda, type long } from '../../reflect/aliases';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import { AsyncRequestTimeoutException } from '../exceptions';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { type Deliver, dispatchingResults } from './results';

/** @java org.springframework.web.context.request.async.DeferredResult */
export class DeferredResult<T = unknown> {
  readonly #timeout: long | null;
  readonly #onTimeout: (() => Awaitable<void>)[] = [];
  readonly #onCompletion: (() => Awaitable<void>)[] = [];
  #outcome?: { value: unknown };
  #wake?: () => void;

  constructor(timeout?: long | null, timeoutResult?: unknown) {
    this.#timeout = timeout ?? null;
    if (timeoutResult !== undefined) this.onTimeout(() => void this.setErrorResult(timeoutResult));
  }

  setResult(value: T): boolean {
    return this.setErrorResult(value);
  }

  /** An exception is thrown as if by the handler, and anything else is a result. */
  setErrorResult(value: unknown): boolean {
    if (this.#outcome) return false;
    this.#outcome = { value };
    this.#wake?.();
    return true;
  }

  hasResult(): boolean {
    return this.#outcome !== undefined;
  }

  isSetOrExpired(): boolean {
    return this.hasResult();
  }

  getResult(): unknown {
    return this.#outcome?.value ?? null;
  }

  onTimeout(callback: Lambda<Runnable, 'run'>): void {
    this.#onTimeout.unshift(functionOf(callback, 'run'));
  }

  onCompletion(callback: Lambda<Runnable, 'run'>): void {
    this.#onCompletion.push(functionOf(callback, 'run'));
  }

  /** @internal */
  async outcome(defaultTimeout: long): Promise<unknown> {
    const millis = Number(this.#timeout ?? defaultTimeout);
    let timer: NodeJS.Timeout | undefined;
    if (!this.#outcome) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        if (millis > 0) timer = setTimeout(resolve, millis);
      });
    }
    clearTimeout(timer);
    if (!this.#outcome) for (const callback of this.#onTimeout) await callback();
    const { value } = (this.#outcome ??= { value: new AsyncRequestTimeoutException() });
    for (const callback of this.#onCompletion) await callback();
    if (value instanceof Error) throw value;
    return value;
  }
}

/** @java org.springframework.web.context.request.async.WebAsyncTask */
export class WebAsyncTask<V = unknown> {
  readonly #work: Lambda<Callable<V>, 'call'>;
  readonly #deferred: DeferredResult;

  constructor(work: Lambda<Callable<V>, 'call'>);
  constructor(timeout: long, work: Lambda<Callable<V>, 'call'>);
  constructor(first: long | Lambda<Callable<V>, 'call'>, work?: Lambda<Callable<V>, 'call'>) {
    this.#work = work ?? (first as Callable<V>);
    this.#deferred = new DeferredResult(work ? (first as long) : null);
  }

  onTimeout(callback: Lambda<Callable<V>, 'call'>): void {
    this.#deferred.onTimeout(() => this.#settle(callback));
  }

  onCompletion(callback: Lambda<Runnable, 'run'>): void {
    this.#deferred.onCompletion(callback);
  }

  #settle(work: Lambda<Callable<V>, 'call'>): Awaitable<void> {
    const settle = (value: unknown): void => void this.#deferred.setErrorResult(value);
    return attempt(functionOf(work, 'call'), settle, (error) => settle(toThrowable(error)));
  }

  /** @internal */
  outcome(defaultTimeout: long): Promise<unknown> {
    void this.#settle(this.#work);
    return this.#deferred.outcome(defaultTimeout);
  }
}

/** Waits for the value, and delivers it as if the handler had returned it. No thread is held, so there is no second dispatch. */
export function lateResult(result: MethodParameter, controller: ControllerPlan, type: Class): Deliver {
  const deliver = dispatchingResults(result.nested(), controller);
  const timeout = controller.runner.asyncTimeout;
  const taskOf = (value: unknown): WebAsyncTask | DeferredResult => {
    if (value instanceof DeferredResult || value instanceof WebAsyncTask) return value;
    return new WebAsyncTask(
      type.is('java.util.concurrent.Future')
        ? () => (value as JavaFuture<unknown>).get()
        : (value as Callable<unknown>),
    );
  };
  return (value, call) => {
    if (value === null) return call.setRequestHandled(true);
    return after(taskOf(value).outcome(timeout), (late) => deliver(late ?? null, call));
  };
}
