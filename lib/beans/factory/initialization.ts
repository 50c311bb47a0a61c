import { AutoCloseable } from '../../jdk/lang/interfaces';
import { text } from '../../jdk/lang/objects';
import { toThrowable } from '../../jdk/lang/throwable';
import type { ClassLike } from '../../reflect/aliases';
import type { AnnotationType } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { framesOf } from '../../reflect/frames';
import { Method } from '../../reflect/members';
import { explain, warn } from '../../source/diagnostic';
import { didYouMean } from '../../source/suggest';
import { PostConstruct, PreDestroy } from '../annotations';
import { BeanDefinition, INFERRED, type NamedMethod } from '../definitions/definition';
import { BeanDefinitionValidationException } from '../exceptions';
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
import { beanFailed, unknownBeanMethod } from '../problems';
import type { Container } from './container';
import { creationFailure } from './failures';
import { superclassFirst } from './injections';
import { embeddedValue } from './values';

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
