import type { int, Lambda } from '../../reflect/aliases';
import { IllegalStateException, IndexOutOfBoundsException } from '../lang/exceptions';
import type { Cloneable, Serializable } from '../lang/interfaces';
import { equals, nonNull } from '../lang/objects';
import { ArrayBackedList, ArrayList } from './array-list';
import { Collection, Cursor, type JavaIterator, removeNext } from './collection';
import { type Comparator, comparatorOf, orderOf } from './comparator';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import { Projection } from './map';

function nonEmpty<Q extends Collection<unknown>>(queue: Q): Q {
  if (queue.isEmpty()) throw new NoSuchElementException();
  return queue;
}

/** @java java.util.Queue @interface */
export abstract class Queue<E> extends Collection<E> {
  abstract offer(element: E): boolean;
  abstract poll(): E | null;
  abstract peek(): E | null;

  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException('Queue full');
    return true;
  }

  /** @java remove */
  removeHead(): E {
    return nonEmpty(this).poll()!;
  }

  element(): E {
    return nonEmpty(this).peek()!;
  }
}

/** @java java.util.AbstractQueue */
export abstract class AbstractQueue<E> extends Queue<E> {}

/** @java java.util.Deque @interface */
export abstract class Deque<E> extends Queue<E> {
  abstract addFirst(element: E): void;
  abstract addLast(element: E): void;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract peekFirst(): E | null;
  abstract peekLast(): E | null;

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  poll(): E | null {
    return this.pollFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  getFirst(): E {
    return nonEmpty(this).peekFirst()!;
  }

  getLast(): E {
    return nonEmpty(this).peekLast()!;
  }

  removeFirst(): E {
    return nonEmpty(this).pollFirst()!;
  }

  removeLast(): E {
    return nonEmpty(this).pollLast()!;
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.remove(element);
  }

  removeLastOccurrence(sought: unknown): boolean {
    return removeNext(this.descendingIterator(), sought);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  descendingIterator(): JavaIterator<E> {
    const placed = new Cursor([...[...this].entries()].reverse(), ([index]) => {
      const iterator = this.iterator();
      while (index-- >= 0) iterator.next();
      iterator.remove!();
    });
    return new Projection(placed, ([, element]) => element);
  }
}

export interface LinkedList<E> extends Omit<Deque<E>, keyof Collection<E>> {}

/** @java java.util.LinkedList */
export class LinkedList<E> extends ArrayBackedList<E> implements Deque<E> {
  /** @internal */
  override badIndex(index: int): Error {
    return new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
  }

  addFirst(element: E): void {
    this.addAt(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  pollFirst(): E | null {
    return this.isEmpty() ? null : this.removeAt(0);
  }

  pollLast(): E | null {
    return this.isEmpty() ? null : this.removeAt(this.size() - 1);
  }

  peekFirst(): E | null {
    return this.backingArray[0] ?? null;
  }

  peekLast(): E | null {
    return this.backingArray.at(-1) ?? null;
  }
}

/** @java java.util.ArrayDeque */
export class ArrayDeque<E> extends Deque<E> implements Cloneable, Serializable {
  readonly #list = new ArrayList<E>();

  constructor(capacity?: int);
  constructor(elements: Collection<E>);
  constructor(initial: int | Collection<E> = 0) {
    super();
    if (typeof initial !== 'number') this.addAll(initial);
  }

  size(): int {
    return this.#list.size();
  }

  iterator(): JavaIterator<E> {
    return this.#list.iterator();
  }

  override clear(): void {
    this.#list.clear();
  }

  addFirst(element: E): void {
    this.#list.addAt(0, nonNull(element));
  }

  addLast(element: E): void {
    this.#list.add(nonNull(element));
  }

  pollFirst(): E | null {
    return this.isEmpty() ? null : this.#list.removeAt(0);
  }

  pollLast(): E | null {
    return this.isEmpty() ? null : this.#list.removeAt(this.size() - 1);
  }

  peekFirst(): E | null {
    return this.#list.backingArray[0] ?? null;
  }

  peekLast(): E | null {
    return this.#list.backingArray.at(-1) ?? null;
  }

  clone(): ArrayDeque<E> {
    return new ArrayDeque(this);
  }
}

/** A binary heap, which iterates in the order of its array. @java java.util.PriorityQueue */
export class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
  readonly #heap: E[] = [];
  readonly #comparator: Comparator<E> | null;
  readonly #order: (a: E, b: E) => int;

  constructor(capacity?: int, order?: Lambda<Comparator<E>, 'compare'> | null);
  constructor(order: Lambda<Comparator<E>, 'compare'> | null);
  constructor(elements: Collection<E>);
  constructor(
    first: int | Collection<E> | Lambda<Comparator<E>, 'compare'> | null = 0,
    order: Lambda<Comparator<E>, 'compare'> | null = null,
  ) {
    super();
    if (first instanceof Collection) {
      order = (first as Partial<PriorityQueue<E>>).comparator?.() ?? null;
      this.#heap = Array.from(first, nonNull<E>);
    } else if (typeof first !== 'number') order = first;
    this.#comparator = comparatorOf(order);
    this.#order = orderOf(order);
    for (let index = (this.#heap.length >> 1) - 1; index >= 0; index--) this.#sink(index, this.#heap[index]);
  }

  #rise(index: int, element: E): void {
    const heap = this.#heap;
    for (let parent; index > 0 && this.#order(element, heap[(parent = (index - 1) >> 1)]) < 0; index = parent) {
      heap[index] = heap[parent];
    }
    heap[index] = element;
  }

  #sink(index: int, element: E): void {
    const heap = this.#heap;
    for (let child; (child = 2 * index + 1) < heap.length; index = child) {
      if (child + 1 < heap.length && this.#order(heap[child], heap[child + 1]) > 0) child++;
      if (this.#order(element, heap[child]) <= 0) break;
      heap[index] = heap[child];
    }
    heap[index] = element;
  }

  #removeAt(index: int): void {
    const last = this.#heap.pop()!;
    if (index === this.#heap.length) return;
    this.#sink(index, last);
    if (this.#heap[index] === last) this.#rise(index, last);
  }

  comparator(): Comparator<E> | null {
    return this.#comparator;
  }

  size(): int {
    return this.#heap.length;
  }

  iterator(): JavaIterator<E> {
    let expected = this.size();
    const cursor = new Cursor([...this.#heap], (element) => {
      this.#removeAt(this.#heap.indexOf(element));
      expected--;
    });
    return new Projection(cursor, (element) => {
      if (this.size() !== expected) throw new ConcurrentModificationException();
      return element;
    });
  }

  offer(element: E): boolean {
    this.#rise(this.#heap.length, nonNull(element));
    return true;
  }

  peek(): E | null {
    return this.#heap[0] ?? null;
  }

  poll(): E | null {
    const head = this.peek();
    if (head !== null) this.#removeAt(0);
    return head;
  }

  override remove(sought: unknown): boolean {
    const index = this.#heap.findIndex((element) => equals(sought, element));
    if (index >= 0) this.#removeAt(index);
    return index >= 0;
  }

  override clear(): void {
    this.#heap.length = 0;
  }
}
