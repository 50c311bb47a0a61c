import type { JsClass } from '../../reflect/aliases';
import { attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import {
  ExceptionInInitializerError,
  JavaError,
  NoClassDefFoundError,
  UnsupportedOperationException,
} from '../lang/exceptions';
import { type Throwable, toThrowable } from '../lang/throwable';

/** What a `catch` for these classes sees. Anything else goes on its way. @public */
export function caught<Types extends JsClass<Throwable>[]>(
  error: unknown,
  ...types: Types
): Types[number]['prototype'] {
  const throwable = toThrowable(error);
  if (types.some((type) => throwable instanceof type)) return throwable;
  throw error;
}

/** The end of a `try` with a resource. A failure to close does not replace an earlier failure. @public */
export function closeResource(resource: { close(): unknown } | null, failure: unknown): Awaitable<unknown> {
  const failed = (error: unknown): void => {
    if (failure === undefined) throw error;
    toThrowable(failure).addSuppressed(toThrowable(error));
  };
  return attempt(
    () => resource?.close(),
    () => {},
    failed,
  );
}

/** What code throws in place of Java that could not be translated. No `catch (Exception e)` hides it. @public */
export function untranslated(reason: string): Error {
  return explain(
    new NoClassDefFoundError(reason),
    unsupported(reason, { at: callerPosition(), help: 'rewrite this code without it' }),
  );
}

/** What the body throws that an abstract method needs in order to have decorators. @public */
export function abstractMethod(): Error {
  return new UnsupportedOperationException('this method is abstract');
}

const lambdaKeys = new WeakMap<object, string>();

/** An object of a functional interface. @public */
export function lambda<I>(type: JsClass<I>, body: (...args: never[]) => unknown): I {
  let key = lambdaKeys.get(type);
  if (!key) {
    const isOpen = ({ abstract, optional, name }: Class['methods'][number]['declaration']): boolean =>
      abstract === true && !optional && !/^(equals|hashCode|toString)$/.test(name);
    lambdaKeys.set(
      type,
      (key = Class.of(type).methods.find(({ declaration }) => isOpen(declaration))!.declaration.key),
    );
  }
  return Object.defineProperty(Object.create(type.prototype as object), key, { value: body }) as I;
}

const putOff = new WeakMap<object, () => void>();

function initializeWithAncestors(type: object | null): void {
  if (!type) return;
  initializeWithAncestors(Object.getPrototypeOf(type) as object | null);
  putOff.get(type)?.();
}

/** Making an instance is a first use too. @public */
export const initializeClassOf = (instance: object): void => initializeWithAncestors(instance.constructor);

/** Puts off a class's static initializers until one of its static members is used, as Java does. @public */
export function onFirstUse(type: JsClass, initialize: () => void): void {
  const members = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(([, { writable }]) => writable);
  let hasFailed = false;
  const arm = (): void => {
    putOff.set(type, run);
    for (const [key, { enumerable }] of members) {
      const get = (): unknown => Reflect.get(run(), key);
      const set = (value: unknown): void => void Reflect.set(run(), key, value);
      Object.defineProperty(type, key, { get, set, enumerable, configurable: true });
    }
  };
  const run = (): JsClass => {
    if (hasFailed) throw new NoClassDefFoundError(`Could not initialize class ${Class.of(type).name}`);
    putOff.delete(type);
    Object.defineProperties(type, Object.fromEntries(members));
    try {
      initializeWithAncestors(type);
      initialize();
    } catch (error) {
      hasFailed = true;
      arm();
      throw toThrowable(error) instanceof JavaError ? error : new ExceptionInInitializerError(toThrowable(error));
    }
    return type;
  };
  arm();
}
