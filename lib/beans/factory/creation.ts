import { boxed } from '../../jdk/lang/boxes';
import { ClassNotFoundException } from '../../jdk/lang/exceptions';
import { AutoCloseable } from '../../jdk/lang/interfaces';
import { text } from '../../jdk/lang/objects';
import { toThrowable } from '../../jdk/lang/throwable';
import type { ClassLike } from '../../reflect/aliases';
import type { AnnotationType } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class, noSuchClass } from '../../reflect/class';
import { framesOf } from '../../reflect/frames';
import { type Constructor, Field, Method } from '../../reflect/members';
import type { Property } from '../../reflect/property';
import { explain, warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { PostConstruct, PreDestroy } from '../annotations';
import { BeanWrapperImpl, findProperty } from '../conversion/bean-wrapper';
import { BeanDefinition, INFERRED, type NamedMethod } from '../definitions/definition';
import type { PropertyValue } from '../definitions/property-values';
import {
  BeanCreationException,
  BeanDefinitionValidationException,
  BeanInstantiationException,
  CannotLoadBeanClassException,
  MethodInvocationException,
  NotWritablePropertyException,
} from '../exceptions';
import {
  ApplicationContextAware,
  ApplicationEventPublisherAware,
  Aware,
  BeanFactoryAware,
  BeanNameAware,
  DisposableBean,
  EmbeddedValueResolverAware,
  EnvironmentAware,
  type FactoryBean,
  InitializingBean,
  MessageSourceAware,
  ResourceLoaderAware,
} from '../lifecycle';
import { beanFailed, invalidBeanDefinition, unknownBeanMethod, unknownProperty } from '../problems';
import { chooseCall } from './arguments';
import type { Container } from './container';
import { creationFailure, explainUserFailure } from './failures';
import { injectionsOf, superclassFirst } from './injections';
import { callBeanMethod, overrideMethods } from './overrides';
import { convertValue, embeddedValue, resolveValue } from './values';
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
    if (container.annotationConfig || definition.lookups.size > 0) overrideMethods(container, object, definition);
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
  const type = Class.ofValue(object);
  for (const { member, dependencies } of injectionsOf(container, type, definition)) {
    const values: unknown[] = [];
    for (const dependency of dependencies) values.push(await satisfy(container, dependency, name));
    if (values.includes(ABSENT) && dependencies.some((each, index) => values[index] === ABSENT && !each.nullable))
      continue;
    const args = values.map((value) => (value === ABSENT ? null : value));
    if (member instanceof Method) await member.call(object, args);
    else if (member instanceof Field) member.write(object, args[0]);
    else member.set(object, args[0]);
  }

  const properties = definition.properties.getPropertyValues();
  const values: unknown[] = [];
  for (const { value } of properties) values.push(await resolveValue(container, value));
  for (const [index, property] of properties.entries())
    await setProperty(container, object, property, values[index], definition);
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

type Tell = (bean: never, container: Container, name: string) => Awaitable<void>;

const AWARENESS: readonly [ClassLike, Tell][] = [
  [BeanNameAware, (bean: BeanNameAware, _, name) => bean.setBeanName(name)],
  [BeanFactoryAware, (bean: BeanFactoryAware, { factory }) => bean.setBeanFactory(factory)],
  [EnvironmentAware, (bean: EnvironmentAware, { context }) => bean.setEnvironment(context.getEnvironment())],
  [
    EmbeddedValueResolverAware,
    (bean: EmbeddedValueResolverAware, container) =>
      bean.setEmbeddedValueResolver({ resolveStringValue: (written) => text(embeddedValue(container, written)) }),
  ],
  [ResourceLoaderAware, (bean: ResourceLoaderAware, { context }) => bean.setResourceLoader(context)],
  [
    ApplicationEventPublisherAware,
    (bean: ApplicationEventPublisherAware, { context }) => bean.setApplicationEventPublisher(context),
  ],
  [MessageSourceAware, (bean: MessageSourceAware, { context }) => bean.setMessageSource(context)],
  [ApplicationContextAware, (bean: ApplicationContextAware, { context }) => bean.setApplicationContext(context)],
];

/** The third step: the bean learns of its surroundings, and starts. A post-processor may put another in its place. */
export async function initialize(
  container: Container,
  name: string,
  object: unknown,
  definition: BeanDefinition,
): Promise<unknown> {
  let bean = object;
  if (object instanceof Aware) {
    for (const [type, tell] of AWARENESS)
      if (Class.ofValue(object).is(type)) await tell(object as never, container, name);
  }
  for (const processor of container.postProcessors)
    bean = (await processor.postProcessBeforeInitialization?.(bean, name)) ?? bean;
  const own = bean instanceof InitializingBean ? 'afterPropertiesSet' : undefined;
  for (const method of callbacks(container, bean, PostConstruct, own, definition.initMethod))
    await method.call(bean, []);
  return afterInitialization(container, name, bean);
}

async function afterInitialization(container: Container, name: string, object: unknown): Promise<unknown> {
  let bean = object;
  for (const processor of container.postProcessors)
    bean = (await processor.postProcessAfterInitialization?.(bean, name)) ?? bean;
  return bean;
}

export async function productOf(container: Container, name: string, factory: FactoryBean): Promise<unknown> {
  try {
    const product = (await factory.getObject()) ?? null;
    return product === null ? null : await afterInitialization(container, name, product);
  } catch (error) {
    throw creationFailure(container, name, container.definition(name) ?? new BeanDefinition(), error);
  }
}

/** What ends a bean, if anything does. A method that fails is reported, and the others still run. */
export function destroyer(
  container: Container,
  name: string,
  object: unknown,
  { destroyMethod }: BeanDefinition,
): (() => Promise<void>) | undefined {
  const own = object instanceof DisposableBean ? 'destroy' : undefined;
  const inferable =
    destroyMethod?.name === INFERRED
      ? ['close', 'shutdown']
      : !destroyMethod && object instanceof AutoCloseable
        ? ['close']
        : undefined;
  const inferred = own ? undefined : inferable?.find((each) => parameterless(Class.ofValue(object), each));
  const methods = callbacks(
    container,
    object,
    PreDestroy,
    own,
    inferable ? (inferred ? { name: inferred } : undefined) : destroyMethod,
  );
  if (methods.length === 0) return undefined;
  return async () => {
    for (const method of methods) {
      try {
        await method.call(object, []);
      } catch (error) {
        warn(
          beanFailed(`${method.name}() of the bean "${name}" threw ${toThrowable(error)}`, {
            at: framesOf(error)[0]?.at ?? method.at,
          }),
        );
      }
    }
  };
}

function parameterless(type: Class, name: string): Method | undefined {
  return type.methods.find(
    (method) => method.name === name && method.parameters.every(({ declaration }) => declaration.optional),
  );
}

export function namedMethod(type: Class, { name, optional, at }: NamedMethod): Method | undefined {
  const method = parameterless(type, name);
  if (method || optional || name === INFERRED || name === '') return method;
  const message = `${type.simpleName} has no method ${name}() without parameters`;
  const help =
    didYouMean(
      name,
      type.methods.map((each) => each.name),
    ) ?? 'add the method, or remove the attribute';
  throw explain(new BeanDefinitionValidationException(message), unknownBeanMethod(message, { at, help }));
}

/** The annotated methods, the interface's and the named one. None is called twice. */
function callbacks(
  container: Container,
  bean: unknown,
  marker: AnnotationType<object>,
  own: string | undefined,
  named: NamedMethod | undefined,
): Method[] {
  const type = Class.ofValue(bean);
  const annotated = container.annotationConfig ? type.methods.filter((method) => method.annotation(marker)) : [];
  const methods = [
    ...(marker === PostConstruct ? superclassFirst(annotated) : annotated),
    own && parameterless(type, own),
    named && namedMethod(type, named),
  ];
  return [...new Set(methods)].filter((method) => method instanceof Method);
}
