import type { ApplicationContext } from '../../beans/context/application-context';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { HttpServlet } from '../../servlet/api/http-servlet';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { ServletConfig } from '../../servlet/api/servlet';
import { openServletContext, type WebContextOptions } from '../context/context-loader';
import type { ConfigurableWebApplicationContext, WebApplicationContext } from '../context/web-context';
import { ALL_METHODS } from '../http/http-method';
import { applyInitParameters } from './init-parameters';
import { isPreflight } from './requests';

/**
 * A servlet with a context of its own, which takes its init parameters as properties.
 * @java org.springframework.web.servlet.FrameworkServlet
 */
export abstract class FrameworkServlet extends HttpServlet {
  readonly #contextOptions: WebContextOptions;
  #context?: WebApplicationContext;
  #dispatchesOptions = true;

  constructor(context?: WebApplicationContext) {
    super();
    this.#contextOptions = { given: context };
  }

  setContextConfigLocation(configLocation: string): void {
    Object.assign(this.#contextOptions, { configLocation });
  }

  setContextClass(contextClass: Class): void {
    Object.assign(this.#contextOptions, { contextClass });
  }

  setNamespace(namespace: string): void {
    Object.assign(this.#contextOptions, { namespace });
  }

  setDispatchOptionsRequest(dispatches: boolean): void {
    this.#dispatchesOptions = dispatches;
  }

  getWebApplicationContext(): WebApplicationContext {
    return this.#context!;
  }

  /** How its context is to be made. @internal */
  contextOptions(servletConfig: ServletConfig, parent?: ApplicationContext | null): WebContextOptions {
    applyInitParameters(this, servletConfig, `servlet "${servletConfig.getServletName()}"`);
    return { ...this.#contextOptions, servletConfig, parent };
  }

  override async init(): Promise<void> {
    const context = (this.#context = await openServletContext(this.contextOptions(this.getServletConfig())));
    this.getServletContext().setAttribute(
      `org.springframework.web.servlet.FrameworkServlet.CONTEXT.${this.getServletName()}`,
      context,
    );
    try {
      await this.onRefresh(context);
    } catch (error) {
      await context.closeAsync();
      throw error;
    }
  }

  override async destroy(): Promise<void> {
    await (this.#context as ConfigurableWebApplicationContext | undefined)?.closeAsync();
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const method = request.getMethod();
    if (!ALL_METHODS.includes(method)) return super.service(request, response);
    if (method !== 'OPTIONS') return this.doService(request, response);
    return after(
      this.#dispatchesOptions || isPreflight(request) ? this.doService(request, response) : undefined,
      () => {
        if (!response.containsHeader('Allow')) response.setHeader('Allow', ALL_METHODS.join(', '));
      },
    );
  }

  protected abstract onRefresh(context: ApplicationContext): Awaitable<void>;

  protected abstract doService(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}
