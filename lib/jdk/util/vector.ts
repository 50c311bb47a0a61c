import type { int } from '../../reflect/aliases';
import { ArrayIndexOutOfBoundsException } from '../lang/exceptions';
import { System } from '../lang/system';
import { ArrayBackedList } from './array-list';
import { type Collection, Cursor, type Enumeration } from './collection';
import { EmptyStackException, NoSuchElementException } from './exceptions';
import type { RandomAccess } from './list';

/** @java java.util.Vector */
export class Vector<E> extends ArrayBackedList<E> implements RandomAccess {
  constructor();
  constructor(capacity: int, increment?: int);
  constructor(elements: Collection<E>);
  constructor(initial: int | Collection<E> = 0) {
    super(initial as int);
  }

  /** @internal */
  override badIndex(index: int): Error {
    return new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }

  elements(): Enumeration<E> {
    return new Cursor(this.backingArray);
  }

  elementAt(index: int): E {
    if (index >= this.size()) throw new ArrayIndexOutOfBoundsException(`${index} >= ${this.size()}`);
    return this.get(index);
  }

  firstElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(0);
  }

  lastElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(this.size() - 1);
  }

  addElement(element: E): void {
    this.add(element);
  }

  insertElementAt(element: E, index: int): void {
    this.addAt(index, element);
  }

  setElementAt(element: E, index: int): void {
    this.set(index, element);
  }

  removeElement(element: unknown): boolean {
    return this.remove(element);
  }

  removeElementAt(index: int): void {
    this.removeAt(index);
  }

  removeAllElements(): void {
    this.clear();
  }

  setSize(size: int): void {
    while (this.size() > size) this.removeAt(this.size() - 1);
    while (this.size() < size) this.add(null as E);
  }

  copyInto(target: unknown[]): void {
    System.arraycopy(this.backingArray, 0, target, 0, this.size());
  }
}

/** @java java.util.Stack */
export class Stack<E> extends Vector<E> {
  push(element: E): E {
    this.add(element);
    return element;
  }

  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.lastElement();
  }

  pop(): E {
    this.peek();
    return this.removeAt(this.size() - 1);
  }

  empty(): boolean {
    return this.isEmpty();
  }

  search(element: unknown): int {
    const index = this.lastIndexOf(element);
    return index < 0 ? -1 : this.size() - index;
  }
}
