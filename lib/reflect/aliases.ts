import type { Class } from './class';

/** A 32-bit whole number. `int | null` is Java's `Integer`. @public */
export type int = number;
/** A 64-bit whole number: a `number` while that is exact, and a `bigint` at run time beyond 2^53. @public */
export type long = number;
/** @public */
export type short = number;
/** @public */
export type byte = number;
/** @public */
export type float = number;
/** @public */
export type double = number;
/** A string of one UTF-16 unit. @public */
export type char = string;
/** Java's `byte[]`. @public */
export type bytes = Int8Array;

/**
 * An object of a functional interface, or a function that stands for its one method.
 * Every function has an `apply` and a `call`, from which nothing must be inferred.
 * @public
 */
export type Lambda<I, Method extends keyof I> = (Method extends 'apply' | 'call' ? NoInfer<I> : I) | I[Method];

/** A class as JavaScript has it. `prototype` rather than `new`, so that abstract and private constructors fit. */
export interface JsClass<T = unknown> extends Function {
  readonly prototype: T;
}

/** A `Class`, or the class or annotation itself. @public */
export type ClassLike<T = unknown> = Class<T> | JsClass<T>;

/** The function behind a `Lambda`. */
export function functionOf<I extends object, M extends keyof I>(lambda: Lambda<I, M>, method: M): I[M] {
  if (typeof lambda === 'function') return lambda as I[M];
  return ((lambda as I)[method] as Function).bind(lambda) as I[M];
}
