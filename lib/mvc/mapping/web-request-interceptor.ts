import type { Exception } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { Properties } from '../../jdk/util/properties';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import type { int } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { applyCacheSeconds, WebContentGenerator } from '../classic/controllers';
import { HandlerInterceptor } from '../dispatcher/api';
import { pathOf } from '../dispatcher/requests';
import type { ModelMap } from '../model/model';
import type { ModelAndView } from '../model/model-and-view';
import { ServletWebRequest, type WebRequest } from '../web-request';

/** @java org.springframework.web.context.request.WebRequestInterceptor @interface */
export abstract class WebRequestInterceptor {
  abstract preHandle(request: WebRequest): Awaitable<void>;
  abstract postHandle(request: WebRequest, model: ModelMap | null): Awaitable<void>;
  abstract afterCompletion(request: WebRequest, failure: Exception | null): Awaitable<void>;
}

/** @java org.springframework.web.servlet.handler.WebRequestHandlerInterceptorAdapter */
export class WebRequestHandlerInterceptorAdapter extends HandlerInterceptor {
  constructor(private readonly adapted: WebRequestInterceptor) {
    super();
  }

  override preHandle(request: HttpServletRequest, response: HttpServletResponse): Awaitable<boolean> {
    return after(this.adapted.preHandle(new ServletWebRequest(request, response)), () => true);
  }

  override postHandle(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    result: ModelAndView | null,
  ): Awaitable<void> {
    return this.adapted.postHandle(new ServletWebRequest(request, response), result?.getModelMap() ?? null);
  }

  override afterCompletion(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    failure: Exception | null,
  ): Awaitable<void> {
    return this.adapted.afterCompletion(new ServletWebRequest(request, response), failure);
  }
}

/** Checks the method and sets `Cache-Control` for every handler. @java org.springframework.web.servlet.mvc.WebContentInterceptor */
export class WebContentInterceptor extends WebContentGenerator implements HandlerInterceptor {
  #cacheMappings: [PathPattern, int][] = [];

  constructor() {
    super();
    this.setSupportedMethods();
  }

  preHandle(request: HttpServletRequest, response: HttpServletResponse, _handler: unknown): Awaitable<boolean> {
    this.checkRequest(request);
    const own = this.#cacheMappings.find(([pattern]) => pattern.matches(pathOf(request)));
    if (own) applyCacheSeconds(response, own[1]);
    else this.prepareResponse(response);
    return true;
  }

  setCacheMappings(mappings: Properties): void {
    this.#cacheMappings = Array.from(mappings, ([path, seconds]) => [new PathPattern(text(path)), Number(seconds)]);
  }
}
