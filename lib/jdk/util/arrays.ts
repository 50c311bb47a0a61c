import {
  type byte,
  type bytes,
  type char,
  type ClassLike,
  type double,
  type float,
  functionOf,
  type int,
  type Lambda,
  type long,
  type short,
} from '../../reflect/aliases';
import { arrayClasses, type Class } from '../../reflect/class';
import { boxed, Double, Float, Long } from '../lang/boxes';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NegativeArraySizeException,
} from '../lang/exceptions';
import type { Serializable } from '../lang/interfaces';
import { compareDoubles } from '../lang/numbers';
import { compare, equals, hashCode, nonNull, text } from '../lang/objects';
import { type Comparator, orderOf } from './comparator';
import { AbstractList, type List, outOfBounds, type RandomAccess } from './list';
import type { IntFunction, IntToDoubleFunction, IntToLongFunction, IntUnaryOperator } from './primitive-functions';
import { DoubleStream } from './stream/double-stream';
import { IntStream } from './stream/int-stream';
import { LongStream } from './stream/long-stream';
import { Stream } from './stream/stream';

type AnyArray = unknown[] | bytes;

const isArray = (value: unknown): value is AnyArray => Array.isArray(value) || value instanceof Int8Array;
const listed = <T>(array: ArrayLike<T> | null, show: (element: T) => string): string =>
  array === null ? 'null' : `[${Array.from(array, show).join(', ')}]`;
const hashed = <T>(array: ArrayLike<T> | null, hash: (element: T) => int): int =>
  array === null ? 0 : Array.from(array, hash).reduce((result, next) => (result * 31 + next) | 0, 1);

/** An array that knows its type tells it to the arrays inside. */
function deepText(value: unknown, type?: Class): string {
  if (!isArray(value)) return text(boxed(value, type?.name ?? ''));
  const { component } = arrayClasses.get(value) ?? type ?? {};
  return listed<unknown>(value, (element) => deepText(element, component));
}

/** The first index at which they differ, or -1. */
function firstDifference(a: AnyArray, b: AnyArray): int {
  const index = (a as unknown[]).findIndex((element, place) => place >= b.length || !equals(element, b[place]));
  return index < 0 && a.length < b.length ? a.length : index;
}

function alike(a: AnyArray | null, b: AnyArray | null, same: (a: unknown, b: unknown) => boolean): boolean {
  if (a === null || b === null) return a === b;
  return a.length === b.length && (a as unknown[]).every((element, index) => same(element, b[index]));
}

function checkSpan(array: AnyArray, from: int, to: int): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.length)
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
}

function sortSpan<T>(array: T[], from: int, to: int, order: (a: T, b: T) => int): void {
  checkSpan(array, from, to);
  array
    .slice(from, to)
    .sort(order)
    .forEach((element, index) => (array[from + index] = element));
}

function copied<A extends AnyArray>(array: A, from: int, to: int, padding: unknown): A {
  if (to < from)
    throw from === 0 ? new NegativeArraySizeException(String(to)) : new IllegalArgumentException(`${from} > ${to}`);
  if (from < 0 || from > array.length) throw new ArrayIndexOutOfBoundsException(outOfBounds(from, array.length));
  const element = (_: unknown, index: int): unknown => array[from + index] ?? padding;
  const length = { length: to - from };
  return (
    array instanceof Int8Array ? Int8Array.from(length, element as () => byte) : Array.from(length, element)
  ) as A;
}

/** The index of the key, or below zero the place where it belongs. */
export function search<T>(size: int, elementAt: (index: int) => T, key: T, order: (a: T, b: T) => int): int {
  let [low, high] = [0, size - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const difference = order(elementAt(middle), key);
    if (difference === 0) return middle;
    if (difference < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

/** `Arrays.asList`: it writes through to the array, and cannot change its size. */
class FixedList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  static readonly shownAs: string = 'java.util.Arrays$ArrayList';

  constructor(private readonly array: E[]) {
    super();
  }

  size(): int {
    return this.array.length;
  }

  get(index: int): E {
    if (index < 0 || index >= this.array.length)
      throw new ArrayIndexOutOfBoundsException(outOfBounds(index, this.array.length));
    return this.array[index];
  }

  override set(index: int, element: E): E {
    const previous = this.get(index);
    this.array[index] = element;
    return previous;
  }

  override [Symbol.iterator](): Iterator<E> {
    return this.array.values();
  }
}

/** An array does not carry its element type, so the methods that need it have a name for each. @java java.util.Arrays */
export class Arrays {
  /** @java asList */
  static viewOf<T>(array: T[]): List<T> {
    return new FixedList(nonNull(array));
  }

  static asList<T>(...elements: T[]): List<T> {
    return new FixedList(elements);
  }

  static toString(array: unknown[] | null): string;
  static toString(array: int[] | null): string;
  static toString(array: long[] | null): string;
  static toString(array: short[] | null): string;
  static toString(array: char[] | null): string;
  static toString(array: boolean[] | null): string;
  static toString(array: bytes | null): string;
  static toString(array: AnyArray | null): string {
    return listed(array, text);
  }

  /** @java toString */
  static doublesToString(array: double[] | null): string {
    return listed(array, (value) => Double.toString(value));
  }

  /** @java toString */
  static floatsToString(array: float[] | null): string {
    return listed(array, (value) => Float.toString(value));
  }

  static deepToString(array: unknown[] | null): string {
    return deepText(array);
  }

  static hashCode(array: unknown[] | null): int;
  static hashCode(array: int[] | null): int;
  static hashCode(array: short[] | null): int;
  static hashCode(array: char[] | null): int;
  static hashCode(array: boolean[] | null): int;
  static hashCode(array: bytes | null): int;
  static hashCode(array: AnyArray | null): int {
    return hashed(array, hashCode);
  }

  /** @java hashCode */
  static longsHashCode(array: long[] | null): int {
    return hashed(array, (value) => Long.hashCode(value));
  }

  /** @java hashCode */
  static doublesHashCode(array: double[] | null): int {
    return hashed(array, (value) => Double.hashCode(value));
  }

  /** @java hashCode */
  static floatsHashCode(array: float[] | null): int {
    return hashed(array, (value) => Float.hashCode(value));
  }

  static deepHashCode(array: unknown[] | null): int {
    return hashed(array, (element) =>
      isArray(element) ? Arrays.deepHashCode(element as unknown[]) : hashCode(element),
    );
  }

  static equals(a: unknown[] | null, b: unknown[] | null): boolean;
  static equals(a: int[] | null, b: int[] | null): boolean;
  static equals(a: long[] | null, b: long[] | null): boolean;
  static equals(a: short[] | null, b: short[] | null): boolean;
  static equals(a: char[] | null, b: char[] | null): boolean;
  static equals(a: boolean[] | null, b: boolean[] | null): boolean;
  static equals(a: bytes | null, b: bytes | null): boolean;
  static equals(a: double[] | null, b: double[] | null): boolean;
  static equals(a: float[] | null, b: float[] | null): boolean;
  static equals(a: AnyArray | null, b: AnyArray | null): boolean {
    return alike(a, b, equals);
  }

  static deepEquals(a: unknown[] | null, b: unknown[] | null): boolean {
    return alike(a, b, (x, y) =>
      isArray(x) && isArray(y) ? Arrays.deepEquals(x as unknown[], y as unknown[]) : equals(x, y),
    );
  }

  static mismatch(a: unknown[], b: unknown[]): int;
  static mismatch(a: int[], b: int[]): int;
  static mismatch(a: long[], b: long[]): int;
  static mismatch(a: char[], b: char[]): int;
  static mismatch(a: bytes, b: bytes): int;
  static mismatch(a: AnyArray, b: AnyArray): int {
    return firstDifference(a, b);
  }

  static compare(a: unknown[], b: unknown[]): int;
  static compare(a: int[], b: int[]): int;
  static compare(a: long[], b: long[]): int;
  static compare(a: char[], b: char[]): int;
  static compare(a: unknown[], b: unknown[]): int {
    const index = firstDifference(a, b);
    return index >= 0 && index < Math.min(a.length, b.length) ? compare(a[index], b[index]) : a.length - b.length;
  }

  static parallelSort(array: unknown[]): void;
  static parallelSort(array: int[]): void;
  static parallelSort(array: long[]): void;
  static parallelSort(array: double[]): void;
  static parallelSort(array: unknown[]): void {
    Arrays.sort(array);
  }

  static sort(array: unknown[], from?: int, to?: int): void;
  static sort(array: int[], from?: int, to?: int): void;
  static sort(array: long[], from?: int, to?: int): void;
  static sort(array: short[], from?: int, to?: int): void;
  static sort(array: char[], from?: int, to?: int): void;
  static sort(array: bytes, from?: int, to?: int): void;
  static sort(array: double[], from?: int, to?: int): void;
  static sort(array: float[], from?: int, to?: int): void;
  static sort(array: AnyArray, from = 0, to = array.length): void {
    const order =
      typeof array[0] === 'number' && array.every((value) => typeof value === 'number') ? compareDoubles : compare;
    sortSpan(array as number[], from, to, order);
  }

  /** @java sort */
  static sortBy<T>(array: T[], order: Lambda<Comparator<T>, 'compare'> | null): void {
    array.sort(orderOf(order));
  }

  /** @java sort */
  static sortSpanBy<T>(array: T[], from: int, to: int, order: Lambda<Comparator<T>, 'compare'> | null): void {
    sortSpan(array, from, to, orderOf(order));
  }

  static binarySearch<T>(array: T[], key: T, order?: Lambda<Comparator<T>, 'compare'> | null): int;
  static binarySearch(array: int[], key: int): int;
  static binarySearch(array: long[], key: long): int;
  static binarySearch(array: short[], key: short): int;
  static binarySearch(array: char[], key: char): int;
  static binarySearch(array: bytes, key: byte): int;
  static binarySearch(array: double[], key: double): int;
  static binarySearch(array: float[], key: float): int;
  static binarySearch<T>(array: ArrayLike<T>, key: T, order?: Lambda<Comparator<T>, 'compare'> | null): int {
    return search(array.length, (index) => array[index], key, orderOf(order));
  }

  /** @java binarySearch */
  static searchSpan(array: unknown[], from: int, to: int, key: unknown): int;
  static searchSpan(array: int[], from: int, to: int, key: int): int;
  static searchSpan(array: unknown[], from: int, to: int, key: unknown): int {
    checkSpan(array, from, to);
    const index = Arrays.binarySearch(array.slice(from, to), key);
    return index < 0 ? index - from : index + from;
  }

  static fill(array: unknown[], value: unknown): void;
  static fill(array: int[], value: int): void;
  static fill(array: long[], value: long): void;
  static fill(array: short[], value: short): void;
  static fill(array: char[], value: char): void;
  static fill(array: boolean[], value: boolean): void;
  static fill(array: bytes, value: byte): void;
  static fill(array: double[], value: double): void;
  static fill(array: float[], value: float): void;
  static fill(array: AnyArray, value: unknown): void {
    (array as unknown[]).fill(value);
  }

  /** @java fill */
  static fillSpan(array: unknown[], from: int, to: int, value: unknown): void;
  static fillSpan(array: int[], from: int, to: int, value: int): void;
  static fillSpan(array: long[], from: int, to: int, value: long): void;
  static fillSpan(array: short[], from: int, to: int, value: short): void;
  static fillSpan(array: char[], from: int, to: int, value: char): void;
  static fillSpan(array: boolean[], from: int, to: int, value: boolean): void;
  static fillSpan(array: bytes, from: int, to: int, value: byte): void;
  static fillSpan(array: double[], from: int, to: int, value: double): void;
  static fillSpan(array: float[], from: int, to: int, value: float): void;
  static fillSpan(array: AnyArray, from: int, to: int, value: unknown): void {
    checkSpan(array, from, to);
    (array as unknown[]).fill(value, from, to);
  }

  static copyOf<T>(array: T[], length: int): T[];
  static copyOf<T>(array: unknown[], length: int, type: ClassLike<T[]>): T[];
  static copyOf(array: unknown[], length: int): unknown[] {
    return copied(array, 0, length, null);
  }

  /** @java copyOf */
  static copyOfNumbers(array: int[], length: int): int[];
  static copyOfNumbers(array: long[], length: int): long[];
  static copyOfNumbers(array: short[], length: int): short[];
  static copyOfNumbers(array: bytes, length: int): bytes;
  static copyOfNumbers(array: double[], length: int): double[];
  static copyOfNumbers(array: float[], length: int): float[];
  static copyOfNumbers(array: AnyArray, length: int): AnyArray {
    return copied(array, 0, length, 0);
  }

  /** @java copyOf */
  static copyOfChars(array: char[], length: int): char[] {
    return copied(array, 0, length, '\0');
  }

  /** @java copyOf */
  static copyOfBooleans(array: boolean[], length: int): boolean[] {
    return copied(array, 0, length, false);
  }

  static copyOfRange<T>(array: T[], from: int, to: int): T[] {
    return copied(array, from, to, null);
  }

  /** @java copyOfRange */
  static copyOfRangeNumbers(array: int[], from: int, to: int): int[];
  static copyOfRangeNumbers(array: long[], from: int, to: int): long[];
  static copyOfRangeNumbers(array: short[], from: int, to: int): short[];
  static copyOfRangeNumbers(array: bytes, from: int, to: int): bytes;
  static copyOfRangeNumbers(array: double[], from: int, to: int): double[];
  static copyOfRangeNumbers(array: float[], from: int, to: int): float[];
  static copyOfRangeNumbers(array: AnyArray, from: int, to: int): AnyArray {
    return copied(array, from, to, 0);
  }

  /** @java copyOfRange */
  static copyOfRangeChars(array: char[], from: int, to: int): char[] {
    return copied(array, from, to, '\0');
  }

  /** @java copyOfRange */
  static copyOfRangeBooleans(array: boolean[], from: int, to: int): boolean[] {
    return copied(array, from, to, false);
  }

  static setAll<T>(array: T[], generator: Lambda<IntFunction<T>, 'apply'>): void {
    for (let index = 0; index < array.length; index++) array[index] = functionOf(generator, 'apply')(index);
  }

  /** @java setAll */
  static setAllInts(array: int[], generator: Lambda<IntUnaryOperator, 'applyAsInt'>): void {
    Arrays.setAll(array, functionOf(generator, 'applyAsInt'));
  }

  /** @java setAll */
  static setAllLongs(array: long[], generator: Lambda<IntToLongFunction, 'applyAsLong'>): void {
    Arrays.setAll(array, functionOf(generator, 'applyAsLong'));
  }

  /** @java setAll */
  static setAllDoubles(array: double[], generator: Lambda<IntToDoubleFunction, 'applyAsDouble'>): void {
    Arrays.setAll(array, functionOf(generator, 'applyAsDouble'));
  }

  static stream<T>(array: T[], from: int = 0, to: int = array.length): Stream<T> {
    return Stream.over(array.slice(from, to));
  }

  /** @java stream */
  static intStream(array: int[], from: int = 0, to: int = array.length): IntStream {
    return IntStream.over(array.slice(from, to));
  }

  /** @java stream */
  static longStream(array: long[], from: int = 0, to: int = array.length): LongStream {
    return LongStream.over(array.slice(from, to));
  }

  /** @java stream */
  static doubleStream(array: double[], from: int = 0, to: int = array.length): DoubleStream {
    return DoubleStream.over(array.slice(from, to));
  }
}
