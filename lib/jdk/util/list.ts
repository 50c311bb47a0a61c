import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
} from '../lang/exceptions';
import { equals, hashCode, nonNull } from '../lang/objects';
import { ArrayList } from './array-list';
import { Collection, JavaIterator } from './collection';
import { type Comparator, orderOf } from './comparator';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import type { UnaryOperator } from './function';
import { ImmutableList } from './immutable';

/** @java java.util.RandomAccess @interface */
export abstract class RandomAccess {}

/** @java java.util.ListIterator @interface */
export abstract class ListIterator<E> extends JavaIterator<E> {
  abstract hasPrevious(): boolean;
  abstract previous(): E;
  abstract nextIndex(): int;
  abstract previousIndex(): int;
  abstract override remove(): void;
  abstract set(element: E): void;
  abstract add(element: E): void;
}

export const outOfBounds = (index: int, length: int): string => `Index ${index} out of bounds for length ${length}`;

/** Checks a place between two elements. */
export function checkPosition(index: int, size: int): void {
  if (index < 0 || index > size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

/** @java java.util.List @interface */
export abstract class List<E> extends Collection<E> {
  static of<E>(...elements: E[]): List<E> {
    return new ImmutableList(ArrayList.over(elements.map(nonNull)));
  }

  static copyOf<E>(elements: Collection<E>): List<E> {
    return new ImmutableList(ArrayList.over(Array.from(elements, nonNull<E>)));
  }

  abstract get(index: int): E;

  set(_index: int, _element: E): E {
    throw new UnsupportedOperationException();
  }

  /** @java add */
  addAt(_index: int, _element: E): void {
    throw new UnsupportedOperationException();
  }

  /** @java remove */
  removeAt(_index: int): E {
    throw new UnsupportedOperationException();
  }

  /** Grows with each change of size, so that an iterator can fail fast. @internal */
  get modifications(): int {
    return 0;
  }

  override add(element: E): boolean {
    this.addAt(this.size(), element);
    return true;
  }

  /** @java addAll */
  addAllAt(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this.size());
    const added = [...elements];
    added.forEach((element, offset) => this.addAt(index + offset, element));
    return added.length > 0;
  }

  indexOf(sought: unknown): int {
    for (let index = 0; index < this.size(); index++) if (equals(sought, this.get(index))) return index;
    return -1;
  }

  lastIndexOf(sought: unknown): int {
    return [...this].findLastIndex((element) => equals(sought, element));
  }

  override contains(sought: unknown): boolean {
    return this.indexOf(sought) >= 0;
  }

  iterator(): JavaIterator<E> {
    return new IndexCursor(this, 0);
  }

  listIterator(index: int = 0): ListIterator<E> {
    checkPosition(index, this.size());
    return new IndexCursor(this, index);
  }

  subList(from: int, to: int): List<E> {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  sort(order: Lambda<Comparator<E>, 'compare'> | null): void {
    [...this].sort(orderOf(order)).forEach((element, index) => this.set(index, element));
  }

  replaceAll(operator: Lambda<UnaryOperator<E>, 'apply'>): void {
    const apply = functionOf(operator, 'apply');
    for (let index = 0; index < this.size(); index++) this.set(index, apply(this.get(index)));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof List) || other.size() !== this.size()) return false;
    return [...other].every((element, index) => equals(this.get(index), element));
  }

  hashCode(): int {
    return [...this].reduce((hash, element) => (hash * 31 + hashCode(element)) | 0, 1);
  }
}

/** @java java.util.AbstractList */
export abstract class AbstractList<E> extends List<E> {
  protected modCount: int = 0;

  /** @internal */
  override get modifications(): int {
    return this.modCount;
  }
}

class IndexCursor<E> extends ListIterator<E> {
  #expected: int;
  #last = -1;

  constructor(
    private readonly list: List<E>,
    private position: int,
  ) {
    super();
    this.#expected = list.modifications;
  }

  #check(): void {
    if (this.list.modifications !== this.#expected) throw new ConcurrentModificationException();
  }

  hasNext(): boolean {
    return this.position !== this.list.size();
  }

  next(): E {
    this.#check();
    if (this.position >= this.list.size()) throw new NoSuchElementException();
    return this.list.get((this.#last = this.position++));
  }

  hasPrevious(): boolean {
    return this.position > 0;
  }

  previous(): E {
    this.#check();
    if (this.position === 0) throw new NoSuchElementException();
    return this.list.get((this.#last = --this.position));
  }

  nextIndex(): int {
    return this.position;
  }

  previousIndex(): int {
    return this.position - 1;
  }

  remove(): void {
    if (this.#last < 0) throw new IllegalStateException();
    this.#check();
    this.list.removeAt(this.#last);
    this.position = this.#last;
    this.#last = -1;
    this.#expected = this.list.modifications;
  }

  set(element: E): void {
    if (this.#last < 0) throw new IllegalStateException();
    this.#check();
    this.list.set(this.#last, element);
  }

  add(element: E): void {
    this.#check();
    this.list.addAt(this.position++, element);
    this.#last = -1;
    this.#expected = this.list.modifications;
  }
}

class SubList<E> extends AbstractList<E> {
  static readonly shownAs: string = 'java.util.ArrayList$SubList';

  #expected: int;

  constructor(
    private readonly whole: List<E>,
    private readonly offset: int,
    private length: int,
  ) {
    super();
    this.#expected = whole.modifications;
  }

  override get modifications(): int {
    return this.whole.modifications;
  }

  #inWhole(index: int): int {
    if (index < 0 || index >= this.size()) throw new IndexOutOfBoundsException(outOfBounds(index, this.length));
    return this.offset + index;
  }

  #resized(change: int): void {
    this.length += change;
    this.#expected = this.whole.modifications;
  }

  size(): int {
    if (this.whole.modifications !== this.#expected) throw new ConcurrentModificationException();
    return this.length;
  }

  get(index: int): E {
    return this.whole.get(this.#inWhole(index));
  }

  override set(index: int, element: E): E {
    return this.whole.set(this.#inWhole(index), element);
  }

  override addAt(index: int, element: E): void {
    checkPosition(index, this.size());
    this.whole.addAt(this.offset + index, element);
    this.#resized(1);
  }

  override removeAt(index: int): E {
    const removed = this.whole.removeAt(this.#inWhole(index));
    this.#resized(-1);
    return removed;
  }
}
