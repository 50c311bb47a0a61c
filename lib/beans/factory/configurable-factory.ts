import type { ClassLike, int } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { GenericApplicationContext } from '../context/contexts';
import { AUTOWIRE_MODES, BeanDefinition } from '../definitions/definition';
import type { BeanPostProcessor, BeanScope } from '../lifecycle';
import { type BeanDefinitionRegistry, ListableBeanFactory } from './bean-factory';
import type { Container } from './container';
import { populate } from './creation';
import { noBeanNamed } from './failures';
import { destroyer } from './initialization';
import { withPlaceholders } from './values';

/** @java org.springframework.beans.factory.config.AutowireCapableBeanFactory @interface */
export abstract class AutowireCapableBeanFactory extends ListableBeanFactory {
  static readonly AUTOWIRE_NO: int = 0;
  static readonly AUTOWIRE_BY_NAME: int = 1;
  static readonly AUTOWIRE_BY_TYPE: int = 2;
  static readonly AUTOWIRE_CONSTRUCTOR: int = 3;

  createBean<T>(type: ClassLike<T>): T {
    return now(() => this.container.createBean(type)) as T;
  }

  autowireBean(bean: unknown): void {
    this.autowireBeanProperties(bean, 0, false);
  }

  autowireBeanProperties(bean: unknown, mode: int, _checksDependencies: boolean): void {
    const definition = Object.assign(new BeanDefinition(), { autowire: AUTOWIRE_MODES[mode] });
    now(() => populate(this.container, Class.ofValue(bean).name, bean, definition));
  }

  destroyBean(bean: unknown): void {
    now(() => destroyer(this.container, Class.ofValue(bean).name, bean, new BeanDefinition())?.());
  }

  initializeBean(bean: unknown, name: string): unknown {
    return now(() => this.container.adopt(bean, name));
  }
}

/** @java org.springframework.beans.factory.config.ConfigurableBeanFactory @interface */
export abstract class ConfigurableBeanFactory extends AutowireCapableBeanFactory {
  static readonly SCOPE_SINGLETON = 'singleton';
  static readonly SCOPE_PROTOTYPE = 'prototype';

  addBeanPostProcessor(processor: BeanPostProcessor): void {
    this.container.postProcessors.push(processor);
  }

  registerScope(name: string, scope: BeanScope): void {
    this.container.scopes.set(name, scope);
  }

  registerSingleton(name: string, bean: unknown): void {
    this.container.addSingleton(name, bean);
  }

  containsSingleton(name: string): boolean {
    return this.container.isCreated(name);
  }

  getSingleton(name: string): unknown {
    return this.containsSingleton(name) ? this.container.get(name) : null;
  }

  getSingletonNames(): string[] {
    return this.container.singletonNames();
  }

  registerAlias(name: string, alias: string): void {
    this.container.alias(name, alias);
  }

  resolveEmbeddedValue(written: string): string | null {
    return withPlaceholders(this.container, written);
  }

  destroySingletons(): void {
    now(() => this.container.destroySingletons());
  }
}

/** @java org.springframework.beans.factory.config.ConfigurableListableBeanFactory @interface */
export abstract class ConfigurableListableBeanFactory extends ConfigurableBeanFactory {
  getBeanDefinition(name: string): BeanDefinition {
    const definition = this.container.written(name);
    if (!definition) throw noBeanNamed(this.container, name, callerPosition());
    return definition;
  }

  registerResolvableDependency(type: ClassLike, value: unknown): void {
    this.container.resolvable.set(Class.of(type).name, () => value);
  }

  preInstantiateSingletons(): void {
    now(() => this.container.createSingletons());
  }
}

/** @java org.springframework.beans.factory.support.DefaultListableBeanFactory */
export class DefaultListableBeanFactory extends ConfigurableListableBeanFactory implements BeanDefinitionRegistry {
  /** @internal */
  readonly container: Container;

  constructor(container?: Container) {
    super();
    this.container = container ?? new GenericApplicationContext().container;
  }

  /** @internal */
  register(name: string | undefined, definition: BeanDefinition): string {
    return this.container.register(name, definition);
  }

  /** @internal */
  has(name: string): boolean {
    return this.container.has(name);
  }

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    this.register(name, definition);
  }

  removeBeanDefinition(name: string): void {
    this.container.remove(name);
  }

  setAllowBeanDefinitionOverriding(allows: boolean): void {
    this.container.allowsOverriding = allows;
  }

  setAllowCircularReferences(allows: boolean): void {
    this.container.allowsCircles = allows;
  }
}
