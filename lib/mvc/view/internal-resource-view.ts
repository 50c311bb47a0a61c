import { posix } from 'node:path';
import type { JavaMap } from '../../jdk/util/map';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { Method } from '../../reflect/members';
import { explainAnswer, lookupPath, webFile } from '../../servlet/access';
import type { ServletContext } from '../../servlet/api/context';
import { ServletException } from '../../servlet/api/exceptions';
import { DispatcherType, type HttpServletRequest } from '../../servlet/api/request';
import { HttpServletRequestWrapper } from '../../servlet/api/request-wrapper';
import type { HttpServletResponse } from '../../servlet/api/response';
import { type Diagnostic, explain } from '../../source/diagnostic';
import { listFiles } from '../../source/files';
import { nearest } from '../../source/suggest';
import type { WebApplicationContext } from '../context/web-context';
import { BEST_HANDLER, CONTEXT } from '../dispatcher/attributes';
import { handlerPosition } from '../dispatcher/explanations';
import { localeOf } from '../dispatcher/requests';
import { nameOf } from '../mapping/route';
import { HandlerMethod } from '../method/handler-method';
import { circularView, unsafeViewName, viewNotFound } from '../problems';
import { AbstractUrlBasedView } from './view';

/** Forwards to a page, with the model as request attributes. @java org.springframework.web.servlet.view.InternalResourceView */
export class InternalResourceView extends AbstractUrlBasedView {
  #alwaysIncludes: boolean;
  #exposesBean?: (name: string) => boolean;

  constructor(url: string | null = null, alwaysInclude: boolean = false) {
    super(url);
    this.#alwaysIncludes = alwaysInclude;
  }

  setAlwaysInclude(always: boolean): void {
    this.#alwaysIncludes = always;
  }

  setExposeContextBeansAsAttributes(exposes: boolean): void {
    if (exposes) this.#exposesBean ??= () => true;
  }

  setExposedContextBeanNames(...names: string[]): void {
    this.#exposesBean = (name) => names.includes(name);
  }

  protected exposeHelpers(_request: HttpServletRequest): void {}

  protected renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    given: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void> {
    const request = this.#exposesBean ? withBeansAsAttributes(given, this.#exposesBean) : given;
    this.exposeModelAsRequestAttributes(model, request);
    this.exposeHelpers(request);
    const url = this.getUrl();
    const uri = request.getRequestURI();
    // Only a resolver's views have a name, and a `forward:` may well lead back to its own path.
    if (
      this.getBeanName() !== null &&
      uri === (url.startsWith('/') ? url : uri.slice(0, uri.lastIndexOf('/') + 1) + url)
    )
      throw this.#circular(request);
    const dispatcher = request.getRequestDispatcher(url);
    if (!dispatcher) {
      const diagnostic = unsafeViewName(`the view ${url} lies outside the web root`, {
        at: handlerPosition(request),
        help: 'do not build a view name from what a client sends',
      });
      throw explain(new ServletException(`Could not get RequestDispatcher for [${url}]`), diagnostic);
    }
    if (this.#alwaysIncludes || request.getDispatcherType() === DispatcherType.INCLUDE || response.isCommitted()) {
      response.setContentType(this.getContentType());
      return dispatcher.include(request, response);
    }
    const handler = request.getAttribute(BEST_HANDLER);
    return after(dispatcher.forward(request, response), () => {
      if (response.getStatus() === 404 && this.getBeanName() !== null) this.#explainMissing(request, handler);
    });
  }

  #circular(request: HttpServletRequest): Error {
    return explain(
      new ServletException(
        `Circular view path [${this.getBeanName()}]: would dispatch back to the current handler URL [${request.getRequestURI()}] again`,
      ),
      circularView(`the view name "${this.getBeanName()}" leads back to ${request.getRequestURI()}`, {
        at: handlerPosition(request),
        help: 'add @ResponseBody if the result is the answer itself, or an InternalResourceViewResolver with a prefix and a suffix',
      }),
    );
  }

  #explainMissing(request: HttpServletRequest, handler: unknown): void {
    const path = posix.resolve(lookupPath(request).replace(/[^/]*$/, ''), this.getUrl().split('?', 1)[0]);
    const context = request.getServletContext();
    if (webFile(context, path)) return;
    const method = handler instanceof HandlerMethod ? handler.getMethod() : undefined;
    explainAnswer(request, () => missingPage(this.getBeanName()!, path, method, context));
  }
}

function missingPage(viewName: string, path: string, method: Method | undefined, context: ServletContext): Diagnostic {
  const pages = listFiles(context.getRealPath('/') ?? '')
    .filter((file) => /\.(jspx?|eta|html?)$/.test(file))
    .map((file) => `/${file}`);
  const stem = (file: string): string => posix.basename(file).split('.', 1)[0].toLowerCase();
  const near = nearest(path, pages) ?? pages.find((file) => stem(file) === stem(path));
  const [, prefix] = /^\s*(redirect|forward)\s*[:：]/i.exec(viewName) ?? [];
  const fix = prefix
    ? `write "${prefix.toLowerCase()}:" exactly so, with no space and an ASCII colon`
    : near
      ? `there is ${near}: check the name, and the resolver's prefix and suffix`
      : `create the page, or set the resolver's prefix and suffix`;
  const namesView = !method || /^java\.lang\.(String|Object)$|View$/.test(method.returns.name);
  const choice = namesView
    ? `chose the view "${viewName}"`
    : `names no view, so that of its path, "${viewName}", is taken`;
  const body = 'add @ResponseBody if the result is the answer itself';
  return viewNotFound(`${method ? nameOf(method) : 'the handler'} ${choice}, but there is no ${path}`, {
    at: method?.at,
    help: prefix ? fix : namesView ? `${fix}; or ${body}` : `${body}; or ${fix}`,
  });
}

function withBeansAsAttributes(request: HttpServletRequest, isExposed: (name: string) => boolean): HttpServletRequest {
  const context = request.getAttribute(CONTEXT) as WebApplicationContext;
  const wrapper = new HttpServletRequestWrapper(request);
  wrapper.getAttribute = (name) =>
    request.getAttribute(name) ?? (isExposed(name) && context.containsBean(name) ? context.getBean(name) : null);
  return wrapper;
}

/** Also gives JSTL's `fmt:` tags the request's locale and the context's messages. @java org.springframework.web.servlet.view.JstlView */
export class JstlView extends InternalResourceView {
  protected override exposeHelpers(request: HttpServletRequest): void {
    request.setAttribute('beanery.localization', () => {
      const locale = localeOf(request);
      const context = request.getAttribute(CONTEXT) as WebApplicationContext;
      return { locale, message: (key: string) => context.getMessage(key, null, null, locale) };
    });
  }
}
