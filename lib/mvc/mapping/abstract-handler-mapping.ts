import type { JavaMap } from '../../jdk/util/map';
import { after, type Awaitable } from '../../reflect/awaitable';
import { lookupPath } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import {
  type CorsConfiguration,
  type CorsConfigurationSource,
  UrlBasedCorsConfigurationSource,
} from '../cors/cors-configuration';
import { corsChain } from '../cors/cors-processor';
import { type HandlerInterceptor, type HandlerMapping, OrderedStrategy } from '../dispatcher/api';
import { HandlerExecutionChain } from '../dispatcher/chain';
import { isPreflight, pathOf } from '../dispatcher/requests';
import { MappedInterceptor } from './mapped-interceptor';

/** The bean that `<mvc:cors>` fills. */
export const CORS_BEAN = 'mvcCorsConfigurations';

/**
 * Puts interceptors and CORS round the handler that a subclass finds.
 * @java org.springframework.web.servlet.handler.AbstractHandlerMapping
 */
export abstract class AbstractHandlerMapping extends OrderedStrategy implements HandlerMapping {
  #interceptors: MappedInterceptor[] = [];
  #defaultHandler: unknown = null;
  #cors?: CorsConfigurationSource;
  #usesFullPath = false;

  setInterceptors(...interceptors: unknown[]): void {
    for (const each of interceptors) {
      this.#interceptors.push(
        each instanceof MappedInterceptor ? each : new MappedInterceptor(null, each as HandlerInterceptor),
      );
    }
  }

  setDefaultHandler(handler: unknown): void {
    this.#defaultHandler = handler;
  }

  getDefaultHandler(): unknown {
    return this.#defaultHandler;
  }

  setAlwaysUseFullPath(always: boolean): void {
    this.#usesFullPath = always;
  }

  setCorsConfigurationSource(source: CorsConfigurationSource): void {
    this.#cors = source;
  }

  setCorsConfigurations(configurations: JavaMap<string, CorsConfiguration> | Map<string, CorsConfiguration>): void {
    const source = new UrlBasedCorsConfigurationSource();
    source.setCorsConfigurations(configurations);
    this.#cors = source;
  }

  /** @internal */
  get interceptors(): readonly MappedInterceptor[] {
    return this.#interceptors;
  }

  protected override async initApplicationContext(): Promise<void> {
    const { container } = this.getApplicationContext();
    const declared = await container.beansOfType(MappedInterceptor, { ancestors: true });
    this.#interceptors.unshift(...(declared.values() as Iterable<MappedInterceptor>));
    if (container.contains(CORS_BEAN)) this.#cors ??= (await container.bean(CORS_BEAN)) as CorsConfigurationSource;
  }

  /** A string is the name of a bean. */
  protected abstract getHandlerInternal(request: HttpServletRequest): Awaitable<unknown>;

  /** @internal */
  protected pathFor(request: HttpServletRequest): string {
    return this.#usesFullPath ? lookupPath(request) : pathOf(request);
  }

  /** What the handler itself allows. @internal */
  protected corsOf(_handler: unknown): CorsConfiguration | undefined {
    return undefined;
  }

  getHandler(request: HttpServletRequest): Awaitable<HandlerExecutionChain | null> {
    return after(this.getHandlerInternal(request), (found) => {
      const handler = found ?? this.#defaultHandler;
      if (typeof handler !== 'string') return handler === null ? null : this.#chain(handler, request);
      return after(this.getApplicationContext().container.bean(handler), (bean) => this.#chain(bean, request));
    });
  }

  #chain(handler: unknown, request: HttpServletRequest): HandlerExecutionChain {
    const interceptors: HandlerInterceptor[] = [];
    const path = this.#interceptors.length > 0 ? this.pathFor(request) : '';
    for (const mapped of this.#interceptors) if (mapped.appliesTo(path)) interceptors.push(mapped.getInterceptor());
    const own = this.corsOf(handler);
    if (!own && !this.#cors && !isPreflight(request)) return new HandlerExecutionChain(handler, ...interceptors);
    const general = this.#cors?.getCorsConfiguration(request);
    return corsChain(request, handler, interceptors, general?.combine(own ?? null) ?? own ?? null);
  }

  /** Handlers are always matched without it, and `@MatrixVariable` always sees it. */
  setRemoveSemicolonContent(_removes: boolean): void {}
}
