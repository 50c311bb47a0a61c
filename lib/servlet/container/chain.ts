import { after, type Awaitable } from '../../reflect/awaitable';
import type { FilterChain } from '../api/filter';
import type { ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { ContainerRequest } from '../http/request';
import type { FilterHolder } from './filters';
import type { ServletHolder } from './servlet-holder';

class Chain implements FilterChain {
  readonly #own: ContainerRequest;
  readonly #filters: readonly FilterHolder[];
  readonly #servlet: ServletHolder;
  #next = 0;

  constructor(own: ContainerRequest, filters: readonly FilterHolder[], servlet: ServletHolder) {
    this.#own = own;
    this.#filters = filters;
    this.#servlet = servlet;
  }

  doFilter(request: ServletRequest, response: ServletResponse): Awaitable<void> {
    if (this.#next < this.#filters.length) {
      const filter = this.#filters[this.#next++];
      this.#own.trace?.push({ kind: 'filter', text: filter.name });
      return filter.instance!.doFilter(request, response, this);
    }
    this.#own.trace?.push({ kind: 'servlet', text: this.#servlet.name });
    return this.#servlet.instance!.service(request, response);
  }
}

/** Runs the filters of the request's present dispatch, and then `servlet`. `request` may be a wrapper round `own`. */
export function runChain(
  own: ContainerRequest,
  servlet: ServletHolder,
  path: string | undefined,
  request: ServletRequest,
  response: ServletResponse,
): Awaitable<void> {
  const chain = new Chain(own, own.app.filterMappings.select(servlet, own.target.type, path), servlet);
  return servlet.instance
    ? chain.doFilter(request, response)
    : after(servlet.start(), () => chain.doFilter(request, response));
}
