import { type ClassLike, functionOf, type JsClass, type Lambda } from '../../reflect/aliases';
import { attempt, type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { boxed, unboxed } from './boxes';
import type { ClassLoader } from './class-loader';
import { Exception, IllegalArgumentException, RuntimeException, UndeclaredThrowableException } from './exceptions';
import type { Serializable } from './interfaces';
import { implement, nonNull } from './objects';

/** @java java.lang.reflect.InvocationHandler @interface */
export abstract class InvocationHandler {
  abstract invoke(proxy: unknown, method: Method, args: unknown[] | null): Awaitable<unknown>;
}

let proxyCount = 0;

/** A new class that implements these interfaces, and has no methods yet. */
export function proxyClass(interfaces: readonly Class[]): JsClass<object> {
  // A plain function, because a `class` would be declared as one of beanery's own.
  const jsClass: JsClass<object> = function () {};
  Class.define(`com.sun.proxy.$Proxy${proxyCount++}`, Class.of(JavaProxy), interfaces, jsClass);
  return jsClass;
}

/** An app's method says so with `@throws`, as translated Java does. The library's do not say. */
export const mayThrowChecked = ({ at, declaration }: Method): boolean =>
  !at || declaration.tags?.includes('throws') === true;

function forward(
  proxy: unknown,
  invoke: InvocationHandler['invoke'],
  method: Method,
  given: unknown[],
): Awaitable<unknown> {
  const { parameters, returns } = method;
  const args = parameters.map(({ declaration, type }, index) =>
    declaration.rest ? given.slice(index) : boxed(given[index] ?? null, type.name),
  );
  return attempt(
    () => invoke(proxy, method, args.length > 0 ? args : null),
    (result) =>
      returns.name === 'void'
        ? undefined
        : unboxed(returns.raw.isPrimitive() ? nonNull(result) : (result ?? null), returns.name),
    (error) => {
      const isChecked = error instanceof Exception && !(error instanceof RuntimeException);
      throw isChecked && !mayThrowChecked(method) ? new UndeclaredThrowableException(error) : error;
    },
  );
}

const handlers = new WeakMap<object, Lambda<InvocationHandler, 'invoke'>>();

/** @java java.lang.reflect.Proxy */
export class JavaProxy implements Serializable {
  static newProxyInstance(
    _loader: ClassLoader | null,
    types: ClassLike[],
    handler: Lambda<InvocationHandler, 'invoke'>,
  ): unknown {
    const interfaces = types.map((type) => Class.of(type));
    const misfit = interfaces.find((type) => !type.isInterface());
    if (misfit) throw new IllegalArgumentException(`${misfit.name} is not an interface`);
    const proxy = Object.create(proxyClass(interfaces).prototype) as Record<string, unknown>;
    const invoke = functionOf(handler, 'invoke');
    const ofObject = Class.forName('java.lang.Object').methods.filter(({ name }) =>
      /^(equals|hashCode|toString)$/.test(name),
    );
    const methods = [...ofObject, ...interfaces.flatMap((type) => type.methods)].filter(
      ({ declaration }) => !declaration.static,
    );
    for (const key of new Set(methods.map(({ declaration }) => declaration.key))) {
      // Overloads may share a key, and then the number of arguments tells them apart.
      const overloads = methods.filter(({ declaration }) => declaration.key === key);
      const value = (...args: unknown[]): unknown => {
        const method = overloads.find(({ parameters }) => parameters.length === args.length) ?? overloads[0];
        const call = (): Awaitable<unknown> => forward(proxy, invoke, method, args);
        return method.declaration.blocks ? call() : now(call);
      };
      Object.defineProperty(proxy, key, { value });
    }
    handlers.set(proxy, handler);
    return proxy;
  }

  static isProxyClass(type: ClassLike): boolean {
    return Class.of(type).superclass === Class.of(JavaProxy);
  }

  static getInvocationHandler(proxy: unknown): InvocationHandler {
    const handler = handlers.get(proxy as object);
    if (!handler) throw new IllegalArgumentException('not a proxy instance');
    return typeof handler === 'function' ? implement(InvocationHandler, 'invoke', handler) : handler;
  }
}
