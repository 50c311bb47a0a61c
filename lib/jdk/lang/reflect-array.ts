import type { ClassLike, double, int, long } from '../../reflect/aliases';
import { arrayClasses, Class } from '../../reflect/class';
import { outOfBounds } from '../util/list';
import { boxed, unboxed } from './boxes';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException, NegativeArraySizeException } from './exceptions';
import { classOf, nonNull } from './objects';

/** What a field or an element of this type starts as. */
export const zeroOf = (type: Class): unknown =>
  !type.isPrimitive() ? null : type.name === 'boolean' ? false : type.name === 'char' ? '\0' : 0;

function arrayAt(array: unknown, index?: int): unknown[] {
  if (!Array.isArray(nonNull(array)) && !(array instanceof Int8Array))
    throw new IllegalArgumentException('Argument is not an array');
  const { length } = array as unknown[];
  if (index !== undefined && (index < 0 || index >= length))
    throw new ArrayIndexOutOfBoundsException(outOfBounds(index, length));
  return array as unknown[];
}

/** @java java.lang.reflect.Array */
export class JavaArray {
  static newInstance(elementType: ClassLike, length: int): unknown {
    const type = Class.of(elementType);
    if (length < 0) throw new NegativeArraySizeException(String(length));
    if (type.name === 'byte') return new Int8Array(length);
    const array = Array<unknown>(length).fill(zeroOf(type));
    arrayClasses.set(array, type.arrayType());
    return array;
  }

  static getLength(array: unknown): int {
    return arrayAt(array).length;
  }

  static get(array: unknown, index: int): unknown {
    return boxed(arrayAt(array, index)[index], classOf(array).component!.name);
  }

  static set(array: unknown, index: int, value: unknown): void {
    arrayAt(array, index)[index] = unboxed(value, classOf(array).component!.name);
  }

  static getInt(array: unknown, index: int): int {
    return arrayAt(array, index)[index] as int;
  }

  static setInt(array: unknown, index: int, value: int): void {
    arrayAt(array, index)[index] = value;
  }

  static getLong(array: unknown, index: int): long {
    return arrayAt(array, index)[index] as long;
  }

  static setLong(array: unknown, index: int, value: long): void {
    arrayAt(array, index)[index] = value;
  }

  static getDouble(array: unknown, index: int): double {
    return arrayAt(array, index)[index] as double;
  }

  static setDouble(array: unknown, index: int, value: double): void {
    arrayAt(array, index)[index] = value;
  }
}
