import { functionOf, type Lambda, type long } from '../../../reflect/aliases';
import { after, attempt, type Awaitable } from '../../../reflect/awaitable';
import { Runnable } from '../../lang/interfaces';
import { implement } from '../../lang/objects';
import { Thread } from '../../lang/thread';
import { type Throwable, toThrowable } from '../../lang/throwable';
import type { BiConsumer, BiFunction, Consumer, JavaFunction, Supplier } from '../function';
import { CompletionException, TimeoutException } from './exceptions';
import type { Executor } from './executors';
import { type Outcome, Settleable } from './future';
import { millisOf, type TimeUnit } from './time-unit';
import { WaitQueue } from './waiting';

const wrapped = (failure: Throwable): Throwable =>
  failure instanceof CompletionException ? failure : new CompletionException(failure);

function valueOf<T>({ value, failure }: Outcome<T>): T {
  if (failure) throw failure;
  return value as T;
}

function inCommonPool(work: () => Awaitable<void>): void {
  const thread = new Thread(work, 'ForkJoinPool.commonPool-worker-1');
  thread.setDaemon(true);
  thread.start();
}

/** A `Supplier` that may wait, so that a lambda which sleeps does not hold up the server. @java beanery.WaitingSupplier @interface */
export abstract class WaitingSupplier<T> {
  abstract get(): Awaitable<T>;
}

/** @java java.util.concurrent.CompletionStage @interface */
export abstract class CompletionStage<T> {
  abstract thenApply<U>(mapper: Lambda<JavaFunction<T, U>, 'apply'>): CompletionStage<U>;
  abstract thenAccept(action: Lambda<Consumer<T>, 'accept'>): CompletionStage<void>;
  abstract exceptionally(recover: Lambda<JavaFunction<Throwable, T>, 'apply'>): CompletionStage<T>;
  abstract whenComplete(action: Lambda<BiConsumer<T, Throwable>, 'accept'>): CompletionStage<T>;
  abstract toCompletableFuture(): CompletableFuture<T>;
}

/** @java java.util.concurrent.CompletableFuture @strand */
export class CompletableFuture<T> extends Settleable<T> implements CompletionStage<T> {
  /** The futures that this one waits for. */
  #sources: CompletableFuture<unknown>[] = [];
  /** Its own work, once that is due and until it begins. */
  #due?: () => Awaitable<unknown>;

  static completedFuture<U>(value: U): CompletableFuture<U> {
    const future = new CompletableFuture<U>();
    future.complete(value);
    return future;
  }

  static failedFuture<U>(failure: Throwable): CompletableFuture<U> {
    const future = new CompletableFuture<U>();
    future.completeExceptionally(failure);
    return future;
  }

  static supplyAsync<U>(supplier: Lambda<WaitingSupplier<U>, 'get'>, executor?: Executor): CompletableFuture<U>;
  static supplyAsync<U>(supplier: Supplier<U>, executor?: Executor): CompletableFuture<U>;
  static supplyAsync<U>(supplier: Lambda<WaitingSupplier<U>, 'get'>, executor?: Executor): CompletableFuture<U> {
    return CompletableFuture.completedFuture(null).#then<U>(() => functionOf(supplier, 'get')(), executor ?? true);
  }

  static runAsync(work: Lambda<Runnable, 'run'>, executor?: Executor): CompletableFuture<void> {
    return CompletableFuture.completedFuture(null).thenRunAsync(work, executor);
  }

  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<void> {
    const all = new CompletableFuture<void>();
    all.#sources = futures;
    let left = futures.length + 1;
    const countDown = (): void => {
      if (--left > 0) return;
      const failure = futures.find((future) => future.isCompletedExceptionally())?.outcome!.failure;
      all.settle(null, failure ? wrapped(failure) : null);
    };
    for (const future of futures) future.whenSettled(countDown);
    countDown();
    return all;
  }

  static anyOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<unknown> {
    const any = new CompletableFuture<unknown>();
    for (const future of futures) any.#follow(future);
    return any;
  }

  #follow(source: CompletableFuture<unknown>): void {
    this.#sources.push(source);
    source.whenSettled(({ value, failure }) => this.settle(value as T, failure && wrapped(failure)));
  }

  async #begin(): Promise<void> {
    const work = this.#due;
    this.#due = undefined;
    if (work) await work();
  }

  /** The next stage, which runs where this one ends, on an executor, or (`true`) as a task of its own. */
  #then<U>(step: (outcome: Outcome<T>) => Awaitable<U>, where?: Executor | true): CompletableFuture<U> {
    const next = new CompletableFuture<U>();
    next.#sources = [this];
    this.whenSettled((outcome) => {
      next.#sources = [];
      next.#due = () =>
        attempt(
          () => step(outcome),
          (value) => next.settle(value, null),
          (error) => next.settle(null, wrapped(toThrowable(error))),
        );
      const begin = (): Promise<void> => next.#begin();
      if (where === true) inCommonPool(begin);
      else void (where ? where.execute(implement(Runnable, 'run', begin)) : begin());
    });
    return next;
  }

  /** @internal */
  hurry(): void {
    for (const source of this.#sources) source.hurry();
    void this.#begin();
  }

  complete(value: T): boolean {
    return this.settle(value, null);
  }

  completeExceptionally(failure: Throwable): boolean {
    return this.settle(null, failure);
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  isCompletedExceptionally(): boolean {
    return Boolean(this.outcome?.failure);
  }

  join(): Awaitable<T> {
    return this.result(wrapped);
  }

  getNow(otherwise: T): T {
    return this.isSettled ? (this.join() as T) : otherwise;
  }

  thenApply<U>(mapper: Lambda<JavaFunction<T, U>, 'apply'>): CompletableFuture<U> {
    return this.#then((outcome) => functionOf(mapper, 'apply')(valueOf(outcome)));
  }

  thenApplyAsync<U>(mapper: Lambda<JavaFunction<T, U>, 'apply'>, executor?: Executor): CompletableFuture<U> {
    return this.#then((outcome) => functionOf(mapper, 'apply')(valueOf(outcome)), executor ?? true);
  }

  thenAccept(action: Lambda<Consumer<T>, 'accept'>): CompletableFuture<void> {
    return this.#then((outcome) => functionOf(action, 'accept')(valueOf(outcome)));
  }

  thenAcceptAsync(action: Lambda<Consumer<T>, 'accept'>, executor?: Executor): CompletableFuture<void> {
    return this.#then((outcome) => functionOf(action, 'accept')(valueOf(outcome)), executor ?? true);
  }

  thenRun(action: Lambda<Runnable, 'run'>): CompletableFuture<void> {
    return this.#then((outcome) => after(valueOf(outcome), () => functionOf(action, 'run')()));
  }

  thenRunAsync(action: Lambda<Runnable, 'run'>, executor?: Executor): CompletableFuture<void> {
    return this.#then((outcome) => after(valueOf(outcome), () => functionOf(action, 'run')()), executor ?? true);
  }

  thenCompose<U>(mapper: Lambda<JavaFunction<T, CompletableFuture<U>>, 'apply'>): CompletableFuture<U> {
    const [inner, result] = [this.thenApply(mapper), new CompletableFuture<U>()];
    result.#sources = [inner];
    inner.whenSettled(({ value, failure }) => (failure ? result.settle(null, failure) : result.#follow(value!)));
    return result;
  }

  thenCombine<U, V>(other: CompletableFuture<U>, combiner: Lambda<BiFunction<T, U, V>, 'apply'>): CompletableFuture<V> {
    const both = CompletableFuture.allOf(this, other);
    return both.thenApply<V>(() => functionOf(combiner, 'apply')(valueOf(this.outcome!), valueOf(other.outcome!)));
  }

  handle<U>(handler: Lambda<BiFunction<T, Throwable, U>, 'apply'>): CompletableFuture<U> {
    return this.#then(({ value, failure }) => functionOf(handler, 'apply')(value as T, failure as Throwable));
  }

  exceptionally(recover: Lambda<JavaFunction<Throwable, T>, 'apply'>): CompletableFuture<T> {
    return this.handle((value, failure) => (failure ? functionOf(recover, 'apply')(failure) : value));
  }

  whenComplete(action: Lambda<BiConsumer<T, Throwable>, 'accept'>): CompletableFuture<T> {
    return this.#then((outcome) =>
      after(functionOf(action, 'accept')(outcome.value as T, outcome.failure as Throwable), () => valueOf(outcome)),
    );
  }

  /** The same outcome, handed on by an executor or by a task of its own. */
  #via(executor?: Executor): CompletableFuture<T> {
    const next = new CompletableFuture<T>();
    next.#sources = [this.#then(({ value, failure }) => next.settle(value, failure), executor ?? true)];
    return next;
  }

  thenComposeAsync<U>(
    mapper: Lambda<JavaFunction<T, CompletableFuture<U>>, 'apply'>,
    executor?: Executor,
  ): CompletableFuture<U> {
    return this.#via(executor).thenCompose<U>(mapper);
  }

  thenCombineAsync<U, V>(
    other: CompletableFuture<U>,
    combiner: Lambda<BiFunction<T, U, V>, 'apply'>,
    executor?: Executor,
  ): CompletableFuture<V> {
    return this.#via(executor).thenCombine<U, V>(other.#via(executor), combiner);
  }

  handleAsync<U>(handler: Lambda<BiFunction<T, Throwable, U>, 'apply'>, executor?: Executor): CompletableFuture<U> {
    return this.#via(executor).handle<U>(handler);
  }

  whenCompleteAsync(action: Lambda<BiConsumer<T, Throwable>, 'accept'>, executor?: Executor): CompletableFuture<T> {
    return this.#via(executor).whenComplete(action);
  }

  thenAcceptBoth<U>(other: CompletableFuture<U>, action: Lambda<BiConsumer<T, U>, 'accept'>): CompletableFuture<void> {
    return this.thenCombine<U, void>(other, functionOf(action, 'accept'));
  }

  runAfterBoth(other: CompletableFuture<unknown>, action: Lambda<Runnable, 'run'>): CompletableFuture<void> {
    return CompletableFuture.allOf(this, other).thenRun(action);
  }

  applyToEither<U>(other: CompletableFuture<T>, mapper: Lambda<JavaFunction<T, U>, 'apply'>): CompletableFuture<U> {
    return (CompletableFuture.anyOf(this, other) as CompletableFuture<T>).thenApply<U>(mapper);
  }

  acceptEither(other: CompletableFuture<T>, action: Lambda<Consumer<T>, 'accept'>): CompletableFuture<void> {
    return this.applyToEither<void>(other, functionOf(action, 'accept'));
  }

  #settleAfter(time: long, unit: TimeUnit, { value, failure }: Outcome<T>): this {
    const end = new WaitQueue();
    this.whenSettled(() => end.signal());
    inCommonPool(async () => {
      await end.until(() => this.isSettled, { millis: millisOf(time, unit) });
      this.settle(value, failure);
    });
    return this;
  }

  orTimeout(time: long, unit: TimeUnit): CompletableFuture<T> {
    return this.#settleAfter(time, unit, { value: null, failure: new TimeoutException() });
  }

  completeOnTimeout(value: T, time: long, unit: TimeUnit): CompletableFuture<T> {
    return this.#settleAfter(time, unit, { value, failure: null });
  }
}
