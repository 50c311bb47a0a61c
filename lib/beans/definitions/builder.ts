import type { Supplier } from '../../jdk/util/function';
import { type ClassLike, functionOf, type int, type Lambda } from '../../reflect/aliases';
import { callerPosition } from '../../reflect/frames';
import { AUTOWIRE_MODES, BeanDefinition, RuntimeBeanReference } from './definition';
import type { MutablePropertyValues } from './property-values';

/** @java org.springframework.beans.factory.support.AbstractBeanDefinition */
export abstract class AbstractBeanDefinition extends BeanDefinition {
  static readonly AUTOWIRE_NO: int = 0;
  static readonly AUTOWIRE_BY_NAME: int = 1;
  static readonly AUTOWIRE_BY_TYPE: int = 2;
  static readonly AUTOWIRE_CONSTRUCTOR: int = 3;

  setAutowireMode(mode: int): void {
    this.autowire = AUTOWIRE_MODES[mode];
  }

  setPropertyValues(values: MutablePropertyValues): void {
    this.properties = values;
  }

  setInstanceSupplier(supplier: Lambda<Supplier<unknown>, 'get'>): void {
    this.supplier = () => functionOf(supplier, 'get')();
  }
}

/** @java org.springframework.beans.factory.support.RootBeanDefinition */
export class RootBeanDefinition extends AbstractBeanDefinition {}

/** @java org.springframework.beans.factory.support.GenericBeanDefinition */
export class GenericBeanDefinition extends AbstractBeanDefinition {}

/** @java org.springframework.beans.factory.config.BeanDefinitionCustomizer @interface */
export abstract class BeanDefinitionCustomizer {
  abstract customize(definition: BeanDefinition): void;
}

/** A view of a definition's arguments. @java org.springframework.beans.factory.config.ConstructorArgumentValues */
export class ConstructorArgumentValues {
  /** @internal */
  constructor(private readonly definition: BeanDefinition) {}

  addIndexedArgumentValue(index: int, value: unknown): void {
    this.definition.args = [...this.definition.args.filter((other) => other.index !== index), { value, index }];
  }

  addGenericArgumentValue(value: unknown): void {
    this.definition.args.push({ value });
  }

  getArgumentCount(): int {
    return this.definition.args.length;
  }
}

/** @java org.springframework.beans.factory.support.BeanDefinitionBuilder */
export class BeanDefinitionBuilder {
  private constructor(private readonly definition: AbstractBeanDefinition) {}

  static genericBeanDefinition(type: ClassLike): BeanDefinitionBuilder;
  static genericBeanDefinition(className: string): BeanDefinitionBuilder;
  static genericBeanDefinition(type: ClassLike | string): BeanDefinitionBuilder {
    return new BeanDefinitionBuilder(new GenericBeanDefinition(type, { at: callerPosition() }));
  }

  static rootBeanDefinition(type: ClassLike): BeanDefinitionBuilder {
    return new BeanDefinitionBuilder(new RootBeanDefinition(type, { at: callerPosition() }));
  }

  addConstructorArgValue(value: unknown): BeanDefinitionBuilder {
    this.definition.args.push({ value, index: this.definition.args.length });
    return this;
  }

  addConstructorArgReference(name: string): BeanDefinitionBuilder {
    return this.addConstructorArgValue(new RuntimeBeanReference(name));
  }

  addPropertyValue(name: string, value: unknown): BeanDefinitionBuilder {
    this.definition.properties.add(name, value);
    return this;
  }

  addPropertyReference(name: string, beanName: string): BeanDefinitionBuilder {
    return this.addPropertyValue(name, new RuntimeBeanReference(beanName));
  }

  setScope(scope: string): BeanDefinitionBuilder {
    this.definition.setScope(scope);
    return this;
  }

  setLazyInit(lazy: boolean): BeanDefinitionBuilder {
    this.definition.setLazyInit(lazy);
    return this;
  }

  setInitMethodName(name: string): BeanDefinitionBuilder {
    this.definition.setInitMethodName(name);
    return this;
  }

  setDestroyMethodName(name: string): BeanDefinitionBuilder {
    this.definition.setDestroyMethodName(name);
    return this;
  }

  getRawBeanDefinition(): AbstractBeanDefinition {
    return this.definition;
  }

  getBeanDefinition(): AbstractBeanDefinition {
    return this.definition;
  }
}
