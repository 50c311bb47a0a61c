import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import { IllegalArgumentException, IllegalStateException, UnsupportedOperationException } from '../lang/exceptions';
import { equals, hashCode, nonNull, text } from '../lang/objects';
import { NoSuchElementException } from './exceptions';
import type { Consumer, Predicate } from './function';
import type { IntFunction } from './primitive-functions';
import { LinkedHashSet } from './hash-set';
import { ImmutableSet } from './immutable';
import { Stream } from './stream/stream';

/** @java java.util.Iterator @interface */
export abstract class JavaIterator<E> {
  abstract hasNext(): boolean;
  abstract next(): E;

  remove?(): void {
    throw new UnsupportedOperationException('remove');
  }

  forEachRemaining?(action: Lambda<Consumer<E>, 'accept'>): void {
    const accept = functionOf(action, 'accept');
    while (this.hasNext()) accept(this.next());
  }
}

/** @java java.util.Enumeration @interface */
export abstract class Enumeration<E> {
  abstract hasMoreElements(): boolean;
  abstract nextElement(): E;

  asIterator?(): JavaIterator<E> {
    return new Cursor(remaining(this));
  }
}

export function* remaining<E>(enumeration: Enumeration<E>): Generator<E> {
  while (enumeration.hasMoreElements()) yield enumeration.nextElement();
}

/** Removes the next element that equals `sought`. */
export function removeNext(iterator: JavaIterator<unknown>, sought: unknown): boolean {
  while (iterator.hasNext()) {
    if (!equals(sought, iterator.next())) continue;
    iterator.remove!();
    return true;
  }
  return false;
}

/** A Java iterator over anything that JavaScript can iterate. It looks one element ahead. */
export class Cursor<E> extends JavaIterator<E> implements Enumeration<E> {
  readonly #source: Iterator<E>;
  readonly #remove?: (element: E) => void;
  #ahead?: IteratorResult<E>;
  #last?: IteratorResult<E>;

  constructor(source: Iterable<E>, remove?: (element: E) => void) {
    super();
    this.#source = source[Symbol.iterator]();
    this.#remove = remove;
  }

  hasNext(): boolean {
    return !(this.#ahead ??= this.#source.next()).done;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#last = this.#ahead;
    this.#ahead = undefined;
    return this.#last!.value as E;
  }

  override remove(): void {
    if (!this.#remove) throw new UnsupportedOperationException();
    if (!this.#last) throw new IllegalStateException();
    this.#remove(this.#last.value as E);
    this.#last = undefined;
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): E {
    return this.next();
  }
}

/** A JavaScript iterator over a Java one. */
export class Steps<E> implements IterableIterator<E> {
  constructor(private readonly source: JavaIterator<E>) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<E> {
    return this.source.hasNext() ? { value: this.source.next(), done: false } : { value: undefined, done: true };
  }
}

/** @java java.lang.Iterable @interface */
export abstract class JavaIterable<T> {
  abstract iterator(): JavaIterator<T>;

  forEach(action: Lambda<Consumer<T>, 'accept'>): void {
    const accept = functionOf(action, 'accept');
    for (const element of this) accept(element);
  }

  spliterator(): Spliterator<T> {
    return new Spliterator(this);
  }

  /** @internal */
  [Symbol.iterator](): Iterator<T> {
    return new Steps(this.iterator());
  }
}

/** Only what carries an `Iterable` to `StreamSupport.stream`. @java java.util.Spliterator */
export class Spliterator<T> {
  static readonly ORDERED: int = 16;
  static readonly NONNULL: int = 256;

  constructor(
    /** @internal */
    readonly source: Iterable<T>,
  ) {}
}

/** @java java.util.Spliterators */
export class Spliterators {
  static spliteratorUnknownSize<T>(iterator: JavaIterator<T>, _characteristics: int): Spliterator<T> {
    return new Spliterator(new Steps(iterator));
  }
}

/** @java java.util.Collection @interface */
export abstract class Collection<E> extends JavaIterable<E> {
  abstract size(): int;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(sought: unknown): boolean {
    for (const element of this) if (equals(sought, element)) return true;
    return false;
  }

  containsAll(others: Collection<unknown>): boolean {
    return [...others].every((other) => this.contains(other));
  }

  add(_element: E): boolean {
    throw new UnsupportedOperationException();
  }

  addAll(elements: Collection<E> | Iterable<E>): boolean {
    let changed = false;
    for (const element of Array.from(elements)) changed = this.add(element) || changed;
    return changed;
  }

  remove(sought: unknown): boolean {
    return removeNext(this.iterator(), sought);
  }

  removeIf(filter: Lambda<Predicate<E>, 'test'>): boolean {
    const test = functionOf(filter, 'test');
    const before = this.size();
    for (const iterator = this.iterator(); iterator.hasNext();) if (test(iterator.next())) iterator.remove!();
    return this.size() !== before;
  }

  removeAll(others: Collection<unknown>): boolean {
    nonNull(others);
    return this.removeIf((element) => others.contains(element));
  }

  retainAll(others: Collection<unknown>): boolean {
    nonNull(others);
    return this.removeIf((element) => !others.contains(element));
  }

  clear(): void {
    this.removeIf(() => true);
  }

  toArray(): unknown[];
  toArray<T>(target: T[]): T[];
  toArray<T>(generator: Lambda<IntFunction<T[]>, 'apply'>): T[];
  toArray(target?: unknown): unknown[] {
    const elements: unknown[] = [...this];
    if (!Array.isArray(target) || target.length < elements.length) return elements;
    if (target.length > elements.length) target[elements.length] = null;
    return Object.assign(target, elements);
  }

  stream(): Stream<E> {
    return Stream.over(this);
  }

  parallelStream(): Stream<E> {
    return this.stream();
  }

  override toString(): string {
    const shown = Array.from(this, (element) => ((element as unknown) === this ? '(this Collection)' : text(element)));
    return `[${shown.join(', ')}]`;
  }

  /** @internal */
  toJSON(): E[] {
    return [...this];
  }
}

/** @java java.util.AbstractCollection */
export abstract class AbstractCollection<E> extends Collection<E> {}

/** @java java.util.Set @interface */
export abstract class JavaSet<E> extends Collection<E> {
  static of<E>(...elements: E[]): JavaSet<E> {
    const set = new LinkedHashSet<E>();
    for (const element of elements) {
      if (!set.add(nonNull(element))) throw new IllegalArgumentException(`duplicate element: ${text(element)}`);
    }
    return new ImmutableSet(set);
  }

  static copyOf<E>(elements: Collection<E>): JavaSet<E> {
    return new ImmutableSet(new LinkedHashSet(Array.from(elements, nonNull<E>)));
  }

  /** The smaller of the two is gone through, which shows when they differ on what is equal. */
  override removeAll(others: Collection<unknown>): boolean {
    if (this.size() <= others.size()) return super.removeAll(others);
    return [...others].filter((other) => this.remove(other)).length > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof JavaSet && other.size() === this.size() && this.containsAll(other);
  }

  hashCode(): int {
    return [...this].reduce((sum, element) => (sum + hashCode(element)) | 0, 0);
  }
}

/** @java java.util.AbstractSet */
export abstract class AbstractSet<E> extends JavaSet<E> {}
