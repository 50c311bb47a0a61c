import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../lang/exceptions';
import type { Cloneable, Serializable } from '../lang/interfaces';
import { equals, nonNull } from '../lang/objects';
import type { Collection } from './collection';
import { type Comparator, orderOf } from './comparator';
import { ConcurrentModificationException } from './exceptions';
import type { Consumer, Predicate } from './function';
import { AbstractList, checkPosition, outOfBounds, type RandomAccess } from './list';

/** What every list that can grow is made of. */
export class ArrayBackedList<E> extends AbstractList<E> implements Cloneable, Serializable {
  #elements: E[];

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<E> | Iterable<E>);
  constructor(initial: int | Iterable<E> = 0) {
    super();
    if (typeof initial === 'number' && initial < 0) throw new IllegalArgumentException(`Illegal Capacity: ${initial}`);
    this.#elements = typeof initial === 'number' ? [] : [...nonNull(initial)];
  }

  /** A list that reads and writes this very array. @internal */
  static over<E>(elements: E[]): ArrayList<E> {
    const list = new ArrayList<E>();
    list.#elements = elements;
    return list;
  }

  /** @internal */
  get backingArray(): E[] {
    return this.#elements;
  }

  /** Each kind of list words this in its own way. @internal */
  badIndex(index: int): Error {
    return new IndexOutOfBoundsException(outOfBounds(index, this.#elements.length));
  }

  size(): int {
    return this.#elements.length;
  }

  get(index: int): E {
    if (index < 0 || index >= this.#elements.length) throw this.badIndex(index);
    return this.#elements[index];
  }

  override set(index: int, element: E): E {
    if (index < 0 || index >= this.#elements.length) throw this.badIndex(index);
    const previous = this.#elements[index];
    this.#elements[index] = element;
    return previous;
  }

  override add(element: E): boolean {
    this.modCount++;
    this.#elements.push(element);
    return true;
  }

  /** @java add */
  override addAt(index: int, element: E): void {
    checkPosition(index, this.#elements.length);
    this.modCount++;
    this.#elements.splice(index, 0, element);
  }

  /** It does not go through `add`, which a subclass would notice. */
  override addAll(elements: Collection<E> | Iterable<E>): boolean {
    const added = [...elements];
    for (const element of added) this.#elements.push(element);
    this.modCount++;
    return added.length > 0;
  }

  override forEach(action: Lambda<Consumer<E>, 'accept'>): void {
    const expected = this.modifications;
    super.forEach(action);
    if (this.modifications !== expected) throw new ConcurrentModificationException();
  }

  /** @java remove */
  override removeAt(index: int): E {
    const elements = this.#elements;
    if (index < 0 || index >= elements.length) throw this.badIndex(index);
    this.modCount++;
    if (index === elements.length - 1) return elements.pop()!;
    return index === 0 ? elements.shift()! : elements.splice(index, 1)[0];
  }

  override remove(sought: unknown): boolean {
    const index = this.indexOf(sought);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override indexOf(sought: unknown): int {
    if (typeof sought === 'string') return this.#elements.indexOf(sought as E);
    return this.#elements.findIndex((element) => equals(sought, element));
  }

  override removeIf(filter: Lambda<Predicate<E>, 'test'>): boolean {
    const test = functionOf(filter, 'test');
    const kept = this.#elements.filter((element) => !test(element));
    if (kept.length === this.#elements.length) return false;
    this.modCount++;
    this.#elements.length = kept.length;
    kept.forEach((element, index) => (this.#elements[index] = element));
    return true;
  }

  override clear(): void {
    this.modCount++;
    this.#elements.length = 0;
  }

  override sort(order: Lambda<Comparator<E>, 'compare'> | null): void {
    this.#elements.sort(orderOf(order));
    this.modCount++;
  }

  clone(): unknown {
    return Object.assign(Reflect.construct(ArrayBackedList, [this.#elements], this.constructor), this);
  }

  /** @internal */
  override [Symbol.iterator](): Iterator<E> {
    return new ArraySteps(this);
  }
}

class ArraySteps<E> implements Iterator<E> {
  private position = 0;
  private readonly elements: E[];
  private readonly expected: int;

  constructor(private readonly list: ArrayBackedList<E>) {
    this.elements = list.backingArray;
    this.expected = list.modifications;
  }

  next(): IteratorResult<E> {
    if (this.position === this.elements.length) return { value: undefined, done: true };
    if (this.list.modifications !== this.expected || this.position > this.elements.length) {
      throw new ConcurrentModificationException();
    }
    return { value: this.elements[this.position++], done: false };
  }
}

/** @java java.util.ArrayList */
export class ArrayList<E> extends ArrayBackedList<E> implements RandomAccess {
  /** An array sizes itself. */
  ensureCapacity(_capacity: int): void {}

  trimToSize(): void {}
}
