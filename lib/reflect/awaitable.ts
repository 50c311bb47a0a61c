import { callerPosition } from './frames';
import { cannotWait } from './problems';

/** A value, or a promise of one. A library method that returns this or a `Promise` counts as blocking. @public */
export type Awaitable<T> = T | Promise<T>;

interface Outcome {
  readonly failed: boolean;
  readonly value: unknown;
}

let blocking = false;
/** The promises of `async` calls that ran to their end inside `now`. */
const settled = new WeakMap<object, Outcome>();

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as Promise<unknown>).then === 'function';
}

/** True inside `now`: whoever is about to wait should really block instead, if it can. */
export function mustBlock(): boolean {
  return blocking;
}

function peek(value: unknown): Outcome | undefined {
  if (!isPromise(value)) return { failed: false, value };
  const outcome = settled.get(value);
  if (outcome?.failed) value.catch(() => {});
  return outcome;
}

/** Goes on with a value at once, or with a promise's value later, so a request that meets no promise makes none. */
export function after<T, R>(
  value: Awaitable<T>,
  next: (value: T) => Awaitable<R>,
  failed?: (error: unknown) => Awaitable<R>,
): Awaitable<R> {
  if (!isPromise(value)) return next(value);
  const outcome = blocking ? peek(value) : undefined;
  if (!outcome) return (value as Promise<T>).then(next, failed);
  if (!outcome.failed) return next(outcome.value as T);
  if (failed) return failed(outcome.value);
  throw outcome.value;
}

/** `after` for work that may also throw at once. `failed` does not see what `next` throws. */
export function attempt<T, R>(
  work: () => Awaitable<T>,
  next: (value: T) => Awaitable<R>,
  failed: (error: unknown) => Awaitable<R>,
): Awaitable<R> {
  let value: Awaitable<T>;
  try {
    value = work();
  } catch (error) {
    return failed(error);
  }
  return after(value, next, failed);
}

/**
 * Runs blocking work to its end where JavaScript cannot wait: a constructor, a static block, a comparator.
 * Inside it `await` does not pause for a value that is already there, and sleep and JDBC really block.
 * @public
 */
export function now<T>(work: () => Awaitable<T>): T {
  const outer = blocking;
  blocking = true;
  let result: Awaitable<T>;
  try {
    result = work();
  } finally {
    blocking = outer;
  }
  const outcome = peek(result);
  if (outcome?.failed) throw outcome.value;
  if (outcome) return outcome.value as T;
  (result as Promise<T>).catch(() => {});
  throw cannotWait('this call has to wait, in a place where JavaScript cannot', {
    at: callerPosition(),
    help: 'move it out of the constructor, initializer or callback into an ordinary method, such as an init method',
  });
}

/** What every `async` function, ours and the user's, is compiled to. It is standard outside `now`. */
export function coroutine(body: (...args: unknown[]) => Generator): (...args: unknown[]) => Promise<unknown> {
  return function (this: unknown, ...args) {
    let outcome: Outcome | undefined;
    const promise = new Promise((resolve, reject) => {
      const steps = body.apply(this, args);
      const resume = (failed: boolean, value: unknown): void => {
        for (;;) {
          let step: IteratorResult<unknown>;
          try {
            step = failed ? steps.throw(value) : steps.next(value);
          } catch (error) {
            outcome = { failed: true, value: error };
            return reject(error);
          }
          const known = blocking ? peek(step.value) : undefined;
          if (step.done) {
            outcome = known;
            return resolve(step.value);
          }
          if (!known) return void Promise.resolve(step.value).then(onValue, onError);
          ({ failed, value } = known);
        }
      };
      const onValue = (value: unknown): void => resume(false, value);
      const onError = (error: unknown): void => resume(true, error);
      resume(false, undefined);
    });
    if (blocking && outcome) settled.set(promise, outcome);
    return promise;
  };
}
