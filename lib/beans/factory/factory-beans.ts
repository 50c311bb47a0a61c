import { boxed } from '../../jdk/lang/boxes';
import { NoSuchFieldException, NoSuchMethodException } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import type { JavaSet } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Field } from '../../reflect/members';
import { BeanWrapperImpl } from '../conversion/bean-wrapper';
import { mapOf, sequenceOf } from '../conversion/containers';
import { converterTo } from '../conversion/converter';
import { wrapperOf } from '../conversion/scalars';
import {
  type BeanFactoryAware,
  type BeanNameAware,
  type DisposableBean,
  FactoryBean,
  type InitializingBean,
} from '../lifecycle';
import { takesCount } from './arguments';
import type { BeanFactory } from './bean-factory';

/** @java org.springframework.beans.factory.config.AbstractFactoryBean */
export abstract class AbstractFactoryBean<T = unknown>
  extends FactoryBean<T>
  implements BeanFactoryAware, InitializingBean, DisposableBean
{
  #isSingleton = true;
  #instance?: T;
  #factory: BeanFactory | null = null;

  protected abstract createInstance(): Awaitable<T>;

  protected destroyInstance(_instance: T): Awaitable<void> {}

  protected getBeanFactory(): BeanFactory | null {
    return this.#factory;
  }

  setBeanFactory(factory: BeanFactory): void {
    this.#factory = factory;
  }

  setSingleton(isSingleton: boolean): void {
    this.#isSingleton = isSingleton;
  }

  override isSingleton(): boolean {
    return this.#isSingleton;
  }

  async afterPropertiesSet(): Promise<void> {
    if (this.#isSingleton) this.#instance = await this.createInstance();
  }

  getObject(): Awaitable<T> {
    return this.#instance ?? this.createInstance();
  }

  destroy(): Awaitable<void> {
    return this.#instance === undefined ? undefined : this.destroyInstance(this.#instance);
  }
}

/** @java org.springframework.beans.factory.config.ListFactoryBean */
export class ListFactoryBean extends FactoryBean<List<unknown>> {
  #type: Class = Class.of(ArrayList);
  #source: List<unknown> = new ArrayList();

  setSourceList(source: List<unknown>): void {
    this.#source = source;
  }

  setTargetListClass(type: Class): void {
    this.#type = type;
  }

  getObject(): List<unknown> {
    return sequenceOf(this.#type, [...this.#source]) as List<unknown>;
  }

  getObjectType(): Class {
    return this.#type;
  }
}

/** @java org.springframework.beans.factory.config.SetFactoryBean */
export class SetFactoryBean extends FactoryBean<JavaSet<unknown>> {
  #type: Class = Class.of(LinkedHashSet);
  #source: JavaSet<unknown> = new LinkedHashSet();

  setSourceSet(source: JavaSet<unknown>): void {
    this.#source = source;
  }

  setTargetSetClass(type: Class): void {
    this.#type = type;
  }

  getObject(): JavaSet<unknown> {
    return sequenceOf(this.#type, [...this.#source]) as JavaSet<unknown>;
  }

  getObjectType(): Class {
    return this.#type;
  }
}

/** @java org.springframework.beans.factory.config.MapFactoryBean */
export class MapFactoryBean extends FactoryBean<JavaMap<unknown, unknown>> {
  #type: Class = Class.of(LinkedHashMap);
  #source: JavaMap<unknown, unknown> = new LinkedHashMap();

  setSourceMap(source: JavaMap<unknown, unknown>): void {
    this.#source = source;
  }

  setTargetMapClass(type: Class): void {
    this.#type = type;
  }

  getObject(): JavaMap<unknown, unknown> {
    return mapOf(this.#type, [...this.#source]) as JavaMap<unknown, unknown>;
  }

  getObjectType(): Class {
    return this.#type;
  }
}

/** @java org.springframework.beans.factory.config.FieldRetrievingFactoryBean */
export class FieldRetrievingFactoryBean extends FactoryBean implements BeanNameAware, InitializingBean {
  #type?: Class;
  #name = '';
  #field?: Field;

  setTargetClass(type: Class): void {
    this.#type = type;
  }

  setTargetField(name: string): void {
    this.#name = name.trim();
  }

  setStaticField(name: string): void {
    [this.#type, this.#name] = staticMember(name);
  }

  setBeanName(name: string): void {
    if (!this.#type) this.setStaticField(name);
  }

  afterPropertiesSet(): void {
    this.#field = this.#type!.fields.find((field) => field.declaration.static && field.name === this.#name);
    if (!this.#field) throw new NoSuchFieldException(this.#name);
  }

  getObject(): unknown {
    return boxed(this.#field!.read(null), this.#field!.type.name);
  }

  getObjectType(): Class | null {
    return this.#field ? wrapperOf(this.#field.type.raw) : null;
  }
}

/** `java.lang.Math.PI`. */
function staticMember(written: string): [Class, string] {
  const dot = written.lastIndexOf('.');
  return [Class.forName(written.slice(0, dot).trim()), written.slice(dot + 1).trim()];
}

/** @java org.springframework.beans.factory.config.PropertyPathFactoryBean */
export class PropertyPathFactoryBean extends FactoryBean implements BeanNameAware, BeanFactoryAware {
  #name = '';
  #path = '';
  #target: unknown;

  setTargetBeanName(name: string): void {
    this.#name = name;
  }

  setTargetObject(target: unknown): void {
    this.#target = target;
  }

  setPropertyPath(path: string): void {
    this.#path = path;
  }

  setBeanName(name: string): void {
    if (!this.#path) [this.#name, this.#path] = name.split(/\.(.*)/);
  }

  async setBeanFactory({ container }: BeanFactory): Promise<void> {
    this.#target ??= await container.bean(this.#name);
  }

  getObject(): unknown {
    return new BeanWrapperImpl(this.#target).getPropertyValue(this.#path);
  }

  getObjectType(): Class | null {
    return new BeanWrapperImpl(this.#target).getPropertyType(this.#path);
  }
}

/**
 * Calls a method, static or of an object, and is its result.
 * @java org.springframework.beans.factory.config.MethodInvokingFactoryBean
 */
export class MethodInvokingFactoryBean extends FactoryBean implements InitializingBean {
  #type?: Class;
  #target: unknown = null;
  #name = '';
  #args: unknown[] = [];
  #result: unknown = null;

  setTargetClass(type: Class): void {
    this.#type = type;
  }

  setTargetObject(target: unknown): void {
    [this.#type, this.#target] = [Class.ofValue(target), target];
  }

  setTargetMethod(name: string): void {
    this.#name = name;
  }

  setStaticMethod(name: string): void {
    [this.#type, this.#name] = staticMember(name);
  }

  setArguments(...args: unknown[]): void {
    this.#args = args;
  }

  async afterPropertiesSet(): Promise<void> {
    const namesakes =
      this.#type?.methods.filter((each) => each.name === this.#name && takesCount(each, this.#args.length, false)) ??
      [];
    const method =
      namesakes.find(({ parameters }) =>
        this.#args.every((arg, index) => wrapperOf(parameters[index].type.raw).isInstance(arg)),
      ) ?? namesakes[0];
    if (!method)
      throw new NoSuchMethodException(`${this.#type?.name}.${this.#name} with ${this.#args.length} arguments`);
    const args = this.#args.map((arg, index) => converterTo(method.parameters[index].type)(arg));
    this.#result = boxed((await method.call(this.#target, args)) ?? null, method.returns.name);
  }

  getObject(): unknown {
    return this.#result;
  }

  getObjectType(): Class | null {
    return this.#result === null ? null : Class.ofValue(this.#result);
  }
}
