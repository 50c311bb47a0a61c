import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Required } from '../annotations';
import { readConfigurationClasses } from '../definitions/configuration';
import { BeanDefinition, leavesOf, RuntimeBeanReference } from '../definitions/definition';
import type { PropertyValues } from '../definitions/property-values';
import { BeanInitializationException, NestedRuntimeException } from '../exceptions';
import type { ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import type { Container } from '../factory/container';
import { explainUserFailure } from '../factory/failures';
import {
  BeanDefinitionRegistryPostProcessor,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  type BeanScope,
  InstantiationAwareBeanPostProcessor,
} from '../lifecycle';
import { Ordered, PriorityOrdered, sortByOrder } from '../order';

/** Makes the post-processors of a kind in Spring's three rounds, so that the earlier can act on the later. */
async function eachInOrder<T>(
  container: Container,
  kind: ClassLike<T>,
  names: readonly string[],
  use: (processor: T, name: string) => Awaitable<unknown>,
): Promise<void> {
  const round = (name: string): number =>
    [PriorityOrdered, Ordered, kind].findIndex((type) => container.typeOf(name)!.raw.is(type));
  for (const members of [0, 1, 2].map((index) => names.filter((name) => round(name) === index))) {
    const processors = new Map<T, string>();
    for (const name of members) {
      if (container.problems && !isSafeToRun(container, name)) continue;
      await guarded(container, name, async () => processors.set((await container.bean(name)) as T, name));
    }
    const order = (processor: T): number => (processor instanceof Ordered ? processor.getOrder() : 0);
    for (const processor of sortByOrder(processors.keys(), order))
      await guarded(container, processors.get(processor)!, () => use(processor, processors.get(processor)!));
  }
}

async function guarded(container: Container, name: string, work: () => Awaitable<unknown>): Promise<void> {
  const at = container.definition(name)?.at;
  try {
    await work();
  } catch (error) {
    container.guard(() => {
      throw error instanceof NestedRuntimeException ? explainUserFailure(error, `the bean "${name}"`, at) : error;
    }, at);
  }
}

/** A check runs beanery's own post-processors, and never the user's code. */
export function isSafeToRun(container: Container, name: string): boolean {
  const definition = container.definition(name);
  const isPlain = (each: BeanDefinition): boolean =>
    !each.factoryMethodName &&
    !each.beanClass?.isOwn &&
    leavesOf(each).every((leaf) => !(leaf instanceof RuntimeBeanReference || leaf instanceof BeanDefinition));
  return definition === undefined || isPlain(definition);
}

/** Reads the configuration classes, then runs whatever adds definitions, then whatever changes them. */
export async function postProcessDefinitions(
  container: Container,
  added: readonly BeanFactoryPostProcessor[],
): Promise<void> {
  const processors = [...added];
  const done = new Set<string>();
  const pending = (kind: ClassLike): string[] =>
    container.namesOfType(kind).filter((name) => !done.has(name) && done.add(name));
  for (const processor of added)
    if (processor instanceof BeanDefinitionRegistryPostProcessor)
      await processor.postProcessBeanDefinitionRegistry(container.factory);
  readConfigurationClasses(container);
  container.forgetTypes();
  for (let names; (names = pending(BeanDefinitionRegistryPostProcessor)).length > 0;) {
    await eachInOrder(container, BeanDefinitionRegistryPostProcessor, names, (processor) => {
      processors.push(processor);
      return processor.postProcessBeanDefinitionRegistry(container.factory);
    });
    container.forgetTypes();
  }
  for (const processor of processors) await processor.postProcessBeanFactory(container.factory);
  await eachInOrder(container, BeanFactoryPostProcessor, pending(BeanFactoryPostProcessor), (processor) =>
    processor.postProcessBeanFactory(container.factory),
  );
  if (done.size + added.length > 0) container.forgetTypes();
}

export async function installPostProcessors(container: Container): Promise<void> {
  await eachInOrder(container, BeanPostProcessor, container.namesOfType(BeanPostProcessor), (processor) =>
    container.postProcessors.push(processor),
  );
}

/**
 * Older configuration declares this, or its sibling, where `<context:annotation-config/>` would do.
 * @java org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor
 */
export class AutowiredAnnotationBeanPostProcessor extends BeanFactoryPostProcessor {
  postProcessBeanFactory({ container }: ConfigurableListableBeanFactory): void {
    container.annotationConfig = true;
  }
}

/** @java org.springframework.context.annotation.CommonAnnotationBeanPostProcessor */
export class CommonAnnotationBeanPostProcessor extends AutowiredAnnotationBeanPostProcessor {}

/** @java org.springframework.beans.factory.config.CustomScopeConfigurer */
export class CustomScopeConfigurer extends BeanFactoryPostProcessor {
  readonly #scopes = new Map<string, BeanScope>();

  setScopes(scopes: JavaMap<string, BeanScope>): void {
    for (const [name, scope] of scopes) this.addScope(name, scope);
  }

  addScope(name: string, scope: BeanScope): void {
    this.#scopes.set(name, scope);
  }

  postProcessBeanFactory(factory: ConfigurableListableBeanFactory): void {
    for (const [name, scope] of this.#scopes) factory.registerScope(name, scope);
  }
}

/** @java org.springframework.beans.factory.annotation.RequiredAnnotationBeanPostProcessor */
export class RequiredAnnotationBeanPostProcessor extends InstantiationAwareBeanPostProcessor {
  override postProcessProperties(values: PropertyValues, bean: unknown, beanName: string): PropertyValues {
    for (const { name, setter } of Class.ofValue(bean).properties.values()) {
      if (setter?.annotation(Required) && !values.contains(name))
        throw new BeanInitializationException(`Property '${name}' is required for bean '${beanName}'`);
    }
    return values;
  }
}
