import { boxed, unboxed } from '../../jdk/lang/boxes';
import {
  Exception,
  IllegalStateException,
  RuntimeException,
  UndeclaredThrowableException,
} from '../../jdk/lang/exceptions';
import { mayThrowChecked, proxyClass } from '../../jdk/lang/proxy';
import type { JsClass } from '../../reflect/aliases';
import { ANNOTATION_TYPE } from '../../reflect/annotation';
import { after, attempt, type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Method } from '../../reflect/members';
import { currentStrand } from '../../reflect/strand';
import { explain } from '../../source/diagnostic';
import { isPrimitive } from '../conversion/scalars';
import { NestedRuntimeException } from '../exceptions';
import { invalidPointcut } from '../problems';
import { type Advisor, type MethodInterceptor, MethodInvocation } from './api';

type Members = Record<string | symbol, unknown>;

const targets = new WeakMap<object, unknown>();
const interfaceProxies = new WeakSet<object>();

/** The object behind a proxy, or the object itself. */
export function targetOf(bean: unknown): unknown {
  return targets.has(bean as object) ? targetOf(targets.get(bean as object)) : bean;
}

/** The class that the user wrote, whether or not a proxy stands before it. */
export function userClass(bean: unknown): Class {
  return Class.ofValue(targetOf(bean));
}

/** An object of a type that passes every use on to whatever `current` gives at the time. */
export function forwardingProxy<T>(type: Class<T>, current: () => unknown): T {
  const prototype = (type.declaration.erased ? undefined : (type.jsClass?.prototype as object)) ?? Object.prototype;
  return new Proxy(Object.create(prototype) as object, {
    get(_, key) {
      // The container itself awaits and inspects the proxy, when there may be nothing behind it yet.
      if (key === 'then' || key === 'constructor' || key === ANNOTATION_TYPE)
        return Reflect.get(prototype, key) as unknown;
      const target = current() as Members;
      return typeof target[key] === 'function' ? target[key].bind(target) : target[key];
    },
    set: (_, key, value) => Reflect.set(current() as object, key, value),
    ownKeys: () => Reflect.ownKeys(current() as object),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(current() as object, key),
  }) as T;
}

/** What is the same for each call of an advised method. */
interface Site {
  readonly proxy: unknown;
  readonly target: unknown;
  /** The method that is run. */
  readonly method: Method;
  /** The method as the caller knows it, which may be an interface's. */
  readonly called: Method;
  readonly interceptors: readonly MethodInterceptor[];
}

/** A call, part of the way through its interceptors. It may proceed more than once. */
export class Invocation extends MethodInvocation {
  constructor(
    readonly site: Site,
    readonly args: unknown[],
    private readonly depth = 0,
    /** What the method itself threw, and so has declared. */
    readonly thrown: unknown[] = [],
  ) {
    super();
  }

  getMethod(): Method {
    return this.site.called;
  }

  getArguments(): unknown[] {
    return this.args;
  }

  getThis(): unknown {
    return this.site.target;
  }

  proceed(args = this.args): Awaitable<unknown> {
    const { interceptors, method, target } = this.site;
    if (this.depth < interceptors.length)
      return interceptors[this.depth].invoke(new Invocation(this.site, args, this.depth + 1, this.thrown));
    const given = args.map((arg, index) =>
      arg === undefined ? arg : unboxed(arg, method.parameters[index]?.type.name),
    );
    return attempt(
      () => method.call(target, given),
      (result) => boxed(result ?? null, method.returns.name),
      (error) => {
        this.thrown.push(error);
        throw error;
      },
    );
  }
}

const isChecked = (error: unknown): error is Exception =>
  error instanceof Exception && !(error instanceof RuntimeException);

function advised(site: Site, exposesProxy: boolean): (...args: unknown[]) => unknown {
  const { parameters, returns, declaration } = site.method;
  const needsResult = isPrimitive(returns.raw);
  const run = (given: unknown[]): Awaitable<unknown> => {
    const args = parameters.map(({ declaration: { rest }, type }, index) =>
      rest ? given.slice(index) : boxed(given[index], type.name),
    );
    const invocation = new Invocation(site, args);
    const finish = (result: unknown): unknown => {
      if (!needsResult || (result !== null && result !== undefined))
        return returns.name === 'void' ? undefined : unboxed(result ?? null, returns.name);
      const message = `an advice returned nothing for ${site.method.name}, which must give ${returns.name}`;
      throw explain(
        new AopInvocationException(message),
        invalidPointcut(message, { at: site.method.at, help: 'make the @Around method return what proceed() does' }),
      );
    };
    return attempt(
      () => invocation.proceed(),
      finish,
      (error) => {
        const isUndeclared = isChecked(error) && !invocation.thrown.includes(error) && !mayThrowChecked(site.called);
        throw isUndeclared ? new UndeclaredThrowableException(error) : error;
      },
    );
  };
  const call = exposesProxy ? (args: unknown[]) => AopContext.exposing(site.proxy, () => run(args)) : run;
  // An advice may be async where the method, and so its caller, is not.
  return declaration.blocks ? (...args) => call(args) : (...args) => now(() => call(args));
}

export interface ProxySettings {
  /** Whether the proxy is a subclass even of a class with interfaces. */
  readonly proxyTargetClass?: boolean;
  readonly exposeProxy?: boolean;
}

const CALLBACKS = [
  'org.springframework.beans.factory.Aware',
  'org.springframework.beans.factory.InitializingBean',
  'org.springframework.beans.factory.DisposableBean',
  'java.lang.AutoCloseable',
];

/** A proxy that runs the advisors' interceptors around a bean's methods, or the bean itself if none has any. */
export function advise(
  bean: unknown,
  advisors: readonly Advisor[],
  name: string,
  { proxyTargetClass, exposeProxy = false }: ProxySettings = {},
): unknown {
  const type = userClass(bean);
  const methods = type.methods.filter(({ declaration }) => !declaration.static && declaration.visibility !== 'private');
  const chains = new Map(
    methods.map((method) => [method, advisors.flatMap((advisor) => advisor.interceptorFor(method, type, name) ?? [])]),
  );
  if (![...chains.values()].some((chain) => chain.length > 0)) return bean;

  const interfaces = [...Class.ofValue(bean).ancestors.values()].filter(
    ({ declaration }) => declaration.kind === 'interface',
  );
  const isOfBusiness = (each: Class): boolean =>
    each.methods.length > 0 && !CALLBACKS.some((callback) => each.is(callback));
  const offered = proxyTargetClass ? [] : interfaces.filter(isOfBusiness);
  // Nobody who writes `implements` in TypeScript expects the class itself to be hidden by it.
  const byInterfaces = offered.some(({ declaration, at }) => !declaration.erased || at?.file.endsWith('.java'));
  const proxy = Object.create(
    (byInterfaces ? proxyClass(interfaces) : subclassOf(bean)).prototype as object,
  ) as Members;
  forwardMembers(proxy, bean as Members, type);
  for (const [method, interceptors] of chains) {
    const inInterface = method.overridden.find(
      ({ declaringClass }) => declaringClass.declaration.kind === 'interface',
    ) as Method | undefined;
    const { key } = method.declaration;
    if (interceptors.length === 0 && !exposeProxy) continue;
    const value = advised(
      { proxy, target: bean, method, called: (offered.length > 0 && inInterface) || method, interceptors },
      exposeProxy,
    );
    // Overload signatures share a body, and the number of arguments tells them apart.
    const others = proxy[key] as typeof value;
    const isOverloaded = methods.some((other) => other !== method && other.declaration.key === key);
    proxy[key] = isOverloaded
      ? (...args: unknown[]) => (args.length === method.parameters.length ? value : others)(...args)
      : value;
  }
  targets.set(proxy, bean);
  if (byInterfaces) interfaceProxies.add(proxy);
  return proxy;
}

/** A plain function, because a `class` would be declared as one of beanery's own. */
function subclassOf(bean: unknown): JsClass {
  const parent = Object.getPrototypeOf(bean) as object;
  const subclass = Object.setPrototypeOf(function () {}, parent.constructor) as JsClass<object>;
  Object.setPrototypeOf(subclass.prototype, parent);
  return Object.defineProperty(subclass, 'name', { value: `${Class.ofValue(bean).name}$$EnhancerBySpringCGLIB` });
}

/** As in Spring, a private method runs on the proxy itself, whose private fields are empty. */
function forwardMembers(proxy: Members, target: Members, type: Class): void {
  const define = (key: string | symbol, descriptor: PropertyDescriptorOf): unknown =>
    Object.defineProperty(proxy, key, { ...descriptor, configurable: true });
  const hidden = new Map(
    [...type.fields, ...type.methods]
      .filter(({ declaration }) => declaration.visibility === 'private')
      .map((member) => [member.declaration.key, member]),
  );
  for (
    let holder: object | null = target;
    holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder) as object | null
  ) {
    for (const key of Reflect.ownKeys(holder)) {
      if (
        key === 'constructor' ||
        key === 'getClass' ||
        Object.hasOwn(proxy, key) ||
        hidden.get(key as string) instanceof Method
      )
        continue;
      const { value } = Reflect.getOwnPropertyDescriptor(holder, key)!;
      if (hidden.has(key as string)) define(key, { value: null, writable: true });
      else if (typeof value === 'function') define(key, { value: value.bind(target), writable: true });
      else
        define(key, {
          get: () => target[key],
          set: (given: unknown) => (target[key] = given),
          enumerable: holder === target,
        });
    }
  }
}

type PropertyDescriptorOf = Parameters<typeof Object.defineProperty>[2];

/** @java org.springframework.aop.AopInvocationException */
export class AopInvocationException extends NestedRuntimeException {}

/** @java org.springframework.aop.support.AopUtils */
export abstract class AopUtils {
  static isAopProxy(object: unknown): boolean {
    return targets.has(object as object);
  }

  static isJdkDynamicProxy(object: unknown): boolean {
    return interfaceProxies.has(object as object);
  }

  static isCglibProxy(object: unknown): boolean {
    return AopUtils.isAopProxy(object) && !AopUtils.isJdkDynamicProxy(object);
  }

  static getTargetClass(object: unknown): Class {
    return userClass(object);
  }
}

/** @java org.springframework.aop.framework.AopContext @strand */
export abstract class AopContext {
  static currentProxy(): unknown {
    const proxy = currentStrand().get(AopContext);
    if (proxy) return proxy;
    throw new IllegalStateException('there is no current proxy: set expose-proxy="true", or exposeProxy = true');
  }

  /** @internal */
  static exposing(proxy: unknown, work: () => Awaitable<unknown>): Awaitable<unknown> {
    const strand = currentStrand();
    const outer = strand.get(AopContext);
    strand.set(AopContext, proxy);
    return finishing(work, () => strand.set(AopContext, outer));
  }
}

/** `try` and `finally` for work that may or may not wait. */
export function finishing(work: () => Awaitable<unknown>, finish: () => Awaitable<unknown>): Awaitable<unknown> {
  return attempt(
    work,
    (result) => after(finish(), () => result),
    (error) => after(finish(), () => rethrow(error)),
  );
}

export function rethrow(error: unknown): never {
  throw error;
}
