import { IllegalStateException } from '../../jdk/lang/exceptions';
import { attempt, type Awaitable } from '../../reflect/awaitable';
import type { ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { RequestDispatcher } from '../api/servlet';
import { ownRequest } from '../access';
import type { ContainerRequest } from '../http/request';
import { pastLimit } from '../refusal';
import { runChain } from './chain';
import { explainMiss } from './misses';
import type { ServletHolder } from './servlet-holder';
import type { Address, DispatchName, Target } from './target';

/** Hands a request to another servlet: by path, or by name when there is no address. */
export class Dispatcher implements RequestDispatcher {
  readonly #servlet: ServletHolder;
  readonly #address?: Address;

  constructor(servlet: ServletHolder, address?: Address) {
    this.#servlet = servlet;
    this.#address = address;
  }

  forward(request: ServletRequest, response: ServletResponse, type: DispatchName = 'FORWARD'): Awaitable<void> {
    if (response.isCommitted()) throw new IllegalStateException('Cannot forward after response has been committed');
    response.resetBuffer();
    const own = ownRequest(request);
    const outer = own.target;
    const to = this.#address;
    const target: Target = {
      type,
      address: to
        ? to.query === null && outer.address.query !== null
          ? { ...to, query: outer.address.query }
          : to
        : outer.address,
      forwardedFrom: outer.forwardedFrom ?? (to && outer.address),
      included: to ? undefined : outer.included,
      addedQuery: to?.query,
      outer,
      depth: outer.depth + 1,
    };
    return this.#run(own, target, request, response, (failed) => {
      if (failed) return;
      if (to && own.response.getStatus() === 404) explainMiss(own, to.match);
      if (response === own.response) own.response.finished = true;
      else closeBody(response);
    });
  }

  include(request: ServletRequest, response: ServletResponse): Awaitable<void> {
    const own = ownRequest(request);
    const outer = own.target;
    const target: Target = {
      type: 'INCLUDE',
      address: outer.address,
      forwardedFrom: outer.forwardedFrom,
      included: this.#address ?? outer.included,
      addedQuery: this.#address?.query,
      outer,
      depth: outer.depth + 1,
    };
    own.response.includeDepth++;
    return this.#run(own, target, request, response, () => own.response.includeDepth--);
  }

  #run(
    own: ContainerRequest,
    target: Target,
    request: ServletRequest,
    response: ServletResponse,
    leave: (failed: boolean) => void,
  ): Awaitable<void> {
    const { limits } = own.app;
    const path = this.#address?.match.path;
    own.target = target;
    own.trace?.push({ kind: target.type.toLowerCase(), text: path ?? this.#servlet.name });
    return attempt(
      () => {
        if (target.depth > limits.dispatchDepth)
          throw pastLimit(500, limits, 'dispatchDepth', `the depth of dispatches at ${own.path}`);
        return runChain(own, this.#servlet, path, request, response);
      },
      () => {
        own.target = target.outer!;
        leave(false);
      },
      (error) => {
        own.target = target.outer!;
        leave(true);
        throw error;
      },
    );
  }
}

/** A wrapper may hold output of its own, which closing sends on. */
function closeBody(response: ServletResponse): void {
  try {
    response.getWriter().close();
  } catch (error) {
    if (!(error instanceof IllegalStateException)) throw error;
    response.getOutputStream().close();
  }
}
