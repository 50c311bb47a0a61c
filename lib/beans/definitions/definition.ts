import type { ClassLike } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import type { Container } from '../factory/container';
import { ConstructorArgumentValues } from './builder';
import { MutablePropertyValues, PropertyValue } from './property-values';

/**
 * Configured text. It may hold placeholders and expressions, and is converted to the type that takes it.
 * @java org.springframework.beans.factory.config.TypedStringValue
 */
export class TypedStringValue {
  constructor(
    /** @internal */
    public text: string,
    /** @internal */
    readonly at?: Position,
    /** The class that the text is to be, when the configuration names one. @internal */
    readonly typeName?: string,
  ) {}

  getValue(): string {
    return this.text;
  }

  setValue(text: string): void {
    this.text = text;
  }
}

/** @java org.springframework.beans.factory.config.RuntimeBeanReference */
export class RuntimeBeanReference {
  constructor(
    /** @internal */
    public name: string,
    /** @internal */
    readonly at?: Position,
    /** @internal */
    readonly toParent: boolean = false,
  ) {}

  getBeanName(): string {
    return this.name;
  }
}

export class ManagedList {
  constructor(
    readonly items: readonly unknown[],
    readonly kind: 'list' | 'set' | 'array' = 'list',
    /** Whether it adds to the parent bean's collection. */
    readonly merge = false,
  ) {}
}

export class ManagedMap {
  constructor(
    readonly entries: readonly (readonly [key: unknown, value: unknown])[],
    readonly kind: 'map' | 'props' = 'map',
    readonly merge = false,
  ) {}
}

/** An argument of a constructor or factory method. */
export interface Argument {
  readonly value: unknown;
  readonly index?: number;
  readonly name?: string;
  readonly typeName?: string;
}

/** A method that the configuration names. One that comes from a default may be absent. */
export interface NamedMethod {
  readonly name: string;
  readonly optional?: boolean;
  readonly at?: Position;
}

/** As a destroy method: `close` or `shutdown`, whichever there is. */
export const INFERRED = '(inferred)';

/** In the order of Spring's constants. */
export const AUTOWIRE_MODES = ['no', 'byName', 'byType', 'constructor'] as const;
export type AutowireMode = (typeof AUTOWIRE_MODES)[number];

/** A `<qualifier>`. */
export interface WrittenQualifier {
  readonly typeName?: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** A `<replaced-method>`. Among overloads, each parameter's type name must contain its part. */
export interface Replacement {
  readonly name: string;
  readonly replacer: string;
  readonly typeParts: readonly string[];
  readonly at: Position;
}

export type DefinitionOptions = Partial<
  Pick<
    BeanDefinition,
    'at' | 'supplier' | 'produces' | 'lazyInit' | 'primary' | 'scope' | 'factoryMethodName' | 'destroyMethod'
  >
> & {
  readonly properties?: Readonly<Record<string, unknown>>;
  readonly args?: readonly unknown[];
};

/**
 * The recipe for a bean, whether XML, a scan or a `@Bean` method wrote it.
 * @java org.springframework.beans.factory.config.BeanDefinition
 */
export class BeanDefinition {
  static readonly SCOPE_SINGLETON = 'singleton';
  static readonly SCOPE_PROTOTYPE = 'prototype';

  /** @internal */ at?: Position;
  /** @internal */ className?: string;
  /** Where the class is named, if not at the definition itself. @internal */ classAt?: Position;
  /** The class, when it was given and not named. @internal */ type?: Class;
  /** @internal */ parentName?: string;
  /** @internal */ abstract = false;
  /** Absent for a singleton, and for the scope of the parent. @internal */ scope?: string;
  /** Whether others get a proxy, which finds the scope's current object at each call. @internal */ scopedProxy = false;
  /** @internal */ lazyInit = false;
  /** @internal */ primary = false;
  /** @internal */ autowire: AutowireMode = 'no';
  /** @internal */ autowireCandidate = true;
  /** @internal */ qualifiers: WrittenQualifier[] = [];
  /** @internal */ replacements: Replacement[] = [];
  /** @internal */ description?: string;
  /** The `id` of an inner bean. @internal */ innerName?: string;
  /** The class whose `@Import` brought it in. @internal */ importer?: Class;
  /** @internal */ dependsOn: string[] = [];
  /** @internal */ factoryBeanName?: string;
  /** @internal */ factoryMethodName?: string;
  /** The `@Bean` method. @internal */ beanMethod?: Method;
  /** Makes the object in place of a constructor. @internal */ supplier?: (container: Container) => Awaitable<unknown>;
  /** What a `FactoryBean` makes, where its declaration does not say. @internal */ produces?: Class;
  /** @internal */ args: Argument[] = [];
  /** @internal */ properties = new MutablePropertyValues();
  /** @internal */ initMethod?: NamedMethod;
  /** @internal */ destroyMethod?: NamedMethod;
  /** The bean that each method returns. The empty name asks by type. @internal */
  lookups = new Map<string, string>();
  /** Found by a scan, and so giving way to a definition that is written out. @internal */ scanned = false;

  constructor(type?: ClassLike | string, { properties = {}, args = [], ...settings }: DefinitionOptions = {}) {
    if (typeof type === 'string') this.className = type;
    else if (type) this.setBeanClass(type);
    Object.assign(this, settings);
    this.args = args.map((value, index) => ({ value, index }));
    for (const [name, value] of Object.entries(properties)) if (value !== undefined) this.properties.add(name, value);
  }

  /** The class that it names, if that exists. @internal */
  get beanClass(): Class | undefined {
    return this.type ?? (this.className === undefined ? undefined : Class.find(this.className));
  }

  /** Where annotations such as `@Qualifier` and `@Order` are looked for first. @internal */
  get annotated(): Annotated | undefined {
    return this.beanMethod ?? this.beanClass;
  }

  /** This definition over its parent's. @internal */
  inheriting(parent: BeanDefinition): BeanDefinition {
    const own = Object.entries(this).filter(([, value]) => value !== undefined);
    const merged: BeanDefinition = Object.assign(new BeanDefinition(), parent, Object.fromEntries(own));
    merged.parentName = undefined;
    if (this.className) merged.type = this.type;
    const replaced = ({ index, name }: Argument): boolean =>
      this.args.some(
        (other) => (index !== undefined && other.index === index) || (name !== undefined && other.name === name),
      );
    merged.args = [...parent.args.filter((argument) => !replaced(argument)), ...this.args];
    merged.properties = new MutablePropertyValues();
    for (const property of parent.properties.getPropertyValues()) merged.properties.addPropertyValue(property);
    for (const { name, value, at } of this.properties.getPropertyValues()) {
      const property = new PropertyValue(name, mergedValue(parent.properties.get(name), value));
      merged.properties.addPropertyValue(Object.assign(property, { at }));
    }
    return merged;
  }

  getBeanClassName(): string | null {
    return this.className ?? null;
  }

  setBeanClassName(name: string): void {
    this.className = name;
    this.type = undefined;
  }

  setBeanClass(type: ClassLike): void {
    this.type = Class.of(type);
    this.className = this.type.name;
  }

  getParentName(): string | null {
    return this.parentName ?? null;
  }

  getScope(): string {
    return this.scope ?? '';
  }

  setScope(scope: string): void {
    this.scope = scope || undefined;
  }

  isSingleton(): boolean {
    return (this.scope ?? 'singleton') === 'singleton';
  }

  isPrototype(): boolean {
    return this.scope === 'prototype';
  }

  isAbstract(): boolean {
    return this.abstract;
  }

  isLazyInit(): boolean {
    return this.lazyInit;
  }

  setLazyInit(lazy: boolean): void {
    this.lazyInit = lazy;
  }

  isPrimary(): boolean {
    return this.primary;
  }

  setPrimary(primary: boolean): void {
    this.primary = primary;
  }

  setDependsOn(...names: string[]): void {
    this.dependsOn = names;
  }

  setInitMethodName(name: string): void {
    this.initMethod = { name };
  }

  setDestroyMethodName(name: string): void {
    this.destroyMethod = { name };
  }

  getDependsOn(): string[] | null {
    return this.dependsOn.length > 0 ? this.dependsOn : null;
  }

  getInitMethodName(): string | null {
    return this.initMethod?.name ?? null;
  }

  getDestroyMethodName(): string | null {
    return this.destroyMethod?.name ?? null;
  }

  getFactoryBeanName(): string | null {
    return this.factoryBeanName ?? null;
  }

  getFactoryMethodName(): string | null {
    return this.factoryMethodName ?? null;
  }

  setFactoryMethodName(name: string): void {
    this.factoryMethodName = name;
  }

  getDescription(): string | null {
    return this.description ?? null;
  }

  setAutowireCandidate(isCandidate: boolean): void {
    this.autowireCandidate = isCandidate;
  }

  getConstructorArgumentValues(): ConstructorArgumentValues {
    return new ConstructorArgumentValues(this);
  }

  getPropertyValues(): MutablePropertyValues {
    return this.properties;
  }
}

function mergedValue(inherited: unknown, own: unknown): unknown {
  if (own instanceof ManagedList && own.merge && inherited instanceof ManagedList) {
    return new ManagedList([...inherited.items, ...own.items], own.kind);
  }
  if (own instanceof ManagedMap && own.merge && inherited instanceof ManagedMap) {
    return new ManagedMap([...inherited.entries, ...own.entries], own.kind);
  }
  return own;
}

/** The name of a bean, which must exist. */
export class BeanName extends TypedStringValue {}

/** The texts, references and inner beans in a value, however deep in collections. */
export function leavesIn(value: unknown): unknown[] {
  if (value instanceof ManagedList) return value.items.flatMap(leavesIn);
  return value instanceof ManagedMap ? value.entries.flat().flatMap(leavesIn) : [value];
}

export function leavesOf(definition: BeanDefinition): unknown[] {
  return [...definition.args, ...definition.properties.getPropertyValues()].flatMap(({ value }) => leavesIn(value));
}
