import type { Awaitable } from '../../reflect/awaitable';
import type {
  HttpSessionBindingEvent,
  HttpSessionEvent,
  ServletContextAttributeEvent,
  ServletContextEvent,
  ServletRequestAttributeEvent,
  ServletRequestEvent,
} from './events';

/**
 * @java javax.servlet.ServletContextListener
 * @interface
 */
export abstract class ServletContextListener {
  contextInitialized?(_event: ServletContextEvent): Awaitable<void> {}
  contextDestroyed?(_event: ServletContextEvent): Awaitable<void> {}
}

/**
 * @java javax.servlet.ServletContextAttributeListener
 * @interface
 */
export abstract class ServletContextAttributeListener {
  attributeAdded?(_event: ServletContextAttributeEvent): void {}
  attributeReplaced?(_event: ServletContextAttributeEvent): void {}
  attributeRemoved?(_event: ServletContextAttributeEvent): void {}
}

/**
 * @java javax.servlet.ServletRequestListener
 * @interface
 */
export abstract class ServletRequestListener {
  requestInitialized?(_event: ServletRequestEvent): void {}
  requestDestroyed?(_event: ServletRequestEvent): void {}
}

/**
 * @java javax.servlet.ServletRequestAttributeListener
 * @interface
 */
export abstract class ServletRequestAttributeListener {
  attributeAdded?(_event: ServletRequestAttributeEvent): void {}
  attributeReplaced?(_event: ServletRequestAttributeEvent): void {}
  attributeRemoved?(_event: ServletRequestAttributeEvent): void {}
}

/**
 * @java javax.servlet.http.HttpSessionListener
 * @interface
 */
export abstract class HttpSessionListener {
  sessionCreated?(_event: HttpSessionEvent): void {}
  sessionDestroyed?(_event: HttpSessionEvent): void {}
}

/**
 * @java javax.servlet.http.HttpSessionAttributeListener
 * @interface
 */
export abstract class HttpSessionAttributeListener {
  attributeAdded?(_event: HttpSessionBindingEvent): void {}
  attributeReplaced?(_event: HttpSessionBindingEvent): void {}
  attributeRemoved?(_event: HttpSessionBindingEvent): void {}
}

/**
 * @java javax.servlet.http.HttpSessionBindingListener
 * @interface
 */
export abstract class HttpSessionBindingListener {
  valueBound?(_event: HttpSessionBindingEvent): void {}
  valueUnbound?(_event: HttpSessionBindingEvent): void {}
}

/**
 * @java javax.servlet.http.HttpSessionActivationListener
 * @interface
 */
export abstract class HttpSessionActivationListener {
  sessionWillPassivate?(_event: HttpSessionEvent): void {}
  sessionDidActivate?(_event: HttpSessionEvent): void {}
}

/**
 * @java javax.servlet.http.HttpSessionIdListener
 * @interface
 */
export abstract class HttpSessionIdListener {
  abstract sessionIdChanged(event: HttpSessionEvent, oldId: string): void;
}
