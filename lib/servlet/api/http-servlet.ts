import type { long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { HttpServletRequest } from './request';
import type { HttpServletResponse } from './response';
import { GenericServlet } from './servlet';

const HANDLERS = {
  GET: 'doGet',
  HEAD: 'doHead',
  POST: 'doPost',
  PUT: 'doPut',
  DELETE: 'doDelete',
  OPTIONS: 'doOptions',
  TRACE: 'doTrace',
} as const;

/** @java javax.servlet.http.HttpServlet */
export abstract class HttpServlet extends GenericServlet {
  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const method = request.getMethod();
    if (!Object.hasOwn(HANDLERS, method))
      return response.sendError(501, `This servlet does not know the method ${method}`);
    const modified = method === 'GET' || method === 'HEAD' ? Number(this.getLastModified(request)) : -1;
    if (modified >= 0) {
      const known = Date.parse(request.getHeader('If-Modified-Since') ?? '');
      if (method === 'GET' && known >= modified - (modified % 1000)) return response.setStatus(304);
      if (!response.containsHeader('Last-Modified')) response.setDateHeader('Last-Modified', modified);
    }
    return this[HANDLERS[method as keyof typeof HANDLERS]](request, response);
  }

  protected getLastModified(_request: HttpServletRequest): long {
    return -1;
  }

  protected doGet(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    refuse(request, response);
  }

  /** The container leaves the body out. */
  protected doHead(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return this.doGet(request, response);
  }

  protected doPost(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    refuse(request, response);
  }

  protected doPut(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    refuse(request, response);
  }

  protected doDelete(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    refuse(request, response);
  }

  protected doTrace(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    refuse(request, response);
  }

  protected doOptions(_request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const own = (['GET', 'POST', 'PUT', 'DELETE'] as const).filter(
      (method) => this[HANDLERS[method]] !== HttpServlet.prototype[HANDLERS[method]],
    );
    response.setHeader('Allow', [...own, 'OPTIONS'].join(', ').replace('GET', 'GET, HEAD'));
  }
}

function refuse(request: HttpServletRequest, response: HttpServletResponse): void {
  response.sendError(405, `This servlet does not take ${request.getMethod()} requests`);
}
