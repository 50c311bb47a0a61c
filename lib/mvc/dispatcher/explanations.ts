import { text } from '../../jdk/lang/objects';
import { Class } from '../../reflect/class';
import { ServletException } from '../../servlet/api/exceptions';
import type { HttpServletRequest } from '../../servlet/api/request';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { HandlerMethod } from '../method/handler-method';
import { noAdapter, viewNotFound } from '../problems';
import { BEST_HANDLER } from './attributes';

/** Where the handler of the current request is written, if it is a method. */
export function handlerPosition(request: HttpServletRequest): Position | undefined {
  const handler = request.getAttribute(BEST_HANDLER);
  return handler instanceof HandlerMethod ? handler.getMethod().at : undefined;
}

export function noAdapterFor(handler: unknown): Error {
  const type = Class.ofValue(handler);
  return explain(
    new ServletException(`No adapter for handler [${text(handler)}]`),
    noAdapter(`no handler adapter can call this ${type.simpleName}`, {
      at: handler instanceof HandlerMethod ? handler.getMethod().at : type.at,
      help: 'a handler is an annotated method, a Controller or an HttpRequestHandler; once any adapter is declared the defaults are gone, and <mvc:annotation-driven/> brings them back',
    }),
  );
}

export function noViewFor(name: string | null, request: HttpServletRequest, servletName: string): Error {
  return explain(
    new ServletException(`Could not resolve view with name '${name}' in servlet with name '${servletName}'`),
    viewNotFound(`no view resolver has a view named "${name}"`, {
      at: handlerPosition(request),
      help: 'add @ResponseBody if the text is the answer itself, or a view resolver that knows the name',
    }),
  );
}
