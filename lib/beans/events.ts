import { IllegalArgumentException } from '../jdk/lang/exceptions';
import { text } from '../jdk/lang/objects';
import type { long } from '../reflect/aliases';
import type { Awaitable } from '../reflect/awaitable';
import { Class } from '../reflect/class';
import type { ApplicationContext } from './context/application-context';

/** @java org.springframework.context.ApplicationEvent */
export abstract class ApplicationEvent {
  readonly #timestamp = Date.now();

  constructor(protected source: unknown) {
    if (source === null) throw new IllegalArgumentException('null source');
  }

  getSource(): unknown {
    return this.source;
  }

  getTimestamp(): long {
    return this.#timestamp;
  }

  toString(): string {
    return `${Class.ofValue(this).name}[source=${text(this.source)}]`;
  }
}

/** @java org.springframework.context.PayloadApplicationEvent */
export class PayloadApplicationEvent<T = unknown> extends ApplicationEvent {
  readonly #payload: T;

  constructor(source: unknown, payload: T) {
    super(source);
    this.#payload = payload;
  }

  getPayload(): T {
    return this.#payload;
  }
}

/** @java org.springframework.context.event.ApplicationContextEvent */
export abstract class ApplicationContextEvent extends ApplicationEvent {
  getApplicationContext(): ApplicationContext {
    return this.source as ApplicationContext;
  }
}

/** @java org.springframework.context.event.ContextRefreshedEvent */
export class ContextRefreshedEvent extends ApplicationContextEvent {}

/** @java org.springframework.context.event.ContextStartedEvent */
export class ContextStartedEvent extends ApplicationContextEvent {}

/** @java org.springframework.context.event.ContextStoppedEvent */
export class ContextStoppedEvent extends ApplicationContextEvent {}

/** @java org.springframework.context.event.ContextClosedEvent */
export class ContextClosedEvent extends ApplicationContextEvent {}

/** @java org.springframework.context.ApplicationListener @interface */
export abstract class ApplicationListener<E extends ApplicationEvent = ApplicationEvent> {
  abstract onApplicationEvent(event: E): Awaitable<void>;
}

/** @java org.springframework.context.ApplicationEventPublisher @interface */
export abstract class ApplicationEventPublisher {
  /** Returns once every listener has. */
  abstract publishEvent(event: unknown): Awaitable<void>;
}
