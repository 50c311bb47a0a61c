import type { Enumeration } from '../../jdk/util/collection';
import type { Awaitable } from '../../reflect/awaitable';
import type { ServletContext } from './context';
import { callPlainInit } from './plain-init';
import type { HttpServletRequest, ServletRequest } from './request';
import type { HttpServletResponse, ServletResponse } from './response';

/**
 * @java javax.servlet.FilterConfig
 * @interface
 */
export abstract class FilterConfig {
  abstract getFilterName(): string;
  abstract getServletContext(): ServletContext;
  abstract getInitParameter(name: string): string | null;
  abstract getInitParameterNames(): Enumeration<string>;
}

/**
 * @java javax.servlet.FilterChain
 * @interface
 */
export abstract class FilterChain {
  abstract doFilter(request: ServletRequest, response: ServletResponse): Awaitable<void>;
}

/**
 * @java javax.servlet.Filter
 * @interface
 */
export abstract class Filter {
  init?(_config: FilterConfig): Awaitable<void> {}
  abstract doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void>;
  destroy?(): Awaitable<void> {}
}

/** @java javax.servlet.GenericFilter */
export abstract class GenericFilter implements Filter, FilterConfig {
  #config: FilterConfig | null = null;

  init(): Awaitable<void>;
  init(config: FilterConfig): Awaitable<void>;
  init(config?: FilterConfig): Awaitable<void> {
    if (!config) return;
    this.#config = config;
    return callPlainInit(this);
  }

  /** An `init()` with no parameter overrides the one that would have kept the config. @internal */
  keepConfig(config: FilterConfig): void {
    this.#config = config;
  }

  abstract doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void>;

  destroy(): Awaitable<void> {}

  getFilterConfig(): FilterConfig {
    return this.#config!;
  }

  getFilterName(): string {
    return this.getFilterConfig().getFilterName();
  }

  getServletContext(): ServletContext {
    return this.getFilterConfig().getServletContext();
  }

  getInitParameter(name: string): string | null {
    return this.getFilterConfig().getInitParameter(name);
  }

  getInitParameterNames(): Enumeration<string> {
    return this.getFilterConfig().getInitParameterNames();
  }
}

/** @java javax.servlet.http.HttpFilter */
export abstract class HttpFilter extends GenericFilter {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable<void> {
    return chain.doFilter(request, response);
  }
}
