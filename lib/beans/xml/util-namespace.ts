import { boxed } from '../../jdk/lang/boxes';
import { NoSuchFieldException, NoSuchMethodException } from '../../jdk/lang/exceptions';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Class } from '../../reflect/class';
import type { Field } from '../../reflect/members';
import type { Grammar } from '../../source/grammar';
import type { XmlElement } from '../../source/xml';
import { BeanWrapperImpl } from '../conversion/bean-wrapper';
import { isSequence, mapOf, sequenceOf } from '../conversion/containers';
import { converterTo } from '../conversion/converter';
import { wrapperOf } from '../conversion/scalars';
import { BeanDefinition } from '../definitions/definition';
import { PropertiesFactoryBean } from '../definitions/placeholders';
import { takesCount } from '../factory/arguments';
import type { BeanFactory } from '../factory/bean-factory';
import { type BeanFactoryAware, FactoryBean, type InitializingBean } from '../lifecycle';
import { propertiesLoader } from './context-namespace';
import { utilGrammar } from './grammar';
import { NamespaceHandler } from './namespace';
import type { XmlReader } from './reader';

const COLLECTION_CLASSES: Readonly<Record<string, string>> = {
  list: 'java.util.ArrayList',
  set: 'java.util.LinkedHashSet',
  map: 'java.util.LinkedHashMap',
};

/** @java org.springframework.beans.factory.xml.UtilNamespaceHandler */
export class UtilNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar: Grammar = utilGrammar;

  /** @internal */
  parse(element: XmlElement, reader: XmlReader): BeanDefinition {
    const { name } = element;
    if (name === 'constant')
      return new BeanDefinition(FieldRetrievingFactoryBean, {
        properties: { staticField: element.requiredAttribute('static-field') },
      });
    if (name === 'property-path') {
      const [targetBeanName, ...path] = element.requiredAttribute('path').split('.');
      return new BeanDefinition(PropertyPathFactoryBean, {
        properties: { targetBeanName, propertyPath: path.join('.') },
      });
    }
    const content = reader.collection(element);
    const definition =
      name === 'properties'
        ? propertiesLoader(PropertiesFactoryBean, element, reader, { properties: content })
        : new BeanDefinition(CollectionFactoryBean, {
            args: [element.attribute(`${name}-class`) ?? COLLECTION_CLASSES[name], content],
            produces: Class.find(COLLECTION_CLASSES[name]),
          });
    definition.scope = element.attribute('scope');
    return definition;
  }
}

/** What `util:list`, `util:set` and `util:map` define. */
export class CollectionFactoryBean extends FactoryBean {
  constructor(
    private readonly type: Class,
    private readonly content: unknown,
  ) {
    super();
  }

  getObject(): unknown {
    return isSequence(this.type)
      ? sequenceOf(this.type, [...elementsOf(this.content)!])
      : mapOf(this.type, [...entriesOf(this.content)!]);
  }

  getObjectType(): Class {
    return this.type;
  }
}

/** @java org.springframework.beans.factory.config.FieldRetrievingFactoryBean */
export class FieldRetrievingFactoryBean extends FactoryBean {
  #field?: Field;

  setStaticField(name: string): void {
    const dot = name.lastIndexOf('.');
    this.#field = Class.forName(name.slice(0, dot).trim()).fields.find(
      (field) => field.declaration.static && field.name === name.slice(dot + 1).trim(),
    );
    if (!this.#field) throw new NoSuchFieldException(name);
  }

  getObject(): unknown {
    return boxed(this.#field!.read(null), this.#field!.type.name);
  }

  getObjectType(): Class | null {
    return this.#field ? wrapperOf(this.#field.type.raw) : null;
  }
}

/** @java org.springframework.beans.factory.config.PropertyPathFactoryBean */
export class PropertyPathFactoryBean extends FactoryBean implements BeanFactoryAware {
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
    [this.#type, this.#name] = [
      Class.forName(name.slice(0, name.lastIndexOf('.'))),
      name.slice(name.lastIndexOf('.') + 1),
    ];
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
