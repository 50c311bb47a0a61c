import { type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { Bean, Configuration, Lookup } from '../annotations';
import { targetOf } from '../aop/proxy';
import { beanNamesOf } from '../definitions/configuration';
import type { BeanDefinition } from '../definitions/definition';
import { FACTORY_BEAN } from '../definitions/registry';
import type { Container } from './container';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The bodies of the `@Bean` methods that were overridden, by configuration object. */
const bodies = new WeakMap<object, Methods>();

/**
 * Spring subclasses a class to make some of its methods ask the factory: the `@Bean` methods of a `@Configuration`,
 * and lookup methods. Here the object gets methods of its own.
 */
export function overrideMethods(container: Container, object: unknown, definition: BeanDefinition): void {
  const type = Class.ofValue(object);
  const isConfiguration = container.annotationConfig && type.annotation(Configuration)?.proxyBeanMethods;
  for (const method of type.methods) {
    const { key, blocks, static: isStatic } = method.declaration;
    const lookup = definition.lookups.get(method.name) ?? method.annotation(Lookup)?.value;
    const beanName = isConfiguration && !isStatic && method.annotation(Bean) ? beanNamesOf(method)[0] : undefined;
    if (lookup === undefined && beanName === undefined) continue;
    const find = (args: unknown[]): Awaitable<unknown> => {
      if (lookup === '') return container.factory.getBean(method.returns.raw, ...args);
      const wanted = lookup ?? (method.returns.raw.is(FACTORY_BEAN) ? `&${beanName}` : beanName!);

      return container.bean(wanted, args.length > 0 ? args : undefined);
    };
    const target = object as Methods;
    if (beanName) bodies.set(target, { ...bodies.get(target), [key]: target[key] });
    const value = (...args: unknown[]): unknown => (blocks ? find(args) : now(() => find(args)));
    Object.defineProperty(object, key, { value, writable: true, configurable: true });
  }
}

export function callBeanMethod(configuration: unknown, method: Method, args: readonly unknown[]): unknown {
  const target = targetOf(configuration);
  const body = bodies.get(target as object)?.[method.declaration.key];
  return body ? body.call(target, ...args) : method.call(target, args);
}
