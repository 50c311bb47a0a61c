import { userClass } from '../../beans/aop/proxy';
import type { Exception } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { traceOf } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { ModelAndView } from '../model/model-and-view';
import { inTurn } from '../steps';
import type { HandlerInterceptor } from './api';

/**
 * A handler with its interceptors, for one request.
 * @java org.springframework.web.servlet.HandlerExecutionChain
 */
export class HandlerExecutionChain {
  readonly #handler: unknown;
  #interceptors: readonly HandlerInterceptor[];
  /** How many interceptors have let the request pass, and so hear of its completion. */
  #passed = 0;

  constructor(handler: unknown, ...interceptors: HandlerInterceptor[]) {
    const wraps = handler instanceof HandlerExecutionChain;
    this.#handler = wraps ? handler.#handler : handler;
    this.#interceptors = wraps ? [...handler.#interceptors, ...interceptors] : interceptors;
  }

  getHandler(): unknown {
    return this.#handler;
  }

  addInterceptor(interceptor: HandlerInterceptor): void {
    this.addInterceptors(interceptor);
  }

  addInterceptors(...interceptors: HandlerInterceptor[]): void {
    this.#interceptors = [...this.#interceptors, ...interceptors];
  }

  getInterceptors(): HandlerInterceptor[] {
    return [...this.#interceptors];
  }

  getInterceptorList(): List<HandlerInterceptor> {
    return new ArrayList(this.getInterceptors());
  }

  /** @internal */
  preHandle(request: HttpServletRequest, response: HttpServletResponse): Awaitable<boolean> {
    const interceptor = this.#interceptors[this.#passed];
    if (!interceptor) return true;
    traceOf(request)?.push({ kind: 'interceptor', text: userClass(interceptor).simpleName });
    return after(interceptor.preHandle ? interceptor.preHandle(request, response, this.#handler) : true, (passes) => {
      if (!passes) return false;
      this.#passed++;
      return this.preHandle(request, response);
    });
  }

  /** @internal */
  postHandle(request: HttpServletRequest, response: HttpServletResponse, result: ModelAndView | null): Awaitable<void> {
    return this.#backwards((interceptor) => interceptor.postHandle?.(request, response, this.#handler, result));
  }

  /** One that fails does not keep the others from running. @internal */
  afterCompletion(
    request: HttpServletRequest,
    response: HttpServletResponse,
    failure: Exception | null,
  ): Awaitable<void> {
    return this.#backwards((interceptor) =>
      attempt(
        () => interceptor.afterCompletion?.(request, response, this.#handler, failure),
        () => {},
        (error) => request.getServletContext().log('afterCompletion failed', toThrowable(error)),
      ),
    );
  }

  #backwards(work: (interceptor: HandlerInterceptor) => unknown): Awaitable<void> {
    return inTurn(
      this.#interceptors,
      (_, index) => index < this.#passed && work(this.#interceptors[this.#passed - 1 - index]),
    );
  }
}
