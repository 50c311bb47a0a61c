import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { decapitalize } from '../../reflect/property';
import { PropertyDescriptor } from './bean-utils';

/** @java java.beans.BeanInfo */
export class BeanInfo {
  /** @internal */
  constructor(private readonly descriptors: readonly PropertyDescriptor[]) {}

  getPropertyDescriptors(): PropertyDescriptor[] {
    return [...this.descriptors];
  }
}

/** @java java.beans.Introspector */
export class Introspector {
  /** The properties in order of name. As everywhere in beanery, `class` is not one. */
  static getBeanInfo(type: ClassLike, stopAt?: ClassLike): BeanInfo {
    const inherited = stopAt && Class.of(stopAt).properties;
    const names = [...Class.of(type).properties.values()]
      .filter(({ name, getter, setter }) => (getter ?? setter) && !inherited?.has(name))
      .map(({ name }) => name);
    return new BeanInfo(names.sort().map((name) => new PropertyDescriptor(name, type)));
  }

  static decapitalize(name: string): string {
    return name && decapitalize(name);
  }
}
