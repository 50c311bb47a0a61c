import { configureLogging } from '../../libraries/logging/logger';
import { classPath } from '../../reflect/class-path';
import type { ServletContextEvent } from '../../servlet/api/events';
import { ServletContextListener } from '../../servlet/api/listeners';

function configureFrom(event: ServletContextEvent, parameter: string): void {
  const context = event.getServletContext();
  const location = context.getInitParameter(parameter)?.trim();
  if (!location) return;
  const [, resource] = /^classpath\*?:\/?(.*)/.exec(location) ?? [];
  configureLogging(
    resource ? (classPath()?.resources.get(resource) ?? location) : (context.getRealPath(location) ?? location),
  );
}

/** @java org.springframework.web.util.Log4jConfigListener */
export class Log4jConfigListener extends ServletContextListener {
  override contextInitialized(event: ServletContextEvent): void {
    configureFrom(event, 'log4jConfigLocation');
  }
}

/** @java org.apache.logging.log4j.web.Log4jServletContextListener */
export class Log4jServletContextListener extends ServletContextListener {
  override contextInitialized(event: ServletContextEvent): void {
    configureFrom(event, 'log4jConfiguration');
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
