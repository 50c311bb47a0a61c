import type { ClassLoader } from '../jdk/lang/class-loader';
import type { Runnable } from '../jdk/lang/interfaces';
import type { int, JsClass } from '../reflect/aliases';
import { after, type Awaitable } from '../reflect/awaitable';
import type { Class } from '../reflect/class';
import type { Method } from '../reflect/members';
import type { ApplicationContext } from './context/application-context';
import type { PropertyDescriptor } from './conversion/bean-utils';
import type { AnnotationMetadata } from './definitions/imports';
import type { PropertyValues } from './definitions/property-values';
import type { Environment } from './environment';
import type { ApplicationEventPublisher } from './events';
import type { BeanDefinitionRegistry, BeanFactory } from './factory/bean-factory';
import type { ConfigurableListableBeanFactory } from './factory/configurable-factory';
import type { MessageSource } from './messages/message-source';
import { Ordered } from './order';
import type { ResourceLoader } from './resources/loader';

/** @java org.springframework.beans.factory.InitializingBean @interface */
export abstract class InitializingBean {
  abstract afterPropertiesSet(): Awaitable<void>;
}

/** @java org.springframework.beans.factory.SmartInitializingSingleton @interface */
export abstract class SmartInitializingSingleton {
  abstract afterSingletonsInstantiated(): Awaitable<void>;
}

/** @java org.springframework.beans.factory.DisposableBean @interface */
export abstract class DisposableBean {
  abstract destroy(): Awaitable<void>;
}

/** @java org.springframework.context.Lifecycle @interface */
export abstract class Lifecycle {
  abstract start(): Awaitable<void>;
  abstract stop(): Awaitable<void>;
  abstract isRunning(): boolean;
}

/** @java org.springframework.context.SmartLifecycle @interface */
export abstract class SmartLifecycle extends Lifecycle {
  isAutoStartup?(): boolean {
    return true;
  }

  getPhase?(): int {
    return Ordered.LOWEST_PRECEDENCE;
  }

  /** @java stop */
  stopThen?(done: Runnable): Awaitable<void> {
    return after(this.stop(), () => done.run());
  }
}

/** @java org.springframework.beans.factory.FactoryBean @interface */
export abstract class FactoryBean<T = unknown> {
  abstract getObject(): Awaitable<T>;
  abstract getObjectType(): Class | JsClass | null;

  isSingleton?(): boolean {
    return true;
  }
}

/** @java org.springframework.beans.factory.ObjectFactory @interface */
export abstract class ObjectFactory<T = unknown> {
  abstract getObject(): T;
}

/** @java org.springframework.beans.factory.config.Scope @interface */
export abstract class BeanScope {
  abstract get(name: string, factory: ObjectFactory): unknown;
  abstract remove(name: string): unknown;
  abstract registerDestructionCallback(name: string, callback: Runnable): void;

  resolveContextualObject?(_key: string): unknown {
    return null;
  }

  getConversationId?(): string | null {
    return null;
  }
}

/** @java org.springframework.beans.factory.config.BeanPostProcessor @interface */
export abstract class BeanPostProcessor {
  /** What beans in a circle with this one get, before it is initialized. @internal */
  earlyReference?(bean: unknown, beanName: string): Awaitable<unknown>;
  postProcessBeforeInitialization?(bean: unknown, _beanName: string): Awaitable<unknown> {
    return bean;
  }

  postProcessAfterInitialization?(bean: unknown, _beanName: string): Awaitable<unknown> {
    return bean;
  }
}

/** @java org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor @interface */
export abstract class InstantiationAwareBeanPostProcessor extends BeanPostProcessor {
  /** A result that is not null takes the bean's place. */
  postProcessBeforeInstantiation?(_type: Class, _beanName: string): Awaitable<unknown> {
    return null;
  }

  /** Whether the bean is to get its properties. */
  postProcessAfterInstantiation?(_bean: unknown, _beanName: string): Awaitable<boolean> {
    return true;
  }

  postProcessProperties?(_values: PropertyValues, _bean: unknown, _beanName: string): Awaitable<PropertyValues | null> {
    return null;
  }

  /** The older form, which is asked when the newer gives null. */
  postProcessPropertyValues?(
    values: PropertyValues,
    _descriptors: PropertyDescriptor[],
    _bean: unknown,
    _beanName: string,
  ): Awaitable<PropertyValues | null> {
    return values;
  }
}

/** @java org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessorAdapter */
export abstract class InstantiationAwareBeanPostProcessorAdapter extends InstantiationAwareBeanPostProcessor {}

/** @java org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor @interface */
export abstract class DestructionAwareBeanPostProcessor extends BeanPostProcessor {
  abstract postProcessBeforeDestruction(bean: unknown, beanName: string): Awaitable<void>;

  requiresDestruction?(_bean: unknown): boolean {
    return true;
  }
}

/** @java org.springframework.beans.factory.support.MethodReplacer @interface */
export abstract class MethodReplacer {
  abstract reimplement(target: unknown, method: Method, args: unknown[]): Awaitable<unknown>;
}

/** @java org.springframework.beans.factory.config.BeanFactoryPostProcessor @interface */
export abstract class BeanFactoryPostProcessor {
  abstract postProcessBeanFactory(factory: ConfigurableListableBeanFactory): Awaitable<void>;
}

/** @java org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor @interface */
export abstract class BeanDefinitionRegistryPostProcessor extends BeanFactoryPostProcessor {
  abstract postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): Awaitable<void>;
}

/** @java org.springframework.beans.factory.Aware @interface */
export abstract class Aware {}

/** @java org.springframework.beans.factory.BeanNameAware @interface */
export abstract class BeanNameAware extends Aware {
  abstract setBeanName(name: string): void;
}

/** @java org.springframework.beans.factory.BeanClassLoaderAware @interface */
export abstract class BeanClassLoaderAware extends Aware {
  abstract setBeanClassLoader(loader: ClassLoader): void;
}

/** @java org.springframework.beans.factory.BeanFactoryAware @interface */
export abstract class BeanFactoryAware extends Aware {
  abstract setBeanFactory(factory: BeanFactory): Awaitable<void>;
}

/** @java org.springframework.context.EnvironmentAware @interface */
export abstract class EnvironmentAware extends Aware {
  abstract setEnvironment(environment: Environment): void;
}

/** @java org.springframework.util.StringValueResolver @interface */
export abstract class StringValueResolver {
  abstract resolveStringValue(text: string): string | null;
}

/** @java org.springframework.context.EmbeddedValueResolverAware @interface */
export abstract class EmbeddedValueResolverAware extends Aware {
  abstract setEmbeddedValueResolver(resolver: StringValueResolver): void;
}

/** @java org.springframework.context.ResourceLoaderAware @interface */
export abstract class ResourceLoaderAware extends Aware {
  abstract setResourceLoader(loader: ResourceLoader): void;
}

/** @java org.springframework.context.ApplicationEventPublisherAware @interface */
export abstract class ApplicationEventPublisherAware extends Aware {
  abstract setApplicationEventPublisher(publisher: ApplicationEventPublisher): void;
}

/** @java org.springframework.context.MessageSourceAware @interface */
export abstract class MessageSourceAware extends Aware {
  abstract setMessageSource(source: MessageSource): void;
}

/** @java org.springframework.context.ApplicationContextAware @interface */
export abstract class ApplicationContextAware extends Aware {
  abstract setApplicationContext(context: ApplicationContext): Awaitable<void>;
}

/** @java org.springframework.context.annotation.ImportAware @interface */
export abstract class ImportAware extends Aware {
  abstract setImportMetadata(importer: AnnotationMetadata): void;
}
