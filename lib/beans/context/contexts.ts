import type { Supplier } from '../../jdk/util/function';
import { type ClassLike, functionOf, type int, type Lambda } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import type { BeanDefinitionCustomizer } from '../definitions/builder';
import type { BeanDefinition } from '../definitions/definition';
import { registerClass, scanPackages } from '../definitions/scan';
import { splitList } from '../environment';
import type { BeanDefinitionRegistry } from '../factory/bean-factory';
import { DefaultListableBeanFactory } from '../factory/configurable-factory';
import type { Container } from '../factory/container';
import { FileSystemResource, type SpringResource } from '../resources/resource';
import { loadXml } from '../xml/load';
import { AbstractApplicationContext } from './abstract-context';
import { ApplicationContext } from './application-context';

/** @java org.springframework.context.support.AbstractXmlApplicationContext */
export abstract class AbstractXmlApplicationContext extends AbstractApplicationContext {
  #locations: readonly string[] = [];
  readonly #at = callerPosition();

  constructor();
  constructor(...locations: string[]);
  constructor(parent: ApplicationContext);
  constructor(locations: string[], parent: ApplicationContext | null);
  constructor(locations: string[], refresh: boolean, parent?: ApplicationContext | null);
  constructor(...given: unknown[]) {
    super();
    this.setParent(given.find((each) => each instanceof ApplicationContext) ?? null);
    this.#locations = given.flat().filter((each) => typeof each === 'string');
    if (this.#locations.length > 0 && !given.includes(false)) this.refresh();
  }

  setConfigLocation(locations: string): void {
    this.#locations = splitList(locations);
  }

  setConfigLocations(...locations: string[]): void {
    this.#locations = locations;
  }

  /** @internal */
  protected loadDefinitions(): void {
    for (const location of this.#locations) loadXml(this.container, location, Class.ofValue(this).simpleName, this.#at);
  }
}

/** @java org.springframework.context.support.ClassPathXmlApplicationContext */
export class ClassPathXmlApplicationContext extends AbstractXmlApplicationContext {}

/** @java org.springframework.context.support.FileSystemXmlApplicationContext */
export class FileSystemXmlApplicationContext extends AbstractXmlApplicationContext {
  /** @internal */
  protected override resourceAt(path: string): SpringResource {
    return new FileSystemResource(path.replace(/^\//, ''));
  }
}

/**
 * A context whose definitions are given to it before it is refreshed.
 * @java org.springframework.context.support.GenericApplicationContext
 */
export class GenericApplicationContext extends AbstractApplicationContext {
  constructor(parent?: ApplicationContext) {
    super();
    this.setParent(parent ?? null);
  }

  /** @internal */
  protected loadDefinitions(): void {}

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    this.container.register(name, definition);
  }

  removeBeanDefinition(name: string): void {
    this.container.remove(name);
  }

  registerAlias(name: string, alias: string): void {
    this.container.alias(name, alias);
  }

  registerBean(type: ClassLike): void;
  registerBean(name: string, type: ClassLike): void;
  registerBean<T>(
    type: ClassLike<T>,
    supplier: Lambda<Supplier<T>, 'get'>,
    ...customizers: Lambda<BeanDefinitionCustomizer, 'customize'>[]
  ): void;
  registerBean<T>(
    name: string,
    type: ClassLike<T>,
    supplier: Lambda<Supplier<T>, 'get'>,
    ...customizers: Lambda<BeanDefinitionCustomizer, 'customize'>[]
  ): void;
  registerBean(...given: unknown[]): void {
    const name = typeof given[0] === 'string' ? (given.shift() as string) : undefined;
    const [type, supplier, ...customizers] = given as [ClassLike, Supplier<unknown>?, ...BeanDefinitionCustomizer[]];
    const definition = this.container.written(registerClass(this.container, Class.of(type), name) ?? '');
    if (!definition) return;
    if (supplier) definition.supplier = () => functionOf(supplier, 'get')();
    for (const customizer of customizers) functionOf(customizer, 'customize')(definition);
  }

  getBeanDefinition(name: string): BeanDefinition {
    return this.container.factory.getBeanDefinition(name);
  }

  getDefaultListableBeanFactory(): DefaultListableBeanFactory {
    return this.container.factory;
  }
}

/** @java org.springframework.context.support.GenericXmlApplicationContext */
export class GenericXmlApplicationContext extends GenericApplicationContext {
  constructor(...locations: string[]) {
    super();
    this.load(...locations);
    if (locations.length > 0) this.refresh();
  }

  load(...locations: string[]): void {
    for (const location of locations) loadXml(this.container, location, 'GenericXmlApplicationContext');
  }
}

/** @java org.springframework.context.annotation.AnnotationConfigApplicationContext */
export class AnnotationConfigApplicationContext extends GenericApplicationContext {
  constructor();
  constructor(...classes: ClassLike[]);
  constructor(...packages: string[]);
  constructor(...given: (ClassLike | string)[]) {
    super();
    this.container.annotationConfig = true;
    for (const each of given) {
      if (typeof each === 'string') this.scan(each);
      else this.register(each);
    }
    if (given.length > 0) this.refresh();
  }

  register(...classes: ClassLike[]): void {
    for (const type of classes) registerClass(this.container, Class.of(type));
  }

  scan(...packages: string[]): void {
    scanPackages(this.container, { packages, at: callerPosition() });
  }
}

/**
 * A factory that reads one file, and makes each bean when it is asked for.
 * @java org.springframework.beans.factory.xml.XmlBeanFactory
 */
export class XmlBeanFactory extends DefaultListableBeanFactory {
  constructor(resource: SpringResource) {
    super();
    new XmlBeanDefinitionReader(this).loadBeanDefinitions(resource);
  }
}

/** @java org.springframework.beans.factory.xml.XmlBeanDefinitionReader */
export class XmlBeanDefinitionReader {
  readonly #container: Container;

  constructor(registry: BeanDefinitionRegistry);
  constructor(context: GenericApplicationContext);
  constructor({ container }: BeanDefinitionRegistry | GenericApplicationContext) {
    this.#container = container;
  }

  /** Returns how many definitions there are more than before. */
  loadBeanDefinitions(resource: SpringResource): int;
  loadBeanDefinitions(location: string): int;
  loadBeanDefinitions(given: SpringResource | string): int {
    const before = this.#container.names().length;
    loadXml(this.#container, given, 'XmlBeanDefinitionReader');
    return this.#container.names().length - before;
  }
}
