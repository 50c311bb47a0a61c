import { boxed } from '../../jdk/lang/boxes';
import { ClassNotFoundException } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { Class, noSuchClass } from '../../reflect/class';
import { type Constructor, Field, Method } from '../../reflect/members';
import type { Property } from '../../reflect/property';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { BeanUtils } from '../conversion/bean-utils';
import { BeanWrapperImpl, findProperty } from '../conversion/bean-wrapper';
import type { BeanDefinition } from '../definitions/definition';
import type { PropertyValue, PropertyValues } from '../definitions/property-values';
import {
  BeanCreationException,
  BeanInstantiationException,
  CannotLoadBeanClassException,
  MethodInvocationException,
  NotWritablePropertyException,
} from '../exceptions';
import { InstantiationAwareBeanPostProcessor } from '../lifecycle';
import { invalidBeanDefinition, unknownProperty } from '../problems';
import { chooseCall } from './arguments';
import type { Container } from './container';
import { explainUserFailure } from './failures';
import { afterInitialization } from './initialization';
import { type Injection, injectionsOf } from './injections';
import { callBeanMethod, overrideMethods } from './overrides';
import { convertValue, resolveValue } from './values';
import { ABSENT, satisfy } from './wiring';

/** The class that a definition names. */
export function classNamedBy(definition: BeanDefinition): Class {
  const { beanClass, className, classAt, at } = definition;
  if (beanClass) return beanClass;
  if (className === undefined) {
    const message = 'this bean has no class';
    throw explain(
      new BeanCreationException(message),
      invalidBeanDefinition(message, { at, help: 'add class="…", or abstract="true" if it is only a parent' }),
    );
  }
  const cause = new ClassNotFoundException(className);
  throw explain(
    new CannotLoadBeanClassException(`Cannot find class [${className}]`, cause),
    noSuchClass(className, classAt ?? at),
  );
}

/** What a post-processor offers in place of a bean that has yet to be made. */
export async function substituteFor(container: Container, name: string, definition: BeanDefinition): Promise<unknown> {
  for (const processor of instantiationWatchers(container)) {
    const type = container.typeMadeBy(definition)?.raw;
    const substitute = type && (await processor.postProcessBeforeInstantiation!(type, name));
    if (substitute) return afterInitialization(container, name, substitute);
  }
  return undefined;
}

const instantiationWatchers = ({ postProcessors }: Container): InstantiationAwareBeanPostProcessor[] =>
  postProcessors.filter((each) => each instanceof InstantiationAwareBeanPostProcessor);

/** The properties that the post-processors leave a bean with, or null if it is to get nothing at all. */
async function propertiesFor(
  container: Container,
  name: string,
  object: unknown,
  definition: BeanDefinition,
): Promise<PropertyValues | null> {
  const processors = instantiationWatchers(container);
  for (const processor of processors) if (!(await processor.postProcessAfterInstantiation!(object, name))) return null;
  let values: PropertyValues | null = definition.properties;
  for (const processor of processors) {
    values &&=
      (await processor.postProcessProperties!(values, object, name)) ??
      (await processor.postProcessPropertyValues!(
        values,
        BeanUtils.getPropertyDescriptors(Class.ofValue(object)),
        object,
        name,
      ));
  }
  return values;
}

/** The first step: an object, from a supplier, a factory method or a constructor. */
export async function instantiate(
  container: Container,
  name: string,
  definition: BeanDefinition,
  given?: readonly unknown[],
): Promise<unknown> {
  const { supplier, factoryBeanName, beanMethod, at } = definition;
  if (supplier) return (await supplier(container)) ?? null;
  const factory = factoryBeanName === undefined ? null : await container.bean(factoryBeanName, undefined, at);
  const { executable, args } = await chooseCall(container, name, definition, given);
  try {
    if (executable instanceof Method) {
      const result = await (beanMethod && factory
        ? callBeanMethod(factory, beanMethod, args)
        : executable.call(factory, args));
      return boxed(result ?? null, executable.returns.name);
    }
    const object = await (executable as Constructor).create(args);
    overrideMethods(container, object, definition);
    return object;
  } catch (error) {
    throw new BeanInstantiationException(
      executable.declaringClass,
      `${executable instanceof Method ? `Factory method '${executable.name}'` : 'Constructor'} threw exception`,
      toThrowable(error),
    );
  }
}

/** The second step: annotated members, then the definition's properties. */
export async function populate(
  container: Container,
  name: string,
  object: unknown,
  definition: BeanDefinition,
): Promise<void> {
  const properties = (await propertiesFor(container, name, object, definition))?.getPropertyValues();
  if (!properties) return;
  await inject(container, name, object, injectionsOf(container, Class.ofValue(object), definition));
  const values: unknown[] = [];
  for (const { value } of properties) values.push(await resolveValue(container, value));
  for (const [index, property] of properties.entries())
    await setProperty(container, object, property, values[index], definition);
}

export async function inject(
  container: Container,
  name: string,
  object: unknown,
  injections: readonly Injection[],
): Promise<void> {
  for (const { member, dependencies } of injections) {
    const values: unknown[] = [];
    for (const dependency of dependencies) values.push(await satisfy(container, dependency, name));
    if (values.includes(ABSENT) && dependencies.some((each, index) => values[index] === ABSENT && !each.nullable))
      continue;
    const args = values.map((value) => (value === ABSENT ? null : value));
    if (member instanceof Method) await member.call(object, args);
    else if (member instanceof Field) member.write(object, args[0]);
    else member.set(object, args[0]);
  }
}

async function setProperty(
  container: Container,
  object: unknown,
  { name, at }: PropertyValue,
  value: unknown,
  definition: BeanDefinition,
): Promise<void> {
  const place = at ?? definition.at;
  if (/[.[]/.test(name)) {
    const wrapper = new BeanWrapperImpl(object).adopt(container.converter);
    return wrapper.setPropertyValue(name, value);
  }
  const type = Class.ofValue(object);
  const property = writableProperty(type, name, place);
  // Java's introspection picks one of several setters; the one that takes the value as it is does what was meant.
  const setter =
    property.setters.find(({ parameters }) => typeof value !== 'string' && parameters[0].type.raw.isInstance(value)) ??
    property.setter;
  const converted = convertValue(
    container,
    value,
    setter?.parameters[0].type ?? property.type,
    place,
    property,
    `the property "${name}" of ${type.simpleName}`,
  );
  try {
    if (setter) await setter.call(object, [converted]);
    else property.set(object, converted);
  } catch (error) {
    throw explainUserFailure(
      new MethodInvocationException(name, value, toThrowable(error)),
      `setting "${name}"`,
      place,
    );
  }
}

export function writableProperty(type: Class, name: string, at: Position | undefined): Property {
  const property = findProperty(type, name);
  if (property?.writable) return property;
  const names = [...type.properties.values()].filter((each) => each.writable).map((each) => each.name);
  const field = type.fields.find((each) => each.name === name);
  const others =
    names.length > 0 ? `${type.isOwn ? 'it has' : 'what beanery supports here:'} ${names.join(', ')}` : 'remove it';
  const help =
    field && type.isOwn
      ? `add the method set${name[0].toUpperCase()}${name.slice(1)} to ${type.simpleName}`
      : (didYouMean(name, names) ?? others);
  throw explain(
    new NotWritablePropertyException(
      type,
      name,
      `Bean property '${name}' is not writable or has an invalid setter method`,
    ),
    unknownProperty(`${type.simpleName} has no ${field && type.isOwn ? 'setter for' : 'property'} "${name}"`, {
      at,
      help,
    }),
  );
}
