import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import type { AnnotationType } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { Type } from '../../reflect/type';
import type { Position } from '../../source/position';
import { mapOf } from '../conversion/containers';
import { wrapperOf } from '../conversion/scalars';
import type { BeanDefinition } from '../definitions/definition';
import { FACTORY_BEAN } from '../definitions/registry';
import { BeanNotOfRequiredTypeException } from '../exceptions';
import { choose } from './candidates';
import type { Container } from './container';
import { noBeanNamed, noBeanOfType } from './failures';
import type { Dependency } from './injections';
import { ObjectProvider } from './provider';
import { revealProducts } from './wiring';

/**
 * Java's view of a container, shared by the factory and by every context.
 * @java org.springframework.beans.factory.BeanFactory @interface
 */
export abstract class BeanFactory {
  static readonly FACTORY_BEAN_PREFIX = '&';

  /** @internal */
  abstract readonly container: Container;

  /** The container, if beans may be asked of it. @internal */
  protected get open(): Container {
    return this.container;
  }

  getBean(name: string): unknown;
  getBean<T>(name: string, type: ClassLike<T>): T;
  getBean<T>(type: ClassLike<T>): T;
  getBean(name: string, ...args: unknown[]): unknown;
  getBean<T>(type: ClassLike<T>, ...args: unknown[]): T;
  getBean(wanted: string | ClassLike, ...args: unknown[]): unknown {
    const container = this.open;
    const [first] = args;
    const type =
      args.length === 1 && (first instanceof Class || typeof first === 'function')
        ? Class.of(first as ClassLike)
        : undefined;
    const name = typeof wanted === 'string' ? wanted : soleName(container, Class.of(wanted));
    const bean = args.length === 0 || type ? container.get(name) : now(() => container.bean(name, args));
    if (!type || bean === null || wrapperOf(type).isInstance(bean) || type.declaration.erased) return bean;
    throw new BeanNotOfRequiredTypeException(name, type, Class.ofValue(bean));
  }

  getBeanProvider<T>(type: ClassLike<T>): ObjectProvider<T> {
    return new ObjectProvider(this.open, lookUp(Class.of(type)));
  }

  containsBean(name: string): boolean {
    return this.container.contains(name);
  }

  isSingleton(name: string): boolean {
    const owner = ownerOf(this.open, name);
    if (owner.declaredType(name)?.raw.is(FACTORY_BEAN)) owner.get(`&${name}`);
    return owner.isSingleton(name);
  }

  isPrototype(name: string): boolean {
    const definition = ownerOf(this.open, name).definition(name);
    return (
      definition !== undefined && (definition.isPrototype() || (definition.isSingleton() && !this.isSingleton(name)))
    );
  }

  isTypeMatch(name: string, type: ClassLike): boolean {
    return this.getType(name)?.is(type) ?? false;
  }

  getType(name: string): Class | null {
    return ownerOf(this.open, name).typeOf(name)?.raw ?? null;
  }

  getAliases(name: string): string[] {
    return this.container.ownerOf(name)?.aliasesOf(name) ?? [];
  }
}

function ownerOf(container: Container, name: string): Container {
  const owner = container.ownerOf(name);
  if (!owner) throw noBeanNamed(container, name, callerPosition());
  return owner;
}

const lookUp = (type: Class, at?: Position): Dependency => ({
  type: Type.of(type),
  label: 'getBean',
  at,
  annotations: [],
  required: true,
});

/** The nearest context that has beans of the type decides. */
function soleName(container: Container, type: Class): string {
  if (container.hasStarted && container.namesOfType(type).length === 0) now(() => revealProducts(container));
  for (let owner: Container | undefined = container; owner; owner = owner.parent) {
    const names = owner.namesOfType(type);
    if (names.length === 1) return names[0];
    const candidates = names.map((name) => ({ container: owner, name }));
    if (names.length > 1) return choose(owner, candidates, lookUp(type, callerPosition())).name;
  }
  throw noBeanOfType(container, lookUp(type, callerPosition()));
}

/** @java org.springframework.beans.factory.ListableBeanFactory @interface */
export abstract class ListableBeanFactory extends BeanFactory {
  getParentBeanFactory(): BeanFactory | null {
    return this.container.parent?.factory ?? null;
  }

  containsLocalBean(name: string): boolean {
    return this.container.ownerOf(name) === this.container;
  }

  containsBeanDefinition(name: string): boolean {
    return this.container.has(name);
  }

  getBeanDefinitionCount(): int {
    return this.container.names().length;
  }

  getBeanDefinitionNames(): string[] {
    return this.container.names();
  }

  getBeanNamesForType(type: ClassLike, nonSingletons: boolean = true, eagerInit: boolean = true): string[] {
    const container = this.open;
    if (eagerInit && container.hasStarted) now(() => revealProducts(container));
    return container.namesOfType(type).filter((name) => nonSingletons || container.isSingleton(name));
  }

  getBeansOfType<T>(type: ClassLike<T>, nonSingletons: boolean = true, eagerInit: boolean = true): JavaMap<string, T> {
    return beansNamed(this, this.getBeanNamesForType(type, nonSingletons, eagerInit));
  }

  getBeanNamesForAnnotation(type: ClassLike | AnnotationType<never>): string[] {
    return this.open.names().filter((name) => this.findAnnotationOnBean(name, type as ClassLike) !== null);
  }

  getBeansWithAnnotation(type: ClassLike | AnnotationType<never>): JavaMap<string, unknown> {
    return beansNamed(this, this.getBeanNamesForAnnotation(type));
  }

  findAnnotationOnBean<A>(name: string, type: ClassLike<A>): A | null {
    const owner = ownerOf(this.open, name);
    const wanted = Class.of(type).name;
    return (
      owner.targetClass(name)?.annotation<A>(wanted) ??
      owner.definition(name)?.beanMethod?.annotation<A>(wanted) ??
      null
    );
  }
}

function beansNamed<T>(factory: BeanFactory, names: readonly string[]): JavaMap<string, T> {
  return mapOf(
    Class.of(LinkedHashMap),
    names.map((name) => [name, factory.getBean(name)]),
  ) as JavaMap<string, T>;
}

/** @java org.springframework.beans.factory.BeanFactoryUtils */
export abstract class BeanFactoryUtils {
  static beanNamesForTypeIncludingAncestors(
    factory: ListableBeanFactory,
    type: ClassLike,
    nonSingletons: boolean = true,
    eagerInit: boolean = true,
  ): string[] {
    const parent = factory.container.parent?.factory;
    const inherited = parent
      ? BeanFactoryUtils.beanNamesForTypeIncludingAncestors(parent, type, nonSingletons, eagerInit)
      : [];
    return [
      ...factory.getBeanNamesForType(type, nonSingletons, eagerInit),
      ...inherited.filter((name) => !factory.containsLocalBean(name)),
    ];
  }

  static beansOfTypeIncludingAncestors<T>(
    factory: ListableBeanFactory,
    type: ClassLike<T>,
    nonSingletons?: boolean,
    eagerInit?: boolean,
  ): JavaMap<string, T> {
    return beansNamed(
      factory,
      BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, type, nonSingletons, eagerInit),
    );
  }
}

/** @java org.springframework.beans.factory.support.BeanDefinitionRegistry @interface */
export abstract class BeanDefinitionRegistry {
  /** @internal */
  abstract readonly container: Container;
  /** @internal */
  abstract register(name: string | undefined, definition: BeanDefinition): string;
  /** @internal */
  abstract has(name: string): boolean;

  abstract registerBeanDefinition(name: string, definition: BeanDefinition): void;
  abstract removeBeanDefinition(name: string): void;
  abstract getBeanDefinition(name: string): BeanDefinition;
  abstract containsBeanDefinition(name: string): boolean;
  abstract getBeanDefinitionNames(): string[];
  abstract getBeanDefinitionCount(): int;
  abstract registerAlias(name: string, alias: string): void;
}
