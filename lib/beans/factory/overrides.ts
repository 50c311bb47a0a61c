import { boxed, unboxed } from '../../jdk/lang/boxes';
import { type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { Bean, Configuration, Lookup } from '../annotations';
import { targetOf } from '../aop/proxy';
import { beanNamesOf } from '../definitions/configuration';
import type { BeanDefinition, Replacement } from '../definitions/definition';
import { FACTORY_BEAN } from '../definitions/registry';
import type { MethodReplacer } from '../lifecycle';
import type { Container } from './container';
import { noSuchMethod } from './failures';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The bodies of the `@Bean` methods that were overridden, by configuration object. */
const bodies = new WeakMap<object, Methods>();

/**
 * Spring subclasses a class to make some of its methods ask the factory: the `@Bean` methods of a `@Configuration`,
 * lookup methods and replaced methods. Here the object gets methods of its own.
 */
export function overrideMethods(container: Container, object: unknown, definition: BeanDefinition): void {
  const type = Class.ofValue(object);
  for (const replacement of definition.replacements) replace(container, object, replacement);
  if (!container.annotationConfig && definition.lookups.size === 0) return;
  const isConfiguration = container.annotationConfig && type.annotation(Configuration)?.proxyBeanMethods;
  for (const method of type.methods) {
    const { key, static: isStatic } = method.declaration;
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
    override(object, method, find);
  }
}

function override(object: unknown, { declaration }: Method, body: (args: unknown[]) => Awaitable<unknown>): void {
  const value = (...args: unknown[]): unknown => (declaration.blocks ? body(args) : now(() => body(args)));
  Object.defineProperty(object, declaration.key, { value, writable: true, configurable: true });
}

function replace(container: Container, object: unknown, { name, replacer, typeParts, at }: Replacement): void {
  const type = Class.ofValue(object);
  const namesakes = type.methods.filter((method) => method.name === name);
  if (namesakes.length === 0) throw noSuchMethod(type, name, at);
  const fits = ({ parameters }: Method): boolean =>
    parameters.length === typeParts.length &&
    parameters.every((each) => each.type.name.includes(typeParts[each.index]));
  for (const method of namesakes.length > 1 ? namesakes.filter(fits) : namesakes) {
    override(object, method, async (args) => {
      const bean = (await container.bean(replacer, undefined, at)) as MethodReplacer;
      const given = method.parameters.map((each) => boxed(args[each.index], each.type.name));
      return unboxed(await bean.reimplement(object, method, given), method.returns.name);
    });
  }
}

export function callBeanMethod(configuration: unknown, method: Method, args: readonly unknown[]): unknown {
  const target = targetOf(configuration);
  const body = bodies.get(target as object)?.[method.declaration.key];
  return body ? body.call(target, ...args) : method.call(target, args);
}
