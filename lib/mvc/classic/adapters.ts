import type { long } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { Servlet } from '../../servlet/api/servlet';
import { type HandlerAdapter, HttpRequestHandler, type LastModified, MvcController } from '../dispatcher/api';
import type { ModelAndView } from '../model/model-and-view';
import { invalidMvcSetting } from '../problems';

const lastModifiedOf = (request: HttpServletRequest, handler: unknown): long =>
  (handler as Partial<LastModified>).getLastModified?.(request) ?? -1;

/** @java org.springframework.web.servlet.mvc.SimpleControllerHandlerAdapter */
export class SimpleControllerHandlerAdapter implements HandlerAdapter {
  supports(handler: unknown): boolean {
    return handler instanceof MvcController;
  }

  handle(request: HttpServletRequest, response: HttpServletResponse, handler: unknown): Awaitable<ModelAndView | null> {
    return (handler as MvcController).handleRequest(request, response);
  }

  getLastModified(request: HttpServletRequest, handler: unknown): long {
    return lastModifiedOf(request, handler);
  }
}

/** @java org.springframework.web.servlet.mvc.HttpRequestHandlerAdapter */
export class HttpRequestHandlerAdapter implements HandlerAdapter {
  supports(handler: unknown): boolean {
    return handler instanceof HttpRequestHandler;
  }

  handle(request: HttpServletRequest, response: HttpServletResponse, handler: unknown): Awaitable<ModelAndView | null> {
    return after((handler as HttpRequestHandler).handleRequest(request, response), () => null);
  }

  getLastModified(request: HttpServletRequest, handler: unknown): long {
    return lastModifiedOf(request, handler);
  }
}

/** @java org.springframework.web.servlet.resource.DefaultServletHttpRequestHandler */
export class DefaultServletHttpRequestHandler implements HttpRequestHandler {
  #name = 'default';

  setDefaultServletName(name: string): void {
    this.#name = name;
  }

  handleRequest(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const dispatcher = request.getServletContext().getNamedDispatcher(this.#name);
    if (!dispatcher)
      throw invalidMvcSetting(`there is no servlet named "${this.#name}"`, { help: 'take default-servlet-name away' });
    return dispatcher.forward(request, response);
  }
}

/** Lets a servlet that is a bean be a handler. @java org.springframework.web.servlet.handler.SimpleServletHandlerAdapter */
export class SimpleServletHandlerAdapter implements HandlerAdapter {
  supports(handler: unknown): boolean {
    return handler instanceof Servlet;
  }

  handle(request: HttpServletRequest, response: HttpServletResponse, handler: unknown): Awaitable<ModelAndView | null> {
    return after((handler as Servlet).service(request, response), () => null);
  }
}
