import type { Exception } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { Properties } from '../../jdk/util/properties';
import type { ClassLike, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { RequestDispatcher } from '../../servlet/api/servlet';
import { ModelAndView } from '../model/model-and-view';
import { AbstractHandlerExceptionResolver } from './exception-handlers';
import { originalOf } from './thrown';

/** @java org.springframework.web.servlet.handler.SimpleMappingExceptionResolver */
export class SimpleMappingExceptionResolver extends AbstractHandlerExceptionResolver {
  #mappings: [part: string, viewName: string][] = [];
  #excluded: Class[] = [];
  readonly #statuses = new Map<string, int>();
  #defaultView: string | null = null;
  #defaultStatus: int | null = null;
  #attribute: string | null = 'exception';

  setExceptionMappings(mappings: Properties): void {
    this.#mappings = Array.from(mappings, ([part, viewName]) => [text(part), text(viewName).trim()]);
  }

  setExcludedExceptions(...types: ClassLike[]): void {
    this.#excluded = types.map((type) => Class.of(type));
  }

  setDefaultErrorView(viewName: string): void {
    this.#defaultView = viewName;
  }

  setStatusCodes(statuses: Properties): void {
    for (const [viewName, status] of statuses) this.addStatusCode(text(viewName), Number(status));
  }

  addStatusCode(viewName: string, status: int): void {
    this.#statuses.set(viewName, status);
  }

  setDefaultStatusCode(status: int): void {
    this.#defaultStatus = status;
  }

  setExceptionAttribute(name: string | null): void {
    this.#attribute = name;
  }

  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    const viewName = this.determineViewName(exception, request);
    if (viewName === null) return null;
    const status = this.determineStatusCode(request, viewName);
    if (status !== null) this.applyStatusCodeIfPossible(request, response, status);
    return this.getModelAndView(viewName, exception, request);
  }

  /** A mapping names a part of a class's name. The nearest class wins, and then the longest part. */
  protected determineViewName(exception: Exception, _request: HttpServletRequest): string | null {
    const type = Class.ofValue(originalOf(exception) ?? exception);
    if (this.#excluded.includes(type)) return null;
    for (const name of [...type.ancestors.keys(), ...Class.ofValue(exception).ancestors.keys()]) {
      const [best] = this.#mappings.filter(([part]) => name.includes(part)).sort(([a], [b]) => b.length - a.length);
      if (best) return best[1];
    }
    return this.#defaultView;
  }

  protected determineStatusCode(_request: HttpServletRequest, viewName: string): int | null {
    return this.#statuses.get(viewName) ?? this.#defaultStatus;
  }

  protected applyStatusCodeIfPossible(request: HttpServletRequest, response: HttpServletResponse, status: int): void {
    response.setStatus(status);
    request.setAttribute(RequestDispatcher.ERROR_STATUS_CODE, status);
  }

  protected getModelAndView(viewName: string, exception: Exception, _request?: HttpServletRequest): ModelAndView {
    return this.#attribute === null
      ? new ModelAndView(viewName)
      : new ModelAndView(viewName, this.#attribute, exception);
  }
}
