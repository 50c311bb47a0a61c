import { proxyClass } from '../../jdk/lang/proxy';
import type { JsClass } from '../../reflect/aliases';
import { ANNOTATION_TYPE } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { Method } from '../../reflect/members';
import { Advised, type Advisor, type MethodInterceptor } from './api';
import { advised } from './invocation';

type Members = Record<string | symbol, unknown>;

/** What a proxy is made of. */
interface Weave {
  readonly target: unknown;
  readonly name: string;
  readonly advisors: readonly Advisor[];
  readonly introduced: readonly Class[];
  readonly byInterfaces: boolean;
  /** Whether an advice sees the method of an interface, where there is one. */
  readonly showsInterfaces: boolean;
  readonly exposeProxy: boolean;
}

const weaves = new WeakMap<object, Weave>();
/** The type of each forwarding proxy. */
const standIns = new WeakMap<object, Class>();

/** The object behind a proxy, or the object itself. */
export function targetOf(bean: unknown): unknown {
  const weave = weaves.get(bean as object);
  return weave ? targetOf(weave.target) : bean;
}

/** The class that the user wrote, whether or not a proxy stands before it. */
export function userClass(bean: unknown): Class {
  const target = targetOf(bean);
  return standIns.get(target as object) ?? Class.ofValue(target);
}

/** An object of a type that passes every use on to whatever `current` gives at the time. */
export function forwardingProxy<T>(type: Class<T>, current: () => unknown): T {
  const jsClass = type.declaration.erased ? undefined : type.jsClass;
  const prototype = (
    jsClass ? subclassOf(type, jsClass.prototype as object) : type.isInterface() ? proxyClass([type]) : Object
  ).prototype as object;
  const proxy = new Proxy(Object.create(prototype) as object, {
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
  });
  standIns.set(proxy, type);
  return proxy as T;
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
  'org.springframework.aop.framework.Advised',
];

/** A proxy that runs the advisors' interceptors around a bean's methods, or the bean itself if none has any. */
export function advise(
  bean: unknown,
  advisors: readonly Advisor[],
  name: string,
  settings: ProxySettings = {},
): unknown {
  const type = userClass(bean);
  const isAdvised =
    advisors.some((advisor) => advisor.introductionsTo(type).length > 0) ||
    [...chainsOf(type, { advisors, name, introduced: [] }).values()].some((chain) => chain.length > 0);
  return isAdvised ? proxyFor(bean, advisors, name, settings) : bean;
}

/** One more advisor for a bean. If that is a proxy already, it stays the same object. */
export function adviseAlso(
  bean: unknown,
  advisor: Advisor,
  place: 'outermost' | 'innermost',
  name: string,
  settings: ProxySettings,
): unknown {
  const known = weaves.get(bean as object);
  if (!known) return advise(bean, [advisor], name, settings);
  weave(bean as Members, {
    ...known,
    advisors: place === 'outermost' ? [advisor, ...known.advisors] : [...known.advisors, advisor],
  });
  return bean;
}

export function proxyFor(
  target: unknown,
  advisors: readonly Advisor[],
  name: string,
  { proxyTargetClass, exposeProxy = false }: ProxySettings,
): unknown {
  const type = userClass(target);
  const interfaces = [...Class.ofValue(target).ancestors.values()].filter((each) => each.isInterface());
  const isOfBusiness = (each: Class): boolean =>
    each.methods.length > 0 && !CALLBACKS.some((callback) => each.is(callback));
  const offered = proxyTargetClass ? [] : interfaces.filter(isOfBusiness);
  // Nobody who writes `implements` in TypeScript expects the class itself to be hidden by it.
  const byInterfaces = offered.some(({ declaration, at }) => !declaration.erased || at?.file.endsWith('.java'));
  const introductions = advisors
    .flatMap((advisor) => advisor.introductionsTo(type))
    .filter((each) => !type.is(each.type));
  const added = [...introductions, { type: Class.of(Advised), make: () => new Advised(target) }];
  const more = added.map((each) => each.type);

  const proxy = Object.create(
    (byInterfaces
      ? proxyClass([...interfaces, ...more])
      : subclassOf(type, Object.getPrototypeOf(target) as object, more)
    ).prototype as object,
  ) as Members;
  for (const each of added) {
    const delegate = each.make() as Record<string, Function>;
    for (const {
      declaration: { key },
    } of each.type.methods)
      Object.defineProperty(proxy, key, { value: delegate[key]?.bind(delegate), writable: true });
  }
  forwardMembers(proxy, target as Members, type);
  weave(proxy, {
    target,
    name,
    advisors,
    introduced: more,
    byInterfaces,
    showsInterfaces: offered.length > 0,
    exposeProxy,
  });
  return proxy;
}

function chainsOf(
  type: Class,
  { advisors, name, introduced }: Pick<Weave, 'advisors' | 'name' | 'introduced'>,
): Map<Method, MethodInterceptor[]> {
  const methods = type.methods.filter(({ declaration }) => !declaration.static && declaration.visibility !== 'private');
  return new Map(
    methods.map((method) => [
      method,
      advisors.flatMap((advisor) => advisor.interceptorFor(method, type, name, introduced) ?? []),
    ]),
  );
}

function weave(proxy: Members, plan: Weave): void {
  const { target, showsInterfaces, exposeProxy } = plan;
  const chains = chainsOf(userClass(target), plan);
  for (const [method, interceptors] of chains) {
    if (interceptors.length === 0 && !exposeProxy) continue;
    const { key } = method.declaration;
    const inInterface = method.overridden.find(({ declaringClass }) => declaringClass.isInterface()) as
      Method | undefined;
    const value = advised(
      { proxy, target, method, called: (showsInterfaces && inInterface) || method, interceptors },
      exposeProxy,
    );
    // Overload signatures share a body, and the number of arguments tells them apart.
    const others = proxy[key] as typeof value;
    const isOverloaded = [...chains.keys()].some((other) => other !== method && other.declaration.key === key);
    proxy[key] = isOverloaded
      ? (...args: unknown[]) => (args.length === method.parameters.length ? value : others)(...args)
      : value;
  }
  weaves.set(proxy, plan);
}

/** A plain function, because a `class` would be declared as one of beanery's own. */
function subclassOf(type: Class, parent: object, interfaces: readonly Class[] = []): JsClass {
  const subclass = Object.setPrototypeOf(function () {}, parent.constructor) as JsClass<object>;
  Object.setPrototypeOf(subclass.prototype, parent);
  Class.define(`${type.name}$$EnhancerBySpringCGLIB`, type, interfaces, subclass);
  return subclass;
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

/** @java org.springframework.aop.support.AopUtils */
export abstract class AopUtils {
  static isAopProxy(object: unknown): boolean {
    return weaves.has(object as object) || standIns.has(object as object);
  }

  static isJdkDynamicProxy(object: unknown): boolean {
    return weaves.get(object as object)?.byInterfaces ?? standIns.get(object as object)?.isInterface() ?? false;
  }

  static isCglibProxy(object: unknown): boolean {
    return AopUtils.isAopProxy(object) && !AopUtils.isJdkDynamicProxy(object);
  }

  static getMostSpecificMethod(method: Method, target: Class): Method {
    return target.methods.find((each) => each.overridden.some((other) => other.equals(method))) ?? method;
  }

  static getTargetClass(object: unknown): Class {
    return userClass(object);
  }
}

/** @java org.springframework.aop.framework.AopProxyUtils */
export abstract class AopProxyUtils {
  static ultimateTargetClass(object: unknown): Class {
    return userClass(object);
  }

  static getSingletonTarget(object: unknown): unknown {
    return weaves.get(object as object)?.target ?? null;
  }
}
