import type { int } from '../../reflect/aliases';
import { arrayClasses, Class } from '../../reflect/class';
import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from '../lang/exceptions';

function checked({ length }: ArrayLike<unknown>, index: int): int {
  if (index >= 0 && index < length) return index;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

/** `array[index]`, which throws outside the array. @public */
export function at<T>(array: ArrayLike<T>, index: int): T {
  return array[checked(array, index)];
}

/** `array[index] = value`, which throws outside the array. @public */
export function setAt<T>(array: ArrayLike<T> & Record<number, T>, index: int, value: T): T {
  return ((array as Record<number, T>)[checked(array, index)] = value);
}

/** Lets an array of primitives tell its type to `instanceof`, `getClass` and whoever prints it. @public */
export function arrayOf<T>(element: string, array: T[]): T[] {
  if (array) arrayClasses.set(array, Class.forName(element).arrayType());
  if (element.endsWith('[]')) for (const row of array ?? []) arrayOf(element.slice(0, -'[]'.length), row as unknown[]);
  return array;
}

/** `new T[length]`. A function makes each element anew. @public */
export function newArray<T>(length: int, element: T | (() => T)): T[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return typeof element === 'function' ? Array.from({ length }, element as () => T) : Array<T>(length).fill(element);
}
