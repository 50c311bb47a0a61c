import { Integer } from '../../jdk/lang/boxes';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
  NumberFormatException,
  UnsupportedOperationException,
} from '../../jdk/lang/exceptions';
import { parseFloating, parseWhole } from '../../jdk/lang/numbers';
import { compare, equals, nonNull, text } from '../../jdk/lang/objects';
import { stackTraceLines } from '../../jdk/lang/stack-trace';
import { JavaString } from '../../jdk/lang/string';
import type { Throwable } from '../../jdk/lang/throwable';
import type { bytes, double, float, int, long } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { hasText, isEmptyValue, isNull } from '../texts';

/** @java org.apache.commons.lang3.ArrayUtils */
export class ArrayUtils {
  static readonly EMPTY_STRING_ARRAY: string[] = [];
  static readonly EMPTY_OBJECT_ARRAY: unknown[] = [];
  static readonly INDEX_NOT_FOUND: int = -1;

  static isEmpty(array: unknown): boolean {
    return isEmptyValue(array);
  }

  static isNotEmpty(array: unknown): boolean {
    return !isEmptyValue(array);
  }

  static getLength(array: unknown): int {
    return (array as unknown[] | bytes | null)?.length ?? 0;
  }

  static indexOf(array: unknown, sought: unknown): int {
    return (
      (array as unknown[] | null)?.findIndex((each) =>
        equals(each, typeof each === 'number' && !isNull(sought) ? sought.valueOf() : sought),
      ) ?? -1
    );
  }

  static contains(array: unknown, sought: unknown): boolean {
    return ArrayUtils.indexOf(array, sought) >= 0;
  }

  static add<T>(array: T[] | null, element: T): T[];
  static add(array: int[] | null, element: int): int[];
  static add(array: unknown[] | null, element: unknown): unknown[] {
    return [...(array ?? []), element];
  }

  static addAll<T>(array: T[] | null, ...elements: T[]): T[];
  static addAll(array: int[] | null, ...elements: int[]): int[];
  static addAll(array: unknown[] | null, ...elements: unknown[]): unknown[] {
    return [...(array ?? []), ...elements];
  }

  static removeElement<T>(array: T[], element: unknown): T[] {
    const index = ArrayUtils.indexOf(array, element);
    return array.filter((_, each) => each !== index);
  }

  static subarray<T>(array: T[], start: int, end: int): T[] {
    return array.slice(Math.max(0, start), Math.max(0, end));
  }

  static reverse(array: unknown): void {
    (array as unknown[] | null)?.reverse();
  }

  static toObject(array: int[]): (int | null)[];
  static toObject(array: long[]): (long | null)[];
  static toObject(array: number[]): number[] {
    return [...array];
  }

  static toString(array: unknown): string {
    return `{${Array.from((array as unknown[] | null) ?? [], (each) => (isNull(each) ? '<null>' : text(each))).join()}}`;
  }

  static remove<T>(array: T[], index: int): T[];
  static remove(array: int[], index: int): int[];
  static remove(array: unknown[], index: int): unknown[] {
    if (index < 0 || index >= array.length)
      throw new IndexOutOfBoundsException(`Index: ${index}, Length: ${array.length}`);
    return array.toSpliced(index, 1);
  }

  static nullToEmpty<T>(array: T[] | null): T[] {
    return array ?? [];
  }

  static toPrimitive(array: (int | null)[]): int[] {
    return array.map((each) => nonNull(each));
  }
}

function parsedOr<T>(otherwise: T, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (error instanceof NumberFormatException || error instanceof NullPointerException) return otherwise;
    throw error;
  }
}

/** @java org.apache.commons.lang3.math.NumberUtils */
export class NumberUtils {
  static readonly INTEGER_ZERO: int | null = 0;
  static readonly INTEGER_ONE: int | null = 1;
  static readonly LONG_ZERO: long | null = 0;

  static toInt(value: string | null, otherwise: int = 0): int {
    return parsedOr(otherwise, () => parseWhole(value, 10, 32));
  }

  static toLong(value: string | null, otherwise: long = 0): long {
    return parsedOr(otherwise, () => parseWhole(value, 10, 64));
  }

  static toDouble(value: string | null, otherwise: double = 0): double {
    return parsedOr(otherwise, () => parseFloating(value));
  }

  static toFloat(value: string | null, otherwise: float = 0): float {
    return Math.fround(NumberUtils.toDouble(value, otherwise));
  }

  static isDigits(value: string | null): boolean {
    return /^\p{Nd}+$/u.test(value ?? '');
  }

  static isParsable(value: string | null): boolean {
    return /^-?(\d*\.)?\d+$/.test(value ?? '');
  }

  /** Whether it is a number as Java source writes one. */
  static isCreatable(value: string | null): boolean {
    return /^[-+]?(0x[\da-f]+|0[0-7]+|(?!0\d+$)(\d+l|(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?[fd]?))$/i.test(value ?? '');
  }

  static isNumber(value: string | null): boolean {
    return NumberUtils.isCreatable(value);
  }

  static max(...values: int[]): int {
    return Math.max(...values);
  }

  static min(...values: int[]): int {
    return Math.min(...values);
  }

  static createInteger(value: string | null): int | null {
    return isNull(value) ? null : Integer.decode(value);
  }
}

/** @java org.apache.commons.lang3.ObjectUtils */
export class ObjectUtils {
  static isEmpty(value: unknown): boolean {
    return isEmptyValue(value);
  }

  static isNotEmpty(value: unknown): boolean {
    return !isEmptyValue(value);
  }

  static defaultIfNull<T>(value: T, otherwise: T): T {
    return value ?? otherwise;
  }

  static firstNonNull<T>(...values: T[]): T | null {
    return values.find((each) => !isNull(each)) ?? null;
  }

  static allNotNull(...values: unknown[]): boolean {
    return !values.some(isNull);
  }

  static anyNotNull(...values: unknown[]): boolean {
    return !values.every(isNull);
  }

  static anyNull(...values: unknown[]): boolean {
    return values.some(isNull);
  }

  static equals(value: unknown, other: unknown): boolean {
    return equals(value, other);
  }

  static notEqual(value: unknown, other: unknown): boolean {
    return !equals(value, other);
  }

  static toString(value: unknown, otherwise: string | null = ''): string {
    return isNull(value) ? otherwise! : text(value);
  }

  static compare<T>(value: T, other: T): int {
    return isNull(value) || isNull(other) ? Number(isNull(other)) - Number(isNull(value)) : compare(value, other);
  }

  static max<T>(...values: T[]): T {
    return values.reduce((best, each) => (ObjectUtils.compare(each, best) > 0 ? each : best));
  }
}

/** @java org.apache.commons.lang3.BooleanUtils */
export class BooleanUtils {
  static isTrue(value: boolean | null): boolean {
    return value === true;
  }

  static isNotTrue(value: boolean | null): boolean {
    return value !== true;
  }

  static isFalse(value: boolean | null): boolean {
    return value === false;
  }

  static toBoolean(value: string | null): boolean;
  static toBoolean(value: boolean | null): boolean;
  static toBoolean(value: int): boolean;
  static toBoolean(value: unknown): boolean {
    return typeof value === 'string' ? /^(true|on|yes|y|t|1)$/i.test(value) : Boolean(value);
  }

  static toInteger(value: boolean): int {
    return Number(value);
  }

  static toStringYesNo(value: boolean | null): string | null {
    return isNull(value) ? null : value ? 'yes' : 'no';
  }
}

function validated<T>(value: T, holds: boolean, message: string, args: unknown[]): T {
  if (holds) return value;
  throw new (isNull(value) ? NullPointerException : IllegalArgumentException)(JavaString.format(message, ...args));
}

/** @java org.apache.commons.lang3.Validate */
export class Validate {
  static isTrue(holds: boolean, message: string = 'The validated expression is false', ...args: unknown[]): void {
    validated(holds, holds, message, args);
  }

  static notNull<T>(value: T, message: string = 'The validated object is null', ...args: unknown[]): T {
    return validated(value, !isNull(value), message, args);
  }

  static notEmpty<T>(value: T, message: string = 'The validated value is empty', ...args: unknown[]): T {
    return validated(value, !isEmptyValue(value), message, args);
  }

  static notBlank<T>(value: T, message: string = 'The validated character sequence is blank', ...args: unknown[]): T {
    return validated(value, hasText(value), message, args);
  }
}

/** @java org.apache.commons.lang3.exception.ExceptionUtils */
export class ExceptionUtils {
  static getStackTrace(error: Throwable): string {
    return `${stackTraceLines(error).join('\n')}\n`;
  }

  static getFullStackTrace(error: Throwable): string {
    return ExceptionUtils.getStackTrace(error);
  }

  static getMessage(error: Throwable | null): string {
    return error ? `${Class.ofValue(error).simpleName}: ${error.getMessage() ?? ''}` : '';
  }

  static getRootCause(error: Throwable | null): Throwable | null {
    const chain = new Set(error ? [error] : []);
    for (const link of chain) chain.add(link.getCause() ?? link);
    return [...chain].at(-1) ?? null;
  }

  static getRootCauseMessage(error: Throwable | null): string {
    return ExceptionUtils.getMessage(ExceptionUtils.getRootCause(error));
  }
}

/** @java org.apache.commons.lang3.NotImplementedException */
export class NotImplementedException extends UnsupportedOperationException {}
