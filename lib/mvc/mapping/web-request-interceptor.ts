import type { Exception } from '../../jdk/lang/exceptions';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { WebContentGenerator } from '../classic/controllers';
import { HandlerInterceptor } from '../dispatcher/api';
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
  constructor() {
    super();
    this.setSupportedMethods();
  }

  preHandle(request: HttpServletRequest, response: HttpServletResponse, _handler: unknown): Awaitable<boolean> {
    this.checkRequest(request);
    this.prepareResponse(response);
    return true;
  }
}
