import { Exception } from '../../jdk/lang/exceptions';
import { type Throwable, toThrowable } from '../../jdk/lang/throwable';
import { springHas } from '../../libraries/spring/versions';
import { Class } from '../../reflect/class';
import { NestedServletException } from '../exceptions';

const originals = new WeakMap<Throwable, Error>();

/** Resolvers and interceptors are promised an `Exception`, so a Java `Error` or one of JavaScript's is wrapped in one. */
export function asException(error: unknown): Exception {
  const thrown = toThrowable(error);
  if (thrown !== error && error instanceof Error && Class.ofValue(error).isOwn) originals.set(thrown, error);
  return thrown instanceof Exception ? thrown : new NestedServletException('Handler dispatch failed', thrown);
}

/** The app's own subclass of JavaScript's `Error` that an exception stands for. */
export const originalOf = (exception: Throwable): Error | undefined => originals.get(exception);

/** An exception and its causes. Before Spring 5.3 only the first cause is looked at. */
export function chainOf(exception: Throwable, deep = springHas('deepCauses')): Throwable[] {
  const chain = [exception];
  for (let cause = exception.getCause(); cause && !chain.includes(cause); cause = cause.getCause()) chain.push(cause);
  return deep ? chain : chain.slice(0, 2);
}
