import { ClassLoader } from '../../jdk/lang/class-loader';
import { AutoCloseable } from '../../jdk/lang/interfaces';
import { text } from '../../jdk/lang/objects';
import type { ClassLike } from '../../reflect/aliases';
import type { AnnotationType } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Method } from '../../reflect/members';
import { PostConstruct, PreDestroy } from '../annotations';
import { BeanDefinition, INFERRED, type NamedMethod } from '../definitions/definition';
import { AnnotationMetadata } from '../definitions/imports';
import {
  ApplicationContextAware,
  ApplicationEventPublisherAware,
  Aware,
  BeanClassLoaderAware,
  BeanFactoryAware,
  BeanNameAware,
  DestructionAwareBeanPostProcessor,
  DisposableBean,
  EmbeddedValueResolverAware,
  EnvironmentAware,
  type FactoryBean,
  ImportAware,
  InitializingBean,
  MessageSourceAware,
  ResourceLoaderAware,
} from '../lifecycle';
import type { Container } from './container';
import { creationFailure, noSuchMethod, warnOfFailure } from './failures';
import { superclassFirst } from './injections';
import { embeddedValue } from './values';

type Tell = (bean: never, container: Container, name: string) => Awaitable<void>;

const AWARENESS: readonly [ClassLike, Tell][] = [
  [BeanNameAware, (bean: BeanNameAware, _, name) => bean.setBeanName(name)],
  [BeanClassLoaderAware, (bean: BeanClassLoaderAware) => bean.setBeanClassLoader(ClassLoader.getSystemClassLoader())],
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
  if (object instanceof Aware) {
    for (const [type, tell] of AWARENESS)
      if (Class.ofValue(object).is(type)) await tell(object as never, container, name);
    if (object instanceof ImportAware && definition.importer)
      object.setImportMetadata(new AnnotationMetadata(definition.importer));
  }
  const { bean, isCutShort } = await processed(container, 'postProcessBeforeInitialization', name, object);
  const own = bean instanceof InitializingBean ? 'afterPropertiesSet' : undefined;
  // In Spring it is the last of the post-processors that calls `@PostConstruct`.
  const annotated = isCutShort ? [] : superclassFirst(marked(container, bean, PostConstruct));
  for (const method of callbacks(bean, annotated, own, definition.initMethod)) await method.call(bean, []);
  return afterInitialization(container, name, bean);
}

/** A post-processor that returns null keeps the bean from the later ones. */
async function processed(
  container: Container,
  step: 'postProcessBeforeInitialization' | 'postProcessAfterInitialization',
  name: string,
  object: unknown,
): Promise<{ bean: unknown; isCutShort: boolean }> {
  let bean = object;
  for (const processor of container.postProcessors) {
    const result = await processor[step]?.(bean, name);
    if (result === null) return { bean, isCutShort: true };
    bean = result ?? bean;
  }
  return { bean, isCutShort: false };
}

export async function afterInitialization(container: Container, name: string, object: unknown): Promise<unknown> {
  return (await processed(container, 'postProcessAfterInitialization', name, object)).bean;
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
  const named = inferable ? (inferred ? { name: inferred } : undefined) : destroyMethod;
  const watchers = container.postProcessors.filter(
    (each): each is DestructionAwareBeanPostProcessor =>
      each instanceof DestructionAwareBeanPostProcessor && each.requiresDestruction!(object),
  );
  const steps = [
    ...watchers.map((each) => () => each.postProcessBeforeDestruction(object, name)),
    ...callbacks(object, marked(container, object, PreDestroy), own, named).map(
      (method) => () => method.call(object, []),
    ),
  ];
  if (steps.length === 0) return undefined;
  return async () => {
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        warnOfFailure(`destroying the bean "${name}"`, error);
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
  throw noSuchMethod(type, name, at, '() without parameters');
}

function marked(container: Container, bean: unknown, marker: AnnotationType<object>): Method[] {
  return container.annotationConfig ? Class.ofValue(bean).methods.filter((method) => method.annotation(marker)) : [];
}

/** The annotated methods, the interface's and the named one. None is called twice. */
function callbacks(
  bean: unknown,
  annotated: readonly Method[],
  own: string | undefined,
  named: NamedMethod | undefined,
): Method[] {
  const type = Class.ofValue(bean);
  const methods = [...annotated, own && parameterless(type, own), named && namedMethod(type, named)];
  return [...new Set(methods)].filter((method) => method instanceof Method);
}
