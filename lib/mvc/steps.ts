import { after, attempt, type Awaitable, isPromise } from '../reflect/awaitable';

/** Straight-line code that yields whatever may be a promise, and gets its value back. */
export type Steps<R = void> = Generator<unknown, R, unknown>;

/** Runs steps as `async` and `await` would, except that it makes no promise until it meets one. */
export function run<R>(steps: Steps<R>): Awaitable<R> {
  return resume(steps, steps.next());
}

function resume<R>(steps: Steps<R>, first: IteratorResult<unknown, R>): Awaitable<R> {
  let step = first;
  while (!step.done) {
    if (isPromise(step.value)) {
      return after(
        step.value,
        (value) => resume(steps, steps.next(value)),
        (error) => resume(steps, steps.throw(error)),
      );
    }
    step = steps.next(step.value);
  }
  return step.value;
}

/** Asks each in turn, and gives the first answer that is not null. */
export function firstAnswer<T, R>(
  candidates: readonly T[],
  ask: (candidate: T) => Awaitable<R | null | undefined | void>,
  from = 0,
): Awaitable<R | null> {
  for (let index = from; index < candidates.length; index++) {
    const answer = ask(candidates[index]);
    if (isPromise(answer)) return after(answer, (late) => (late as R) ?? firstAnswer(candidates, ask, index + 1));
    if (answer !== null && answer !== undefined) return answer as R;
  }
  return null;
}

/** Does the work for each in turn. */
export function inTurn<T>(items: readonly T[], work: (item: T, index: number) => unknown, from = 0): Awaitable<void> {
  for (let index = from; index < items.length; index++) {
    const outcome = work(items[index], index);
    if (isPromise(outcome)) return after(outcome, () => inTurn(items, work, index + 1));
  }
}

/** `after` with the state passed along, so that `next` can be made once and not for each request. */
export function proceed<T, S, R>(
  value: Awaitable<T>,
  state: S,
  next: (value: T, state: S) => Awaitable<R>,
): Awaitable<R> {
  return isPromise(value) ? after(value, (late) => next(late as T, state)) : next(value, state);
}

/** `try` and `finally` for work that may block. */
export function finishing<R>(work: () => Awaitable<R>, end: () => Awaitable<void>): Awaitable<R> {
  return attempt(
    work,
    (value) => after(end(), () => value),
    (error) =>
      after(end(), () => {
        throw error;
      }),
  );
}
