import { functionOf, type Lambda, type long } from '../../../reflect/aliases';
import { now } from '../../../reflect/awaitable';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions';
import type { AutoCloseable, Runnable } from '../../lang/interfaces';
import { Collection, Cursor, type JavaIterator } from '../collection';
import { HashSet } from '../hash-set';

type StreamClass<T, S> = new (source: Iterable<T>, closers: (() => void)[], origin?: Iterable<unknown>) => S;

export function* iterated<T>(seed: T, next: (value: T) => T): Generator<T> {
  for (let value = seed; ; value = next(value)) yield value;
}

export function* generated<T>(supply: () => T): Generator<T> {
  for (;;) yield supply();
}

function checkCount(count: long): void {
  if (count < 0) throw new IllegalArgumentException(String(count));
}

/**
 * A chain of generators, so each element goes the whole way before the next starts, as in Java.
 * `S` is the kind of stream, and `P` and `C` are the predicate and the consumer of its elements.
 */
export abstract class BaseStream<
  T,
  S,
  P extends { test(value: T): boolean },
  C extends { accept(value: T): void },
> implements AutoCloseable {
  #source: Iterable<T> | undefined;
  readonly #closers: (() => void)[];
  /** The earliest stage that has as many elements as this one. */
  readonly #origin: Iterable<unknown>;

  /** @internal */
  constructor(source: Iterable<T>, closers: (() => void)[] = [], origin: Iterable<unknown> = source) {
    this.#origin = origin;
    this.#source = source;
    this.#closers = closers;
  }

  /** The elements, which can be had only once. @internal */
  consume(): Iterable<T> {
    const source = this.#source;
    if (!source) throw new IllegalStateException('stream has already been operated upon or closed');
    this.#source = undefined;
    return source;
  }

  #then(stage: (source: Iterable<T>) => Iterable<T>, origin?: Iterable<unknown>): S {
    return new (this.constructor as StreamClass<T, S>)(stage(this.consume()), this.#closers, origin);
  }

  /** @internal */
  mappedInto<R, Next>(next: StreamClass<R, Next>, map: (value: T) => R): Next {
    function* stage(source: Iterable<T>): Generator<R> {
      for (const value of source) yield map(value);
    }
    return new next(stage(this.consume()), this.#closers, this.#origin);
  }

  /** @internal */
  flattenedInto<R, Next>(
    next: StreamClass<R, Next>,
    map: (value: T) => { consume(): Iterable<R>; close(): void } | null,
  ): Next {
    function* stage(source: Iterable<T>): Generator<R> {
      for (const value of source) {
        const inner = map(value);
        try {
          yield* inner?.consume() ?? [];
        } finally {
          inner?.close();
        }
      }
    }
    return new next(stage(this.consume()), this.#closers);
  }

  /** @internal */
  followedBy(other: BaseStream<T, S, P, C>): S {
    const rest = other.consume();
    this.#closers.push(() => other.close());
    return this.#then(function* (source) {
      yield* source;
      yield* rest;
    });
  }

  /** @internal */
  sortedBy(order: (a: T, b: T) => number): S {
    return this.#then(function* (source) {
      yield* [...source].sort(order);
    }, this.#origin);
  }

  /** @internal */
  firstElement(): T | undefined {
    const [first] = this.consume();
    return first;
  }

  /** Without a start, `undefined` when there are no elements. @internal */
  folded<R = T>(step: (result: R, value: T) => R, start?: R): R | undefined {
    let result = start;
    for (const value of this.consume()) result = result === undefined ? (value as unknown as R) : step(result, value);
    return result;
  }

  filter(predicate: Lambda<P, 'test'>): S {
    const test = functionOf(predicate, 'test');
    return this.#then(function* (source) {
      for (const value of source) if (test(value)) yield value;
    });
  }

  takeWhile(predicate: Lambda<P, 'test'>): S {
    const test = functionOf(predicate, 'test');
    return this.#then(function* (source) {
      for (const value of source) {
        if (!test(value)) return;
        yield value;
      }
    });
  }

  dropWhile(predicate: Lambda<P, 'test'>): S {
    const test = functionOf(predicate, 'test');
    let dropping = true;
    return this.#keeping((value) => !(dropping &&= test(value)));
  }

  #keeping(test: (value: T) => boolean): S {
    return this.filter(test as P['test']);
  }

  distinct(): S {
    const seen = new HashSet<T>();
    return this.#keeping((value) => seen.add(value));
  }

  peek(action: Lambda<C, 'accept'>): S {
    const accept = functionOf(action, 'accept');
    return this.mappedInto(this.constructor as StreamClass<T, S>, (value) => {
      accept(value);
      return value;
    });
  }

  skip(count: long): S {
    checkCount(count);
    let skipped = 0;
    return this.#keeping(() => skipped++ >= count);
  }

  limit(count: long): S {
    checkCount(count);
    return this.#then(function* (source) {
      let taken = 0;
      for (const value of count > 0 ? source : []) {
        yield value;
        if (++taken >= count) return;
      }
    });
  }

  forEach(action: Lambda<C, 'accept'>): void {
    const accept = functionOf(action, 'accept');
    for (const value of this.consume()) accept(value);
  }

  forEachOrdered(action: Lambda<C, 'accept'>): void {
    this.forEach(action);
  }

  /** As in Java, the stages are not run when the source's size is the answer. */
  count(): long {
    const origin = this.#origin;
    const size = Array.isArray(origin) ? origin.length : origin instanceof Collection ? origin.size() : undefined;
    if (size === undefined) return this.folded((count) => count + 1, 0)!;
    this.consume();
    return size;
  }

  #meets(predicate: Lambda<P, 'test'>, outcome: boolean): boolean {
    const test = functionOf(predicate, 'test');
    for (const value of this.consume()) if (Boolean(test(value)) === outcome) return true;
    return false;
  }

  anyMatch(predicate: Lambda<P, 'test'>): boolean {
    return this.#meets(predicate, true);
  }

  noneMatch(predicate: Lambda<P, 'test'>): boolean {
    return !this.#meets(predicate, true);
  }

  allMatch(predicate: Lambda<P, 'test'>): boolean {
    return !this.#meets(predicate, false);
  }

  iterator(): JavaIterator<T> {
    return new Cursor(this.consume());
  }

  sequential(): S {
    return this as unknown as S;
  }

  /** One thread runs it all, which a parallel stream is free to do. */
  parallel(): S {
    return this.sequential();
  }

  unordered(): S {
    return this.sequential();
  }

  onClose(handler: Lambda<Runnable, 'run'>): S {
    this.#closers.push(() => now(functionOf(handler, 'run')));
    return this.sequential();
  }

  close(): void {
    this.#source = undefined;
    for (const closer of this.#closers.splice(0)) closer();
  }
}
