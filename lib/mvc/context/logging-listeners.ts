import { System } from '../../jdk/lang/system';
import { configureLogging } from '../../libraries/logging/logger';
import type { Awaitable } from '../../reflect/awaitable';
import { classPath } from '../../reflect/class-path';
import type { ServletContextEvent } from '../../servlet/api/events';
import type { Filter, FilterChain } from '../../servlet/api/filter';
import { ServletContextListener } from '../../servlet/api/listeners';
import type { ServletRequest } from '../../servlet/api/request';
import type { ServletResponse } from '../../servlet/api/response';

function configureFrom(event: ServletContextEvent, parameter: string): void {
  const context = event.getServletContext();
  const location = context.getInitParameter(parameter)?.trim();
  if (!location) return;
  const [, resource] = /^classpath\*?:\/?(.*)/.exec(location) ?? [];
  configureLogging(
    resource ? (classPath()?.resources.get(resource) ?? location) : (context.getRealPath(location) ?? location),
  );
}

/** Apps read this property to find their upload folder. */
function exposeWebRoot(event: ServletContextEvent): void {
  const context = event.getServletContext();
  const root = context.getRealPath('/');
  if (root) System.setProperty(context.getInitParameter('webAppRootKey') ?? 'webapp.root', root);
}

/** @java org.springframework.web.util.WebAppRootListener */
export class WebAppRootListener extends ServletContextListener {
  override contextInitialized(event: ServletContextEvent): void {
    exposeWebRoot(event);
  }
}

/** @java org.springframework.web.util.Log4jConfigListener */
export class Log4jConfigListener extends ServletContextListener {
  override contextInitialized(event: ServletContextEvent): void {
    exposeWebRoot(event);
    configureFrom(event, 'log4jConfigLocation');
  }
}

/** @java org.apache.logging.log4j.web.Log4jServletContextListener */
export class Log4jServletContextListener extends ServletContextListener {
  override contextInitialized(event: ServletContextEvent): void {
    configureFrom(event, 'log4jConfiguration');
  }
}

/** It ties the app's loggers to the request's thread, and here there is one set of them. @java org.apache.logging.log4j.web.Log4jServletFilter */
export class Log4jServletFilter implements Filter {
  doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void> {
    return chain.doFilter(request, response);
  }
}

/** @java ch.qos.logback.ext.spring.web.LogbackConfigListener */
export class LogbackConfigListener extends ServletContextListener {
  override contextInitialized(event: ServletContextEvent): void {
    configureFrom(event, 'logbackConfigLocation');
  }
}

/** It empties a cache of the JVM's, and so has nothing to do here. @java org.springframework.web.util.IntrospectorCleanupListener */
export class IntrospectorCleanupListener extends ServletContextListener {}
