import type { ApplicationContext, ApplicationContextInitializer } from '../../beans/context/application-context';
import { splitList } from '../../beans/environment';
import { inject } from '../../beans/factory/creation';
import { annotatedInjections } from '../../beans/factory/injections';
import { sortByOrder } from '../../beans/order';
import { invalidBeanDefinition } from '../../beans/problems';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { elementsOf } from '../../jdk/util/interop';
import type { ClassLike } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import type { ServletContext } from '../../servlet/api/context';
import type { ServletContextEvent } from '../../servlet/api/events';
import type { ServletContextListener } from '../../servlet/api/listeners';
import type { ServletConfig } from '../../servlet/api/servlet';
import { ConfigurableWebApplicationContext, WebApplicationContext, XmlWebApplicationContext } from './web-context';

const ROOT = 'org.springframework.web.context.WebApplicationContext.ROOT';

/** Keyed by the app, so that a reload forgets it. */
const roots = new WeakMap<object, WebApplicationContext>();

export interface WebContextOptions {
  readonly servletContext?: ServletContext;
  /** Absent for the root context. */
  readonly servletConfig?: ServletConfig;
  /** A context that an initializer has made. */
  readonly given?: WebApplicationContext | null;
  readonly contextClass?: ClassLike | string | null;
  readonly configLocation?: string | null;
  readonly namespace?: string | null;
  /** A servlet's context has the root context as its parent, unless this says otherwise. */
  readonly parent?: ApplicationContext | null;
}

/** A web context that is ready to be refreshed or checked. What is not given comes from the init or context parameters. */
export function prepareWebContext(options: WebContextOptions): ConfigurableWebApplicationContext {
  const { servletConfig, servletContext = servletConfig!.getServletContext(), given } = options;
  const parameter = (name: string): string | undefined =>
    (servletConfig ?? servletContext).getInitParameter(name)?.trim();
  const named = options.contextClass ?? parameter('contextClass') ?? XmlWebApplicationContext;
  const context = given ?? (typeof named === 'string' ? Class.forName(named) : Class.of(named)).instantiate();
  if (!(context instanceof ConfigurableWebApplicationContext)) {
    throw invalidBeanDefinition(`${Class.ofValue(context).name} is not a web context`, {
      help: 'use XmlWebApplicationContext or AnnotationConfigWebApplicationContext',
    });
  }
  if (context.isActive()) return context;
  context.setServletContext(servletContext);
  if (servletConfig) {
    context.setServletConfig(servletConfig);
    context.setNamespace(options.namespace ?? parameter('namespace') ?? `${servletConfig.getServletName()}-servlet`);
    context.setParent(
      context.getParent() ?? options.parent ?? WebApplicationContextUtils.getWebApplicationContext(servletContext),
    );
  }
  context.setId(
    `org.springframework.web.context.WebApplicationContext:${servletContext.getContextPath()}${servletConfig ? `/${servletConfig.getServletName()}` : ''}`,
  );
  const location = options.configLocation ?? parameter('contextConfigLocation');
  if (location !== undefined) context.setConfigLocation(location);
  return context;
}

/** The refreshed context of a servlet, or the root context. */
export async function openServletContext(options: WebContextOptions): Promise<ConfigurableWebApplicationContext> {
  const context = prepareWebContext(options);
  if (context.isActive()) return context;
  const servletContext = context.getServletContext();
  const names = [
    servletContext.getInitParameter('globalInitializerClasses'),
    (options.servletConfig ?? servletContext).getInitParameter('contextInitializerClasses'),
  ];
  const initializers = names
    .flatMap(splitList)
    .map((name) => Class.forName(name).instantiate() as ApplicationContextInitializer);
  for (const initializer of sortByOrder(initializers)) await initializer.initialize(context);
  await context.refreshAsync();
  return context;
}

/** @java org.springframework.web.context.ContextLoader */
export class ContextLoader {
  static readonly CONFIG_LOCATION_PARAM = 'contextConfigLocation';
  static readonly CONTEXT_CLASS_PARAM = 'contextClass';

  /** @internal */
  readonly given?: WebApplicationContext;
  #context?: ConfigurableWebApplicationContext;

  constructor(context?: WebApplicationContext) {
    this.given = context;
  }

  static getCurrentWebApplicationContext(): WebApplicationContext | null {
    return roots.get(classPath() ?? roots) ?? null;
  }

  async initWebApplicationContext(servletContext: ServletContext): Promise<WebApplicationContext> {
    if (servletContext.getAttribute(ROOT)) {
      throw invalidBeanDefinition('there is already a root context', {
        help: 'keep one ContextLoaderListener: that of web.xml, or the root classes of one initializer',
      });
    }
    const context = (this.#context = await openServletContext({ servletContext, given: this.given }));
    servletContext.setAttribute(ROOT, context);
    roots.set(classPath() ?? roots, context);
    return context;
  }

  async closeWebApplicationContext(servletContext: ServletContext): Promise<void> {
    await this.#context?.closeAsync();
    servletContext.removeAttribute(ROOT);
    roots.delete(classPath() ?? roots);
  }
}

/** @java org.springframework.web.context.ContextLoaderListener */
export class ContextLoaderListener extends ContextLoader implements ServletContextListener {
  async contextInitialized(event: ServletContextEvent): Promise<void> {
    await this.initWebApplicationContext(event.getServletContext());
  }

  contextDestroyed(event: ServletContextEvent): Promise<void> {
    return this.closeWebApplicationContext(event.getServletContext());
  }
}

/** @java org.springframework.web.context.support.WebApplicationContextUtils */
export abstract class WebApplicationContextUtils {
  static getWebApplicationContext(
    servletContext: ServletContext,
    attribute: string = ROOT,
  ): WebApplicationContext | null {
    return servletContext.getAttribute(attribute) as WebApplicationContext | null;
  }

  static getRequiredWebApplicationContext(servletContext: ServletContext): WebApplicationContext {
    return WebApplicationContextUtils.getWebApplicationContext(servletContext) ?? noRootContext();
  }

  /** The root context, or else that of the one servlet. */
  static findWebApplicationContext(servletContext: ServletContext): WebApplicationContext | null {
    const published = [...elementsOf(servletContext.getAttributeNames())!]
      .map((name) => servletContext.getAttribute(name as string))
      .filter((each) => each instanceof WebApplicationContext);
    return (
      WebApplicationContextUtils.getWebApplicationContext(servletContext) ??
      (published.length === 1 ? published[0] : null)
    );
  }
}

export function noRootContext(): never {
  throw new IllegalStateException('No WebApplicationContext found: no ContextLoaderListener registered?');
}

/** @java org.springframework.web.context.support.SpringBeanAutowiringSupport */
export abstract class SpringBeanAutowiringSupport {
  constructor() {
    SpringBeanAutowiringSupport.processInjectionBasedOnCurrentContext(this);
  }

  static processInjectionBasedOnCurrentContext(target: unknown): void {
    const context = ContextLoader.getCurrentWebApplicationContext();
    if (context) injectFrom(context, target);
  }

  static processInjectionBasedOnServletContext(target: unknown, servletContext: ServletContext): void {
    injectFrom(WebApplicationContextUtils.getRequiredWebApplicationContext(servletContext), target);
  }
}

/** Honours the annotations even where the context itself does not. */
function injectFrom({ container }: WebApplicationContext, target: unknown): void {
  const type = Class.ofValue(target);
  now(() => inject(container, type.name, target, annotatedInjections(type)));
}
