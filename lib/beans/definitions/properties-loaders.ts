import { text } from '../../jdk/lang/objects';
import { Properties } from '../../jdk/util/properties';
import type { int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { BeanInitializationException } from '../exceptions';
import type { ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import type { BeanFactoryPostProcessor, FactoryBean, InitializingBean } from '../lifecycle';
import { Ordered, type PriorityOrdered } from '../order';
import { missingFile, notFound, readProperties, toProperties } from '../resources/loader';
import type { SpringResource } from '../resources/resource';
import { TypedStringValue } from './definition';

/** @java org.springframework.core.io.support.PropertiesLoaderSupport */
export abstract class PropertiesLoaderSupport {
  #locations: SpringResource[] = [];
  #local: Properties[] = [];
  #encoding?: string;
  #ignoresMissing = false;
  protected localOverride = false;

  setLocation(location: SpringResource): void {
    this.#locations = [location];
  }

  setLocations(...locations: SpringResource[]): void {
    this.#locations = locations;
  }

  setProperties(properties: Properties): void {
    this.#local = [properties];
  }

  setPropertiesArray(...properties: Properties[]): void {
    this.#local = properties;
  }

  setFileEncoding(encoding: string): void {
    this.#encoding = encoding;
  }

  setIgnoreResourceNotFound(ignores: boolean): void {
    this.#ignoresMissing = ignores;
  }

  setLocalOverride(overrides: boolean): void {
    this.localOverride = overrides;
  }

  /** @internal */
  protected get description(): string {
    return this.#locations.map((each) => each.getFilename()).join(', ') || 'the given properties';
  }

  protected mergeProperties(): Properties {
    const files = this.#locations.flatMap((location) => {
      if (location.exists()) return [...readProperties(location, this.#encoding)];
      if (this.#ignoresMissing) return [];
      throw missingFile(BeanInitializationException, notFound(location, Class.ofValue(this).simpleName, undefined));
    });
    const local = this.#local.flatMap((properties) => [...properties]);
    return toProperties(this.localOverride ? [...files, ...local] : [...local, ...files]);
  }
}

/** @java org.springframework.beans.factory.config.PropertiesFactoryBean */
export class PropertiesFactoryBean
  extends PropertiesLoaderSupport
  implements FactoryBean<Properties>, InitializingBean
{
  #properties?: Properties;

  afterPropertiesSet(): void {
    this.#properties = this.mergeProperties();
  }

  getObject(): Properties {
    return this.#properties ?? this.mergeProperties();
  }

  getObjectType(): Class {
    return Class.of(Properties);
  }
}

/** @java org.springframework.beans.factory.config.PropertyResourceConfigurer */
export abstract class PropertyResourceConfigurer
  extends PropertiesLoaderSupport
  implements BeanFactoryPostProcessor, PriorityOrdered
{
  #order: int = Ordered.LOWEST_PRECEDENCE;

  protected abstract processProperties(factory: ConfigurableListableBeanFactory, properties: Properties): void;

  getOrder(): int {
    return this.#order;
  }

  setOrder(order: int): void {
    this.#order = order;
  }

  /** A subclass may decrypt a value here. */
  protected convertProperty(_name: string, value: string): string {
    return this.convertPropertyValue(value);
  }

  protected convertPropertyValue(value: string): string {
    return value;
  }

  protected convertProperties(properties: Properties): void {
    for (const [name, value] of Array.from(properties))
      properties.put(name, this.convertProperty(text(name), text(value)));
  }

  postProcessBeanFactory(factory: ConfigurableListableBeanFactory): void {
    const properties = this.mergeProperties();
    this.convertProperties(properties);
    this.processProperties(factory, properties);
  }
}

/**
 * Each key is a bean's name, a dot and a property.
 * @java org.springframework.beans.factory.config.PropertyOverrideConfigurer
 */
export class PropertyOverrideConfigurer extends PropertyResourceConfigurer {
  #ignoresInvalid = false;

  setIgnoreInvalidKeys(ignores: boolean): void {
    this.#ignoresInvalid = ignores;
  }

  protected processProperties(factory: ConfigurableListableBeanFactory, properties: Properties): void {
    for (const [key, value] of properties) {
      const [, bean = text(key), path] = /^([^.]+)\.(.+)/.exec(text(key)) ?? [];
      if (this.#ignoresInvalid && !(path && factory.containsBeanDefinition(bean))) continue;
      factory.getBeanDefinition(bean).properties.add(path, new TypedStringValue(text(value)));
    }
  }
}
