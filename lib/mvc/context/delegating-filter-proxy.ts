import { after, type Awaitable } from '../../reflect/awaitable';
import type { Filter, FilterChain } from '../../servlet/api/filter';
import type { ServletRequest } from '../../servlet/api/request';
import type { ServletResponse } from '../../servlet/api/response';
import { GenericFilterBean } from '../filters/filters';
import { noRootContext, WebApplicationContextUtils } from './context-loader';
import type { WebApplicationContext } from './web-context';

/**
 * A filter that hands over to a bean, named as the filter is.
 * @java org.springframework.web.filter.DelegatingFilterProxy
 */
export class DelegatingFilterProxy extends GenericFilterBean {
  #delegate?: Filter;
  #name?: string;
  #context: WebApplicationContext | null;
  #attribute?: string;
  #runsLifecycle = false;

  constructor();
  constructor(delegate: Filter);
  constructor(beanName: string, context?: WebApplicationContext | null);
  constructor(target?: Filter | string, context?: WebApplicationContext | null) {
    super();
    if (typeof target === 'string') this.#name = target;
    else this.#delegate = target;
    this.#context = context ?? null;
  }

  setTargetBeanName(name: string): void {
    this.#name = name;
  }

  setContextAttribute(attribute: string): void {
    this.#attribute = attribute;
  }

  setTargetFilterLifecycle(runs: boolean): void {
    this.#runsLifecycle = runs;
  }

  /** A bean that the root context lacks stops the start. A servlet's context comes later, and is asked at the first request. */
  protected override async initFilterBean(): Promise<void> {
    if (!this.#delegate && this.#findContext()) await this.#findDelegate();
  }

  #findContext(): WebApplicationContext | null {
    const servletContext = this.getServletContext();
    return (this.#context ??= this.#attribute
      ? WebApplicationContextUtils.getWebApplicationContext(servletContext, this.#attribute)
      : WebApplicationContextUtils.findWebApplicationContext(servletContext));
  }

  async #findDelegate(): Promise<Filter> {
    const { container } = this.#findContext() ?? noRootContext();
    const delegate = (await container.bean(this.#name ?? this.getFilterName()!)) as Filter;
    if (this.#runsLifecycle) await delegate.init?.(this.getFilterConfig()!);
    return (this.#delegate = delegate);
  }

  doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void> {
    return after(this.#delegate ?? this.#findDelegate(), (delegate) => delegate.doFilter(request, response, chain));
  }

  override destroy(): Awaitable<void> {
    return this.#runsLifecycle ? this.#delegate?.destroy?.() : undefined;
  }
}
