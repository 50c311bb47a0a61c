import type { ClassLike } from '../../reflect/aliases';
import { callerPosition } from '../../reflect/frames';
import { type BeanDefinition, GenericBeanDefinition, RootBeanDefinition, RuntimeBeanReference } from './definition';

/** @java org.springframework.beans.factory.support.BeanDefinitionBuilder */
export class BeanDefinitionBuilder {
  private constructor(private readonly definition: BeanDefinition) {}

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

  getBeanDefinition(): BeanDefinition {
    return this.definition;
  }
}
