import type { Closeable } from '../../jdk/io/streams';
import type { ClassLoader } from '../../jdk/lang/class-loader';
import type { Locale } from '../../jdk/util/locale';
import type { Lambda, long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { ConfigurableEnvironment, Environment } from '../environment';
import type { ApplicationEventPublisher, ApplicationListener } from '../events';
import { ListableBeanFactory } from '../factory/bean-factory';
import type { AutowireCapableBeanFactory, ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import type { BeanFactoryPostProcessor } from '../lifecycle';
import type { MessageSource, MessageSourceResolvable } from '../messages/message-source';
import type { ResourcePatternResolver } from '../resources/loader';
import type { SpringResource } from '../resources/resource';

/** @java org.springframework.context.ApplicationContext @interface */
export abstract class ApplicationContext
  extends ListableBeanFactory
  implements MessageSource, ApplicationEventPublisher, ResourcePatternResolver
{
  abstract getId(): string;
  abstract getClassLoader(): ClassLoader;
  abstract getDisplayName(): string;
  abstract getApplicationName(): string;
  abstract getStartupDate(): long;
  abstract getParent(): ApplicationContext | null;
  abstract getEnvironment(): Environment;
  abstract getAutowireCapableBeanFactory(): AutowireCapableBeanFactory;
  abstract getResource(location: string): SpringResource;
  abstract getResources(pattern: string): SpringResource[];
  abstract publishEvent(event: unknown): Awaitable<void>;
  abstract getMessage(resolvable: MessageSourceResolvable, locale: Locale | null): string;
  abstract getMessage(code: string, args: unknown[] | null, locale: Locale | null): string;
  abstract getMessage(
    code: string,
    args: unknown[] | null,
    defaultMessage: string | null,
    locale: Locale | null,
  ): string | null;
}

/** @java org.springframework.context.ConfigurableApplicationContext @interface */
export abstract class ConfigurableApplicationContext extends ApplicationContext implements Closeable {
  abstract override getEnvironment(): ConfigurableEnvironment;
  abstract getBeanFactory(): ConfigurableListableBeanFactory;
  abstract setId(id: string): void;
  abstract setParent(parent: ApplicationContext | null): void;
  abstract addApplicationListener(listener: Lambda<ApplicationListener, 'onApplicationEvent'>): void;
  abstract addBeanFactoryPostProcessor(processor: BeanFactoryPostProcessor): void;
  abstract refresh(): void;
  /** `refresh` for beans whose init methods or `@Bean` methods really wait. */
  abstract refreshAsync(): Promise<void>;
  abstract isActive(): boolean;
  abstract start(): void;
  abstract stop(): void;
  abstract isRunning(): boolean;
  abstract registerShutdownHook(): void;
  abstract close(): void;
  abstract closeAsync(): Promise<void>;
}

/** @java org.springframework.context.ApplicationContextInitializer @interface */
export abstract class ApplicationContextInitializer<
  C extends ConfigurableApplicationContext = ConfigurableApplicationContext,
> {
  abstract initialize(context: C): Awaitable<void>;
}
