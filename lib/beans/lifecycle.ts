import type { Runnable } from '../jdk/lang/interfaces';
import type { int, JsClass } from '../reflect/aliases';
import type { Awaitable } from '../reflect/awaitable';
import type { Class } from '../reflect/class';
import type { ApplicationContext } from './context/application-context';
import type { Environment } from './environment';
import type { ApplicationEventPublisher } from './events';
import type { BeanDefinitionRegistry, BeanFactory, ConfigurableListableBeanFactory } from './factory/bean-factory';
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
