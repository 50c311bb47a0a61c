import { ClassLoader } from '../../jdk/lang/class-loader';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { Runnable } from '../../jdk/lang/interfaces';
import { implement } from '../../jdk/lang/objects';
import { JavaDate } from '../../jdk/time/date';
import type { Locale } from '../../jdk/util/locale';
import { functionOf, type Lambda, type long } from '../../reflect/aliases';
import { after, type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { ConversionService } from '../conversion/api';
import { type ConfigurableEnvironment, StandardEnvironment } from '../environment';
import {
  ApplicationEvent,
  ApplicationEventPublisher,
  type ApplicationListener,
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
  PayloadApplicationEvent,
} from '../events';
import { BeanFactory } from '../factory/bean-factory';
import type { AutowireCapableBeanFactory, ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import { Container } from '../factory/container';
import { warnOfFailure } from '../factory/failures';
import { type BeanFactoryPostProcessor, Lifecycle, SmartLifecycle } from '../lifecycle';
import {
  AbstractMessageSource,
  type MessageSource,
  type MessageSourceResolvable,
  StaticMessageSource,
} from '../messages/message-source';
import { orderOf, sortByOrder } from '../order';
import { PathMatchingResourcePatternResolver, prefixedResource, ResourceLoader } from '../resources/loader';
import { ClassPathResource, type SpringResource } from '../resources/resource';
import { ApplicationContext, ConfigurableApplicationContext } from './application-context';
import { broadcast, interfaceListener, type Listener, listenersIn } from './listeners';
import { installPostProcessors, postProcessDefinitions } from './post-processing';

/** @java org.springframework.context.support.AbstractApplicationContext */
export abstract class AbstractApplicationContext extends ConfigurableApplicationContext {
  /** @internal */
  readonly environment: StandardEnvironment = new StandardEnvironment();
  /** @internal */
  container: Container = new Container(this);
  #parent: ApplicationContext | null = null;
  #id = Class.ofValue(this).name;
  #displayName?: string;
  #state: 'new' | 'active' | 'closed' = 'new';
  #isRunning = false;
  #startedAt = 0;
  #messages?: MessageSource;
  #listeners: Listener[] = [];
  readonly #addedListeners: Listener[] = [];
  readonly #addedProcessors: BeanFactoryPostProcessor[] = [];

  /** Puts the definitions that this context starts from into its container. @internal */
  protected abstract loadDefinitions(): void;

  /** What a path without a prefix means. @internal */
  protected resourceAt(path: string): SpringResource {
    return new ClassPathResource(path);
  }

  /** The folder to look in for files that were meant, when one is missing. @internal */
  get webRoot(): string | undefined {
    return undefined;
  }

  /** Loads the definitions and lets the post-processors change them. @internal */
  async define(): Promise<void> {
    const { container, environment } = this;
    container.parent = this.#parent?.container;
    if (container.parent) environment.inherit(container.parent.context.environment);
    for (const type of [ResourceLoader, ApplicationEventPublisher, ApplicationContext])
      container.resolvable.set(Class.of<unknown>(type).name, () => this);
    container.resolvable.set(Class.of(BeanFactory).name, () => container.factory);
    container.addSingleton('environment', environment);

    this.loadDefinitions();
    await postProcessDefinitions(container, this.#addedProcessors);
  }

  refresh(): void {
    now(() => this.refreshAsync());
  }

  async refreshAsync(): Promise<void> {
    if (this.#state !== 'new') {
      await this.container.destroySingletons();
      const { allowsCircles, allowsOverriding } = this.container;
      this.container = Object.assign(new Container(this), { allowsCircles, allowsOverriding });
    }
    const { container } = this;
    [this.#state, this.#startedAt] = ['active', Date.now()];
    try {
      await this.define();
      await installPostProcessors(container);
      await this.#installMessageSource();
      if (container.namesOfType(ConversionService).includes('conversionService')) {
        container.converter.service = (await container.bean('conversionService')) as ConversionService;
      }
      this.#listen();
      await container.createSingletons();
      this.#listen();
      await this.#start((bean) => bean instanceof SmartLifecycle && bean.isAutoStartup!());
      await this.publishEvent(new ContextRefreshedEvent(this));
    } catch (error) {
      await container.destroySingletons();
      this.#state = 'closed';
      throw error;
    }
  }

  async #installMessageSource(): Promise<void> {
    const { container } = this;
    const inherited = container.parent && container.parent.context.#messages;
    const source = container.has('messageSource')
      ? ((await container.bean('messageSource')) as MessageSource)
      : new StaticMessageSource();
    if (!container.has('messageSource')) container.addSingleton('messageSource', source);
    if (inherited && source instanceof AbstractMessageSource && !source.getParentMessageSource())
      source.setParentMessageSource(inherited);
    this.#messages = source;
  }

  #listen(): void {
    this.#listeners = sortByOrder([...this.#addedListeners, ...listenersIn(this.container)], ({ order }) => order);
  }

  #lifecycles(): Lifecycle[] {
    const { container } = this;
    const beans = container
      .namesOfType(Lifecycle)
      .filter((name) => container.isCreated(name))
      .map((name) => container.get(name) as Lifecycle);
    return sortByOrder(beans, (bean) => (bean instanceof SmartLifecycle ? bean.getPhase!() : 0));
  }

  async #start(wanted: (bean: Lifecycle) => boolean): Promise<void> {
    for (const bean of this.#lifecycles()) if (wanted(bean) && !bean.isRunning()) await bean.start();
    this.#isRunning = true;
  }

  async #stop(): Promise<void> {
    for (const bean of this.#lifecycles().reverse())
      if (bean.isRunning())
        await (bean instanceof SmartLifecycle ? bean.stopThen!(implement(Runnable, 'run', () => {})) : bean.stop());
    this.#isRunning = false;
  }

  start(): void {
    now(() =>
      after(
        this.#start(() => true),
        () => this.publishEvent(new ContextStartedEvent(this)),
      ),
    );
  }

  stop(): void {
    now(() => after(this.#stop(), () => this.publishEvent(new ContextStoppedEvent(this))));
  }

  close(): void {
    now(() => this.closeAsync());
  }

  async closeAsync(): Promise<void> {
    if (this.#state !== 'active') return;
    try {
      await this.publishEvent(new ContextClosedEvent(this));
      await this.#stop();
    } catch (error) {
      warnOfFailure('closing the context', error);
    }
    await this.container.destroySingletons();
    this.#state = 'closed';
  }

  destroy(): void {
    this.close();
  }

  registerShutdownHook(): void {
    process.once('exit', () => this.close());
  }

  /** @internal */
  protected override get open(): Container {
    if (this.#state === 'active') return this.container;
    throw new IllegalStateException(
      `${this.getDisplayName()} has ${this.#state === 'new' ? 'not been refreshed yet' : 'been closed already'}`,
    );
  }

  publishEvent(given: unknown): Awaitable<void> {
    const event = given instanceof ApplicationEvent ? given : new PayloadApplicationEvent(this, given);
    return after(
      broadcast(this.#listeners, event, (next) => this.publishEvent(next)),
      () => this.#parent?.publishEvent(event),
    );
  }

  addApplicationListener(given: Lambda<ApplicationListener, 'onApplicationEvent'>): void {
    const listener = { onApplicationEvent: functionOf(given, 'onApplicationEvent') };
    this.#addedListeners.push(interfaceListener(Type.of(Class.ofValue(given)), orderOf(given), () => listener));
    if (this.isActive()) this.#listen();
  }

  addBeanFactoryPostProcessor(processor: BeanFactoryPostProcessor): void {
    this.#addedProcessors.push(processor);
  }

  getMessage(resolvable: MessageSourceResolvable, locale: Locale | null): string;
  getMessage(code: string, args: unknown[] | null, locale: Locale | null): string;
  getMessage(code: string, args: unknown[] | null, defaultMessage: string | null, locale: Locale | null): string | null;
  getMessage(...args: unknown[]): string | null {
    if (!this.#messages) throw new IllegalStateException('the context has no messages before it is refreshed');
    return this.#messages.getMessage(...(args as Parameters<MessageSource['getMessage']>));
  }

  getResource(location: string): SpringResource {
    return prefixedResource(location) ?? this.resourceAt(location);
  }

  getResources(pattern: string): SpringResource[] {
    return new PathMatchingResourcePatternResolver(this).getResources(pattern);
  }

  getEnvironment(): ConfigurableEnvironment {
    return this.environment;
  }

  getBeanFactory(): ConfigurableListableBeanFactory {
    return this.container.factory;
  }

  getAutowireCapableBeanFactory(): AutowireCapableBeanFactory {
    return this.container.factory;
  }

  getParent(): ApplicationContext | null {
    return this.#parent;
  }

  setParent(parent: ApplicationContext | null): void {
    this.#parent = parent;
  }

  setAllowBeanDefinitionOverriding(allows: boolean): void {
    this.container.allowsOverriding = allows;
  }

  setAllowCircularReferences(allows: boolean): void {
    this.container.allowsCircles = allows;
  }

  getClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  getId(): string {
    return this.#id;
  }

  setId(id: string): void {
    this.#id = id;
  }

  getDisplayName(): string {
    return this.#displayName ?? this.#id;
  }

  setDisplayName(name: string): void {
    this.#displayName = name;
  }

  getApplicationName(): string {
    return '';
  }

  getStartupDate(): long {
    return this.#startedAt;
  }

  isActive(): boolean {
    return this.#state === 'active';
  }

  isRunning(): boolean {
    return this.#isRunning;
  }

  override toString(): string {
    return `${this.getDisplayName()}, started on ${new JavaDate(this.#startedAt)}${this.#parent ? `, parent: ${this.#parent.getDisplayName()}` : ''}`;
  }
}
