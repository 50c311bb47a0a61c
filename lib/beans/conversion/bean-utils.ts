import { boxed } from '../../jdk/lang/boxes';
import { Exception, IllegalArgumentException } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import type { ClassLike } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Property } from '../../reflect/property';
import { Type } from '../../reflect/type';
import { BeanInstantiationException, FatalBeanException } from '../exceptions';
import { defaultConstructor, findProperty } from './bean-wrapper';
import { dispatching } from './converter';
import { isSimpleType, wrapperOf } from './scalars';

/** @java java.beans.PropertyDescriptor */
export class PropertyDescriptor {
  readonly #property: Property;

  constructor(name: string, type: ClassLike) {
    const property = findProperty(Class.of(type), name);
    if (!property) throw new IntrospectionException(`Method not found: ${name}`);
    this.#property = property;
  }

  getName(): string {
    return this.#property.name;
  }

  getPropertyType(): Class {
    return this.#property.type.raw;
  }

  getReadMethod(): Method | null {
    return this.#property.getter ?? null;
  }

  getWriteMethod(): Method | null {
    return this.#property.setter ?? null;
  }
}

/** @java java.beans.IntrospectionException */
export class IntrospectionException extends Exception {}

/** Whether a value of one type may be copied to the other. A type argument that is unknown on either side fits. */
export function isAssignable(from: Type, to: Type): boolean {
  const seen = new Type(wrapperOf(from.raw), from.args).as(wrapperOf(to.raw));
  const fits = (arg: Type, index: number): boolean =>
    seen!.arg(index).name === 'java.lang.Object' || isAssignable(seen!.arg(index), arg);
  return seen !== undefined && to.args.every(fits);
}

/** @java org.springframework.beans.BeanUtils */
export abstract class BeanUtils {
  static copyProperties(source: unknown, target: unknown, ...ignored: string[]): void {
    if (!source || !target) throw new IllegalArgumentException(`${source ? 'Target' : 'Source'} must not be null`);
    const readable = Class.ofValue(source).properties;
    for (const [name, property] of Class.ofValue(target).properties) {
      const original = readable.get(name);
      if (
        !property.writable ||
        !original?.readable ||
        ignored.includes(name) ||
        !isAssignable(original.type, property.type)
      )
        continue;
      try {
        property.set(target, dispatching(property.type)(boxed(original.get(source), original.type.name)));
      } catch (error) {
        throw new FatalBeanException(`Could not copy property '${name}' from source to target`, toThrowable(error));
      }
    }
  }

  static instantiateClass<T>(given: ClassLike<T>): T {
    const type = Class.of(given);
    const constructor = defaultConstructor(type);
    if (!constructor || type.declaration.abstract)
      throw new BeanInstantiationException(type, 'No default constructor found');
    return now(() => constructor.create([]));
  }

  static instantiate<T>(type: ClassLike<T>): T {
    return BeanUtils.instantiateClass(type);
  }

  static getPropertyDescriptors(type: ClassLike): PropertyDescriptor[] {
    return [...Class.of(type).properties.keys()].sort().map((name) => new PropertyDescriptor(name, type));
  }

  static getPropertyDescriptor(type: ClassLike, name: string): PropertyDescriptor | null {
    return findProperty(Class.of(type), name) ? new PropertyDescriptor(name, type) : null;
  }

  static isSimpleProperty(type: ClassLike): boolean {
    return isSimpleType(Class.of(type));
  }
}

/** Code that sets up a c3p0 pool declares it. @java java.beans.PropertyVetoException */
export class PropertyVetoException extends Exception {}
